"""Flattens the rows of an outline into a path of polylines."""

import math
import threading

import numpy as np

from paint_gl.geometry.curve import DEEPEST, add_bezier
from paint_gl.geometry.path import Area, add, add_break, collect
from paint_gl.support.jit import helper, int64, kernel_if_large
from paint_gl.support.limits import MAX_BEZIER_POINTS

TOLERANCE = 0.05  # pixels that a flattened curve may stray

# The verbs, one to a point. A triangle with one curved side reads MOVE, NODE, CONTROL, CONTROL, NODE, CLOSE.
MOVE = 0  # starts a contour
NODE = 1  # ends a segment: a line, or a Bézier curve of any degree if controls come before it
CONTROL = 2
CLOSE = 3  # a line back to the contour's first point, which this row repeats
CENTER = 4  # starts a whole ellipse C + u·cos t + v·sin t
AXIS = 5  # the two rows after a centre hold C + u and C + v

_EVEN_STEPS = 1024
_FINEST = 2**28  # steps; a shorter arc strays less than float64 can tell


class _Halves(threading.local):
    def __init__(self) -> None:
        self.stack = np.empty((DEEPEST + 1, MAX_BEZIER_POINTS, 2))


halves = _Halves()  # each thread's working memory for halving curves


def flatten(verbs: np.ndarray, points: np.ndarray, tolerance: float, area: Area, close: bool) -> np.ndarray:
    points = np.ascontiguousarray(points, float)
    return collect(_flatten, 16 * len(verbs) + 64, verbs, points, close, float(tolerance), area, halves.stack)


def effort(verbs: np.ndarray) -> float:
    """That of flattening an outline, in rows. A curve's grows with the cube of its degree."""
    degrees = np.diff(np.flatnonzero(verbs != CONTROL))
    return len(verbs) + float((degrees[degrees > 3] ** 3).sum()) / 10


@kernel_if_large("verbs", 1e-4, effort)
def _flatten(
    out: np.ndarray, verbs: np.ndarray, points: np.ndarray, close: bool, tolerance: float, area: Area, stack: np.ndarray
) -> int:
    return add_flattened(out, int64(0), verbs, points, close, tolerance, area, stack)


@helper
def add_flattened(
    out: np.ndarray,
    n: int,
    verbs: np.ndarray,
    points: np.ndarray,
    close: bool,
    tolerance: float,
    area: Area,
    stack: np.ndarray,
) -> int:
    """Within `area`, the path strays at most `tolerance`. With `close`, open contours are closed too."""
    home = last = 0
    for row in range(len(verbs)):
        verb, x, y = verbs[row], points[row, 0], points[row, 1]
        if verb == CENTER:
            n = _add_ellipse(out, add_break(out, n), points[row : row + 3], tolerance, area)
        elif verb in (MOVE, NODE, CLOSE):
            if verb == MOVE:
                n, home = add_break(out, n), row
            if verb == NODE and row > last + 1:
                n = add_bezier(out, n, points[last : row + 1], tolerance, area, stack)
            else:
                n = add(out, n, x, y)
            last, ends = row, row + 1 == len(verbs) or verbs[row + 1] in (MOVE, CENTER)
            if close and ends and (x != points[home, 0] or y != points[home, 1]):
                n = add(out, n, points[home, 0], points[home, 1])
    return n


@helper
def axes_of(rows: np.ndarray) -> tuple[float, float, float, float, float, float]:
    """C, u and v of an ellipse, from its three rows."""
    x, y = rows[0, 0], rows[0, 1]
    return x, y, rows[1, 0] - x, rows[1, 1] - y, rows[2, 0] - x, rows[2, 1] - y


@helper
def _add_ellipse(out: np.ndarray, n: int, rows: np.ndarray, tolerance: float, area: Area) -> int:
    """Even steps of t. Those of a huge ellipse are halved, but only where they pass through `area`."""
    cx, cy, ux, uy, vx, vy = axes_of(rows)
    left, top, right, bottom = area
    # An arc of angle θ strays r·(1 − cos θ/2) ≤ r·θ²/8 from its chord, where r is the long half-axis.
    radius = (math.hypot(ux + vy, uy - vx) + math.hypot(ux - vy, uy + vx)) / 2
    needed = 2 * math.pi * math.sqrt(radius / (8 * tolerance))
    steps, longest = 4 * int(np.ceil(min(max(needed, 8), _EVEN_STEPS) / 4)), 1
    while steps < min(needed, _FINEST):
        steps, longest = 2 * steps, 2 * longest
    angle, done, stride, x0, y0 = 2 * math.pi / steps, 0, longest, cx + ux, cy + uy
    n = add(out, n, x0, y0)
    while done < steps:
        t = (done + stride) % steps * angle
        x1, y1 = cx + math.cos(t) * ux + math.sin(t) * vx, cy + math.cos(t) * uy + math.sin(t) * vy
        stray = radius * (stride * angle) * (stride * angle) / 8
        across = max(x0, x1) + stray >= left and min(x0, x1) - stray <= right
        if stride > 1 and across and max(y0, y1) + stray >= top and min(y0, y1) - stray <= bottom:
            stride //= 2
        else:
            n, x0, y0, done = add(out, n, x1, y1), x1, y1, done + stride
            stride = min(done & -done, longest)
    return n
