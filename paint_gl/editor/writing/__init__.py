"""Typing into a text: the field that holds what is typed, its keys and options, and its place in the drawing."""
