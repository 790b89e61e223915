"""Finds what lies under the pointer, through the spatial indexes."""

import math
from collections.abc import Callable

from paint_gl.canvas.renderer import Renderer
from paint_gl.geometry.path import closed_up, distance_to, winding
from paint_gl.model.drawing import Drawing
from paint_gl.model.shapes import Text
from paint_gl.support.rect import Rect


def is_free(drawing: Drawing, point: int) -> bool:
    """Whether the pointer can take a key point: not if only locked shapes use it."""
    users = drawing.users([point])
    return not users or not all(drawing.shapes[key].locked for key in users)


def point_at(
    drawing: Drawing, x: float, y: float, reach: float, allowed: Callable[[int], bool] = lambda point: True
) -> int | None:
    """The nearest key point within `reach`; of several in one place, the newest."""
    near = drawing.point_index.near(Rect.around(x - reach, y - reach, x + reach, y + reach))
    distances = {key: math.dist(drawing.points[key][:2], (x, y)) for key in sorted(near, reverse=True)}
    within = sorted((key for key in distances if distances[key] <= reach), key=distances.__getitem__)
    return next((key for key in within if allowed(key) and is_free(drawing, key)), None)


def points_in(drawing: Drawing, x0: float, y0: float, x1: float, y1: float) -> set[int]:
    left, top, right, bottom = min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)
    near = ((key, drawing.points[key]) for key in drawing.point_index.near(Rect.around(left, top, right, bottom)))
    return {key for key, (x, y, _) in near if left <= x <= right and top <= y <= bottom and is_free(drawing, key)}


def shape_at(renderer: Renderer, x: float, y: float, reach: float, insides: bool = True) -> int | None:
    """The topmost shape at (x, y), but never a fill. Without `insides`, interiors only hide what is below."""
    for key in reversed(renderer.near(Rect.around(x - reach, y - reach, x + reach, y + reach))):
        shape, outline = renderer.drawing.shapes[key], renderer.scene.figures[key].outline
        if shape.locked or not len(outline):
            continue
        if distance_to(outline, x, y) <= reach + (shape.style.width / 2 if shape.outlined else 0):
            return key
        turns = winding(closed_up(outline), x, y) if shape.solid else 0
        if turns % 2 if shape.style.even_odd else turns:
            return key if insides or isinstance(shape, Text) else None
    return None


def fill_at(renderer: Renderer, x: float, y: float) -> int | None:
    """The topmost fill that colours (x, y)."""
    for key in reversed(renderer.near(Rect.around(x, y, x, y))):
        if key in renderer.regions and renderer.regions[key].holds(x, y) and not renderer.drawing.shapes[key].locked:
            return key
    return None
