"""Marks: paths tagged with how to scan-convert them, so that one call can draw thousands of shapes.

The tag in a mark's first break holds its colour, its method and its role. Marks are concatenated
into one array; untagged breaks separate the contours within a mark.
"""

import numpy as np

from paint_gl.algorithms import circle, ellipse, line
from paint_gl.algorithms.coverage import area_fill
from paint_gl.algorithms.cuts import cut_links
from paint_gl.algorithms.polygon import scanline_fill
from paint_gl.algorithms.spans import FULL, Box, merge, nearest, plot
from paint_gl.geometry.path import is_edge
from paint_gl.support.jit import helper, int64, kernel

# Methods. Circles and ellipses are given by two opposite corners of their box.
WU, BRESENHAM, DDA, NAIVE, PIXELS = 1, 2, 3, 4, 5
WU_CIRCLE, MIDPOINT_CIRCLE, BRESENHAM_CIRCLE, MIDPOINT_ELLIPSE = 6, 7, 8, 9
AREA, AREA_EVEN_ODD, SCANLINE, SCANLINE_EVEN_ODD = 10, 11, 12, 13
CUT_LINKS = 14

# Roles: what a mark is to the fills above it.
INK = 0  # an outline: it shows over them and bounds them
LABEL = 1  # shows over them without bounding them
GROUND = 2  # an interior: they may recolour it
CUT = 3  # an invisible centre line that they cannot cross

BATCH = 1 << 14  # spans between two blends; few enough to stay in the cache
_UNMERGED = 4096  # pixels of one shape that may pile up before their repeats are merged
_OVERLAP = 4  # columns at each end of a Wu arc that may share a pixel with another arc


def tagged(path: np.ndarray, method: int, color: int, role: int = INK, apart: bool = False) -> np.ndarray:
    """A copy of the path as one mark or, if `apart`, as a mark for each contour."""
    marks = path.copy()
    marks[np.isnan(path[:, 0]) if apart else slice(1), 1] = color | method << 32 | role << 40
    return marks


@helper
def _next_mark(marks: np.ndarray, start: int, clip: Box) -> tuple[int, Box]:
    """Where the mark at `start` ends, and the part of `clip` that it can touch."""
    left, top, right, bottom = 2.0**40, 2.0**40, -(2.0**40), -(2.0**40)
    end = start + 1
    while end < len(marks):
        x, y = marks[end, 0], marks[end, 1]
        if not np.isnan(x):
            left, top, right, bottom = min(left, x), min(top, y), max(right, x), max(bottom, y)
        elif y != 0:
            break
        end += 1
    return end, (
        max(int(left) - 3, clip[0]),
        max(int(top) - 3, clip[1]),
        min(int(right) + 4, clip[2]),
        min(int(bottom) + 4, clip[3]),
    )


@kernel
def scan_marks(
    marks: np.ndarray,
    start: int,
    clip: Box,
    spans: np.ndarray,
    runs: np.ndarray,
    cells: np.ndarray,
    touched: np.ndarray,
    slots: np.ndarray,
    edges: np.ndarray,
    crossings: np.ndarray,
) -> tuple[int, int]:
    """Turn marks into spans, from row `start` until a batch is full.

    Each mark adds a run (end, colour, role). Returns the next row and the number of runs.
    """
    n = count = int64(0)
    while start < len(marks) and n < BATCH and count < len(runs):
        end, box = _next_mark(marks, start, clip)
        if box[0] < box[2] and box[1] < box[3]:
            code, path = int(marks[start, 1]), marks[start:end]
            method = code >> 32 & 255
            if method in (AREA, AREA_EVEN_ODD):
                n = area_fill(spans, n, box, path, method == AREA_EVEN_ODD, cells, touched)
            elif method in (SCANLINE, SCANLINE_EVEN_ODD):
                n = scanline_fill(spans, n, box, path, method == SCANLINE_EVEN_ODD, cells, edges, crossings)
            elif method == CUT_LINKS:
                n = _cuts(spans, n, box, path, slots)
            elif method == WU_CIRCLE:
                n = _wu_circle(spans, n, box, path, slots)
            elif method > WU_CIRCLE:
                n = _conic(spans, n, box, path, method, slots)
            else:
                n = _polyline(spans, n, box, path, method, slots)
            runs[count, 0], runs[count, 1], runs[count, 2] = n, code & 0xFFFFFFFF, code >> 40
            count += 1
        start = end
    return start, count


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


@helper
def _cuts(spans: np.ndarray, n: int, box: Box, path: np.ndarray, slots: np.ndarray) -> int:
    """A link that is cut twice is just cut, so repeats are merged only to save room."""
    for link in range(4):
        first = merged = n
        for i in range(1, len(path)):
            if is_edge(path, i):
                n = cut_links(spans, n, box, link, path[i - 1, 0], path[i - 1, 1], path[i, 0], path[i, 1])
            if n > merged + _UNMERGED:
                merged = n = merge(spans, first, merged, n, box, slots)
    return n
