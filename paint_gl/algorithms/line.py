"""Straight lines, one pixel wide.

Each algorithm walks the major axis, the one along which the line is longer, and begins at the first
step that can show. `textbook/` has the same algorithms without that jump.
"""

import numpy as np

from paint_gl.algorithms.spans import COLUMNS, FULL, Box, nearest, plot, plot_along, plot_pairs
from paint_gl.support import lanes
from paint_gl.support.jit import helper, inline
from paint_gl.support.lanes import at_most

_FRACTION = 32  # Wu's line keeps the minor coordinate in 32.32 fixed point
_SHORT = 16  # steps


@inline
def _visible_steps(box: Box, steep: bool, start: int, end: int, minor: float, slope: float) -> tuple[int, int]:
    """The range of steps from `start` to `end` that lies within the box along the major axis.

    A long line also skips most of what lies outside along the minor axis, where it starts at `minor`.
    """
    left, top, right, bottom = (box[1], box[0], box[3], box[2]) if steep else box
    first, last = (left - start, right - 1 - start) if end >= start else (start - right + 1, start - left)
    first, stop = max(first, 0), min(last, abs(end - start)) + 1
    if stop - first <= _SHORT or slope == 0:
        return first, stop
    a, b = (top - 2 - minor) / slope, (bottom + 1 - minor) / slope
    return int(min(max(min(a, b), first), stop)), int(max(min(max(a, b) + 1, stop), first))


@helper
def naive(spans: np.ndarray, n: int, box: Box, x0: int, y0: int, x1: int, y1: int) -> int:
    """y = y0 + m·(x − x0) at every x, which leaves gaps in steep lines."""
    if x0 == x1:
        return dda(spans, n, box, x0, y0, x1, y1)
    for x in range(max(min(x0, x1), box[0]), min(max(x0, x1) + 1, box[2])):
        n = plot(spans, n, box, x, y0 + nearest((x - x0) * (y1 - y0) / (x1 - x0)), FULL)
    return n


@helper
def dda(spans: np.ndarray, n: int, box: Box, x0: int, y0: int, x1: int, y1: int) -> int:
    """The digital differential analyser: equal steps in x and y, the larger of them one pixel."""
    dx, dy = x1 - x0, y1 - y0
    steep = abs(dy) > abs(dx)
    steps = max(abs(dx), abs(dy), 1)
    start, end, minor, rise = (y0, y1, x0, dx) if steep else (x0, x1, y0, dy)
    first, stop = _visible_steps(box, steep, start, end, float(minor), rise / steps)
    for k in range(first, stop):
        # k increments at once, so that rounding errors do not add up.
        n = plot(spans, n, box, x0 + nearest(k * dx / steps), y0 + nearest(k * dy / steps), FULL)
    return n


@helper
def bresenham(spans: np.ndarray, n: int, box: Box, x0: int, y0: int, x1: int, y1: int) -> int:
    """Whole numbers only: the sign of p says which of two pixels is nearer to the line."""
    steep = abs(y1 - y0) > abs(x1 - x0)
    if steep:
        x0, y0, x1, y1 = y0, x0, y1, x1
    dx, dy = abs(x1 - x0), abs(y1 - y0)
    step_x, step_y = 1 if x1 >= x0 else -1, 1 if y1 >= y0 else -1
    first, stop = _visible_steps(box, steep, x0, x1, float(y0), (y1 - y0) / max(dx, 1))

    # Where the loop stands after `first` steps. With none, this is (x0, y0) and p = 2dy − dx.
    risen = (2 * dy * first + dx) // max(2 * dx, 1)
    x, y = x0 + step_x * first, y0 + step_y * risen
    p = 2 * (dy * (first + 1) - dx * risen) - dx

    for _ in range(first, stop):
        n = plot_along(spans, n, box, steep, x, y, FULL)
        if p >= 0:
            y += step_y
            p -= 2 * dx
        x += step_x
        p += 2 * dy
    return n


@helper
def wu(spans: np.ndarray, n: int, box: Box, x0: float, y0: float, x1: float, y1: float) -> int:
    """Xiaolin Wu's line: in each column, the two pixels astride the line share its ink by nearness.

    The line reaches half a pixel past each end, so a whole-number end gets a whole pixel of ink, as
    it does from the other algorithms, and the segments of a polyline meet without a dip.
    """
    steep = abs(y1 - y0) > abs(x1 - x0)
    if steep:
        x0, y0, x1, y1 = y0, x0, y1, x1
    if x0 > x1:
        x0, y0, x1, y1 = x1, y1, x0, y0
    slope = (y1 - y0) / (x1 - x0) if x1 > x0 else 0.0
    head, tail = int(np.floor(x0)), int(np.ceil(x1))
    head_ink, tail_ink = nearest(256 * (1 - (x0 - head))), nearest(256 * (1 - (tail - x1)))
    first, stop = _visible_steps(box, steep, head, tail, y0 + slope * (head - x0), slope)

    # Fixed point starts no further out than the paper's edge, which keeps its error tiny.
    anchor = max(head, 0)
    gradient = nearest(slope * 2.0**_FRACTION)
    y = nearest((y0 + slope * (min(anchor, tail) - x0)) * 2.0**_FRACTION) + gradient * (head + first - anchor)
    y += 1 << _FRACTION - 9  # half a level of cover, so that the shifts below round

    for start in range(head + first, head + stop, COLUMNS):
        x, ys = lanes.steps(start, 1, COLUMNS), lanes.steps(y, gradient, COLUMNS)
        ink = at_most(at_most(head_ink + (x - head << 8), tail_ink + (tail - x << 8)), 256)
        share = ys >> _FRACTION - 8 & 255
        near, far = (FULL - share) * ink >> 8, share * ink >> 8
        n = plot_pairs(spans, n, box, steep, start, head + stop, ys >> _FRACTION, near, far)
        y += gradient * COLUMNS
    return n
