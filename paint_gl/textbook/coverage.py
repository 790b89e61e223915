"""The exact-area filler in its plain form: a cell for every pixel, and no clipping or skipping."""

from itertools import accumulate, pairwise
from math import ceil, floor

ONE = 1 << 16  # the area of a whole pixel

Point = tuple[float, float]


def coverage(contour: list[Point], width: int, height: int, even_odd: bool) -> list[list[int]]:
    """Each pixel's cover, from 0 to 255, by a closed contour that lies on the paper.

    An edge covers all that is to its right, counting plus on the way down and minus on the way up, so what
    is outside cancels. A piece of height h whose middle lies m into its pixel covers h·(1 − m) of that pixel
    and h of every later one. So its cell gets h·(1 − m) and the next h·m, and a running sum gives the areas.
    """
    cells = [[0] * (width + 1) for _ in range(height)]
    for (x0, y0), (x1, y1) in pairwise(contour):  # here pixel x reaches from x to x + 1
        if y0 < y1:
            _add_edge(cells, x0 + 0.5, y0 + 0.5, x1 + 0.5, y1 + 0.5, 1)
        elif y0 > y1:
            _add_edge(cells, x1 + 0.5, y1 + 0.5, x0 + 0.5, y0 + 0.5, -1)
    return [[_cover(area, even_odd) for area in accumulate(row[:width])] for row in cells]


def _add_edge(cells: list[list[int]], x0: float, y0: float, x1: float, y1: float, sign: int) -> None:
    """Cut the edge at every row, and each of those pieces at every column."""
    slope = (x1 - x0) / (y1 - y0)
    for y in range(floor(y0), ceil(y1)):
        enter, leave = max(y0, y), min(y1, y + 1)
        height = sign * (int(leave * ONE) - int(enter * ONE))
        left, right = sorted((x0 + (enter - y0) * slope, x0 + (leave - y0) * slope))
        done = 0
        for x in range(floor(left), floor(right) + 1):
            upto = height if x == floor(right) else int((x + 1 - left) * (height / (right - left)))
            middle = (max(left, x) + min(right, x + 1)) / 2 - x
            rest = int((upto - done) * middle)  # the area left of the piece belongs to the later pixels only
            cells[y][x] += upto - done - rest
            cells[y][x + 1] += rest
            done = upto


def _cover(area: int, even_odd: bool) -> int:
    area = abs(area)
    if even_odd:
        area = ONE - abs(area % (2 * ONE) - ONE)
    return (min(area, ONE) * 255 + ONE // 2) // ONE
