"""Traces of the circle algorithms and the midpoint ellipse. Their formulas measure x and y from the centre."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator
from fractions import Fraction
from functools import cached_property, partial
from math import floor

import numpy as np

from paint_gl import textbook
from paint_gl.algorithms.circle import wu_reach
from paint_gl.algorithms.spans import FULL, nearest
from paint_gl.geometry.outline import Outline
from paint_gl.geometry.path import snapped
from paint_gl.inspector.listing import Listing
from paint_gl.inspector.pixels import Ideal, Ink, PixelTrace, chosen, explain_sharing, inked, resumed
from paint_gl.inspector.traced import circle, ellipse, jumps
from paint_gl.inspector.traced.step import Number, Step
from paint_gl.inspector.wording import number, pair, term
from paint_gl.support.rect import Rect

IDEAL_TOLERANCE = 0.002  # pixels; an eighth of a screen pixel at the greatest zoom


def ideal_conic(axes: np.ndarray) -> Ideal:
    """From the centre and two half-axes."""
    center, u, v = np.asarray(axes, float)
    return lambda area: Outline.ellipses(np.array((center, u, v))).flattened(IDEAL_TOLERANCE, area)


def upright(cx: float, cy: float, rx: float, ry: float) -> np.ndarray:
    return np.array([(cx, cy), (rx, 0), (0, ry)], float)


class _Octant(PixelTrace):
    """Step k plots k columns or k rows from the centre."""

    def __init__(self, algorithm: str, cx: float, cy: float, r: float) -> None:
        bounds = Rect.around(cx - r, cy - r, cx + r, cy + r)
        super().__init__(circle_title(algorithm), ideal_conic(upright(cx, cy, r, r)), bounds, algorithm == "wu")
        self.cx, self.cy = nearest(cx), nearest(cy)

    def steps_near(self, rect: Rect) -> Iterator[range]:
        if self.count <= rect.width + rect.height:
            yield range(self.count)
            return
        for low, high in ((rect.left - self.cx, rect.right - self.cx), (rect.top - self.cy, rect.bottom - self.cy)):
            yield range(max(low - 1, -high - 1, 0), min(max(high, -low) + 1, self.count))


def circle_title(algorithm: str) -> str:
    return f"{algorithm.capitalize()} circle"


def circle_trace(algorithm: str, cx: float, cy: float, r: float) -> PixelTrace:
    return WuCircleTrace(cx, cy, r) if algorithm == "wu" else CircleTrace(algorithm, cx, cy, r)


class CircleTrace(_Octant):
    """The midpoint circle or Bresenham's, with the centre and radius rounded to whole pixels."""

    def __init__(self, algorithm: str, cx: float, cy: float, r: float) -> None:
        super().__init__(algorithm, cx, cy, r)
        self.r, self.midpoints = nearest(r), algorithm == "midpoint"

    @property
    def count(self) -> int:
        return jumps.octant_length(self.r)

    def steps(self, start: int = 0) -> Iterator[Step]:
        generator = circle.midpoint if self.midpoints else circle.bresenham
        return resumed(partial(generator, self.cx, self.cy, self.r), start)

    def ink(self, k: int, step: Step) -> Iterable[Ink]:
        return ((pixel, FULL) for pixel in circle.eight_ways(self.cx, self.cy, step.pixel))

    def explain(self, k: int) -> list[str]:
        step, following = self.step(k), self.next_decision(k)
        x, y, value = step.pixel[0] - self.cx, step.pixel[1] - self.cy, step.decision
        if value is None:
            lines = [f"Start at {pair(step.pixel)}", f"The centre is {pair((self.cx, self.cy))} and r = {self.r}."]
            update = f"First p = 1 − r = 1 − {self.r}" if self.midpoints else f"First d = 3 − 2r = 3 − {2 * self.r}"
        else:
            test, update = self._rule(value, x, y)
            lines = [chosen(step), test]
        lines += [f"{update} = {following}"] if following else []
        return [*lines, f"It lies at {pair((x, y))} from the centre, and is mirrored into all eight octants."]

    def listing(self, k: int) -> Listing:
        value = self.step(k).decision
        branch = 0 if value is None else 1 if value < 0 else 2
        if self.midpoints:
            return Listing(textbook.circle.midpoint, ("p = 1 - r", "p += 2 * x + 1", "p += 2 * x + 1 - 2 * y")[branch])
        return Listing(textbook.circle.bresenham, ("d = 3 - 2 * r", "d += 4 * x + 6", "d += 4 * (x - y) + 10")[branch])

    def _rule(self, value: Number, x: int, y: int) -> tuple[str, str]:
        """The test and the update. Bresenham's update uses the x and y from before the step."""
        shown = number(value)
        if self.midpoints and value < 0:
            test = f"p = {shown} < 0: the midpoint is inside the circle, so y stays."
            update = f"Next p = p + 2x + 1 = {shown} + {2 * x} + 1"
        elif self.midpoints:
            test = f"p = {shown} ≥ 0: the midpoint is outside the circle, so y moves in."
            update = f"Next p = p + 2x + 1 − 2y = {shown} + {2 * x} + 1 − {2 * y}"
        elif value < 0:
            test = f"d = {shown} < 0: the outer candidate is nearer, so y stays."
            update = f"From the last pixel, next d = d + 4x + 6 = {shown} + 4 · {x - 1} + 6"
        else:
            test = f"d = {shown} ≥ 0: the inner candidate is nearer, so y moves in."
            update = f"From the last pixel, next d = d + 4(x − y) + 10 = {shown} + 4 · ({x - 1} − {y + 1}) + 10"
        return test, update


