"""Blends colours into the Paper, whose pixels are packed RGBA words with straight alpha."""

import numpy as np

from paint_gl.algorithms.spans import Box, fields, unpacked
from paint_gl.support import lanes
from paint_gl.support.jit import compiled_as, helper, index, inline, int64
from paint_gl.support.lanes import Lanes

OPAQUE = 0xFF000000
_TRIPLE = 0xFF_00FF_00FF  # green, blue and red, each with room for a product of two bytes
_PAIR = 0xFF_00FF  # the same for red and blue alone
_SHORT = 8  # pixels that are filled at once
CHUNK = 16  # pixels that are blended at once


@inline
def times(a: int, b: int) -> int:
    """a·b/255, rounded, without dividing."""
    product = a * b + 128
    return (product + (product >> 8)) >> 8


@inline
def _blend_opaque(below: int, color: int, alpha: int) -> int:
    """below + (color − below)·alpha/255, rounded as in `times`, on all three channels at once."""
    start, end = (below | below << 24) & _TRIPLE, (color | color << 24) & _TRIPLE
    mixed = start * 255 + (end - start) * alpha + 0x80_0080_0080
    mixed = (mixed + (mixed >> 8 & _TRIPLE)) >> 8 & _TRIPLE
    return (mixed | mixed >> 24) & 0xFFFFFF | OPAQUE


@helper
def _weigh(a: int, weight_a: int, b: int, weight_b: int) -> int:
    """The weighted mean of two colours. The weights count 255·255 to an opaque pixel."""
    total = weight_a + weight_b
    if total < 128:
        return 0
    mean = (total + 127) // 255 << 24
    for shift in range(0, 24, 8):
        mean |= ((a >> shift & 255) * weight_a + (b >> shift & 255) * weight_b + total // 2) // total << shift
    return mean


@inline
def over(below: int, color: int, alpha: int) -> int:
    """Porter and Duff's over: `color` at `alpha`, on top of `below`."""
    if below >= OPAQUE:
        return _blend_opaque(below, color, alpha)
    return _weigh(color, alpha * 255, below, (below >> 24) * (255 - alpha))


@inline
def word(plane: np.ndarray, y: int, x: int) -> int:
    """A pixel as a signed number, with room for the arithmetic above."""
    return int64(plane[y, x])


@inline
def _mix_pairs(below: Lanes, color: int, alphas: Lanes) -> Lanes:
    """As `_blend_opaque`, on the two channels that 32 bits have room for."""
    mixed = (below & _PAIR) * (255 - alphas) + (color & _PAIR) * alphas + 0x80_0080
    return (mixed + (mixed >> 8 & _PAIR)) >> 8 & _PAIR


@inline
def blend_chunk(row: np.ndarray, start: int, stop: int, color: int, covers: Lanes) -> None:
    """Up to CHUNK pixels, each with its own cover. A whole chunk of opaque pixels is blended at once."""
    alphas = covers if color >= OPAQUE else times(covers, color >> 24)
    if stop - start == CHUNK:
        below = lanes.load(row, start, CHUNK)
        if not lanes.positive(255 - (below >> 24 & 255)):
            red_blue, green = _mix_pairs(below, color, alphas), _mix_pairs(below >> 8, color >> 8, alphas) << 8
            lanes.store(row, start, red_blue | green | OPAQUE)
            return
    _blend_singly(row, start, stop, color, alphas)


@helper
def _blend_singly(row: np.ndarray, start: int, stop: int, color: int, alphas: Lanes) -> None:
    for x in range(start, stop):
        alpha = lanes.item(alphas, x - start)
        if alpha:
            row[index(x)] = over(int64(row[index(x)]), color, alpha)


def _fill_row_in_chunks(pixels: np.ndarray, y: int, x: int, length: int, color: int) -> None:
    """Most rows are short, and writing a pixel twice is quicker than a loop that ends exactly."""
    row, last = pixels[index(y)], x + length - _SHORT
    if length < _SHORT:
        for k in range(_SHORT - 1):
            row[index(x + min(k, length - 1))] = color
    else:
        while x < last:
            lanes.store(row, x, lanes.repeated(color, _SHORT))
            x += _SHORT
        lanes.store(row, last, lanes.repeated(color, _SHORT))


@compiled_as(_fill_row_in_chunks)
def fill_row(pixels: np.ndarray, y: int, x: int, length: int, color: int) -> None:
    pixels[y, x : x + length] = color


def _tint_in_chunks(row: np.ndarray, start: int, stop: int, color: int, cover: int) -> None:
    for x in range(start, stop, CHUNK):
        blend_chunk(row, x, min(x + CHUNK, stop), color, lanes.repeated(cover, CHUNK))


@compiled_as(_tint_in_chunks)
def _tint(row: np.ndarray, start: int, stop: int, color: int, cover: int) -> None:
    """A row has few different colours, so each is blended once."""
    if alpha := times(cover, color >> 24):
        below, which = np.unique(row[start:stop], return_inverse=True)
        row[start:stop] = np.array([over(pixel, color, alpha) for pixel in below.tolist()], np.uint32)[which]


@inline
def blend_row(pixels: np.ndarray, y: int, start: int, stop: int, color: int, cover: int) -> None:
    """Pixels that all have one cover."""
    if cover == color >> 24 == 255 and start < stop:
        fill_row(pixels, y, start, stop - start, color)
    elif cover:
        _tint(pixels[index(y)], start, stop, color, cover)


@helper
def blend_pixels(pixels: np.ndarray, spans: np.ndarray, count: int, color: int, gathered: np.ndarray) -> None:
    """Spans of one pixel each, no two the same. They are gathered into a row, blended there, and put back."""
    places, below = gathered[0], gathered[1]
    for first in range(0, count, len(below)):
        some = min(count - first, len(below))
        for i in range(0, some, CHUNK):
            x, y, _, _ = fields(lanes.load(spans, first + i, CHUNK))
            lanes.store(places, i, lanes.narrow(y) * pixels.shape[1] + lanes.narrow(x))
        lanes.store(below, some - 1 & -CHUNK, lanes.repeated(OPAQUE, CHUNK))  # the last chunk may have lanes to spare
        for i in range(some):
            below[index(i)] = pixels.flat[places[index(i)]]
        for i in range(0, some, CHUNK):
            _, _, _, covers = fields(lanes.load(spans, first + i, CHUNK))
            blend_chunk(below, i, i + CHUNK, color, lanes.narrow(covers) & 255)
        for i in range(some):
            pixels.flat[places[index(i)]] = below[index(i)]


@helper
def blend_rows(pixels: np.ndarray, spans: np.ndarray, count: int, color: int) -> None:
    for i in range(count):
        x, y, length, cover = unpacked(spans, i)
        blend_row(pixels, y, x, x + length, color, cover)


@helper
def blend_within(pixels: np.ndarray, spans: np.ndarray, box: Box, color: int) -> None:
    """Those of some single pixels that lie in the rows of the box."""
    for i in range(len(spans)):
        x, y, _, cover = unpacked(spans, i)
        if box[1] <= y < box[3]:
            pixels[index(y), index(x)] = over(word(pixels, index(y), index(x)), color, times(cover, color >> 24))
