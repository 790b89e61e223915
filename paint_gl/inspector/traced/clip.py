"""The three clippers. A window is (x_min, y_min, x_max, y_max), and its border counts as inside."""

from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from paint_gl.geometry.clip import BOTTOM, LEFT, RIGHT, SIDES, TOP, Point, Window, clip_to_side, crossing, region_code
from paint_gl.inspector.traced.step import Number

Verdict = Literal["accept", "reject", "go on"]


class Codes(NamedTuple):
    """The ends as they stand and their region codes. To go on, one end moves to `side`."""

    a: Point
    b: Point
    code_a: int
    code_b: int
    verdict: Verdict
    side: int = 0


class Bounds(NamedTuple):
    """u₁ and u₂ once `side` has asked that u·p ≤ q."""

    side: int
    p: Number
    q: Number
    u1: Number
    u2: Number
    verdict: Verdict


def cohen_sutherland(a: Point, b: Point, window: Window) -> Iterator[Codes]:
    while True:
        code_a, code_b = region_code(a, window), region_code(b, window)
        if not code_a | code_b or code_a & code_b:
            yield Codes(a, b, code_a, code_b, "reject" if code_a & code_b else "accept")
            return
        side = next(side for side in SIDES if side & (code_a or code_b))
        yield Codes(a, b, code_a, code_b, "go on", side)
        if code_a:
            a = crossing(a, b, side, window)
        else:
            b = crossing(b, a, side, window)


def liang_barsky(a: Point, b: Point, window: Window) -> Iterator[Bounds]:
    """Narrows the range u₁ to u₂ of a + u·(b − a), one side at a time."""
    (x, y), dx, dy = a, b[0] - a[0], b[1] - a[1]
    x_min, y_min, x_max, y_max = window
    u1, u2 = 0, 1
    for side, p, q in ((LEFT, -dx, x - x_min), (RIGHT, dx, x_max - x), (TOP, -dy, y - y_min), (BOTTOM, dy, y_max - y)):
        if p < 0:  # the line enters through this side
            u1 = max(u1, q / p)
        elif p > 0:  # it leaves
            u2 = min(u2, q / p)
        if u1 > u2 or (p == 0 and q < 0):
            yield Bounds(side, p, q, u1, u2, "reject")
            return
        yield Bounds(side, p, q, u1, u2, "accept" if side == BOTTOM else "go on")


def sutherland_hodgman(polygon: Sequence[Point], window: Window) -> Iterator[tuple[int, Sequence[Point]]]:
    """Each side, with the polygon that is left after it."""
    for side in SIDES:
        polygon = clip_to_side(polygon, side, window)
        yield side, polygon
