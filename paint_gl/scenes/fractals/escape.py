"""Counts the steps of z ← z² + c, from z = 0, until |z| > 2."""

import numpy as np

from paint_gl.support.jit import helper, inline, kernel

STAYS = 0  # the count of a point that never leaves
# Smooth colour needs a z far past 2, where each step all but squares it.
EXTRA_STEPS = 3
_LANES = 208  # points followed side by side; at a power of two, their rows would collide in the cache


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
    shape = len(ys), len(xs)
    steps, squares = np.full(shape, STAYS, np.int32), np.zeros(shape, np.float32)
    # Unsigned indices spare the compiled loop its check for negative ones.
    lanes, pixels, free = (
        np.zeros((5, _LANES)),
        np.zeros(_LANES, np.uint32),
        np.arange(_LANES, dtype=np.uint32),
    )
    _follow(xs, ys, limit, steps.ravel(), squares.ravel(), lanes, pixels, free)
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
def _advance(lanes: np.ndarray, busy: int, pairs: int) -> None:
    """Take pairs of steps. The inner loop compiles to vector instructions: several points at once."""
    x, y, count, cx, cy = lanes[0], lanes[1], lanes[2], lanes[3], lanes[4]
    for _ in range(pairs):
        for lane in range(busy):
            x1, y1, count1 = _step(x[lane], y[lane], count[lane], cx[lane], cy[lane])
            x[lane], y[lane], count[lane] = _step(x1, y1, count1, cx[lane], cy[lane])


@inline
def _square_later(x: float, y: float, cx: float, cy: float) -> float:
    for _ in range(EXTRA_STEPS):
        x, y = x * x - y * y + cx, 2 * x * y + cy
    return min(x * x + y * y, 1e38)  # within float32


@kernel
def _follow(
    xs: np.ndarray,
    ys: np.ndarray,
    limit: int,
    steps: np.ndarray,
    squares: np.ndarray,
    lanes: np.ndarray,
    pixels: np.ndarray,
    free: np.ndarray,
) -> None:
    """Keep the lanes full: each point that is settled hands its lane to the next pixel."""
    x, y, count, cx, cy = lanes[0], lanes[1], lanes[2], lanes[3], lanes[4]
    busy = free_count = _LANES
    row = column = 0
    pairs = 2
    while busy:
        while free_count and row < len(ys):
            a, b = xs[column], ys[row]
            if not _surely_stays(a, b):
                free_count -= 1
                lane = free[free_count]
                x[lane], y[lane], count[lane], cx[lane], cy[lane] = a, b, 1, a, b
                pixels[lane] = row * len(xs) + column
            column += 1
            if column == len(xs):
                row, column = row + 1, 0
        while free_count:  # no pixel is left, so the last lane moves into each gap
            free_count, busy = free_count - 1, busy - 1
            pixels[free[free_count]] = pixels[busy]
            for field in range(len(lanes)):
                lanes[field, free[free_count]] = lanes[field, busy]

        _advance(lanes, busy, pairs)

        for lane in range(busy):  # without a branch, which would be guessed wrong half the time
            free[free_count] = lane
            free_count += (x[lane] ** 2 + y[lane] ** 2 > 4) | (count[lane] > limit)
        for k in range(free_count):
            lane = free[k]
            if count[lane] <= limit:
                steps[pixels[lane]] = count[lane]
                squares[pixels[lane]] = _square_later(x[lane], y[lane], cx[lane], cy[lane])
        # Looking at the lanes costs as much as several steps, so look less often while few points settle.
        pairs = min(pairs + 2, 64) if 3 * free_count < busy else max(pairs - 2, 2)
