"""Spans: what every scan converter emits, and all that the blender reads.

A span is a row (x, y, length, cover) of an int16 array, where cover runs from 0 to 255. Each function
takes the number of spans so far, `n`, and returns the new number.

The pixels of a shape never depend on the box that it is drawn through. That is what lets a small
rectangle be redrawn, or two cores draw half each, with the same result as one full drawing.
"""

import numpy as np

from paint_gl.jit import helper, inline, int64

Box = tuple[int, int, int, int]  # left, top, right, bottom; the last two lie just outside
FULL = 255


@inline
def nearest(value: float) -> int:
    """Round halves up, so that a shape keeps its pixels when it moves by whole ones."""
    return int(np.floor(value + 0.5))


@inline
def span(spans: np.ndarray, n: int, x: int, y: int, length: int, cover: int) -> int:
    spans[n, 0] = x
    spans[n, 1] = y
    spans[n, 2] = length
    spans[n, 3] = cover
    return n + 1


@inline
def plot(spans: np.ndarray, n: int, box: Box, x: int, y: int, cover: int) -> int:
    """One pixel, if it is in the box and shows at all."""
    if box[0] <= x < box[2] and box[1] <= y < box[3] and cover > 0:
        return span(spans, n, x, y, 1, cover)
    return n


@inline
def plot_along(spans: np.ndarray, n: int, box: Box, steep: bool, major: int, minor: int, cover: int) -> int:
    """`plot` for algorithms that swap x and y where the shape is steep."""
    return plot(spans, n, box, minor if steep else major, major if steep else minor, cover)


@helper
def merge(spans: np.ndarray, first: int, n: int, box: Box, slots: np.ndarray) -> int:
    """Fold the single pixels from `first` on into those of the same shape merged before them.

    A pixel plotted twice, as at a joint, keeps its greater cover and is blended once. `slots` maps
    each pixel of the box to its span, plus one; `forget` zeroes it when the shape is done.
    """
    kept = first
    for i in range(first, n):
        x, y, cover = int64(spans[i, 0]), int64(spans[i, 1]), int64(spans[i, 3])
        slot = (y - box[1]) * (box[2] - box[0]) + x - box[0]
        if slots[slot]:
            spans[slots[slot] - 1, 3] = max(spans[slots[slot] - 1, 3], cover)
        else:
            kept = span(spans, kept, x, y, 1, cover)
            slots[slot] = kept
    return kept


@helper
def forget(spans: np.ndarray, first: int, n: int, box: Box, slots: np.ndarray) -> None:
    for i in range(first, n):
        slots[(spans[i, 1] - box[1]) * (box[2] - box[0]) + spans[i, 0] - box[0]] = 0
