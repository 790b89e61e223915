"""Translating, rotating and scaling: the same points in the same order, each within a pixel of its place."""

from abc import abstractmethod
from collections.abc import Iterator
from random import Random
from typing import ClassVar

import numpy as np

from paint_gl.check.calls import Call, Fault, spelled
from paint_gl.check.measures import SLACK
from paint_gl.check.subjects.base import CANVAS, Probe, Subject, scattered

_TRIANGLE = [(16, 5), (24, 7), (18, 12)]
_PROBED = [(340, 250), (420, 310), (300, 390)]
Guesses = list[tuple[np.ndarray, str]]


class Transform(Subject):
    gives_pixels = False
    fewest_points = 1
    coordinates = 2
    reach: ClassVar[float] = 1.0  # along each axis, so that truncating passes
    amounts: ClassVar[tuple[float, ...]]  # the angles or factors to try

    @abstractmethod
    def moved(self, points: np.ndarray, *numbers: float) -> np.ndarray: ...

    @abstractmethod
    def look_alikes(self, points: np.ndarray, *numbers: float) -> Guesses:
        """Where classic mistakes put the points, each with its explanation."""

    @property
    def example(self) -> Call:
        return self.call(_TRIANGLE, 10, 8, *self.amounts[:1])

    def cases(self, random: Random) -> Iterator[Call]:
        amounts: list[tuple[float, ...]] = [(amount,) for amount in self.amounts] or [()] * 12
        for low, high in ((10, 30), (0, CANVAS - 1), (-60, 60)):
            for amount in amounts:
                center, *points = scattered(random, random.randint(3, 7), low, high)
                yield self.call(points, *center, *amount)
        yield self.call([(5, 5), (9, 5), (9, 5), (5, 5)], 5, 5, *amounts[0])
        yield self.call(_TRIANGLE, 0, 0, *amounts[0])

    def open_cases(self) -> list[Call]:
        return []

    def left_open(self, call: Call) -> str:
        return ""

    def ideal(self, call: Call) -> np.ndarray:
        return self.moved(np.array(call.points, float), *call.numbers)

    def guides(self, call: Call) -> list[np.ndarray]:
        """The points, and the arms from the centre to the first of them before and after."""
        return [np.array(call.points, float), np.array([call.points[0], call.numbers[:2], self.ideal(call)[0]], float)]

    def judge(self, call: Call, points: np.ndarray) -> Fault | None:
        if len(points) != len(call.points):
            words = f"returns {len(points)} points for {len(call.points)}" if len(points) else "returns no points"
            return Fault("count", words)
        ideal = self.ideal(call)
        away = abs(points - ideal).max(axis=1)
        if away[i := int(away.argmax())] <= self.reach + SLACK:
            return None
        words = f"moves {spelled(call.points[i])} to {spelled(points[i])} instead of {spelled(ideal[i])}"
        return Fault("place", words, [points[i].tolist()], away[i] if self.reach else np.inf)

    def mistake(self, call: Call, fault: Fault | None, probe: Probe) -> str:
        large = self.call(_PROBED, 200, 130, *self.amounts[:1])
        if len(points := probe(large)) != len(_PROBED):
            return "" if len(points) else "The moved points must be returned, even if the list is changed in place."
        guesses = self.look_alikes(np.array(_PROBED, float), *large.numbers)
        guesses.append((self.ideal(large)[::-1], "The points come back in reverse order."))
        return next((words for guess, words in guesses if abs(points - guess).max() <= 2), "")


class Translate(Transform):
    function = "translate"
    reach = 0.0
    amounts = ()

    def moved(self, points: np.ndarray, *numbers: float) -> np.ndarray:
        return points + numbers

    def guides(self, call: Call) -> list[np.ndarray]:
        return [np.array(call.points, float)]

    def look_alikes(self, points: np.ndarray, *numbers: float) -> Guesses:
        dx, dy = numbers
        return [
            (self.moved(points, -dx, -dy), "It moves the wrong way: add dx and dy."),
            (self.moved(points, dx, -dy), "dy has the wrong sign: add it, whichever way y points."),
            (self.moved(points, dy, dx), "dx and dy are swapped."),
            (self.moved(points, dx, dx), "dx is added to both coordinates."),
        ]


class Rotate(Transform):
    """Clockwise as seen, which is from x towards y where y points down."""

    function = "rotate"
    amounts = (30, 90, 180, 270, 45, 0, 360, 1, 135, 200, 359, -30, -90, 450)

    def __init__(self, flip_y: bool = False) -> None:
        super().__init__()
        self.flip_y = flip_y

    def moved(self, points: np.ndarray, *numbers: float) -> np.ndarray:
        x, y, degrees = numbers
        angle = np.radians(-degrees if self.flip_y else degrees)
        turn = np.array([(np.cos(angle), np.sin(angle)), (-np.sin(angle), np.cos(angle))])
        return np.asarray((points - (x, y)) @ turn + (x, y))

    def look_alikes(self, points: np.ndarray, *numbers: float) -> Guesses:
        x, y, degrees = numbers
        right = self.moved(points, *numbers)
        reused = self.moved(np.stack((right[:, 0], points[:, 1]), axis=1), *numbers)
        axis, other = ("up", "down, leave out") if self.flip_y else ("down", "up, check with")
        wrong_way = f"It turns the wrong way: angles are clockwise as seen, and y points {axis}."
        return [
            (self.moved(points, x, y, -degrees), f"{wrong_way} If your y points {other} --flip-y."),
            (self.moved(points, x, y, np.degrees(degrees)), "The angle is in degrees, but sin and cos take radians."),
            (self.moved(points, 0, 0, degrees), "It turns about (0, 0). Subtract the centre, turn, and add it again."),
            (right - (x, y), "The centre is not added back after turning."),
            (np.stack((right[:, 0], reused[:, 1]), axis=1), "The new y is worked out from the new x. Use the old x."),
        ]


class Scale(Transform):
    function = "scale"
    amounts = (1.5, 2, 0.5, 1, 0.7, 3.0, 0.1, 1.25, 2.37, 10)

    def open_cases(self) -> list[Call]:
        return [self.call(_TRIANGLE, 20, 10, 0), self.call(_TRIANGLE, 20, 10, -1)]

    def left_open(self, call: Call) -> str:
        return "a factor of 0 or less" if call.numbers[2] <= 0 else ""

    def judge_open(self, call: Call, points: np.ndarray) -> Fault | None:
        return self.judge(call, points)

    def moved(self, points: np.ndarray, *numbers: float) -> np.ndarray:
        x, y, factor = numbers
        return np.asarray((points - (x, y)) * factor + (x, y))

    def look_alikes(self, points: np.ndarray, *numbers: float) -> Guesses:
        x, y, factor = numbers
        return [
            (points * factor, "It scales about (0, 0). Subtract the centre, scale, and add it again."),
            ((points - (x, y)) * factor, "The centre is not added back after scaling."),
            (points * factor + (x, y), "The centre is not subtracted before scaling."),
            (self.moved(points, x, y, 1 / factor), "It divides by the factor instead of multiplying."),
            (self.moved(points, x, y, int(factor)), "The factor is cut to a whole number."),
        ]
