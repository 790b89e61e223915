"""The Pen, which is the one way to a Paper's pixels: display list → marks → spans → Paper."""

from paint_gl.pen.marks import Marks, marks_of
from paint_gl.pen.pen import Pen
from paint_gl.pen.projection import Projection
from paint_gl.pen.surface import in_bands

__all__ = ["Marks", "Pen", "Projection", "in_bands", "marks_of"]
