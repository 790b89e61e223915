"""Live fills, and the interiors that they recolour. Only unusual edges and exports need shapely."""

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np
from msgspec.structs import replace

from paint_gl.display.styles import paint_of
from paint_gl.fills import Fills
from paint_gl.fills.lines import NUDGE, Line
from paint_gl.fills.stacking import BOTTOM, INK, UNDER
from paint_gl.geometry.flatten import TOLERANCE
from paint_gl.geometry.outline import Outline
from paint_gl.graphics.display_list import Item
from paint_gl.graphics.gradient import Gradient, hides
from paint_gl.model.shapes import Fill
from paint_gl.support.color import Color

if TYPE_CHECKING:
    from shapely import Geometry


def recolored(fills: Fills, key: int, interior: Item) -> Iterator[Item]:
    """An interior that fills lie on. They are painted under a whiteout, so that takes their colours itself."""
    line, with_curves, replaced, on_top = fills.line(key), fills.tolerance < TOLERANCE, [], []
    for other in filter(fills.drawing.is_shown, fills.in_painting_order(fills.on(key))):
        if fills.position(other) < fills.position(key):
            if fills.is_whiteout(key, other):
                on_top.append(other)
                replaced += [other] * hides(_paint(fills, other))
        elif (
            line.is_soft
            and hides(_paint(fills, other))
            and any(wall.inside and own is line for wall, own in fills.walls(other))
        ):
            replaced.append(other)
    if not replaced + on_top:
        yield interior
        return
    from paint_gl.fills import edges

    rest = edges.without_edge(line, [fills.region(other).geometry for other in replaced])
    parts = [
        (rest, interior.paint),
        *((fills.region(other).geometry & line.area, _paint(fills, other)) for other in on_top),
    ]
    for area, paint in parts:
        if outline := edges.outline_of(area, with_curves):
            yield interior._replace(outline=outline, paint=paint, even_odd=True)


def _fill(fills: Fills, key: int, fill: Fill) -> Iterator[Item]:
    drawing, region, paint = fills.drawing, fills.region(key), _paint(fills, key)
    if region.is_empty or not fill.memory or _is_refilled(fills, key):
        return
    if fill.memory.spot:
        yield from _on_picture(fills, key, fill)
        return
    parts, walls = [region, *filter(None, [fills.new_faces(key)])], fills.walls(key)
    is_plain = fills.tolerance == TOLERANCE and not _bare_grounds(fills, key) and not _walls_below(fills, key)
    if is_plain:
        path = np.concatenate([*(part.path for part in parts), region.underlap])
        is_inked = not walls or any(drawing.is_shown(line.key) for _, line in walls)
        fills.items[key] = Item(Outline.of_path(path + NUDGE), paint, algorithm="tucked" if is_inked else "wu")
        yield fills.items[key]
    else:
        yield from _shaped(fills, key, parts[0].geometry | parts[-1].geometry if len(parts) > 1 else region.geometry)


def _on_picture(fills: Fills, key: int, fill: Fill) -> Iterator[Item]:
    from paint_gl.fills import pictures
    from paint_gl.geometry import areas

    if not (flood := fills.flood(key)):
        return
    area, picture = fills.region(key).geometry, areas.enclosed(flood.picture.outline.flattened())
    if np.array_equal(flood.mask, flood.allowed) and picture.contains(area):  # its walls alone bound it
        yield from _shaped(fills, key, area)
        return
    patch = pictures.patch(flood, _paint(fills, key))
    yield Item(patch.outline, patch)
    assert fill.memory
    if not fill.memory.is_confined and flood.runs_onto(fills.drawing.page.background, fill.tolerance):
        from paint_gl.display.overflow import overflow

        beyond, lines = overflow(fills, fill.memory, area, picture, hides(_paint(fills, key)))
        yield from _shaped(fills, key, beyond)
        yield from lines


def _shaped(fills: Fills, key: int, area: "Geometry") -> Iterator[Item]:
    from paint_gl.fills import edges

    paint, with_curves = _paint(fills, key), fills.tolerance < TOLERANCE
    bare, below = _bare_grounds(fills, key), _walls_below(fills, key)
    area = edges.under_interiors(area, fills.walls(key))
    if with_curves:
        area = edges.under_fills(area, [fills.region(other).geometry for other in _later_neighbors(fills, key)])
    if below:
        area = edges.without_ink(area, below)
    pieces = [(area, "wu" if bare or below else "tucked")]
    if bare and hides(paint) and not (below or with_curves):
        pieces = edges.up_to_bare_edges(area, bare)
    for piece, algorithm in pieces:
        if outline := edges.outline_of(piece, with_curves):
            yield Item(outline, paint, even_odd=True, algorithm=algorithm)


def _bare_grounds(fills: Fills, key: int) -> list[Line]:
    """The interiors that a fill recolours up to an edge with no ink on it."""
    return [line for wall, line in fills.walls(key) if wall.inside and line.is_soft and line.is_bare]


def _walls_below(fills: Fills, key: int) -> list[Line]:
    """Those that show through a translucent ground, and so must not be painted over."""
    if fills.berth(key).step == UNDER:
        return []
    position, order = fills.position(key), fills.drawing.tree.order
    return [line for _, line in fills.walls(key) if line.half_width and (order(line.key), INK) < position]


def _later_neighbors(fills: Fills, key: int) -> list[int]:
    """The opaque fills beyond its thin walls that are painted after it."""
    beside = {other for _, line in fills.walls(key) if not line.hides_seams for other in fills.on(line.key)}
    order = fills.in_painting_order(beside | {key})
    later = filter(fills.drawing.is_shown, order[order.index(key) + 1 :])
    return [other for other in later if hides(_paint(fills, other)) and not fills.flood(other)]


def _is_refilled(fills: Fills, key: int) -> bool:
    """Whether an opaque fill was put on all of it."""
    region = fills.region(key)
    return any(
        fills.rests_on(other, key)
        and fills.drawing.is_shown(other)
        and hides(_paint(fills, other))
        and not fills.flood(other)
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
