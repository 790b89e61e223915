"""Traces of the three clippers, in exact arithmetic as when a drawing is clipped."""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import pairwise, product
from typing import Generic, Self, TypeVar

import numpy as np

from paint_gl import textbook
from paint_gl.geometry.clip import BOTTOM, LEFT, RIGHT, SIDES, TOP, Point, exact, region_code
from paint_gl.geometry.path import Area, path_of
from paint_gl.inspector import sketch
from paint_gl.inspector.lines import bounds_of
from paint_gl.inspector.listing import Listing
from paint_gl.inspector.scanline import ScanlineTrace
from paint_gl.inspector.sketch import CURRENT, FAINT, IDEAL, INK, KEPT, SECOND, WASH, Annotation, Note, Spots, Stroke
from paint_gl.inspector.trace import Row, Trace
from paint_gl.inspector.traced import clip
from paint_gl.inspector.traced.clip import Bounds, Codes
from paint_gl.inspector.wording import counted, listed, number, pair, term
from paint_gl.support.color import Color, pack
from paint_gl.support.rect import Rect

SIDE_NAMES = {LEFT: "left", RIGHT: "right", TOP: "top", BOTTOM: "bottom"}
_VERDICT_COLORS: dict[str, Color] = {"accept": KEPT, "reject": IDEAL, "go on": CURRENT}
S = TypeVar("S", Codes, Bounds)


def first_window(vertices: np.ndarray) -> Area:
    """A window that cuts into the shape, a little off centre so that its sides do different things."""
    low, high = vertices.min(axis=0), vertices.max(axis=0)
    size = np.maximum(high - low, max((high - low).max() / 2, 8))
    middle = (low + high) / 2
    left, top, right, bottom = np.rint([*(middle - size * (0.37, 0.29)), *(middle + size * (0.21, 0.29))]).tolist()
    return left, top, right, bottom


class ClipTrace(Trace):
    pointer_hint = "Drag the window, its sides or its corners."
    pace = 0.8

    def __init__(self, vertices: np.ndarray, window: Area) -> None:
        self.vertices, self.window = vertices, window
        self.exact_window = [Fraction(side) for side in window]
        self.bounds = bounds_of(vertices) | Rect.around(*window)

    def through(self, window: Area) -> Self:
        return type(self)(self.vertices, window)

    def sides_at(self, x: float, y: float, reach: float) -> list[int]:
        """Which numbers of the window a drag from (x, y) changes: a side, a corner's two, all from inside, or none."""
        left, top, right, bottom = self.window
        if not (left - reach <= x <= right + reach and top - reach <= y <= bottom + reach):
            return []
        gaps = [abs(side - (x, y)[i % 2]) for i, side in enumerate(self.window)]
        nearer = [i if gaps[i] < gaps[i + 2] else i + 2 for i in (0, 1)]
        return [i for i in nearer if gaps[i] <= reach] or [0, 1, 2, 3]

    def side_equation(self, side: int) -> str:
        return f"{'x' if side in (LEFT, RIGHT) else 'y'} = {number(self._place(side))}"

    def window_annotations(self, rect: Rect, active: int) -> Iterator[Annotation]:
        """The window with its sides drawn out, and the one at work picked out."""
        for side in SIDES:
            at = self._place(side)
            ends = [(at, rect.top), (at, rect.bottom)] if side in (LEFT, RIGHT) else [(rect.left, at), (rect.right, at)]
            yield Stroke(np.array(ends, float), (*FAINT[:3], 120), 1)
            if side == active:
                yield Stroke(np.array(ends, float), (*SECOND[:3], 150), 6)
        outline = sketch.frame(self.window, INK)
        yield outline
        yield Spots(outline.points[:4], INK, 9, square=True)

    def _place(self, side: int) -> float:
        return self.window[(LEFT, TOP, RIGHT, BOTTOM).index(side)]


