"""Clips shapes to a window. Cut ends get new key points, so neighbours stay put."""

from fractions import Fraction
from itertools import pairwise

from paint_gl.canvas.edits import replace_with
from paint_gl.geometry import clip
from paint_gl.geometry.path import Area
from paint_gl.model.drawing import Drawing
from paint_gl.model.shapes import Line, Polygon, Polyline, Rectangle, Shape
from paint_gl.support.errors import PaintError

CLIPPERS = (*clip.LINE_CLIPPERS, clip.POLYGON_CLIPPER)


def can_clip(shape: Shape) -> bool:
    return shape.straight and not (isinstance(shape, Rectangle) and shape.radius)


def require_clippable(shape: Shape) -> None:
    if not can_clip(shape):
        label = ("rounded " if shape.straight else "") + shape.label.lower()
        raise PaintError(f"only lines, polylines, polygons and rectangles can be clipped, not this {label}")


def pieces(drawing: Drawing, key: int, corners: Area, algorithm: str | None = None) -> list[list[clip.Point]]:
    """The vertices of what is left inside any two opposite `corners`. Closed shapes take Sutherland-Hodgman."""
    shape, algorithm = drawing.shapes[key], (algorithm or "liang-barsky").lower()
    require_clippable(shape)
    if algorithm not in (CLIPPERS if shape.closed else clip.LINE_CLIPPERS):
        choices = "Sutherland-Hodgman" if shape.closed else "Cohen-Sutherland or Liang-Barsky"
        raise PaintError(f"a {shape.kind()} is clipped by {choices}, not {algorithm!r}")
    x0, y0, x1, y1 = map(Fraction, corners)  # exact, so that the clippers agree to the last bit
    window, vertices = (min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)), _vertices(drawing, shape)
    if shape.closed:
        return [piece] if (piece := clip.sutherland_hodgman(vertices, window)) else []
    found: list[list[clip.Point]] = []
    for start, end in pairwise(vertices):
        if kept := clip.LINE_CLIPPERS[algorithm](start, end, window):
            if found and found[-1][-1] == start:
                found[-1].append(kept[1])
            else:
                found.append(list(kept))
    return found


def clip_shape(drawing: Drawing, key: int, corners: Area, algorithm: str | None = None) -> None:
    shape, left = drawing.shapes[key], pieces(drawing, key, corners, algorithm)
    if left == [_vertices(drawing, shape)]:
        return
    # Vertices that survive keep their key points, and with them their names and their neighbours.
    own = dict(zip(clip.exact(drawing.positions(shape.points)), shape.points, strict=True))
    shapes = []
    for piece in left:
        points = tuple(own[vertex] if vertex in own else drawing.add_point(*vertex) for vertex in piece)
        kind = Line if len(points) < 3 else Polygon if shape.closed else Polyline
        shapes.append(shape.becomes(kind, points * 2 if len(points) == 1 else points))
    replace_with(drawing, key, shapes)


def _vertices(drawing: Drawing, shape: Shape) -> list[clip.Point]:
    """A polyline's own positions are exact, where its outline is rounded."""
    if isinstance(shape, Polyline):
        return clip.exact(drawing.positions(shape.points))
    outline = shape.outline(drawing.at(shape))
    return clip.exact(outline.points[: -1 if shape.closed else None])
