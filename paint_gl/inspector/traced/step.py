"""One step of a line, circle or ellipse algorithm."""

from fractions import Fraction
from typing import NamedTuple

from paint_gl.algorithms.spans import FULL

Pixel = tuple[int, int]
Number = float | Fraction


class Step(NamedTuple):
    """`decision` chose `pixel` over `other`. Wu's algorithms ink both, with covers from 0 to 255."""

    pixel: Pixel
    decision: Number | None = None
    other: Pixel | None = None
    cover: int = FULL
    other_cover: int = 0
    part: int = 1  # the region of an ellipse, or the edge of a polyline


def turned(steep: bool, x: int, y: int) -> Pixel:
    """Undo the swap of x and y that lets one loop draw steep shapes too."""
    return (y, x) if steep else (x, y)


def shared(steep: bool, x: int, row: int, fraction: float, upper: int, lower: int) -> Step:
    """Wu's step: covers for `row` and the row after it. The pixel with more ink comes first."""
    first, second = turned(steep, x, row), turned(steep, x, row + 1)
    if upper > lower:
        return Step(first, fraction, second, upper, lower)
    return Step(second, fraction, first, lower, upper)
