"""Clipping to a window (x_min, y_min, x_max, y_max), whose border counts as inside."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Any

import numpy as np

from paint_gl.geometry.path import contours, extent, joined, path_of

# Any kind of number will do: floats, or Fractions for exact results.
Point = Sequence[Any]
Window = Sequence[Any]
Segment = tuple[Point, Point]

LEFT, RIGHT, TOP, BOTTOM = SIDES = 1, 2, 4, 8
FAR = 2.0**30  # the line algorithms multiply two lengths, and the product has to fit in 63 bits


def region_code(point: Point, window: Window) -> int:
    (x, y), (x_min, y_min, x_max, y_max) = point, window
    return LEFT * (x < x_min) | RIGHT * (x > x_max) | TOP * (y < y_min) | BOTTOM * (y > y_max)


def crossing(p: Point, q: Point, side: int, window: Window) -> Point:
    """Where the line through p and q meets one side of the window."""
    if side in (LEFT, RIGHT):
        x = window[0 if side == LEFT else 2]
        return x, p[1] + (q[1] - p[1]) * (x - p[0]) / (q[0] - p[0])
    y = window[1 if side == TOP else 3]
    return p[0] + (q[0] - p[0]) * (y - p[1]) / (q[1] - p[1]), y


def cohen_sutherland(p: Point, q: Point, window: Window) -> Segment | None:
    """Move an outside end to a side that it lies beyond, until both are in or both beyond one side."""
    while True:
        code_p, code_q = region_code(p, window), region_code(q, window)
        if not code_p | code_q:
            return p, q
        if code_p & code_q:
            return None
        if code_p:
            p = crossing(p, q, code_p & -code_p, window)
        else:
            q = crossing(q, p, code_q & -code_q, window)


def liang_barsky_range(a: Point, b: Point, window: Window) -> tuple[Any, Any] | None:
    """The range u₁ to u₂ of a + u·(b − a) inside the window. Each side asks that u·p ≤ q."""
    (x, y), dx, dy = a, b[0] - a[0], b[1] - a[1]
    x_min, y_min, x_max, y_max = window
    u1, u2 = 0, 1
    for p, q in ((-dx, x - x_min), (dx, x_max - x), (-dy, y - y_min), (dy, y_max - y)):
        if p < 0:
            u1 = max(u1, q / p)
        elif p > 0:
            u2 = min(u2, q / p)
        elif q < 0:
            return None
    return (u1, u2) if u1 <= u2 else None


def liang_barsky(a: Point, b: Point, window: Window) -> Segment | None:
    kept = liang_barsky_range(a, b, window)
    if kept is None:
        return None
    start, end = ((a[0] + u * (b[0] - a[0]), a[1] + u * (b[1] - a[1])) for u in kept)
    return start, end


def clip_to_side(polygon: Sequence[Point], side: int, window: Window, closed: bool = True) -> list[Point]:
    kept: list[Point] = []
    for i, point in enumerate(polygon):
        previous = polygon[i - 1] if closed or i else point
        outside = region_code(point, window) & side
        if outside != region_code(previous, window) & side:
            kept.append(crossing(previous, point, side, window))
        if not outside:
            kept.append(point)
    return kept


def sutherland_hodgman(polygon: Sequence[Point], window: Window) -> list[Point]:
    """Clip a polygon to each side in turn."""
    for side in SIDES:
        polygon = clip_to_side(polygon, side, window)
    return [point for i, point in enumerate(polygon) if point != polygon[i - 1]] or list(polygon[:1])


LINE_CLIPPERS: dict[str, Callable[[Point, Point, Window], Segment | None]] = {
    "cohen-sutherland": cohen_sutherland,
    "liang-barsky": liang_barsky,
}
POLYGON_CLIPPER = "sutherland-hodgman"


def exact(points: np.ndarray) -> list[Point]:
    return [(Fraction(x), Fraction(y)) for x, y in points.tolist()]


def within_reach(path: np.ndarray) -> np.ndarray:
    """The path with whatever lies beyond FAR folded onto a distant square, in exact arithmetic.

    The part that can show stays as it is, and so does what each contour encloses.
    """
    left, top, right, bottom = extent(path)
    if max(-left, -top, right, bottom) <= FAR:
        return path
    window = [Fraction(side * FAR / 2) for side in (-1, -1, 1, 1)]
    folded = []
    for points in contours(path):
        if abs(points).max() <= FAR:
            folded.append(path_of(points))
            continue
        kept = exact(points)
        closed = kept[0] == kept[-1]
        for side in SIDES:
            kept = clip_to_side(kept, side, window, closed)
        if kept:
            folded.append(path_of(np.array(kept, float), closed))
    return joined(folded)
