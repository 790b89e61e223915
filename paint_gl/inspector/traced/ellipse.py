"""The midpoint ellipse: the first quadrant, from (cx, cy + b) to (cx + a, cy)."""

from collections.abc import Iterator
from fractions import Fraction

from paint_gl.inspector.traced.step import Pixel, Step

HALF = Fraction(1, 2)
TIP = 3  # the part after regions 1 and 2


def midpoint(cx: Fraction, cy: Fraction, a: Fraction, b: Fraction) -> Iterator[Step]:
    """p is f(x, y) = b²x² + a²y² − a²b² at the midpoint between the two candidates: negative inside.

    In a box of odd size the centre lies between pixels, and x or y counts ½, 1½, 2½ and so on.
    """
    a2, b2 = a * a, b * b

    def pixel(x: Fraction, y: Fraction) -> Pixel:
        return int(cx + x), int(cy + y)

    x, y = a % 1, b
    yield Step(pixel(x, y))

    p = b2 * (x + 1) ** 2 - a2 * b + a2 / 4
    while b2 * x < a2 * y and y >= 1 and x < a:  # region 1: flatter than 45°, so x always steps
        x += 1
        if p < 0:
            yield Step(pixel(x, y), p, other=pixel(x, y - 1))
            p += 2 * b2 * x + b2
        else:
            y -= 1
            yield Step(pixel(x, y), p, other=pixel(x, y + 1))
            p += 2 * b2 * x + b2 - 2 * a2 * y

    p = b2 * (x + HALF) ** 2 + a2 * (y - 1) ** 2 - a2 * b2
    while y >= 1:  # region 2: steeper, so y always steps
        y -= 1
        if p > 0 or x == a:
            yield Step(pixel(x, y), p, other=pixel(x + 1, y), part=2)
            p += a2 - 2 * a2 * y
        else:
            x += 1
            yield Step(pixel(x, y), p, other=pixel(x - 1, y), part=2)
            p += a2 - 2 * a2 * y + 2 * b2 * x

    while x < a:  # a very flat ellipse reaches its axis before its tip
        x += 1
        yield Step(pixel(x, y), part=TIP)


def four_ways(cx: Fraction, cy: Fraction, pixel: Pixel) -> set[Pixel]:
    """A pixel of the first quadrant and its mirror images."""
    x, y = pixel
    return {(u, v) for u in (x, int(2 * cx) - x) for v in (y, int(2 * cy) - y)}
