"""The Canvas's edits to derived points, connectors and labels."""

from paint_gl.canvas.api.core import CanvasCore


class RelationEdits(CanvasCore):
    pass
