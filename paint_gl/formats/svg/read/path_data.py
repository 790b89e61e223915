"""Reads the `d` of a path into lines, quadratics and cubics."""

import cmath
import math
import re
from bisect import bisect_left
from typing import Any, NamedTuple

import numpy as np
from svg.path import Arc, Close, CubicBezier, Move, QuadraticBezier, parse_path

from paint_gl.geometry import cubics
from paint_gl.geometry.outline import Spelt

_COMMAND = re.compile("[MZLHVCSQTA]", re.IGNORECASE)


class Segment(NamedTuple):
    """One command. `points` run from where it starts to where it ends, as complex numbers."""

    verbs: str
    points: list[complex]


def read_path(text: str, tolerance: float) -> tuple[list[Segment], bool]:
    """The segments up to the first fault, as viewers draw them, and whether there was none."""
    whole = _parsed(text)
    parsed = whole
    if parsed is None:
        starts = [0, *(found.start() for found in _COMMAND.finditer(text))]
        sound = bisect_left(starts, True, key=lambda start: _parsed(text[:start]) is None) - 1
        parsed = _parsed(text[: starts[sound]]) or []
    if parsed and not isinstance(parsed[0], Move):
        return [], False
    return [_segment(part, tolerance) for part in parsed], whole is not None


def polyline(points: np.ndarray, closed: bool) -> list[Segment]:
    nodes = (points @ (1, 1j)).tolist()
    segments = [Segment("L" if i else "M", [nodes[max(i - 1, 0)], node]) for i, node in enumerate(nodes)]
    return [*segments, Segment("Z", [nodes[-1], nodes[0]])] if closed and nodes else segments


def spelt(segments: list[Segment]) -> Spelt:
    points = [point for verbs, own in segments if verbs != "Z" for point in own[1:]]
    return Spelt("".join(verbs for verbs, _ in segments), np.array(points, complex).view(float).reshape(-1, 2))


def _parsed(text: str) -> list[Any] | None:
    try:
        return list(parse_path(text))
    except (ValueError, LookupError, AssertionError, ArithmeticError):  # the parser has no one kind of error
        return None


def _segment(part: Any, tolerance: float) -> Segment:
    if isinstance(part, CubicBezier):
        return Segment("C", [part.start, part.control1, part.control2, part.end])
    if isinstance(part, QuadraticBezier):
        return Segment("Q", [part.start, part.control, part.end])
    # An arc with no radius or no length has no centre, and is a line.
    if isinstance(part, Arc) and hasattr(part, "center") and cmath.isfinite(part.center + part.theta + part.delta):
        turn = cmath.rect(part.radius_scale, math.radians(part.rotation))
        axes = np.array([part.center, turn * part.radius.real, turn * part.radius.imag * 1j])
        pieces = cubics.arc(
            axes.view(float).reshape(3, 2), math.radians(part.theta), math.radians(part.delta), tolerance
        )
        inner = (pieces[:, 1:] @ (1, 1j)).ravel().tolist()[:-1]
        return Segment("C" * len(pieces), [part.start, *inner, part.end])
    return Segment("M" if isinstance(part, Move) else "Z" if isinstance(part, Close) else "L", [part.start, part.end])
