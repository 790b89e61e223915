"""Ellipses: the midpoint algorithm for upright ones, and the parametric form at any angle."""

import math

import numpy as np

from paint_gl.algorithms.spans import FULL, Box, plot
from paint_gl.geometry.clip import FAR
from paint_gl.geometry.path import Area
from paint_gl.support.jit import helper

_EVEN_STEPS = 1024
_FINEST = 2**28  # steps; a shorter arc strays less than float64 can tell


def suits_midpoint(corners: np.ndarray) -> bool:
    """Whether (n, 2, 2) boxes are small enough: the decision value grows as size⁴ and has 63 bits."""
    return abs(corners).max(initial=0) <= FAR and abs(np.diff(corners, axis=1)).max(initial=0) <= 2**15


@helper
def _mirror(spans: np.ndarray, n: int, box: Box, cx: int, cy: int, x: int, y: int) -> int:
    for quadrant in range(4):
        across, down = x if quadrant & 1 else -x, y if quadrant & 2 else -y
        n = plot(spans, n, box, (cx + across) >> 1, (cy + down) >> 1, FULL)
    return n


@helper
def midpoint(spans: np.ndarray, n: int, box: Box, x0: int, y0: int, x1: int, y1: int) -> int:
    """The ellipse that touches the four sides of a box, with x0 ≤ x1 and y0 ≤ y1.

    Lengths count half pixels, so that a box of odd size, whose centre lies between pixels, needs no
    case of its own. p is b²x² + a²y² − a²b² at the midpoint between the next two candidates.
    """
    cx, cy, a, b = x0 + x1, y0 + y1, x1 - x0, y1 - y0
    a2, b2 = a * a, b * b
    x, y = a & 1, b
    n = _mirror(spans, n, box, cx, cy, x, y)

    p = b2 * (x + 2) * (x + 2) + a2 * (1 - 2 * b)
    while b2 * x < a2 * y and y > 1 and x < a:  # region 1: flatter than 45°, so x always steps
        x += 2
        if p >= 0:
            y -= 2
            p -= 4 * a2 * y
        p += 4 * b2 * (x + 1)
        n = _mirror(spans, n, box, cx, cy, x, y)

    p = b2 * (x + 1) * (x + 1) + a2 * ((y - 2) * (y - 2) - b2)
    while y > 1:  # region 2: steeper, so y always steps
        y -= 2
        if p <= 0 and x < a:
            x += 2
            p += 4 * b2 * x
        p += 4 * a2 * (1 - y)
        n = _mirror(spans, n, box, cx, cy, x, y)

    while x < a:  # a very flat ellipse reaches its axis before its tip
        x += 2
        n = _mirror(spans, n, box, cx, cy, x, y)
    return n


def parametric(center: np.ndarray, u: np.ndarray, v: np.ndarray, tolerance: float, area: Area) -> np.ndarray:
    """Points of center + u·cos t + v·sin t, once round, whose chords stray less than `tolerance`."""

    def at(t: np.ndarray) -> np.ndarray:
        return center + np.cos(t)[:, None] * u + np.sin(t)[:, None] * v

    # An arc of angle θ strays r·(1 − cos θ/2) ≤ r·θ²/8 from its chord, where r is the long half-axis.
    (ux, uy), (vx, vy) = u.tolist(), v.tolist()
    radius = (math.hypot(ux + vy, uy - vx) + math.hypot(ux - vy, uy + vx)) / 2
    needed = 2 * math.pi * math.sqrt(radius / (8 * tolerance))
    steps = 4 * math.ceil(min(max(needed, 8), _EVEN_STEPS) / 4)
    t = np.arange(steps + 1) * (2 * math.pi / steps)
    while steps < min(needed, _FINEST):  # a huge ellipse: halve only the arcs that pass through `area`
        points, stray = at(t), np.hypot(u, v) * (2 * math.pi / steps) ** 2 / 8
        low, high = np.minimum(points[:-1], points[1:]), np.maximum(points[:-1], points[1:])
        near = ((high + stray >= area[:2]) & (low - stray <= area[2:])).all(axis=1)
        near &= np.diff(t) < 3 * math.pi / steps  # not those left coarse earlier
        t = np.union1d(t, (t[:-1][near] + t[1:][near]) / 2)
        steps *= 2
    points = at(t)
    points[-1] = points[0]
    return points
