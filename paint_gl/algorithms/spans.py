"""Spans: what every scan converter emits, and all that the blender reads.

A span is x, y, length and cover, 16 bits each, in one int64. None is negative, and cover runs to 255. Each function
takes the number of spans so far, `n`, and returns the new number.

The pixels of a shape never depend on the box that it is drawn through. That is what lets a small
rectangle be redrawn, or two cores draw half each, with the same result as one full drawing.
"""

import numpy as np

from paint_gl.support.jit import helper, index, inline, int64

Box = tuple[int, int, int, int]  # left, top, right, bottom; the last two lie just outside
FULL = 255
_PLACE = 0xFFFF_FFFF  # the bits of x and y


@inline
def nearest(value: float) -> int:
    """Round halves up, so that a shape keeps its pixels when it moves by whole ones."""
    return int(np.floor(value + 0.5))


@inline
def span(spans: np.ndarray, n: int, x: int, y: int, length: int, cover: int) -> int:
    spans[index(n)] = x | y << 16 | length << 32 | cover << 48
    return n + 1


@inline
def unpacked(spans: np.ndarray, i: int) -> tuple[int, int, int, int]:
    """x, y, length and cover."""
    bits = spans[index(i)]
    return bits & 0xFFFF, bits >> 16 & 0xFFFF, bits >> 32 & 0xFFFF, bits >> 48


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
def plot_pair(spans: np.ndarray, n: int, box: Box, steep: bool, major: int, minor: int, near: int, far: int) -> int:
    """The pixels at `minor` and the one after it, with their covers. `major` must be in the box."""
    low, high = (box[0], box[2]) if steep else (box[1], box[3])
    if near > 0 and low <= minor < high:
        n = span(spans, n, minor if steep else major, major if steep else minor, 1, near)
    if far > 0 and low <= minor + 1 < high:
        n = span(spans, n, minor + 1 if steep else major, major if steep else minor + 1, 1, far)
    return n


@helper
def merge(spans: np.ndarray, first: int, merged: int, n: int, box: Box, slots: np.ndarray) -> int:
    """Leave each pixel only once among the single pixels from `first` on. Those before `merged` already are.

    A pixel plotted twice, as at a joint, keeps its greater cover and is blended once. `slots` notes the
    span of each pixel of the box. It is never cleared: an entry counts only if that span agrees.
    """
    for i in range(merged, n):
        x, y, _, _ = unpacked(spans, i)
        slot, bits = index((y - box[1]) * (box[2] - box[0]) + x - box[0]), spans[index(i)]
        earlier = int64(slots[slot])
        if first <= earlier < merged and (spans[index(earlier)] ^ bits) & _PLACE == 0:
            spans[index(earlier)] = max(spans[index(earlier)], bits)  # cover has the highest bits
        else:
            spans[index(merged)], slots[slot] = bits, merged
            merged += 1
    return merged
