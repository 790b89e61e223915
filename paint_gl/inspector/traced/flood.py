"""Flood fill, 4-connected, with a queue of spans or of pixels."""

from collections import deque
from collections.abc import Iterator, Sequence
from typing import NamedTuple

SHUT, OPEN = 0, 1


class Span(NamedTuple):
    """The pixels of row y with left ≤ x < right."""

    y: int
    left: int
    right: int


class Filled(NamedTuple):
    """Searching `taken`, from the front of the queue, found `span`. The queue now has `waiting` entries."""

    taken: Span
    span: Span
    waiting: int


def flood(rows: Sequence[bytearray], x: int, y: int) -> Iterator[Filled]:
    """Shut the OPEN pixels that connect to (x, y). The outermost pixels must be SHUT."""
    queue = deque([Span(y, x, x + 1)])
    while queue:
        y, x, right = taken = queue.popleft()
        row = rows[y]
        while (x := row.find(OPEN, x, right)) >= 0:
            start, stop = row.rfind(SHUT, 0, x) + 1, row.find(SHUT, x)
            row[start:stop] = bytes([SHUT]) * (stop - start)
            queue.extend(neighbours(Span(y, start, stop)))
            yield Filled(taken, Span(y, start, stop), len(queue))
            x = stop


def neighbours(span: Span) -> tuple[Span, Span]:
    """What filling a span adds to the queue: the same columns one row up and one row down."""
    return Span(span.y - 1, span.left, span.right), Span(span.y + 1, span.left, span.right)


def four_neighbours(rows: Sequence[bytearray], x: int, y: int) -> Iterator[list[tuple[int, int]]]:
    """The same a pixel at a time. For each one taken from the queue, it yields the neighbours that join."""
    rows[y][x] = SHUT
    queue = deque([(x, y)])
    while queue:
        x, y = queue.popleft()
        joining = [(i, j) for i, j in ((x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)) if rows[j][i] == OPEN]
        for i, j in joining:
            rows[j][i] = SHUT
        queue += joining
        yield joining
