"""How a page is projected onto a Paper: at its own size, larger for export, or in part for the Sharp view."""

from typing import NamedTuple

import numpy as np

from paint_gl.geometry import affine
from paint_gl.geometry.outline import MARGIN
from paint_gl.geometry.path import Area
from paint_gl.support.rect import Rect


class Projection(NamedTuple):
    """Shows the part `frame` of a page that is enlarged by `scale`. Curves are followed up to `margin` off the page."""

    page: Rect
    frame: Rect
    scale: float = 1.0
    margin: float = MARGIN

    @staticmethod
    def of(page: Rect, scale: float = 1.0) -> "Projection":
        return Projection(page, Rect(0, 0, round(page.width * scale), round(page.height * scale)), scale)

    @property
    def bounds(self) -> Rect:
        """The pixels of the Paper."""
        return Rect(0, 0, self.frame.width, self.frame.height)

    @property
    def area(self) -> Area:
        """The part of the Paper's plane within which curves have to be followed exactly."""
        (x, y), page, margin, scale = self.offset, self.page, self.margin, self.scale
        left, top, right, bottom = page.left - margin, page.top - margin, page.right + margin, page.bottom + margin
        return left * scale + x, top * scale + y, right * scale + x, bottom * scale + y

    @property
    def offset(self) -> tuple[float, float]:
        """Pixel centres lie on whole numbers, so the page's corner, which stays put, is (−½, −½)."""
        shift = (self.scale - 1) / 2
        return shift - self.frame.left, shift - self.frame.top

    @property
    def matrix(self) -> np.ndarray:
        return affine.translation(*self.offset) @ affine.scaling(self.scale, self.scale)

    def project(self, points: np.ndarray) -> np.ndarray:
        """Page coordinates to the Paper's."""
        return points if self.scale == 1 and self.frame[:2] == (0, 0) else points * self.scale + self.offset

    def shown(self) -> Rect:
        """The pixels of the page that the frame shows."""
        return Rect.around(*(side / self.scale - 0.5 for side in self.frame))
