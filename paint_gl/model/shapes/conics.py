"""Circles and the two kinds of ellipse."""

import math
from typing import ClassVar

import numpy as np

from paint_gl.algorithms import ellipse
from paint_gl.geometry import affine
from paint_gl.geometry.clip import FAR
from paint_gl.geometry.path import path_of, snapped
from paint_gl.model.lens import Lens
from paint_gl.model.shapes.base import NewPoint, Shape
from paint_gl.model.shapes.rectangle import Boxed
from paint_gl.nib import CIRCLES, CURVES, ELLIPSES, Nib

_SAME = 1e-4  # pixels; a few steps of the grid that positions are snapped to


class Conic(Shape, frozen=True, kw_only=True):
    """Drawn by what it is, not by how it was made, so an ellipse that is round again draws as its circle."""

    closed: ClassVar[bool] = True
    curved: ClassVar[bool] = True

    def axes(self, at: np.ndarray) -> np.ndarray:
        """The centre C and half-axes u and v of the outline C + u·cos t + v·sin t."""
        raise NotImplementedError

    def outline(self, at: np.ndarray, lens: Lens) -> np.ndarray:
        center, u, v = self.axes(at)
        return path_of(ellipse.parametric(center, u, v, lens.tolerance, lens.area))

    def radius(self, at: np.ndarray) -> float | None:
        """The radius, if it is a circle."""
        _, (ux, uy), (vx, vy) = self.axes(at).tolist()
        is_round = min(math.hypot(ux - vy, uy + vx), math.hypot(ux + vy, uy - vx)) < _SAME
        return math.hypot(ux, uy) if is_round else None

    def thin_marks(self, at: np.ndarray, nib: Nib) -> np.ndarray | None:
        center, u, v = axes = self.axes(at)
        radius = self.radius(at)
        if radius is not None and abs(axes).max() <= 2 * FAR:
            return nib.thin_circles(center[None], np.array([radius]))
        return self.upright_marks(center, u, v, nib)

    def upright_marks(self, center: np.ndarray, u: np.ndarray, v: np.ndarray, nib: Nib) -> np.ndarray | None:
        if nib.algorithm != "midpoint" or min(abs(u[1]) + abs(v[0]), abs(u[0]) + abs(v[1])) > _SAME:
            return None
        corners = np.array([(center - u - v, center + u + v)])
        return nib.midpoint_ellipses(corners) if ellipse.suits_midpoint(corners) else None


class Ellipse3(Conic, frozen=True, kw_only=True):
    """The centre and the ends of two half-axes, which need not be at right angles."""

    label: ClassVar[str] = "Three-point ellipse"
    fewest: ClassVar[int] = 3
    most: ClassVar[float] = 3
    algorithms: ClassVar[tuple[str, ...]] = CURVES

    def axes(self, at: np.ndarray) -> np.ndarray:
        return np.array((at[0], at[1] - at[0], at[2] - at[0]))

    def guide(self, at: np.ndarray) -> np.ndarray:
        return path_of(at[[1, 0, 2]])

    def rim_radius(self, at: np.ndarray) -> float:
        return self.radius(at) or 0.0


class Circle(Conic, frozen=True, kw_only=True):
    """The centre and a point on the rim."""

    label: ClassVar[str] = "Circle"
    algorithms: ClassVar[tuple[str, ...]] = CIRCLES

    def axes(self, at: np.ndarray) -> np.ndarray:
        x, y = at[1] - at[0]
        return np.array((at[0], (x, y), (-y, x)))

    def rim_radius(self, at: np.ndarray) -> float:
        return math.dist(at[0], at[1])

    def transformed(self, at: np.ndarray, matrix: np.ndarray, new_point: NewPoint) -> Shape:
        if affine.keeps_circles(matrix):
            return self
        center, _, v = self.axes(at)
        return Ellipse3(points=(*self.points, new_point(center + v)), style=self.style, name=self.name)


class Ellipse(Boxed, Conic, frozen=True, kw_only=True):
    """The ellipse that touches the four sides of its box."""

    label: ClassVar[str] = "Box ellipse"
    algorithms: ClassVar[tuple[str, ...]] = ELLIPSES
    curved: ClassVar[bool] = True

    def axes(self, at: np.ndarray) -> np.ndarray:
        first, second, third, _ = self.corners(at)
        center = (first + third) / 2
        return snapped(np.array((center, (second + third) / 2 - center, center - (first + second) / 2)))

    def guide(self, at: np.ndarray) -> np.ndarray:
        return path_of(self.corners(at), closed=True)

    def thin_marks(self, at: np.ndarray, nib: Nib) -> np.ndarray | None:
        center, u, v = self.axes(at)
        upright = self.upright_marks(center, u, v, nib)  # even when round: its box may be of odd size
        return super().thin_marks(at, nib) if upright is None else upright

    def sheared(self, at: np.ndarray, new_point: NewPoint) -> Shape:
        center, u, v = self.axes(at)
        points = (new_point(center), new_point(center + u), new_point(center + v))
        return Ellipse3(points=points, style=self.style, name=self.name)
