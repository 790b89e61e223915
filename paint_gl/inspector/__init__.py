"""Traces: the steps of a textbook algorithm on one shape, as tables, words and pictures. None needs a screen."""
