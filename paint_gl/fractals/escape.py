"""Counts the steps of z ← z² + c, from z = 0, until |z| > 2."""

import numpy as np

from paint_gl.jit import helper, inline, kernel

STAYS = 0  # the count of a point that never leaves
# Smooth colour needs a z far past 2, where each step all but squares it.
EXTRA_STEPS = 3
_LANES = 256  # points followed side by side; few enough for the fastest cache


def escape_step(c: complex, limit: int) -> int:
    """The plain form, which `escape_steps` equals point for point."""
    x = y = 0.0
    for step in range(1, limit + 1):
        x, y = x * x - y * y + c.real, 2 * x * y + c.imag
        if x * x + y * y > 4:
            return step
    return STAYS


def escape_steps(xs: np.ndarray, ys: np.ndarray, limit: int) -> tuple[np.ndarray, np.ndarray]:
    """For a grid of c, the step at which each point leaves, and its |z|² another EXTRA_STEPS later."""
    steps = np.zeros((len(ys), len(xs)), np.int32)
    squares = np.empty(steps.shape, np.float32)
    _follow(xs, ys, limit, steps, squares, np.empty((5, _LANES)), np.empty((2, _LANES), np.int32))
    return steps, squares


@inline
def _surely_stays(x: float, y: float) -> bool:
    """The main cardioid and the disc to its left, most of the set's area, have closed forms."""
    q = (x - 0.25) ** 2 + y * y
    return q * (q + x - 0.25) < y * y / 4 or (x + 1) ** 2 + y * y < 1 / 16


@inline
def _step(x: float, y: float, count: float, cx: float, cy: float) -> tuple[float, float, float]:
    """A point that has left stands still, so that no lane needs a branch."""
    inside = x * x + y * y <= 4
    next_x, next_y = x * x - y * y + cx, 2 * x * y + cy
    return (next_x if inside else x), (next_y if inside else y), count + (1.0 if inside else 0.0)


@helper
def _two_steps(x: np.ndarray, y: np.ndarray, count: np.ndarray, cx: np.ndarray, cy: np.ndarray) -> None:
    """The compiler turns this loop into vector instructions that move several points at once."""
    for lane in range(len(x)):
        x1, y1, count1 = _step(x[lane], y[lane], count[lane], cx[lane], cy[lane])
        x[lane], y[lane], count[lane] = _step(x1, y1, count1, cx[lane], cy[lane])


@kernel
def _follow(
    xs: np.ndarray,
    ys: np.ndarray,
    limit: int,
    steps: np.ndarray,
    squares: np.ndarray,
    lanes: np.ndarray,
    pixels: np.ndarray,
) -> None:
    """Keep the lanes full: each point that is settled hands its lane to the next pixel."""
    x, y, count, cx, cy = lanes[0], lanes[1], lanes[2], lanes[3], lanes[4]
    busy = row = column = 0
    pairs = 2
    while busy or row < len(ys):
        while busy < _LANES and row < len(ys):
            squares[row, column] = 4
            if not _surely_stays(xs[column], ys[row]):
                x[busy], y[busy], count[busy], cx[busy], cy[busy] = (
                    xs[column],
                    ys[row],
                    1,
                    xs[column],
                    ys[row],
                )
                pixels[0, busy], pixels[1, busy] = row, column
                busy += 1
            column += 1
            if column == len(xs):
                row, column = row + 1, 0
        for _ in range(pairs):
            _two_steps(x[:busy], y[:busy], count, cx, cy)
        before = busy
        for lane in range(before - 1, -1, -1):
            zx, zy = x[lane], y[lane]
            has_left = zx * zx + zy * zy > 4
            if has_left and count[lane] <= limit:
                for _ in range(EXTRA_STEPS):
                    zx, zy = zx * zx - zy * zy + cx[lane], 2 * zx * zy + cy[lane]
                steps[pixels[0, lane], pixels[1, lane]] = count[lane]
                squares[pixels[0, lane], pixels[1, lane]] = min(zx * zx + zy * zy, 1e38)
            if has_left or count[lane] >= limit:
                busy -= 1
                x[lane], y[lane], count[lane], cx[lane], cy[lane] = (
                    x[busy],
                    y[busy],
                    count[busy],
                    cx[busy],
                    cy[busy],
                )
                pixels[0, lane], pixels[1, lane] = pixels[0, busy], pixels[1, busy]
        # Looking at the lanes costs as much as several steps, so look less often while few points settle.
        pairs = min(2 * pairs, 32) if 4 * (before - busy) < before else max(pairs // 2, 2)
