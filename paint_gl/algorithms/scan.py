"""Turns marks into spans. A mark is a path on the Paper, with a colour and the method that scan-converts it.

Marks are the rows of one table, and their paths lie in one array, so that one call draws thousands of shapes.
"""

from typing import NamedTuple

import numpy as np

from paint_gl.algorithms import circle, ellipse, line
from paint_gl.algorithms.coverage import area_fill
from paint_gl.algorithms.polygon import scanline_fill
from paint_gl.algorithms.spans import FULL, Box, merge, nearest, plot
from paint_gl.geometry.path import is_edge
from paint_gl.support.jit import helper, inline, int64, kernel_if_large

# Methods. Circles and ellipses are given by two opposite corners of their box.
WU, BRESENHAM, DDA, NAIVE, PIXELS = 1, 2, 3, 4, 5
WU_CIRCLE, MIDPOINT_CIRCLE, BRESENHAM_CIRCLE, MIDPOINT_ELLIPSE = 6, 7, 8, 9
AREA, AREA_EVEN_ODD, SCANLINE, SCANLINE_EVEN_ODD = 10, 11, 12, 13

SOLID = -1  # the shader of a mark that has a plain colour
MARK = np.dtype(
    [
        *((row, np.int64) for row in ("start", "stop")),  # of its path
        *((side, np.int32) for side in ("left", "top", "right", "bottom")),  # the pixels that it can touch
        ("color", np.uint32),
        ("shader", np.int32),
        ("method", np.uint8),
    ],
    align=True,
)

BATCH = 1 << 14  # spans between two blends; few enough to stay in the cache
_UNMERGED = 4096  # pixels of one shape that may pile up before their repeats are merged
_OVERLAP = 4  # columns at each end of a Wu arc that may share a pixel with another arc


class Scratch(NamedTuple):
    """Working memory. Each row of `runs` is (end, colour): the spans up to `end` take that colour."""

    spans: np.ndarray
    runs: np.ndarray
    cells: np.ndarray
    touched: np.ndarray
    slots: np.ndarray
    edges: np.ndarray
    crossings: np.ndarray


@kernel_if_large("marks", 5e-4)
def scan_marks(marks: np.ndarray, paths: np.ndarray, start: int, clip: Box, scratch: Scratch) -> tuple[int, int]:
    """Scan-convert the marks from `start` until a batch is full. Returns the next mark and the number of runs."""
    left, top, right, bottom = clip
    n = count = int64(0)
    while start < len(marks) and n < BATCH and count < len(scratch.runs):
        mark = marks[start]
        box = (
            max(int64(mark["left"]), left),
            max(int64(mark["top"]), top),
            min(int64(mark["right"]), right),
            min(int64(mark["bottom"]), bottom),
        )
        if min(mark["right"], right) > max(mark["left"], left) and min(mark["bottom"], bottom) > max(mark["top"], top):
            n = _scan(n, box, paths[mark["start"] : mark["stop"]], int64(mark["method"]), scratch)
            scratch.runs[count, 0], scratch.runs[count, 1] = n, mark["color"]
            count += 1
        start += 1
    return start, count


@inline
def _scan(n: int, box: Box, path: np.ndarray, method: int, scratch: Scratch) -> int:
    spans, _, cells, touched, slots, edges, crossings = scratch
    if method in (AREA, AREA_EVEN_ODD):
        return area_fill(spans, n, box, path, method == AREA_EVEN_ODD, cells, touched)
    if method in (SCANLINE, SCANLINE_EVEN_ODD):
        return scanline_fill(spans, n, box, path, method == SCANLINE_EVEN_ODD, cells, edges, crossings)
    if method == WU_CIRCLE:
        return _wu_circle(spans, n, box, path, slots)
    if method in (MIDPOINT_CIRCLE, BRESENHAM_CIRCLE, MIDPOINT_ELLIPSE):
        return _conic(spans, n, box, path, method, slots)
    return _polyline(spans, n, box, path, method, slots)


@helper
def _polyline(spans: np.ndarray, n: int, box: Box, path: np.ndarray, method: int, slots: np.ndarray) -> int:
    first = merged = n
    for i in range(1, len(path)):
        alone = np.isnan(path[i - 1, 0]) and (i + 1 == len(path) or np.isnan(path[i + 1, 0]))
        if np.isnan(path[i, 0]) or not (is_edge(path, i) or alone or method == PIXELS):
            continue
        j = i - 1 if is_edge(path, i) else i
        if method == WU:
            n = line.wu(spans, n, box, path[j, 0], path[j, 1], path[i, 0], path[i, 1])
        else:
            x0, y0, x1, y1 = nearest(path[j, 0]), nearest(path[j, 1]), nearest(path[i, 0]), nearest(path[i, 1])
            if method == BRESENHAM:
                n = line.bresenham(spans, n, box, x0, y0, x1, y1)
            elif method == DDA:
                n = line.dda(spans, n, box, x0, y0, x1, y1)
            elif method == NAIVE:
                n = line.naive(spans, n, box, x0, y0, x1, y1)
            else:
                n = plot(spans, n, box, x1, y1, FULL)
        if n > merged + _UNMERGED:
            merged = n = merge(spans, first, merged, n, box, slots)
    return merge(spans, first, merged, n, box, slots) if len(path) > 3 or method == PIXELS else n


@helper
def _wu_circle(spans: np.ndarray, n: int, box: Box, corners: np.ndarray, slots: np.ndarray) -> int:
    """The four arcs overlap only at their ends, so those go first and the rest needs no merging."""
    x0, y0, x1, y1 = corners[1, 0], corners[1, 1], corners[2, 0], corners[2, 1]
    cx, cy, r, first = (x0 + x1) / 2, (y0 + y1) / 2, (x1 - x0) / 2, n
    reach = circle.wu_reach(r)
    for part in range(6):  # even parts lie at the top and bottom, odd ones at the sides
        steep = part & 1 == 1
        middle = cy if steep else cx
        start, stop = int(np.ceil(middle - reach)), int(np.floor(middle + reach)) + 1
        head = min(start + _OVERLAP, stop)
        tail = max(stop - _OVERLAP, head)
        start, stop = (start, head) if part < 2 else (tail, stop) if part < 4 else (head, tail)
        n = circle.wu(spans, n, box, steep, cx, cy, r, start, stop)
        if part == 3:
            n = merge(spans, first, first, n, box, slots)
    return n


@helper
def _conic(spans: np.ndarray, n: int, box: Box, corners: np.ndarray, method: int, slots: np.ndarray) -> int:
    first = n
    x0, y0, x1, y1 = corners[1, 0], corners[1, 1], corners[2, 0], corners[2, 1]
    if method == MIDPOINT_ELLIPSE:
        n = ellipse.midpoint(spans, n, box, nearest(x0), nearest(y0), nearest(x1), nearest(y1))
    else:
        cx, cy, r = nearest((x0 + x1) / 2), nearest((y0 + y1) / 2), nearest((x1 - x0) / 2)
        for half in range(2):  # the arcs at the top and bottom, then the steep ones at the sides
            if method == MIDPOINT_CIRCLE:
                n = circle.midpoint(spans, n, box, half == 1, cx, cy, r)
            else:
                n = circle.bresenham(spans, n, box, half == 1, cx, cy, r)
    return merge(spans, first, first, n, box, slots)
