"""Tables of affine maps: the four built in, and what makes one unusable."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from paint_gl.support.errors import PaintError

MAX_MAPS = 32
_MAX_NUMBER = 1e6
_TRIAL_STEPS = 2000
_LEAST_SHRINKAGE = 0.001  # a step; slower than this, the point never forgets where it started


class Map(NamedTuple):
    """x′ = a·x + b·y + e and y′ = c·x + d·y + f, chosen with a chance in proportion to p."""

    a: float
    b: float
    c: float
    d: float
    e: float
    f: float
    p: float


SYSTEMS = {
    "tree": (
        Map(0.06, 0, 0, 0.6, 0, 0, 0.1),
        Map(0.04, 0, 0, -0.5, 0, 1, 0.1),
        Map(0.46, -0.34, 0.32, 0.38, 0, 0.6, 0.1),
        Map(0.48, 0.17, -0.15, 0.42, 0, 1, 0.23),
        Map(0.43, -0.26, 0.27, 0.48, 0, 1, 0.23),
        Map(0.42, 0.35, -0.36, 0.31, 0, 0.8, 0.24),
    ),
    "fern": (
        Map(0, 0, 0, 0.16, 0, 0, 0.01),
        Map(0.85, 0.04, -0.04, 0.85, 0, 1.6, 0.85),
        Map(0.2, -0.26, 0.23, 0.22, 0, 1.6, 0.07),
        Map(-0.15, 0.28, 0.26, 0.24, 0, 0.44, 0.07),
    ),
    "leaf": (
        Map(0.05, 0, 0, 0.4, 0, 0, 0.0259),
        Map(0.5, 0, 0, 0.5, 0, 0.35, 0.3247),
        Map(0.3536, 0.3536, -0.3536, 0.3536, 0, 0.15, 0.3247),
        Map(0.433, -0.25, 0.25, 0.433, 0, 0.15, 0.3247),
    ),
    "frond": (
        Map(0.001, 0, 0, 0.25, 0, 0, 0.01),
        Map(0.8488, 0.04344, -0.04449, 0.8289, 0, 1, 0.87),
        Map(0.1, 0.2165, -0.1732, 0.125, 0, 0.6, 0.06),
        Map(0.1, -0.2165, 0.1732, 0.125, 0, 0.6, 0.06),
    ),
}


def thresholds(maps: Sequence[Map]) -> np.ndarray:
    """Cuts 0 to 1 into a share for each map: a random number picks the first threshold above it."""
    totals = np.cumsum([row.p for row in maps], dtype=float)
    return totals / totals[-1]


def check(maps: Sequence[Map]) -> None:
    """Raise a PaintError that says why the table has no picture."""
    if not 1 <= len(maps) <= MAX_MAPS:
        raise PaintError(f"the table needs from 1 to {MAX_MAPS} maps")
    for number, row in enumerate(maps, 1):
        for name, value in zip(Map._fields, row, strict=True):
            if not abs(value) <= _MAX_NUMBER:
                raise PaintError(f"map {number}: {name} must be a number within ±{_MAX_NUMBER:,.0f}")
        if row.p < 0:
            raise PaintError(f"map {number}: the chance p cannot be negative")
    if not any(row.p for row in maps):
        raise PaintError("every chance p is 0, so no map is ever chosen")
    if _growth(maps) > -_LEAST_SHRINKAGE:
        stretches = [float(np.linalg.norm([row[:2], row[2:4]], 2)) if row.p else 0 for row in maps]
        worst = int(np.argmax(stretches))
        raise PaintError(
            f"the points never settle: maps must shrink on average, but map {worst + 1} "
            f"scales by up to {stretches[worst]:.3g}"
        )


def _growth(maps: Sequence[Map]) -> float:
    """The Lyapunov exponent: the mean log of how much a step stretches the gap between two points."""
    x, y, total = math.cos(1), math.sin(1), 0.0
    for choice in thresholds(maps).searchsorted(np.random.default_rng(0).random(_TRIAL_STEPS), "right"):
        a, b, c, d, *_ = maps[choice]
        x, y = a * x + b * y, c * x + d * y
        length = math.hypot(x, y)
        if length == 0:
            return -math.inf
        x, y, total = x / length, y / length, total + math.log(length)
    return total / _TRIAL_STEPS
