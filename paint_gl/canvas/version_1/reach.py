"""The pixels that a fill of version 1 reached from its marker."""

import heapq
import math
from itertools import product
from typing import NamedTuple

import numpy as np

from paint_gl.canvas.version_1.ground import Ground
from paint_gl.canvas.version_1.links import step
from paint_gl.canvas.version_1.masks import Pixel
from paint_gl.fills.gaps import grown
from paint_gl.support.jit import int64, kernel_if_large
from paint_gl.support.rect import Rect

_NOBODY, _OWN, _RIVAL = range(3)
_STRAIGHT, _EVERY = 2, 4  # of the links
_UNREACHED = 1 << 30
_LONGEST_SEARCH = 2_000  # pixels


class Flood(NamedTuple):
    """Masks over a window. `inside` and `outside` have only bare pixels: the others say nothing of what was meant."""

    window: Rect
    start: Pixel
    reached: np.ndarray
    inside: np.ndarray
    outside: np.ndarray
    ground: Ground


def flooded(ground: Ground, window: Rect, marker: Pixel, gap: int) -> Flood:
    """To close gaps, the flood kept to where a ball fits. Each tight place then went to the nearest region."""
    is_open = ~(ground.is_foreign | ground.is_solid)
    start, gap = _way_in(ground, marker, gap) if gap or ground.is_solid[marker] else (marker, gap)
    is_roomy = is_open & ~grown(ground.is_barrier, (gap + 1) / 2) if gap else is_open
    owners = np.zeros(is_open.shape, np.uint8)
    owners[start] = _OWN
    _spread_from(owners, is_roomy, ground.cuts, _STRAIGHT)
    if gap:
        owners[is_roomy & (owners == _NOBODY)] = _RIVAL
        _roll_balls(owners, is_roomy, (gap + 1) / 2, np.full(owners.shape, _UNREACHED, np.int32))
        _spread_from(owners, is_open, ground.cuts, _EVERY)
    reached, is_bare = owners == _OWN, ~ground.is_inked
    is_bare[[0, -1]] = is_bare[:, [0, -1]] = False
    outside = ~reached & is_bare & ~ground.on_picture  # a picture hides the colour that runs beneath it
    return Flood(window, start, reached, reached & is_bare, outside, ground)


def _way_in(ground: Ground, marker: Pixel, gap: int) -> tuple[Pixel, int]:
    """From ink or a tight place, it climbed towards more room. A small region got the largest ball that fitted."""
    is_barrier, enough = ground.is_barrier, (gap + 1) / 2 if gap else 0
    around = math.ceil(enough) + 1

    def room(pixel: Pixel) -> float:
        if is_barrier[pixel]:
            return 0 if ground.is_solid[pixel] else 0.5
        top, left = max(pixel[0] - around, 0), max(pixel[1] - around, 0)
        rows, columns = np.nonzero(is_barrier[top : pixel[0] + around + 1, left : pixel[1] + around + 1])
        return float(np.hypot(rows + top - pixel[0], columns + left - pixel[1]).min(initial=around))

    best, most, is_shut = marker, room(marker), (ground.is_foreign, ground.is_foreign | ground.is_solid)
    waiting, found = [(-most, 0, marker)], {marker}
    while waiting and most <= enough and len(found) < _LONGEST_SEARCH and -waiting[0][0] >= most - 0.5:
        less, _, (y, x) = heapq.heappop(waiting)
        if -less > most:
            best, most = (y, x), -less
        for sign, link in product((1, -1), range(_STRAIGHT)):
            column, row, is_cut = step(ground.cuts, x, y, link, sign)
            if not (is_cut or (other := (row, column)) in found or is_shut[bool(most)][other]):
                found.add(other)
                heapq.heappush(waiting, (-room(other), len(found), other))
    return best, min(gap, max(math.ceil(2 * most) - 2, 0))


@kernel_if_large("owners", 3e-3)
def _roll_balls(owners: np.ndarray, is_roomy: np.ndarray, radius: float, nearest: np.ndarray) -> None:
    """A pixel under the ball goes with the nearest centre, so a straight line closes a gap."""
    for y in range(1, len(owners) - 1):
        for x in range(1, owners.shape[1] - 1):
            is_inner = is_roomy[y - 1, x] and is_roomy[y + 1, x] and is_roomy[y, x - 1] and is_roomy[y, x + 1]
            for dy in range(-int(radius), int(radius) + 1) if is_roomy[y, x] and not is_inner else range(0):
                for dx in range(-int(radius), int(radius) + 1):
                    far = 2 * (dx * dx + dy * dy) + (owners[y, x] == _RIVAL)
                    if dx * dx + dy * dy <= radius * radius and not is_roomy[y + dy, x + dx]:  # noqa: SIM102
                        if far < nearest[y + dy, x + dx]:
                            owners[y + dy, x + dx], nearest[y + dy, x + dx] = owners[y, x], far


def _spread_from(owners: np.ndarray, is_open: np.ndarray, cuts: np.ndarray, links: int) -> None:
    seeds = np.concatenate([np.flatnonzero(owners == owner) for owner in (_OWN, _RIVAL)])
    queue = np.empty(owners.size, np.int32)
    queue[: len(seeds)] = seeds
    _spread(owners, queue, len(seeds), is_open, cuts, links)


@kernel_if_large("queue", 1e-5)
def _spread(
    owners: np.ndarray, queue: np.ndarray, count: int, is_open: np.ndarray, cuts: np.ndarray, links: int
) -> None:
    """Breadth first, each open pixel takes the owner that gets to it soonest."""
    width, done = owners.shape[1], 0
    while done < count:
        y, x, done = int64(queue[done]) // width, int64(queue[done]) % width, done + 1
        for way in range(2 * links):
            to_x, to_y, is_cut = step(cuts, x, y, way >> 1, 1 - 2 * (way & 1))
            is_free = is_open[to_y, to_x] and not owners[to_y, to_x] and not is_cut
            if is_free and (way < 2 * _STRAIGHT or is_open[y, to_x] or is_open[to_y, x]):
                owners[to_y, to_x], queue[count], count = owners[y, x], to_y * width + to_x, count + 1
