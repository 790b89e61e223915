"""Gradients: colours that change along a line or out from a centre."""

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Literal, get_args

import numpy as np
from msgspec import Struct

from paint_gl.geometry.affine import Position
from paint_gl.support.color import Color, ColorLike, as_color
from paint_gl.support.errors import PaintError, require, require_one_of
from paint_gl.support.limits import MAX_STOPS

Spread = Literal["pad", "repeat", "reflect"]
SPREADS: tuple[Spread, ...] = get_args(Spread)
Stops = Iterable[tuple[float, ColorLike]]


class Gradient(Struct, frozen=True, kw_only=True, omit_defaults=True, forbid_unknown_fields=True):
    """Three handles place it: where (0, 0), (1, 0) and (0, 1) of its own space lie on the page.

    There, a linear gradient runs from x = 0 to x = 1, and a radial one from a circle at `focus` to the unit circle.
    The handles are `places`, except in a drawing, where they are the key points `points`.
    """

    kind: Literal["linear", "radial"]
    stops: tuple[tuple[float, Color], ...]
    spread: Spread = "pad"
    focus: Position = (0.0, 0.0)
    focus_radius: float = 0.0
    places: tuple[Position, ...] = ()
    points: tuple[int, ...] = ()

    def __post_init__(self) -> None:
        require_one_of("the spread", self.spread, SPREADS)
        offsets = [offset for offset, _ in self.stops]
        require(offsets, "a gradient needs at least one stop")
        require(len(offsets) <= MAX_STOPS, f"a gradient has at most {MAX_STOPS:,} stops")
        require(all(0 <= offset <= 1 for offset in offsets), "a gradient's stops lie from 0 to 1")
        require(offsets == sorted(offsets), "a gradient's stops must be in order")
        require(all(0 <= level <= 255 for _, color in self.stops for level in color), "a colour runs from 0 to 255")
        require({len(self.places), len(self.points)} == {0, 3}, "a gradient has three handles")
        require(0 <= self.focus_radius < math.inf, "the radius of a gradient's focus cannot be negative")
        numbers = (number for place in (self.focus, *self.places) for number in place)
        require(all(map(math.isfinite, numbers)), "a gradient's coordinates must be finite numbers")

    @classmethod
    def linear(cls, start: Sequence[float], end: Sequence[float], stops: Stops, spread: Spread = "pad") -> "Gradient":
        return cls(kind="linear", stops=_checked(stops), spread=spread, places=_handles(start, end))

    @classmethod
    def radial(cls, center: Sequence[float], radius: float, stops: Stops, spread: Spread = "pad") -> "Gradient":
        require(radius > 0, f"a gradient's radius must be above 0, not {radius:g}")
        x, y = _handles(center, center)[0]
        places = _handles(center, (x + radius, y))
        return cls(kind="radial", stops=_checked(stops), spread=spread, places=places)

    @property
    def matrix(self) -> np.ndarray:
        """From its own space to the page."""
        (x, y), (ax, ay), (bx, by) = self.places
        return np.array([(ax - x, bx - x, x), (ay - y, by - y, y), (0, 0, 1)])


def as_paint(paint: ColorLike | Gradient) -> Color | Gradient:
    return paint if isinstance(paint, Gradient) else as_color(paint)


@contextmanager
def _expecting(form: str) -> Iterator[None]:
    try:
        yield
    except (TypeError, ValueError) as error:
        raise error if isinstance(error, PaintError) else PaintError(form) from None


def _checked(stops: Stops) -> tuple[tuple[float, Color], ...]:
    with _expecting("a gradient's stops are pairs of an offset and a colour"):
        return tuple(sorted(((float(offset), as_color(color)) for offset, color in stops), key=lambda stop: stop[0]))


def _handles(start: Sequence[float], end: Sequence[float]) -> tuple[Position, ...]:
    with _expecting("a gradient is placed by (x, y) pairs"):
        (x0, y0), (x1, y1) = map(float, start), map(float, end)
    return (x0, y0), (x1, y1), (x0 - (y1 - y0), y0 + (x1 - x0))


def hides(paint: Color | Gradient | None) -> bool:
    """Whether a paint is opaque everywhere."""
    if isinstance(paint, Gradient):
        return all(color[3] == 255 for _, color in paint.stops)
    return paint is not None and paint[3] == 255
