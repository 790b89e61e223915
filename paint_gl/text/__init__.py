"""Fonts, and the layout of text into outlines."""
