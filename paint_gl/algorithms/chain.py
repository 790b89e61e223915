"""Aliased curves: the thinnest unbroken chain of pixels along a flattened outline."""

import numpy as np

from paint_gl.algorithms.spans import Box, nearest
from paint_gl.geometry.path import add, add_break, contour_end
from paint_gl.support.jit import helper, int64


@helper
def add_chain(out: np.ndarray, n: int, path: np.ndarray, within: Box) -> int:
    """Add a path with a point for each pixel. Only the part in and just around the box is followed.

    Rounding the vertices and joining them with lines would leave kinks. Instead each segment is
    sampled where it crosses whole columns or rows, as a DDA with fractional ends.
    """
    left, top, right, bottom = within
    start, box = int64(0), (left - 2, top - 2, right + 2, bottom + 2)
    while start < len(path):
        end = contour_end(path, start)
        first = n = add_break(out, n)
        for i in range(start + 1, end):
            j = min(i + 1, end - 1)
            n = _follow(out, first, n, box, path[i, 0], path[i, 1], path[j, 0], path[j, 1])
        looped = first + 4 < n <= len(out) and _steps(out, first, out[n - 1, 0], out[n - 1, 1]) == 0
        if looped and _steps(out, n - 2, out[first + 1, 0], out[first + 1, 1]) <= 1:  # the seam is the corner of an L
            n -= 1
            out[first, 0], out[first, 1] = out[n - 1, 0], out[n - 1, 1]
        start = end
    return n


@helper
def _follow(out: np.ndarray, first: int, n: int, box: Box, x0: float, y0: float, x1: float, y1: float) -> int:
    if box[0] <= x0 < box[2] and box[1] <= y0 < box[3] and (n == first or (x0 == x1 and y0 == y1)):
        n = _link(out, first, n, nearest(x0), nearest(y0))  # the two ends of the contour
    steep = abs(y1 - y0) > abs(x1 - x0)
    if steep:
        x0, y0, x1, y1, box = y0, x0, y1, x1, (box[1], box[0], box[3], box[2])
    low, high = max(int(np.ceil(min(x0, x1))), box[0]), min(int(np.floor(max(x0, x1))), box[2])
    for k in range(high - low + 1 if x0 != x1 else 0):
        x = low + k if x1 > x0 else high - k
        y = nearest(y0 + (x - x0) * (y1 - y0) / (x1 - x0))
        if box[1] <= y <= box[3]:
            n = _link(out, first, n, y if steep else x, x if steep else y)
    return n


@helper
def _steps(out: np.ndarray, i: int, x: float, y: float) -> float:
    """How many moves of a chess king lead from point i to (x, y)."""
    return max(abs(out[i, 0] - x), abs(out[i, 1] - y))


@helper
def _link(out: np.ndarray, first: int, n: int, x: int, y: int) -> int:
    """Add a pixel, bridging a one-pixel gap and dropping the corner of an L."""
    if first < n <= len(out):
        steps = _steps(out, n - 1, float(x), float(y))
        if steps == 0:
            return n
        if steps == 2:
            between_x, between_y = nearest((out[n - 1, 0] + x) / 2), nearest((out[n - 1, 1] + y) / 2)
            n = _append(out, first, n, between_x, between_y)
    return _append(out, first, n, x, y)


@helper
def _append(out: np.ndarray, first: int, n: int, x: int, y: int) -> int:
    if first + 2 <= n < len(out) and abs(out[n - 2, 0] - x) == 1 and abs(out[n - 2, 1] - y) == 1:
        n -= 1
    return add(out, n, float(x), float(y))
