"""Ellipses: the midpoint algorithm for upright ones, and the parametric form for any."""

from collections.abc import Iterator
from math import cos, radians, sin

Pixels = Iterator[tuple[int, int]]
Point = tuple[float, float]


def four_ways(x: int, y: int) -> Pixels:
    """A pixel and its mirror images in the other quadrants."""
    yield from ((x, y), (-x, y), (x, -y), (-x, -y))


def midpoint(a: int, b: int) -> Pixels:
    """The ellipse round (0, 0) with half-axes a and b, from (0, b) to (a, 0).

    f(x, y) = b²x² + a²y² − a²b² is negative inside, and the curve is flatter than 45° while b²x < a²y.

        region 1, where x always steps:  p = f(x + 1, y − ½), at first b² − a²b + a²/4
        region 2, where y always steps:  p = f(x + ½, y − 1)

    Each update is the difference of two such values, with x and y as they are after the step.
    """
    a2, b2 = a * a, b * b
    x, y = 0, b
    p = b2 - a2 * b + a2 / 4
    yield from four_ways(x, y)
    while b2 * x < a2 * y and x < a:  # region 1
        x += 1
        if p < 0:  # the midpoint is inside
            p += 2 * b2 * x + b2
        else:
            y -= 1
            p += 2 * b2 * x + b2 - 2 * a2 * y
        yield from four_ways(x, y)
    p = b2 * (x + 0.5) ** 2 + a2 * (y - 1) ** 2 - a2 * b2
    while y > 0:  # region 2
        y -= 1
        if p > 0 or x == a:  # it is outside
            p += a2 - 2 * a2 * y
        else:
            x += 1
            p += a2 - 2 * a2 * y + 2 * b2 * x
        yield from four_ways(x, y)
    while x < a:  # the tips of a very flat ellipse
        x += 1
        yield from four_ways(x, 0)


def parametric(c: Point, u: Point, v: Point, t: float) -> Point:
    """The point at t degrees of the ellipse with centre c and half-axes u and v.

    An ellipse is the unit circle (cos t, sin t) with its two axes carried to u and v.
    """
    along_u, along_v = cos(radians(t)), sin(radians(t))
    x = c[0] + u[0] * along_u + v[0] * along_v
    y = c[1] + u[1] * along_u + v[1] * along_v
    return x, y
