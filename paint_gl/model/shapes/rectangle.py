"""Rectangles, and the turned box that they share with box ellipses."""

import math
from typing import ClassVar

import numpy as np
from msgspec.structs import replace

from paint_gl.geometry import affine
from paint_gl.geometry.path import path_of, snapped
from paint_gl.model.lens import Lens
from paint_gl.model.shapes.base import NewPoint, Shape
from paint_gl.model.shapes.lines import Polygon
from paint_gl.model.style import require


class Boxed(Shape, frozen=True, kw_only=True):
    """Two opposite corners, and the clockwise angle of the box's first side in degrees."""

    angle: float = 0.0

    closed: ClassVar[bool] = True

    def __post_init__(self) -> None:
        super().__post_init__()
        require(math.isfinite(self.angle), "the angle must be a finite number")

    def corners(self, at: np.ndarray) -> np.ndarray:
        along = np.array(affine.direction(round(self.angle, 10)))
        side = along * ((at[1] - at[0]) @ along)
        return np.array((at[0], at[0] + side, at[1], at[1] - side))

    def sheared(self, at: np.ndarray, new_point: NewPoint) -> Shape:
        """The more general shape that takes over when the box loses its right angles."""
        raise NotImplementedError

    def transformed(self, at: np.ndarray, matrix: np.ndarray, new_point: NewPoint) -> Shape:
        x, y = affine.direction(self.angle)
        along, across = matrix[:2, :2] @ (x, y), matrix[:2, :2] @ (-y, x)
        if not affine.is_right_angle(along, across):
            return self.sheared(at, new_point)
        if (along == (x, y)).all():
            return self
        return replace(self, angle=math.degrees(math.atan2(along[1], along[0])))


class Rectangle(Boxed, frozen=True, kw_only=True):
    label: ClassVar[str] = "Rectangle"

    def outline(self, at: np.ndarray, lens: Lens) -> np.ndarray:
        return path_of(snapped(self.corners(at)), closed=True)

    def sheared(self, at: np.ndarray, new_point: NewPoint) -> Shape:
        _, second, _, fourth = self.corners(at)
        points = (self.points[0], new_point(second), self.points[1], new_point(fourth))
        return Polygon(points=points, style=self.style, name=self.name)
