"""Circles and the two kinds of ellipse."""

import math
from collections.abc import Sequence
from typing import ClassVar, Self

import numpy as np

from paint_gl.geometry import affine
from paint_gl.geometry.outline import Outline
from paint_gl.geometry.path import path_of, snapped
from paint_gl.graphics.algorithms import BOXED, CIRCLES, CONIC, CURVES, ELLIPSES, Family
from paint_gl.model.shapes.base import Batched, NewPoint, Outlines, Shape
from paint_gl.model.shapes.rectangle import Boxed


class Conic(Batched, frozen=True, kw_only=True):
    closed: ClassVar[bool] = True
    form: ClassVar[int] = CONIC

    @classmethod
    def all_axes(cls, shapes: Sequence[Self], at: np.ndarray) -> np.ndarray:
        """(n, 3, 2): each one's centre C and half-axes u and v. `at` has a row of key points for each."""
        raise NotImplementedError

    @classmethod
    def outlines(cls, shapes: Sequence[Self], at: np.ndarray, counts: np.ndarray) -> Outlines:
        return Outlines(Outline.ellipses(cls.all_axes(shapes, at.reshape(len(shapes), -1, 2))), np.full(len(shapes), 3))

    def axes(self, at: np.ndarray) -> np.ndarray:
        """C, u and v of the outline C + u·cos t + v·sin t."""
        return self.all_axes([self], at[None])[0]


class Ellipse3(Conic, frozen=True, kw_only=True):
    """The centre and the ends of two half-axes, which need not be at right angles."""

    label: ClassVar[str] = "Three-point ellipse"
    fewest: ClassVar[int] = 3
    most: ClassVar[float] = 3
    algorithms: ClassVar[Family] = CURVES

    @classmethod
    def all_axes(cls, shapes: Sequence[Self], at: np.ndarray) -> np.ndarray:
        return np.concatenate((at[:, :1], at[:, 1:] - at[:, :1]), axis=1)

    def control_lines(self, at: np.ndarray) -> np.ndarray:
        return path_of(at[[1, 0, 2]])

    def rim_radius(self, at: np.ndarray) -> float:
        return affine.radius_if_round(*self.axes(at)[1:]) or 0.0


class Circle(Conic, frozen=True, kw_only=True):
    """The centre and a point on the rim."""

    label: ClassVar[str] = "Circle"
    algorithms: ClassVar[Family] = CIRCLES

    @classmethod
    def all_axes(cls, shapes: Sequence[Self], at: np.ndarray) -> np.ndarray:
        u = at[:, 1:] - at[:, :1]
        return np.concatenate((at[:, :1], u, u[..., ::-1] * (-1, 1)), axis=1)

    def rim_radius(self, at: np.ndarray) -> float:
        return math.dist(at[0], at[1])

    @classmethod
    def reacts_to(cls, matrix: np.ndarray) -> bool:
        return not affine.keeps_circles(matrix)

    def transformed(self, at: np.ndarray, matrix: np.ndarray, new_point: NewPoint) -> Shape:
        if affine.keeps_circles(matrix):
            return self
        center, _, v = self.axes(at)
        return self.becomes(Ellipse3, (*self.points, new_point(center + v)))


class Ellipse(Boxed, Conic, frozen=True, kw_only=True):
    """The ellipse that touches the four sides of its box."""

    label: ClassVar[str] = "Box ellipse"
    algorithms: ClassVar[Family] = ELLIPSES
    form: ClassVar[int] = BOXED

    @classmethod
    def all_axes(cls, shapes: Sequence[Self], at: np.ndarray) -> np.ndarray:
        first, second, third, _ = cls.all_corners(shapes, at).swapaxes(0, 1)
        center = (first + third) / 2
        return snapped(np.stack((center, (second + third) / 2 - center, center - (first + second) / 2), axis=1))

    def control_lines(self, at: np.ndarray) -> np.ndarray:
        return path_of(self.corners(at), closed=True)

    def sheared(self, at: np.ndarray, new_point: NewPoint) -> Shape:
        center, u, v = self.axes(at)
        return self.becomes(Ellipse3, (new_point(center), new_point(center + u), new_point(center + v)))
