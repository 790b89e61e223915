"""Builds display lists. Plain shapes of one kind are done together, so none costs more than a look at its record."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import cache
from itertools import compress
from operator import attrgetter
from typing import Any

import numpy as np

from paint_gl.display.batches import batch_of
from paint_gl.display.kinds.fill import recolored
from paint_gl.display.styles import styled
from paint_gl.fills import Fills
from paint_gl.fills.stacking import BOTTOM
from paint_gl.geometry.fitting import FINE
from paint_gl.graphics.display_list import NONE, DisplayList, Item, Push
from paint_gl.model.drawing import Drawing
from paint_gl.model.relations.rims import rims_of
from paint_gl.model.shapes import Fill, Shape
from paint_gl.model.tree import ROOT, distinct
from paint_gl.support.bulk import as_ids
from paint_gl.support.color import BLACK
from paint_gl.support.discovery import gathered

Describer = Callable[[Fills, int, Any], Iterable[Item]]

_FEW = 4  # shapes of one kind that are quicker one by one


def display_list(drawing: Drawing, keys: Iterable[int] | None = None) -> DisplayList:
    """All that shows of a drawing, or of some shapes and groups, in the order of painting. It is for exports."""
    fills = Fills(drawing, FINE)
    fills.settle(notify=False)
    shapes = drawing.shapes if keys is None else drawing.shapes_in(keys)
    return in_order(fills, items_of(fills, shown(drawing, as_ids(shapes))))


def in_order(fills: Fills, drawn: DisplayList, within: int = ROOT) -> DisplayList:
    """Sort the items for painting, and give each the group that it is painted in, below the group `within`."""
    items = drawn.items[fills.painting_order(drawn.items["key"], drawn.items["stroke"] != NONE)]
    if not fills.drawing.groups:
        return replace(drawn, items=items)
    parents, which = distinct(parents_of(fills, items["key"]))
    made: dict[int, Push] = {}
    pushes = [push_of(fills, within, made, key) for key in parents]
    is_group = np.array([push is not None for push in pushes], bool)
    items["group"] = np.where(is_group, is_group.cumsum() - 1, NONE)[which]
    return replace(drawn, items=items, groups=[push for push in pushes if push])


def parents_of(fills: Fills, keys: np.ndarray) -> np.ndarray:
    """The group in which each shape is painted."""
    hosts = fills.hosts(keys)
    return np.where(hosts == BOTTOM, ROOT, fills.drawing.tree.parents(np.where(hosts == BOTTOM, keys, hosts)))


def push_of(fills: Fills, within: int, made: dict[int, Push], key: int) -> Push | None:
    if key in (ROOT, within):
        return None
    if key not in made:
        group, outer = fills.drawing.groups[key], push_of(fills, within, made, fills.drawing.tree.parent(key))
        made[key] = Push(group.name, group.is_layer, group.effects, *stencils_of(fills, key), outer)
    return made[key]


def stencils_of(fills: Fills, key: int) -> tuple[DisplayList | None, DisplayList | None]:
    """A group's clip and its mask."""
    return clip_of(fills, key), _stencil(fills, key, fills.drawing.groups[key].mask)


def clip_of(fills: Fills, key: int) -> DisplayList | None:
    """A shape clips by all that it encloses, however it is painted."""
    if (drawn := _stencil(fills, key, fills.drawing.groups[key].clip)) is None:
        return None
    items, is_line = drawn.items, drawn.items["stroke"] != NONE
    items = items[~(is_line & np.isin(items["key"], items["key"][~is_line]))]
    items["paint"], items["stroke"] = 0, NONE
    return replace(drawn, items=items, paints=[BLACK], strokes=[])


def _stencil(fills: Fills, key: int, member: int | None) -> DisplayList | None:
    if member is None:
        return None
    drawing = fills.drawing
    shows = member in drawing.shapes or drawing.groups[member].visible
    keys = shown(drawing, as_ids(drawing.shapes_in([member]) if shows else ()), member)
    return in_order(fills, items_of(fills, keys), key)


def shown(drawing: Drawing, keys: np.ndarray, within: int = ROOT) -> np.ndarray:
    """The shapes that no group hides or uses as its clip or mask, looking no further out than `within`."""
    if drawing.groups and len(keys):
        keys = _shown_by_groups(drawing, keys, within)
    return keys[~np.isin(keys, list(drawing.relations.lost))] if drawing.relations.lost else keys


def _shown_by_groups(drawing: Drawing, keys: np.ndarray, within: int) -> np.ndarray:
    @cache
    def shows(key: int) -> bool:
        if key in (ROOT, within):
            return True
        parent = drawing.tree.parent(key)
        is_used = parent != ROOT and key in drawing.groups[parent].links
        return (key not in drawing.groups or drawing.groups[key].visible) and not is_used and shows(parent)

    parents, which = distinct(drawing.tree.parents(keys))
    kept = np.array([shows(parent) for parent in parents])[which]
    if used := [link for parent in parents if parent != ROOT for link in drawing.groups[parent].links]:
        kept &= ~np.isin(keys, used)
    return keys[kept | (keys == within)]


def items_of(fills: Fills, keys: np.ndarray) -> DisplayList:
    """The items of these shapes. Those of one shape stay together and in order, but the shapes come in any order."""
    drawing, ids, parts = fills.drawing, set(keys.tolist()), list[DisplayList]()
    if carried := ids & fills.carried.keys:
        parts.append(fills.carried.items_of(carried))
        ids -= carried
    alone = ids if len(ids) <= _FEW else _special(fills, ids)
    with np.errstate(all="ignore"):  # far off the page, lengths may overflow harmlessly
        for kind, every in drawing.of_kind.items() if (ids := ids - alone) else ():
            own = every & ids
            if len(own) <= _FEW or _describer(kind) is not _plain or kind.outline_in is not Shape.outline_in:
                alone |= own
            else:
                parts.append(batch_of(drawing, kind, sorted(own)))
        if alone or not parts:
            parts.append(DisplayList.of(item._replace(key=key) for key in sorted(alone) for item in _items(fills, key)))
    return DisplayList.joined(parts)


def _special(fills: Fills, ids: set[int]) -> set[int]:
    """The lines that stop at rims, and the interiors that fills lie on."""
    drawing = fills.drawing
    interiors = map(attrgetter("style.interior"), map(drawing.shapes.__getitem__, ids))
    filled = filter(fills.on, compress(ids, interiors)) if drawing.of_kind[Fill] else ()
    return (drawing.relations.stopping.keys() & ids).union(filled)


def _items(fills: Fills, key: int) -> Iterable[Item]:
    shape = fills.drawing.shapes[key]
    return _describer(type(shape))(fills, key, shape) if shape.visible else ()


@cache
def _describer(kind: type[Shape]) -> Describer:
    describers = dict(gathered("paint_gl.display.kinds", "DESCRIBERS"))
    return next((describers[base] for base in kind.__mro__ if base in describers), _plain)


def _plain(fills: Fills, key: int, shape: Shape) -> Iterator[Item]:
    drawing = fills.drawing
    for item in styled(drawing, shape, drawing.outline(key), rims_of(drawing, shape)):
        yield from recolored(fills, key, item) if item.stroke is None and fills.on(key) else (item,)
