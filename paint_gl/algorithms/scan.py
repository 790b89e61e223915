"""Turns marks into spans or pixels. A mark is a path on the Paper, with a colour and a method of scan conversion.

Marks are the rows of one table, and their paths lie in one array, so that one call draws thousands of shapes.
"""

from typing import NamedTuple

import numpy as np

from paint_gl.algorithms import circle, ellipse, line
from paint_gl.algorithms.blend import CHUNK, blend_pixels, blend_rows, blend_within
from paint_gl.algorithms.coverage import Cells, add_edges, cells_to_spans, paint_cells
from paint_gl.algorithms.polygon import scanline_fill
from paint_gl.algorithms.spans import FULL, Box, merge, nearest, plot
from paint_gl.geometry.path import is_edge
from paint_gl.support.jit import helper, index, inline, int64, kernel_if_large, prefetch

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
_STRIP = 3 << 16  # pixels; with the working memory, they fit a megabyte of cache
_FEWEST_ROWS = 32  # in a strip
_FETCHED = 128  # points of a path, four to a line of the cache
_UNMERGED = 4096  # pixels of one shape that may pile up before their repeats are merged
_OVERLAP = 4  # columns at each end of a Wu arc that may share a pixel with another arc


class Seams(NamedTuple):
    """Each mark has a row of `stretches`: the start and stop of the `spans` that are painted just before it."""

    spans: np.ndarray
    stretches: np.ndarray


NO_SEAMS = Seams(np.empty(0, np.int64), np.empty((0, 2), np.int64))


class Scratch(NamedTuple):
    """Working memory. Each row of `runs` is (end, colour): the spans up to `end` take that colour."""

    spans: np.ndarray
    runs: np.ndarray
    cells: Cells
    covers: np.ndarray
    edges: np.ndarray
    crossings: np.ndarray
    gathered: np.ndarray


@kernel_if_large("marks", 5e-4)
def scan_marks(marks: np.ndarray, paths: np.ndarray, start: int, clip: Box, scratch: Scratch) -> tuple[int, int]:
    """Scan-convert the marks from `start` until a batch is full. Returns the next mark and the number of runs."""
    n = count = int64(0)
    start = _next_within(marks, paths, start, clip)
    while start < len(marks) and n < BATCH and count < len(scratch.runs):
        mark = marks[start]
        box, path, method = _box_within(mark, clip), paths[mark["start"] : mark["stop"]], int64(mark["method"])
        if method in (AREA, AREA_EVEN_ODD):
            chunks = add_edges(scratch.cells, box, path)
            n = cells_to_spans(scratch.spans, n, box, scratch.cells, chunks, method == AREA_EVEN_ODD)
        else:
            n = _scan(n, box, path, method, scratch)
        scratch.runs[count, 0], scratch.runs[count, 1] = n, mark["color"]
        start, count = _next_within(marks, paths, start + 1, clip), count + 1
    return start, count


@kernel_if_large("marks", 6e-4)
def paint_marks(
    pixels: np.ndarray, marks: np.ndarray, paths: np.ndarray, seams: Seams, clip: Box, scratch: Scratch
) -> None:
    """Draw each mark in its plain colour, in strips that are small enough to stay in the processor's cache."""
    left, top, right, bottom = clip
    rows = max(_STRIP // (right - left), _FEWEST_ROWS)
    for y in range(top, bottom, rows):
        strip = left, y, right, min(y + rows, bottom)
        following = _next_within(marks, paths, int64(0), strip)
        while following < len(marks):
            row, following = following, _next_within(marks, paths, following + 1, strip)
            mark = marks[row]
            box, path = _box_within(mark, strip), paths[mark["start"] : mark["stop"]]
            method, color = int64(mark["method"]), int64(mark["color"])
            if len(seams.stretches):
                blend_within(pixels, seams.spans[seams.stretches[row, 0] : seams.stretches[row, 1]], strip, color)
            if method in (AREA, AREA_EVEN_ODD):
                box = box[0], box[1], min(box[2] + CHUNK, right), box[3]  # so that its last chunks are whole
                chunks = add_edges(scratch.cells, box, path)
                paint_cells(pixels, box, scratch.cells, chunks, method == AREA_EVEN_ODD, color)
            else:
                count = _scan(int64(0), box, path, method, scratch)
                if method in (SCANLINE, SCANLINE_EVEN_ODD):
                    blend_rows(pixels, scratch.spans, count, color)
                else:
                    blend_pixels(pixels, scratch.spans, count, color, scratch.gathered)


@helper
def _next_within(marks: np.ndarray, paths: np.ndarray, start: int, clip: Box) -> int:
    """The first mark from `start` on that shows. Its path starts on its way into the cache."""
    for row in range(start, len(marks)):
        mark = marks[index(row)]
        left, top, right, bottom = _box_within(mark, clip)
        if min(right - left, bottom - top) > 0:
            for point in range(mark["start"], min(mark["stop"], mark["start"] + _FETCHED), 4):
                prefetch(paths, point, int64(0))
            return row
    return len(marks)


@inline
def _box_within(mark: np.void, clip: Box) -> Box:
    left, top, right, bottom = int64(mark["left"]), int64(mark["top"]), int64(mark["right"]), int64(mark["bottom"])
    return max(left, clip[0]), max(top, clip[1]), min(right, clip[2]), min(bottom, clip[3])


@helper
def _scan(n: int, box: Box, path: np.ndarray, method: int, scratch: Scratch) -> int:
    spans, _, cells, covers, edges, crossings, _ = scratch
    if method in (SCANLINE, SCANLINE_EVEN_ODD):
        return scanline_fill(spans, n, box, path, method == SCANLINE_EVEN_ODD, cells.areas, edges, crossings)
    if method == WU_CIRCLE:
        return _wu_circle(spans, n, box, path, covers)
    if method in (MIDPOINT_CIRCLE, BRESENHAM_CIRCLE, MIDPOINT_ELLIPSE):
        return _conic(spans, n, box, path, method, covers)
    return _polyline(spans, n, box, path, method, covers)


@helper
def _polyline(spans: np.ndarray, n: int, box: Box, path: np.ndarray, method: int, covers: np.ndarray) -> int:
    first = merged = n
    for i in range(1, len(path)):
        ends = path[index(i - 1), 1], path[index(i), 1]
        if max(ends) < box[1] - 2 or min(ends) > box[3] + 1:  # most segments miss a strip
            continue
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
        if n - merged > max(merged - first, _UNMERGED):
            merged = n = merge(spans, first, n, box, covers)
    return merge(spans, first, n, box, covers) if len(path) > 3 or method == PIXELS else n


@helper
def _wu_circle(spans: np.ndarray, n: int, box: Box, corners: np.ndarray, covers: np.ndarray) -> int:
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
            n = merge(spans, first, n, box, covers)
    return n


@helper
def _conic(spans: np.ndarray, n: int, box: Box, corners: np.ndarray, method: int, covers: np.ndarray) -> int:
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
    return merge(spans, first, n, box, covers)
