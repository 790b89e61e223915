"""Islands that stand clear of a fill's other walls, alone or in clusters that touch. Each cluster is a plain hole.

A background may have hundreds. Their holes are kept, so that a drag over it arranges only the walls near the pointer.
"""

from collections import defaultdict
from itertools import chain
from typing import NamedTuple

import numpy as np

from paint_gl.fills.arrangement import Arrangement
from paint_gl.fills.lines import PAGE, Line
from paint_gl.fills.regions import Region
from paint_gl.geometry.path import contours, joined, path_of, signed_area, winding_number
from paint_gl.support.jit import helper, kernel_if_large
from paint_gl.support.rect import Rect

Cluster = tuple[Line, ...]

_CLEARANCE = 3.0  # pixels; more than any bridge reaches beyond the ink


class Hole(NamedTuple):
    path: np.ndarray  # anticlockwise
    area: float
    start: list[float]  # a point of the cluster


class LoneIslands:
    """Those of one fill. The answers never depend on what was asked before."""

    def __init__(self) -> None:
        self._holes: dict[Cluster, Hole | None] = {}
        self._gap = 0

    def among(self, lines: list[Line], may_be: np.ndarray, gap: int) -> tuple[np.ndarray, list[Hole]]:
        """Which of the lines are, among the closed ones that `may_be`, and their holes."""
        if gap != self._gap:
            self._holes, self._gap = {}, gap
        boxes = np.fromiter(chain.from_iterable([line.ink_box for line in lines]), float).reshape(-1, 4)
        leaders, may_be = np.arange(len(lines)), may_be & np.array([not line.is_soft for line in lines])
        _cluster(leaders, may_be, boxes, boxes[:, 0].argsort(), lines[-1].key == PAGE, gap + _CLEARANCE)
        members = defaultdict(list)
        for line, leader, is_apart in zip(lines, leaders.tolist(), may_be.tolist(), strict=True):
            if is_apart:
                members[leader].append(line)
        clusters = list(map(tuple, members.values()))
        if new := [cluster for cluster in clusters if cluster not in self._holes]:
            self._holes |= _holes_of(new, gap)
        if len(self._holes) > 2 * len(clusters):
            self._holes = {cluster: self._holes[cluster] for cluster in clusters}
        holes, is_lone = list(map(self._holes.__getitem__, clusters)), np.zeros(len(lines), bool)
        is_lone[[leader for leader, hole in zip(members, holes, strict=True) if hole]] = True
        return is_lone[leaders], list(filter(None, holes))


def with_holes(region: Region, holes: list[Hole]) -> Region:
    starts, is_in = np.array([hole.start for hole in holes]), np.zeros(len(holes), bool)
    _test_inside(is_in, starts, region.path)
    holes = [hole for hole, inside in zip(holes, is_in.tolist(), strict=True) if inside]
    path = np.concatenate([region.path, *[hole.path for hole in holes]])
    return Region(path, region.area - sum([hole.area for hole in holes]), region.underlap)


def _holes_of(clusters: list[Cluster], gap: int) -> dict[Cluster, Hole | None]:
    """A cluster has none if a line of it is open, or if it shuts in some ground that is outside all its lines."""
    lines = list(chain.from_iterable(clusters))
    boxes = np.array([line.ink_box for line in lines])
    left, top, right, bottom = np.add(boxes, (-1, -1, 1, 1)).T
    owners = np.arange(len(clusters)).repeat([len(cluster) for cluster in clusters])

    def cluster_at(x: float, y: float) -> int:
        return int(owners[((left <= x) & (x <= right) & (top <= y) & (y <= bottom)).argmax()])

    frame = Rect.around(left.min(), top.min(), right.max(), bottom.max()).grown(2 * gap + 8)
    arrangement = Arrangement([*lines, Line.round_page(frame)], gap)
    sea = arrangement.face_at(frame.left, frame.top)
    assert sea is not None
    flooded, rings = arrangement.with_pockets(arrangement.only([sea])), defaultdict(list)
    for points in contours(arrangement.region(flooded).path):
        if points[:, 0].min() > frame.left:
            rings[cluster_at(*points[0])].append(points)
    refused = set(owners[~arrangement.walls.is_loop[: len(lines)]].tolist())
    for face in arrangement.all_faces:
        number = cluster_at(*(probe := arrangement.probes[face]))
        if not (flooded[face] or any(line.holds(*probe) for line in clusters[number])):
            refused.add(number)
    return {
        cluster: None if number in refused else _hole(rings[number], cluster[0])
        for number, cluster in enumerate(clusters)
    }


def _hole(rings: list[np.ndarray], first: Line) -> Hole:
    return Hole(joined(map(path_of, rings)), -sum(map(signed_area, rings)), first.path[1].tolist())


@kernel_if_large("boxes", 2e-4)
def _cluster(
    leaders: np.ndarray, may_be: np.ndarray, boxes: np.ndarray, from_left: np.ndarray, has_page: bool, reach: float
) -> None:
    """Give boxes that come within reach one leader, and clear `may_be` wherever one of a cluster may not be."""
    page = len(boxes) - 1 if has_page else -1
    for i in range(len(boxes)):
        a = from_left[i]
        left, top, right, bottom = boxes[a, 0] - reach, boxes[a, 1] - reach, boxes[a, 2] + reach, boxes[a, 3] + reach
        on_page = boxes[-1, 0] < left and boxes[-1, 1] < top and right < boxes[-1, 2] and bottom < boxes[-1, 3]
        may_be[a] = may_be[a] and left < right and (on_page or not has_page)
        for b in from_left[i + 1 :]:
            if boxes[b, 0] >= right:
                break
            if boxes[b, 1] < bottom and top < boxes[b, 3] and page != a and page != b:
                leaders[_leader(leaders, a)] = _leader(leaders, b)
    for a in range(len(boxes)):
        leaders[a] = _leader(leaders, a)
        may_be[leaders[a]] &= may_be[a]
    for a in range(len(boxes)):
        may_be[a] = may_be[leaders[a]]


@helper
def _leader(leaders: np.ndarray, member: int) -> int:
    while leaders[member] != member:
        leaders[member] = leaders[leaders[member]]
        member = leaders[member]
    return member


@kernel_if_large("points", 1e-3)
def _test_inside(is_in: np.ndarray, points: np.ndarray, path: np.ndarray) -> None:
    for row in range(len(points)):
        is_in[row] = winding_number(path, points[row, 0], points[row, 1]) != 0
