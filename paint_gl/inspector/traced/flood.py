"""Flood fill, 4-connected, with a queue of spans."""

from collections import deque
from collections.abc import Iterator, Sequence
from typing import NamedTuple

SHUT, OPEN, CUT = 0, 1, 1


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


def flood(
    rows: Sequence[bytearray], cut_right: Sequence[bytes], cut_down: Sequence[bytes], x: int, y: int
) -> Iterator[Filled]:
    """Shut the OPEN pixels that connect to (x, y). The outermost pixels must be SHUT.

    A plain flood has no cuts. For a live fill, outlines CUT the link from a pixel to its right or lower neighbour.
    """
    queue = deque([(Span(y, x, x + 1), y)])  # a span to search, and the row that asked for it
    while queue:
        taken, source = queue.popleft()
        y, x, right = taken
        row = rows[y]
        while (x := row.find(OPEN, x, right)) >= 0:
            if source != y and cut_down[min(source, y)][x] == CUT:
                x += 1
                continue
            start, stop = _widest(row, cut_right[y], x)
            row[start:stop] = bytes([SHUT]) * (stop - start)
            queue.extend((beside, y) for beside in neighbours(Span(y, start, stop)))
            yield Filled(taken, Span(y, start, stop), len(queue))
            x = stop


def neighbours(span: Span) -> tuple[Span, Span]:
    """What filling a span adds to the queue: the same columns one row up and one row down."""
    return Span(span.y - 1, span.left, span.right), Span(span.y + 1, span.left, span.right)


def _widest(row: bytearray, cuts: bytes, x: int) -> tuple[int, int]:
    """Go left and right from x, as far as the first shut pixel or cut link."""
    start, stop = row.rfind(SHUT, 0, x) + 1, row.find(SHUT, x)
    cut_before, cut_after = cuts.rfind(CUT, start, x), cuts.find(CUT, x, stop)
    return start if cut_before < 0 else cut_before + 1, stop if cut_after < 0 else cut_after + 1
