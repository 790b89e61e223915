"""Where the incremental loops stand after k steps, so that a trace can begin in the middle of a huge shape."""

from math import isqrt


def bresenham_line(dx: int, dy: int, k: int) -> tuple[int, int, int]:
    """(x, y, p). y is k·dy/dx rounded, and p has gained 2dy at each step and lost 2dx at each rise."""
    y = (2 * dy * k + dx) // (2 * dx)
    return k, y, 2 * dy - dx + 2 * dy * k - 2 * dx * y


def circle_height(r: int, x: int) -> int:
    """The greatest y whose lower midpoint is inside the circle: (2y − 1)² ≤ 4(r² − x²)."""
    return (isqrt(4 * max(r * r - x * x, 0)) + 1) // 2


def midpoint_circle(r: int, x: int) -> tuple[int, int, int]:
    """(x, y, p). p is the circle's function at the next midpoint, less a quarter."""
    y = circle_height(r, x)
    return x, y, (x + 1) ** 2 + y * y - y - r * r


def bresenham_circle(r: int, x: int) -> tuple[int, int, int]:
    """(x, y, d). d is the sum of the circle's function at the next two candidates."""
    y = circle_height(r, x)
    return x, y, 2 * ((x + 1) ** 2 - r * r) + y * y + (y - 1) ** 2


def octant_length(r: int) -> int:
    """How many pixels have x ≤ y."""
    x = isqrt(r * r // 2) + 1
    return x + 1 if x <= circle_height(r, x) else x
