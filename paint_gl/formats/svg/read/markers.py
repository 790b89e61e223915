"""The markers of a path: where they go, which way they point, and their copies."""

import cmath
import math
from collections.abc import Iterator
from typing import NamedTuple

from paint_gl.formats.svg.read import values
from paint_gl.formats.svg.read.paints import stroke_width
from paint_gl.formats.svg.read.parts import Bundle, Part, within
from paint_gl.formats.svg.read.path_data import PathData
from paint_gl.formats.svg.read.properties import MARKERS
from paint_gl.formats.svg.read.source import Bounds, Place, Source, Walk
from paint_gl.geometry import affine
from paint_gl.geometry.outline import VERB_POINTS


class Segment(NamedTuple):
    """One command. `points` run from where it starts to where it ends, as complex numbers."""

    verbs: str
    points: list[complex]


class Vertex(NamedTuple):
    position: complex
    degrees: float  # halfway between the directions in which the path arrives and leaves


def markers_on(source: Source, walk: Walk, path: PathData, place: Place, bounds: Bounds) -> list[Part]:
    parts: list[Part] = []
    corners = list(vertices(path))
    for name, which in zip(MARKERS, (slice(1), slice(1, -1), slice(-1, None)), strict=True):
        if (marker := source.referred(place, name, "marker")) is None:
            continue
        source.spend(len(corners[which]) * source.tree.size(marker))
        size = source.length(marker, place, "markerWidth", 3), source.length(marker, place, "markerHeight", 3)
        scale = 1 if marker.get("markerUnits") == "userSpaceOnUse" else stroke_width(place)
        if min(*size, scale) <= 0:
            continue
        own = source.entered(marker, place)._replace(context=(place, bounds))
        inner = source.inside(marker, own._replace(matrix=affine.translation(0, 0)), size)
        tip = affine.apply(inner.matrix, source.position(marker, inner, "refX", "refY"))
        to_tip, orient = affine.scaling(scale, scale) @ affine.translation(*-tip), marker.get("orient", "").strip()
        for position, degrees in corners[which]:
            if not orient.startswith("auto"):
                degrees = source.read(marker, "orient", values.degrees, 0.0)
            elif orient == "auto-start-reverse" and name == "marker-start":
                degrees += 180
            matrix = place.matrix @ affine.translation(position.real, position.imag) @ affine.rotation(degrees) @ to_tip
            copy = walk(marker, inner._replace(matrix=matrix @ inner.matrix))
            parts += copy if own.properties["overflow"] in ("visible", "auto") else within(copy, (0, 0, *size), matrix)
    return [Bundle(parts, is_ornament=True)] if parts else []


def vertices(path: PathData) -> Iterator[Vertex]:
    first, segments = 0, list(_segments(path))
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


def _segments(path: PathData) -> Iterator[Segment]:
    points, taken, run, home = (path.points @ (1, 1j)).tolist(), 0, [0j], 0j
    for verb in path.verbs:
        count = VERB_POINTS[verb.upper()]
        run += points[taken : taken + count] or [home]
        taken, home = taken + count, run[-1] if verb == "M" else home
        if verb.isupper():
            yield Segment(verb, run)
            run = run[-1:]


def _leaving(points: list[complex]) -> complex:
    """The direction in which a segment leaves its first point, or 0 if it never does."""
    return next((point - points[0] for point in points[1:] if point != points[0]), 0)