class _LineClipTrace(ClipTrace, Generic[S]):
    """Each edge of a polyline in turn, from A to B."""

    legend = "Orange: the side at work. Blue: what is left. Green: accepted. Red: rejected."

    def __init__(self, vertices: np.ndarray, window: Area) -> None:
        super().__init__(vertices, window)
        self.edges = list(pairwise(exact(vertices)))
        self.steps: list[tuple[int, S]] = [(i, step) for i, ends in enumerate(self.edges) for step in self.run(*ends)]

    @abstractmethod
    def run(self, a: Point, b: Point) -> Iterator[S]: ...

    @abstractmethod
    def ends(self, k: int) -> dict[str, Point]:
        """What is left of the edge at step k, with a label for each end."""

    @property
    def count(self) -> int:
        return len(self.steps)

    def sketch(self, k: int, rect: Rect, zoom: float) -> Iterator[Annotation]:
        step = self.steps[k][1]
        yield from self.window_annotations(rect, step.side)
        yield Stroke(self.vertices, FAINT)
        for earlier in range(k):
            if self.steps[earlier][1].verdict == "accept":
                yield Stroke(np.array(list(self.ends(earlier).values()), float), KEPT, 3)
        ends, color = self.ends(k), _VERDICT_COLORS[step.verdict]
        points = np.array(list(ends.values()), float)
        yield Stroke(points, color, 3)
        yield Spots(points, color, 11)
        for label, point, other in zip(ends, points, points[::-1], strict=True):
            # Beside the line, and off the side of the window that this end may lie on.
            x, y = point + np.where(point > other, 1, -1) * (-40, 18) / zoom
            yield Note(x, y, label, color)


class CohenSutherlandTrace(_LineClipTrace[Codes]):
    title = "Cohen–Sutherland clipping"
    columns = ("edge", "code A", "code B", "AND", "action")

    def run(self, a: Point, b: Point) -> Iterator[Codes]:
        return clip.cohen_sutherland(a, b, self.exact_window)

    def ends(self, k: int) -> dict[str, Point]:
        step = self.steps[k][1]
        return {f"A {step.code_a:04b}": step.a, f"B {step.code_b:04b}": step.b}

    def rows(self, start: int = 0) -> Iterator[Row]:
        for edge, (_, _, code_a, code_b, verdict, side) in self.steps[start:]:
            action = f"{'A' if code_a else 'B'} to {SIDE_NAMES[side]}" if side else verdict
            yield edge + 1, f"{code_a:04b}", f"{code_b:04b}", f"{code_a & code_b:04b}", action

    def explain(self, k: int) -> list[str]:
        a, b, code_a, code_b, verdict, side = self.steps[k][1]
        codes = f"A = {pair(a)} has the code {code_a:04b}, and B = {pair(b)} has {code_b:04b}."
        bits = "From the left, the bits mean: below, above, right of and left of the window."
        if verdict == "accept":
            return ["Accept: both ends are inside", codes, "A OR B = 0000.", bits]
        if verdict == "reject":
            return ["Reject: both ends lie beyond one side", codes, f"A AND B = {code_a & code_b:04b}.", bits]
        after = self.steps[k + 1][1]
        name, moved = ("A", after.a) if code_a else ("B", after.b)
        rule = f"A AND B = 0000, but {name} is outside. The line meets {self.side_equation(side)} at {pair(moved)}."
        return [f"Move {name} to the {SIDE_NAMES[side]} side", codes, rule, bits]

    def listing(self, k: int) -> Listing:
        step = self.steps[k][1]
        move = "a = crossing(a, b, side, window)" if step.code_a else "b = crossing(b, a, side, window)"
        current = {"accept": "return a, b", "reject": "return None"}.get(step.verdict, move)
        return Listing(textbook.clip.cohen_sutherland, current)

    def sketch(self, k: int, rect: Rect, zoom: float) -> Iterator[Annotation]:
        left, top, right, bottom = self.window
        columns, rows = (left - 30 / zoom, (left + right) / 2, right + 30 / zoom), (top - 18 / zoom, bottom + 18 / zoom)
        for x, y in (*product(columns, rows), *product(columns[::2], [(top + bottom) / 2])):
            yield Note(x, y, f"{region_code((x, y), self.window):04b}", FAINT)
        yield from super().sketch(k, rect, zoom)


