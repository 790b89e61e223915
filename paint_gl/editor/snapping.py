"""Where a click lands: on a key point, on the grid, at a round angle, or on a whole pixel."""

import math
from collections.abc import Callable
from typing import NamedTuple

from msgspec.structs import replace

from paint_gl.algorithms.spans import nearest
from paint_gl.canvas import picking
from paint_gl.canvas.constructing import add_derived
from paint_gl.editor.events import Pointer
from paint_gl.editor.settings import Settings
from paint_gl.geometry import affine
from paint_gl.geometry.affine import Position
from paint_gl.model.drawing import Drawing
from paint_gl.model.relations import Binding
from paint_gl.model.shapes import Fill

ANGLE_STEP = 15


class Snap(NamedTuple):
    x: float
    y: float
    point: int | None = None  # the key point that is there to be shared


class Lasting(Snap):
    """A place where a click makes a derived point. A foot is dropped from the place `source`."""

    binding: Binding
    name: str
    source: Snap | None

    @staticmethod
    def at(z: complex, binding: Binding, name: str, source: Snap | None = None) -> "Lasting":
        made = Lasting(z.real, z.imag)
        made.binding, made.name, made.source = binding, name, source
        return made


def key_points(drawing: Drawing, places: list[Snap]) -> tuple[int, ...]:
    """A key point for each place, made where there is none to share."""
    made: dict[Snap, int] = {}
    for place in places:
        if place in made or place.point is not None:
            made.setdefault(place, place.point or 0)
        elif isinstance(place, Lasting):
            binding = place.binding
            if source := place.source:
                binding = replace(binding, points=(made[source],) if source in made else key_points(drawing, [source]))
            made[place] = add_derived(drawing, binding)
        else:
            made[place] = drawing.add_point(place.x, place.y)
    return tuple(made[place] for place in places)


def snap(
    drawing: Drawing,
    settings: Settings,
    pointer: Pointer,
    reach: float,
    allowed: Callable[[int], bool] = lambda point: True,
) -> Snap:
    """Ctrl turns all snapping off."""
    if pointer.ctrl:
        return Snap(pointer.x, pointer.y)
    if settings.snap_to_points and settings.show_points:
        point = picking.point_at(
            drawing, pointer.x, pointer.y, reach, lambda key: allowed(key) and not is_seed(drawing, key)
        )
        if point is not None:
            return Snap(*drawing.points[point][:2], point)
    return Snap(*on_grid(settings, pointer.x, pointer.y))


def on_grid(settings: Settings, x: float, y: float) -> Position:
    step = settings.grid_step if settings.snap_to_grid else 1
    return float(nearest(x / step) * step), float(nearest(y / step) * step)


def is_seed(drawing: Drawing, point: int) -> bool:
    users = drawing.users([point])
    return bool(users) and all(isinstance(drawing.shapes[key], Fill) for key in users)


def round_angle(degrees: float) -> float:
    return nearest(degrees / ANGLE_STEP) * ANGLE_STEP


def at_round_angle(start: Position, x: float, y: float) -> Snap:
    ux, uy = affine.direction(round_angle(math.degrees(math.atan2(y - start[1], x - start[0]))))
    major = max(abs(ux), abs(uy))  # a whole number of pixels along the major axis keeps 45° lines exact
    length = nearest(((x - start[0]) * ux + (y - start[1]) * uy) * major) / major
    return Snap(round(start[0] + ux * length, 9), round(start[1] + uy * length, 9))


def squared(start: Position, x: float, y: float) -> Snap:
    dx, dy = x - start[0], y - start[1]
    side = nearest(max(abs(dx), abs(dy)))
    return Snap(start[0] + math.copysign(side, dx), start[1] + math.copysign(side, dy))
