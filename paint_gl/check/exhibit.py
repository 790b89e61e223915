"""What a picture of a finding shows, for the report and for the window alike."""

from typing import NamedTuple

import numpy as np

from paint_gl.check.calls import NO_POINTS
from paint_gl.check.results import Finding
from paint_gl.check.subjects.base import Subject
from paint_gl.support.rect import Rect

_FARTHEST = 2000  # pixels from the ideal; a point further off would shrink the picture to nothing


class Exhibit(NamedTuple):
    """All are (n, 2) points. A function gives either `pixels` or `ends`."""

    guides: list[np.ndarray]
    ideal: np.ndarray
    pixels: np.ndarray
    ends: np.ndarray
    rings: np.ndarray

    @staticmethod
    def of(subject: Subject, finding: Finding) -> "Exhibit":
        call, points, fault = finding
        is_pixels = subject.gives_pixels and not (points % 1).any()
        if subject.function == "clip" and not points.any():  # one way to reject a line
            points = NO_POINTS
        rings = np.array(fault.places if fault else (), float).reshape(-1, 2)
        pixels, ends = (points, NO_POINTS) if is_pixels else (NO_POINTS, points)
        return Exhibit(subject.guides(call), subject.ideal(call), pixels, ends, rings)

    @property
    def bounds(self) -> Rect:
        if not self.guides and not len(self.ideal):
            return Rect(0, 0, 24, 16)
        right = _around(np.vstack([*self.guides, self.ideal]))
        return _around(np.vstack([*self.guides, self.ideal, self.pixels, self.ends])) & right.grown(_FARTHEST)


BLANK = Exhibit([], NO_POINTS, NO_POINTS, NO_POINTS, NO_POINTS)


def _around(points: np.ndarray) -> Rect:
    return Rect.around(*points.min(axis=0).round(6).tolist(), *points.max(axis=0).round(6).tolist())
