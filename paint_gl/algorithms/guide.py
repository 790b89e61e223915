"""Starts a fill at another scale from its region at the drawing's own scale.

Flooding afresh could leak through a chink that is narrower than a pixel of the drawing.
"""

import numpy as np

from paint_gl.algorithms.cells import FILLED, FOREIGN, INKED, TIGHT, WALL
from paint_gl.algorithms.cuts import CUT_DOWN, CUT_RIGHT
from paint_gl.support.jit import inline, kernel


@kernel
def follow_guide(cells: np.ndarray, guide: np.ndarray, left: float, top: float, step: float) -> None:
    """Cell (x, y) lies at (left + x·step, top + y·step) on the guide's map.

    A cell is filled where the four guide cells round it are, and open to rivals where none of them
    is. The rest are left tight, for the outlines at this scale to decide.
    """
    height, width = guide.shape
    for y in range(cells.shape[0]):
        v = min(max(top + y * step, 0.0), height - 1.001)
        for x in range(cells.shape[1]):
            u = min(max(left + x * step, 0.0), width - 1.001)
            column, row = int(u), int(v)
            a, b, c, d = guide[row, column], guide[row, column + 1], guide[row + 1, column], guide[row + 1, column + 1]
            every, some = a & b & c & d, a | b | c | d
            column, row = int(u + 0.5), int(v + 0.5)
            if 2 * max(abs(u - column), abs(v - row)) <= min(step, 0.5) and not _beside_cut(guide, column, row):
                every = some = guide[row, column]  # on a guide cell's centre, so a narrow region keeps a start
            if every & FILLED and not some & INKED and not cells[y, x] & (FOREIGN | WALL):
                cells[y, x] |= FILLED
            elif some & (FILLED | INKED | FOREIGN):
                cells[y, x] |= TIGHT


@inline
def _beside_cut(cells: np.ndarray, x: int, y: int) -> bool:
    across, down = cells[y, x] | cells[y, max(x - 1, 0)], cells[y, x] | cells[max(y - 1, 0), x]
    return (across & CUT_RIGHT | down & CUT_DOWN) != 0
