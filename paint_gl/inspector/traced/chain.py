"""Aliased curves: a DDA with fractional ends along each chord, thinned to a chain one pixel wide."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from math import ceil, floor

from paint_gl.algorithms.spans import nearest
from paint_gl.inspector.traced.step import Pixel, Step, turned
from paint_gl.support.rect import Rect


def chain(points: Sequence[Sequence[float]], box: Rect) -> list[Step]:
    """The pixels along a flattened curve, as far as it runs in `box`."""
    steps = list(thinned(bridged(samples(points, box))))
    if len(steps) > 4 and steps[0].pixel == steps[-1].pixel and _moves(steps[1].pixel, steps[-2].pixel) <= 1:
        return steps[1:-1]  # the seam of a loop is the corner of an L
    return steps


def samples(points: Sequence[Sequence[float]], box: Rect) -> Iterator[Step]:
    """The two ends, and the nearest pixel wherever a chord crosses a whole column or, if steep, a whole row."""
    begun = False
    for chord, ((x0, y0), (x1, y1)) in enumerate(pairwise([*points, points[-1]]), 1):
        if box.holds(x0, y0) and (not begun or (x0, y0) == (x1, y1)):
            begun = True
            yield Step((nearest(x0), nearest(y0)), part=min(chord, len(points) - 1))
        left, top, right, bottom = box
        steep = abs(y1 - y0) > abs(x1 - x0)
        if steep:
            x0, y0, x1, y1, left, top, right, bottom = y0, x0, y1, x1, top, left, bottom, right
        columns = range(max(ceil(min(x0, x1)), left), min(floor(max(x0, x1)), right) + 1) if x0 != x1 else range(0)
        for x in columns[:: 1 if x1 > x0 else -1]:
            exact = y0 + (x - x0) * (y1 - y0) / (x1 - x0)
            y = nearest(exact)
            if top <= y <= bottom:
                begun = True
                yield Step(turned(steep, x, y), exact, turned(steep, x, y + (1 if exact >= y else -1)), part=chord)


def bridged(steps: Iterable[Step]) -> Iterator[Step]:
    """Leave out repeats, and close the one-pixel gap that can open where the chords turn steep."""
    last = None
    for step in steps:
        if last and _moves(last, step.pixel) == 2:
            x, y = step.pixel
            yield Step((nearest((last[0] + x) / 2), nearest((last[1] + y) / 2)), part=step.part)
        if step.pixel != last:
            yield step
        last = step.pixel


def thinned(steps: Iterable[Step]) -> Iterator[Step]:
    """Leave out the corner of every L: a pixel whose two neighbours touch diagonally."""
    before = held = None
    for step in steps:
        x, y = step.pixel
        if held and not (before and abs(before[0] - x) == abs(before[1] - y) == 1):
            yield held
            before = held.pixel
        held = step
    if held:
        yield held


def _moves(a: Pixel, b: Pixel) -> int:
    """How many moves of a chess king lead from a to b."""
    return max(abs(a[0] - b[0]), abs(a[1] - b[1]))
