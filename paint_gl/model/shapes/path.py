"""Paths of lines and Bézier curves with any number of contours, as SVG has them."""

import math
import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import ClassVar, NamedTuple, Self

import numpy as np

from paint_gl.geometry.flatten import CLOSE, CONTROL, MOVE
from paint_gl.geometry.outline import VERB_POINTS, Contour, Outline, rows_of_spelling
from paint_gl.geometry.path import paths_of, snapped
from paint_gl.graphics.algorithms import CURVE, CURVES, Family
from paint_gl.model.shapes.base import NewPoint, Outlines, Shape
from paint_gl.model.style import Style
from paint_gl.support.bulk import as_ids
from paint_gl.support.errors import require


class Node(NamedTuple):
    """Where two segments meet, or one ends. All three fields hold key points."""

    points: tuple[int, ...]  # two where a contour comes back to its start without sharing that key point
    arms: tuple[int, ...]  # what each segment heads for from here: a control point, or the far end of a line
    handles: tuple[int, ...]  # the arms that belong to this node alone


class Nodes(NamedTuple):
    all: list[Node]
    near: dict[int, list[Node]]  # for each key point, the nodes that it is or whose arms it ends


class Path(Shape, frozen=True, kw_only=True):
    """`verbs` spells the segments: M and L take one key point each, Q two, C three and Z none."""

    verbs: str

    label: ClassVar[str] = "Path"
    fewest: ClassVar[int] = 1
    most: ClassVar[float] = math.inf
    algorithms: ClassVar[Family] = CURVES
    takes_vertices: ClassVar[bool] = True

    def __post_init__(self) -> None:
        require(re.fullmatch("M[MLQCZ]*", self.verbs), "a path's verbs are M, L, Q, C and Z, starting with M")
        needed = sum(self.verbs.count(verb) * count for verb, count in VERB_POINTS.items())
        require(len(self.points) == needed, f"these verbs take {needed} key points, not {len(self.points)}")

    def outline(self, at: np.ndarray) -> Outline:
        verbs, taken = rows_of_spelling(self.verbs)
        return Outline(verbs, at.take(taken, axis=0))

    @classmethod
    def outlines(cls, shapes: Sequence[Self], at: np.ndarray, counts: np.ndarray) -> Outlines:
        verbs, taken = zip(*(rows_of_spelling(shape.verbs) for shape in shapes), strict=True)
        rows = as_ids(map(len, verbs))
        points = at.take(np.concatenate(taken) + (counts.cumsum() - counts).repeat(rows), axis=0)
        return Outlines(Outline(np.concatenate(verbs), points), rows)

    @property
    def handles(self) -> set[int]:
        """Its key points that are not nodes."""
        ends = np.cumsum([VERB_POINTS[verb] for verb in self.verbs]) - 1
        return set(self.points).difference(self.points[end] for end in ends.tolist())

    def nodes(self, positions: np.ndarray) -> Nodes:
        """`positions` are those of all the drawing's key points, by id."""
        ends = positions[_closings(self.verbs, self.points)]
        return _nodes(self.verbs, self.points, tuple((ends[:, 0] == ends[:, 1]).all(axis=1).tolist()))

    def control_lines(self, at: np.ndarray) -> np.ndarray:
        """The arms from each node to its control points."""
        arms: list[tuple[int, int]] = []
        taken = 0
        for verb in self.verbs:
            count = VERB_POINTS[verb]
            if count > 1:
                arms += (taken - 1, taken), (taken + count - 2, taken + count - 1)
            taken += count
        return paths_of(at[np.array(arms, int).reshape(-1, 2)])


@lru_cache(maxsize=256)
def _closings(spelling: str, points: tuple[int, ...]) -> np.ndarray:
    """The two key points of the line that each Z draws."""
    verbs, rows = rows_of_spelling(spelling)
    return np.array(points)[rows[np.flatnonzero(verbs == CLOSE)[:, None] - (1, 0)]]


@lru_cache(maxsize=256)
def _nodes(spelling: str, points: tuple[int, ...], are_back: tuple[bool, ...]) -> Nodes:
    """`are_back` says for each Z whether its contour is back at its start already."""
    (verbs, rows), is_back, near = rows_of_spelling(spelling), iter(are_back), dict[int, list[Node]]()
    ends, keys, found = np.flatnonzero(verbs != CONTROL), [points[row] for row in rows.tolist()], list[Node]()
    for contour in np.split(ends, np.flatnonzero(verbs[ends] == MOVE))[1:]:
        closed, bounds = verbs[contour[-1]] == CLOSE, contour.tolist()
        if closed and next(is_back) and len(bounds) > 2:
            bounds.pop()
        segments = [keys[start : stop + 1] for start, stop in pairwise(bounds)]
        leaving = [[segment] for segment in segments] + [[]] * (not closed)  # each node's segments, as seen from it
        for number, segment in enumerate(segments, 1):
            leaving[number % len(leaving)].append(segment[::-1])
        for sides in leaving:
            own = tuple(dict.fromkeys(side[0] for side in sides))
            handles = tuple(side[1] for side in sides if len(side) == 4 and side[1] not in own)
            found.append(Node(own, tuple(side[1] for side in sides), handles))
            for point in {*own, *found[-1].arms}:
                near.setdefault(point, []).append(found[-1])
    return Nodes(found, near)


def path_along(shape: Shape, contours: Iterable[Contour], node: NewPoint, handle: NewPoint | None = None) -> Path:
    """The shape as a path with these contours. A handle that lies on its node is that node's own key point."""
    verbs, points = "", list[int]()
    for segments, closed in contours:
        drawn = [part for part in map(snapped, segments) if (part != part[0]).any()] or [segments[0][[0, 0]]]
        first = last = node(drawn[0][0])
        verbs += "M"
        points.append(first)
        for number, segment in enumerate(drawn, 1):
            is_back = closed and number == len(drawn)
            if is_back and len(segment) == 2 and number > 1:
                break
            end = first if is_back else node(segment[-1])
            for control in segment[1:-1]:
                on_start, on_end = (control == segment[0]).all(), (control == segment[-1]).all()
                points.append(last if on_start else end if on_end else (handle or node)(control))
            verbs += "LQC"[len(segment) - 2]
            points.append(last := end)
        verbs += "Z" * closed
    return shape.becomes(Path, points, verbs=verbs, style=portable_style(shape))


def portable_style(shape: Shape) -> Style:
    """The style with which a path, or a piece of the shape, looks as the shape does."""
    style = shape.style
    if shape.closed:
        return style.changed(arrows="none", stop_at_rim=False)
    return style.changed(join="round") if shape.form == CURVE else style
