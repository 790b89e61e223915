"""Traces of the line algorithms along the edges of a path, and of the pixel chain along a curve."""

from bisect import bisect_right
from collections.abc import Callable, Iterator
from functools import cached_property, partial
from itertools import accumulate
from math import ceil, floor

import numpy as np

from paint_gl import textbook
from paint_gl.algorithms.spans import nearest
from paint_gl.geometry.path import contours
from paint_gl.inspector.listing import Listing
from paint_gl.inspector.pixels import Ideal, PixelTrace, axes_of, chosen, explain_sharing, resumed
from paint_gl.inspector.traced import chain, line
from paint_gl.inspector.traced.step import Step
from paint_gl.inspector.wording import number, pair, term
from paint_gl.support.rect import Rect

NAMES = {"bresenham": "Bresenham", "dda": "DDA", "naive": "Naive", "wu": "Wu"}
_GENERATORS: dict[str, Callable[..., Iterator[Step]]] = {
    "bresenham": line.bresenham,
    "dda": line.dda,
    "naive": line.naive,
    "wu": line.wu,
}


def edges_of(path: np.ndarray) -> np.ndarray:
    """(n, 4) rows of x0, y0, x1, y1. A contour of one point is an edge of no length."""
    runs = [points if len(points) > 1 else points[[0, 0]] for points in contours(path)]
    return np.concatenate([np.hstack((points[:-1], points[1:])) for points in runs])


def bounds_of(points: np.ndarray) -> Rect:
    """Of a path, or of any (n, 2) points."""
    points = points[~np.isnan(points[:, 0])]
    return Rect.around(*points.min(axis=0).tolist(), *points.max(axis=0).tolist())


