"""A call of one of the course's functions, and what can be wrong with its answer."""

from collections.abc import Sequence
from math import inf
from typing import Any, NamedTuple

import numpy as np

Point = tuple[int, int]
NO_POINTS = np.empty((0, 2))


class Call(NamedTuple):
    function: str
    points: tuple[Point, ...]
    numbers: tuple[float, ...] = ()  # the arguments between the points and the algorithm
    algorithm: str = ""

    @property
    def arguments(self) -> list[Any]:
        return [[list(point) for point in self.points], *self.numbers, *filter(None, [self.algorithm])]

    def __str__(self) -> str:
        return f"{self.function}({', '.join(map(repr, self.arguments))})"


class Fault(NamedTuple):
    """`words` go on from the call to make a sentence, as in "misses its end (3, 1)"."""

    kind: str  # a smaller call shows the same fault if it has the same kind
    words: str
    places: Sequence[Sequence[float]] = ()  # to ring in a picture
    distance: float = inf  # by how many pixels the answer is out
    excuse: str = ""  # why this is only worth a remark


class Answer(NamedTuple):
    """The (n, 2) points that a call returned, or else the fault that kept it from returning any."""

    points: np.ndarray = NO_POINTS
    fault: Fault | None = None
    lines: frozenset[int] = frozenset()  # those of the file that ran, if they were followed


def spelled(point: Sequence[float] | np.ndarray) -> str:
    x, y = (f"{round(float(value), 1) + 0:.10g}" for value in point)
    return f"({x}, {y})"


def printable(text: str) -> str:
    """With line breaks and other control characters spelled out, so that it cannot pass for our own output."""
    return "".join(letter if letter.isprintable() else ascii(letter)[1:-1] for letter in text)
