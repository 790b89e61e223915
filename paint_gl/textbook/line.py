"""Four ways to find the pixels of the line from (x0, y0) to (x1, y1)."""

from collections.abc import Iterator
from fractions import Fraction
from math import ceil, floor

Pixels = Iterator[tuple[int, int]]
Shades = Iterator[tuple[int, int, float]]  # a pixel, and its share of ink from 0 to 1


def naive(x0: int, y0: int, x1: int, y1: int) -> Pixels:
    """Work out y = y0 + m·(x − x0) in every column, and round it.

    A steep line climbs several rows in one column, so it comes out with gaps.
    """
    if x0 == x1:  # a vertical line has no slope
        step = 1 if y1 > y0 else -1
        for y in range(y0, y1 + step, step):
            yield x0, y
        return
    m = Fraction(y1 - y0, x1 - x0)
    step = 1 if x1 > x0 else -1
    for x in range(x0, x1 + step, step):
        yield x, floor(y0 + m * (x - x0) + 0.5)


def dda(x0: int, y0: int, x1: int, y1: int) -> Pixels:
    """The digital differential analyser: walk the line in equal steps, and round each point.

    There is one step for each pixel of the longer axis, so neither coordinate moves by more than 1
    and no gap can open. Fractions keep the sums exact, where floats would drift.
    """
    dx, dy = x1 - x0, y1 - y0
    steps = max(abs(dx), abs(dy))
    x, y = Fraction(x0), Fraction(y0)
    yield x0, y0
    for _ in range(steps):
        x += Fraction(dx, steps)
        y += Fraction(dy, steps)
        yield floor(x + 0.5), floor(y + 0.5)


def bresenham(x0: int, y0: int, x1: int, y1: int) -> Pixels:
    """Choose between two pixels by the sign of a whole number.

    Take a line from (0, 0) with 0 ≤ dy ≤ dx. After the pixel (x, y) comes (x + 1, y) or (x + 1, y + 1).
    The line passes the midpoint between them by (x + 1)·dy/dx − (y + ½). Times 2dx, that is

        p = 2dy·(x + 1) − dx·(2y + 1)

    At (0, 0) it is 2dy − dx. A step in x adds 2dy, and a step in y takes away 2dx.
    The other seven octants are mirror images of this one.
    """
    steep = abs(y1 - y0) > abs(x1 - x0)
    if steep:  # let x be the longer axis
        x0, y0, x1, y1 = y0, x0, y1, x1
    dx, dy = abs(x1 - x0), abs(y1 - y0)
    step_x = 1 if x1 > x0 else -1
    step_y = 1 if y1 > y0 else -1
    y = y0
    p = 2 * dy - dx
    for x in range(x0, x1 + step_x, step_x):
        yield (y, x) if steep else (x, y)
        if p < 0:  # short of the midpoint
            p += 2 * dy
        else:
            y += step_y
            p += 2 * dy - 2 * dx


def wu(x0: float, y0: float, x1: float, y1: float) -> Shades:
    """Xiaolin Wu's line: the two pixels astride the line share each column's ink.

    Let the line cross a column at y = row + f, with 0 ≤ f < 1. Giving 1 − f of the ink to `row` and f to
    the next row puts its centre of mass at (1 − f)·row + f·(row + 1) = y, exactly on the line.
    """
    steep = abs(y1 - y0) > abs(x1 - x0)
    if steep:  # let x be the longer axis
        x0, y0, x1, y1 = y0, x0, y1, x1
    if x0 > x1:
        x0, y0, x1, y1 = x1, y1, x0, y0
    m = (y1 - y0) / (x1 - x0) if x1 > x0 else 0
    for x in range(floor(x0), ceil(x1) + 1):
        ink = 1 - max(x0 - x, x - x1, 0)  # less past an end
        y = y0 + m * (x - x0)
        row, f = floor(y), y - floor(y)
        for j, share in (row, 1 - f), (row + 1, f):
            pixel = (j, x) if steep else (x, j)
            yield *pixel, ink * share