class LiangBarskyTrace(_LineClipTrace[Bounds]):
    title = "Liang–Barsky clipping"
    columns = ("edge", "side", "p", "q", "q/p", "u₁", "u₂")

    def run(self, a: Point, b: Point) -> Iterator[Bounds]:
        return clip.liang_barsky(a, b, self.exact_window)

    def ends(self, k: int) -> dict[str, Point]:
        edge, step = self.steps[k]
        (x0, y0), (x1, y1) = self.edges[edge]
        return {
            f"{name} = {number(u, 3)}": (x0 + u * (x1 - x0), y0 + u * (y1 - y0))
            for name, u in (("u₁", step.u1), ("u₂", step.u2))
        }

    def rows(self, start: int = 0) -> Iterator[Row]:
        for edge, (side, p, q, u1, u2, _) in self.steps[start:]:
            yield edge + 1, SIDE_NAMES[side], p, q, q / p if p else None, u1, u2

    def explain(self, k: int) -> list[str]:
        side, p, q, u1, u2, verdict = self.steps[k][1]
        old_u1, old_u2 = (0, 1) if side == LEFT else self.steps[k - 1][1][3:5]
        axis, sign = "x" if side in (LEFT, RIGHT) else "y", "−" if side in (LEFT, TOP) else ""
        lines = [
            f"{SIDE_NAMES[side].capitalize()} side: u₁ = {number(u1, 3)} and u₂ = {number(u2, 3)}",
            f"p = {sign}Δ{axis} = {number(p)}, and the start lies q = {number(q)} inside {self.side_equation(side)}.",
        ]
        ratio = f"{number(q)}/{term(p)}"
        if p < 0:
            lines.append(f"p < 0, so the line enters here: u₁ = max({number(old_u1)}, {ratio}) = {number(u1)}")
        elif p > 0:
            lines.append(f"p > 0, so the line leaves here: u₂ = min({number(old_u2)}, {ratio}) = {number(u2)}")
        else:
            lines.append(f"p = 0, so the line runs parallel to this side, {'outside' if q < 0 else 'inside'} it.")
        if verdict == "reject":
            lines.append("Reject: u₁ > u₂, so it leaves before it enters." if p else "Reject: it never enters.")
        elif verdict == "accept":
            lines.append(f"Accept the part from {' to '.join(map(pair, self.ends(k).values()))}.")
        return lines

    def listing(self, k: int) -> Listing:
        step = self.steps[k][1]
        current = "u1 = max(u1, q / p)" if step.p < 0 else "u2 = min(u2, q / p)" if step.p > 0 else "elif q < 0:"
        return Listing(textbook.clip.liang_barsky, "if u1 > u2:" if step.p and step.verdict == "reject" else current)


class SutherlandHodgmanTrace(ClipTrace):
    title = "Sutherland–Hodgman clipping"
    columns = ("side", "vertices", "kept", "dropped", "new")
    legend = "Black: the window. Orange: the side at work and the vertices that it makes. Blue: the polygon so far."

    def __init__(self, vertices: np.ndarray, window: Area) -> None:
        super().__init__(vertices, window)
        self.steps: list[tuple[int, Sequence[Point]]] = [(0, exact(vertices))]
        self.steps += clip.sutherland_hodgman(exact(vertices), self.exact_window)

    @property
    def count(self) -> int:
        return len(self.steps)

    def rows(self, start: int = 0) -> Iterator[Row]:
        for k, (side, polygon) in enumerate(self.steps[start:], start):
            yield (SIDE_NAMES[side], len(polygon), *self._changes(k)) if k else (None, len(polygon), None, None, None)

    def explain(self, k: int) -> list[str]:
        side, polygon = self.steps[k]
        size, vertices = counted(len(polygon), "vertex", "vertices"), listed([pair(p) for p in polygon[:9]], most=8)
        if not k:
            return [f"Start with {size}", "The polygon is clipped to one side at a time.", f"Vertices: {vertices}"]
        kept, dropped, new = self._changes(k)
        rule = f"Keep the {kept} inside {self.side_equation(side)}, drop the {dropped} outside,"
        rule += f" and add {new} where edges cross it."
        return [f"After the {SIDE_NAMES[side]} side: {size}", rule, f"Vertices: {vertices}"]

    def listing(self, k: int) -> Listing:
        return Listing(textbook.clip.sutherland_hodgman, "polygon = kept" if k else "for side in SIDES:")

    def paint(self, k: int, rect: Rect) -> np.ndarray:
        pixels = super().paint(k, rect)
        if polygon := self.steps[k][1]:
            pixels[ScanlineTrace(path_of(np.array(polygon, float), closed=True)).inside(rect)] = pack(WASH)
        return pixels

    def sketch(self, k: int, rect: Rect, zoom: float) -> Iterator[Annotation]:
        side, polygon = self.steps[k]
        yield from sketch.strokes(path_of(self.vertices, closed=True), FAINT)
        yield from self.window_annotations(rect, side)
        points, old = np.array(polygon, float).reshape(-1, 2), set(self.steps[max(k - 1, 0)][1])
        yield from sketch.strokes(path_of(points, closed=True), CURRENT, 2.5)
        yield Spots(points, CURRENT, 9)
        yield Spots(points[[point not in old for point in polygon]], SECOND, 11)

    def _changes(self, k: int) -> tuple[int, int, int]:
        """How many vertices step k keeps, drops and makes."""
        (_, before), (side, after) = self.steps[k - 1 : k + 1]
        kept = sum(not region_code(point, self.exact_window) & side for point in before)
        return kept, len(before) - kept, len(after) - kept
