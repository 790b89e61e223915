"""Finds the edges along which opaque areas meet, and mends the seam that smooth edges would leave there.

Two areas that each cover half of a pixel cover all of it. But laying one over the other treats their covers as
unrelated, and so a quarter of what lies beneath still shows. The cure is to widen the lower area's cover from a to
a / (1 − b), where b is what the areas above it will cover: they then leave exactly a of it.
"""

import math

import numpy as np

from paint_gl.algorithms.spans import FULL, Box, span, unpacked
from paint_gl.geometry.path import contour_end
from paint_gl.support.jit import helper, index, inline, int64, kernel_if_large

# An edge is a stretch of the line y = slope·x + intercept, or of the same with x and y swapped if it is steep.
EDGE = np.dtype(
    [
        ("line", np.int64),  # the same for edges on one line; the lowest bit is the side that the area lies on
        *((number, float) for number in ("low", "high", "slope", "intercept")),
        ("mark", np.int32),
        ("is_steep", np.int32),
    ]
)

_STEEP = 1.0301  # not 1, where rounding would send the edges of one diagonal different ways
_SLOPES, _INTERCEPTS = 4096, 16  # steps to a unit, within which lines count as one
_MOST_CONTOURS = 64  # finding the inside of each takes a walk round them all
_HAIR = 1e-3  # pixels
_GOLDEN = 0x61C88647  # spreads lines evenly over a hash table


@kernel_if_large("edges", 1e-5)
def list_edges(edges: np.ndarray, marks: np.ndarray, paths: np.ndarray, even_odd: np.ndarray, box: Box) -> int:
    """Those of the marks' edges that come near the box. Returns how many."""
    n = 0
    for mark in range(len(marks)):
        path, start, contours = paths[marks[mark]["start"] : marks[mark]["stop"]], 0, 0
        if not _comes_near(path, box):
            continue
        for i in range(len(path)):
            contours += np.isnan(path[i, 0])
        while start < len(path) and contours <= _MOST_CONTOURS:
            end = contour_end(path, start)
            hand = _turning(path) if contours == 1 else _inner_hand(path, start, end, even_odd[mark])
            for i in range(start + 2, end if hand else 0):
                x0, y0, x1, y1 = path[i - 1, 0], path[i - 1, 1], path[i, 0], path[i, 1]
                if not _outcode(path, i - 1, box) & _outcode(path, i, box) and (x0 != x1 or y0 != y1):
                    _describe(edges[n], x0, y0, x1, y1, hand)
                    edges[n]["mark"] = mark
                    n += 1
            start = end
    return n


@inline
def _comes_near(path: np.ndarray, box: Box) -> bool:
    before = _outcode(path, int64(0), box) if len(path) else 0
    for row in range(1, len(path)):
        code = _outcode(path, row, box)
        if not before & code:
            return True
        before = code
    return False


@inline
def _outcode(path: np.ndarray, row: int, box: Box) -> int:
    """As Cohen and Sutherland have it: an edge misses the box if its ends share a bit. A break has them all."""
    x, y = path[index(row), 0], path[index(row), 1]
    code = int64(x < box[0] - 1) | int64(x > box[2]) << 1 | int64(y < box[1] - 1) << 2 | int64(y > box[3]) << 3
    return 15 if np.isnan(x) else code


@inline
def _describe(edge: np.ndarray, x0: float, y0: float, x1: float, y1: float, hand: int) -> None:
    is_steep = abs(y1 - y0) > _STEEP * abs(x1 - x0)
    if is_steep:
        x0, y0, x1, y1, hand = y0, x0, y1, x1, -hand
    if x0 > x1:
        x0, y0, x1, y1, hand = x1, y1, x0, y0, -hand
    slope = (y1 - y0) / (x1 - x0)
    intercept = y0 - slope * x0
    line = math.floor(intercept * _INTERCEPTS + 0.382) * 4 * _SLOPES + math.floor(slope * _SLOPES + 0.382)
    edge["line"] = (line * 2 + is_steep) * 2 + (hand > 0)
    edge["low"], edge["high"], edge["slope"], edge["intercept"], edge["is_steep"] = x0, x1, slope, intercept, is_steep


@inline
def _turning(path: np.ndarray) -> int:
    """`_inner_hand` for a lone contour, from the sign of its area."""
    area = 0.0
    for i in range(2, len(path)):
        area += (path[i - 1, 0] + path[i, 0]) * (path[i, 1] - path[i - 1, 1])
    return int(area > 0) - int(area < 0)


@helper
def _inner_hand(path: np.ndarray, start: int, end: int, even_odd: bool) -> int:
    """1 if the area lies to the right of a contour, −1 if to its left, and 0 if to both or neither."""
    longest, x, y, dx, dy = 0.0, 0.0, 0.0, 0.0, 0.0
    for i in range(start + 2, end):
        across, down = path[i, 0] - path[i - 1, 0], path[i, 1] - path[i - 1, 1]
        if abs(across) + abs(down) > longest:
            longest, x, y, dx, dy = abs(across) + abs(down), path[i - 1, 0], path[i - 1, 1], across, down
    if longest == 0:
        return 0
    x, y, dx, dy = x + 0.382 * dx, y + 0.382 * dy, dx * _HAIR / longest, dy * _HAIR / longest
    return _is_inside(path, x - dy, y + dx, even_odd) - _is_inside(path, x + dy, y - dx, even_odd)


