"""Routes of level and upright lines that go round boxes with few bends.

A* searches the grid of the lines that run just outside the boxes.
"""

import heapq
from collections.abc import Sequence
from itertools import count, pairwise
from typing import NamedTuple

from paint_gl.geometry.path import Area
from paint_gl.geometry.tracks import cross, dot

WAYS = (1 + 0j, 1j, -1 + 0j, -1j)
_BEND = 60  # pixels of detour that are worth one bend fewer
_EDGE = 1e-6


class Terminal(NamedTuple):
    """A route runs from `aim` out of `box` in one of the `ways`."""

    aim: complex
    box: Area
    ways: tuple[complex, ...] = WAYS


def grown(box: Area, margin: float) -> Area:
    return box[0] - margin, box[1] - margin, box[2] + margin, box[3] + margin


def enters(a: complex, b: complex, box: Area) -> bool:
    """Whether a level or upright line has a part strictly inside the box."""
    left, top, right, bottom = box
    return (
        max(a.real, b.real) > left + _EDGE
        and min(a.real, b.real) < right - _EDGE
        and max(a.imag, b.imag) > top + _EDGE
        and min(a.imag, b.imag) < bottom - _EDGE
    )


def route(start: Terminal, end: Terminal, obstacles: Sequence[Area], margin: float) -> list[complex] | None:
    """The corners from one aim to the other, or None if there is no way."""
    a, b = start.box, end.box
    gap = max(b[0] - a[2], a[0] - b[2], b[1] - a[3], a[1] - b[3])
    own = [grown(box, min(margin, gap / 2) if gap > 0 else margin) for box in (a, b)]
    boxes = [*own, *(grown(box, margin) for box in obstacles)]
    exits, entries = _doors(start, own[0], boxes), _doors(end, own[1], boxes)
    halfway = [(max(a[axis], b[axis]) + min(a[axis + 2], b[axis + 2])) / 2 for axis in (0, 1)]
    xs = sorted({start.aim.real, end.aim.real, halfway[0], *(x for box in boxes for x in box[::2])})
    ys = sorted({start.aim.imag, end.aim.imag, halfway[1], *(y for box in boxes for y in box[1::2])})
    onward = [dict(pairwise(lines)) for lines in (xs, ys, xs[::-1], ys[::-1])]

    def left_to_go(z: complex) -> float:
        return abs(z.real - end.aim.real) + abs(z.imag - end.aim.imag)

    queue: list[tuple[float, int, float, complex, tuple[complex, ...]]] = []
    order, seen = count(), set()

    def offer(cost: float, way: complex, path: tuple[complex, ...]) -> None:
        heapq.heappush(queue, (round(cost + 0.99 * left_to_go(path[-1]), 6), next(order), cost, way, path))

    for door, way in exits:
        offer(abs(door - start.aim) + 0.5 * abs(way.imag), way, (start.aim, door))  # of two equals, sideways first
    while queue:
        _, _, cost, way, path = heapq.heappop(queue)
        if not way:
            return _corners(path)
        if (here := path[-1], way) in seen:
            continue
        seen.add((here, way))
        for door, out in entries:
            if door == here and out != way:
                offer(cost + abs(door - end.aim) + _BEND * (out != -way), 0j, (*path, end.aim))
        for turn, lines in zip(WAYS, onward, strict=True):
            if turn != -way and (line := lines.get(here.real if turn.real else here.imag)) is not None:
                there = complex(line, here.imag) if turn.real else complex(here.real, line)
                if not any(enters(here, there, box) for box in boxes):
                    is_halfway = here.imag == halfway[1] if turn.real else here.real == halfway[0]
                    offer(
                        cost + abs(there - here) * (1 - 0.001 * is_halfway) + _BEND * (turn != way),
                        turn,
                        (*path, there),
                    )
    return None


def shifted(corners: Sequence[complex], offset: float) -> list[complex]:
    """The route that runs beside one, `offset` to its right."""
    sides = [1j * (b - a) / abs(b - a) for a, b in pairwise(corners)]
    pairs = zip([sides[0], *sides], [*sides, sides[-1]], strict=True)
    return [z + offset * (a if abs(dot(a, b)) > 0.5 else a + b) for z, (a, b) in zip(corners, pairs, strict=True)]


def _doors(terminal: Terminal, box: Area, boxes: list[Area]) -> list[tuple[complex, complex]]:
    """Where each way leaves the box, unless it is blocked there."""
    x, y = terminal.aim.real, terminal.aim.imag
    doors = (complex(box[2], y), complex(x, box[3]), complex(box[0], y), complex(x, box[1]))
    free = (pair for pair in zip(doors, WAYS, strict=True) if not any(enters(pair[0], pair[0], one) for one in boxes))
    return [(door, way) for door, way in free if way in terminal.ways]


def _corners(path: Sequence[complex]) -> list[complex]:
    corners = [path[0]]
    for z in path[1:]:
        if len(corners) > 1 and not cross(corners[-1] - corners[-2], z - corners[-1]):
            corners.pop()
        if z != corners[-1]:
            corners.append(z)
    return corners
