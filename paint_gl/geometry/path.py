"""Paths, which are what outlines flatten to: any number of polylines in one (n, 2) float array.

A row whose x is NaN is a break: the pen lifts, and a contour begins with the next row. Every path
starts with a break, and a closed contour ends with its first point again.
"""

from collections.abc import Callable, Iterable

import numpy as np

from paint_gl.support.jit import helper, inline, kernel_if_large

Area = tuple[float, float, float, float]  # least x, least y, greatest x, greatest y

BREAK = np.array([[np.nan, 0.0]])
NO_PATH = np.empty((0, 2))


def path_of(points: np.ndarray, closed: bool = False) -> np.ndarray:
    return np.concatenate((BREAK, points, points[:1]) if closed else (BREAK, points))


def paths_of(batch: np.ndarray, closed: bool = False) -> np.ndarray:
    """One path with a contour for each of (n, points, 2) polylines."""
    breaks = BREAK[None].repeat(len(batch), axis=0)
    return np.concatenate((breaks, batch, batch[:, :1]) if closed else (breaks, batch), axis=1).reshape(-1, 2)


def box_corners(x0: float, y0: float, x1: float, y1: float) -> np.ndarray:
    return np.array([(x0, y0), (x1, y0), (x1, y1), (x0, y1)], float)


def joined(paths: Iterable[np.ndarray]) -> np.ndarray:
    return np.concatenate((NO_PATH, *paths))


def contours(path: np.ndarray) -> list[np.ndarray]:
    starts = np.isnan(path[:, 0]).nonzero()[0].tolist()
    return [path[a + 1 : b] for a, b in zip(starts, [*starts[1:], len(path)], strict=False) if b > a + 1]


def closed_up(path: np.ndarray) -> np.ndarray:
    """The path with every contour closed, as filling needs it."""
    return joined(path_of(points, (points[0] != points[-1]).any()) for points in contours(path))


def signed_area(points: np.ndarray) -> float:
    """Of one ring, closed or not. It is positive if the ring runs clockwise on the page."""
    x, y = (points - points[0]).T
    return float(x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2


def snapped(values: np.ndarray) -> np.ndarray:
    """To 1/65536, so that the rounding noise of a transform and its inverse cannot tip a pixel."""
    return np.rint(values * 65536) / 65536


def collect(emit: Callable[..., int], guess: int, *arguments: object) -> np.ndarray:
    """The points that a kernel emits through `add`. If `guess` rows are too few, it runs again."""
    out = np.empty((guess, 2))
    count = emit(out, *arguments)
    return out[:count] if count <= guess else collect(emit, count, *arguments)


@inline
def add(out: np.ndarray, n: int, x: float, y: float) -> int:
    if n < len(out):
        out[n, 0] = x
        out[n, 1] = y
    return n + 1


@inline
def is_edge(path: np.ndarray, i: int) -> bool:
    """Whether rows i − 1 and i are joined."""
    return not (np.isnan(path[i - 1, 0]) or np.isnan(path[i, 0]))


@helper
def contour_end(path: np.ndarray, start: int) -> int:
    """The row after the contour whose break is at `start`."""
    end = start + 1
    while end < len(path) and not np.isnan(path[end, 0]):
        end += 1
    return end


@inline
def segment_distance(x: float, y: float, x0: float, y0: float, x1: float, y1: float) -> float:
    """The square of the distance from (x, y) to a segment."""
    dx, dy, x, y = x1 - x0, y1 - y0, x - x0, y - y0
    length = dx * dx + dy * dy
    t = min(max((x * dx + y * dy) / length, 0.0), 1.0) if length > 0 else 0.0
    return (x - t * dx) * (x - t * dx) + (y - t * dy) * (y - t * dy)


@inline
def add_break(out: np.ndarray, n: int) -> int:
    return add(out, n, np.nan, 0.0)


@kernel_if_large("path", 2e-6)
def extent(path: np.ndarray) -> Area:
    return box_round(path)


@helper
def box_round(path: np.ndarray) -> Area:
    """The box round all points; inside out when there are none."""
    left, top, right, bottom = np.inf, np.inf, -np.inf, -np.inf
    for i in range(len(path)):
        if not np.isnan(path[i, 0]):
            left, right = min(left, path[i, 0]), max(right, path[i, 0])
            top, bottom = min(top, path[i, 1]), max(bottom, path[i, 1])
    return left, top, right, bottom


@kernel_if_large("path", 6e-6)
def distance_to(path: np.ndarray, x: float, y: float) -> float:
    least = np.inf
    for i in range(1, len(path)):
        j = i - 1 if is_edge(path, i) else i
        if not np.isnan(path[i, 0]):
            least = min(least, segment_distance(x, y, path[j, 0], path[j, 1], path[i, 0], path[i, 1]))
    return np.sqrt(least)


@kernel_if_large("path", 4e-6)
def winding(path: np.ndarray, x: float, y: float) -> int:
    return winding_number(path, x, y)


@helper
def winding_number(path: np.ndarray, x: float, y: float) -> int:
    """How many times the closed contours run round (x, y)."""
    turns = 0
    for i in range(1, len(path)):
        x0, y0, x1, y1 = path[i - 1, 0], path[i - 1, 1], path[i, 0], path[i, 1]
        if is_edge(path, i) and (y0 <= y) != (y1 <= y) and x0 + (y - y0) / (y1 - y0) * (x1 - x0) <= x:
            turns += 1 if y1 > y0 else -1
    return turns
