"""Live fills, and the interiors that they recolour."""

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np
from msgspec.structs import replace

from paint_gl.display.styles import paint_of
from paint_gl.fills import Fills
from paint_gl.fills.stacking import BOTTOM, INK
from paint_gl.geometry.flatten import TOLERANCE
from paint_gl.graphics.display_list import Item
from paint_gl.graphics.gradient import Gradient, hides
from paint_gl.model.shapes import Fill
from paint_gl.support.color import Color

if TYPE_CHECKING:
    from shapely import Geometry

_UNDERLAP = 0.75  # pixels


def recolored(fills: Fills, key: int, interior: Item) -> Iterator[Item]:
    """An interior without the soft edge that opaque fills replace, since its old colour would show as a fringe.

    Fills are painted under a whiteout, so it takes their colours where it lies on them.
    """
    from paint_gl.fills import edges
    from paint_gl.geometry import areas

    line, with_curves, replaced, on_top = fills.line(key), fills.tolerance < TOLERANCE, [], []
    for other in filter(fills.drawing.is_shown, fills.in_painting_order(fills.on(key))):
        region, paint, is_above = fills.region(other), _paint(fills, other), fills.position(other) > fills.position(key)
        if not is_above and fills.is_whiteout(key, other):
            replaced += [region] * hides(paint)
            on_top.append(Item(edges.outline_of(region & line.area, "wu", with_curves), paint, even_odd=True))
        elif is_above and hides(paint) and line in edges.soft_edges(fills.walls(other)):
            replaced.append(region)
    if replaced:
        rest = line.area - (areas.grown(areas.merged(replaced), 0.001) & edges.along([line]))
        interior = interior._replace(outline=edges.outline_of(rest, "wu", with_curves), even_odd=True)
    yield from (item for item in (interior, *on_top) if item.outline)


def _fill(fills: Fills, key: int, fill: Fill) -> Iterator[Item]:
    from paint_gl.fills import edges, pictures
    from paint_gl.geometry import areas

    drawing, region, paint, walls = fills.drawing, fills.region(key), _paint(fills, key), fills.walls(key)
    if region.is_empty or not fill.memory or _is_refilled(fills, key):
        return
    if fill.memory.spot:
        if not (flood := fills.flood(key)):
            return
        picture = areas.enclosed(flood.picture.outline.flattened())
        if not (
            np.array_equal(flood.mask, flood.allowed) and picture.contains(region)
        ):  # else its walls alone bound it
            patch = pictures.patch(flood, paint)
            yield Item(patch.outline, patch)
            if not flood.runs_onto(drawing.page.background, fill.tolerance):
                return
            region -= areas.grown(picture, -1)
    if (more := fills.new_faces(key)) is not None:
        region |= more
    position, with_curves = fills.position(key), fills.tolerance < TOLERANCE
    below = (
        [line for _, line in walls if line.half_width and (drawing.tree.order(line.key), INK) < position]
        if position[1]
        else []
    )
    soft = [line for line in edges.soft_edges(walls) if line.is_bare]
    region = edges.under_neighbors(region, walls)
    if with_curves:
        region = _under_later_fills(fills, key, region)
    if below:  # they show through a translucent ground, and so must not be painted over
        region -= areas.merged(line.geometry.buffer(line.half_width) for line in below)
    if below or with_curves or (walls and not any(drawing.is_shown(line.key) for _, line in walls)):
        pieces = [(region, "wu" if below or soft or not with_curves else "tucked")]
    else:
        pieces = edges.pieces(region, soft, hides(paint))
    for area, algorithm in pieces:
        if outline := edges.outline_of(area, algorithm, with_curves):
            yield Item(outline, paint, even_odd=True, algorithm=algorithm)


def _under_later_fills(fills: Fills, key: int, region: "Geometry") -> "Geometry":
    """A viewer smooths both edges where two fills meet, so the paper would show unless one ran on under the other."""
    from paint_gl.fills import edges
    from paint_gl.geometry import areas

    beside = {other for _, line in fills.walls(key) if not line.hides_seams for other in fills.on(line.key)}
    order = fills.in_painting_order(beside | {key})
    later = [
        other for other in order[order.index(key) + 1 :] if fills.drawing.is_shown(other) and not fills.flood(other)
    ]
    covers = [fills.region(other) for other in later if hides(_paint(fills, other))]
    covers = [cover for cover in covers if cover.dwithin(region, _UNDERLAP)]
    if not covers:
        return region
    return areas.solid(region | edges.reaching_under(region, areas.merged(covers), _UNDERLAP)).simplify(0.004)


def _is_refilled(fills: Fills, key: int) -> bool:
    """Whether an opaque fill was put on all of it."""

    region = fills.region(key)
    return any(
        fills.rests_on(other, key)
        and fills.drawing.is_shown(other)
        and hides(_paint(fills, other))
        and math.isclose(fills.region(other).area, region.area)
        and fills.region(other).bounds == region.bounds
        and fills.in_painting_order([key, other])[-1] == other
        for other in fills.on(key)
    )


def _paint(fills: Fills, key: int) -> Color | Gradient:
    """A fill that is painted with a wall in another layer still fades with its own."""
    drawing, host = fills.drawing, fills.berth(key).host
    paint = paint_of(drawing, drawing.shapes[key].style.color)
    own = set(drawing.tree.ancestors(key)).difference(() if host == BOTTOM else drawing.tree.ancestors(host))
    opacity = math.prod(drawing.groups[group].effects.opacity for group in own)

    def faded(color: Color) -> Color:
        return *color[:3], round(color[3] * opacity)

    if isinstance(paint, Gradient):
        return replace(paint, stops=tuple((offset, faded(color)) for offset, color in paint.stops))
    return faded(paint)


DESCRIBERS = [(Fill, _fill)]
