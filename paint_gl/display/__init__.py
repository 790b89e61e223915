"""Builds the display list of a drawing, and finds what lies under a point."""

from paint_gl.display.builder import display_list, items_of

__all__ = ["display_list", "items_of"]
