"""Fits a few smooth cubics to a line drawn by hand, after Philip Schneider's algorithm in Graphics Gems."""

import math
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from paint_gl.geometry.outline import Contour
from paint_gl.geometry.segments import traced, weights

_CORNER = math.radians(55)  # of turning between the chords before a point and after it
_SHARP = 0.62  # how much of that turn chords half as long must still see; on an even bend they see half
_CHORD = 6  # in tolerances
_MOST_SAMPLES = 20_000
_ROUNDS = 12


def simplified(contour: Contour, tolerance: float) -> Contour:
    """Its corners stay corners, and every other node is smooth."""
    points = _evenly(traced(contour).points, tolerance / 2)
    if len(points) < 3:
        return Contour([points[[0, -1]]], contour.closed)
    reach = 2 * _CHORD
    corners = _corners(points, reach, contour.closed)
    if contour.closed and corners:
        points = np.concatenate((points[corners[0] : -1], points[: corners[0] + 1]))
        corners = [corner - corners[0] for corner in corners]
    segments: list[np.ndarray] = []
    for start, stop in pairwise(sorted({0, *corners, len(points) - 1})):
        run = points[start : stop + 1]
        leaving, arriving = _heading(run, reach), _heading(run[::-1], reach)
        if contour.closed and not corners:
            arriving = -(leaving := _unit(leaving - arriving))
        segments += [run[[0, -1]]] if _is_straight(run, tolerance) else _cubics(run, leaving, arriving, tolerance)
    return Contour(segments, contour.closed)


def merged(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """One segment in place of two, which leaves its ends as they did."""
    if len(first) == len(second) == 2:
        return np.array((first[0], second[1]))
    points = traced(Contour([first, second], False)).points
    points = _evenly(points, np.hypot(*np.diff(points, axis=0).T).sum() / 64)
    return _best_cubic(points, _tangent(first), _tangent(second[::-1]))[0]


def _cubics(points: np.ndarray, leaving: np.ndarray, arriving: np.ndarray, tolerance: float) -> Iterator[np.ndarray]:
    """Each cubic goes as far as one can, which a binary search finds."""
    while True:
        whole, miss = _best_cubic(points, leaving, arriving)
        if miss <= tolerance or len(points) < 5:
            yield whole
            return
        fits, fails = 2, len(points) - 2
        while fails - fits > max(fits // 16, 1):
            middle = min((fits + fails) // 2, 8 * fits + 64)
            is_close = _best_cubic(points[: middle + 1], leaving, -_through(points, middle))[1] <= tolerance
            fits, fails = (middle, fails) if is_close else (fits, middle)
        fits = min(fits, 3 * len(points) // 4)  # so that the last one is no mere stub
        onward = _through(points, fits)
        yield _best_cubic(points[: fits + 1], leaving, -onward)[0]
        points, leaving = points[fits:], onward


def _best_cubic(points: np.ndarray, leaving: np.ndarray, arriving: np.ndarray) -> tuple[np.ndarray, float]:
    """The cubic with its handles along these two directions, and how far it misses the points."""
    points = points[np.linspace(0, len(points) - 1, min(len(points), 160)).round().astype(int)]
    along = np.append(0, np.hypot(*np.diff(points, axis=0).T).cumsum())
    length, ends, directions = max(along[-1], 1e-9), points[[0, 0, -1, -1]], np.array((leaving, arriving))
    t, best = along / length, (ends, math.inf)
    for _ in range(_ROUNDS):
        blend, cubic = weights(3, t), ends.copy()
        pulls = (blend[:, None, 1:3] * directions.T).reshape(-1, 2)
        arms = np.linalg.lstsq(pulls, (points - blend @ ends).ravel())[0]
        cubic[1:3] += arms.clip(length / 20, length)[:, None] * directions
        # Slide each point's parameter towards the nearest point of the curve, by a step of Newton's method.
        speeds = 3 * weights(2, t) @ np.diff(cubic, axis=0)
        slide = ((blend @ cubic - points) * speeds).sum(axis=1) / np.maximum((speeds**2).sum(axis=1), 1e-18)
        t = (t - slide).clip(0, 1)
        miss = float(np.hypot(*(weights(3, t) @ cubic - points).T).max())
        if miss > 0.99 * best[1]:
            break
        best = cubic, miss
    return best


def _corners(points: np.ndarray, reach: int, closed: bool) -> list[int]:
    if len(points) <= 2 * reach:
        return []
    ring = points[:-1] if closed else points
    wide, narrow = _turns(ring, reach), _turns(ring, reach // 2)
    if not closed:
        wide[:reach] = wide[-reach:] = 0
    peaks = np.max([np.roll(wide, step) for step in range(-reach, reach + 1)], axis=0)
    found = np.flatnonzero((wide == peaks) & (wide > _CORNER) & (narrow > _SHARP * wide))
    return found[np.diff(found, prepend=-reach - 1) > reach].tolist()


def _turns(points: np.ndarray, reach: int) -> np.ndarray:
    z = points @ (1, 1j)
    return abs(np.angle((np.roll(z, -reach) - z) * (z - np.roll(z, reach)).conj()))


def _evenly(points: np.ndarray, step: float) -> np.ndarray:
    along = np.append(0, np.hypot(*np.diff(points, axis=0).T).cumsum())
    places = np.linspace(0, along[-1], min(math.ceil(along[-1] / max(step, 1e-9)), _MOST_SAMPLES) + 1)
    return np.column_stack([np.interp(places, along, values) for values in points.T])


def _is_straight(points: np.ndarray, tolerance: float) -> bool:
    return np.hypot(*(points - np.linspace(points[0], points[-1], len(points))).T).max() <= tolerance


def _heading(points: np.ndarray, reach: int) -> np.ndarray:
    """The direction in which they start, from a parabola through the first few."""
    near = points[: 2 * reach]
    return _unit(np.polyfit(np.arange(len(near)), near - near[0], min(len(near) - 1, 2))[-2])


def _through(points: np.ndarray, middle: int) -> np.ndarray:
    reach = min(2 * _CHORD, middle, len(points) - 1 - middle)
    return _unit(points[middle + 1 : middle + reach + 1].sum(axis=0) - points[middle - reach : middle].sum(axis=0))


def _tangent(segment: np.ndarray) -> np.ndarray:
    return _unit(next((arm for arm in segment[1:] - segment[0] if arm.any()), np.zeros(2)))


def _unit(vector: np.ndarray) -> np.ndarray:
    return vector / max(math.hypot(*vector), 1e-18)
