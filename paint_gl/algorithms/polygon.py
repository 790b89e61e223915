"""Scanline polygon fill with an active edge table. A pixel is inside when its centre is."""

import numpy as np

from paint_gl.algorithms.spans import FULL, Box, span
from paint_gl.geometry.path import is_edge
from paint_gl.support.jit import helper

_NONE = 0  # an edge goes by the row of its second point, which is never row 0


@helper
def scanline_fill(
    spans: np.ndarray,
    n: int,
    box: Box,
    path: np.ndarray,
    even_odd: bool,
    buckets: np.ndarray,
    edges: np.ndarray,
    crossings: np.ndarray,
) -> int:
    """Centres on a top or left edge are inside and those on a bottom or right edge are not, so
    neighbouring polygons neither overlap nor leave a gap. `buckets` comes and is left zeroed.
    """
    left, top, right, bottom = box
    following, active = edges[0], edges[1]

    for edge in range(1, len(path)):  # the edge table: a list of edges for the scanline where they start
        if is_edge(path, edge):
            y0, y1 = path[edge - 1, 1], path[edge, 1]
            y = max(int(np.ceil(min(y0, y1))), top)
            if y < bottom and y < max(y0, y1):
                following[edge], buckets[y - top] = buckets[y - top], edge

    count = 0
    for y in range(top, bottom):
        edge, buckets[y - top] = buckets[y - top], _NONE
        while edge != _NONE:
            active[count], edge, count = edge, following[edge], count + 1
        count = _cross(path, y, active, crossings, count)

        winding, start = 0, left
        for i in range(count):
            x = min(max(int(np.ceil(crossings[i])), left), right)
            if (winding & 1 if even_odd else winding) and x > start:
                n = span(spans, n, start, y, x - start, FULL)
            winding += 1 if path[active[i], 1] > path[active[i] - 1, 1] else -1
            start = x
    return n


@helper
def _cross(path: np.ndarray, y: int, active: np.ndarray, crossings: np.ndarray, count: int) -> int:
    """Drop the edges that end above scanline y, and sort the others by where they cross it."""
    kept = 0
    for i in range(count):
        edge = active[i]
        a, b = (edge - 1, edge) if path[edge - 1, 1] < path[edge, 1] else (edge, edge - 1)
        if y < path[b, 1]:
            x = path[a, 0] + (y - path[a, 1]) * (path[b, 0] - path[a, 0]) / (path[b, 1] - path[a, 1])
            j = kept
            while j > 0 and crossings[j - 1] > x:  # insertion sort: the order hardly changes between lines
                active[j], crossings[j] = active[j - 1], crossings[j - 1]
                j -= 1
            active[j], crossings[j] = edge, x
            kept += 1
    return kept
