"""The kinds of shape. A new kind is one file here and one entry in KINDS."""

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

KINDS: dict[str, type[Shape]] = {
    kind.kind(): kind
    for kind in (
        Line,
        Polyline,
        Polygon,
        Rectangle,
        Circle,
        Ellipse,
        Ellipse3,
        Bezier,
        BSpline,
        Path,
        Pencil,
        Brush,
        Fill,
        Text,
        Picture,
    )
}
