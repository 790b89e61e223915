"""Ellipses: a closed outline that keeps near the ideal and fills its box.

A box with an odd side has its centre between pixels. Rounding the centre and the half-axis either way is allowed.
"""

from collections.abc import Iterator
from itertools import product
from random import Random

import numpy as np

from paint_gl.check import measures
from paint_gl.check.calls import Call, Fault, spelled
from paint_gl.check.subjects.base import Probe, Subject, box

_REACH, _ODD_REACH = 1.5, 2.0  # truncating both coordinates moves a point by up to √2
_FLAT = 3  # times longer than it is wide
_TIPS = "The usual midpoint loops end early on so flat an ellipse. After them, go on along the axis to the tip."
_ODD = "This box has an odd side, so its centre lies between pixels. Round the centre once, before the loop."


class Ellipse(Subject):
    function = "draw_ellipse"

    def __init__(self, flip_y: bool = False, top_is_greater: bool = False) -> None:
        super().__init__()
        self.flip_y, self.top_is_greater = flip_y, top_is_greater

    def other_reading(self) -> Subject | None:
        """Where y points up, the top left corner may be taken to have the greater y."""
        return Ellipse(top_is_greater=True) if self.flip_y else None

    @property
    def example(self) -> Call:
        return self._in_box(2, 2, 24, 14)

    def cases(self, random: Random) -> Iterator[Call]:
        for width, height in sorted(product(range(2, 13), repeat=2), key=sum):
            yield self._in_box(0, 0, width, height)
        for count, corner, size in ((40, 30, 60), (8, 300, 690)):
            for _ in range(count):
                yield self._in_box(*random.choices(range(corner), k=2), *random.choices(range(size // 4, size), k=2))
        yield from (self._in_box(100, 100, 400, 300), self._in_box(-30, -9, 40, 24), self._in_box(-41, -30, 21, 15))
        # Many files fail on flat ones, so they come last and hide no other fault.
        for long, short in product((20, 41, 120, 400), (2, 3, 4, 7, 10)):
            yield from (self._in_box(3, 8, long, short), self._in_box(8, 3, short, long))

    def open_cases(self) -> list[Call]:
        flat = [self._in_box(2, 3, 8, 0), self._in_box(2, 3, 0, 8), self._in_box(2, 3, 0, 0)]
        return [*flat, self._in_box(14, 10, -12, -8), self._in_box(2, 10, 12, -8)]

    def left_open(self, call: Call) -> str:
        (x0, y0), (x1, y1) = call.points
        width, height = x1 - x0, y0 - y1 if self.top_is_greater else y1 - y0
        if min(width, height) < 0:
            return "the other corners of the box"
        return "a box less than 2 px across" if min(width, height) < 2 else ""

    def ideal(self, call: Call) -> np.ndarray:
        return _ellipse(*_center_and_half_axes(call))

    def guides(self, call: Call) -> list[np.ndarray]:
        return [box(*call.points[0], *call.points[1])]

    def judge(self, call: Call, points: np.ndarray) -> Fault | None:
        if fault := measures.unlike_pixels(points):
            return fault
        (center, half), ideal = _center_and_half_axes(call), self.ideal(call)
        reach = _ODD_REACH if (half % 1).any() else _REACH
        return (
            measures.stray(points, measures.distances_to_path(points, ideal), reach, "ellipse")
            or measures.bare(points, ideal, reach, "ellipse")
            or measures.gap(points)
            or _misfit(points, center, half)
            or _opening(points, center, half)
        )

    def judge_open(self, call: Call, points: np.ndarray) -> Fault | None:
        return self.judge(call, points) if _center_and_half_axes(call)[1].min() >= 1 else None

    def mistake(self, call: Call, fault: Fault | None, probe: Probe) -> str:
        large = self._in_box(100, 60, 120, 72)
        points, (center, half) = probe(large), _center_and_half_axes(large)
        if not self.judge(large, points):
            half = _center_and_half_axes(call)[1]
            if fault and fault.kind == "bare" and half.max() >= _FLAT * half.min():
                return _TIPS
            return _ODD if (half % 1).any() else ""
        ideal = _ellipse(center, half)
        x, y = (ideal - center).T
        is_shallow = half[1] ** 2 * abs(x) <= half[0] ** 2 * abs(y)
        quadrants = [(x * i >= 0) & (y * j >= 0) for i in (1, -1) for j in (1, -1)]
        guesses = [
            (_ellipse(center, 2 * half), "The half-axes are half of the box's width and height, not the whole."),
            (_ellipse(center, half[::-1]), "The two half-axes are swapped."),
            (_ellipse(0 * center, half), "It is drawn round (0, 0). Add the centre of the box to every pixel."),
            (_ellipse(center - half, half), "It is drawn round the corner of the box instead of its centre."),
            (ideal[is_shallow], "Region 2 is missing: where the curve is steeper than 45°, step along y."),
            (ideal[~is_shallow], "Region 1 is missing: where the curve is flatter than 45°, step along x."),
            *((ideal[part], "Only one quadrant is drawn. Mirror each pixel into all four.") for part in quadrants),
            *((ideal[~part], "One quadrant is missing. Check the four pairs of signs.") for part in quadrants),
        ]
        return next((words for guess, words in guesses if measures.follows(points, guess)), "")

    def _in_box(self, left: int, top: int, width: int, height: int) -> Call:
        y0, y1 = (top + height, top) if self.top_is_greater else (top, top + height)
        return self.call([(left, y0), (left + width, y1)])


def _center_and_half_axes(call: Call) -> tuple[np.ndarray, np.ndarray]:
    first, second = np.array(call.points, float)
    return (first + second) / 2, abs(second - first) / 2


def _ellipse(center: np.ndarray, half: np.ndarray) -> np.ndarray:
    """With points at most a pixel apart."""
    t = np.linspace(0, 2 * np.pi, 4 * max(int(1.6 * half.max()), 16) + 1)
    return np.asarray(center + half * np.stack((np.cos(t), np.sin(t)), axis=1))


def _misfit(pixels: np.ndarray, center: np.ndarray, half: np.ndarray) -> Fault | None:
    """An ellipse that is a pixel too large, too small or to one side is still near the ideal, but not in its box."""
    offsets = abs(pixels - center)
    if len(outside := pixels[(offsets > half + 2 * (half % 1)).any(axis=1)]):
        return Fault("outside", f"draws {spelled(outside[0])}, outside its box", outside[:1].tolist(), 1)
    if (offsets.max(axis=0) < half - 2 * (half % 1)).all():
        return Fault("inside", "touches no side of its box", [(center + half * (1, 0)).tolist()], 1)
    return None


def _opening(pixels: np.ndarray, center: np.ndarray, half: np.ndarray) -> Fault | None:
    """A ring with one gap is still one piece. So cut it in one place, and then in another: a whole ring survives."""
    if half.min() < 4 or half.max() >= _FLAT * half.min():
        return None
    quadrants = np.sign(pixels - center).sum(axis=1)
    return measures.gap(pixels[quadrants != 2]) or measures.gap(pixels[quadrants != -2])
