"""How a page is projected onto a Paper: at its own size, larger for export, or in part for the Sharp view."""

from typing import NamedTuple

import numpy as np

from paint_gl.geometry.path import Area
from paint_gl.nib import TOLERANCE
from paint_gl.support.rect import Rect

_MARGIN = 8192.0  # more than the widest stroke reaches from its path


class Lens(NamedTuple):
    """Shows the part `frame` of a page that is enlarged by `scale`."""

    page: Rect
    frame: Rect
    scale: float = 1.0

    @staticmethod
    def of(page: Rect, scale: float = 1.0) -> "Lens":
        return Lens(page, Rect(0, 0, round(page.width * scale), round(page.height * scale)), scale)

    @property
    def bounds(self) -> Rect:
        """The pixels of the Paper."""
        return Rect(0, 0, self.frame.width, self.frame.height)

    @property
    def tolerance(self) -> float:
        return TOLERANCE / self.scale

    @property
    def area(self) -> Area:
        """The part of the plane within which curves have to be followed exactly."""
        return -_MARGIN, -_MARGIN, self.page.width + _MARGIN, self.page.height + _MARGIN

    @property
    def offset(self) -> tuple[float, float]:
        """Pixel centres lie on whole numbers, so the page's corner, which stays put, is (−½, −½)."""
        shift = (self.scale - 1) / 2
        return shift - self.frame.left, shift - self.frame.top

    def project(self, points: np.ndarray) -> np.ndarray:
        """Page coordinates to the Paper's. The breaks of a path stay as they are."""
        if self.scale == 1 and self.frame[:2] == (0, 0):
            return points
        return np.where(np.isnan(points[:, :1]), points, points * self.scale + self.offset)

    def shown(self) -> Rect:
        """The pixels of the page that the frame shows."""
        return Rect.around(*(side / self.scale - 0.5 for side in self.frame))