@helper
def _is_inside(path: np.ndarray, x: float, y: float, even_odd: bool) -> int:
    turns = 0
    for i in range(1, len(path)):
        x0, y0, x1, y1 = path[i - 1, 0], path[i - 1, 1], path[i, 0], path[i, 1]
        if (y0 <= y < y1 or y1 <= y < y0) and x0 + (y - y0) / (y1 - y0) * (x1 - x0) <= x:
            turns += 1 if y1 > y0 else -1
    return 1 if (turns & 1 if even_odd else turns) else 0


@kernel_if_large("edges", 1e-5)
def keep_faced(edges: np.ndarray, sides: np.ndarray) -> int:
    """Drop most of the edges whose line has areas on one side only. `sides` is a zeroed hash table."""
    for i in range(len(edges)):
        sides[_slot(edges[i]["line"], len(sides))] |= 1 + (edges[i]["line"] & 1)
    n = 0
    for i in range(len(edges)):
        if sides[_slot(edges[i]["line"], len(sides))] == 3:
            edges[n] = edges[i]
            n += 1
    return n


@inline
def _slot(line: int, slots: int) -> int:
    return index(((line >> 1 ^ line >> 27) & 0x7FFF_FFFF) * _GOLDEN >> 20 & slots - 1)


@kernel_if_large("edges", 1e-5)
def find_shared(shared: np.ndarray, edges: np.ndarray, merged: np.ndarray) -> int:
    """The stretches of edges that have an area on their other side. Returns how many, even if they did not fit.

    The edges are sorted by line and then by their low end. `merged` is room for a stretch an edge.
    """
    n = start = 0
    while start < len(edges):
        middle = _end_of_line(edges, start)
        is_faced = middle < len(edges) and edges[middle]["line"] == edges[start]["line"] ^ 1
        stop = _end_of_line(edges, middle) if is_faced else middle
        if is_faced:
            n = _add_overlaps(shared, n, edges[start:middle], edges[middle:stop], merged)
            n = _add_overlaps(shared, n, edges[middle:stop], edges[start:middle], merged)
        start = stop
    return n


@helper
def _end_of_line(edges: np.ndarray, start: int) -> int:
    end = start + 1
    while end < len(edges) and edges[end]["line"] == edges[start]["line"]:
        end += 1
    return end


@helper
def _add_overlaps(shared: np.ndarray, n: int, edges: np.ndarray, others: np.ndarray, merged: np.ndarray) -> int:
    count = first = 0
    for i in range(len(others)):
        if count and others[i]["low"] <= merged[count - 1, 1]:
            merged[count - 1, 1] = max(merged[count - 1, 1], others[i]["high"])
        else:
            merged[count, 0], merged[count, 1] = others[i]["low"], others[i]["high"]
            count += 1
    for i in range(len(edges)):
        while first < count and merged[first, 1] <= edges[i]["low"]:
            first += 1
        for k in range(first, count):
            if merged[k, 0] >= edges[i]["high"]:
                break
            if n < len(shared):
                shared[n] = edges[i]
                shared[n]["low"] = max(edges[i]["low"], merged[k, 0])
                shared[n]["high"] = min(edges[i]["high"], merged[k, 1])
            n += 1
    return n


@kernel_if_large("runs", 1e-3)
def mend(
    out: np.ndarray,
    ends: np.ndarray,
    spans: np.ndarray,
    runs: np.ndarray,
    shared: np.ndarray,
    box: Box,
    cells: np.ndarray,
) -> None:
    """Work out the spans that go under each mark. The runs name their marks, and come from the top down.

    Row `mark` of `ends` has its stretch of `shared`, and gets its stretch of `out`; the last row counts the spans.
    For each pixel, `cells` holds the last mark to have a shared edge there, and the cover of those so far.
    """
    start, n = 0, ends[-1, 0]
    for run in range(len(runs)):
        mark = runs[run, 1]
        for i in range(ends[mark, 0], ends[mark, 1]):
            _claim(cells, box, shared[i], mark + 1)
        ends[mark, 2] = n
        for i in range(start, runs[run, 0]):
            left, y, length, cover = unpacked(spans, i)
            for x in range(left, left + length if cover < FULL else left):
                cell = cells[index(y - box[1]), index(x - box[0])]
                if cell[0] == mark + 1:
                    above, cell[1] = int64(cell[1]), cell[1] + cover
                    if 0 < above < FULL + 8 and n < len(out):
                        n = span(out, n, x, y, 1, _underlay(cover, above))
        ends[mark, 3], start = n, runs[run, 0]
    ends[-1, 0] = n


@inline
def _underlay(cover: int, above: int) -> int:
    """The cover which, with `cover` laid over it, comes to cover / (1 − above). Covers are rounded, hence the slack."""
    if cover + above >= FULL - 1:
        return FULL
    return (FULL * cover * above + (FULL - above) * (FULL - cover) // 2) // ((FULL - above) * (FULL - cover))


@helper
def _claim(cells: np.ndarray, box: Box, edge: np.ndarray, owner: int) -> None:
    """Note the pixels that an edge passes through."""
    left, top, right, bottom = (box[1], box[0], box[3], box[2]) if edge["is_steep"] else box
    low, high = edge["low"], edge["high"]
    for x in range(max(math.floor(low + 0.5), left), min(math.ceil(high + 0.5), right)):
        y0 = edge["slope"] * max(x - 0.5, low) + edge["intercept"]
        y1 = edge["slope"] * min(x + 0.5, high) + edge["intercept"]
        for y in range(max(math.floor(min(y0, y1) + 0.5), top), min(math.ceil(max(y0, y1) + 0.5), bottom)):
            if edge["is_steep"]:
                cells[index(x - left), index(y - top), 0] = owner
            else:
                cells[index(y - top), index(x - left), 0] = owner
