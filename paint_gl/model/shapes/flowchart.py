"""The flowchart's decision and store."""

import math
from typing import ClassVar

import numpy as np

from paint_gl.geometry import cubics
from paint_gl.geometry.outline import Contour, Outline
from paint_gl.geometry.path import snapped
from paint_gl.model.shapes.base import NewPoint, Shape
from paint_gl.model.shapes.lines import Polygon
from paint_gl.model.shapes.path import path_along
from paint_gl.model.shapes.rectangle import Boxed


def upright_axes(shape: Boxed, at: np.ndarray) -> np.ndarray:
    """The centre of a box, and its half-axes to the right and down, as far as its angle lets them point there."""
    angle = math.radians(90 - (90 - round(shape.angle, 10)) % 180)
    right, half = np.array((math.cos(angle), math.sin(angle))), (at[1] - at[0]) / 2
    down = right[::-1] * (-1, 1)
    return np.array((at[0] + half, right * abs(half @ right), down * abs(half @ down)))


class Diamond(Boxed, frozen=True, kw_only=True):
    """Its corners are the middles of its box's sides."""

    label: ClassVar[str] = "Diamond"
    straight: ClassVar[bool] = True

    def vertices(self, at: np.ndarray) -> np.ndarray:
        corners = self.corners(at)
        return (corners + np.roll(corners, -1, axis=0)) / 2

    def outline(self, at: np.ndarray) -> Outline:
        return Outline.through(self.vertices(at), closed=True)

    def sheared(self, at: np.ndarray, new_point: NewPoint) -> Shape:
        return self.becomes(Polygon, tuple(map(new_point, self.vertices(at))))


class Cylinder(Boxed, frozen=True, kw_only=True):
    """A drum that fills its box, seen a little from above."""

    label: ClassVar[str] = "Cylinder"

    @staticmethod
    def lid(right: np.ndarray, down: np.ndarray) -> np.ndarray:
        """The lid's half-axis that points down."""
        return down * min(0.22 * math.hypot(*right) / (math.hypot(*down) or 1), 0.3)

    def outline(self, at: np.ndarray) -> Outline:
        center, right, down = upright_axes(self, at)
        lid = self.lid(right, down)
        top, bottom = np.array((center - down + lid, right, lid)), np.array((center + down - lid, right, lid))
        back, front, foot = (
            list(snapped(cubics.arc(axes, start, math.pi))) for axes, start in ((top, math.pi), (top, 0), (bottom, 0))
        )
        sides = np.array((back[-1][-1], foot[0][0])), np.array((foot[-1][-1], back[0][0]))
        return Outline.of_contours((Contour([*back, sides[0], *foot, sides[1]], True), Contour(front, False)))

    def sheared(self, at: np.ndarray, new_point: NewPoint) -> Shape:
        return path_along(self, self.outline(at).contours(), new_point)
