"""Turns a shape's style into the paints and the stroke of its items."""

from collections.abc import Iterator

from msgspec.structs import replace

from paint_gl.geometry.ends import NO_HEADS, NO_RIMS, Heads, Rims
from paint_gl.geometry.outline import Outline
from paint_gl.graphics.algorithms import CORNERS
from paint_gl.graphics.display_list import Item
from paint_gl.graphics.gradient import Gradient
from paint_gl.graphics.stroke import Stroke
from paint_gl.model.drawing import Drawing
from paint_gl.model.shapes import Shape
from paint_gl.model.style import Style
from paint_gl.support.color import Color

_FINEST_DASHES = 0.1  # pixels in a pattern; a finer one is a solid line


def paint_of(drawing: Drawing, paint: Color | Gradient) -> Color | Gradient:
    """A gradient's handles become places on the page."""
    if isinstance(paint, Gradient) and paint.points:
        return replace(paint, points=(), places=tuple(map(tuple, drawing.settled(paint.points).tolist())))
    return paint


def stroke_of(style: Style, kind: type[Shape], rims: Rims = NO_RIMS) -> Stroke:
    line, width = style.stroke, style.width
    dashes = tuple(length * width for length in line.dashes) if sum(line.dashes) * width >= _FINEST_DASHES else ()
    return Stroke(
        width,
        line.cap,
        line.join if kind.form == CORNERS else "round",
        line.miter_limit,
        dashes,
        line.dash_offset * width,
        NO_HEADS if kind.closed else _heads(style),
        rims,
    )


def _heads(style: Style) -> Heads:
    return (
        style.start_head if style.arrows in ("start", "both") else "none",
        style.end_head if style.arrows in ("end", "both") else "none",
    )


def styled(drawing: Drawing, shape: Shape, outline: Outline, rims: Rims = NO_RIMS) -> Iterator[Item]:
    """The interior and then the line."""
    style = shape.style
    if style.interior is not None:
        yield Item(outline, paint_of(drawing, style.interior), None, style.even_odd, style.algorithm, shape.form)
    if style.width:
        stroke = stroke_of(style, type(shape), rims)
        yield Item(outline, paint_of(drawing, style.color), stroke, False, style.algorithm, shape.form)
