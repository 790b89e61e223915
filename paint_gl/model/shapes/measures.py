"""Marks for angles and lengths, which can show their value."""

import cmath
import math
from typing import ClassVar, NamedTuple, Self

import numpy as np
from msgspec.structs import replace

from paint_gl.geometry import cubics
from paint_gl.geometry.outline import NO_OUTLINE, Outline
from paint_gl.geometry.tracks import as_complex, as_points, unit
from paint_gl.model.shapes.base import NewPoint, Shape
from paint_gl.support.errors import require

_RIGHT_WITHIN = math.radians(0.05)  # what still reads as 90°
_TICK = 5  # pixels on each side of a length's line


class Reading(NamedTuple):
    """A value in words, which stands clear of `at` in the direction `away`."""

    text: str
    at: complex
    away: complex


class Measure(Shape, frozen=True, kw_only=True):
    shows_value: bool = True
    value_size: float = 15.0

    is_wall: ClassVar[bool] = False

    def __post_init__(self) -> None:
        super().__post_init__()
        require(0 < self.value_size <= 10_000, "the size of a value must be above 0 and at most 10,000")

    def reading(self, at: np.ndarray) -> Reading | None:
        raise NotImplementedError


class Angle(Measure, frozen=True, kw_only=True):
    """A point on one arm, the vertex, and a point on the other. A right angle is marked with a square."""

    reach: float = 26.0

    label: ClassVar[str] = "Angle"
    fewest: ClassVar[int] = 3
    most: ClassVar[float] = 3

    def __post_init__(self) -> None:
        super().__post_init__()
        require(0 < self.reach <= 1e6, "an angle's reach must be above 0 and at most a million")

    def outline(self, at: np.ndarray) -> Outline:
        vertex, arm, sweep = _opening(at)
        if not sweep:
            return NO_OUTLINE
        if _is_right(sweep):
            one, other = arm * self.reach / 2, arm * self.reach / 2 * cmath.rect(1, sweep)
            return Outline.through(as_points((vertex + one, vertex + one + other, vertex + other)))
        axes = as_points((vertex, arm * self.reach, arm * self.reach * math.copysign(1, sweep) * 1j))
        return Outline.chain(cubics.arc(axes, 0, abs(sweep)))

    def reading(self, at: np.ndarray) -> Reading | None:
        vertex, arm, sweep = _opening(at)
        if not sweep or _is_right(sweep):
            return None
        middle = arm * cmath.rect(1, sweep / 2)
        return Reading(f"{round(abs(math.degrees(sweep)), 1):g}°", vertex + middle * self.reach, middle)


class Length(Measure, frozen=True, kw_only=True):
    """A dimension line, `offset` pixels to the left of the way between its points. `unit` pixels count as 1."""

    offset: float = 18.0
    unit: float = 1.0

    label: ClassVar[str] = "Length"

    def __post_init__(self) -> None:
        super().__post_init__()
        require(abs(self.offset) <= 1e6, "a length's offset must be within a million")
        require(1e-6 <= self.unit <= 1e6, "a length's unit must be from a millionth to a million pixels")

    def outline(self, at: np.ndarray) -> Outline:
        start, end = as_complex(at)
        left = unit(end - start) * -1j
        ends = start + left * self.offset, end + left * self.offset
        ticks = (z + left * side for z in ends for side in (-_TICK, _TICK))
        return Outline.through(as_points((*ends, *ticks)).reshape(3, 2, 2))

    def reading(self, at: np.ndarray) -> Reading:
        start, end = as_complex(at)
        left, value = unit(end - start) * -1j, round(abs(end - start) / self.unit, 1 if self.unit == 1 else 2)
        return Reading(f"{value:.12g}", (start + end) / 2 + left * self.offset, left * math.copysign(1, self.offset))

    def transformed(self, at: np.ndarray, matrix: np.ndarray, new_point: NewPoint) -> Self:
        return replace(self, offset=-self.offset) if np.linalg.det(matrix) < 0 else self


def _opening(at: np.ndarray) -> tuple[complex, complex, float]:
    """The vertex, the direction of the first arm, and the shorter turn to the other."""
    first, vertex, last = as_complex(at)
    arm, other = unit(first - vertex), unit(last - vertex)
    return vertex, arm, cmath.phase(other / arm) if arm and other else 0.0


def _is_right(sweep: float) -> bool:
    return abs(abs(sweep) - math.pi / 2) < _RIGHT_WITHIN
