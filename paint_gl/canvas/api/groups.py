"""The Canvas's edits to layers and groups."""

from paint_gl.canvas.api.core import CanvasCore


class GroupEdits(CanvasCore):
    pass
