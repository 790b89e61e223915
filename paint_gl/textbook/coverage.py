"""The exact-area filler in its plain form: a cell for every pixel, and no clipping or skipping."""

from itertools import accumulate, pairwise
from math import ceil, floor

ONE = 1 << 16  # the area of a whole pixel
NARROWEST = 2.0**-20  # an upright piece leans this much, which saves it a formula of its own

Point = tuple[float, float]


def coverage(contour: list[Point], width: int, height: int, even_odd: bool) -> list[list[int]]:
    """Each pixel's cover, from 0 to 255, by a closed contour that lies on the paper.

    An edge covers all that is to its right, counting plus on the way down and minus on the way up, so what
    is outside cancels. Of a pixel that it crosses from a to b, it covers a trapezium beside that piece, and a
    rectangle as high as the pieces before it in the row. A cell holds how much more is covered than of the pixel
    before, so a running sum gives the areas.
    """
    cells = [[0] * (width + 2) for _ in range(height)]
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
        right = max(right, left + NARROWEST)
        rise, before = height / (right - left), 0
        for x in range(floor(left), floor(right) + 2):
            a, b = min(max(x, left), right), min(max(x + 1, left), right)
            area = round(rise * (a - left + (b - a) * (x + 1 - (a + b) / 2)))
            cells[y][x] += area - before
            before = area


def _cover(area: int, even_odd: bool) -> int:
    area = abs(area)
    if even_odd:
        area = ONE - abs(area % (2 * ONE) - ONE)
    return (min(area, ONE) * 255 + ONE // 2) // ONE
