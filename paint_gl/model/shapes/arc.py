"""Arcs of circles."""

import math
from typing import ClassVar, Literal, get_args

import numpy as np

from paint_gl.geometry import affine, cubics
from paint_gl.geometry.outline import Contour, Outline
from paint_gl.geometry.path import snapped
from paint_gl.graphics.algorithms import CURVES, Family
from paint_gl.model.shapes.base import NewPoint, Shape
from paint_gl.model.shapes.path import path_along
from paint_gl.support.errors import require_one_of

Closure = Literal["open", "chord", "pie"]

_STRAIGHT = 1e-6  # the sine of an angle between the chords that is as good as none
_LARGEST = 1e12  # pixels; the circle through points further apart could overflow


class Arc(Shape, frozen=True, kw_only=True):
    """Its start, a point on the way, and its end. Three points in a row give straight lines."""

    closure: Closure = "open"

    label: ClassVar[str] = "Arc"
    fewest: ClassVar[int] = 3
    most: ClassVar[float] = 3
    algorithms: ClassVar[Family] = CURVES

    def __post_init__(self) -> None:
        super().__post_init__()
        require_one_of("an arc's closure", self.closure, get_args(Closure))

    def outline(self, at: np.ndarray) -> Outline:
        u, v = (at[1:] - at[0]).clip(-_LARGEST, _LARGEST)
        turn = u[0] * v[1] - u[1] * v[0]
        if not abs(turn) > _STRAIGHT * math.hypot(*u) * math.hypot(*v) or abs(np.append(u, v)).max() == _LARGEST:
            return Outline.through(at)
        to_center = (u @ u * v - v @ v * u)[::-1] * (1, -1) / (2 * turn)
        center, (x, y), end = at[0] + to_center, -to_center, v - to_center
        angle = math.atan2(x * end[1] - y * end[0], x * end[0] + y * end[1])
        pieces = cubics.arc(np.array((center, (x, y), (-y, x))), 0, angle % math.copysign(2 * math.pi, turn))
        pieces, center = snapped(pieces), snapped(center)
        pieces[0, 0], pieces[-1, -1] = at[0], at[2]
        back = {"open": [], "chord": [at[[2, 0]]], "pie": [np.array((at[2], center)), np.array((center, at[0]))]}
        return Outline.of_contours([Contour([*pieces, *back[self.closure]], self.closure != "open")])

    @classmethod
    def reacts_to(cls, matrix: np.ndarray) -> bool:
        return not affine.keeps_circles(matrix)

    def transformed(self, at: np.ndarray, matrix: np.ndarray, new_point: NewPoint) -> Shape:
        def node(position: np.ndarray) -> int:
            ends = (self.points[end] for end in (0, 2) if math.dist(position, at[end]) < affine.SAME)
            return end if (end := next(ends, None)) is not None else new_point(position)

        if affine.keeps_circles(matrix):
            return self
        return path_along(self, self.outline(snapped(at)).contours(), node)
