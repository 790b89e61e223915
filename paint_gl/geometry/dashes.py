"""Cuts a path into dashes before it is stroked."""

from collections.abc import Iterator

import numpy as np

from paint_gl.geometry.clip import liang_barsky_range
from paint_gl.geometry.path import Area, contours, joined, path_of

_MOST_DASHES = 200_000


def dashed(path: np.ndarray, pattern: tuple[float, ...], offset: float, area: Area) -> np.ndarray:
    """The dashes that can show within `area`. `pattern` alternates lengths of ink and of gap."""
    edges = np.cumsum((0, *pattern, *(pattern if len(pattern) % 2 else ())))
    period = edges[-1]
    dashes: list[np.ndarray] = []
    for points in contours(path):
        along = np.concatenate(([0], np.cumsum(np.hypot(*np.diff(points, axis=0).T))))
        inked: list[tuple[float, float]] = []
        for low, high in _stretches_within(points, along, area):
            if len(dashes) + len(inked) + (high - low) / period * len(pattern) > _MOST_DASHES:
                return path  # far too fine to tell from a solid line
            rounds = low - (low + offset) % period + period * np.arange(int((high - low) / period) + 2)
            spans = (rounds[:, None] + edges[:-1]).reshape(-1, 2).tolist()
            inked += [
                (max(start, low), min(end, high))
                for start, end in spans
                if start < high and (end > low or start == low)
            ]
        pieces = [_between(points, along, *span) for span in inked]
        if len(inked) > 1 and (points[0] == points[-1]).all() and (inked[0][0], inked[-1][1]) == (0, along[-1]):
            pieces = [np.concatenate((pieces[-1], pieces[0][1:])), *pieces[1:-1]]  # one dash across the seam
        dashes += map(path_of, pieces)
    return joined(dashes)


def _stretches_within(points: np.ndarray, along: np.ndarray, area: Area) -> Iterator[tuple[float, float]]:
    """Ranges of length along the polyline that lie in `area`."""
    if ((points >= area[:2]) & (points <= area[2:])).all():
        yield 0.0, along[-1]
        return
    stretch = None
    for i in range(len(points) - 1):
        if kept := liang_barsky_range(points[i].tolist(), points[i + 1].tolist(), area):
            low, high = (along[i] * (1 - u) + along[i + 1] * u for u in kept)
            if stretch and stretch[1] != low:
                yield stretch
            stretch = (stretch[0] if stretch and stretch[1] == low else low, high)
    if stretch:
        yield stretch


def _between(points: np.ndarray, along: np.ndarray, start: float, end: float) -> np.ndarray:
    inner = along[np.searchsorted(along, start, "right") : np.searchsorted(along, end, "left")]
    stops = np.concatenate(([start], inner, [end]))
    return np.column_stack((np.interp(stops, along, points[:, 0]), np.interp(stops, along, points[:, 1])))
