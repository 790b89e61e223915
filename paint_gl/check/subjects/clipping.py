"""Clipping: the two ends of the part inside the window, whose border counts as inside, or nothing."""

from collections.abc import Iterator
from itertools import product
from random import Random

import numpy as np

from paint_gl.check import measures
from paint_gl.check.calls import NO_POINTS, Call, Fault, spelled
from paint_gl.check.measures import SLACK
from paint_gl.check.subjects.base import CANVAS, Probe, Subject, box, scattered
from paint_gl.textbook.clip import liang_barsky

_REACH = 2 + SLACK
_WINDOW = 10, 20, 40, 36
_SHALLOW = "the line meets the border at a shallow angle, which magnifies rounding; round only at the very end"
_SIDES = {"x_min": (2, 25), "x_max": (52, 31), "y_min": (22, 8), "y_max": (29, 50)}  # a point beyond each


class Clip(Subject):
    function = "clip"
    algorithms = ("Cohen-Sutherland", "Liang-Barsky")
    gives_pixels = False
    coordinates = 4

    @property
    def example(self) -> Call:
        return self.call([(3, 22), (48, 33)], *_WINDOW)

    def cases(self, random: Random) -> Iterator[Call]:
        left, top, right, bottom = _WINDOW
        columns = range(left), range(left, right + 1), range(right + 1, right + 20)
        rows = range(top), range(top, bottom + 1), range(bottom + 1, bottom + 20)
        for _, *regions in product(range(3), product(columns, rows), product(columns, rows)):
            yield self.call([(random.choice(xs), random.choice(ys)) for xs, ys in regions], *_WINDOW)
        # Level and upright lines, lines along the border, and lines through the corners.
        on_grid = [*product((0, 5, 13, 18), (0, 5, 11, 16)), (9, 8), (9, 0), (9, 16), (0, 8), (18, 8)]
        yield from (self.call(ends, 5, 5, 13, 11) for ends in product(on_grid, repeat=2))
        for corner, _ in product(box(*_WINDOW)[:4].astype(int), range(40)):
            way, miss = np.array(scattered(random, 1, -9, 9)[0]), scattered(random, 1, -1, 1)[0]
            (x0, y0), (x1, y1) = (corner + way).tolist(), (corner + miss - way).tolist()
            yield self.call([(x0, y0), (x1, y1)], *_WINDOW)
        for count, low, high in ((200, 0, 30), (150, 0, CANVAS - 1), (40, -40, 40)):
            for _ in range(count):
                (x0, y0), (x1, y1), *ends = scattered(random, 4, low, high)
                yield self.call(ends, min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1))

    def open_cases(self) -> list[Call]:
        line = self.example.points
        dots = [self.call([dot, dot], *_WINDOW) for dot in ((15, 25), (3, 25))]
        return [
            *dots,
            self.call(line, 40, 36, 10, 20),
            self.call(line, 10, 36, 40, 20),
            self.call(line, 10, 20, 10, 36),
        ]

    def left_open(self, call: Call) -> str:
        left, top, right, bottom = call.numbers
        if left > right or top > bottom:
            return "the other corners of the window"
        if left == right or top == bottom:
            return "an empty window"
        return "a line of no length" if call.points[0] == call.points[1] else ""

    def ideal(self, call: Call) -> np.ndarray:
        return _kept(call)

    def guides(self, call: Call) -> list[np.ndarray]:
        return [box(*call.numbers), np.array(call.points, float)]

    def judge(self, call: Call, points: np.ndarray) -> Fault | None:
        ideal = _kept(call)
        if len(points) not in (0, 2):
            return Fault("count", f"returns {len(points)} point{'s' * (len(points) > 1)}, but a line has two ends")
        if not points.any() and (not len(ideal) or _only_grazes(call)):
            return None
        if not len(ideal):
            return _wrongly_kept(call, points)
        part = f"{spelled(ideal[0])} to {spelled(ideal[1])}"
        if len(points):
            points = min(points, points[::-1], key=lambda ends: np.hypot(*(ends - ideal).T).max())
            away = np.hypot(*(points - ideal).T)
            if away.max() <= _REACH:
                return None
        if not points.any():
            return Fault("rejected", f"rejects the line, but the part from {part} is inside", ideal.tolist())
        words = f"keeps {spelled(points[0])} to {spelled(points[1])} instead of {part}"
        is_shallow = all(_slid_along_border(call, points[i], ideal[i]) for i in np.flatnonzero(away > _REACH))
        return Fault("ends", words, points[away > _REACH].tolist(), away.max(), _SHALLOW * is_shallow)

    def judge_open(self, call: Call, points: np.ndarray) -> Fault | None:
        x0, y0, x1, y1 = call.numbers
        return self.judge(call._replace(numbers=(min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1))), points)

    def mistake(self, call: Call, fault: Fault | None, probe: Probe) -> str:
        def fails(*ends: tuple[int, int]) -> bool:
            return self.judge(trial := self.call(ends, *_WINDOW), probe(trial)) is not None

        inside, (a, b) = (25, 28), call.points
        if fails(inside, (30, 33)):
            return "Even a line that lies wholly inside is not returned as it is."
        starts, ends = ([side for side, out in _SIDES.items() if fails(*(out, inside)[::way])] for way in (1, -1))
        if {len(starts), len(ends)} == {0, 4}:
            return f"The {'first' if starts else 'second'} end of a line is never clipped properly."
        if wrong := [side for side in _SIDES if side in starts + ends]:
            return f"It goes wrong where a line crosses {' or '.join(wrong)}." * (len(wrong) < 4)
        if a[0] == b[0] or a[1] == b[1]:
            return (
                "It fails on a line parallel to a side, where Δx or Δy is 0. That is outside only if beyond the side."
            )
        if fault and fault.kind == "kept":
            return "A line can miss the window without lying beyond any one side. Test again after each side."
        return ""


