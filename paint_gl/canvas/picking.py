"""Finds what lies under the pointer."""

from collections.abc import Callable, Iterator, Set
from functools import cache

import numpy as np

from paint_gl.canvas.engine import Engine
from paint_gl.canvas.gradients import is_only_handle
from paint_gl.display import hits, items_of
from paint_gl.display.builder import clip_of
from paint_gl.graphics.display_list import Item
from paint_gl.model.drawing import Drawing
from paint_gl.model.relations.graph import is_label_anchor
from paint_gl.model.shapes import Fill, Text
from paint_gl.model.shapes.attached import Label
from paint_gl.model.shapes.fill import holders
from paint_gl.model.tree import ROOT, distinct
from paint_gl.support.bulk import as_ids
from paint_gl.support.color import BLACK
from paint_gl.support.rect import Rect

_TEXT_REACH = 40  # pixels from a letter to the edge of its box, which can be picked too


def is_free(drawing: Drawing, point: int) -> bool:
    """Whether the pointer can take a key point: not if only locked or hidden shapes use it, or only gradients."""
    if is_label_anchor(drawing, point):
        return False
    users = drawing.users([point])
    if point in drawing.relations.lost or (users & drawing.with_handles and is_only_handle(drawing, point)):
        return False
    return not users or any(drawing.is_shown(key) and not drawing.is_locked(key) for key in users)


def unit_of(drawing: Drawing, key: int) -> int:
    """What a click on a shape selects: the outermost group round it that has not been entered, or else itself."""
    parent = drawing.open_parent
    entered = () if parent == ROOT else (parent, *drawing.tree.ancestors(parent))
    closed = [one for one in drawing.tree.ancestors(key) if one not in entered and not drawing.groups[one].is_layer]
    return closed[-1] if closed else key


def closed_groups(drawing: Drawing, shapes: np.ndarray) -> tuple[set[int], np.ndarray]:
    """The groups that clicks on these shapes would select, and the shapes that lie in none."""
    if not (drawing.groups and len(shapes)):
        return set(), shapes
    parents, which = distinct(drawing.tree.parents(shapes))
    samples = np.empty(len(parents), np.int64)
    samples[which] = shapes
    units = as_ids(unit_of(drawing, key) for key in samples.tolist())
    return set(units[units != samples].tolist()), shapes[(units == samples)[which]]


def open_among(drawing: Drawing, points: np.ndarray) -> set[int]:
    """The free points that can be taken by themselves. In a group that has not been entered, only named ones can."""
    free = free_among(drawing, points)
    groups, shapes = closed_groups(drawing, as_ids(drawing.users(free) if drawing.groups else ()))
    if not groups:
        return free
    closed = drawing.users(free).difference(shapes.tolist())
    return free - (drawing.points_of(closed) - drawing.points_of(shapes.tolist()) - drawing.points.names.keys())


def whole_groups(drawing: Drawing, points: Set[int]) -> set[int]:
    """The groups, not yet entered, that have all their free key points among these."""
    groups, _ = closed_groups(drawing, as_ids(drawing.users(points) if drawing.groups else ()))
    missing = {key: as_ids(drawing.points_of(drawing.shapes_in([key])) - points) for key in groups}
    return {key for key, rest in missing.items() if not any(is_free(drawing, point) for point in rest.tolist())}


def point_at(
    drawing: Drawing, x: float, y: float, reach: float, allowed: Callable[[int], bool] = lambda point: True
) -> int | None:
    """The nearest key point within `reach`; of several in one place, the newest."""
    near = drawing.points.within(x - reach, y - reach, x + reach, y + reach)[::-1]
    distances = np.hypot(*(drawing.positions(near) - (x, y)).T)
    order = distances.argsort(kind="stable")
    return next(
        (key for key in near[order][distances[order] <= reach].tolist() if allowed(key) and is_free(drawing, key)), None
    )


def points_in(drawing: Drawing, x0: float, y0: float, x1: float, y1: float) -> set[int]:
    """A box takes a group whole or not at all."""
    inside = drawing.points.within(min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1))
    found = open_among(drawing, inside)
    if drawing.groups and (groups := whole_groups(drawing, boxed := free_among(drawing, inside))):
        found |= boxed & drawing.points_of(drawing.shapes_in(groups))
    return found


def free_among(drawing: Drawing, points: np.ndarray) -> set[int]:
    """`is_free` for many. Only the points of shapes that the pointer cannot take are looked at one by one."""
    shut = [key for key, group in drawing.groups.items() if group.locked or not group.visible]
    users = drawing.users(points)
    shut += (key for key in users if (shape := drawing.shapes[key]).locked or not shape.visible)
    found, lost = set(points.tolist()), drawing.relations.lost
    doubtful = found & (drawing.points_of(drawing.shapes_in(shut) | (lost & drawing.shapes.keys())) | lost)
    doubtful.update(point for key in users & drawing.with_handles for point in drawing.shapes[key].style.handles)
    doubtful.update(drawing.points_of(users & drawing.of_kind[Label]))
    return found - {point for point in doubtful if not is_free(drawing, point)}


def shape_at(engine: Engine, x: float, y: float, reach: float, insides: bool = True) -> int | None:
    """The topmost shape at (x, y), but never a fill. Without `insides`, interiors only hide what is below."""
    drawing = engine.drawing
    for key in _from_the_top(engine, Rect.around(x, y, x, y).grown(int(reach) + _TEXT_REACH)):
        shape = drawing.shapes[key]
        if isinstance(shape, Fill):
            continue
        if shape.outlined and not engine.renderer.bounds_of(key).grown(int(reach) + 1).holds(x, y):
            continue
        items = list(items_of(engine.fills, np.array([key]))) if shape.outlined else [Item(drawing.outline(key), BLACK)]
        if any(hits.is_near(item, x, y, reach) for item in items):
            return None if _is_under_fill(engine, key, x, y, on_line=True) else key
        if any(hits.is_inside(item, x, y) for item in items):
            return key if isinstance(shape, Text) or (insides and not _is_under_fill(engine, key, x, y)) else None
    return None


def fill_at(engine: Engine, x: float, y: float) -> int | None:
    """The fill that shows at (x, y)."""
    fills = engine.drawing.of_kind[Fill]
    near = _from_the_top(engine, Rect.around(x, y, x, y)) if fills else ()
    top = next((key for key in near if engine.fills.covers(key, x, y)), None)
    return top if top in fills else None


def _is_under_fill(engine: Engine, key: int, x: float, y: float, on_line: bool = False) -> bool:
    """A fill hides neither the lines that bound it nor the interior that it belongs to."""
    fill = fill_at(engine, x, y)
    if fill is None or key in (engine.drawing.shapes[fill].links if on_line else holders(engine.drawing.shapes[fill])):
        return False
    return engine.fills.position(fill) > engine.fills.position(key)


def _from_the_top(engine: Engine, rect: Rect) -> Iterator[int]:
    """The shapes near the middle of `rect`, but for those that are locked, or clipped away there."""
    drawing, x, y = engine.drawing, (rect.left + rect.right - 1) / 2, (rect.top + rect.bottom - 1) / 2

    @cache
    def is_reachable(parent: int) -> bool:
        if parent == ROOT:
            return True
        group = drawing.groups[parent]
        if group.locked or not is_reachable(drawing.tree.parent(parent)):
            return False
        return group.clip is None or any(hits.is_inside(item, x, y) for item in clip_of(engine.fills, parent) or ())

    near = reversed(engine.fills.in_painting_order(engine.renderer.near(rect)))
    return (key for key in near if not drawing.shapes[key].locked and is_reachable(drawing.tree.parent(key)))
