"""Traces that plot a pixel or two at each step: lines, circles, ellipses and curves."""

from abc import abstractmethod
from collections.abc import Callable, Iterable, Iterator
from itertools import islice

import numpy as np

from paint_gl.geometry.path import Area
from paint_gl.inspector import sketch
from paint_gl.inspector.sketch import CURRENT, IDEAL, INK, PENDING, SECOND, Annotation, Note, area_of, cell
from paint_gl.inspector.trace import Row, Trace
from paint_gl.inspector.traced.step import Pixel, Step
from paint_gl.inspector.wording import number, pair, percent
from paint_gl.support.color import WHITE, Color, pack
from paint_gl.support.rect import EMPTY, Rect

Ideal = Callable[[Area], np.ndarray]  # the true curve as a path, exact within an area
Ink = tuple[Pixel, int]  # a pixel and its cover
Resumable = Callable[[int], Iterator[Step]]

_SLACK = 32  # pixels plotted beyond those asked for, so that the next step or a small pan needs no more
_ROOM_FOR_TEXT = 30  # the zoom at which a percentage fits in a pixel


class PixelTrace(Trace):
    legend = "Red: ideal curve. Blue: this step. Orange: other candidate. Pale: still to come."
    close_up = True
    part_name = ""  # the heading of a column for `Step.part`, if there are several
    midpoints = False  # whether the decision is a test of the point between the candidates

    def __init__(self, title: str, ideal: Ideal, bounds: Rect, smooth: bool = False) -> None:
        self.title, self.ideal, self.bounds, self.smooth = title, ideal, bounds, smooth
        self.columns = ("x", "y", "decision", *(("cover", "x2", "y2", "cover2") if smooth else ()))
        self.columns += (self.part_name,) if self.part_name else ()
        self._plotted, self._plots = EMPTY, np.empty((0, 4), np.int64)

    @abstractmethod
    def steps(self, start: int = 0) -> Iterator[Step]: ...

    def steps_near(self, rect: Rect) -> Iterable[range]:
        """Ranges that hold every step with ink in `rect`."""
        return [range(self.count)]

    def ink(self, k: int, step: Step) -> Iterable[Ink]:
        """All that step k plots, mirror images included."""
        return inked(step)

    def step(self, k: int) -> Step:
        return next(self.steps(k))

    def rows(self, start: int = 0) -> Iterator[Row]:
        for k, step in enumerate(self.steps(start), start):
            row: Row = (*step.pixel, step.decision if k else None)
            if self.smooth and step.other:
                row += (round(step.cover / 255, 3), *step.other, round(step.other_cover / 255, 3))
            yield (*row, step.part) if self.part_name else row

    def plots(self, rect: Rect) -> np.ndarray:
        """Rows of (step, x, y, cover) for the ink in `rect`."""
        if not self._plotted.covers(rect) or self._plotted.area > 64 * rect.grown(_SLACK).area:
            self._plotted = wider = rect.grown(_SLACK)
            found = (
                (k, *pixel, cover)
                for ks in self.steps_near(wider)
                if ks
                for k, step in zip(ks, self.steps(ks.start), strict=False)
                for pixel, cover in self.ink(k, step)
                if cover and wider.holds(*pixel)
            )
            self._plots = np.fromiter(found, np.dtype((np.int64, 4)))
        return self._plots[sketch.within(self._plots[:, 1:3], area_of(rect))]

    def covers(self, rect: Rect, last: int | None = None) -> np.ndarray:
        """Rows of (x, y, cover), one a pixel, up to step `last`. A pixel plotted twice keeps its greater cover."""
        plots = self.plots(rect)
        plots = plots[:, 1:] if last is None else plots[plots[:, 0] <= last, 1:]
        plots = plots[np.lexsort(plots.T[::-1])]
        is_greatest = np.ones(len(plots), bool)
        is_greatest[:-1] = (plots[:-1, :2] != plots[1:, :2]).any(axis=1)
        return plots[is_greatest]

    def paint(self, k: int, rect: Rect) -> np.ndarray:
        pixels = super().paint(k, rect)
        for color, last in ((PENDING, None), (INK, k)):
            x, y, cover = self.covers(rect, last).T
            pixels[y - rect.top, x - rect.left] = _shades(color)[cover]
        return pixels

    def sketch(self, k: int, rect: Rect, zoom: float) -> Iterator[Annotation]:
        step = self.step(k)
        yield from sketch.strokes(self.ideal(area_of(rect)), IDEAL, 1.5 if zoom >= 4 else 0.5)
        if zoom < 6:
            yield sketch.spot(*step.pixel, CURRENT, 10)
            return
        for pixel, _ in self.ink(k, step):
            if pixel not in (step.pixel, step.other):
                yield sketch.frame(area_of(cell(*pixel)), CURRENT, 1.5)
        if step.other:
            yield sketch.frame(area_of(cell(*step.other)), SECOND, 3)
        yield sketch.frame(area_of(cell(*step.pixel)), CURRENT, 3)
        if step.other and self.midpoints and zoom >= 12:
            x, y = np.add(step.pixel, step.other) / 2
            yield sketch.spot(x, y, SECOND)
        if step.other and self.smooth and zoom >= _ROOM_FOR_TEXT:
            for pixel, other, cover, color in (
                (step.pixel, step.other, step.cover, CURRENT),
                (step.other, step.pixel, step.other_cover, SECOND),
            ):  # each label goes in the free pixel on its far side
                yield Note(2 * pixel[0] - other[0], 2 * pixel[1] - other[1], percent(cover), color)

    def focus(self, k: int, near: tuple[float, float]) -> tuple[float, float]:
        return self.step(k).pixel

    def step_at(self, x: int, y: int) -> int | None:
        plots = self.plots(cell(x, y)).tolist()
        return min(plots, key=lambda plot: (-plot[3], plot[0]))[0] if plots else None

    def next_decision(self, k: int) -> str | None:
        """The decision value that step k leaves for the next, if the same loop goes on."""
        step, *later = islice(self.steps(k), 2)
        if later and later[0].part == step.part and later[0].decision is not None:
            return number(later[0].decision)
        return None


