"""Outlines: exact geometry, made of lines, Bézier curves and whole ellipses."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from paint_gl.geometry import affine, cubics
from paint_gl.geometry.clip import within_reach
from paint_gl.geometry.flatten import AXIS, CENTER, CLOSE, CONTROL, MOVE, NODE, TOLERANCE, flatten
from paint_gl.geometry.path import NO_PATH, Area
from paint_gl.support.limits import MAX_SIDE

VERB_POINTS = {"M": 1, "L": 1, "Q": 2, "C": 3, "Z": 0}  # of an outline that is spelt as in SVG
MARGIN = 8192.0  # more than the widest stroke reaches from its path
ANY_PAGE: Area = (-MARGIN, -MARGIN, MAX_SIDE + MARGIN, MAX_SIDE + MARGIN)


class Spelt(NamedTuple):
    """An outline as SVG spells it: M and L take one point each, Q two, C three and Z none."""

    verbs: str
    points: np.ndarray


class Contour(NamedTuple):
    """Each segment is the control points of a Bézier curve of degree 1 to 3. A closed contour ends where it starts."""

    segments: list[np.ndarray]
    closed: bool


class Outline(NamedTuple):
    """One of the verbs of `flatten` for each of (n, 2) points. An affine map of the points maps the outline."""

    verbs: np.ndarray
    points: np.ndarray

    @staticmethod
    def spelt(verbs: str, points: np.ndarray) -> Outline:
        own, rows = rows_of_spelling(verbs)
        return Outline(own, np.asarray(points, float).reshape(-1, 2)[rows])

    @staticmethod
    def through(points: np.ndarray, closed: bool = False) -> Outline:
        """Straight lines through (n, 2) points, or a contour for each of (count, n, 2)."""
        if closed:
            points = np.concatenate((points, points[..., :1, :]), axis=-2)
        verbs = np.full(points.shape[:-1], NODE, np.uint8)
        verbs[..., -1:], verbs[..., :1] = CLOSE if closed else NODE, MOVE
        return Outline(verbs.ravel(), points.reshape(-1, 2))

    @staticmethod
    def chain(pieces: np.ndarray, closed: bool = False) -> Outline:
        """One contour along (n, points, 2) Bézier curves that follow on from each other."""
        verbs = np.full((len(pieces), pieces.shape[1] - 1), CONTROL, np.uint8)
        verbs[:, -1], start = NODE, pieces[0, :1]
        points = np.concatenate((start, pieces[:, 1:].reshape(-1, 2), start[:closed]))
        return Outline(np.concatenate(((MOVE,), verbs.ravel(), (CLOSE,) * closed)).astype(np.uint8), points)

    @staticmethod
    def ellipses(axes: np.ndarray) -> Outline:
        """From C, u and v: (3, 2) for one ellipse, or (n, 3, 2)."""
        points = np.array(axes, float).reshape(-1, 3, 2)
        points[:, 1:] += points[:, :1]
        verbs = np.full(points.shape[:2], AXIS, np.uint8)
        verbs[:, 0] = CENTER
        return Outline(verbs.ravel(), points.reshape(-1, 2))

    @staticmethod
    def of_path(path: np.ndarray) -> Outline:
        """The straight lines of a flattened path."""
        kept = ~np.isnan(path[:, 0])
        return Outline(np.where(kept[:-1], np.uint8(NODE), np.uint8(MOVE))[kept[1:]], path.compress(kept, axis=0))

    @staticmethod
    def of_contours(contours: Iterable[Contour]) -> Outline:
        verbs, points = "", [NO_PATH]
        for segments, closed in contours:
            drawn = segments[:-1] if closed and len(segments) > 1 and len(segments[-1]) == 2 else segments
            verbs += "M" + "".join("LQC"[len(segment) - 2] for segment in drawn) + "Z" * closed
            points += segments[0][:1], *(segment[1:] for segment in drawn)
        return Outline.spelt(verbs, np.concatenate(points))

    @staticmethod
    def together(parts: Iterable[Outline]) -> Outline:
        verbs, points = zip(NO_OUTLINE, *parts, strict=True)
        return Outline(np.concatenate(verbs), np.concatenate(points))

    def __bool__(self) -> bool:
        return len(self.verbs) > 0

    @property
    def axes(self) -> np.ndarray | None:
        """C, u and v, if it is one whole ellipse."""
        if len(self.verbs) != 3 or self.verbs[0] != CENTER:
            return None
        return np.concatenate((self.points[:1], self.points[1:] - self.points[0]))

    def transformed(self, matrix: np.ndarray) -> Outline:
        return Outline(self.verbs, affine.apply(matrix, self.points))

    def flattened(self, tolerance: float = TOLERANCE, area: Area = ANY_PAGE, close: bool = False) -> np.ndarray:
        """A path that follows it within `area`. With `close`, open contours are closed, as filling needs."""
        return within_reach(flatten(self.verbs, self.points, tolerance, area, close))

    def contours(self, tolerance: float = cubics.TOLERANCE / 4) -> Iterator[Contour]:
        """Cubics stand in for higher degrees, and within `tolerance` for ellipses."""
        starts = np.flatnonzero((self.verbs == MOVE) | (self.verbs == CENTER)).tolist()
        for start, stop in pairwise([*starts, len(self.verbs)]):
            part = Outline(self.verbs[start:stop], self.points[start:stop])
            if (axes := part.axes) is not None:
                pieces = cubics.arc(axes, 0, 2 * math.pi, tolerance)
                pieces[-1, -1] = pieces[0, 0]
                yield Contour(list(pieces), True)
            else:
                yield part._only_contour()

    def spelling(self, tolerance: float = cubics.TOLERANCE / 4) -> Spelt:
        verbs, points = Outline.of_contours(self.contours(tolerance))
        ends = np.flatnonzero(verbs != CONTROL)
        counts = zip(verbs[ends].tolist(), np.diff(ends, prepend=-1).tolist(), strict=True)
        letters = ("M" if verb == MOVE else "Z" if verb == CLOSE else "LQC"[count - 1] for verb, count in counts)
        return Spelt("".join(letters), points[verbs != CLOSE])

    def _only_contour(self) -> Contour:
        closed, segments = bool(self.verbs[-1] == CLOSE), list[np.ndarray]()
        for start, end in pairwise(np.flatnonzero(self.verbs != CONTROL).tolist()):
            controls = self.points[start : end + 1]
            segments += [controls] if len(controls) <= 4 else cubics.cubics_along(controls)
        if closed and len(segments) > 1 and (segments[-1][0] == segments[-1][1]).all():
            segments.pop()  # it was back at its start already
        return Contour(segments or [self.points[[0, 0]]], closed)


NO_OUTLINE = Outline(np.empty(0, np.uint8), NO_PATH)


@lru_cache(maxsize=8192)
def rows_of_spelling(spelling: str) -> tuple[np.ndarray, np.ndarray]:
    """The verb of each row, and which of the spelt points it holds. A move that nothing follows is dropped."""
    verbs: list[int] = []
    rows: list[int] = []
    taken, home, lifted = 0, 0, True
    for letter in spelling:
        if letter == "M":
            home = taken
        elif lifted:
            verbs.append(MOVE)
            rows.append(home)
        count, lifted = VERB_POINTS[letter], letter in "MZ"
        if letter != "M":
            verbs += (CONTROL,) * (count - 1) + (NODE if count else CLOSE,)
            rows += range(taken, taken + count) if count else (home,)
        taken += count
    return np.array(verbs, np.uint8), np.array(rows, np.int64)
