"""Finds the region of a live fill on its map of cells. `docs/architecture.md` shows why each step is there.

The outermost cells of a map are always foreign, so no step needs to check its bounds.
"""

import threading

import numpy as np

from paint_gl.algorithms import claim
from paint_gl.algorithms.cells import FILLED, FOREIGN, TIGHT, WALL
from paint_gl.algorithms.cuts import CUT_DOWN, CUT_RIGHT
from paint_gl.algorithms.flood import drain, has_room, pop, push_beside, run_end
from paint_gl.algorithms.gaps import mark_tight, roll_ball, way_in
from paint_gl.algorithms.spans import Box
from paint_gl.support.jit import kernel

_SHUT = FOREIGN | WALL | TIGHT | FILLED
_REACH = 128  # steps under ink and into corners; enough for the tip of a 1° wedge
_KEPT_CELLS = 1 << 24


class _Lists(threading.local):
    """Working memory. Each thread keeps one, because fresh pages cost more than the work done in them."""

    def __init__(self, cells: int) -> None:
        self.arrays = np.empty(cells, np.int32), np.empty(cells, np.int32), np.zeros(cells, np.uint16)


_kept = _Lists(_KEPT_CELLS)


def prepare(cells: np.ndarray, x: int, y: int, gap: int) -> tuple[int, int, int]:
    """Mark the tight places. Returns where the flood starts and the gap that it closes."""
    if gap or cells[y, x] & WALL:
        x, y, gap = way_in(cells, x, y, gap)
    if gap:
        mark_tight(cells, gap)
    cells[y, x] &= ~np.uint16(TIGHT)
    return x, y, gap


def find_region(cells: np.ndarray, x: int, y: int, gap: int) -> Box:
    """Mark the cells of the region round (x, y). Returns the box of all that the result depends on."""
    x, y, gap = prepare(cells, x, y, gap)
    if cells[y, x] & WALL:  # nothing but ink all around
        cells[y, x] |= FILLED
    else:
        drain(_flood, x, y, cells)
    if gap:
        roll_ball(cells, gap)
    return finish_region(cells, _REACH + 8 * gap if gap else 0, 1)


def finish_region(cells: np.ndarray, tight_reach: int, scale: int) -> Box:
    """Grow the filled cells through tight places, under the ink, into pockets and over their fringe."""
    flat, width = cells.reshape(-1), cells.shape[1]
    border, rivals, distance = (_kept if cells.size <= _KEPT_CELLS else _Lists(cells.size)).arrays
    count = claim.list_border(flat, width, border)
    if tight_reach:
        count = claim.spread(flat, width, border, count, True, min(tight_reach, 30_000), distance, rivals)
    count = claim.spread(flat, width, border, count, False, min(_REACH * scale, 30_000), distance, rivals)
    count = claim.adopt_pockets(flat, width, border, count)
    claim.adopt_fringe(flat, width, border, count, scale, distance)
    return claim.seen_box(cells)


@kernel
def _flood(queue: np.ndarray, ends: np.ndarray, cells: np.ndarray) -> bool:
    """The span flood of `flood.py`, except that it never crosses a cut link."""
    width = cells.shape[1]
    while ends[0] < ends[1]:
        if not has_room(queue, ends, width):
            return False
        y, left, right, dy = pop(queue, ends)
        row, upper = cells[y], cells[y - 1 if dy > 0 else y]  # the upper of two pixels owns their link
        x = left
        while x < right:
            if row[x] & _SHUT or (dy != 0 and upper[x] & CUT_DOWN):
                x += 1
                continue
            start = x
            while not row[start - 1] & (_SHUT | CUT_RIGHT):
                start -= 1
            x = run_end(row, x, width, _SHUT | CUT_RIGHT, 0)
            if not row[x] & _SHUT:  # it was the link after this pixel that ended the span
                x += 1
            found = row[start:x]
            for i in range(len(found)):
                found[i] |= FILLED
            push_beside(queue, ends, y, start, x, left, right, dy)
    return True
