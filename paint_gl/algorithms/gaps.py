"""Gap closing: the flood keeps to where a ball as wide as the gap fits, so it cannot pass one."""

import heapq
import math

import numpy as np

from paint_gl.algorithms.cells import BARRIER, FILLED, FOREIGN, SEEN, TIGHT, WALL
from paint_gl.algorithms.claim import is_diagonal, is_linked, neighbor
from paint_gl.algorithms.flood import run_end
from paint_gl.support.jit import int64, kernel

_LONGEST_SEARCH = 2_000
_UNREACHED = 0xFFFF


def ball_radius(gap: int) -> float:
    """The middle of `gap` bare pixels lies this far from the ink on either side."""
    return (gap + 1) / 2


def mark_tight(cells: np.ndarray, gap: int) -> None:
    radius = ball_radius(gap)
    _stamp_discs(cells, np.sqrt(radius**2 - np.arange(int(radius) + 1) ** 2).astype(np.int64))


@kernel
def _stamp_discs(cells: np.ndarray, half_widths: np.ndarray) -> None:
    """Mark every cell within a disc of a barrier, a whole run of barriers at a time."""
    height, width = cells.shape
    for y in range(height):
        start = run_end(cells[y], int64(0), width, BARRIER, int64(0))
        while start < width:
            end = start
            while end < width and cells[y, end] & BARRIER:
                end += 1
            for row in range(max(y - len(half_widths) + 1, 0), min(y + len(half_widths), height)):
                half = half_widths[abs(row - y)]
                stamp = cells[row, max(start - half, 0) : end + half]
                for x in range(len(stamp)):
                    stamp[x] |= TIGHT
            start = run_end(cells[y], end, width, BARRIER, int64(0))


def roll_ball(cells: np.ndarray, gap: int) -> None:
    """Widen the flooded cells, and the open ground of other regions, to all that the ball covers from them.

    In a gap the balls of both sides overlap. The nearer centre wins, which closes it with a straight line.
    """
    radius = ball_radius(gap)
    offsets = np.arange(-int(radius), int(radius) + 1) ** 2
    squares = offsets[:, None] + offsets
    nearest = np.full(cells.shape, _UNREACHED, np.uint16)
    _stamp_balls(cells, np.where(squares <= radius**2, 2 * squares, _UNREACHED).astype(np.uint16), nearest)
    reached = nearest != _UNREACHED
    cells[reached] &= ~np.uint16(TIGHT)
    cells[reached & (nearest & 1 == 0)] |= FILLED


@kernel
def _stamp_balls(cells: np.ndarray, ball: np.ndarray, nearest: np.ndarray) -> None:
    """`nearest` takes twice the squared distance to the nearest centre, plus one if that is not flooded."""
    radius = len(ball) // 2
    for y in range(radius, cells.shape[0] - radius):
        for x in range(radius, cells.shape[1] - radius):
            if cells[y, x] & TIGHT:
                continue
            rival = np.uint16(not cells[y, x] & FILLED)
            nearest[y, x] = rival
            if (cells[y, x - 1] | cells[y, x + 1] | cells[y - 1, x] | cells[y + 1, x]) & TIGHT:
                for row in range(len(ball)):
                    stamp = nearest[y - radius + row, x - radius :]
                    for i in range(len(ball)):
                        stamp[i] = min(stamp[i], np.uint16(ball[row, i] | rival))


def way_in(cells: np.ndarray, x: int, y: int, gap: int) -> tuple[int, int, int]:
    """Where the flood starts when the seed lies in ink or a tight place, and the gap it can close.

    The search climbs towards more room and never squeezes through less, so it cannot leave by a gap.
    A region too small for the ball gets the largest ball that fits.
    """
    flat, width = cells.reshape(-1), cells.shape[1]
    enough = ball_radius(gap) if gap else 0
    around = math.ceil(enough) + 1

    def room(cell: int) -> float:
        if flat[cell] & BARRIER:
            return 0 if flat[cell] & WALL else 0.5
        row, column = divmod(cell, width)
        top, left = max(row - around, 0), max(column - around, 0)
        rows, columns = np.nonzero(cells[top : row + around + 1, left : column + around + 1] & BARRIER)
        return math.sqrt(((rows + top - row) ** 2 + (columns + left - column) ** 2).min(initial=around**2))

    best = y * width + x
    most = room(best)
    waiting, found = [(-most, 0, best)], {best}
    while waiting and most <= enough and len(found) < _LONGEST_SEARCH and -waiting[0][0] >= most - 0.5:
        less, _, cell = heapq.heappop(waiting)
        flat[cell] |= SEEN
        if -less > most:
            best, most = cell, -less
        for direction in range(8):
            other = neighbor(cell, width, direction)
            shut = flat[other] & (FOREIGN | WALL if most else FOREIGN)
            if not (is_diagonal(direction) or shut or other in found) and is_linked(flat, cell, other, direction):
                found.add(other)
                heapq.heappush(waiting, (-room(other), len(found), other))
    return best % width, best // width, min(gap, max(math.ceil(2 * most) - 2, 0))


@kernel
def deepest(mask: np.ndarray, sides: np.ndarray) -> tuple[int, int]:
    """The middle of the largest square inside a mask. `sides` is zeroed, and one larger each way."""
    best = best_x = best_y = 0
    for y in range(mask.shape[0]):
        for x in range(mask.shape[1]):
            if mask[y, x]:  # the side of the largest square whose bottom right corner is here
                side = min(sides[y, x], sides[y, x + 1], sides[y + 1, x]) + 1
                sides[y + 1, x + 1] = side
                if side > best:
                    best, best_x, best_y = side, x - side // 2, y - side // 2
    return best_x, best_y
