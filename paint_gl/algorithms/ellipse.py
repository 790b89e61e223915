"""The midpoint algorithm for upright ellipses."""

import numpy as np

from paint_gl.algorithms.spans import FULL, Box, plot
from paint_gl.support.jit import helper

MOST_SIDE = 2**15  # the decision value grows as size⁴ and has 63 bits


@helper
def _mirror(spans: np.ndarray, n: int, box: Box, cx: int, cy: int, x: int, y: int) -> int:
    for quadrant in range(4):
        across, down = x if quadrant & 1 else -x, y if quadrant & 2 else -y
        n = plot(spans, n, box, (cx + across) >> 1, (cy + down) >> 1, FULL)
    return n


@helper
def midpoint(spans: np.ndarray, n: int, box: Box, x0: int, y0: int, x1: int, y1: int) -> int:
    """The ellipse that touches the four sides of a box, with x0 ≤ x1 and y0 ≤ y1.

    Lengths count half pixels, so that a box of odd size, whose centre lies between pixels, needs no
    case of its own. p is b²x² + a²y² − a²b² at the midpoint between the next two candidates.
    """
    cx, cy, a, b = x0 + x1, y0 + y1, x1 - x0, y1 - y0
    a2, b2 = a * a, b * b
    x, y = a & 1, b
    n = _mirror(spans, n, box, cx, cy, x, y)

    p = b2 * (x + 2) * (x + 2) + a2 * (1 - 2 * b)
    while b2 * x < a2 * y and y > 1 and x < a:  # region 1: flatter than 45°, so x always steps
        x += 2
        if p >= 0:
            y -= 2
            p -= 4 * a2 * y
        p += 4 * b2 * (x + 1)
        n = _mirror(spans, n, box, cx, cy, x, y)

    p = b2 * (x + 1) * (x + 1) + a2 * ((y - 2) * (y - 2) - b2)
    while y > 1:  # region 2: steeper, so y always steps
        y -= 2
        if p <= 0 and x < a:
            x += 2
            p += 4 * b2 * x
        p += 4 * a2 * (1 - y)
        n = _mirror(spans, n, box, cx, cy, x, y)

    while x < a:  # a very flat ellipse reaches its axis before its tip
        x += 2
        n = _mirror(spans, n, box, cx, cy, x, y)
    return n
