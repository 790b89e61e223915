"""How a line is drawn along an outline."""

from typing import NamedTuple

import numpy as np

from paint_gl.geometry.dashes import dashed
from paint_gl.geometry.ends import NO_HEADS, NO_RIMS, Arrow, Heads, Rims, stopped_at_rims, with_heads
from paint_gl.geometry.outline import ANY_PAGE
from paint_gl.geometry.path import NO_PATH, Area
from paint_gl.geometry.stroke import Cap, Join, stroke


class Stroke(NamedTuple):
    """All lengths are pixels of the page. A `soft` stroke fades towards its edges, as a brush does."""

    width: float = 1.0
    cap: Cap = "round"
    join: Join = "miter"
    miter_limit: float = 4.0
    dashes: tuple[float, ...] = ()
    dash_offset: float = 0.0
    heads: Heads = NO_HEADS
    rims: Rims = NO_RIMS
    soft: bool = False

    @property
    def has_ends(self) -> bool:
        return self.heads != NO_HEADS or self.rims != NO_RIMS

    def with_ends(self, path: np.ndarray, scale: float = 1.0) -> Arrow:
        """What is left of a path that is `scale` times its size on the page, and its arrowheads."""
        path = stopped_at_rims(path, (self.rims[0] * scale, self.rims[1] * scale))
        return Arrow(path, NO_PATH) if self.heads == NO_HEADS else with_heads(path, self.heads, self.width, scale)

    def in_dashes(self, path: np.ndarray, scale: float = 1.0, area: Area = ANY_PAGE) -> np.ndarray:
        if not self.dashes:
            return path
        return dashed(path, tuple(length * scale for length in self.dashes), self.dash_offset * scale, area)

    def ink(self, path: np.ndarray, tolerance: float, scale: float = 1.0, area: Area = ANY_PAGE) -> np.ndarray:
        """Closed contours round all that it paints along a path, for the non-zero rule."""
        shaft, heads = self.with_ends(path, scale)
        line = self.in_dashes(shaft, scale, area)
        return np.concatenate(
            (stroke(line, self.width * scale, self.cap, self.join, self.miter_limit, tolerance), heads)
        )
