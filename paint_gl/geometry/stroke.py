"""Wide strokes: the outline of the ink that a pen of some width leaves along a path.

The outline runs up one side of a contour and back down the other; the non-zero rule fills it.
"""

import math
from typing import Literal, NamedTuple, get_args

import numpy as np

from paint_gl.geometry.path import add, add_break, collect, contour_end
from paint_gl.support.jit import helper, index, inline, int64, kernel_if_large

Cap = Literal["round", "butt", "square"]
Join = Literal["round", "bevel", "miter"]
CAPS: tuple[Cap, ...] = get_args(Cap)
JOINS: tuple[Join, ...] = get_args(Join)

_ROUND, _SQUARE, _MITER = 0, 2, 2  # their places in CAPS and JOINS
_UX, _UY, _LENGTH = 2, 3, 4  # columns after a point's own: the direction and the length of the segment from it


class Tip(NamedTuple):
    """The tip of a wide pen, as compiled code takes it. `cap` and `join` are places in CAPS and JOINS."""

    radius: float
    step: float  # the angle of one chord of an arc
    miter_limit: float
    cap: int
    join: int


@helper
def tip_of(width: float, miter_limit: float, cap: int, join: int, tolerance: float) -> Tip:
    radius = width / 2
    # An arc of angle θ strays at most r·θ²/8 from its chord.
    return Tip(radius, min(math.sqrt(8 * tolerance / max(radius, 1e-9)), math.pi / 4), miter_limit, cap, join)


def room_for(rows: int) -> np.ndarray:
    """Working memory for a path of that many rows."""
    return np.empty((rows, _LENGTH + 1))


def stroke(path: np.ndarray, width: float, cap: Cap, join: Join, miter_limit: float, tolerance: float) -> np.ndarray:
    tip = tip_of(float(width), float(miter_limit), CAPS.index(cap), JOINS.index(join), tolerance)
    return collect(_stroke, 4 * len(path) + 64, path, tip, room_for(len(path)))


@kernel_if_large("path", 5e-5)
def _stroke(out: np.ndarray, path: np.ndarray, tip: Tip, points: np.ndarray) -> int:
    return add_stroke(out, int64(0), path, tip, points)


@helper
def add_stroke(out: np.ndarray, n: int, path: np.ndarray, tip: Tip, points: np.ndarray) -> int:
    """`points` is working memory from `room_for`."""
    start = int64(0)
    while start < len(path):
        end = contour_end(path, start)
        count = _measure(points, path[start + 1 : end])
        closed = (
            count > 2 and abs(points[0, 0] - points[count - 1, 0]) + abs(points[0, 1] - points[count - 1, 1]) <= 1e-9
        )
        first = n = add_break(out, n)
        for side in range(2 if count else 0):
            n = _side(out, n, points, count, closed, side == 1, tip)
            if closed or side == 1:
                home = min(first, len(out) - 1)
                n = add(out, n, out[home, 0], out[home, 1])
            if closed and side == 0:
                first = n = add_break(out, n)
        start = end
    return n


@helper
def _measure(points: np.ndarray, contour: np.ndarray) -> int:
    """Note the points and their segments once for both sides. A repeated point has no direction, and is left out."""
    count, x, y = int64(0), np.inf, np.inf
    for i in range(len(contour)):
        dx, dy = contour[i, 0] - x, contour[i, 1] - y
        if abs(dx) + abs(dy) > 1e-9:
            if count:
                before, length = index(count - 1), np.sqrt(dx * dx + dy * dy)
                points[before, _UX], points[before, _UY], points[before, _LENGTH] = dx / length, dy / length, length
            x, y = contour[i, 0], contour[i, 1]
            count = add(points, count, x, y)
    return count


@helper
def _side(out: np.ndarray, n: int, points: np.ndarray, count: int, closed: bool, back: bool, tip: Tip) -> int:
    """One side of a contour, and unless it is closed, the cap at its far end."""
    last, way = count - 1, -1.0 if back else 1.0
    ux, uy, before = way, 0.0, 0.0  # a single point still has two caps
    for k in range(-1 if closed else 0, last):
        i = k if k >= 0 else last - 1
        corner, ahead = (index(last - i), index(last - i - 1)) if back else (index(i), index(i))
        vx, vy, length = way * points[ahead, _UX], way * points[ahead, _UY], points[ahead, _LENGTH]
        if before > 0:
            n = _join(out, n, points[corner, 0], points[corner, 1], ux, uy, vx, vy, min(before, length), tip)
        ux, uy, before = vx, vy, length
    if closed:
        return n
    x, y, r = points[0 if back else last, 0], points[0 if back else last, 1], tip.radius
    if tip.cap == _ROUND:
        return _arc(out, n, x, y, uy * r, -ux * r, np.pi, tip.step)
    if tip.cap == _SQUARE:
        x, y = x + ux * r, y + uy * r
    return add(out, add(out, n, x + uy * r, y - ux * r), x - uy * r, y + ux * r)


@inline
def _join(
    out: np.ndarray, n: int, x: float, y: float, ux: float, uy: float, vx: float, vy: float, room: float, tip: Tip
) -> int:
    """The corner at (x, y) from unit direction u to v. `room` is the shorter segment's length."""
    r, step, miter_limit, _, join = tip
    sine, cosine = ux * vy - uy * vx, ux * vx + uy * vy
    inner = sine < 0
    if inner:  # the two offset lines cross r·tan(θ/2) from the corner; is that on both segments?
        meet = r * -sine <= room * (1 + cosine)
    elif cosine > 1 - step * step / 2:  # so slight a turn looks the same with any join
        meet = True
    else:  # a miter is 1 / cos(θ/2) widths long
        meet = join == _MITER and miter_limit * miter_limit * (1 + cosine) >= 2
    if meet and cosine > -1:
        return add(out, n, x + (uy + vy) * r / (1 + cosine), y - (ux + vx) * r / (1 + cosine))
    if join == _ROUND and not inner:
        return _arc(out, n, x, y, uy * r, -ux * r, math.atan2(abs(sine), cosine), step)
    n = add(out, n, x + uy * r, y - ux * r)
    if inner:  # going by way of the corner leaves a loop that the non-zero rule fills
        n = add(out, n, x, y)
    return add(out, n, x + vy * r, y - vx * r)


@helper
def _arc(out: np.ndarray, n: int, x: float, y: float, dx: float, dy: float, angle: float, step: float) -> int:
    """Swing the arm (dx, dy) clockwise round (x, y)."""
    steps = int(angle / step) + 1
    cosine, sine = math.cos(angle / steps), math.sin(angle / steps)
    for _ in range(steps + 1):
        n = add(out, n, x + dx, y + dy)
        dx, dy = dx * cosine - dy * sine, dx * sine + dy * cosine
    return n
