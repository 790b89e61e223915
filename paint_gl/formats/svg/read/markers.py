"""Where the markers of a path go, and which way they point."""

import cmath
import math
from collections.abc import Iterator
from typing import NamedTuple

from paint_gl.formats.svg.read.path_data import Segment


class Vertex(NamedTuple):
    position: complex
    degrees: float  # halfway between the directions in which the path arrives and leaves


def vertices(segments: list[Segment]) -> Iterator[Vertex]:
    first = 0
    closing: dict[int, int] = {}  # a closed contour's two ends turn into each other
    for i, segment in enumerate(segments):
        if segment.verbs == "M":
            first = i
        elif segment.verbs == "Z":
            closing |= {first: i, i: first}

    def arriving(i: int) -> complex:
        for verbs, points in segments[max(i - 1, 0) : i + 1][::-1]:  # a closing line often has no length
            if verbs == "M":
                break
            if direction := -_leaving(points[::-1]):
                return direction
        return 0

    def leaving(i: int) -> complex:
        return _leaving(segments[i + 1].points) if i + 1 < len(segments) and segments[i + 1].verbs != "M" else 0

    for i, segment in enumerate(segments):
        other = closing.get(i, i)
        before, after = arriving(i) or arriving(other), leaving(i) or leaving(other)
        before, after = before or after or 1, after or before or 1
        yield Vertex(segment.points[-1], math.degrees(cmath.phase(before) + cmath.phase(after / before) / 2))


def _leaving(points: list[complex]) -> complex:
    """The direction in which a segment leaves its first point, or 0 if it never does."""
    return next((point - points[0] for point in points[1:] if point != points[0]), 0)
