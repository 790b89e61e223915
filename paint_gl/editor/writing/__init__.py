"""Typing into a text: the field that holds what is typed, and the keys that work it."""
