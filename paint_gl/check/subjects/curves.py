"""Curves: both ends drawn, no gaps, and near the ideal as it is either rounded or truncated."""

from abc import abstractmethod
from collections.abc import Iterator
from math import comb
from random import Random
from typing import ClassVar

import numpy as np

from paint_gl.check import measures
from paint_gl.check.calls import Call, Fault, spelled
from paint_gl.check.subjects.base import CANVAS, Probe, Subject, scattered

_REACH = 1.5  # rounding two points and then the line between them moves a pixel by up to 1.2
_TRUNCATED = 0.5, 0.9  # truncating shifts a curve up and left, and truncating the lines between its samples further
_USUAL_SAMPLES = 900  # a curve that needs more to have no gaps is long
_MOST_POINTS_IN_TIME = 7  # recursive forms take twice as long for each further point
_ZIGZAG = [(20, 20), (50, 140), (110, 10), (150, 150), (210, 30), (230, 120)]
_CUBIC_BASIS = np.array([(1, 4, 1, 0), (-3, 0, 3, 0), (3, -6, 3, 0), (-1, 3, -3, 1)]) / 6  # times 1, t, t², t³
_QUADRATIC_BASIS = np.array([(1, 1, 0), (-2, 2, 0), (1, -2, 1)]) / 2


