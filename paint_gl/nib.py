"""Chooses how geometry is scan-converted. The Pen and every shape of a drawing make their marks here."""

from typing import NamedTuple

import numpy as np

from paint_gl.algorithms import marks
from paint_gl.algorithms.chain import pixel_chain
from paint_gl.geometry.clip import within_reach
from paint_gl.geometry.path import paths_of, snapped
from paint_gl.geometry.stroke import Cap, Join, stroke
from paint_gl.support.errors import PaintError
from paint_gl.support.rect import Rect

TOLERANCE = 0.05  # pixels that a flattened curve may stray

# The algorithms of each family. The first is antialiased; the second stands in for other families' names.
LINE_METHODS = {"wu": marks.WU, "bresenham": marks.BRESENHAM, "dda": marks.DDA, "naive": marks.NAIVE}
CIRCLE_METHODS = {"wu": marks.WU_CIRCLE, "midpoint": marks.MIDPOINT_CIRCLE, "bresenham": marks.BRESENHAM_CIRCLE}
LINES, CIRCLES, ELLIPSES, CURVES = tuple(LINE_METHODS), tuple(CIRCLE_METHODS), ("wu", "midpoint"), ("wu", "dda")
ALGORITHMS = (*LINES, "midpoint")


def checked_algorithm(name: str, family: tuple[str, ...]) -> str:
    if name.lower() not in family:
        raise PaintError(f"the algorithm {name!r} is not one of {', '.join(family)}")
    return name.lower()


class Nib(NamedTuple):
    """With `apart`, each contour is a shape of its own and is blended over the ones before it."""

    color: int
    width: float = 1.0
    algorithm: str = "wu"
    cap: Cap = "round"
    join: Join = "miter"
    miter_limit: float = 4.0
    apart: bool = False

    @property
    def smooth(self) -> bool:
        return self.algorithm == "wu"

    @property
    def thin(self) -> bool:
        """Whether the one-pixel algorithms draw it; other widths are outlined and filled."""
        return self.width == 1 if self.smooth else self.width < 1.5

    def polyline(self, path: np.ndarray) -> np.ndarray:
        if self.thin:
            method = LINE_METHODS.get(self.algorithm, marks.BRESENHAM)
            return marks.tagged(within_reach(path), method, self.color, apart=self.apart)
        return stroke(self.area(path), self.width, self.cap, self.join, self.miter_limit, TOLERANCE)

    def curve(self, path: np.ndarray, bounds: Rect) -> np.ndarray:
        """A flattened curve, whose vertices must not show as corners."""
        if self.thin and not self.smooth:
            path = marks.tagged(within_reach(path), marks.PIXELS, self.color, apart=self.apart)
            return pixel_chain(path, bounds.box)
        return self._replace(join="round").polyline(path)

    def area(self, path: np.ndarray, even_odd: bool = False, role: int = marks.INK) -> np.ndarray:
        if self.smooth:
            method = marks.AREA_EVEN_ODD if even_odd else marks.AREA
        else:
            method = marks.SCANLINE_EVEN_ODD if even_odd else marks.SCANLINE
        return marks.tagged(within_reach(path), method, self.color, role, self.apart)

    def thin_circles(self, centers: np.ndarray, radii: np.ndarray) -> np.ndarray:
        centers, radii = snapped(centers), snapped(radii)  # so that the corners give both back exactly
        corners = np.stack((centers - radii[:, None], centers + radii[:, None]), axis=1)
        method = CIRCLE_METHODS.get(self.algorithm, marks.MIDPOINT_CIRCLE)
        return marks.tagged(paths_of(corners), method, self.color, apart=True)

    def midpoint_ellipses(self, corners: np.ndarray) -> np.ndarray:
        return marks.tagged(paths_of(np.sort(corners, axis=1)), marks.MIDPOINT_ELLIPSE, self.color, apart=True)
