"""Rectangles of whole pixels."""

from __future__ import annotations

from collections.abc import Iterable
from math import ceil, floor
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:  # the window opens while another thread imports numpy
    import numpy as np

_BEYOND_ANY_PAPER = 2.0**40


class Rect(NamedTuple):
    """The pixels with left ≤ x < right and top ≤ y < bottom. An empty one is false."""

    left: int
    top: int
    right: int
    bottom: int

    @staticmethod
    def around(x0: float, y0: float, x1: float, y1: float) -> Rect:
        """The pixels that touch the box from (x0, y0) to (x1, y1)."""
        if x0 > x1:
            return EMPTY
        far = _BEYOND_ANY_PAPER
        if not (-far < x0 <= x1 < far and -far < y0 <= y1 < far):
            x0, y0, x1, y1 = (min(max(value, -far), far) for value in (x0, y0, x1, y1))
        return Rect(floor(x0), floor(y0), ceil(x1) + 1, ceil(y1) + 1)

    @staticmethod
    def of_boxes(boxes: np.ndarray) -> Rect:
        """The one round (n, 4) boxes."""
        left, top, right, bottom = boxes.T  # a column at a time is many times quicker than along an axis
        return Rect(int(left.min()), int(top.min()), int(right.max()), int(bottom.max())) if len(left) else EMPTY

    @staticmethod
    def of_mask(mask: np.ndarray) -> Rect:
        """The one round the pixels that are set, of which there must be some."""
        rows, columns = (mask.max(axis=axis).nonzero()[0].tolist() for axis in (1, 0))
        return Rect(columns[0], rows[0], columns[-1] + 1, rows[-1] + 1)

    @property
    def width(self) -> int:
        return self.right - self.left

    @property
    def height(self) -> int:
        return self.bottom - self.top

    @property
    def area(self) -> int:
        return self.width * self.height if self else 0

    @property
    def box(self) -> tuple[int, int, int, int]:
        """As the plain tuple that kernels take."""
        return self.left, self.top, self.right, self.bottom

    def __bool__(self) -> bool:
        return self.left < self.right and self.top < self.bottom

    def __and__(self, other: Rect) -> Rect:
        return Rect(
            max(self.left, other.left),
            max(self.top, other.top),
            min(self.right, other.right),
            min(self.bottom, other.bottom),
        )

    def __or__(self, other: Rect) -> Rect:
        if not (self and other):
            return self or other
        return Rect(
            min(self.left, other.left),
            min(self.top, other.top),
            max(self.right, other.right),
            max(self.bottom, other.bottom),
        )

    def holds(self, x: float, y: float) -> bool:
        return self.left <= x < self.right and self.top <= y < self.bottom

    def covers(self, other: Rect) -> bool:
        return not other or self & other == other

    def grown(self, margin: int) -> Rect:
        return Rect(self.left - margin, self.top - margin, self.right + margin, self.bottom + margin)

    def moved(self, dx: int, dy: int) -> Rect:
        return Rect(self.left + dx, self.top + dy, self.right + dx, self.bottom + dy)

    def within(self, frame: Rect) -> tuple[slice, slice]:
        """The index of these pixels in an array that holds the pixels of `frame`."""
        return (
            slice(self.top - frame.top, self.bottom - frame.top),
            slice(self.left - frame.left, self.right - frame.left),
        )

    def bands(self, count: int) -> list[Rect]:
        """Split into at most `count` strips of whole rows."""
        rows = -(-self.height // count)
        return [
            Rect(self.left, top, self.right, min(top + rows, self.bottom)) for top in range(self.top, self.bottom, rows)
        ]


EMPTY = Rect(0, 0, 0, 0)


def union(rects: Iterable[Rect]) -> Rect:
    whole = EMPTY
    for rect in rects:
        whole |= rect
    return whole
