"""What the checker needs to know about a function."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable
from random import Random
from typing import ClassVar

import numpy as np

from paint_gl.check.calls import Call, Fault, Point

CANVAS = 1000  # the side of the course's largest
Probe = Callable[[Call], np.ndarray]  # makes a further call of the student's function


class Subject(ABC):
    """One function with one of its algorithms: the calls to try, and how to judge an answer."""

    function: ClassVar[str]
    algorithms: ClassVar[tuple[str, ...]] = ()
    gives_pixels: ClassVar[bool] = True
    fewest_points: ClassVar[int] = 2
    coordinates: ClassVar[int] = 0  # how many of a call's numbers are x and y in turn
    off_canvas_reach: ClassVar[float] = 3  # how far out an answer may be, with a remark, at negative coordinates
    seconds: ClassVar[float] = 1.0  # of processor time for one call

    def __init__(self, algorithm: str = "") -> None:
        self.algorithm = algorithm

    @property
    def name(self) -> str:
        return f"{self.function} {self.algorithm}".strip()

    @property
    def sibling(self) -> str:
        """The function's other algorithm, if it has one."""
        return next((other for other in self.algorithms if other != self.algorithm), "")

    def call(self, points: Iterable[Point], *numbers: float) -> Call:
        return Call(self.function, tuple(points), numbers, self.algorithm)

    @property
    @abstractmethod
    def example(self) -> Call:
        """The plainest call, which any attempt at the function answers somehow."""

    @abstractmethod
    def cases(self, random: Random) -> Iterable[Call]:
        """The calls that must be right, small ones first. Any that are left open are passed over."""

    @abstractmethod
    def open_cases(self) -> Iterable[Call]:
        """Calls that are left open, and can only earn a remark."""

    @abstractmethod
    def left_open(self, call: Call) -> str:
        """What this call is, such as "a line of no length", if the course does not say what it should give."""

    @abstractmethod
    def ideal(self, call: Call) -> np.ndarray:
        """The exact answer, as the (n, 2) points of a path."""

    @abstractmethod
    def judge(self, call: Call, points: np.ndarray) -> Fault | None: ...

    def judge_open(self, call: Call, points: np.ndarray) -> Fault | None:
        """What is worth a remark in the answer to an open call, apart from an exception or a hang."""
        return None

    def excuse(self, call: Call, fault: Fault) -> str:
        """Why this fault is only worth a remark, if it is."""
        return ""

    def mistake(self, call: Call, fault: Fault | None, probe: Probe) -> str:
        """A sentence or two about the classic mistake that the function seems to make, or none."""
        return ""

    def guides(self, call: Call) -> list[np.ndarray]:
        """Paths that show the call's arguments in a picture, such as a control polygon."""
        return []

    def other_reading(self) -> "Subject | None":
        """A second way to understand the course, by which a function may pass instead."""
        return None


def scattered(random: Random, count: int, low: int, high: int) -> list[Point]:
    return [(random.randint(low, high), random.randint(low, high)) for _ in range(count)]


def box(left: float, top: float, right: float, bottom: float) -> np.ndarray:
    return np.array([(left, top), (right, top), (right, bottom), (left, bottom), (left, top)], float)
