"""The algorithms of `textbook/`, made to yield every decision and to begin in the middle of a huge shape.

Tests hold them equal to the textbook's forms and to the compiled ones.
"""
