"""Places along contours. Place 2.25 is t = ¼ on the third segment."""

import math
from typing import NamedTuple

import numpy as np

from paint_gl.geometry.outline import Contour
from paint_gl.support.errors import require

_FINE = 0.01  # pixels that a trace may stray
_MOST_STEPS = 4096  # for one segment


class Trace(NamedTuple):
    """A polyline along a contour, with the place of each vertex."""

    points: np.ndarray
    places: np.ndarray

    @property
    def edges(self) -> np.ndarray:
        return np.stack((self.points[:-1], self.points[1:]), axis=1)

    def place_on(self, edges: np.ndarray, shares: np.ndarray) -> np.ndarray:
        return self.places[edges] + shares * (self.places[edges + 1] - self.places[edges])

    def nearest(self, x: float, y: float) -> tuple[float, float]:
        """The distance from a point, and the place."""
        steps, offsets = np.diff(self.points, axis=0), (x, y) - self.points[:-1]
        shares = ((steps * offsets).sum(axis=1) / np.maximum((steps * steps).sum(axis=1), 1e-18)).clip(0, 1)
        distances = np.hypot(*(offsets - shares[:, None] * steps).T)
        edge = distances.argmin(keepdims=True)
        return distances[edge].item(), self.place_on(edge, shares[edge]).item()


def weights(degree: int, t: np.ndarray) -> np.ndarray:
    """The Bernstein polynomials: a row of them for each t."""
    powers, t = np.arange(degree + 1), t[:, None]
    return t**powers * (1 - t) ** powers[::-1] * [math.comb(degree, power) for power in range(degree + 1)]


def split(segment: np.ndarray, t: float) -> tuple[np.ndarray, np.ndarray]:
    """By de Casteljau's algorithm."""
    first, second = np.empty_like(segment), np.empty_like(segment)
    for level in range(len(first)):
        first[level], second[-1 - level] = segment[0], segment[-1]
        segment = segment[:-1] * (1 - t) + segment[1:] * t
    return first, second


def as_cubic(segment: np.ndarray) -> np.ndarray:
    while (count := len(segment)) < 4:
        shares = np.arange(1, count)[:, None] / count
        segment = np.concatenate((segment[:1], shares * segment[:-1] + (1 - shares) * segment[1:], segment[-1:]))
    return segment


def located(contour: Contour, place: float) -> tuple[int, float]:
    """The number of the segment, and t on it."""
    number = min(int(place), len(contour.segments) - 1)
    return number, place - number


def point_at(contour: Contour, place: float) -> np.ndarray:
    """Places go on round a closed contour."""
    number, t = located(contour, place % len(contour.segments) if contour.closed else place)
    return split(contour.segments[number], t)[1][0]


def between(contour: Contour, start: float, stop: float) -> Contour:
    """The stretch from one place to a later one, which on a closed contour may lie in the next round."""
    parts = []
    for number in range(math.floor(start), math.ceil(stop)):
        segment = contour.segments[number % len(contour.segments)]
        low, high = max(start - number, 0), min(stop - number, 1)
        segment = split(segment, high)[0] if high < 1 else segment
        parts.append(split(segment, low / high)[1] if low > 0 else segment)
    return Contour(parts, False)


def backwards(contour: Contour) -> Contour:
    return Contour([segment[::-1] for segment in reversed(contour.segments)], contour.closed)


def traced(contour: Contour) -> Trace:
    """In even steps of t. With n steps, a cubic strays at most ¾·d / n², where d is its largest second difference."""
    cubics = np.array([as_cubic(segment) for segment in contour.segments])
    bends = np.linalg.norm(np.diff(cubics, 2, axis=1), axis=2).max(axis=1)
    steps = np.ceil(np.sqrt(0.75 * bends / _FINE)).clip(1, _MOST_STEPS).astype(int)
    numbers = np.arange(len(cubics)).repeat(steps)
    t = (np.arange(len(numbers)) - (steps.cumsum() - steps)[numbers]) / steps[numbers]
    points = np.einsum("ij,ijk->ik", weights(3, t), cubics[numbers])
    return Trace(np.concatenate((points, cubics[-1, -1:])), np.append(numbers + t, len(cubics)))


def nearest(contours: list[Contour], x: float, y: float) -> tuple[int, float]:
    """The number of the contour that is nearest to a point, and the place on it."""
    require(contours, "this path has no segments")
    found = [traced(contour).nearest(x, y) for contour in contours]
    number = found.index(min(found))
    return number, found[number][1]
