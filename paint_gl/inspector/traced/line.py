"""Lines, from (x0, y0) to (x1, y1). Each generator begins `skip` pixels along."""

from collections.abc import Iterator
from math import ceil, floor

from paint_gl.algorithms.spans import FULL, nearest
from paint_gl.inspector.traced import jumps
from paint_gl.inspector.traced.step import Step, shared, turned


def naive(x0: int, y0: int, x1: int, y1: int, skip: int = 0) -> Iterator[Step]:
    """The line's equation at every x. The decision value is y before it is rounded."""
    if x0 == x1:  # no slope
        yield from dda(x0, y0, x1, y1, skip)
        return
    step_x = 1 if x1 > x0 else -1
    for x in range(x0 + step_x * skip, x1 + step_x, step_x):
        rise = (x - x0) * (y1 - y0) / (x1 - x0)
        yield _rounded(False, x, y0, rise)


def dda(x0: int, y0: int, x1: int, y1: int, skip: int = 0) -> Iterator[Step]:
    """The digital differential analyser. The decision value is the coordinate that needs rounding."""
    steep = abs(y1 - y0) > abs(x1 - x0)
    if steep:
        x0, y0, x1, y1 = y0, x0, y1, x1
    steps, step_x = abs(x1 - x0), 1 if x1 >= x0 else -1
    for k in range(skip, steps + 1):
        rise = k * (y1 - y0) / max(steps, 1)  # k increments at once, so that rounding errors do not add up
        yield _rounded(steep, x0 + step_x * k, y0, rise)


def bresenham(x0: int, y0: int, x1: int, y1: int, skip: int = 0) -> Iterator[Step]:
    """p is 2dx times the height of the line over the midpoint between the two candidates."""
    steep = abs(y1 - y0) > abs(x1 - x0)
    if steep:
        x0, y0, x1, y1 = y0, x0, y1, x1
    dx, dy = abs(x1 - x0), abs(y1 - y0)

    def pixel(x: int, y: int) -> tuple[int, int]:
        """The loop works from (0, 0) in the first octant; this mirrors it into the line's own."""
        return turned(steep, x0 + (x if x1 >= x0 else -x), y0 + (y if y1 >= y0 else -y))

    x, y, p = jumps.bresenham_line(dx, dy, skip) if skip else (0, 0, 2 * dy - dx)
    yield Step(pixel(x, y))
    while x < dx:
        x += 1
        if p < 0:
            yield Step(pixel(x, y), p, other=pixel(x, y + 1))
            p += 2 * dy
        else:
            y += 1
            yield Step(pixel(x, y), p, other=pixel(x, y - 1))
            p += 2 * dy - 2 * dx


def wu(x0: float, y0: float, x1: float, y1: float, skip: int = 0) -> Iterator[Step]:
    """Xiaolin Wu's line. The decision value is the fraction of y, which shares a column's ink between two rows."""
    steep = abs(y1 - y0) > abs(x1 - x0)
    if steep:
        x0, y0, x1, y1 = y0, x0, y1, x1
    gradient = (y1 - y0) / (x1 - x0) if x1 != x0 else 0.0
    left, right = min(x0, x1), max(x0, x1)
    columns = range(floor(left), ceil(right) + 1)[:: 1 if x1 >= x0 else -1]
    for x in columns[skip:]:
        y = y0 + gradient * (x - x0)
        row, share = divmod(nearest(256 * y), 256)
        ink = nearest(256 * (1 - max(left - x, x - right, 0)))  # a column past an end gets only part
        yield shared(steep, x, row, max(y - row, 0), (FULL - share) * ink // 256, share * ink // 256)


def _rounded(steep: bool, x: int, y0: int, rise: float) -> Step:
    y = y0 + nearest(rise)
    other = y + 1 if rise >= nearest(rise) else y - 1
    return Step(turned(steep, x, y), y0 + rise, other=turned(steep, x, other))
