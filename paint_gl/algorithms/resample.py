"""Draws a picture through an affine transform, with bilinear sampling."""

import numpy as np

from paint_gl.algorithms.blend import over, word
from paint_gl.algorithms.spans import Box, nearest
from paint_gl.support.jit import helper, kernel


@kernel
def resample(out: np.ndarray, box: Box, source: np.ndarray, to_source: np.ndarray) -> None:
    """`out` takes the pixels of `box`. `to_source` maps their centres to coordinates in `source`."""
    height, width = source.shape
    (a, b, c), (d, e, f) = (
        (to_source[0, 0], to_source[0, 1], to_source[0, 2]),
        (to_source[1, 0], to_source[1, 1], to_source[1, 2]),
    )
    step_u, step_v = np.sqrt(a * a + b * b), np.sqrt(d * d + e * e)
    for y in range(box[1], box[3]):
        for x in range(box[0], box[2]):
            u, v = a * x + b * y + c, d * x + e * y + f
            # How far inside each pair of the picture's sides the pixel lies gives them a smooth edge.
            inside_u = min(min(u + 0.5, width - 0.5 - u) / step_u + 0.5, 1.0)
            inside_v = min(min(v + 0.5, height - 0.5 - v) / step_v + 0.5, 1.0)
            shown = inside_u > 0 and inside_v > 0
            out[y - box[1], x - box[0]] = _sample(source, u, v, inside_u * inside_v) if shown else 0


@helper
def _sample(source: np.ndarray, u: float, v: float, cover: float) -> int:
    """Colours are weighted by their alpha, or hidden ones would bleed into the edges."""
    height, width = source.shape
    u, v = min(max(u, 0.0), width - 1.0), min(max(v, 0.0), height - 1.0)
    column, row = int(u), int(v)
    if u == column and v == row and cover == 1:
        return word(source, row, column)
    red = green = blue = alpha = 0.0
    for corner in range(4):
        right, below = corner & 1, corner >> 1
        color = word(source, min(row + below, height - 1), min(column + right, width - 1))
        weight = (u - column if right else 1 - u + column) * (v - row if below else 1 - v + row) * (color >> 24)
        red += weight * (color & 255)
        green += weight * (color >> 8 & 255)
        blue += weight * (color >> 16 & 255)
        alpha += weight
    if alpha == 0:
        return 0
    return (
        nearest(red / alpha) | nearest(green / alpha) << 8 | nearest(blue / alpha) << 16 | nearest(alpha * cover) << 24
    )


@kernel
def paste(pixels: np.ndarray, left: int, top: int, patch: np.ndarray) -> None:
    """Blend `patch` over the pixels whose corner is (left, top)."""
    for y in range(patch.shape[0]):
        for x in range(patch.shape[1]):
            color = word(patch, y, x)
            if color >> 24:
                pixels[top + y, left + x] = over(word(pixels, top + y, left + x), color, color >> 24)
