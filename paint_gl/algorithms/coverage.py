"""The antialiasing filler: each pixel gets the exact area of the shape within it.

An edge covers everything to its right, counting plus on the way down and minus on the way up. A pixel's cell holds
how much more of it is covered than of the pixel before. A running sum along the row then gives every pixel's area.

Cells hold whole numbers, so that the sums are the same however the box cuts the shape. They are worked on several at
once, and a flag for each chunk of them notes which were touched, so that a sweep skips the long stretches where nothing
changes. `textbook/coverage.py` is the same filler without that.
"""

from typing import NamedTuple

import numpy as np

from paint_gl.algorithms.blend import CHUNK, blend_chunk, blend_row
from paint_gl.algorithms.spans import Box, span
from paint_gl.geometry.path import is_edge
from paint_gl.support import lanes
from paint_gl.support.jit import helper, index, inline, int64, lowest_bit, prefetch
from paint_gl.support.lanes import Lanes, at_least, at_most

_BITS = 16
_ONE = 1 << _BITS  # the area of a whole pixel
_STEP = 8  # rows that an edge is cut into at once, and columns that a piece covers at once
_AHEAD = 6  # rows; the pixels that far below are likely to be wanted soon
_PIECES = 256  # that wait to be added
_NARROWEST = 2.0**-20  # an upright piece leans this much, which saves it a formula of its own

# The rows of `Cells.pieces`: a piece's ends, its height for each unit between them, and the cells that it changes.
_XA, _XB, _RISE, _COLUMN, _CELL, _STOP = range(6)


class Cells(NamedTuple):
    """A sweep leaves `areas` and `touched` zeroed, as `add_edges` needs them."""

    areas: np.ndarray
    touched: np.ndarray
    chunks: np.ndarray  # the list of those that were touched
    pieces: np.ndarray


def cells_for(pixels: int, rows: int) -> Cells:
    """Enough for a box of that many pixels in that many rows."""
    chunks = pixels // CHUNK + 3 * rows + 2 * CHUNK
    areas, touched = np.zeros(chunks * CHUNK, np.int32), np.zeros(chunks, np.uint8)
    return Cells(areas, touched, np.empty(chunks, np.int32), np.empty((6, _PIECES + _STEP)))


@inline
def _chunks_across(box: Box) -> int:
    """A row has room for a last step to run over, and then a chunk that is never touched."""
    return (box[2] - box[0] + _STEP + CHUNK - 1) // CHUNK + 1


@helper
def add_edges(cells: Cells, box: Box, path: np.ndarray) -> int:
    """The contours must be closed. Returns the length of the list of touched chunks."""
    n = int64(0)
    for i in range(1, len(path)):
        y0, y1 = path[index(i - 1), 1] + 0.5, path[index(i), 1] + 0.5  # here pixel y reaches from y to y + 1
        enter, leave = max(min(y0, y1), box[1]), min(max(y0, y1), box[3])
        if enter < leave and is_edge(path, i):
            x0, x1, stop = path[index(i - 1), 0] + 0.5, path[index(i), 0] + 0.5, int(np.ceil(leave))
            for y in range(int(enter), stop, _STEP):
                _cut(cells.pieces, n, box, x0, y0, x1, y1, y)
                n += min(stop - y, _STEP)
                if n >= _PIECES:
                    n = _add_pieces(cells, n)
    _add_pieces(cells, n)
    return _list_touched(cells, (box[3] - box[1]) * _chunks_across(box))


@inline
def _cut(pieces: np.ndarray, n: int, box: Box, x0: float, y0: float, x1: float, y1: float, first_row: int) -> None:
    """Cut an edge into a piece for each of the next rows."""
    left, top, right, _ = box
    y, slope = lanes.steps(float(first_row), 1, _STEP), (x1 - x0) / (y1 - y0)
    x_top, y_top, sign = (x0, y0, 1) if y0 < y1 else (x1, y1, -1)
    enter, leave = at_least(y, y_top), at_most(y + 1, max(y0, y1))
    x_in, x_out = x_top + (enter - y_top) * slope, x_top + (leave - y_top) * slope
    xa = at_most(x_in, x_out)
    xb = at_least(at_least(x_in, x_out), xa + _NARROWEST)
    column, row = at_least(lanes.floor(xa), left), (y - top) * (_chunks_across(box) * CHUNK) - left
    lanes.store(pieces[_XA], n, xa)
    lanes.store(pieces[_XB], n, xb)
    lanes.store(pieces[_RISE], n, (lanes.floor(leave * _ONE) - lanes.floor(enter * _ONE)) * sign / (xb - xa))
    lanes.store(pieces[_COLUMN], n, column)
    lanes.store(pieces[_CELL], n, row + column)
    lanes.store(pieces[_STOP], n, row + at_most(at_least(xb + 2, left + 1), right))


