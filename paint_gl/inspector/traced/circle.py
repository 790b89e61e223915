"""Circles: the first octant, from (cx, cy + r) to the diagonal. Each generator begins `skip` pixels along."""

from collections.abc import Iterator
from math import floor, sqrt

from paint_gl.algorithms.circle import wu_reach
from paint_gl.algorithms.spans import FULL, nearest
from paint_gl.inspector.traced import jumps
from paint_gl.inspector.traced.step import Pixel, Step, shared


def midpoint(cx: int, cy: int, r: int, skip: int = 0) -> Iterator[Step]:
    """p is negative when the midpoint between the two candidates lies inside the circle."""
    x, y, p = jumps.midpoint_circle(r, skip) if skip else (0, r, 1 - r)
    step = Step((cx + x, cy + y))
    while x <= y:
        yield step
        x += 1
        if p < 0:
            step = Step((cx + x, cy + y), p, other=(cx + x, cy + y - 1))
            p += 2 * x + 1
        else:
            y -= 1
            step = Step((cx + x, cy + y), p, other=(cx + x, cy + y + 1))
            p += 2 * x + 1 - 2 * y


def bresenham(cx: int, cy: int, r: int, skip: int = 0) -> Iterator[Step]:
    """d adds up the errors of the two candidates, so its sign names the nearer one."""
    x, y, d = jumps.bresenham_circle(r, skip) if skip else (0, r, 3 - 2 * r)
    step = Step((cx + x, cy + y))
    while x <= y:
        yield step
        outer, inner = (cx + x + 1, cy + y), (cx + x + 1, cy + y - 1)
        if d < 0:
            step = Step(outer, d, other=inner)
            d += 4 * x + 6
        else:
            step = Step(inner, d, other=outer)
            d += 4 * (x - y) + 10
            y -= 1
        x += 1


def eight_ways(cx: int, cy: int, pixel: Pixel) -> set[Pixel]:
    """A pixel of the first octant and its mirror images."""
    x, y = pixel[0] - cx, pixel[1] - cy
    return {(cx + i * u, cy + j * v) for u, v in ((x, y), (y, x)) for i in (1, -1) for j in (1, -1)}


def wu(cx: float, cy: float, r: float, skip: int = 0) -> Iterator[Step]:
    """The decision value is the fraction of y, which shares a column's ink between two rows."""
    for x in range(nearest(cx) + skip, floor(cx + wu_reach(r)) + 1):
        yield _wu_column(False, cx, cy, r, x, 1)


def wu_eight_ways(cx: float, cy: float, r: float, k: int) -> Iterator[Step]:
    """Step k of every octant. A centre between pixels spoils the symmetry, so each is worked out afresh."""
    for steep, along, across in ((False, cx, cy), (True, cy, cx)):
        for x in {nearest(along) + k, nearest(along) - k}:
            if along - wu_reach(r) <= x <= along + wu_reach(r):
                yield _wu_column(steep, along, across, r, x, 1)
                yield _wu_column(steep, along, across, r, x, -1)


def _wu_column(steep: bool, cx: float, cy: float, r: float, x: int, side: int) -> Step:
    y = cy + side * sqrt(max((r - (x - cx)) * (r + (x - cx)), 0))
    row, share = divmod(nearest(256 * y), 256)
    return shared(steep, x, row, max(y - row, 0), FULL - share, share)
