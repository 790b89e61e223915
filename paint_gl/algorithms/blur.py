"""A Gaussian blur of a premultiplied picture, and the halving and doubling that make a wide one as quick.

A Gaussian is separable: blurring down the columns and then along the rows gives the blur in the plane. All sums are
whole numbers, so a pixel's result does not depend on where it lies in its array.
"""

import numpy as np

from paint_gl.support.jit import inline, int64, kernel

WHOLE = 1 << 12  # the sum of a blur's weights
_PAIR = 0x00FF_00FF


@kernel
def gaussian(out: np.ndarray, source: np.ndarray, weights: np.ndarray, down: np.ndarray, across: np.ndarray) -> None:
    """Both pictures are rows of bytes, and `source` has a margin of a pixel for each weight but the first.

    `weights` runs from the middle outwards. `down` and `across` are room for a row of sums each.
    """
    radius, width = len(weights) - 1, out.shape[1]
    for y in range(len(out)):
        _weigh(down, source[y + radius], weights[0])
        for k in range(1, radius + 1):
            _add_pair(down, source[y + radius - k], source[y + radius + k], weights[k])
        _weigh(across, down[4 * radius : 4 * radius + width], weights[0])
        for k in range(1, radius + 1):
            _add_pair(across, down[4 * (radius - k) :], down[4 * (radius + k) :], weights[k])
        row = out[y]
        for x in range(width):
            row[x] = int64(np.uint32(int64(across[x]) + WHOLE * WHOLE // 2)) // (WHOLE * WHOLE)


@inline
def _weigh(sums: np.ndarray, row: np.ndarray, weight: int) -> None:
    for x in range(len(sums)):
        sums[x] = int64(row[x]) * int64(weight)


@inline
def _add_pair(sums: np.ndarray, before: np.ndarray, after: np.ndarray, weight: int) -> None:
    for x in range(len(sums)):
        sums[x] = int64(sums[x]) + (int64(before[x]) + int64(after[x])) * int64(weight)


@inline
def _mean(a: int, b: int, c: int, d: int, weights: tuple[int, int, int, int]) -> int:
    """Of four pixels, with weights in sixteenths."""
    p, q, r, s = weights
    even = (a & _PAIR) * p + (b & _PAIR) * q + (c & _PAIR) * r + (d & _PAIR) * s
    odd = (a >> 8 & _PAIR) * p + (b >> 8 & _PAIR) * q + (c >> 8 & _PAIR) * r + (d >> 8 & _PAIR) * s
    return _sixteenth(even) | _sixteenth(odd) << 8


@inline
def _sixteenth(pair: int) -> int:
    """Halves round to even, or every halving would lighten the picture a little."""
    pair = int64(np.uint32(pair))
    return int64(np.uint32(pair + 0x0007_0007 + (pair >> 4 & 0x0001_0001))) >> 4 & _PAIR


@kernel
def halve(out: np.ndarray, source: np.ndarray) -> None:
    """Each pixel is the mean of four."""
    for y in range(len(out)):
        row, upper, lower = out[y], source[2 * y], source[2 * y + 1]
        for x in range(len(row)):
            a, b, c, d = int64(upper[2 * x]), int64(upper[2 * x + 1]), int64(lower[2 * x]), int64(lower[2 * x + 1])
            row[x] = _mean(a, b, c, d, (4, 4, 4, 4))


@kernel
def double(out: np.ndarray, source: np.ndarray) -> None:
    """Bilinear. `out` has the four pixels that lie among the centres of each four neighbours in `source`."""
    for y in range(len(out)):
        row, near, far = out[y], source[y // 2 + y % 2], source[y // 2 + 1 - y % 2]
        for x in range(len(near) - 1):
            a, b, c, d = int64(near[x]), int64(near[x + 1]), int64(far[x]), int64(far[x + 1])
            row[2 * x], row[2 * x + 1] = _mean(a, b, c, d, (9, 3, 3, 1)), _mean(a, b, c, d, (3, 9, 1, 3))
