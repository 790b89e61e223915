"""Gradients for formats that can neither repeat them nor give their stops an alpha."""

import math
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from paint_gl.geometry import affine
from paint_gl.geometry.path import Area, box_corners
from paint_gl.graphics.gradient import Gradient
from paint_gl.support.color import Color, as_color

Stop = tuple[float, Color]
_MOST_STOPS = 1000


class Ramp(NamedTuple):
    """Stops that reach over a whole box, with the spread written out. Their places are in the gradient's own space."""

    stops: list[Stop]
    corners: np.ndarray  # of the box, in that space
    focus: np.ndarray  # of a radial one, whose stops lie at the radii of their circles

    @property
    def start(self) -> float:
        return self.stops[0][0]

    @property
    def end(self) -> float:
        return self.stops[-1][0]

    @property
    def is_opaque(self) -> bool:
        return all(color[3] == 255 for _, color in self.stops)

    @property
    def alphas(self) -> "Ramp":
        """As greys, for a mask."""
        return self._replace(stops=[(at, (alpha, alpha, alpha, 255)) for at, (*_, alpha) in self.stops])

    def stretches(self) -> list[tuple[Stop, Stop]]:
        return [(first, second) for first, second in pairwise(self.stops) if first[0] < second[0]]


def ramp_of(gradient: Gradient, box: Area) -> Ramp | None:
    """None if it has no size, repeats too often, or has a focus that is not inside its circle."""
    matrix, inner = gradient.matrix, gradient.focus_radius if gradient.kind == "radial" else 0
    is_nested = gradient.kind == "linear" or math.hypot(*gradient.focus) + inner < 0.999
    if not (is_nested and 1e-9 < abs(np.linalg.det(matrix)) < 1e18):
        return None
    corners = affine.apply(np.linalg.inv(matrix), box_corners(*box))
    focus = np.array(gradient.focus) / (1 - inner)  # where the circles would shrink to a point
    if gradient.kind == "linear":
        low, high = corners[:, 0].min(), corners[:, 0].max()
    else:  # the circle of radius r has the centre (1 − r)·focus
        away, room = corners - focus, 1 - focus @ focus
        low, high = 0, ((away @ focus + np.sqrt((away @ focus) ** 2 + room * (away**2).sum(axis=1))) / room).max()
    if not (stops := _spread(gradient, (low - inner) / (1 - inner), (high - inner) / (1 - inner))):
        return None
    return Ramp(_between([(inner + at * (1 - inner), color) for at, color in stops], low, high), corners, focus)


def _spread(gradient: Gradient, low: float, high: float) -> list[Stop]:
    if gradient.spread == "pad":
        return list(gradient.stops)
    period = _between(list(gradient.stops), 0, 1)
    if (high - low + 2) * len(period) > _MOST_STOPS:
        return []
    back = [(1 - at, color) for at, color in reversed(period)] if gradient.spread == "reflect" else period
    turns = range(math.floor(low), math.floor(high) + 1)
    return [(turn + at, color) for turn in turns for at, color in (back if turn % 2 else period)]


def _between(stops: list[Stop], low: float, high: float) -> list[Stop]:
    """Cut or padded, so that the first lies at `low` and the last at `high`."""
    places, levels = [at for at, _ in stops], np.array([color for _, color in stops]).T

    def color_at(place: float) -> Color:
        return as_color([round(np.interp(place, places, channel)) for channel in levels])

    inside = [stop for stop, _ in groupby(stops) if low < stop[0] < high]
    return [(low, color_at(low + 1e-9)), *inside, (high, color_at(high - 1e-9))]
