"""The circle of radius r round (0, 0). Each loop walks one octant, from (0, r) to the diagonal."""

from collections.abc import Iterator
from math import floor, sqrt

Pixels = Iterator[tuple[int, int]]
Shades = Iterator[tuple[int, int, float]]  # a pixel, and its share of ink from 0 to 1


def eight_ways(x: int, y: int) -> Pixels:
    """A pixel and its mirror images in the other octants."""
    yield from ((x, y), (-x, y), (x, -y), (-x, -y))
    yield from ((y, x), (-y, x), (y, -x), (-y, -x))


def midpoint(r: int) -> Pixels:
    """Test whether the point between the two candidates lies inside the circle.

    f(x, y) = x² + y² − r² is negative inside. After the pixel (x, y) comes (x + 1, y) or (x + 1, y − 1), so

        p = f(x + 1, y − ½)

    At (0, r) it is 5/4 − r. Only whole numbers are ever added, so 1 − r has the same sign throughout.
    With x and y as they are after the step, p grows by 2x + 1, and by 2y less if y has moved.
    """
    x, y = 0, r
    p = 1 - r
    while x <= y:
        yield from eight_ways(x, y)
        x += 1
        if p < 0:  # the midpoint is inside
            p += 2 * x + 1
        else:
            y -= 1
            p += 2 * x + 1 - 2 * y


def bresenham(r: int) -> Pixels:
    """Add up the errors of the two candidates, of which one is outside and one inside.

    With f(x, y) = x² + y² − r², the sum is negative when the outer candidate errs less:

        d = f(x + 1, y) + f(x + 1, y − 1)

    At (0, r) it is 3 − 2r. With x and y as they are before the step, d grows by 4x + 6 if y stays,
    and by 4(x − y) + 10 if it moves.
    """
    x, y = 0, r
    d = 3 - 2 * r
    while x <= y:
        yield from eight_ways(x, y)
        if d < 0:  # the outer pixel is nearer
            d += 4 * x + 6
        else:
            d += 4 * (x - y) + 10
            y -= 1
        x += 1


def wu(r: float) -> Shades:
    """As in Wu's line, the two pixels astride the curve share each column's ink.

    The circle crosses column x at y = √(r² − x²) = row + f, so `row` gets 1 − f and the next row gets f.
    The octant runs half a pixel past the diagonal, to meet its neighbour without a dip.
    """
    for x in range(floor(r / sqrt(2) + 0.5) + 1):
        y = sqrt(max(r * r - x * x, 0))
        row, f = floor(y), y - floor(y)
        for j, share in (row, 1 - f), (row + 1, f):
            for pixel in eight_ways(x, j):
                yield *pixel, share
