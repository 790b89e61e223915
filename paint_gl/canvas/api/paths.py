"""The Canvas's edits to paths, and its alignment."""

from paint_gl.canvas.api.core import CanvasCore


class PathEdits(CanvasCore):
    pass