def inked(step: Step) -> list[Ink]:
    if step.other and step.other_cover:
        return [(step.pixel, step.cover), (step.other, step.other_cover)]
    return [(step.pixel, step.cover)]


def resumed(generator: Resumable, start: int) -> Iterator[Step]:
    """A loop's first pixel comes with no decision, so begin one step early."""
    return islice(generator(start - 1), 1, None) if start else generator(0)


def chosen(step: Step) -> str:
    return f"Plot {pair(step.pixel)}" + (f", not {pair(step.other)}" if step.other else "")


def axes_of(step: Step) -> tuple[str, str]:
    """The axis that always steps, and the one along which the two candidates lie."""
    return ("y", "x") if step.other and step.other[1] == step.pixel[1] else ("x", "y")


def explain_sharing(step: Step, crossing: str) -> list[str]:
    """Wu's rule. `crossing` says how the curve's place between the two pixels was found."""
    assert step.other and step.decision is not None
    (first, first_cover), (second, second_cover) = sorted([(step.pixel, step.cover), (step.other, step.other_cover)])
    fraction = number(step.decision, 3)
    lines = [
        f"Ink {pair(first)} by {percent(first_cover)} and {pair(second)} by {percent(second_cover)}",
        crossing,
        f"Its fraction is f = {fraction}, so the two pixels get 1 − f = {number(1 - step.decision, 3)} and f.",
    ]
    if first_cover + second_cover < 250:
        lines.append(f"This lies past the end, so it has only {percent(first_cover + second_cover)} of the ink.")
    return [*lines, f"In whole levels, their covers are {first_cover} and {second_cover} out of 255."]


def _shades(color: Color) -> np.ndarray:
    """The packed colour on white at each of the 256 covers."""
    ramp = np.rint(np.linspace(WHITE, color, 256)).astype(int).tolist()
    return np.array([pack(shade) for shade in ramp], np.uint32)
