"""Regular polygons and stars."""

from typing import ClassVar

import numpy as np

from paint_gl.geometry import affine
from paint_gl.geometry.outline import Outline
from paint_gl.geometry.path import snapped
from paint_gl.model.shapes.base import NewPoint, Shape
from paint_gl.model.shapes.lines import Polygon
from paint_gl.support.errors import require

MOST_CORNERS = 1000


class RegularPolygon(Shape, frozen=True, kw_only=True):
    """The centre and one corner."""

    corners: int = 6

    label: ClassVar[str] = "Regular polygon"
    closed: ClassVar[bool] = True
    straight: ClassVar[bool] = True
    takes_vertices: ClassVar[bool] = True

    def __post_init__(self) -> None:
        super().__post_init__()
        require(3 <= self.corners <= MOST_CORNERS, f"a {self.label.lower()} has from 3 to {MOST_CORNERS:,} corners")

    @property
    def radii(self) -> np.ndarray:
        """How far out each vertex lies, as a share of the first."""
        return np.ones(self.corners)

    def vertices(self, at: np.ndarray) -> np.ndarray:
        radii, (x, y) = self.radii, at[1] - at[0]
        angles = np.linspace(0, 2 * np.pi, len(radii), endpoint=False)[:, None]
        return snapped(at[0] + radii[:, None] * (np.cos(angles) * (x, y) + np.sin(angles) * (-y, x)))

    def outline(self, at: np.ndarray) -> Outline:
        return Outline.through(self.vertices(at), closed=True)

    @classmethod
    def reacts_to(cls, matrix: np.ndarray) -> bool:
        return not affine.keeps_circles(matrix)

    def transformed(self, at: np.ndarray, matrix: np.ndarray, new_point: NewPoint) -> Shape:
        return self if affine.keeps_circles(matrix) else self.with_vertices(at, new_point)

    def with_vertices(self, at: np.ndarray, new_point: NewPoint) -> Shape:
        return self.becomes(Polygon, (self.points[1], *map(new_point, self.vertices(at)[1:])))


class Star(RegularPolygon, frozen=True, kw_only=True):
    """The centre and one tip. The notches between the tips lie `inner` times as far out."""

    corners: int = 5
    inner: float = 0.382  # with five tips, the edges of a pentagram

    label: ClassVar[str] = "Star"

    def __post_init__(self) -> None:
        super().__post_init__()
        require(0 <= self.inner <= 1, f"a star's inner radius is from 0 to 1, not {self.inner:g}")

    @property
    def radii(self) -> np.ndarray:
        return np.tile((1, self.inner), self.corners)
