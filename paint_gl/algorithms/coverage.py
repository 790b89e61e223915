"""The antialiasing filler: each pixel gets the exact area of the shape within it.

An edge covers everything to its right, counting plus on the way down and minus on the way up. Each
piece of an edge adds to its own cell the area right of it in that pixel, and to the next cell the
rest of its height. A running sum along the row then gives every pixel's covered area.

Cells hold whole numbers, so that the sums are the same however the box cuts the shape. One bit a
cell notes which were touched, so the sweep skips the long stretches where nothing changes.
`textbook/coverage.py` is the same filler without that.
"""

import numpy as np

from paint_gl.algorithms.spans import Box, span
from paint_gl.geometry.path import is_edge
from paint_gl.support.jit import helper, index, inline, int64, lowest_bit

_BITS = 16
_ONE = 1 << _BITS  # the area of a whole pixel
_WORD = 64  # bits in an item of `touched`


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
def _stride(box: Box) -> int:
    """Cells in a row: one for each pixel and a spare one, rounded up to whole words of `touched`."""
    return box[2] - box[0] + _WORD & -_WORD


@inline
def _add_edge(cells: np.ndarray, touched: np.ndarray, box: Box, x0: float, y0: float, x1: float, y1: float) -> None:
    left, top, right, bottom = box
    sign = 1
    if y0 > y1:
        x0, y0, x1, y1, sign = x1, y1, x0, y0, -1
    slope, enter = (x1 - x0) / (y1 - y0), max(y0, float(top))
    x_in, y_in = x0 + (enter - y0) * slope, int(enter * _ONE)
    for y in range(int(enter), min(int(np.ceil(y1)), bottom) if y0 < y1 else 0):
        leave = min(y1, y + 1.0)
        x_out, y_out = x0 + (leave - y0) * slope, int(leave * _ONE)
        xa, xb, height = min(x_in, x_out), max(x_in, x_out), sign * (y_out - y_in)
        x_in, y_in, row = x_out, y_out, (y - top) * _stride(box) - left
        first, last = int(np.floor(xa)), int(np.floor(xb))
        if last < left:
            _deposit(cells, touched, row + left, height, 0.0)
        elif first == last:
            if first < right:
                _deposit(cells, touched, row + first, height, (xa + xb) / 2 - first)
        else:  # share the height among the columns crossed
            rise, done, start = height / (xb - xa), 0, max(xa, float(left))
            if first < left:
                done = int((left - xa) * rise)
                _deposit(cells, touched, row + left, done, 0.0)
            for x in range(max(first, left), min(last, right)):
                upto = int((x + 1 - xa) * rise)
                _deposit(cells, touched, row + x, upto - done, (start + (x + 1)) / 2 - x)
                done, start = upto, x + 1.0
            if last < right:
                _deposit(cells, touched, row + last, height - done, (xb - last) / 2)


@inline
def _deposit(cells: np.ndarray, touched: np.ndarray, cell: int, height: int, middle: float) -> None:
    """A piece of edge whose middle lies `middle` from the left side of the cell's pixel."""
    rest = int(height * middle)
    cells[index(cell)] += height - rest
    cells[index(cell + 1)] += rest
    touched[index(cell >> 6)] |= int64(1) << (cell & 63)


@inline
def _cover(area: int, even_odd: bool) -> int:
    area = abs(area)
    if even_odd:
        area = _ONE - abs((area & 2 * _ONE - 1) - _ONE)
    return min(area, _ONE) * 255 + _ONE // 2 >> _BITS


@inline
def _take(cells: np.ndarray, cell: int) -> int:
    value, cells[index(cell)] = cells[index(cell)], 0
    return int64(value)


@inline
def _sweep(spans: np.ndarray, n: int, box: Box, even_odd: bool, cells: np.ndarray, touched: np.ndarray) -> int:
    """A span reaches from each cell that holds something to the next. It is always written, and kept if it shows."""
    left, top, right, bottom = box
    words = _stride(box) // _WORD
    for y in range(top, bottom):
        row, area, cover, start, carry = (y - top) * _stride(box) - left, 0, 0, left, 0
        for word in range(words):
            pieces = _take(touched, (y - top) * words + word)
            bits, carry = pieces | pieces << 1 | carry, pieces >> _WORD - 1 & 1  # a piece adds to the next cell too
            while bits:
                x = left + word * _WORD + lowest_bit(bits)
                bits &= bits - 1
                span(spans, n, start, y, x - start, cover)
                n += cover > 0
                area += _take(cells, row + x)
                start, cover = x, _cover(area, even_odd)
        if cover > 0 and start < right:
            n = span(spans, n, start, y, right - start, cover)
    return n