def _kept(call: Call, margin: float = 0) -> np.ndarray:
    """The part in the window grown by `margin`."""
    (a, b), (left, top, right, bottom) = call.points, call.numbers
    kept = liang_barsky(a, b, (left - margin, top - margin, right + margin, bottom + margin))
    return np.array(kept, float) if kept else NO_POINTS


def _only_grazes(call: Call) -> bool:
    """Whether rounding might lose the part inside: it is tiny, or it slants and never gets a pixel deep."""
    (x0, y0), (x1, y1) = call.points
    is_tiny = np.hypot(*np.ptp(_kept(call), axis=0)) <= _REACH
    is_whole = bool((_kept(call) == call.points).all())
    return not is_whole and bool(is_tiny or (x0 != x1 and y0 != y1 and not len(_kept(call, -1 - SLACK))))


def _wrongly_kept(call: Call, points: np.ndarray) -> Fault | None:
    """A line that misses the window by a hair may be rounded into it."""
    outside = np.maximum(call.numbers[:2] - points, points - call.numbers[2:]).max(axis=1)
    if outside.max() > 0.5:
        point = points[outside.argmax()]
        return Fault("kept", f"keeps {spelled(point)}, which is outside the window", [point.tolist()])
    if len(_kept(call, 1)) and measures.distances_to_path(points, np.array(call.points, float)).max() <= _REACH:
        return None
    words = f"keeps {spelled(points[0])} to {spelled(points[1])}, but the line misses the window"
    return Fault("kept", words, points.tolist())


def _slid_along_border(call: Call, end: np.ndarray, ideal: np.ndarray) -> bool:
    """Whether a cut end is in the window, by the right side of it and by the line, though not where they cross."""
    sides = np.array(call.numbers, float).reshape(2, 2)
    is_cut = not (abs(ideal - call.points).max(axis=1) < SLACK).any()
    is_inside = (end >= sides[0] - SLACK).all() and (end <= sides[1] + SLACK).all()
    by_side = ((abs(ideal - sides) <= 1) & (abs(end - sides) <= 1)).any()
    by_line = measures.distances_to_path(end[None], np.array(call.points, float))[0] <= _REACH
    slants = np.ptp(call.points, axis=0).all()
    return bool(is_cut and is_inside and by_side and by_line and slants)
