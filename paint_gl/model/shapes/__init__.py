"""The kinds of shape. A new kind is one file here, with a class that has a `label` of its own."""

from paint_gl.model.shapes.base import Shape
from paint_gl.model.shapes.conics import Circle, Ellipse, Ellipse3
from paint_gl.model.shapes.curves import Bezier, BSpline
from paint_gl.model.shapes.fill import Fill
from paint_gl.model.shapes.freehand import Brush, Pencil
from paint_gl.model.shapes.lines import Line, Polygon, Polyline
from paint_gl.model.shapes.path import Path
from paint_gl.model.shapes.picture import Picture
from paint_gl.model.shapes.rectangle import Rectangle
from paint_gl.model.shapes.text import Text
from paint_gl.support.discovery import modules_of

__all__ = [
    "KINDS",
    "BSpline",
    "Bezier",
    "Brush",
    "Circle",
    "Ellipse",
    "Ellipse3",
    "Fill",
    "Line",
    "Path",
    "Pencil",
    "Picture",
    "Polygon",
    "Polyline",
    "Rectangle",
    "Shape",
    "Text",
]

KINDS: dict[str, type[Shape]] = {
    kind.kind(): kind
    for module in modules_of(__name__)
    for kind in vars(module).values()
    if isinstance(kind, type) and issubclass(kind, Shape) and "label" in vars(kind)
}
