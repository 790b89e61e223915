"""A drawing has no paint that repeats, so a pattern becomes a picture of its tiles, clipped to its shape."""

import math
from typing import NamedTuple
from xml.etree.ElementTree import Element

import numpy as np

from paint_gl.formats.svg.read.assembly import TO_PAGE, painted, picture_item
from paint_gl.formats.svg.read.parts import Part, area_under, has_area, reach
from paint_gl.formats.svg.read.source import Bounds, Place, Source, Walk
from paint_gl.formats.svg.read.values import Box
from paint_gl.geometry import affine

_SHARPNESS = 4  # pixels of the picture to one of the page
_MOST_PIXELS, _LONGEST_SIDE = 4_000_000, 8192
_PIXELS_AN_ELEMENT = 1000  # as work is counted


class Pattern(NamedTuple):
    node: Element
    holder: Element  # of its content
    place: Place  # its own units
    tile: Box
    content: np.ndarray  # from the units of its content to those of a tile, unless it has a viewBox
    opacity: float = 1.0


def pattern_of(source: Source, server: Element, place: Place, bounds: Bounds) -> Pattern | None:
    node, holder = source.completed(server, ("pattern",))
    if not len(holder) or holder in place.trail:
        return None
    own = source.entered(holder, place)
    tile_on_box, content_on_box = (
        node.get("patternUnits") != "userSpaceOnUse",
        "Box" in node.get("patternContentUnits", ""),
    )
    box = bounds() if tile_on_box or content_on_box else (0, 0, 1, 1)
    tile = source.region(node, own, box if tile_on_box else None, margin=0)
    own = own.under(
        source.transform(node, own._replace(properties=source.cascade.in_place(server)), name="patternTransform")
    )
    if not (has_area(box) and min(tile[2:]) > 0 and 0 < own.scale < math.inf):
        return None
    return Pattern(node, holder, own, tile, affine.scaling(*box[2:]) if content_on_box else np.eye(3))


def tiles_under(source: Source, walk: Walk, pattern: Pattern, shape: Part) -> list[Part]:
    """The pattern wherever the shape may paint."""
    x, y, *size = pattern.tile
    matrix = pattern.place.matrix @ affine.translation(x, y)
    back = np.linalg.pinv(matrix)
    corners = np.reshape(reach([shape], back), (2, 2))
    if not any(node.tag in ("pattern", "filter") for node in pattern.place.trail[:-1]):
        page = np.reshape(area_under(source.page, back), (2, 2))
        if np.ptp(corners, axis=0).prod() > 4 * np.ptp(page, axis=0).prod():  # such as an endless background
            corners = corners.clip(*page)
    start, spans = corners[0], corners[1] - corners[0]
    if not spans.min() > 0:
        return []
    if (start > -1e-3 * spans).all() and (corners[1] < size + 1e-3 * spans).all() and pattern.opacity == 1:
        return _tile(source, walk, pattern, matrix)  # which is how Figma fills a shape with a photo

    source.notes.add("patterns become pictures, whose tiles cannot be edited")
    density = np.hypot(*matrix[:2, :2]) * _SHARPNESS
    density *= min(1, math.sqrt(_MOST_PIXELS / max((np.maximum(spans, size) * density).prod(), 1)))
    density = np.minimum(density, _LONGEST_SIDE / np.maximum(spans, size))
    tile_size = np.maximum(np.rint(size * density), 1).astype(int)
    density = np.minimum(tile_size / size, _LONGEST_SIDE / spans)
    first, counts = np.floor(start * density) - 1, np.ceil(spans * density).astype(int) + 3
    source.spend(int(counts.prod() + tile_size.prod()) // _PIXELS_AN_ELEMENT + 100)
    tile = painted(_tile(source, walk, pattern, TO_PAGE @ affine.scaling(*tile_size / size)), *tile_size.tolist())
    tile = np.rint(tile * np.array((1, 1, 1, pattern.opacity), np.float32)).astype(np.uint8)
    columns, rows = (
        ((first[axis] + np.arange(counts[axis])) % tile_size[axis]).astype(int) % tile_size[axis] for axis in (0, 1)
    )
    pixels = tile.take(rows, axis=0).take(columns, axis=1)
    return [picture_item(pixels, matrix @ affine.scaling(*1 / density) @ affine.translation(*first))]


def _tile(source: Source, walk: Walk, pattern: Pattern, matrix: np.ndarray) -> list[Part]:
    place = pattern.place._replace(matrix=matrix)
    has_view = "viewBox" in pattern.node.attrib
    return walk(
        pattern.holder,
        source.inside(pattern.node, place, pattern.tile[2:]) if has_view else place.under(pattern.content),
    )
