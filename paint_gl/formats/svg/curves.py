"""Cubic Bézier curves, the richest that SVG has, for arcs, for higher degrees and for dense polylines."""

import math
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from paint_gl.geometry.path import NO_PATH, contours

TOLERANCE = 0.04  # pixels that a cubic may stray from what it stands for
FINE = 0.008  # the same for a polyline that is to be fitted; the two add up to less than 0.05
_CORNER = math.cos(math.radians(25))  # a flattened curve turns by less at each vertex
_FIT_ROUNDS = 6


class Spelt(NamedTuple):
    """An outline as a Path shape holds it: M and L take one point each, Q two, C three and Z none."""

    verbs: str
    points: np.ndarray


def together(parts: Iterable[Spelt]) -> Spelt:
    parts = list(parts)
    return Spelt("".join(part.verbs for part in parts), np.concatenate([NO_PATH, *(part.points for part in parts)]))


def chain(pieces: np.ndarray) -> Spelt:
    """One contour along (n, points, 2) Bézier curves of any degree."""
    if pieces.shape[1] > 4:
        pieces = np.array([cubic for piece in pieces for cubic in _cubics_along(piece)])
    verb = "LQC"[pieces.shape[1] - 2]
    return Spelt("M" + verb * len(pieces), np.concatenate((pieces[0, :1], pieces[:, 1:].reshape(-1, 2))))


def arc(axes: np.ndarray, start: float, sweep: float, tolerance: float = TOLERANCE / 4) -> np.ndarray:
    """(n, 4, 2) cubics along C + u·cos t + v·sin t, where `axes` holds C, u and v."""
    center, u, v = axes
    # A cubic strays about r·θ⁶ / 55,000 from an arc of angle θ.
    radius = max(math.hypot(*u, *v), 1e-9)
    widest = min(max((55_000 * tolerance / radius) ** (1 / 6), 0.05), math.pi / 2)
    count = max(math.ceil(abs(sweep) / widest - 1e-6), 1)
    t = np.linspace(start, start + sweep, count + 1)[:, None]
    nodes = center + np.cos(t) * u + np.sin(t) * v
    arms = (np.cos(t) * v - np.sin(t) * u) * (4 / 3 * math.tan(sweep / count / 4))
    return np.stack((nodes[:-1], nodes[:-1] + arms[:-1], nodes[1:] - arms[1:], nodes[1:]), axis=1)


def ring(axes: np.ndarray, tolerance: float = TOLERANCE / 4) -> Spelt:
    """The whole ellipse with these axes."""
    verbs, points = chain(arc(axes, 0, 2 * math.pi, tolerance))
    points[-1] = points[0]
    return Spelt(verbs + "Z", points)


def fitted(path: np.ndarray) -> Spelt:
    """Few lines and cubics that follow a path of polylines."""
    return together(_fitted_contour(points) for points in contours(path))


def _cubics_along(controls: np.ndarray) -> Iterator[np.ndarray]:
    """Halve a Bézier curve until each part is close to the cubic with the same ends and end speeds."""
    n = len(controls) - 1
    a = np.arange(n + 1.0)
    b = n - a
    # Written with degree n, a cubic has these blends of its four points as control points. No point of
    # one curve is then further from the other than the furthest pair of control points.
    raising = np.stack((b * (b - 1) * (b - 2), 3 * a * b * (b - 1), 3 * a * (a - 1) * b, a * (a - 1) * (a - 2)), 1)
    raising /= n * (n - 1) * (n - 2)
    waiting = [controls]
    while waiting:
        p = waiting.pop()
        cubic = np.array((p[0], p[0] + (p[1] - p[0]) * n / 3, p[-1] + (p[-2] - p[-1]) * n / 3, p[-1]))
        if np.hypot(*(raising @ cubic - p).T).max() <= TOLERANCE:
            yield cubic
            continue
        first, second = np.empty_like(p), np.empty_like(p)
        for level in range(n + 1):  # de Casteljau at t = ½
            first[level], second[n - level] = p[0], p[-1]
            p = (p[:-1] + p[1:]) / 2
        waiting += second, first


def _fitted_contour(points: np.ndarray) -> Spelt:
    points = points[np.append(True, np.hypot(*np.diff(points, axis=0).T) > 1e-7)]
    if len(points) == 1:  # still a dot, with round caps
        return Spelt("ML", points[[0, 0]])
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
    return Spelt("M" + verbs + "Z" * closed, np.concatenate((points[:1], *segments)))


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