@helper
def _add_pieces(cells: Cells, count: int) -> int:
    """Of a pixel that it crosses from `a` to `b`, a piece covers a trapezium, and a rectangle for its part before."""
    pieces = cells.pieces
    for piece in range(count):
        i = index(piece)
        xa, xb, rise, cell, stop = pieces[_XA, i], pieces[_XB, i], pieces[_RISE, i], pieces[_CELL, i], pieces[_STOP, i]
        x, cell, stop, before = lanes.steps(pieces[_COLUMN, i], 1, _STEP), int(cell), int(stop), 0
        while cell < stop:
            a, b = at_most(at_least(x, xa), xb), at_most(at_least(x + 1, xa), xb)
            areas = lanes.narrow(rise * (a - xa + (b - a) * (x + 1 - (a + b) * 0.5)))
            lanes.store(cells.areas, cell, lanes.load(cells.areas, cell, _STEP) + areas - lanes.moved_up(areas, before))
            cells.touched[index(cell // CHUNK)] = cells.touched[index((cell + _STEP - 1) // CHUNK)] = 1
            x, cell, before = x + _STEP, cell + _STEP, lanes.item(areas, _STEP - 1)
    return 0


@inline
def _take(array: np.ndarray, start: int) -> Lanes:
    taken = lanes.load(array, start, CHUNK)
    lanes.store(array, start, taken & 0)
    return taken


@inline
def _list_touched(cells: Cells, chunks: int) -> int:
    n = int64(0)
    for start in range(0, chunks, CHUNK):
        touched = lanes.positive(_take(cells.touched, start))
        n = lanes.append(cells.chunks, n, lanes.narrow(lanes.steps(start, 1, CHUNK)), touched)
    return n


@inline
def _place_of(chunk: int, box: Box) -> tuple[int, int]:
    row = int64(index(chunk) // index(_chunks_across(box)))
    return min(box[0] + (chunk - row * _chunks_across(box)) * CHUNK, box[2]), box[1] + row


@inline
def _covers(areas: Lanes, even_odd: bool) -> Lanes:
    areas = abs(areas)
    if even_odd:
        areas = _ONE - abs((areas & 2 * _ONE - 1) - _ONE)
    return at_most(areas, _ONE) * 255 + _ONE // 2 >> _BITS


@helper
def paint_cells(pixels: np.ndarray, box: Box, cells: Cells, count: int, even_odd: bool, color: int) -> None:
    """Blend each touched chunk at once. From there to the next, or to the end of the row, the cover stays as it is."""
    area = cover = done = y = following = int64(0)
    for i in range(count):
        chunk = int64(cells.chunks[index(i)])
        x, row = _place_of(chunk, box)
        if area * (chunk - following):
            blend_row(pixels, y, done, x if row == y else box[2], color, cover)
            area *= row == y
        areas = lanes.running_sum(_take(cells.areas, chunk * CHUNK)) + area
        covers, done, y, following = _covers(areas, even_odd), min(x + CHUNK, box[2]), row, chunk + 1
        prefetch(pixels, y + _AHEAD, x + CHUNK // 2)
        blend_chunk(pixels[index(y)], x, done, color, covers)
        area, cover = lanes.item(areas, CHUNK - 1), lanes.item(covers, CHUNK - 1)
    blend_row(pixels, y, done, box[2], color, cover)


@helper
def cells_to_spans(spans: np.ndarray, n: int, box: Box, cells: Cells, count: int, even_odd: bool) -> int:
    """A span reaches from each cell that holds something to the next, or to the end of the row."""
    area = cover = start = y = int64(0)
    for i in range(count):
        chunk = int64(cells.chunks[index(i)])
        left, row = _place_of(chunk, box)
        if area * (row - y):
            n, area, cover = _span_if_seen(spans, n, start, box[2], y, cover), 0, 0
        changes, y = _take(cells.areas, chunk * CHUNK), row
        areas, changed = lanes.running_sum(changes) + area, lanes.positive(abs(changes))
        area, covers = lanes.item(areas, CHUNK - 1), _covers(areas, even_odd)
        while changed:
            lane, changed = lowest_bit(changed), changed & changed - 1
            x = min(left + lane, box[2])
            n, start, cover = _span_if_seen(spans, n, start, x, y, cover), x, lanes.item(covers, lane)
    return _span_if_seen(spans, n, start, box[2], y, cover)


@inline
def _span_if_seen(spans: np.ndarray, n: int, start: int, stop: int, y: int, cover: int) -> int:
    """It is always written, and counted if it shows, since the processor cannot guess whether it will."""
    span(spans, n, start, y, stop - start, cover)
    return n + (cover * (stop - start) > 0)
