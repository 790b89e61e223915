"""The flood fill, 4-connected, with a queue of spans.

A queue entry (y, left, right, dy) says: a span was filled from left to right on the row before, so
look along row y for more. `dy` points away from that row, which need not be searched again.
"""

import numpy as np

from paint_gl.support import lanes
from paint_gl.support.jit import helper, inline, int64, kernel, prefetch

_CHUNK = 16
_HEAD, _TAIL = 0, 1


def flood_fill(pixels: np.ndarray, x: int, y: int, color: int) -> None:
    """Recolour the connected pixels that have the colour of (x, y)."""
    if pixels[y, x] != color:
        _drain(pixels, x, y, color)


def reached(is_open: np.ndarray, x: int, y: int) -> np.ndarray:
    """The mask of the open pixels that connect to (x, y)."""
    states = is_open.astype(np.uint32, order="C")
    if states[y, x]:
        flood_fill(states, x, y, 2)
    return states == 2


def _drain(pixels: np.ndarray, x: int, y: int, color: int) -> None:
    """The kernel stops early when its queue may overflow, and gets a longer one."""
    size, old = 1 << (8 * pixels.shape[1] + 64).bit_length(), int(pixels[y, x])
    queue, ends = np.empty((size, 4), np.int32), np.array([0, 1])
    queue[0] = y, x, x + 1, 0
    while not _flood(queue, ends, pixels, old, color):
        waiting = queue[np.arange(*ends) % len(queue)]
        queue = np.empty((4 * len(queue), 4), np.int32)
        queue[: len(waiting)], ends[:] = waiting, (0, len(waiting))


@inline
def _has_room(queue: np.ndarray, ends: np.ndarray, width: int) -> bool:
    """One entry can add no more than a few for each pixel of its row."""
    return ends[_TAIL] - ends[_HEAD] + 2 * width + 8 < len(queue)


@inline
def _pop(queue: np.ndarray, ends: np.ndarray) -> tuple[int, int, int, int]:
    i = ends[_HEAD] & len(queue) - 1
    ends[_HEAD] += 1
    return int64(queue[i, 0]), int64(queue[i, 1]), int64(queue[i, 2]), int64(queue[i, 3])


@helper
def _push(queue: np.ndarray, ends: np.ndarray, y: int, left: int, right: int, dy: int) -> None:
    if left < right:
        i = ends[_TAIL] & len(queue) - 1
        queue[i, 0], queue[i, 1], queue[i, 2], queue[i, 3] = y, left, right, dy
        ends[_TAIL] += 1


@helper
def _push_beside(
    queue: np.ndarray, ends: np.ndarray, y: int, start: int, stop: int, left: int, right: int, dy: int
) -> None:
    """Queue the rows beside a span from `start` to `stop`, which the entry (y, left, right, dy) led to."""
    if dy == 0:  # the seed has no row behind it
        left, right, dy = stop, stop, 1
    _push(queue, ends, y + dy, start, stop, dy)
    _push(queue, ends, y - dy, start, left, -dy)  # back only where this span overhangs the one before
    _push(queue, ends, y - dy, right, stop, -dy)


@helper
def _recolor_run(pixels: np.ndarray, y: int, x: int, old: int, new: int, dy: int) -> int:
    """Recolour from x to the right for as long as the old colour lasts, and return where it ends."""
    row, ahead = pixels[y], min(max(y + dy, 0), len(pixels) - 1)
    while x + _CHUNK <= len(row) and row[x] == old:
        different = lanes.load(row, x, _CHUNK) - old
        if lanes.positive((different | different >> 16) & 0xFFFF):
            break
        lanes.store(row, x, lanes.repeated(new, _CHUNK))
        prefetch(pixels, ahead, x)
        x += _CHUNK
    while x < len(row) and row[x] == old:
        row[x] = new
        x += 1
    return x


@kernel
def _flood(queue: np.ndarray, ends: np.ndarray, pixels: np.ndarray, old: int, new: int) -> bool:
    height, width = pixels.shape
    while ends[_HEAD] < ends[_TAIL]:
        if not _has_room(queue, ends, width):
            return False
        y, left, right, dy = _pop(queue, ends)
        x = left
        while x < right and 0 <= y < height:
            row = pixels[y]
            if row[x] == old:
                start = x
                while start > 0 and row[start - 1] == old:
                    start -= 1
                x = _recolor_run(pixels, y, start, old, new, dy)
                _push_beside(queue, ends, y, start, x, left, right, dy)
            x += 1
    return True
