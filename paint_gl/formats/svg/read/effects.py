"""Clips and opacity. A drawing has neither for groups, so they are worked into each shape."""

from itertools import groupby

import numpy as np
import shapely
from shapely import Geometry

from paint_gl.formats.svg.read import values
from paint_gl.formats.svg.read.geometry import inked
from paint_gl.formats.svg.read.ink import coverage, ink_path, interior_path
from paint_gl.formats.svg.read.paints import faded
from paint_gl.formats.svg.read.pictures import veiled
from paint_gl.formats.svg.read.source import Item, Source
from paint_gl.geometry import affine, areas, fitting
from paint_gl.geometry.path import contours
from paint_gl.model.shapes import Picture, Text
from paint_gl.model.style import Style
from paint_gl.pen import Projection

_SLACK = 0.05  # pixels by which a shape may pass its clip and stay as it is
_MOST_CROSSINGS = 5_000  # cutting a path takes time for each place where it crosses itself
_TANGLED = "outlines that are too tangled to cut are not clipped"


def with_opacity(source: Source, items: list[Item], opacity: float) -> list[Item]:
    if not opacity:
        return []
    if _overlap(source, items):
        source.notes.add("the opacity of a group is applied to each fill and stroke in it")
    return [_faded(item, opacity) for item in items]


def box_area(box: values.Box, matrix: np.ndarray) -> Geometry:
    corners = np.array(((0, 0), (1, 0), (1, 1), (0, 1))) * box[2:] + box[:2]
    return shapely.multipoints(np.nan_to_num(affine.apply(matrix, corners)).clip(-1e12, 1e12)).convex_hull


def let_through(source: Source, items: list[Item], any_color: bool) -> Geometry:
    """Where the items of a clip path or a mask paint. Unless `any_color` will do, dark ones hide again."""
    area = areas.NOTHING
    for shows, group in groupby(items, lambda item: any_color or _is_light(item)):
        painted = areas.merged([_covered(source, item) for item in group])
        area = areas.solid(area | painted if shows else area - painted)
    return area


def _is_light(item: Item) -> bool:
    style = item.shape.style
    return isinstance(item.shape, Picture) or max((style.interior or style.color)[:3]) >= 64


def _covered(source: Source, item: Item) -> Geometry:
    """The part of the page that an item paints."""
    area = areas.NOTHING
    for _, path, style in _parts(source, item):
        if areas.crossings(path) > _MOST_CROSSINGS:
            source.notes.add(_TANGLED)
            return shapely.box(*item.reach(source.page))
        area |= areas.enclosed(path, style.even_odd)
    return area


def clipped(source: Source, items: list[Item], clip: Geometry) -> list[Item]:
    """Shapes that lose nothing on the page stay as they are. The rest are cut, or go."""
    clip = areas.solid(clip)
    hidden = shapely.box(*np.subtract(source.page, 0.5)) - areas.grown(clip, _SLACK)
    if hidden.is_empty:
        return items
    shapely.prepare((clip, hidden))
    kept = []
    for item in items:
        reach = shapely.box(*item.reach(source.page))
        if not hidden.intersects(reach):
            kept.append(item)
        elif clip.intersects(reach):
            kept += _cut(source, item, clip, hidden)
    return kept


def _cut(source: Source, item: Item, clip: Geometry, hidden: Geometry) -> list[Item]:
    parts = _parts(source, item)
    losing = [_loses(path, style, hidden) for _, path, style in parts]
    if not any(losing):
        return [item]
    if isinstance(item.shape, Text):
        source.notes.add("text is not cut by clip paths")
        return [item]
    if isinstance(item.shape, Picture):
        edge = affine.apply(np.linalg.pinv(item.shape.placement(item.at)), areas.border(clip))
        return [item._replace(shape=veiled(item.shape, coverage(edge, *item.shape.size)))]
    kept = []
    for (alone, path, style), loses in zip(parts, losing, strict=True):
        if not loses:
            kept.append(alone)
        elif clip.area >= clip.envelope.area * (1 - 1e-9):  # a plain window, which any path can be cut to quickly
            kept += _filled(areas.folded(path, clip.bounds), style, item)
        elif areas.crossings(path) <= _MOST_CROSSINGS:
            kept += _filled(areas.border(areas.enclosed(path, style.even_odd) & clip), style, item)
        else:
            source.notes.add(_TANGLED)
            kept.append(alone)
    return kept


def _parts(source: Source, item: Item) -> list[tuple[Item, np.ndarray, Style]]:
    """An item's interior and its ink, each alone, as closed contours, and with a style that fills those."""
    shape, style, parts = item.shape, item.shape.style, []
    if style.interior or isinstance(shape, Picture):
        inside = item.restyled(width=0)
        parts.append((inside, interior_path(shape, item.at), inside.shape.style))
    if style.width and not isinstance(shape, Picture):
        parts.append((item.restyled(interior=None), ink_path(shape, item.at), inked(style)))
    return [(alone, areas.folded(path, Projection.of(source.page).area), own) for alone, path, own in parts]


def _loses(path: np.ndarray, style: Style, hidden: Geometry) -> bool:
    """Whether the contours reach into what is hidden, or hold a piece of it."""
    if hidden.intersects(shapely.MultiLineString([points for points in contours(path) if len(points) > 1])):
        return True
    inner_points = shapely.get_coordinates(shapely.point_on_surface(shapely.get_parts(hidden))).tolist()
    return bool(areas.inside(path, inner_points, style.even_odd).any())


def _filled(path: np.ndarray, style: Style, original: Item) -> list[Item]:
    outline = fitting.fitted(path).spelling()
    return [Item.path(outline, style, original.shape.name)] if outline.verbs else []


def _faded(item: Item, opacity: float) -> Item:
    if isinstance(item.shape, Picture):
        return item._replace(shape=veiled(item.shape, opacity))
    style = item.shape.style
    return item.restyled(color=faded(style.color, opacity), interior=style.interior and faded(style.interior, opacity))


def _overlap(source: Source, items: list[Item]) -> bool:
    """Whether fading them one by one may show what fading them as one would hide."""
    if any(item.shape.style.interior and item.shape.style.width for item in items):
        return True
    if len(items) < 2:
        return False
    boxes = [shapely.box(*item.reach(source.page)) for item in items]
    index = shapely.STRtree(boxes)
    return any(len(index.query(box)) > 1 for box in boxes)
