"""Cuts stretches out of outlines. What is left becomes shapes of the simplest kind that fits."""

import math
from collections.abc import Iterable

import numpy as np
import shapely
from msgspec.structs import replace

from paint_gl.canvas import converting, edits
from paint_gl.canvas.converting import Rebuilder
from paint_gl.canvas.engine import Engine
from paint_gl.canvas.measuring import boxes_of, shapes_near
from paint_gl.geometry import affine, cutting, fitting, segments
from paint_gl.geometry.booleans import Filled, combined
from paint_gl.geometry.cutting import Stretch
from paint_gl.geometry.outline import Contour, Outline
from paint_gl.geometry.path import path_of
from paint_gl.model.drawing import Drawing
from paint_gl.model.shapes import Line, Pencil, Polyline, Shape
from paint_gl.model.shapes.arc import Arc
from paint_gl.model.shapes.path import portable_style
from paint_gl.model.style import Style
from paint_gl.support.errors import require

Left = list[Stretch] | None  # of one contour; None when it is whole

_ARROWS = {(False, False): "none", (True, False): "start", (False, True): "end", (True, True): "both"}
_SLACK = 0.5  # pixels by which a line may stop short of another's ink and still end a trim


def erase(engine: Engine, stroke: np.ndarray, radius: float, among: Iterable[int] | None, interiors: bool) -> list[int]:
    """Returns what is left of the shapes that were cut."""
    drawing, reach = engine.drawing, (*(stroke.min(axis=0) - radius), *(stroke.max(axis=0) + radius))
    keys = [key for key in shapes_near(engine, reach) if drawing.shapes[key].outlined and not drawing.is_locked(key)]
    keys = drawing.stack(keys if among is None else set(among).intersection(keys))
    halves = np.array([_overhang(drawing.shapes[key].style) for key in keys])
    areas = {half: cutting.swept(stroke, radius + half) for half in {0.0, *halves.tolist()}}
    shapely.prepare(list(areas.values()))
    boxes = shapely.box(*(boxes_of(engine, keys) + np.outer(halves + 0.1, (-1, -1, 1, 1))).T)
    cuts = {}
    for key, half, box in zip(keys, halves.tolist(), boxes, strict=True):
        if areas[0].intersects(box):
            style, contours = drawing.shapes[key].style, converting.contours_of(drawing, key)
            left = [cutting.outside(contour, areas[half]) if style.width else None for contour in contours]
            inside = _bitten(contours, style, areas[0]) if interiors and style.interior is not None else None
            if inside is not None or any(stretches is not None for stretches in left):
                cuts[key] = contours, left, contours if inside is None else inside
    with engine.reshaping(cuts):
        return [piece for key, cut in cuts.items() if key in drawing.shapes for piece in _cut(drawing, key, *cut)]


def stretch_at(engine: Engine, key: int, x: float, y: float) -> tuple[Contour, list[Left]]:
    """The stretch that a trim at (x, y) removes, and what it leaves of each contour."""
    drawing, shape = engine.drawing, engine.drawing.shapes[key]
    require(shape.outlined and shape.style.width, f"this {shape.label.lower()} has no outline to trim")
    contours = converting.contours_of(drawing, key)
    number, place = segments.nearest(contours, x, y)
    near = shapes_near(engine, tuple(boxes_of(engine, [key])[0]))
    others = [
        drawing.outline(one).flattened(fitting.FINE) for one in near if one != key and drawing.shapes[one].outlined
    ]
    others += (path_of(segments.traced(one).points) for one in contours if one is not contours[number])
    gone, left = cutting.trimmed(contours[number], place, others, shape.style.width / 2 + _SLACK)
    return segments.between(contours[number], *gone), [left if one is contours[number] else None for one in contours]


def trim(engine: Engine, key: int, x: float, y: float) -> list[int]:
    _, left = stretch_at(engine, key, x, y)
    with engine.reshaping([key]) as drawing:
        contours = converting.contours_of(drawing, key)
        return _cut(drawing, key, contours, left, contours)


