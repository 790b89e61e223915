"""Finds what lies under the pointer."""

from collections.abc import Callable, Iterator

import numpy as np

from paint_gl.canvas.engine import Engine
from paint_gl.display import hits, items_of
from paint_gl.graphics.display_list import Item
from paint_gl.model.drawing import Drawing
from paint_gl.model.shapes import Fill, Text
from paint_gl.support.color import BLACK
from paint_gl.support.rect import Rect

_TEXT_REACH = 40  # pixels from a letter to the edge of its box, which can be picked too


def is_free(drawing: Drawing, point: int) -> bool:
    """Whether the pointer can take a key point: not if only locked or hidden shapes use it."""
    users = drawing.users([point])
    if point in drawing.relations.lost:
        return False
    return not users or any(drawing.is_shown(key) and not drawing.is_locked(key) for key in users)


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
    return free_among(drawing, drawing.points.within(min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)))


def free_among(drawing: Drawing, points: np.ndarray) -> set[int]:
    """`is_free` for many. Only the points of shapes that the pointer cannot take are looked at one by one."""
    shut = [key for key, group in drawing.groups.items() if group.locked or not group.visible]
    shut += (key for key in drawing.users(points) if (shape := drawing.shapes[key]).locked or not shape.visible)
    found, lost = set(points.tolist()), drawing.relations.lost
    doubtful = found & (drawing.points_of(drawing.shapes_in(shut) | (lost & drawing.shapes.keys())) | lost)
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
            return None if _is_under_fill(engine, key, x, y) else key
        if any(hits.is_inside(item, x, y) for item in items):
            return key if isinstance(shape, Text) or (insides and not _is_under_fill(engine, key, x, y)) else None
    return None


def fill_at(engine: Engine, x: float, y: float) -> int | None:
    """The fill that shows at (x, y)."""
    fills = engine.drawing.of_kind[Fill]
    near = _from_the_top(engine, Rect.around(x, y, x, y)) if fills else ()
    top = next((key for key in near if engine.fills.covers(key, x, y)), None)
    return top if top in fills else None


def _is_under_fill(engine: Engine, key: int, x: float, y: float) -> bool:
    fill = fill_at(engine, x, y)
    if fill is None or key in engine.drawing.shapes[fill].links:
        return False
    return engine.fills.position(fill) > engine.fills.position(key)


def _from_the_top(engine: Engine, rect: Rect) -> Iterator[int]:
    near = engine.fills.in_painting_order(engine.renderer.near(rect))
    return (key for key in reversed(near) if not engine.drawing.is_locked(key))