class LineTrace(PixelTrace):
    """One line algorithm on each edge in turn. For a flattened curve, the edges are called chords."""

    def __init__(self, algorithm: str, path: np.ndarray, ideal: Ideal | None = None) -> None:
        self.algorithm, self.edges = algorithm, edges_of(path)
        self.part_name = "chord" if ideal else "edge" if len(self.edges) > 1 else ""
        self.midpoints = algorithm == "bresenham"
        title = self.title_of(algorithm, curved=bool(ideal))
        super().__init__(title, ideal or (lambda area: path), bounds_of(path), smooth=algorithm == "wu")

    @staticmethod
    def title_of(algorithm: str, curved: bool) -> str:
        return f"{NAMES[algorithm]} {'along chords' if curved else 'line'}"

    @property
    def count(self) -> int:
        return self._starts[-1]

    def steps(self, start: int = 0) -> Iterator[Step]:
        first, skip = self._locate(start)
        for index in range(first, len(self.edges)):
            generator = partial(_GENERATORS[self.algorithm], *self._ends(index))
            yield from (step._replace(part=index + 1) for step in resumed(generator, skip))
            skip = 0

    def steps_near(self, rect: Rect) -> Iterator[range]:
        ends, wider = self.edges.reshape(-1, 2, 2), rect.grown(2)
        near = ((ends.max(axis=1) >= wider[:2]) & (ends.min(axis=1) <= wider[2:])).all(axis=1)
        for index in np.flatnonzero(near).tolist():
            steep, first, last = self._walk(index)
            low, high = (rect.top, rect.bottom - 1) if steep else (rect.left, rect.right - 1)
            begin, end = (low - first, high - first) if last >= first else (first - high, first - low)
            yield range(self._starts[index], self._starts[index + 1])[max(begin, 0) : max(end + 1, 0)]

    def explain(self, k: int) -> list[str]:
        (index, along), step = self._locate(k), self.step(k)
        x0, y0, x1, y1 = self._ends(index)
        whole = f"{self.part_name.capitalize()} {index + 1} of {len(self.edges):,}" if self.part_name else "The line"
        where = f"{whole} runs from {pair((x0, y0))} to {pair((x1, y1))}."
        steep = self._walk(index)[0]
        if steep:
            x0, y0, x1, y1 = y0, x0, y1, x1
        x, y = "yx" if steep else "xy"
        at, dx, dy = step.pixel[steep], x1 - x0, y1 - y0
        exact = number(y0 + (at - x0) * dy / dx if dx else y0)
        equation = f"{y} = {number(y0)} + {term(at - x0)} · {term(dy)}/{term(dx)} = {exact}" if dx else f"{y} = {exact}"
        if self.smooth:
            return [*explain_sharing(step, f"At {x} = {number(at)} the line has {equation}."), where]
        if self.algorithm == "bresenham":
            return [*self._explain_bresenham(k, step, x, y, abs(dx), abs(dy)), where]
        if not along:
            rule = f"{x} moves by 1 at each step, and {y} by {number(dy)}/{term(dx)} = {number(dy / (dx or 1))}."
            return [f"Start at {pair(step.pixel)}", rule if dx else "It has no length.", where]
        if self.algorithm == "dda":
            equation = f"{y} = {number(y0)} + {along} · {term(dy)}/{abs(dx)} = {exact}"
        return [
            chosen(step),
            f"At {x} = {number(at)}, {equation}.",
            f"That rounds to {number(step.pixel[not steep])}.",
            where,
        ]

    def listing(self, k: int) -> Listing:
        (index, along), p = self._locate(k), self.step(k).decision
        if self.algorithm == "naive":
            x0, _, x1, _ = self._ends(index)
            return Listing(
                textbook.line.naive, "yield x0, y" if x0 == x1 else "yield x, floor(y0 + m * (x - x0) + 0.5)"
            )
        if self.algorithm == "dda":
            return Listing(textbook.line.dda, "yield floor(x + 0.5), floor(y + 0.5)" if along else "yield x0, y0")
        if self.algorithm == "wu":
            return Listing(textbook.line.wu, "yield *pixel, ink * share")
        current = "p = 2 * dy - dx" if p is None else "p += 2 * dy" if p < 0 else "p += 2 * dy - 2 * dx"
        return Listing(textbook.line.bresenham, current)

    def _explain_bresenham(self, k: int, step: Step, x: str, y: str, dx: float, dy: float) -> list[str]:
        p, following = step.decision, self.next_decision(k)
        if p is None:
            lines = [f"Start at {pair(step.pixel)}", f"Δ{x} = {dx} and Δ{y} = {dy}, so {x} moves at every step."]
            update = f"First p = 2Δ{y} − Δ{x} = {2 * dy} − {dx}"
        elif p < 0:
            lines = [chosen(step), f"p = {number(p)} < 0: the line falls short of the midpoint, so {y} stays."]
            update = f"Next p = p + 2Δ{y} = {number(p)} + {2 * dy}"
        else:
            lines = [chosen(step), f"p = {number(p)} ≥ 0: the line has reached the midpoint, so {y} moves."]
            update = f"Next p = p + 2Δ{y} − 2Δ{x} = {number(p)} + {2 * dy} − {2 * dx}"
        return [*lines, f"{update} = {following}"] if following else lines

    def _ends(self, index: int) -> list[float]:
        ends = self.edges[index].tolist()
        return ends if self.smooth else [nearest(value) for value in ends]

    def _walk(self, index: int) -> tuple[bool, int, int]:
        """Whether an edge is walked along y, and its first and last place on that axis."""
        x0, y0, x1, y1 = self._ends(index)
        steep = abs(y1 - y0) > abs(x1 - x0) and (self.algorithm != "naive" or x0 == x1)
        first, last = (y0, y1) if steep else (x0, x1)
        return (steep, floor(first), ceil(last)) if last >= first else (steep, ceil(first), floor(last))

    @cached_property
    def _starts(self) -> list[int]:
        """The first step of each edge, and then the count."""
        walks = map(self._walk, range(len(self.edges)))
        return list(accumulate((abs(last - first) + 1 for _, first, last in walks), initial=0))

    def _locate(self, k: int) -> tuple[int, int]:
        """The edge of step k, and how far along it that is."""
        index = bisect_right(self._starts, k) - 1
        return index, k - self._starts[index]


class ChainTrace(PixelTrace):
    """An aliased curve. Like the drawing, it follows the curve only on the page."""

    title = "DDA along chords"
    part_name = "chord"

    def __init__(self, path: np.ndarray, ideal: Ideal, page: Rect) -> None:
        super().__init__(self.title, ideal, bounds_of(path))
        runs = [points.tolist() for points in contours(path)]
        x, y = runs[0][0]
        self._steps = [step for points in runs for step in chain.chain(points, page.grown(2))]
        self._steps = self._steps or [Step((nearest(x), nearest(y)))]

    @property
    def count(self) -> int:
        return len(self._steps)

    def steps(self, start: int = 0) -> Iterator[Step]:
        return (self._steps[k] for k in range(start, self.count))

    def listing(self, k: int) -> Listing:
        current = "yield nearest(y, x) if steep else nearest(x, y)"
        if self.step(k).decision is None and k in (0, self.count - 1):
            current = "yield nearest(*points[-1])" if k else "yield nearest(*points[0])"
        return Listing(textbook.curve.along_chords, current)

    def explain(self, k: int) -> list[str]:
        step = self.step(k)
        if step.decision is None:
            return [chosen(step), "This pixel is an end of the curve, or closes a gap between two chords."]
        x, y = axes_of(step)
        place = dict(zip("xy", step.pixel, strict=True))
        return [
            chosen(step),
            f"Chord {step.part} crosses {x} = {number(place[x])} at {y} = {number(step.decision)}.",
            f"That rounds to {number(place[y])}.",
            "A pixel that would only be the corner of an L is left out.",
        ]
