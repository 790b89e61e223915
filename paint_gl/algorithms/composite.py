"""Lays whole pictures on one another. A group's picture is premultiplied: its channels are scaled by its alpha.

That makes Porter and Duff's over the same sum for all four channels, with no division. Two channels at a time fit
in a 32-bit word, so these loops become vector code. On an opaque pixel, straight and premultiplied are the same.
"""

import numpy as np

from paint_gl.algorithms.blend import OPAQUE, over
from paint_gl.support.jit import helper, index, inline, int64, kernel

_PAIR = 0x00FF_00FF  # red and blue; a byte further up, green and alpha

Corner = tuple[int, int]  # the column and the row at which to start


@inline
def _over_255(pair: int) -> int:
    """Divides two products at once, and rounds."""
    pair = int64(np.uint32(pair + 0x0080_0080))
    return int64(np.uint32(pair + (pair >> 8 & _PAIR))) >> 8 & _PAIR


@inline
def faded(color: int, alpha: int) -> int:
    """All four channels times alpha/255."""
    return _over_255((color & _PAIR) * alpha) | _over_255((color >> 8 & _PAIR) * alpha) << 8


@inline
def covered(below: int, color: int, alpha: int) -> int:
    """A straight `color` at `alpha`, over a premultiplied pixel."""
    even = (below & _PAIR) * (255 - alpha) + (color & _PAIR) * alpha
    odd = (below >> 8 & _PAIR) * (255 - alpha) + ((color | OPAQUE) >> 8 & _PAIR) * alpha
    return _over_255(even) | _over_255(odd) << 8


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
def lay(below: np.ndarray, corner: Corner, is_premultiplied: bool, above: np.ndarray, opacity: int) -> None:
    """Lay a premultiplied picture on the part of `below` that starts at `corner`."""
    height, width = above.shape
    for y in range(height):
        row, source = below[corner[1] + y, corner[0] : corner[0] + width], above[y]
        if is_premultiplied or is_opaque(row):
            for x in range(len(row)):
                row[x] = _laid(int64(row[x]), faded(int64(source[x]), opacity))
        else:
            for x in range(len(row)):
                old, color = int64(row[x]), faded(int64(source[x]), opacity)
                if color:
                    row[x] = _laid(old, color) if old >= OPAQUE else over(old, straight(color), color >> 24)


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
