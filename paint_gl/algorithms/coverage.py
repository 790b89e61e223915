"""The antialiasing filler: each pixel gets the exact area of the shape within it.

An edge covers everything to its right, counting plus on the way down and minus on the way up. Each
piece of an edge adds to its own cell the area right of it in that pixel, and to the next cell the
rest of its height. A running sum along the row then gives every pixel's covered area.

Cells hold whole numbers, so that the sums are the same however the box cuts the shape. One bit a
cell notes which were touched, so the sweep skips the long stretches where nothing changes.
"""

import numpy as np

from paint_gl.algorithms.path import is_edge
from paint_gl.algorithms.spans import Box, span
from paint_gl.jit import helper, inline, lowest_bit

_BITS = 16
_ONE = 1 << _BITS  # the area of a whole pixel


@helper
def area_fill(
    spans: np.ndarray, n: int, box: Box, path: np.ndarray, even_odd: bool, cells: np.ndarray, touched: np.ndarray
) -> int:
    """Fill the closed contours of a path. `cells` and `touched` come and are left zeroed."""
    for i in range(1, len(path)):
        if is_edge(path, i):  # here pixel x reaches from x to x + 1
            _add_edge(
                cells, touched, box, path[i - 1, 0] + 0.5, path[i - 1, 1] + 0.5, path[i, 0] + 0.5, path[i, 1] + 0.5
            )
    return _sweep(spans, n, box, even_odd, cells, touched)


@inline
def _add_edge(cells: np.ndarray, touched: np.ndarray, box: Box, x0: float, y0: float, x1: float, y1: float) -> None:
    left, top, right, bottom = box
    sign = 1
    if y0 > y1:
        x0, y0, x1, y1, sign = x1, y1, x0, y0, -1
    slope = (x1 - x0) / (y1 - y0)
    for y in range(max(int(np.floor(y0)), top), min(int(np.ceil(y1)), bottom)):
        enter, leave = max(y0, float(y)), min(y1, y + 1.0)
        height = sign * (int((leave - y) * _ONE) - int((enter - y) * _ONE))
        if height == 0:
            continue
        xa, xb = x0 + (enter - y0) * slope, x0 + (leave - y0) * slope
        xa, xb = min(xa, xb), max(xa, xb)
        first, last = int(np.floor(xa)), int(np.floor(xb))
        if last < left:
            _deposit(cells, touched, box, left, y, height, 0.0)
        elif first == last:
            if first < right:
                _deposit(cells, touched, box, first, y, height, (xa + xb) / 2 - first)
        else:  # share the height among the columns crossed
            rise, done = height / (xb - xa), 0
            if first < left:
                done = int((left - xa) * rise)
                _deposit(cells, touched, box, left, y, done, 0.0)
            for x in range(max(first, left), min(last + 1, right)):
                upto = height if x == last else int((x + 1 - xa) * rise)
                _deposit(cells, touched, box, x, y, upto - done, (max(xa, float(x)) + min(xb, x + 1.0)) / 2 - x)
                done = upto


@inline
def _deposit(cells: np.ndarray, touched: np.ndarray, box: Box, x: int, y: int, height: int, middle: float) -> None:
    """A piece of edge in pixel (x, y), whose middle lies `middle` from the pixel's left side."""
    width, column, row = box[2] - box[0], x - box[0], y - box[1]
    cell = np.uint64(row * (width + 1) + column)  # unsigned, which spares a test for negative indices
    rest = int(height * middle)
    cells[cell] += height - rest
    cells[cell + np.uint64(1)] += rest
    touched[np.uint64(row * (width + 31 >> 5) + (column >> 5))] |= 1 << (column & 31)


@inline
def _cover(area: int, even_odd: bool) -> int:
    area = abs(area)
    if even_odd:
        area = _ONE - abs((area & 2 * _ONE - 1) - _ONE)
    return min(area, _ONE) * 255 + _ONE // 2 >> _BITS


@inline
def _take(cells: np.ndarray, cell: int) -> int:
    value, cells[np.uint64(cell)] = cells[np.uint64(cell)], 0
    return value


@inline
def _sweep(spans: np.ndarray, n: int, box: Box, even_odd: bool, cells: np.ndarray, touched: np.ndarray) -> int:
    left, top, right, bottom = box
    width = right - left
    words = width + 31 >> 5
    for row in range(bottom - top):
        base, area, done = row * (width + 1), 0, 0
        for word in range(words + 1):
            # The row ends as if one more cell were touched, which closes its last stretch.
            bits = _take(touched, row * words + word) if word < words else 1
            while bits:
                column = min(word * 32 + lowest_bit(bits), width)
                bits &= bits - 1
                if column > done:  # an untouched stretch: only its first cell can hold anything
                    area += _take(cells, base + done)
                    cover = _cover(area, even_odd)
                    if cover:
                        n = span(spans, n, left + done, top + row, column - done, cover)
                area += _take(cells, base + column)
                cover = _cover(area, even_odd)
                if cover and column < width:
                    n = span(spans, n, left + column, top + row, 1, cover)
                done = column + 1
    return n
