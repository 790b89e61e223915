"""Curves whose key points are their control points."""

import math
from typing import ClassVar

import numpy as np

from paint_gl.geometry import curve
from paint_gl.geometry.path import path_of
from paint_gl.model.lens import Lens
from paint_gl.model.shapes.base import Shape
from paint_gl.model.style import require
from paint_gl.nib import CURVES
from paint_gl.support.limits import MAX_BEZIER_POINTS


class Curve(Shape, frozen=True, kw_only=True):
    algorithms: ClassVar[tuple[str, ...]] = CURVES
    curved: ClassVar[bool] = True

    def pieces(self, at: np.ndarray) -> np.ndarray:
        """The curve as (n, points, 2) Bézier curves."""
        raise NotImplementedError

    def outline(self, at: np.ndarray, lens: Lens) -> np.ndarray:
        return curve.flatten_chain(self.pieces(at), lens.tolerance, lens.area)

    def guide(self, at: np.ndarray) -> np.ndarray:
        return path_of(at)


class Bezier(Curve, frozen=True, kw_only=True):
    label: ClassVar[str] = "Bézier"
    most: ClassVar[float] = MAX_BEZIER_POINTS

    def pieces(self, at: np.ndarray) -> np.ndarray:
        return at[None]


class BSpline(Curve, frozen=True, kw_only=True):
    """Uniform. With too few points for its degree, it takes the highest degree that they allow."""

    degree: int = 3

    label: ClassVar[str] = "B-spline"
    most: ClassVar[float] = math.inf

    def __post_init__(self) -> None:
        super().__post_init__()
        require(self.degree in (2, 3), "a B-spline has degree 2 or 3")

    def pieces(self, at: np.ndarray) -> np.ndarray:
        return curve.bspline_pieces(at, min(self.degree, len(at) - 1))