def _overhang(style: Style) -> float:
    """How far the ink reaches beyond a cut end."""
    return 0.0 if style.stroke.cap == "butt" else style.width / 2


def _bitten(contours: list[Contour], style: Style, area: shapely.Geometry) -> list[Contour] | None:
    """An interior less the area, if they overlap."""
    from paint_gl.geometry.areas import border

    interior = Filled(Outline.of_contours(contours), style.even_odd)
    if not (interior.area() & area).area:
        return None
    return list(combined([[interior], [Filled(fitting.fitted(border(area)))]], "difference").contours())


def _cut(drawing: Drawing, key: int, contours: list[Contour], left: list[Left], inside: list[Contour]) -> list[int]:
    """An interior cannot be cut open, so it stays as a shape of its own, below the pieces of its outline."""
    shape, pieces = drawing.shapes[key], list[Shape]()
    rebuilder, line = Rebuilder(drawing, [shape]), replace(shape, style=shape.style.changed(interior=None))
    if shape.style.interior is not None and inside:
        bare = replace(shape, style=shape.style.changed(width=0))
        pieces.append(bare if inside is contours else rebuilder.path(bare, inside))
    whole = [contour for contour, stretches in zip(contours, left, strict=True) if stretches is None]
    if whole and shape.style.width:
        pieces.append(rebuilder.path(line, whole))
    is_round = _is_round(drawing, key)
    for contour, stretches in zip(contours, left, strict=True):
        for stretch in stretches or ():
            piece = _piece(drawing, rebuilder, line, contour, stretch, is_round)
            pieces.append(replace(piece, style=_with_own_ends(piece.style, contour, stretch)))
    return edits.replace_with(drawing, key, pieces)


def _piece(
    drawing: Drawing, rebuilder: Rebuilder, shape: Shape, contour: Contour, stretch: Stretch, is_round: bool
) -> Shape:
    part = segments.between(contour, *stretch)
    nodes = np.array([part.segments[0][0], *(segment[-1] for segment in part.segments)])
    if isinstance(shape, Pencil):
        return _part_of_stroke(drawing, rebuilder, shape, stretch, nodes)
    if is_round and math.dist(nodes[0], nodes[-1]) > 1:  # three points so close would not hold the circle
        ends = (nodes[0], segments.point_at(contour, sum(stretch) / 2), nodes[-1])
        return shape.becomes(Arc, list(map(rebuilder.node, ends)), style=portable_style(shape))
    if all(len(segment) == 2 for segment in part.segments):
        kind = Line if len(nodes) == 2 else Polyline
        return shape.becomes(kind, list(map(rebuilder.node, nodes)), style=portable_style(shape))
    return rebuilder.path(shape, [part])


def _part_of_stroke(
    drawing: Drawing, rebuilder: Rebuilder, stroke: Pencil, stretch: Stretch, nodes: np.ndarray
) -> Shape:
    """A stroke has a segment from each sample to the next, and keeps those between the cuts."""
    first, last = affine.apply(np.linalg.pinv(stroke.placement(drawing.at(stroke))), nodes[[0, -1]])
    samples = np.array((first, *stroke.samples[math.floor(stretch[0]) + 1 : math.ceil(stretch[1])], last)) - first
    return replace(stroke, points=(rebuilder.node(nodes[0]),), samples=tuple(map(tuple, samples.round(3).tolist())))


def _is_round(drawing: Drawing, key: int) -> bool:
    shape, axes = drawing.shapes[key], (outline := drawing.outline(key)).axes
    if isinstance(shape, Arc):
        return shape.closure == "open" and len(outline.verbs) > 3
    return axes is not None and affine.radius_if_round(*axes[1:]) is not None


def _with_own_ends(style: Style, contour: Contour, stretch: Stretch) -> Style:
    """An arrowhead stays only on the piece that has its end."""
    start = style.arrows in ("start", "both") and stretch[0] == 0
    end = style.arrows in ("end", "both") and stretch[1] == len(contour.segments)
    return style.changed(arrows=_ARROWS[start, end])
