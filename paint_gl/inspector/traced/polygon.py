"""Scanline polygon fill with an edge table and a list of active edges."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import ceil
from typing import NamedTuple


class Edge(NamedTuple):
    """From its upper end (x0, y0) down to (x1, y1). `winding` is 1 if the outline runs that way, else −1."""

    number: int
    x0: float
    y0: float
    x1: float
    y1: float
    winding: int

    def x_at(self, y: int) -> float:
        return self.x0 + (y - self.y0) * (self.x1 - self.x0) / (self.y1 - self.y0)


class Scanline(NamedTuple):
    y: int
    active: list[Edge]  # from left to right
    spans: list[tuple[int, int]]  # the first x, and the x after the last


def edge(number: int, x0: float, y0: float, x1: float, y1: float) -> Edge:
    return Edge(number, x0, y0, x1, y1, 1) if y0 < y1 else Edge(number, x1, y1, x0, y0, -1)


def scanline_fill(edges: Sequence[Edge], even_odd: bool, rows: range) -> Iterator[Scanline]:
    """A pixel is inside when its centre is. Centres on a top or left edge count; on the others they do not."""
    edge_table = defaultdict(list)
    for e in edges:
        edge_table[max(ceil(e.y0), rows.start)].append(e)

    active: list[Edge] = []
    for y in rows:
        active = [e for e in active + edge_table.pop(y, []) if y < e.y1]
        active.sort(key=lambda e: (e.x_at(y), e.number))
        spans, winding = [], 0
        for left, right in pairwise(active):
            winding += left.winding
            inside = winding % 2 == 1 if even_odd else winding != 0
            start, stop = ceil(left.x_at(y)), ceil(right.x_at(y))
            if inside and start < stop:
                spans.append((start, stop))
        yield Scanline(y, active, spans)
