"""Rectangles, and the turned box that they share with box ellipses."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import ClassVar, Self

import numpy as np
from msgspec.structs import replace

from paint_gl.geometry import affine
from paint_gl.geometry.outline import Outline
from paint_gl.geometry.path import snapped
from paint_gl.model.shapes.base import Batched, NewPoint, Outlines, Shape
from paint_gl.model.shapes.lines import Polygon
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
    label: ClassVar[str] = "Rectangle"
    straight: ClassVar[bool] = True
    takes_vertices: ClassVar[bool] = True

    @classmethod
    def outlines(cls, shapes: Sequence[Self], at: np.ndarray, counts: np.ndarray) -> Outlines:
        corners = snapped(cls.all_corners(shapes, at.reshape(-1, 2, 2)))
        return Outlines(Outline.through(corners, closed=True), np.full(len(shapes), 5))

    def sheared(self, at: np.ndarray, new_point: NewPoint) -> Shape:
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
