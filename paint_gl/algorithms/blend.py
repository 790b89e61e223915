"""The one place where colours are blended. Pixels are packed RGBA words with straight alpha."""

import numpy as np

from paint_gl.jit import helper, inline, int64, kernel

OPAQUE = 0xFF000000
_LANES = 0xFF_00FF_00FF  # green, blue and red, each with room for a product of two bytes


@inline
def times(a: int, b: int) -> int:
    """a·b/255, rounded, without dividing."""
    product = a * b + 128
    return (product + (product >> 8)) >> 8


@inline
def _blend_opaque(below: int, color: int, alpha: int) -> int:
    """`times` on all three channels with one multiplication each way."""
    lanes = ((color | color << 24 & 0xFF_0000_0000) & _LANES) * alpha + 0x80_0080_0080
    lanes += ((below | below << 24 & 0xFF_0000_0000) & _LANES) * (255 - alpha)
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
def mix(a: int, b: int, share: int) -> int:
    """A pixel of which `b` covers share/255 and `a` the rest, side by side."""
    return _weigh(a, (a >> 24) * (255 - share), b, (b >> 24) * share)


@inline
def word(plane: np.ndarray, y: int, x: int) -> int:
    """A pixel as a signed number, with room for the arithmetic above."""
    return int64(plane[y, x])


@helper
def _blend_row(row: np.ndarray, color: int, alpha: int) -> None:
    """Each loop is free of branches, so that LLVM makes vector code of the first two."""
    if alpha == 255:
        for x in range(len(row)):
            row[x] = color
        return
    common = np.uint32(OPAQUE)
    for x in range(len(row)):
        common &= row[x]
    if common == OPAQUE:
        for x in range(len(row)):
            row[x] = _blend_opaque(int64(row[x]), color, alpha)
    else:
        for x in range(len(row)):
            row[x] = over(int64(row[x]), color, alpha)


@kernel
def blend_spans(pixels: np.ndarray, spans: np.ndarray, runs: np.ndarray) -> None:
    """Each row of `runs` is (end, colour, role): the spans up to `end` take that colour."""
    start = 0
    for run in range(len(runs)):
        end, color = runs[run, 0], runs[run, 1]
        for i in range(start, end if color >> 24 else start):
            x, y, length = spans[i, 0], spans[i, 1], spans[i, 2]
            alpha = times(spans[i, 3], color >> 24)
            if length == 1:
                pixels[y, x] = over(word(pixels, y, x), color, alpha)
            else:
                _blend_row(pixels[y, x : x + length], color, alpha)
        start = end
