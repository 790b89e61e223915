"""Spans: what the scan converters emit, for the blenders to read.

A span is x, y, length and cover, 16 bits each, in one int64. None is negative, and cover runs to 255. Each function
takes the number of spans so far, `n`, and returns the new number.

The pixels of a shape never depend on the box that it is drawn through. That is what lets a small
rectangle be redrawn, or two cores draw half each, with the same result as one full drawing.
"""

import numpy as np

from paint_gl.support import lanes
from paint_gl.support.jit import helper, index, inline, int64
from paint_gl.support.lanes import Lanes

Box = tuple[int, int, int, int]  # left, top, right, bottom; the last two lie just outside
FULL = 255
COLUMNS = 8  # that Wu's algorithms plot at once


@inline
def nearest(value: float) -> int:
    """Round halves up, so that a shape keeps its pixels when it moves by whole ones."""
    return int(np.floor(value + 0.5))


@inline
def span(spans: np.ndarray, n: int, x: int, y: int, length: int, cover: int) -> int:
    spans[index(n)] = _packed(x, y, length, cover)
    return n + 1


@inline
def _packed(x: Lanes, y: Lanes, length: int, cover: Lanes) -> Lanes:
    return x | y << 16 | length << 32 | cover << 48


@inline
def fields(bits: Lanes) -> tuple[Lanes, Lanes, Lanes, Lanes]:
    """x, y, length and cover, of one span or of lanes of them."""
    return bits & 0xFFFF, bits >> 16 & 0xFFFF, bits >> 32 & 0xFFFF, bits >> 48


@inline
def unpacked(spans: np.ndarray, i: int) -> tuple[int, int, int, int]:
    return fields(spans[index(i)])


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


@inline
def plot_pairs(
    spans: np.ndarray, n: int, box: Box, steep: bool, start: int, stop: int, minor: Lanes, near: Lanes, far: Lanes
) -> int:
    """For COLUMNS from `start` on, up to `stop`: the pixel at `minor` and the one after it, with their covers.

    The columns must be in the box.
    """
    low, high = (box[0], box[2]) if steep else (box[1], box[3])
    major, wanted = lanes.steps(start, 1, COLUMNS), (1 << min(stop - start, COLUMNS)) - 1
    for side, cover in ((minor, near), (minor + 1, far)):
        shown = wanted & lanes.positive(lanes.at_most(cover, lanes.at_most(side - (low - 1), high - side)))
        n = lanes.append(spans, n, _packed(side, major, 1, cover) if steep else _packed(major, side, 1, cover), shown)
    return n


@helper
def merge(spans: np.ndarray, first: int, n: int, box: Box, covers: np.ndarray) -> int:
    """Leave each pixel only once among the single pixels from `first` on.

    A pixel plotted twice, as at a joint, keeps its greater cover and is blended once. `covers` has a byte for each
    pixel of the box, and comes and is left zeroed.
    """
    width, kept = box[2] - box[0], first
    corner = box[1] * width + box[0]
    for i in range(first, n):
        x, y, _, cover = unpacked(spans, i)
        place = index(y * width + x - corner)
        earlier = int64(covers[place])
        covers[place], spans[index(kept)] = max(earlier, cover), spans[index(i)]
        kept += earlier == 0  # without a branch, which the processor could not guess
    for i in range(first, kept):
        x, y, _, _ = unpacked(spans, i)
        place = index(y * width + x - corner)
        span(spans, i, x, y, 1, int64(covers[place]))
        covers[place] = 0
    return kept
