"""Traces that build one point of a curve from its parameter t. A step is a small advance of t."""

from abc import abstractmethod
from collections.abc import Iterator
from functools import cached_property
from math import cos, radians, sin

import numpy as np

from paint_gl import textbook
from paint_gl.inspector import sketch
from paint_gl.inspector.lines import bounds_of
from paint_gl.inspector.listing import Listing
from paint_gl.inspector.pixels import Ideal
from paint_gl.inspector.sketch import CURRENT, FAINT, IDEAL, KEPT, SECOND, Annotation, Note, Spots, Stroke, area_of
from paint_gl.inspector.trace import Row, Trace
from paint_gl.inspector.traced import curve
from paint_gl.inspector.wording import number, pair, subscript, superscript, term
from paint_gl.support.color import Color
from paint_gl.support.rect import Rect

_LEVEL_COLORS: tuple[Color, ...] = (KEPT, SECOND, (146, 84, 222, 255), (0, 150, 170, 255))
_MOST_LEVELS = 12  # to draw; a curve of higher degree shows an even choice of them
_MOST_SAMPLES = 400  # to look through for the step nearest to a click


class Construction(Trace):
    columns = ("t", "x", "y")
    pointer_hint = "Click the curve to go to its t."
    pace = 20.0
    steps_per_unit = 100

    def __init__(self, ideal: Ideal, bounds: Rect, last_t: int) -> None:
        self.ideal, self.bounds, self.last_t = ideal, bounds, last_t

    @abstractmethod
    def point(self, k: int) -> list[float]: ...

    @property
    def count(self) -> int:
        return self.last_t * self.steps_per_unit + 1

    def t(self, k: int) -> float:
        return k / self.steps_per_unit

    def rows(self, start: int = 0) -> Iterator[Row]:
        return ((self.t(k), *self.point(k)) for k in range(start, self.count))

    def sketch(self, k: int, rect: Rect, zoom: float) -> Iterator[Annotation]:
        yield from sketch.strokes(self.ideal(area_of(rect)), IDEAL, 2)
        yield from self.scaffold(k, zoom)
        yield Spots(np.array([self.point(k)]), CURRENT, 13)

    @abstractmethod
    def scaffold(self, k: int, zoom: float) -> Iterator[Annotation]:
        """The lines that lead to the point."""

    def focus(self, k: int, near: tuple[float, float]) -> tuple[float, float]:
        x, y = self.point(k)
        return x, y

    def step_at(self, x: int, y: int) -> int:
        ks, points = self._samples
        return ks[int(np.hypot(*(points - (x, y)).T).argmin())]

    @cached_property
    def _samples(self) -> tuple[range, np.ndarray]:
        ks = range(0, self.count, -(-self.count // _MOST_SAMPLES))
        return ks, np.array([self.point(k) for k in ks])


class DeCasteljauTrace(Construction):
    title = "De Casteljau construction"
    legend = "Grey: the control polygon. Each further colour is one level, and the blue point lies on the curve."

    def __init__(self, controls: np.ndarray, ideal: Ideal, spans: int = 1) -> None:
        super().__init__(ideal, bounds_of(controls), spans)
        self.controls = controls
        self._points: dict[int, list[float]] = {}  # a curve of high degree takes long over each

    def levels(self, k: int) -> list[np.ndarray]:
        return list(curve.de_casteljau(self.controls, self.t(k)))

    def first_control(self, k: int) -> int:
        return 0

    def ratios(self, k: int, level: int) -> np.ndarray:
        """Where each leg is divided to make the points of a level."""
        return np.full(len(self.controls) - level, self.t(k))

    def rule(self, k: int) -> str:
        return "Divide every leg at t, join the new points, and repeat until one is left."

    def listing(self, k: int) -> Listing:
        return Listing(textbook.curve.de_casteljau, "points = [between(p, q, t) for p, q in legs]")

    def point(self, k: int) -> list[float]:
        if k not in self._points:
            self._points[k] = self.levels(k)[-1][0].tolist()
        return self._points[k]

    def explain(self, k: int) -> list[str]:
        levels, first = self.levels(k), self.first_control(k)
        formulas = [
            f"{_name(first + i, r)} = {number(1 - ratio, 3)} · {_name(first + i, r - 1)}"
            f" + {number(ratio, 3)} · {_name(first + i + 1, r - 1)} = {pair(levels[r][i].tolist())}"
            for r in range(max(len(levels) - 3, 1), len(levels))  # the last three levels have six points
            for i, ratio in enumerate(self.ratios(k, r).tolist())
        ]
        lines = [f"At t = {number(self.t(k))} the curve passes {pair(levels[-1][0].tolist())}", self.rule(k)]
        return [*lines, *(["The last three levels:"] if len(levels) > 4 else []), *formulas]

    def scaffold(self, k: int, zoom: float) -> Iterator[Annotation]:
        levels, first = self.levels(k), self.first_control(k)
        yield Stroke(self.controls, (*FAINT[:3], 110), 1)
        yield Spots(self.controls, FAINT, 7, square=True)
        for r in range(0, len(levels) - 1, -(-len(levels) // _MOST_LEVELS)):
            color = _LEVEL_COLORS[(r - 1) % len(_LEVEL_COLORS)] if r else FAINT
            yield Stroke(levels[r], color)
            yield Spots(levels[r], color, 9, square=not r)
            if len(levels) <= (4 if r else _MOST_LEVELS):
                for i, (x, y) in enumerate(_outward(levels[r], levels[0].mean(axis=0), 19 / zoom).tolist()):
                    yield Note(x, y, _name(first + i, r), color)


class DeBoorTrace(DeCasteljauTrace):
    """t runs from 0 to 1 along the first span, from 1 to 2 along the second, and so on."""

    title = "De Boor construction"

    def __init__(self, controls: np.ndarray, degree: int, ideal: Ideal) -> None:
        super().__init__(controls, ideal, spans=len(controls) - degree)
        self.degree = degree

    def first_control(self, k: int) -> int:
        return min(k // self.steps_per_unit, self.last_t - 1)

    def levels(self, k: int) -> list[np.ndarray]:
        span = self.first_control(k)
        return list(curve.de_boor(self.controls[span : span + self.degree + 1], self.t(k) - span))

    def ratios(self, k: int, level: int) -> np.ndarray:
        return curve.de_boor_ratios(self.degree, level, self.t(k) - self.first_control(k))

    def rule(self, k: int) -> str:
        span = self.first_control(k)
        return (
            f"Span {span + 1} of {self.last_t:,} depends on {_name(span, 0)} to {_name(span + self.degree, 0)}."
            " Each leg is divided as t divides its stretch of knots."
        )

    def listing(self, k: int) -> Listing:
        return Listing(textbook.curve.de_boor, "d[j] = between(d[j - 1], d[j], alpha)")


class ParametricTrace(Construction):
    """t counts degrees."""

    title = "Parametric ellipse"
    legend = "Grey: the half-axes u and v. Green: u · cos t. Orange: v · sin t. Blue: the point of the ellipse."
    pace = 45.0
    steps_per_unit = 1

    def __init__(self, axes: np.ndarray, ideal: Ideal) -> None:
        self.center, self.u, self.v = axes
        reach = np.hypot(self.u, self.v)
        super().__init__(ideal, bounds_of(np.array([self.center - reach, self.center + reach])), 360)

    def point(self, k: int) -> list[float]:
        return (self.center + self.u * cos(radians(k)) + self.v * sin(radians(k))).tolist()

    def explain(self, k: int) -> list[str]:
        c, s = round(cos(radians(k)), 12), round(sin(radians(k)), 12)
        coordinates = zip("xy", self.center.tolist(), self.u.tolist(), self.v.tolist(), self.point(k), strict=True)
        return [
            f"At t = {k}° the ellipse passes {pair(self.point(k))}",
            "The point is C + u · cos t + v · sin t.",
            *(
                f"{axis} = {number(center)} + {term(u)} · {term(c)} + {term(v)} · {term(s)} = {number(value, 2)}"
                for axis, center, u, v, value in coordinates
            ),
        ]

    def listing(self, k: int) -> Listing:
        return Listing(textbook.ellipse.parametric, "return x, y")

    def scaffold(self, k: int, zoom: float) -> Iterator[Annotation]:
        ends = np.array([self.center + self.u, self.center, self.center + self.v])
        elbow = self.center + self.u * cos(radians(k))
        yield Stroke(ends, FAINT)
        yield Stroke(np.array([self.center, elbow]), KEPT, 3)
        yield Stroke(np.array([elbow, self.point(k)]), SECOND, 3)
        yield Spots(ends, FAINT, 9, square=True)
        for (x, y), name in zip(ends.tolist(), "uCv", strict=True):
            yield Note(x + 12 / zoom, y - 14 / zoom, name)


def _outward(points: np.ndarray, middle: np.ndarray, distance: float) -> np.ndarray:
    """Places for labels, clear of the lines between the points."""
    angles = np.arctan2(*(points - middle).T[::-1])
    return points + distance * np.stack((np.cos(angles), np.sin(angles)), axis=1)


def _name(index: int, level: int) -> str:
    return f"P{subscript(index)}{superscript(level) if level else ''}"
