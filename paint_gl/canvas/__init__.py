"""One open drawing: its edits, its history and its incremental renderer."""

from paint_gl.canvas.canvas import Canvas

__all__ = ["Canvas"]
