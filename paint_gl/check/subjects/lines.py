"""Lines and polygons: both ends drawn, no gaps, and every pixel less than one from the ideal."""

from collections.abc import Iterator
from itertools import pairwise, product
from random import Random

import numpy as np

from paint_gl.check import measures
from paint_gl.check.calls import Call, Fault, Point, spelled
from paint_gl.check.measures import SLACK
from paint_gl.check.subjects.base import CANVAS, Probe, Subject, scattered

_REACH = 1 - SLACK
_FAR_BELOW = 10_000  # any coordinate that is tried
_OCTANTS = [(9, 4), (4, 9), (-4, 9), (-9, 4), (-9, -4), (-4, -9), (4, -9), (9, -4)]
_AXES = [(7, 0), (-7, 0), (0, 7), (0, -7)]
# Which lines fail, by their Δx and Δy, and what that suggests.
_PATTERNS = (
    (lambda dx, dy: not 0 <= dy <= dx, "It handles one octant only, where 0 ≤ Δy ≤ Δx. Mirror the others into it."),
    (lambda dx, dy: abs(dy) > abs(dx), "It fails on steep lines. Where |Δy| > |Δx|, step along y instead of x."),
    (lambda dx, dy: abs(dy) < abs(dx), "It fails on shallow lines, where |Δx| > |Δy|."),
    (lambda dx, dy: dx < 0, "It fails when x decreases. Swap the ends, or step by −1."),
    (lambda dx, dy: dy < 0, "It fails when y decreases. Swap the ends, or step by −1."),
    (lambda dx, dy: dx < 0 or dy < 0, "It fails when x or y decreases. Take each step's sign from Δx and Δy."),
    (lambda dx, dy: dx * dy < 0, "It fails on negative slopes. Take each step's sign from Δx and Δy."),
    (lambda dx, dy: max(dx, dy, key=abs) < 0, "It fails on lines that run backwards. Swap the ends, or step by −1."),
)


class Line(Subject):
    function = "draw_line"
    algorithms = ("DDA", "Bresenham")
    off_canvas_reach = 0

    @property
    def example(self) -> Call:
        return self.call([(2, 1), (13, 5)])

    def cases(self, random: Random) -> Iterator[Call]:
        for reach, left, top in ((7, 0, 0), (3, 11, 5)):
            ways = product(range(reach, -reach - 1, -1), repeat=2)
            for dx, dy in sorted(ways, key=lambda way: abs(way[0]) + abs(way[1])):
                x, y = left + max(-dx, 0), top + max(-dy, 0)
                yield self.call([(x, y), (x + dx, y + dy)])
        for dx, dy in ((400, 0), (0, 400), (400, 400), (400, -400), (400, 1), (-1, 400), (400, 399), (-399, 400)):
            yield self.call([(450, 430), (450 + dx, 430 + dy)])
            yield self.call([(450 + dx, 430 + dy), (450, 430)])
        for count, low, high in ((60, 0, 40), (24, 0, CANVAS - 1), (24, -30, 20)):
            yield from (self.call(scattered(random, 2, low, high)) for _ in range(count))

    def open_cases(self) -> list[Call]:
        return [self.call([(3, 2), (3, 2)])]

    def left_open(self, call: Call) -> str:
        return "a line of no length" if call.points[0] == call.points[1] else ""

    def ideal(self, call: Call) -> np.ndarray:
        return np.array(call.points, float)

    def judge(self, call: Call, points: np.ndarray) -> Fault | None:
        if fault := measures.unlike_pixels(points):
            return fault
        start, end = call.points
        return (
            _missed(points, start, end, "its start")
            or _missed(points, end, start, "its end")
            or measures.stray(points, _distances(points, start, end), _REACH, "line")
            or measures.gap(points)
        )

    def judge_open(self, call: Call, points: np.ndarray) -> Fault | None:
        return self.judge(call, points)

    def mistake(self, call: Call, fault: Fault | None, probe: Probe) -> str:
        calls = {(dx, dy): self.call([(10, 10), (10 + dx, 10 + dy)]) for dx, dy in _OCTANTS + _AXES}
        answers = {way: probe(call) for way, call in calls.items()}
        wrong = {way for way, call in calls.items() if self.judge(call, answers[way])}
        if wrong and all(self._lacks_only_an_end(calls[way], answers[way]) for way in wrong):
            return (
                "The loop stops one pixel early. `range(a, b)` leaves out b, and a line has max(|Δx|, |Δy|) + 1 pixels."
            )
        for fails, words in _PATTERNS:
            if all(fails(*way) == (way in wrong) for way in _OCTANTS):
                return words
        if wrong and all(dx == 0 for dx, _ in wrong):
            return "It fails on vertical lines, whose slope would divide by Δx = 0."
        (x0, y0), (x1, y1) = call.points
        if not wrong and min(x0, y0, x1, y1) < 0:
            return (
                "It fails at negative coordinates. `int(v + 0.5)` rounds them wrongly; `math.floor(v + 0.5)` does not."
            )
        if not wrong and abs(x1 - x0) == abs(y1 - y0):
            return "It fails on diagonals. Does |Δx| = |Δy| fall between the shallow case and the steep one?"
        return ""

    def _lacks_only_an_end(self, call: Call, points: np.ndarray) -> bool:
        return bool(len(points)) and not self.judge(call, np.vstack((points, call.points)))


