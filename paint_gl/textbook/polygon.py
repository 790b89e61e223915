"""Scanline polygon fill, with an edge table and a list of active edges."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from math import ceil
from typing import NamedTuple

Point = tuple[float, float]
Pixels = Iterator[tuple[int, int]]


class Edge(NamedTuple):
    """From its upper end (x0, y0) down to (x1, y1). `winding` is 1 if the outline runs that way, else −1."""

    x0: float
    y0: float
    x1: float
    y1: float
    winding: int

    def x_at(self, y: int) -> float:
        return self.x0 + (y - self.y0) * (self.x1 - self.x0) / (self.y1 - self.y0)


def scanline_fill(polygon: list[Point], even_odd: bool) -> Pixels:
    """Fill each row between the edges that cross it.

    Going along a row, each crossing changes the number of times that the outline winds round the pixel.
    An edge holds the rows with y0 ≤ y < y1, so a vertex between two edges counts once, a level edge never,
    and two polygons that share an edge share no pixel.
    """
    table = defaultdict(list)  # edges by their first row
    for a, b in pairwise([*polygon, polygon[0]]):
        e = Edge(*a, *b, 1) if a[1] < b[1] else Edge(*b, *a, -1)
        table[ceil(e.y0)].append(e)
    active: list[Edge] = []
    ys = [y for _, y in polygon]
    for y in range(ceil(min(ys)), ceil(max(ys))):
        active = [e for e in active + table[y] if y < e.y1]
        crossings = sorted((e.x_at(y), e.winding) for e in active)
        winding = 0
        for (left, turn), (right, _) in pairwise(crossings):
            winding += turn
            if winding % 2 if even_odd else winding:
                for x in range(ceil(left), ceil(right)):
                    yield x, y