class WuCircleTrace(_Octant):
    def __init__(self, cx: float, cy: float, r: float) -> None:
        super().__init__("wu", cx, cy, r)
        cx, cy, r = snapped(np.array((cx, cy, r))).tolist()
        self.circle = cx, cy, r

    @property
    def count(self) -> int:
        cx, _, r = self.circle
        return floor(cx + wu_reach(r)) + 1 - self.cx

    def steps(self, start: int = 0) -> Iterator[Step]:
        return circle.wu(*self.circle, start)

    def ink(self, k: int, step: Step) -> Iterable[Ink]:
        # Round a centre between pixels, another octant can be one step longer than the first.
        ks = (k, k + 1) if k == self.count - 1 else (k,)
        return (ink for j in ks for image in circle.wu_eight_ways(*self.circle, j) for ink in inked(image))

    def explain(self, k: int) -> list[str]:
        step, (cx, cy, r) = self.step(k), self.circle
        assert step.other and step.decision is not None
        x, y = step.pixel[0], min(step.pixel[1], step.other[1]) + step.decision
        root = f"√({number(r)}² − {term(x - cx)}²)" if abs(x - cx) <= r else "0"
        crossing = f"At x = {number(x)} the circle has y = {number(cy)} + {root} = {number(y)}."
        return [*explain_sharing(step, crossing), "The other seven octants take the same step."]

    def listing(self, k: int) -> Listing:
        return Listing(textbook.circle.wu, "yield *pixel, share")


