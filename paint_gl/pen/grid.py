"""The grid of pixels on which a group is painted before it is laid on the Paper."""

from typing import NamedTuple

import numpy as np

from paint_gl.geometry import affine
from paint_gl.support.rect import Rect

MARGIN = 768  # pixels beyond the Paper from which a blur or a shadow can reach it


class Grid(NamedTuple):
    """The Paper's own pixels, or ones that are `shrink` times as wide, for a blur that would hide the difference.

    `paper` is the part of it that is wanted in the end. Nothing is painted more than `margin` beyond that.
    """

    paper: Rect
    shrink: int = 1
    margin: int = 0
    is_casting: bool = False  # whether what is painted on it only casts a shadow
    spreads: int = 0  # how many groups round it have a blur or a shadow

    @property
    def bounds(self) -> Rect:
        return self.paper.grown(self.margin) if self.margin else self.paper

    @property
    def is_plain(self) -> bool:
        """Whether the Paper's coordinates can be scan-converted as they are."""
        return self.shrink == 1 and self.paper.left == self.paper.top == self.margin

    @property
    def origin(self) -> tuple[float, float]:
        """Spans cannot be negative, so they count from the corner of the bounds. This is its centre on the Paper."""
        left, top, _, _ = self.bounds
        return (left + 0.5) * self.shrink - 0.5, (top + 0.5) * self.shrink - 0.5

    @property
    def to_paper(self) -> np.ndarray:
        """From the coordinates of spans."""
        return affine.translation(*self.origin) @ affine.scaling(self.shrink, self.shrink)

    def for_spans(self, points: np.ndarray) -> np.ndarray:
        """From the Paper's coordinates."""
        return points if self.is_plain else (points - self.origin) / self.shrink

    def box(self, rect: Rect) -> Rect:
        """Some of its pixels, in the coordinates of spans."""
        return rect if self.is_plain else rect.moved(self.margin - self.paper.left, self.margin - self.paper.top)

    def covering(self, rect: Rect) -> Rect:
        """Its pixels that a mark can touch, which touches these of the Paper."""
        return rect if self.shrink == 1 or not rect else coarser(rect, self.shrink).grown(2)

    def widened(self) -> "Grid":
        return self._replace(margin=MARGIN, spreads=self.spreads + 1)

    def halved(self) -> "Grid":
        return self._replace(paper=coarser(self.paper, 2), shrink=2 * self.shrink)


def coarser(rect: Rect, times: int) -> Rect:
    """The pixels that are `times` as wide and cover these."""
    return Rect(rect.left // times, rect.top // times, -(-rect.right // times), -(-rect.bottom // times))
