"""Clips shapes to a window. Cut ends get new key points, so neighbours stay put."""

from fractions import Fraction
from itertools import pairwise

from paint_gl.algorithms import clip
from paint_gl.algorithms.path import Area
from paint_gl.canvas.edits import reshape
from paint_gl.errors import PaintError
from paint_gl.model.drawing import Drawing
from paint_gl.model.shapes import Line, Polygon, Polyline, Rectangle, Shape

CLIPPERS = (*clip.LINE_CLIPPERS, clip.POLYGON_CLIPPER)


def can_clip(shape: Shape) -> bool:
    return isinstance(shape, Polyline | Rectangle)


def require_clippable(shape: Shape) -> None:
    if not can_clip(shape):
        raise PaintError(
            f"only lines, polylines, polygons and rectangles can be clipped, not this {shape.label.lower()}"
        )


def clip_shape(drawing: Drawing, key: int, corners: Area, algorithm: str | None = None) -> None:
    """`corners` are any two opposite ones. Closed shapes always take Sutherland-Hodgman."""
    shape, algorithm = drawing.shapes[key], (algorithm or "liang-barsky").lower()
    require_clippable(shape)
    if algorithm not in (CLIPPERS if shape.closed else clip.LINE_CLIPPERS):
        raise PaintError(f"a {shape.kind()} is clipped by Cohen-Sutherland or Liang-Barsky, not {algorithm!r}")
    x0, y0, x1, y1 = map(Fraction, corners)  # exact, so that the clippers agree to the last bit
    window = (min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1))
    at = drawing.positions(shape.points)
    vertices = clip.exact(shape.corners(drawing.at(shape)) if isinstance(shape, Rectangle) else at)
    if not any(clip.region_code(vertex, window) for vertex in vertices):
        return
    if shape.closed:
        pieces = [piece] if (piece := clip.sutherland_hodgman(vertices, window)) else []
    else:
        pieces = _clip_polyline(vertices, window, algorithm)

    # Vertices that survive keep their key points, and with them their names and their neighbours.
    own = dict(zip(clip.exact(at), shape.points, strict=True))
    shapes = []
    for piece in pieces:
        points = [own[vertex] if vertex in own else drawing.add_point(*vertex) for vertex in piece]
        kind = Line if len(points) < 3 else Polygon if shape.closed else Polyline
        shapes.append(
            kind(points=tuple(points * 2 if len(points) == 1 else points), style=shape.style, name=shape.name)
        )
    if len(shapes) > 1:
        depth = drawing.depths[key]
        above = min((other for other in drawing.depths.values() if other > depth), default=depth + 1)
        for i, extra in enumerate(shapes[1:], 1):
            drawing.add_shape(extra, depth + (above - depth) * i / len(shapes))
    reshape(drawing, key, shapes[0] if shapes else None)


def _clip_polyline(vertices: list[clip.Point], window: clip.Window, algorithm: str) -> list[list[clip.Point]]:
    pieces: list[list[clip.Point]] = []
    for start, end in pairwise(vertices):
        if kept := clip.LINE_CLIPPERS[algorithm](start, end, window):
            if pieces and pieces[-1][-1] == start:
                pieces[-1].append(kept[1])
            else:
                pieces.append(list(kept))
    return pieces
