"""Lays whole pictures on one another. A group's picture is premultiplied: its channels are scaled by its alpha.

That makes Porter and Duff's over the same sum for all four channels, with no division. Two channels at a time fit
in a 32-bit word, so these loops become vector code. On an opaque pixel, straight and premultiplied are the same.
"""

import numpy as np

from paint_gl.algorithms.blend import OPAQUE, fill_row, over, times
from paint_gl.algorithms.spans import unpacked
from paint_gl.support.jit import helper, index, inline, int64, kernel, prefetch

_AHEAD, _CACHE_LINE = 3, 16  # rows and pixels
_PAIR = np.uint32(0x00FF_00FF)  # red and blue; a byte further up, green and alpha
_HALVES, _BYTE = np.uint32(0x0080_0080), np.uint32(8)

Corner = tuple[int, int]  # the column and the row at which to start
Pair = np.uint32


# These three call numpy's functions by name. With operators numba would reckon in 64 bits, at a third of the speed.


@inline
def _pairs_times(color: int, factor: int) -> tuple[Pair, Pair]:
    word, weight = np.uint32(color), np.uint32(factor)
    even, odd = np.bitwise_and(word, _PAIR), np.bitwise_and(np.right_shift(word, _BYTE), _PAIR)
    return np.multiply(even, weight), np.multiply(odd, weight)


@inline
def _over_255(pair: Pair) -> Pair:
    """Divides two products at once, and rounds."""
    pair = np.add(pair, _HALVES)
    pair = np.add(pair, np.bitwise_and(np.right_shift(pair, _BYTE), _PAIR))
    return np.bitwise_and(np.right_shift(pair, _BYTE), _PAIR)


@inline
def _from_products(even: Pair, odd: Pair) -> int:
    return int64(np.bitwise_or(_over_255(even), np.left_shift(_over_255(odd), _BYTE)))


@inline
def faded(color: int, alpha: int) -> int:
    """All four channels times alpha/255."""
    even, odd = _pairs_times(color, alpha)
    return _from_products(even, odd)


@inline
def covered(below: int, color: int, alpha: int) -> int:
    """A straight `color` at `alpha`, over a premultiplied pixel."""
    old, new = _pairs_times(below, 255 - alpha), _pairs_times(color | OPAQUE, alpha)
    return _from_products(np.add(old[0], new[0]), np.add(old[1], new[1]))


@inline
def premultiplied(color: int) -> int:
    return faded(color | OPAQUE, color >> 24)


@helper
def straight(color: int) -> int:
    alpha = color >> 24
    result = alpha << 24
    for shift in range(0, 24 if alpha else 0, 8):
        result |= min(((color >> shift & 255) * 255 + alpha // 2) // alpha, 255) << shift
    return result


@inline
def is_opaque(row: np.ndarray) -> bool:
    common = np.uint32(OPAQUE)
    for x in range(len(row)):
        common &= row[x]
    return bool(common == OPAQUE)


@inline
def _laid(below: int, above: int) -> int:
    return above + faded(below, 255 - (above >> 24))


@kernel
def cover_spans(pixels: np.ndarray, corner: Corner, spans: np.ndarray, runs: np.ndarray, longer: np.ndarray) -> None:
    """Paint runs of spans in plain colours on a premultiplied picture, whose first pixel lies at `corner`."""
    start = 0
    for run in range(len(runs)):
        end, color, count = runs[run, 0], runs[run, 1], 0
        for i in range(start, end):
            x, y, length, cover = unpacked(spans, i)
            place = index(y - corner[1]), index(x - corner[0])
            pixels[place] = covered(int64(pixels[place]), color, times(cover, color >> 24))
            longer[index(count)] = i
            count += length > 1
        for k in range(count):
            x, y, length, cover = unpacked(spans, longer[k])
            x, y, alpha = x - corner[0], y - corner[1], times(cover, color >> 24)
            if alpha == 255:
                fill_row(pixels, y, x + 1, length - 1, color)
            else:
                row = pixels[y, x + 1 : x + length]
                for x in range(len(row)):
                    row[x] = covered(int64(row[x]), color, alpha)
        start = end


@kernel
def lay(below: np.ndarray, corner: Corner, is_premultiplied: bool, above: np.ndarray, opacity: int) -> None:
    """Lay a premultiplied picture on the part of `below` that starts at `corner`."""
    least = np.uint32(0 if is_premultiplied else OPAQUE)  # of the pixels that need no division
    for y in range(len(above)):
        source = above[y]
        row, lowest = below[corner[1] + y, corner[0] : corner[0] + len(source)], least
        for x in range(0, len(row), _CACHE_LINE):
            prefetch(below, min(corner[1] + y + _AHEAD, len(below) - 1), corner[0] + x)
        for x in range(len(row)):
            old, new = row[x], np.uint32(_laid(int64(row[x]), faded(int64(source[x]), opacity)))
            row[x], lowest = new if old >= least else old, min(lowest, old)
        for x in range(len(row) if lowest < least else 0):
            color = faded(int64(source[x]), opacity)
            if color and row[x] < least:
                row[x] = over(int64(row[x]), straight(color), color >> 24)


@kernel
def premultiply(pixels: np.ndarray) -> None:
    for y in range(pixels.shape[0]):
        for x in range(pixels.shape[1]):
            pixels[index(y), index(x)] = premultiplied(int64(pixels[index(y), index(x)]))


@kernel
def keep_within(pixels: np.ndarray, stencil: np.ndarray, by_lightness: bool) -> None:
    """Fade each pixel by the stencil's alpha, or by its luminance with the weights that SVG gives."""
    for y in range(pixels.shape[0]):
        row, source = pixels[y], stencil[y]
        for x in range(len(row)):
            color = int64(source[x])
            light = (color & 255) * 13926 + (color >> 8 & 255) * 46885 + (color >> 16 & 255) * 4725
            row[x] = faded(int64(row[x]), int64(np.uint32(light + 0x8000)) >> 16 if by_lightness else color >> 24)


@kernel
def tint(pixels: np.ndarray, color: int) -> None:
    """Turn a picture into its silhouette in a straight colour."""
    ink = premultiplied(color)
    for y in range(pixels.shape[0]):
        row = pixels[y]
        for x in range(len(row)):
            row[x] = faded(ink, int64(row[x]) >> 24)


@kernel
def recolor(pixels: np.ndarray, matrix: np.ndarray) -> None:
    """Multiply each pixel's straight colour by a 4×5 matrix. Where nothing was painted, nothing appears."""
    for y in range(pixels.shape[0]):
        for x in range(pixels.shape[1]):
            if pixels[y, x]:
                old, new = straight(int64(pixels[y, x])), 0
                for channel in range(4):
                    level = matrix[channel, 4] * 255
                    for term in range(4):
                        level += matrix[channel, term] * (old >> 8 * term & 255)
                    new |= int(min(max(level, 0.0), 255.0) + 0.5) << 8 * channel
                pixels[y, x] = premultiplied(new)
