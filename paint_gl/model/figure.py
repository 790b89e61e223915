"""A Figure is a shape made ready to draw through one Lens."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

import numpy as np

from paint_gl.algorithms import marks
from paint_gl.geometry.clip import within_reach
from paint_gl.geometry.path import BREAK, NO_PATH, contours, extent, joined, path_of
from paint_gl.support.rect import EMPTY, Rect
from paint_gl.surface import Surface

_WORTH_COMPARING = 128 * 128  # pixels


def touched_by(path: np.ndarray, reach: float = 0) -> Rect:
    """The pixels that anything drawn along a path can touch."""
    return Rect.around(*extent(path)).grown(int(reach) + 3) if len(path) else EMPTY


class Stamp(Protocol):
    """Something that is not made of marks and draws itself, such as a picture."""

    @property
    def bounds(self) -> Rect: ...

    def draw(self, surface: Surface, within: Rect) -> None: ...

    def differences(self, other: object) -> Rect | None:
        """Where it differs from another stamp, if that is less than everywhere."""


@dataclass(eq=False)
class Figure:
    outline: np.ndarray  # on the page, for hit tests and guides
    marks: np.ndarray  # on the Paper, like the rest
    wall: np.ndarray  # the centre line that bounds fills
    stamp: Stamp | None = None

    @cached_property
    def bounds(self) -> Rect:
        drawn = touched_by(np.concatenate((self.marks, self.wall)))
        return drawn | self.stamp.bounds if self.stamp else drawn

    @cached_property
    def marks_and_cuts(self) -> np.ndarray:
        """What to draw underneath a fill."""
        wall = joined(map(_lengthened, contours(self.wall)))
        return np.concatenate((self.marks, marks.tagged(within_reach(wall), marks.CUT_LINKS, 0, marks.CUT)))

    def differences(self, old: "Figure") -> list[Rect]:
        """Where drawing this in place of `old` can change a pixel. Often a small part of a large shape."""
        whole = [self.bounds, old.bounds]
        if self.bounds.area < _WORTH_COMPARING:
            return whole
        parts = [changed_part(self.marks, old.marks), changed_part(self.wall, old.wall)]
        if self.stamp or old.stamp:
            parts.append(self.stamp.differences(old.stamp) if self.stamp else None)
        return whole if None in parts else [part for part in parts if part]


def changed_part(a: np.ndarray, b: np.ndarray, reach: float = 0) -> Rect | None:
    """The pixels near the edges that two paths do not share, or None if they differ in their breaks."""
    if len(a) == len(b):
        rows = ~_same_rows(a, b)
        different = np.concatenate((a[rows], b[rows]))
        ends = np.convolve(rows, (1, 1, 1), "full")[1:-1] > 0 if len(a) else rows
        edges = np.concatenate((a[ends], b[ends]))
    else:
        count = min(len(a), len(b))
        head = int(np.argmin(np.append(_same_rows(a[:count], b[:count]), False)))
        tail = int(np.argmin(np.append(_same_rows(a[::-1][: count - head], b[::-1][: count - head]), False)))
        different = np.concatenate([path[head : len(path) - tail] for path in (a, b)])
        edges = np.concatenate([path[max(head - 1, 0) : len(path) - tail + 1] for path in (a, b)])
    return None if np.isnan(different).any() else touched_by(np.concatenate((BREAK, edges)), reach)


def _same_rows(a: np.ndarray, b: np.ndarray) -> np.ndarray:
    same = (a == b) | (np.isnan(a) & np.isnan(b))
    return same[:, 0] & same[:, 1]


def _lengthened(points: np.ndarray) -> np.ndarray:
    """A contour as a path. An open one bounds fills for a pixel past each end, as far as ink that it touches."""
    first, last = points[0].tolist(), points[-1].tolist()
    if first == last:
        return path_of(points)
    return np.concatenate((BREAK, [_beyond(first, points[1].tolist())], points, [_beyond(last, points[-2].tolist())]))


def _beyond(end: list[float], before: list[float]) -> list[float]:
    length = max(math.dist(end, before), 1e-9)
    return [end[0] + (end[0] - before[0]) / length, end[1] + (end[1] - before[1]) / length]


NO_FIGURE = Figure(NO_PATH, NO_PATH, NO_PATH)
