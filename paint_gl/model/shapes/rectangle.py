"""Rectangles, and the turned box that they share with box ellipses."""

import math
from collections.abc import Sequence
from functools import lru_cache
from operator import attrgetter
from typing import ClassVar, Self

import numpy as np
from msgspec.structs import replace

from paint_gl.geometry import affine, rounding
from paint_gl.geometry.outline import Outline
from paint_gl.geometry.path import snapped
from paint_gl.model.shapes.base import Batched, NewPoint, Outlines, Shape
from paint_gl.model.shapes.lines import Polygon
from paint_gl.model.shapes.path import path_along
from paint_gl.support.bulk import ranges
from paint_gl.support.errors import PaintError


class Boxed(Shape, frozen=True, kw_only=True):
    """Two opposite corners, and the clockwise angle of the box's first side in degrees."""

    angle: float = 0.0

    closed: ClassVar[bool] = True

    def __post_init__(self) -> None:
        Shape.__post_init__(self)
        if not math.isfinite(self.angle):
            raise PaintError("the angle must be a finite number")

    @classmethod
    def all_corners(cls, shapes: Sequence[Self], at: np.ndarray) -> np.ndarray:
        """(n, 4, 2). `at` has a row of key points for each shape."""
        along, first, third = np.array([_direction(shape.angle) for shape in shapes]), at[:, 0], at[:, 1]
        side = along * ((third - first) * along).sum(axis=1, keepdims=True)
        return np.stack((first, first + side, third, third - side), axis=1)

    def corners(self, at: np.ndarray) -> np.ndarray:
        return self.all_corners([self], at[None])[0]

    def sheared(self, at: np.ndarray, new_point: NewPoint) -> Shape:
        """The more general shape that takes over when the box loses its right angles."""
        raise NotImplementedError

    def transformed(self, at: np.ndarray, matrix: np.ndarray, new_point: NewPoint) -> Shape:
        angle = _turned(self.angle, matrix.tobytes())
        if angle is None:
            return self.sheared(at, new_point)
        return self if angle == self.angle else replace(self, angle=angle)


class Rectangle(Boxed, Batched, frozen=True, kw_only=True):
    """`radius` rounds its corners, as far as its sides allow."""

    radius: float = 0.0

    label: ClassVar[str] = "Rectangle"
    straight: ClassVar[bool] = True
    takes_vertices: ClassVar[bool] = True

    def __post_init__(self) -> None:
        super().__post_init__()
        if not 0 <= self.radius < math.inf:
            raise PaintError(f"the radius of the corners must be 0 or more, not {self.radius:g}")

    @classmethod
    def outlines(cls, shapes: Sequence[Self], at: np.ndarray, counts: np.ndarray) -> Outlines:
        corners = snapped(cls.all_corners(shapes, at.reshape(-1, 2, 2)))
        sharp, radii = Outline.through(corners, closed=True), np.fromiter(map(attrgetter("radius"), shapes), float)
        if not radii.any():
            return Outlines(sharp, np.full(len(shapes), 5))
        is_round = radii > 0
        both = Outline.together((sharp, rounding.rounded(corners, snapped(radii))))
        rows = np.where(is_round, rounding.ROWS, 5)
        taken = ranges(is_round * len(sharp.verbs) + np.arange(len(shapes)) * rows, rows)
        return Outlines(Outline(both.verbs[taken], both.points[taken]), rows)

    def transformed(self, at: np.ndarray, matrix: np.ndarray, new_point: NewPoint) -> Shape:
        """Its corners grow with it, but stay as they are when it is stretched one way."""
        shape = super().transformed(at, matrix, new_point)
        if self.radius and isinstance(shape, Rectangle) and affine.keeps_circles(matrix):
            return replace(shape, radius=round(self.radius * math.hypot(*matrix[:2, 0]), 10))
        return shape

    def sheared(self, at: np.ndarray, new_point: NewPoint) -> Shape:
        if self.radius:
            return path_along(self, self.outline(at).contours(), new_point)
        _, second, _, fourth = self.corners(at)
        return self.becomes(Polygon, (self.points[0], new_point(second), self.points[1], new_point(fourth)))

    def with_vertices(self, at: np.ndarray, new_point: NewPoint) -> Shape:
        return self.sheared(at, new_point)


@lru_cache(maxsize=1024)  # the boxes of a drawing have few different angles
def _direction(angle: float) -> affine.Position:
    return affine.direction(round(angle, 10))


@lru_cache(maxsize=1024)
def _turned(angle: float, matrix: bytes) -> float | None:
    """The angle of a box after a transform, unless that shears it."""
    (x, y), basis = affine.direction(angle), np.frombuffer(matrix).reshape(3, 3)[:2, :2]
    along, across = basis @ (x, y), basis @ (-y, x)
    if not affine.is_right_angle(along, across):
        return None
    return angle if (along == (x, y)).all() else math.degrees(math.atan2(along[1], along[0]))
