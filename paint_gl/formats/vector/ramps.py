"""Gradients for formats that can neither repeat them nor give their stops an alpha."""

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from paint_gl.geometry import affine
from paint_gl.geometry.path import Area, box_corners
from paint_gl.graphics.gradient import Gradient
from paint_gl.support.color import Color

Stop = tuple[float, Color]
_MOST_STOPS = 1000


class Ramp(NamedTuple):
    """Stops that reach over a whole box, with the spread written out. Their places are in the gradient's own space."""

    stops: list[Stop]
    corners: np.ndarray  # of the box, in that space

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
    """None if it has no size, repeats too often, or has its focus outside its circle."""
    matrix, focus = gradient.matrix, np.array(gradient.focus)
    if not 1e-9 < abs(np.linalg.det(matrix)) < 1e18 or (gradient.kind == "radial" and focus @ focus >= 0.999):
        return None
    corners = affine.apply(np.linalg.inv(matrix), box_corners(*box))
    if gradient.kind == "linear":
        low, high = corners[:, 0].min(), corners[:, 0].max()
    else:  # the circle at t has the centre (1 − t)·focus and the radius t
        away, room = corners - focus, 1 - focus @ focus
        low, high = 0, ((away @ focus + np.sqrt((away @ focus) ** 2 + room * (away**2).sum(axis=1))) / room).max()
    period = list(gradient.stops)
    if gradient.spread == "pad":
        return Ramp(_padded(period, min(low, 0), max(high, 1)), corners)
    if (high - low + 2) * (len(period) + 2) > _MOST_STOPS:
        return None
    period = _padded(period, 0, 1)
    back = [(1 - at, color) for at, color in reversed(period)] if gradient.spread == "reflect" else period
    turns = range(math.floor(low), math.floor(high) + 1)
    return Ramp([(turn + at, color) for turn in turns for at, color in (back if turn % 2 else period)], corners)


def _padded(stops: list[Stop], start: float, end: float) -> list[Stop]:
    (first, first_color), (last, last_color) = stops[0], stops[-1]
    return [*([(start, first_color)] if start < first else []), *stops, *([(end, last_color)] if last < end else [])]
