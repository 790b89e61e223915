"""Shapes whose key points are their vertices."""

import math
from typing import ClassVar

import numpy as np

from paint_gl.geometry.path import path_of
from paint_gl.model.lens import Lens
from paint_gl.model.shapes.base import Shape


class Polyline(Shape, frozen=True, kw_only=True):
    label: ClassVar[str] = "Polyline"
    fewest: ClassVar[int] = 2
    most: ClassVar[float] = math.inf

    def outline(self, at: np.ndarray, lens: Lens) -> np.ndarray:
        return path_of(at, self.closed)


class Line(Polyline, frozen=True, kw_only=True):
    label: ClassVar[str] = "Line"
    most: ClassVar[float] = 2


class Polygon(Polyline, frozen=True, kw_only=True):
    label: ClassVar[str] = "Polygon"
    fewest: ClassVar[int] = 3
    closed: ClassVar[bool] = True
