"""Circles, one pixel wide. One octant is worked out and mirrored into the other seven."""

import math

import numpy as np

from paint_gl.algorithms.spans import COLUMNS, FULL, Box, plot, plot_pairs
from paint_gl.support import lanes
from paint_gl.support.jit import helper, inline
from paint_gl.support.lanes import at_least, at_most


@helper
def _mirror(spans: np.ndarray, n: int, box: Box, steep: bool, cx: int, cy: int, x: int, y: int) -> int:
    """Four of the eight images of (x, y): those at the top and bottom, or else those at the sides."""
    if steep:
        x, y = y, x
    for quadrant in range(4):
        n = plot(spans, n, box, cx + (x if quadrant & 1 else -x), cy + (y if quadrant & 2 else -y), FULL)
    return n


@helper
def _first_visible(box: Box, steep: bool, cx: int, cy: int, r: int) -> tuple[int, int, int]:
    """(x, y) on the octant just before the box, and the last x that can show."""
    low, high = (box[1] - cy, box[3] - 1 - cy) if steep else (box[0] - cx, box[2] - 1 - cx)
    x = min(max(low, -high, 0), max(int(r / np.sqrt(2.0)) - 1, 0))
    # The loop keeps the greatest y whose lower midpoint is inside: x² + y² − y < r².
    y = int(np.sqrt(float(r * r - x * x))) + 1
    while y > 0 and x * x + y * y - y >= r * r:
        y -= 1
    return x, y, max(high, -low)


@helper
def midpoint(spans: np.ndarray, n: int, box: Box, steep: bool, cx: int, cy: int, r: int) -> int:
    """p says whether the midpoint between the next two candidates lies inside the circle."""
    x, y, last = _first_visible(box, steep, cx, cy, r)
    p = (x + 1) * (x + 1) + y * y - y - r * r  # 1 − r at the top
    while x <= y and x <= last:
        n = _mirror(spans, n, box, steep, cx, cy, x, y)
        x += 1
        if p < 0:
            p += 2 * x + 1
        else:
            y -= 1
            p += 2 * (x - y) + 1
    return n


@helper
def bresenham(spans: np.ndarray, n: int, box: Box, steep: bool, cx: int, cy: int, r: int) -> int:
    """d adds up the errors of the next two candidates, so its sign names the nearer one."""
    x, y, last = _first_visible(box, steep, cx, cy, r)
    d = 2 * ((x + 1) * (x + 1) - r * r) + y * y + (y - 1) * (y - 1)  # 3 − 2r at the top
    while x <= y and x <= last:
        n = _mirror(spans, n, box, steep, cx, cy, x, y)
        if d < 0:
            d += 4 * x + 6
        else:
            d += 4 * (x - y) + 10
            y -= 1
        x += 1
    return n


@inline
def wu_reach(r: float) -> float:
    """An octant runs half a pixel past the diagonal, so that it meets the next without a dip."""
    return r / math.sqrt(2.0) + 0.5


@helper
def wu(spans: np.ndarray, n: int, box: Box, steep: bool, cx: float, cy: float, r: float, start: int, stop: int) -> int:
    """In each column up to `stop`, the two pixels astride the circle share its ink. Lengths may be fractions."""
    if steep:
        cx, cy = cy, cx
    left, top, right, bottom = (box[1], box[0], box[3], box[2]) if steep else box
    stop = min(stop, right)
    for column in range(max(start, left), stop, COLUMNS):
        x = lanes.steps(float(column), 1, COLUMNS) - cx
        height = lanes.sqrt(at_least((r - x) * (r + x), 0))
        for y in (cy - height, cy + height):
            level = lanes.floor(256 * at_most(at_least(y, top - 2), bottom) + 0.5)
            row, share = lanes.wide(lanes.narrow(level)) >> 8, lanes.wide(lanes.narrow(level)) & 255
            n = plot_pairs(spans, n, box, steep, column, stop, row, FULL - share, share)
    return n
