"""The centre lines of several walls in one path, indexed for compiled searches."""

import math
from typing import NamedTuple

import numpy as np

from paint_gl.geometry.path import box_round, contour_end
from paint_gl.support.jit import helper, int64, kernel_if_large

NO_ROW = -1
_BLOCK = 8  # rows that share a box, so that a search can pass them all at once
_AJAR = 0.08  # of its length, between the ends of a loop that was drawn by hand


class Walls(NamedTuple):
    """No point is repeated. A row stands for its vertex, and for the edge that ends there."""

    path: np.ndarray
    starts: np.ndarray  # the first row of each wall, and the end of the last
    half_widths: np.ndarray
    is_plain: np.ndarray  # whether a wall need not be searched for places where it meets itself
    boxes: np.ndarray
    is_loop: np.ndarray  # whether a wall has an inside
    owners: np.ndarray  # the wall of each row
    beside: np.ndarray  # the row before and after each in its contour
    along: np.ndarray  # each row's share of its wall's length
    first_blocks: np.ndarray  # of each wall
    block_rows: np.ndarray
    block_boxes: np.ndarray

    @staticmethod
    def of(paths: list[np.ndarray], half_widths: list[float], is_plain: list[bool]) -> "Walls":
        path, count = np.concatenate(paths), len(paths)
        rows, blocks = len(path), len(path) // _BLOCK + count
        walls = Walls(
            path,
            np.array([0, *map(len, paths)]).cumsum(),
            np.array(half_widths, float),
            np.array(is_plain),
            boxes=np.empty((count, 4)),
            is_loop=np.empty(count, bool),
            owners=np.empty(rows, np.int64),
            beside=np.empty((rows, 2), np.int64),
            along=np.empty(rows),
            first_blocks=np.empty(count + 1, np.int64),
            block_rows=np.empty((blocks, 2), np.int64),
            block_boxes=np.empty((blocks, 4)),
        )
        _index(walls)
        return walls

    def near_blocks(self, reach: float, guess: int = 0) -> np.ndarray:
        """Each pair of blocks, once, whose boxes come within reach of each other."""
        pairs = np.empty((guess or 8 * len(self.block_rows) + 64, 2), np.int64)
        count = _near_blocks(pairs, self, float(reach))
        return pairs[:count] if count <= len(pairs) else self.near_blocks(reach, count)


@kernel_if_large("walls.path", 1e-5)
def _index(walls: Walls) -> None:
    block = 0
    for wall in range(len(walls.boxes)):
        start, stop, walls.first_blocks[wall] = walls.starts[wall], walls.starts[wall + 1], block
        _measure(walls, wall, start, stop)
        _set_box(walls.boxes, wall, walls.path[start:stop])
        for first in range(start + 1, stop, _BLOCK):
            walls.block_rows[block, 0], walls.block_rows[block, 1] = first, min(first + _BLOCK, stop)
            _set_box(walls.block_boxes, block, walls.path[first - 1 : min(first + _BLOCK, stop)])
            block += 1
    walls.first_blocks[len(walls.boxes)] = block


@helper
def _measure(walls: Walls, wall: int, start: int, stop: int) -> None:
    path, beside, along = walls.path, walls.beside, walls.along
    contour, length, is_loop = start, 0.0, start < stop
    while contour < stop:
        first, last, before = contour + 1, contour_end(path, contour) - 1, length
        along[contour] = length
        for row in range(first, last + 1):
            if row > first:
                dx, dy = path[row, 0] - path[row - 1, 0], path[row, 1] - path[row - 1, 1]
                length += math.sqrt(dx * dx + dy * dy)
            beside[row, 0], beside[row, 1], along[row] = row - 1, row + 1, length
        opening = math.hypot(path[first, 0] - path[last, 0], path[first, 1] - path[last, 1])
        closed = last > first + 1 and opening == 0
        beside[first, 0], beside[last, 1] = last - 1 if closed else NO_ROW, first + 1 if closed else NO_ROW
        contour, is_loop = last + 1, is_loop and opening <= _AJAR * (length - before)
    for row in range(start, stop):
        walls.owners[row], along[row] = wall, along[row] / max(length, 1e-12)
    walls.is_loop[wall] = is_loop


@helper
def _set_box(boxes: np.ndarray, row: int, path: np.ndarray) -> None:
    boxes[row, 0], boxes[row, 1], boxes[row, 2], boxes[row, 3] = box_round(path)


@helper
def _are_near(boxes: np.ndarray, a: int, b: int, reach: float) -> bool:
    across = max(boxes[a, 0] - boxes[b, 2], boxes[b, 0] - boxes[a, 2])
    return max(across, max(boxes[a, 1] - boxes[b, 3], boxes[b, 1] - boxes[a, 3])) <= reach


@kernel_if_large("walls.path", 1e-5)
def _near_blocks(pairs: np.ndarray, walls: Walls, reach: float) -> int:
    count, boxes, block_boxes, firsts = 0, walls.boxes, walls.block_boxes, walls.first_blocks
    for wall in range(len(boxes)):
        for other in range(wall + walls.is_plain[wall], len(boxes)):
            for a in range(firsts[wall], firsts[wall + 1]) if _are_near(boxes, wall, other, reach) else range(0):
                for b in range(max(firsts[other], a), firsts[other + 1]):
                    if _are_near(block_boxes, a, b, reach):
                        row = min(count, len(pairs) - 1)
                        pairs[row, 0], pairs[row, 1], count = a, b, count + 1
    return count


@helper
def holds(walls: Walls, wall: int, x: float, y: float, even_odd: bool) -> bool:
    """Whether a point is inside a loop. A straight line closes one that is ajar."""
    path = walls.path
    turns, first = 0, int64(0)
    for row in range(walls.starts[wall], walls.starts[wall + 1]):
        if np.isnan(path[row, 0]):
            first = row + 1
        else:
            to = first if row + 1 == len(path) or np.isnan(path[row + 1, 0]) else row + 1
            turns += passes(x, y, path[row, 0], path[row, 1], path[to, 0], path[to, 1])
    return turns % 2 != 0 if even_odd else turns != 0


@helper
def passes(x: float, y: float, x0: float, y0: float, x1: float, y1: float) -> int:
    """An edge's share of the winding number of a point: 1 or −1 if it passes on the point's left."""
    if (y0 <= y) != (y1 <= y) and x0 + (y - y0) / (y1 - y0) * (x1 - x0) <= x:
        return 1 if y1 > y0 else -1
    return 0
