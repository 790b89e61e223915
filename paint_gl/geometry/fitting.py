"""Fits a few lines and cubic Bézier curves to a dense polyline."""

import math
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from paint_gl.geometry.cubics import TOLERANCE
from paint_gl.geometry.outline import Outline
from paint_gl.geometry.path import contours

FINE = 0.008  # pixels that a polyline to be fitted may stray; with the cubics' share, that is less than 0.05
_CORNER = math.cos(math.radians(25))  # a flattened curve turns by less at each vertex
_FIT_ROUNDS = 6


def fitted(path: np.ndarray) -> Outline:
    """Few lines and cubics that follow a path of polylines."""
    return Outline.together(_fitted_contour(points) for points in contours(path))


def _fitted_contour(points: np.ndarray) -> Outline:
    points = points[np.append(True, np.hypot(*np.diff(points, axis=0).T) > 1e-7)]
    if len(points) == 1:  # still a dot, with round caps
        return Outline.spelt("ML", points[[0, 0]])
    closed = len(points) > 2 and math.dist(points[0], points[-1]) < 1e-6
    steps = np.diff(points, axis=0)
    lengths = np.hypot(*steps.T)
    steps /= lengths[:, None]
    cosines = (steps * np.roll(steps, 1, axis=0)).sum(axis=1)
    # A curve with a chord of length l that then turns by θ bulges about l·θ/8 from that chord.
    bulges = np.maximum(lengths, np.roll(lengths, 1)) * np.arccos(cosines.clip(-1, 1)) / 8
    corners = np.flatnonzero((cosines < _CORNER) | (bulges > 2 * TOLERANCE))
    if closed and len(corners):  # start at a corner, which needs a node anyway
        points, corners = np.concatenate((points[corners[0] : -1], points[: corners[0] + 1])), corners - corners[0]
    stops = sorted({0, *corners.tolist(), len(points) - 1})
    segments = [segment for start, end in pairwise(stops) for segment in _segments(points[start : end + 1])]
    if closed and len(segments[-1]) == 1:
        segments.pop()
    verbs = "".join("L" if len(segment) == 1 else "C" for segment in segments)
    return Outline.spelt("M" + verbs + "Z" * closed, np.concatenate((points[:1], *segments)))


def _segments(points: np.ndarray) -> Iterator[np.ndarray]:
    """The points after the first of each line or cubic along a polyline without corners."""
    if len(points) == 2 or _is_straight(points):
        yield points[-1:]
    elif (cubic := _cubic_through(points)) is not None:
        yield cubic[1:]
    else:
        yield from _segments(points[: len(points) // 2 + 1])
        yield from _segments(points[len(points) // 2 :])


def _is_straight(points: np.ndarray) -> bool:
    chord, offsets = points[-1] - points[0], points - points[0]
    along = (offsets @ chord / max(chord @ chord, 1e-18)).clip(0, 1)
    return np.hypot(*(offsets - along[:, None] * chord).T).max() <= TOLERANCE / 2


def _cubic_through(points: np.ndarray) -> np.ndarray | None:
    """The least-squares cubic between the polyline's ends, if it is close enough."""
    # Points along the edges count too, or the cubic could wander between two vertices.
    places = np.arange(3 * len(points) - 2) / 3
    samples = np.column_stack([np.interp(places, np.arange(len(points)), values) for values in points.T])
    t = np.append(0, np.cumsum(np.hypot(*np.diff(samples, axis=0).T)))[:, None]
    t /= t[-1]
    cubic = points[[0, 0, -1, -1]]
    for rounds_left in range(_FIT_ROUNDS, 0, -1):
        s = 1 - t
        weights = np.hstack((s**3, 3 * s * s * t, 3 * s * t * t, t**3))
        cubic[1:3] = np.linalg.lstsq(weights[:, 1:3], samples - weights[:, ::3] @ cubic[::3])[0]
        misses = weights @ cubic - samples
        worst = np.hypot(*misses.T).max()
        if worst <= TOLERANCE:
            return cubic
        if worst > TOLERANCE * 2**rounds_left:
            break
        # Slide each sample's parameter to the nearest point of the curve, by one step of Newton's method.
        speeds = 3 * np.hstack((s * s, 2 * s * t, t * t)) @ np.diff(cubic, axis=0)
        t = (t - ((misses * speeds).sum(axis=1) / np.maximum((speeds * speeds).sum(axis=1), 1e-18))[:, None]).clip(0, 1)
    return None
