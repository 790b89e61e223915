"""Draws in the coordinates of one part of a picture, with outlines written as text."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from paint_gl import Canvas, Gradient

Pair = tuple[float, float]
Segments = list[list[int]]  # the key points of each line or Bézier curve, without the one that it starts from


class Sketch:
    """`place` takes the part's coordinates to the page. The same coordinates always give the same key point.

    An outline is a start and then segments, parted by commas: "0 0, 5 0, 9 0 9 5" is a line and a quadratic.
    """

    def __init__(self, canvas: Canvas, place: Callable[[float, float], Pair] = lambda x, y: (x, y)) -> None:
        self.canvas, self.place = canvas, place
        self._points: dict[Pair, int] = {}

    @classmethod
    def at(cls, canvas: Canvas, left: float, top: float, size: float) -> "Sketch":
        return cls(canvas, lambda x, y: (left + size * x, top + size * y))

    def point(self, x: float, y: float, name: str | None = None) -> int:
        if (x, y) not in self._points:
            across, down = self.place(x, y)
            self._points[x, y] = self.canvas.add_point(round(across, 1), round(down, 1), name)
        return self._points[x, y]

    def points(self, pairs: str) -> list[int]:
        numbers = [float(word) for word in pairs.split()]
        return [self.point(x, y) for x, y in zip(numbers[::2], numbers[1::2], strict=True)]

    def add(self, kind: str, pairs: str, **properties: Any) -> None:
        self.canvas.add(kind, self.points(pairs), **properties)

    def curves(self, outline: str, **properties: Any) -> None:
        """Separate lines and Bézier curves that share their ends."""
        last, *segments = map(self.points, outline.split(","))
        for segment in segments:
            self.canvas.add("line" if len(segment) == 1 else "bezier", [last[-1], *segment], **properties)
            last = segment

    def patch(self, outline: str, interior: Any, width: float = 0, **properties: Any) -> None:
        """One closed shape that hides what is behind it."""
        closed_path(self.canvas, list(map(self.points, outline.split(","))), interior, width, **properties)

    def fill(self, seeds: str, color: Any, name: str | None = None) -> None:
        for seed in self.points(seeds):
            self.canvas.add("fill", [seed], color=color, name=name)

    def fade(self, start: Pair, end: Pair, *colors: str) -> Gradient:
        """A linear gradient with its colours evenly spaced."""
        return Gradient.linear(self.place(*start), self.place(*end), evenly(*colors))

    @contextmanager
    def group(self, name: str, **properties: Any) -> Iterator[None]:
        """Of all that is drawn inside."""
        before = set(self.canvas.members(layer := self.canvas.drawing.open_parent))
        yield
        self.canvas.group(set(self.canvas.members(layer)) - before, name=name, **properties)


def evenly(*colors: str) -> list[tuple[float, str]]:
    return [(round(place / (len(colors) - 1), 3), color) for place, color in enumerate(colors)]


def closed_path(canvas: Canvas, segments: Segments, interior: Any, width: float = 0, **properties: Any) -> None:
    verbs = "M" + "".join("LQC"[len(segment) - 1] for segment in segments[1:]) + "Z"
    points = [point for segment in segments for point in segment]
    canvas.add("path", points, verbs=verbs, interior=interior, width=width, join="round", **properties)


def mirrored(outline: str) -> str:
    """The same coordinates with each x negated."""
    segments = (segment.split() for segment in outline.split(","))
    return ",".join(" ".join(word if i % 2 else f"{-float(word):g}" for i, word in enumerate(one)) for one in segments)