class Polygon(Subject):
    function = "draw_polygon"
    algorithms = Line.algorithms
    off_canvas_reach = 0
    fewest_points = 3

    @property
    def example(self) -> Call:
        return self.call([(1, 1), (14, 4), (5, 11)])

    def cases(self, random: Random) -> Iterator[Call]:
        for corners in ([(0, 0), (4, 0), (0, 4)], [(0, 0), (6, 0), (6, 4), (0, 4)], [(4, 0), (8, 4), (4, 8), (0, 4)]):
            yield from (self.call(corners), self.call(corners[::-1]))
        for count, low, high in ((50, 0, 30), (6, 0, CANVAS - 1), (6, -30, 20)):
            yield from (self.call(scattered(random, random.randint(3, 8), low, high)) for _ in range(count))

    def open_cases(self) -> list[Call]:
        return [self.call([(1, 1), (6, 3)]), self.call([(1, 1), (6, 3), (6, 3), (2, 7)])]

    def left_open(self, call: Call) -> str:
        if len(call.points) < 3:
            return "a polygon of fewer than three vertices"
        return "a repeated vertex" if len(set(call.points)) < len(call.points) else ""

    def ideal(self, call: Call) -> np.ndarray:
        return np.array([*call.points, call.points[0]], float)

    def judge(self, call: Call, points: np.ndarray) -> Fault | None:
        if fault := measures.unlike_pixels(points):
            return fault
        edges = list(pairwise([*call.points, call.points[0]]))
        away = np.array([_distances(points, *edge) for edge in edges])
        faults = (_edge_fault(points, points[near], *edge) for edge, near in zip(edges, away <= _REACH, strict=True))
        return measures.stray(points, away.min(axis=0), _REACH, "outline") or next(filter(None, faults), None)

    def mistake(self, call: Call, fault: Fault | None, probe: Probe) -> str:
        points, ideal = probe(self.example), self.ideal(self.example)
        if measures.follows(points, np.vstack([np.linspace(a, b, 20) for a, b in pairwise(ideal[:-1])])):
            return "The polygon is not closed: the last vertex must be joined to the first."
        line = Line(self.algorithm)
        edges = map(line.call, pairwise([call.points[-1], *call.points]))
        if len(probe(line.example)) and any(line.judge(edge, probe(edge)) for edge in edges):
            return "`draw_line` gets one of these edges wrong too, so mend that first."
        return ""


def _edge_fault(pixels: np.ndarray, near: np.ndarray, a: Point, b: Point) -> Fault | None:
    """`near` are the pixels along this edge. One piece of them must reach from end to end."""
    middle = np.add(a, b)[None] / 2
    if (away := np.hypot(*(pixels - middle).T).min()) > 1.5:
        return Fault("edge", f"leaves out the edge from {spelled(a)} to {spelled(b)}", middle.tolist(), away)
    if fault := _missed(pixels, a, b, "the vertex") or _missed(pixels, b, a, "the vertex"):
        return fault
    ends = [tuple(near[np.hypot(*(near - end).T).argmin()].astype(int).tolist()) for end in (a, b)]
    if any(piece.issuperset(ends) for piece in measures.pieces(near)):
        return None
    return measures.gap(near)


def _distances(pixels: np.ndarray, a: Point, b: Point) -> np.ndarray:
    """From the line. An end that was truncated is a whole pixel off, but counts as just within reach."""
    away = measures.distances_to_path(pixels, np.array([a, b], float))
    if (is_one := abs(away - 1) < SLACK).any() and _is_truncated(pixels, a, b):
        along = np.abs(np.subtract(b, a)).argmax()
        away[is_one & np.isin(pixels[:, along], (a[along], b[along]))] = _REACH
    return away


def _missed(pixels: np.ndarray, end: Point, other: Point, name: str) -> Fault | None:
    away = np.hypot(*(pixels - end).T).min()
    if away == 0 or (away == 1 and _is_truncated(pixels, end, other)):
        return None
    return Fault("end", f"misses {name} {spelled(end)}", [end], away)


def _is_truncated(pixels: np.ndarray, a: Point, b: Point) -> bool:
    """Whether this is the line as truncating draws it, where a sum of floats can reach 2.9999… instead of 3."""
    across, along = sorted(abs(q - p) for p, q in zip(a, b, strict=True))
    if along < 3 or across in (0, along):  # these slopes are exact in floats
        return False
    exact, drawn = np.linspace(a, b, along + 1), measures.as_set(pixels)
    drift = SLACK * (np.abs(np.subtract(b, a)) == across)
    for origin in ((0, 0), (-_FAR_BELOW, -_FAR_BELOW), a, b):  # int(v), floor(v), and int() of the way from an end
        low, high = ((np.trunc((exact - origin).round(9) + way * drift) + origin).tolist() for way in (-1, 1))
        if all(tuple(one) in drawn or tuple(other) in drawn for one, other in zip(low, high, strict=True)):
            return True
    return False