class Curve(Subject):
    function = "draw_curve"
    algorithms = ("Bezier", "B-spline")
    seconds = 3.0
    end_reach: ClassVar[float]

    @abstractmethod
    def at(self, controls: np.ndarray, t: np.ndarray) -> np.ndarray:
        """The curve's points, for values of t from 0 to 1."""

    @abstractmethod
    def look_alikes(self, controls: np.ndarray, t: np.ndarray) -> list[tuple[np.ndarray, str]]:
        """The curves that classic mistakes give, each with its explanation."""

    @property
    def example(self) -> Call:
        return self.call([(1, 18), (9, 0), (24, 26), (33, 4)])

    def cases(self, random: Random) -> Iterator[Call]:
        for count in range(self.fewest_points, 8):
            yield from (self.call(scattered(random, count, 0, size)) for size in (12, 40, 900 // (count + 2)))
        yield self.call([(50, 400), (100, 300), (150, 400), (200, 300)])
        yield self.call([(250, 200), (300, 50), (350, 250), (400, 100), (450, 200)])
        yield self.call([(5, 5), (30, 5), (60, 5), (90, 5)])
        yield self.call([(10, 10), (80, 20), (80, 20), (30, 70), (10, 10)])
        yield self.call(scattered(random, 5, -50, 30))
        yield self.call([(20, 900), (300, 10), (700, CANVAS - 10), (980, 100)])
        yield from (self.call(scattered(random, count, 0, 60)) for count in (8, 9, 10, 12, 14))

    def open_cases(self) -> list[Call]:
        return [self.call(_ZIGZAG[: self.fewest_points - 1]), self.call([(4, 4)] * 4)]

    def left_open(self, call: Call) -> str:
        if len(call.points) < self.fewest_points:
            return f"a curve of fewer than {self.fewest_points} points"
        return "a curve of no length" if len(set(call.points)) == 1 else ""

    def ideal(self, call: Call) -> np.ndarray:
        return self.at(np.array(call.points, float), np.linspace(0, 1, max(self._samples_needed(call), 100)))

    def guides(self, call: Call) -> list[np.ndarray]:
        return [np.array(call.points, float)]

    def judge(self, call: Call, points: np.ndarray) -> Fault | None:
        if fault := measures.unlike_pixels(points):
            return fault
        ideal = self.ideal(call)
        fault = self._misplaced(points, ideal)
        if fault and any(not self._misplaced(points, ideal - shift) for shift in _TRUNCATED):
            return measures.gap(points)
        return fault or measures.gap(points)

    def excuse(self, call: Call, fault: Fault) -> str:
        if fault.kind == "time" and len(call.points) > _MOST_POINTS_IN_TIME:
            return "it may only be slow with so many points"
        if fault.kind in ("gap", "bare") and fault.distance < 5 and self._samples_needed(call) > _USUAL_SAMPLES:
            return "only on a curve as long as the canvas; join the samples with lines"
        return ""

    def mistake(self, call: Call, fault: Fault | None, probe: Probe) -> str:
        points = probe(self.call(_ZIGZAG))
        controls, t = np.array(_ZIGZAG, float), np.linspace(0, 1, 600)
        legs = np.stack([np.interp(t * (len(controls) - 1), range(len(controls)), axis) for axis in controls.T], axis=1)
        for guess, words in [*self.look_alikes(controls, t), (legs, "This is the control polygon, not the curve.")]:
            if measures.follows(points, guess):
                return words
        is_on_curve = len(points) and measures.distances(points, self.at(controls, t)).max() <= 3
        if is_on_curve and len(measures.pieces(points)) > 5:
            return "There are too few samples of t. Take more on a longer curve, or join them with lines."
        if is_on_curve and fault and fault.kind == "end":
            return "t does not run over its whole range. `range(n)` leaves out n."
        return ""

    def _misplaced(self, pixels: np.ndarray, ideal: np.ndarray) -> Fault | None:
        if fault := measures.stray(pixels, measures.distances_to_path(pixels, ideal), _REACH, "curve"):
            return fault
        last_step = len(ideal) / _USUAL_SAMPLES  # a fine loop over t may stop just short of 1
        for name, end in (("start", ideal[0]), ("end", ideal[-1])):
            if (away := np.hypot(*(pixels - end).T).min()) > self.end_reach + last_step:
                return Fault("end", f"misses its {name} {spelled(end)}", [end.tolist()], away)
        return measures.bare(pixels, ideal, self.end_reach + 0.5 + last_step, "curve")

    def _samples_needed(self, call: Call) -> int:
        """How many even steps of t keep each step within a pixel."""
        points = self.at(np.array(call.points, float), np.linspace(0, 1, 201))
        return int(200 * abs(np.diff(points, axis=0)).max()) + 2


class Bezier(Curve):
    end_reach = 1.5

    def at(self, controls: np.ndarray, t: np.ndarray) -> np.ndarray:
        return _bezier(controls, t)

    def look_alikes(self, controls: np.ndarray, t: np.ndarray) -> list[tuple[np.ndarray, str]]:
        return [
            (_bezier(controls[:4], t), "Only four points are used. A curve of n + 1 points has degree n."),
            (_bezier(controls[:-1], t), "The last control point is left out. With n + 1 points, i runs from 0 to n."),
            (_spline(controls, t, _CUBIC_BASIS), "This is the B-spline of these points."),
        ]


class BSpline(Curve):
    """Uniform and cubic, so it need not pass through its first and last points."""

    fewest_points = 4
    end_reach = 2.0  # its ends lie between pixels

    def at(self, controls: np.ndarray, t: np.ndarray) -> np.ndarray:
        return _spline(controls, t, _CUBIC_BASIS)

    def look_alikes(self, controls: np.ndarray, t: np.ndarray) -> list[tuple[np.ndarray, str]]:
        spans = "n points make n − 3 spans."
        return [
            (_bezier(controls, t), "This is the Bézier curve of these points."),
            (_spline(controls, t, _QUADRATIC_BASIS), "This B-spline is quadratic. A cubic one has order 4."),
            (_clamped(controls, t), "The end knots are repeated. The course asks for evenly spaced knots throughout."),
            (self.at(controls[:-1], t), f"The last span is missing: {spans}"),
            (self.at(controls[1:], t), f"The first span is missing: {spans}"),
            (self.at(controls[:4], t), f"Only the first span is drawn: {spans}"),
            (6 * self.at(controls, np.linspace(0, 1, 3000)), "The basis functions lack their factor of 1/6."),
        ]


def _bezier(controls: np.ndarray, t: np.ndarray) -> np.ndarray:
    n = len(controls) - 1
    return np.asarray(np.stack([comb(n, i) * t**i * (1 - t) ** (n - i) for i in range(n + 1)], axis=1) @ controls)


def _spline(controls: np.ndarray, t: np.ndarray, basis: np.ndarray) -> np.ndarray:
    order = len(basis)
    spans = len(controls) - order + 1
    span = np.minimum(t * spans, spans - 1).astype(int)
    weights = (t * spans - span)[:, None] ** np.arange(order) @ basis
    return np.asarray(np.einsum("ij,ijk->ik", weights, controls[span[:, None] + np.arange(order)]))


def _clamped(controls: np.ndarray, t: np.ndarray) -> np.ndarray:
    """The cubic B-spline with fourfold end knots is the uniform one of other end points. It needs six or more."""
    moved = controls.copy()
    for end in (moved, moved[::-1]):
        first, second, third = end[:3].copy()
        end[1] = 1.5 * second - 0.5 * third
        end[0] = 6 * first - 4 * end[1] - third
    return _spline(moved, t, _CUBIC_BASIS)
