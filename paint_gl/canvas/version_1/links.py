"""Links join neighbouring pixel centres, and a centre line cuts those that it crosses. No flood passes a cut one.

Each pixel owns the links to four of its eight neighbours, with one bit for each.
"""

import numpy as np

from paint_gl.fills.lines import NUDGE
from paint_gl.geometry.path import contours, joined, path_of
from paint_gl.support.bulk import ranges
from paint_gl.support.jit import inline

LINKS = ((1, 0), (0, 1), (1, 1), (-1, 1))


def cut_by(lines: list[tuple[int, np.ndarray]], buried: np.ndarray, corner: tuple[int, int]) -> np.ndarray:
    """The bits of each pixel. A line has a rank and a path, and cuts nothing where `buried` has a higher rank."""
    cuts, (height, width) = np.zeros(buried.shape, np.uint8), buried.shape
    paths = [joined(map(_lengthened, contours(path))) for _, path in lines]
    x, y = (joined(paths) + NUDGE - corner).T
    ends = np.flatnonzero(~np.isnan(x[:-1] + x[1:])) + 1
    ranks = np.repeat([rank for rank, _ in lines], list(map(len, paths)))[ends]
    for link, (dx, dy) in enumerate(LINKS):
        u, v = (x - dx * y, y) if dy else (y, x)  # these links lie on the lines u = k, and v counts along them
        u0, u1, v0, v1 = u[ends - 1], u[ends], v[ends - 1], v[ends]
        first, stop = np.ceil(np.sort((u0, u1), axis=0)).clip(-height, width + height).astype(np.int64)
        k, edge = ranges(first, stop - first), np.arange(len(ends)).repeat(stop - first)
        along = np.floor(v0[edge] + (k - u0[edge]) * (v1 - v0)[edge] / (u1 - u0)[edge]).astype(np.int64)
        column, row = (k + dx * along, along) if dy else (along, k)
        shows = (column >= 0) & (column < width) & (row >= 0) & (row < height)
        shows[shows] = ranks[edge[shows]] >= buried[row[shows], column[shows]]
        cuts[row[shows], column[shows]] |= 1 << link
    return cuts


@inline
def step(cuts: np.ndarray, x: int, y: int, link: int, sign: int) -> tuple[int, int, bool]:
    """The neighbour along a link or back along it, and whether the way is cut."""
    to_x, to_y = x + sign * LINKS[link][0], y + sign * LINKS[link][1]
    return to_x, to_y, (cuts[y, x] if sign > 0 else cuts[to_y, to_x]) >> link & 1 != 0


def _lengthened(points: np.ndarray) -> np.ndarray:
    """An open line held for a pixel past each end."""
    ends = points[[0, -1]]
    if (ends[0] == ends[1]).all():
        return path_of(points)
    onward = ends - points[[1, -2]]
    before, after = ends + onward / np.maximum(np.hypot(*onward.T), 1e-9)[:, None]
    return path_of(np.vstack((before, points, after)))
