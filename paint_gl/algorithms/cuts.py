"""Cut links: the steps between neighbouring pixel centres that an outline's centre line crosses.

Each pixel owns the links to four of its eight neighbours, one bit each.
"""

import numpy as np

from paint_gl.algorithms.spans import Box, plot
from paint_gl.support.jit import helper

LINKS = ((1, 0), (0, 1), (1, 1), (-1, 1))
CUT_RIGHT, CUT_DOWN, CUTS = 1, 2, 15

# Outlines often run exactly through pixel centres. This nudge puts each centre on one definite side.
_NUDGE_X, _NUDGE_Y = 0.000_618_034, 0.000_271_828


@helper
def cut_links(spans: np.ndarray, n: int, box: Box, link: int, x0: float, y0: float, x1: float, y1: float) -> int:
    """Emit the owner of each link of one direction that a segment crosses, with its bit as the cover."""
    x0, y0, x1, y1 = x0 + _NUDGE_X, y0 + _NUDGE_Y, x1 + _NUDGE_X, y1 + _NUDGE_Y
    left, top, right, bottom = box
    dx, dy = LINKS[link]
    # Links of one direction lie on the parallel lines u = k, and v counts along them.
    if dy == 0:
        u0, v0, u1, v1, least, most = y0, x0, y1, x1, top, bottom
    else:
        u0, v0, u1, v1 = x0 - dx * y0, y0, x1 - dx * y1, y1
        least, most = left - max(dx * top, dx * bottom), right - min(dx * top, dx * bottom)
    for k in range(max(int(np.ceil(min(u0, u1))), least), min(int(np.ceil(max(u0, u1))), most + 1)):
        v = int(np.floor(v0 + (k - u0) * (v1 - v0) / (u1 - u0)))
        n = plot(spans, n, box, k + dx * v if dy else v, v if dy else k, 1 << link)
    return n