class EllipseTrace(PixelTrace):
    """The midpoint ellipse in a box whose corners are rounded to whole pixels."""

    title = "Midpoint ellipse"
    part_name = "region"
    midpoints = True

    def __init__(self, x0: float, y0: float, x1: float, y1: float) -> None:
        axes = upright((x0 + x1) / 2, (y0 + y1) / 2, (x1 - x0) / 2, (y1 - y0) / 2)
        super().__init__(self.title, ideal_conic(axes), Rect.around(x0, y0, x1, y1))
        left, top, right, bottom = (Fraction(nearest(side)) for side in (x0, y0, x1, y1))
        self.cx, self.cy = (left + right) / 2, (top + bottom) / 2
        self.a, self.b = right - self.cx, bottom - self.cy

    @cached_property
    def _steps(self) -> list[Step]:
        """Drawings use this algorithm only in boxes of up to 2¹⁵ pixels, so the list stays short."""
        return list(self.steps())

    @property
    def count(self) -> int:
        return len(self._steps)

    def steps(self, start: int = 0) -> Iterator[Step]:
        if start or "_steps" in vars(self):
            return iter(self._steps[start:])
        return ellipse.midpoint(self.cx, self.cy, self.a, self.b)

    def steps_near(self, rect: Rect) -> Iterator[range]:
        """x only grows, so the steps in a stretch of columns, or in its mirror image, can be found by halving."""
        across = int(2 * self.cx) + 1
        for columns in ((rect.left, rect.right), (across - rect.right, across - rect.left)):
            yield range(*(bisect_left(self._steps, x, key=lambda step: step.pixel[0]) for x in columns))

    def ink(self, k: int, step: Step) -> Iterable[Ink]:
        return ((pixel, FULL) for pixel in ellipse.four_ways(self.cx, self.cy, step.pixel))

    def explain(self, k: int) -> list[str]:
        step, following = self.step(k), self.next_decision(k)
        x, y, a2, b2 = step.pixel[0] - self.cx, step.pixel[1] - self.cy, self.a**2, self.b**2
        mirrored = f"It lies at {pair((x, y))} from the centre, and is mirrored into all four quadrants."
        if step.part == ellipse.TIP:
            return [chosen(step), "The ellipse is so flat that it runs along its axis to the tip.", mirrored]
        if step.decision is None:
            lines = [
                f"Start at {pair(step.pixel)}",
                f"The half-axes are a = {number(self.a)} and b = {number(self.b)}.",
            ]
            terms = f"{number(b2 * (x + 1) ** 2)} − {number(a2 * y)} + {number(a2 / 4)}"
            update = f"First p = b²(x + 1)² − a²b + a²/4 = {terms}"
        else:
            test, update = self._rule(step, x, y)
            lines = [chosen(step), test]
        if following:
            lines.append(f"{update} = {following}")
        elif k + 1 < self.count and (after := self.step(k + 1)).decision is not None:
            terms = f"{number(b2 * (x + ellipse.HALF) ** 2)} + {number(a2 * (y - 1) ** 2)} − {number(a2 * b2)}"
            lines.append(f"Region 2 begins: p = b²(x + ½)² + a²(y − 1)² − a²b² = {terms} = {number(after.decision)}")
        return [*lines, mirrored]

    def listing(self, k: int) -> Listing:
        step = self.step(k)
        if step.other is None:
            current = "yield from four_ways(x, 0)" if step.part == ellipse.TIP else "p = b2 - a2 * b + a2 / 4"
        elif step.part == 1:
            current = "p += 2 * b2 * x + b2" + " - 2 * a2 * y" * (step.pixel < step.other)
        else:
            current = "p += a2 - 2 * a2 * y" + " + 2 * b2 * x" * (step.pixel > step.other)
        return Listing(textbook.ellipse.midpoint, current)

    def _rule(self, step: Step, x: Fraction, y: Fraction) -> tuple[str, str]:
        assert step.other and step.decision is not None
        p, a2, b2 = number(step.decision), number(self.a**2), number(self.b**2)
        across, down = number(2 * self.b**2 * x), number(2 * self.a**2 * y)
        outer = step.pixel > step.other
        if step.part == 1 and outer:
            test = f"Region 1, p = {p} < 0: the midpoint is inside, so y stays."
            return test, f"Next p = p + 2b²x + b² = {p} + {across} + {b2}"
        if step.part == 1:
            test = f"Region 1, p = {p} ≥ 0: the midpoint is not inside, so y moves in."
            return test, f"Next p = p + 2b²x + b² − 2a²y = {p} + {across} + {b2} − {down}"
        if outer:
            test = f"Region 2, p = {p} ≤ 0: the midpoint is not outside, so x moves out."
            return test, f"Next p = p + a² − 2a²y + 2b²x = {p} + {a2} − {down} + {across}"
        reason = " > 0: the midpoint is outside" if step.decision > 0 else ", but x has reached a"
        return f"Region 2, p = {p}{reason}, so x stays.", f"Next p = p + a² − 2a²y = {p} + {a2} − {down}"
