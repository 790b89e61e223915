"""The point of a curve at t by repeated interpolation, and the pixels along a curve."""

from collections.abc import Iterator
from itertools import pairwise
from math import ceil, floor

Point = tuple[float, float]
Pixel = tuple[int, int]


def between(p: Point, q: Point, t: float) -> Point:
    return (1 - t) * p[0] + t * q[0], (1 - t) * p[1] + t * q[1]


def de_casteljau(points: list[Point], t: float) -> Point:
    """A Bézier curve, for t from 0 to 1.

    The curve of P₀ … Pₙ is (1 − t) times that of P₀ … Pₙ₋₁ plus t times that of P₁ … Pₙ.
    So divide every leg at t, and repeat with the new points until one is left.
    """
    while len(points) > 1:
        legs = pairwise(points)
        points = [between(p, q, t) for p, q in legs]
    return points[0]


def de_boor(points: list[Point], t: float, degree: int = 3) -> Point:
    """A uniform B-spline, for t from 0 to the number of its spans, len(points) − degree.

    A span depends on degree + 1 control points. As in De Casteljau's algorithm each level divides the legs,
    but as t divides a stretch of knots. At level r the leg that ends at point j has

        α = (t − uⱼ) / (uⱼ₊ₚ₊₁₋ᵣ − uⱼ),  where p is the degree and the knots are uⱼ = j − p
    """
    span = min(floor(t), len(points) - degree - 1)
    d = points[span : span + degree + 1]
    for r in range(1, degree + 1):
        for j in range(degree, r - 1, -1):
            knot = span + j - degree
            alpha = (t - knot) / (degree + 1 - r)
            d[j] = between(d[j - 1], d[j], alpha)
    return d[degree]


def along_chords(points: list[Point]) -> Iterator[Pixel]:
    """A DDA whose ends may be fractions, on each chord of a curve.

    Rounding the chords' ends first would make the curve wobble. So take the pixel nearest to each place
    where a chord crosses a whole column or, if it is steep, a whole row. The drawing then tidies this chain:
    it drops repeats and the corner of every L, and bridges the gap that can open where the chords turn steep.
    """
    yield nearest(*points[0])
    for (x0, y0), (x1, y1) in pairwise(points):
        steep = abs(y1 - y0) > abs(x1 - x0)
        if steep:  # let x be the longer axis
            x0, y0, x1, y1 = y0, x0, y1, x1
        for x in whole_numbers(x0, x1):
            y = y0 + (x - x0) * (y1 - y0) / (x1 - x0)
            yield nearest(y, x) if steep else nearest(x, y)
    yield nearest(*points[-1])


def nearest(x: float, y: float) -> Pixel:
    return floor(x + 0.5), floor(y + 0.5)


def whole_numbers(start: float, end: float) -> range:
    """Those that are passed on the way from start to end."""
    if start > end:
        return range(floor(start), ceil(end) - 1, -1)
    return range(ceil(start), floor(end) + 1) if start < end else range(0)
