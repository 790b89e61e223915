"""Compiled searches among walls: where they nearly touch, and along which of them a face runs.

The walls lie in one path. For each of its rows, `owners` has the number of the wall.
"""

import math
from typing import NamedTuple

import numpy as np

from paint_gl.fills.lines import Line
from paint_gl.geometry.path import box_round, contour_end, is_edge, joined, segment_distance
from paint_gl.support.jit import helper, int64, kernel

_BLOCK = 16  # rows that share a box, so that a search can pass them all at once
_ON = 1e-5  # pixels; more than rounding can part two copies of one edge
_THINNEST = 1.0  # two hairlines hold as if they were this wide
_SLACK_AT_END, _SLACK_END_TO_END = 0.6, 1.0  # ink reaches a little past an end


class Walls(NamedTuple):
    path: np.ndarray
    owners: np.ndarray
    half_widths: np.ndarray  # of each wall
    rows: np.ndarray  # for each row: the one before it and after it in its contour, or −1
    boxes: np.ndarray

    @staticmethod
    def of(lines: list[Line]) -> "Walls":
        path = joined(line.tidy_path for line in lines)
        owners = np.arange(len(lines)).repeat([len(line.tidy_path) for line in lines])
        half_widths = np.array([line.half_width for line in lines], float)
        walls = Walls(
            path, owners, half_widths, np.empty((len(path), 2), np.int64), np.empty((-(-len(path) // _BLOCK), 4))
        )
        _prepare(walls)
        return walls


def bridges(walls: Walls, gap: float, guess: int = 64) -> np.ndarray:
    """Rows of x0, y0, x1, y1 and two walls: the shortest ways across ink that touches, or across a gap."""
    found = np.empty((guess, 6))
    count = _bridges(found, walls, float(gap))
    return found[:count] if count <= guess else bridges(walls, gap, count)


def runs_along(walls: Walls, rings: np.ndarray, guess: int = 0) -> np.ndarray:
    """Rows of the row that ends an edge of `rings`, the wall that it lies on, and 1 if both run the same way or −1."""
    found = np.empty((guess or 2 * len(rings), 3), np.int64)
    count = _runs_along(found, walls, rings)
    return found[:count] if count <= len(found) else runs_along(walls, rings, count)


@kernel
def _prepare(walls: Walls) -> None:
    path, rows, boxes, start = walls.path, walls.rows, walls.boxes, int64(0)
    while start < len(path):
        first, last = start + 1, contour_end(path, start) - 1
        for row in range(first, last + 1):
            rows[row, 0], rows[row, 1] = row - 1, row + 1
        closed = last > first + 1 and path[first, 0] == path[last, 0] and path[first, 1] == path[last, 1]
        rows[first, 0], rows[last, 1] = last - 1 if closed else -1, first + 1 if closed else -1
        start = last + 1
    for block in range(len(boxes)):
        box = box_round(path[max(block * _BLOCK - 1, 0) : (block + 1) * _BLOCK])
        boxes[block, 0], boxes[block, 1], boxes[block, 2], boxes[block, 3] = box


@helper
def _near_block(boxes: np.ndarray, block: int, x: float, y: float, reach: float) -> bool:
    return (
        boxes[block, 0] - reach <= x <= boxes[block, 2] + reach
        and boxes[block, 1] - reach <= y <= boxes[block, 3] + reach
    )


@helper
def _leads_away(walls: Walls, row: int, x: float, y: float) -> bool:
    """Whether no edge at a vertex comes nearer to (x, y)."""
    path = walls.path
    for side in range(2):
        other = walls.rows[row, side]
        dx, dy = path[other, 0] - path[row, 0], path[other, 1] - path[row, 1]
        if other >= 0 and dx * (x - path[row, 0]) + dy * (y - path[row, 1]) > 1e-9:
            return False
    return True


@helper
def _is_end(walls: Walls, row: int) -> bool:
    return min(walls.rows[row, 0], walls.rows[row, 1]) < 0


@kernel
def _bridges(found: np.ndarray, walls: Walls, gap: float) -> int:
    """From a vertex to a place that is nearer than its neighbours. Unless the vertex is an end, the same holds back."""
    path, count, widest = walls.path, 0, 0.0
    for half_width in walls.half_widths:
        widest = max(widest, half_width)
    for row in range(len(path)):
        x, y = path[row, 0], path[row, 1]
        for block in range(0 if np.isnan(x) else len(walls.boxes)):
            if not _near_block(walls.boxes, block, x, y, 2 * widest + _THINNEST + _SLACK_END_TO_END + gap):
                continue
            for end in range(max(block * _BLOCK, 1), min((block + 1) * _BLOCK, len(path))):
                if is_edge(path, end):
                    count = _bridge(found, count, walls, gap, row, end)
    return count


@helper
def _bridge(found: np.ndarray, count: int, walls: Walls, gap: float, row: int, end: int) -> int:
    path, is_end = walls.path, _is_end(walls, row)
    x, y, x0, y0 = path[row, 0], path[row, 1], path[end - 1, 0], path[end - 1, 1]
    dx, dy = path[end, 0] - x0, path[end, 1] - y0
    t = min(max(((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy), 0.0), 1.0)
    vertex = end - 1 if t == 0 else end if t == 1 else -1
    to_x, to_y = (x0 + t * dx, y0 + t * dy) if vertex < 0 else (path[vertex, 0], path[vertex, 1])
    reach = max(walls.half_widths[walls.owners[row]] + walls.half_widths[walls.owners[end]], _THINNEST) + gap
    if is_end:
        reach += _SLACK_END_TO_END if vertex >= 0 and _is_end(walls, vertex) else _SLACK_AT_END
    length = math.hypot(to_x - x, to_y - y)
    if not 1e-9 < length <= reach + _ON:
        return count
    if (vertex >= 0 and not _leads_away(walls, vertex, x, y)) or not (is_end or _leads_away(walls, row, to_x, to_y)):
        return count
    if count < len(found):
        over = 0.0 if vertex >= 0 else 10 * _ON / length  # so that it surely crosses the edge
        found[count, 0], found[count, 1] = x, y
        found[count, 2], found[count, 3] = to_x + (to_x - x) * over, to_y + (to_y - y) * over
        found[count, 4], found[count, 5] = walls.owners[row], walls.owners[end]
    return count + 1


@kernel
def _runs_along(found: np.ndarray, walls: Walls, rings: np.ndarray) -> int:
    path, count = walls.path, 0
    for row in range(1, len(rings)):
        dx, dy = rings[row, 0] - rings[row - 1, 0], rings[row, 1] - rings[row - 1, 1]
        x, y = rings[row, 0] - dx / 2, rings[row, 1] - dy / 2
        for block in range(len(walls.boxes) if is_edge(rings, row) and math.hypot(dx, dy) > 2000 * _ON else 0):
            if not _near_block(walls.boxes, block, x, y, _ON):
                continue
            for end in range(max(block * _BLOCK, 1), min((block + 1) * _BLOCK, len(path))):
                x0, y0, x1, y1 = path[end - 1, 0], path[end - 1, 1], path[end, 0], path[end, 1]
                if is_edge(path, end) and segment_distance(x, y, x0, y0, x1, y1) < _ON * _ON:
                    if count < len(found):
                        found[count, 0], found[count, 1] = row, walls.owners[end]
                        found[count, 2] = 1 if dx * (x1 - x0) + dy * (y1 - y0) > 0 else -1
                    count += 1
    return count
