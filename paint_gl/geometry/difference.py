"""Where two paths differ, whatever the order of their contours."""

import numpy as np

from paint_gl.geometry.path import Area
from paint_gl.support.jit import helper, inline, kernel_if_large

_ROW, _BALANCE = 0, 1  # the columns of the table of edges; a row of 0 is a free slot


def unshared_box(a: np.ndarray, b: np.ndarray) -> Area:
    """The box round the edges that one path has more often than the other; inside out when there are none."""
    head, tail = _same_ends(a, b)
    a, b = a[head : len(a) - tail], b[head : len(b) - tail]
    both = np.concatenate((a, b))
    return _unshared_box(both, len(a), np.zeros((1 << (len(both) + 1).bit_length(), 2), np.int32))


@kernel_if_large("a", 2e-6)
def _same_ends(a: np.ndarray, b: np.ndarray) -> tuple[int, int]:
    """How many rows can be left out at the start and at the end of both, without losing an edge that differs."""
    head, tail, shorter = 0, 0, min(len(a), len(b))
    while head < shorter and _is_same(a, head, b, head):
        head += 1
    while head + tail < shorter and _is_same(a, len(a) - 1 - tail, b, len(b) - 1 - tail):
        tail += 1
    return max(head - 1, 0), max(tail - 1, 0)


@inline
def _is_same(a: np.ndarray, i: int, b: np.ndarray, j: int) -> bool:
    return (a[i, 0] == b[j, 0] and a[i, 1] == b[j, 1]) or (np.isnan(a[i, 0]) and np.isnan(b[j, 0]))


@kernel_if_large("path", 1e-5)
def _unshared_box(path: np.ndarray, second: int, table: np.ndarray) -> Area:
    for row in range(1, len(path)):
        if row != second and not np.isnan(path[row, 0]):
            x0, y0, x1, y1 = edge = _edge(path, row)
            slot = int(abs(x0 * 4181.3 + y0 * 6765.7 + x1 * 1597.1 + y1 * 2584.9)) & len(table) - 1
            while table[slot, _ROW] and _edge(path, table[slot, _ROW]) != edge:
                slot = slot + 1 & len(table) - 1
            table[slot, _ROW] = row
            table[slot, _BALANCE] += 1 if row < second else -1
    left, top, right, bottom = np.inf, np.inf, -np.inf, -np.inf
    for slot in range(len(table)):
        if table[slot, _BALANCE]:
            x0, y0, x1, y1 = _edge(path, table[slot, _ROW])
            left, top, right, bottom = min(left, x0, x1), min(top, y0, y1), max(right, x0, x1), max(bottom, y0, y1)
    return left, top, right, bottom


@helper
def _edge(path: np.ndarray, row: int) -> tuple[float, float, float, float]:
    """The one that ends at a row. A contour's first point counts as an edge of no length."""
    start = row if np.isnan(path[row - 1, 0]) else row - 1
    return path[start, 0], path[start, 1], path[row, 0], path[row, 1]
