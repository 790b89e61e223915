"""The trace of the scanline fill: one step a scanline."""

from collections.abc import Iterator
from itertools import accumulate
from math import ceil

import numpy as np

from paint_gl import textbook
from paint_gl.inspector import sketch
from paint_gl.inspector.lines import bounds_of, edges_of
from paint_gl.inspector.listing import Listing
from paint_gl.inspector.sketch import CURRENT, FAINT, IDEAL, SECOND, WASH, Annotation, Note, Spots, Stroke
from paint_gl.inspector.trace import Row, Trace
from paint_gl.inspector.traced import polygon
from paint_gl.inspector.traced.polygon import Edge, Scanline
from paint_gl.inspector.wording import counted, listed, number, term
from paint_gl.support.color import pack
from paint_gl.support.rect import EMPTY, Rect

_MOST_EXPLAINED = 4  # edges
_MOST_LABELLED = 12


class ScanlineTrace(Trace):
    title = "Scanline fill"
    columns = ("y", "active edges", "spans")
    legend = "Orange: the active edges and where the scanline crosses them. Blue: this scanline's spans."

    def __init__(self, path: np.ndarray, even_odd: bool = False) -> None:
        """Every contour of the path must be closed."""
        self.path, self.even_odd, self.bounds = path, even_odd, bounds_of(path)
        self.edges = [polygon.edge(i, *ends) for i, ends in enumerate(edges_of(path).tolist(), 1)]
        top = ceil(min(edge.y0 for edge in self.edges))
        self.ys = range(top, max(ceil(max(edge.y1 for edge in self.edges)), top + 1))
        self.pace = min(max(self.count / 10, 4), 60)
        self._masked, self._mask = EMPTY, np.empty((0, 0), bool)

    @property
    def count(self) -> int:
        return len(self.ys)

    def scanlines(self, start: int = 0) -> Iterator[Scanline]:
        return polygon.scanline_fill(self.edges, self.even_odd, self.ys[start:])

    def inside(self, rect: Rect) -> np.ndarray:
        """Which pixels of `rect` the finished fill holds."""
        if rect != self._masked:
            self._masked, self._mask = rect, np.zeros((rect.height, rect.width), bool)
            for y, _, spans in polygon.scanline_fill(self.edges, self.even_odd, range(rect.top, rect.bottom)):
                for start, stop in spans:
                    self._mask[y - rect.top, max(start - rect.left, 0) : max(stop - rect.left, 0)] = True
        return self._mask

    def rows(self, start: int = 0) -> Iterator[Row]:
        return ((y, _names(active), _spans(spans)) for y, active, spans in self.scanlines(start))

    def explain(self, k: int) -> list[str]:
        y, active, spans = next(self.scanlines(k))
        lines = [f"Scanline y = {number(y)}: fill {_spans(spans) if spans else 'nothing'}"]
        joined = [edge for edge in active if ceil(edge.y0) == y]
        left = [edge for edge in self.edges if ceil(edge.y0) < y == ceil(edge.y1)]
        lines.append(f"{counted(len(active), 'active edge')}. Joining: {_names(joined)}. Leaving: {_names(left)}.")
        for edge in active[:_MOST_EXPLAINED]:
            slope = (edge.x1 - edge.x0) / (edge.y1 - edge.y0)
            formula = f"{number(edge.x0)} + {number(y - edge.y0)} · {term(slope)}"
            lines.append(f"e{edge.number} crosses at x = {formula} = {number(edge.x_at(y), 2)}")
        if len(active) > 1:
            windings = listed([number(total) for total in accumulate(edge.winding for edge in active[:-1])])
            rule = "odd" if self.even_odd else "not zero"
            lines.append(f"Winding between the crossings: {windings}. Fill where it is {rule}.")
        return lines

    def listing(self, k: int) -> Listing:
        current = "yield x, y" if next(self.scanlines(k)).spans else "winding = 0"
        return Listing(textbook.polygon.scanline_fill, current)

    def paint(self, k: int, rect: Rect) -> np.ndarray:
        pixels, inside, row = super().paint(k, rect), self.inside(rect), self.ys[k] - rect.top
        for rows, color in ((slice(max(row, 0)), WASH), (slice(max(row, 0), max(row + 1, 0)), CURRENT)):
            pixels[rows][inside[rows]] = pack(color)
        return pixels

    def sketch(self, k: int, rect: Rect, zoom: float) -> Iterator[Annotation]:
        y, active, _ = next(self.scanlines(k))
        yield Stroke(np.array([(rect.left - 1, y), (rect.right, y)], float), FAINT, 1)
        yield from sketch.strokes(self.path, IDEAL)
        for edge in active:
            yield Stroke(np.array([(edge.x0, edge.y0), (edge.x1, edge.y1)]), SECOND, 3)
        yield Spots(np.array([(edge.x_at(y), y) for edge in active]).reshape(-1, 2), SECOND, 10)
        for i, edge in enumerate(active if len(active) <= _MOST_LABELLED else ()):
            yield Note(edge.x_at(y) + (22 if i % 2 else -22) / zoom, y - 14 / zoom, f"e{edge.number}")

    def focus(self, k: int, near: tuple[float, float]) -> tuple[float, float]:
        return min(max(near[0], self.bounds.left), self.bounds.right), self.ys[k]

    def step_at(self, x: int, y: int) -> int | None:
        return self.ys.index(y) if y in self.ys else None


def _names(edges: list[Edge]) -> str:
    return listed([f"e{edge.number}" for edge in edges])


def _spans(spans: list[tuple[int, int]]) -> str:
    return listed([f"{number(start)} to {number(stop - 1)}" for start, stop in spans], most=3)
