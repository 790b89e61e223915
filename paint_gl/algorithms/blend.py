"""The one place where colours are blended. Pixels are packed RGBA words with straight alpha."""

import numpy as np

from paint_gl.algorithms.spans import unpacked
from paint_gl.support.jit import compiled_as, helper, index, inline, int64, kernel_if_large, prefetch

OPAQUE = 0xFF000000
_LANES = 0xFF_00FF_00FF  # green, blue and red, each with room for a product of two bytes
_AHEAD = 48  # spans; waiting for memory takes about as long as blending these
_CHUNK = 8  # pixels in a vector register


@inline
def times(a: int, b: int) -> int:
    """a·b/255, rounded, without dividing."""
    product = a * b + 128
    return (product + (product >> 8)) >> 8


@inline
def _blend_opaque(below: int, color: int, alpha: int) -> int:
    """below + (color − below)·alpha/255, rounded as in `times`, on all three channels at once."""
    start, end = (below | below << 24) & _LANES, (color | color << 24) & _LANES
    lanes = start * 255 + (end - start) * alpha + 0x80_0080_0080
    lanes = (lanes + (lanes >> 8 & _LANES)) >> 8 & _LANES
    return (lanes | lanes >> 24) & 0xFFFFFF | OPAQUE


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


def _fill_row_in_chunks(pixels: np.ndarray, y: int, x: int, length: int, color: int) -> None:
    """Most rows are short, and writing a pixel twice is quicker than a loop that ends exactly."""
    if length < _CHUNK:
        for k in range(_CHUNK - 1):
            pixels[index(y), index(x + min(k, length - 1))] = color
    else:
        for chunk in range((length + _CHUNK - 1) // _CHUNK):
            start = x + min(chunk * _CHUNK, length - _CHUNK)
            for k in range(_CHUNK):
                pixels[index(y), index(start + k)] = color


@compiled_as(_fill_row_in_chunks)
def _fill_row(pixels: np.ndarray, y: int, x: int, length: int, color: int) -> None:
    pixels[y, x : x + length] = color


def _blend_row_in_loops(row: np.ndarray, color: int, alpha: int) -> None:
    """The first two loops are free of branches, so that LLVM makes vector code of them."""
    common = np.uint32(OPAQUE)
    for x in range(len(row)):
        common &= row[x]
    if common == OPAQUE:
        for x in range(len(row)):
            row[x] = _blend_opaque(int64(row[x]), color, alpha)
    else:
        for x in range(len(row)):
            row[x] = over(int64(row[x]), color, alpha)


@compiled_as(_blend_row_in_loops)
def _blend_row(row: np.ndarray, color: int, alpha: int) -> None:
    """A row has few different colours, so each is blended once."""
    below, which = np.unique(row, return_inverse=True)
    row[:] = np.array([over(pixel, color, alpha) for pixel in below.tolist()], np.uint32)[which]


@kernel_if_large("runs", 1e-4)
def blend_spans(pixels: np.ndarray, spans: np.ndarray, runs: np.ndarray, longer: np.ndarray) -> None:
    """Each row of `runs` is (end, colour): the spans up to `end` take that colour.

    Asking each span whether it is one pixel long costs more than blending it, since the processor cannot
    guess the answer. So one loop blends every first pixel, and lists in `longer` the spans that have more.
    """
    start = 0
    for run in range(len(runs)):
        end, color, count = runs[run, 0], runs[run, 1], 0
        opacity = color >> 24
        for i in range(start, end if opacity else start):
            x, y, _, _ = unpacked(spans, i + _AHEAD)
            prefetch(pixels, y, x)
            x, y, length, cover = unpacked(spans, i)
            alpha = cover if opacity == 255 else times(cover, opacity)
            pixels[index(y), index(x)] = over(word(pixels, index(y), index(x)), color, alpha)
            longer[index(count)] = i
            count += length > 1
        for k in range(count):
            x, y, length, cover = unpacked(spans, longer[k])
            if cover == opacity == 255:
                _fill_row(pixels, y, x + 1, length - 1, color)
            else:
                _blend_row(pixels[y, x + 1 : x + length], color, times(cover, opacity))
        start = end
