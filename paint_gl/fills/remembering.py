"""Records one face of an arrangement as walls, so that `choosing` finds it again."""

from collections import defaultdict
from itertools import accumulate
from typing import NamedTuple

import numpy as np
from msgspec.structs import replace

from paint_gl.fills.arrangement import Arrangement
from paint_gl.fills.choosing import PAGE_WALL, Sides, agreeing
from paint_gl.fills.lines import PAGE, Line
from paint_gl.model.shapes.fill import Memory, Wall

_PLACES = 3  # along each hand of a wall

Walls = dict[Line, Wall]


class _Edge(NamedTuple):
    length: float  # as a share of its wall, like its middle
    middle: float
    is_left: bool
    is_hole: bool


def remembered(arrangement: Arrangement, face: int) -> Memory:
    own, probe, lines = arrangement.only([face]), arrangement.probes[face], arrangement.lines
    whole, walls = arrangement.with_pockets(own), {}
    for number, edges in sorted(borders(arrangement, face).items()):
        line, (left, right) = (
            lines[number],
            (_places([edge for edge in edges if edge.is_left == hand]) for hand in (1, 0)),
        )
        inside = line.holds(*probe) if arrangement.walls.is_loop[number] else None
        wall = Wall(shape=line.key, inside=inside, left=left, right=right, island=all(edge.is_hole for edge in edges))
        walls[line] = PAGE_WALL if line.key == PAGE else wall
    loops = [line for number, line in enumerate(lines) if arrangement.walls.is_loop[number] and line not in walls]
    # These only complete the edge: the sides of pockets, and ink that a bridge lands on.
    in_whole = np.append(whole, False)[arrangement.graph.halves["face"]] != 0
    in_whole &= arrangement.graph.halves["face"] != arrangement.graph.halves["face"].reshape(-1, 2)[:, ::-1].ravel()
    is_all_bridges = not walls
    for number in sorted(arrangement.walls_of(np.flatnonzero(in_whole))):
        if (line := lines[number]).key != PAGE:
            holds = is_all_bridges and arrangement.walls.is_loop[number] and line.holds(*probe)
            walls.setdefault(line, Wall(shape=line.key, inside=True if holds else None, island=not holds))

    alone, twins = _twins(walls, arrangement.gap, probe)
    if parting := _parting(
        walls, [loop for loop in loops if loop.key != PAGE], probe, [alone.probes[twin] for twin in twins]
    ):
        walls |= parting
        alone, twins = _twins(walls, arrangement.gap, probe)
    for twin in twins:
        _mark_twin(walls, alone, twin)
    if (main := alone.face_at(*probe)) is not None:  # other walls may have made other pockets
        arrangement, whole = alone, alone.with_pockets(alone.only([main]))
    return Memory(
        walls=tuple(wall for wall in walls.values() if wall is not PAGE_WALL),
        page=any(line.key == PAGE for line in walls),
        area=round(float(arrangement.graph.faces["area"] @ whole), 2),
    )


def borders(arrangement: Arrangement, face: int) -> dict[int, list[_Edge]]:
    """The edges of a face, by the wall that they lie on."""
    halves, found = arrangement.halves_round(arrangement.only([face])), defaultdict(list)
    own, back = arrangement.graph.halves[halves], arrangement.graph.halves["along"][halves ^ 1]
    columns = (halves, own["wall"], own["along"], back, own["is_hole"])
    for half, wall, start, end, is_hole in zip(*(column.tolist() for column in columns), strict=True):
        if wall < len(arrangement.lines):
            found[wall].append(_Edge(abs(end - start), (start + end) / 2, half % 2 == 1, is_hole))
    return found


def _twins(walls: Walls, gap: int, probe: list[float]) -> tuple[Arrangement, list[int]]:
    """The arrangement of these walls alone, and the other faces that lie on the same sides of them all."""
    alone = Arrangement(list(walls), gap)
    chosen, _ = agreeing(alone, Sides.of([(wall, line) for line, wall in walls.items()]))
    main = alone.face_at(*probe)
    return alone, [face for face in np.flatnonzero(chosen).tolist() if face != main]


def _parting(walls: Walls, loops: list[Line], probe: list[float], twins: list[list[float]]) -> Walls:
    """A loop round only one of two twins still tells them apart when they have come to merge."""
    outer = [line for line, wall in walls.items() if not wall.island and line.key != PAGE]
    parting = [loop for loop in loops if any(loop.holds(*twin) != loop.holds(*probe) for twin in twins)]
    return {loop: Wall(shape=loop.key, inside=loop.holds(*probe)) for loop in parting if any(map(loop.crosses, outer))}


def _mark_twin(walls: Walls, alone: Arrangement, twin: int) -> None:
    """It gets a place on the longest edge that it has."""
    edges = [
        (edge, number)
        for number, own in borders(alone, twin).items()
        if alone.lines[number].key != PAGE
        for edge in own
    ]
    if edges:
        edge, number = max(edges)
        line, name = alone.lines[number], "not_left" if edge.is_left else "not_right"
        walls[line] = replace(walls[line], **{name: (*getattr(walls[line], name), round(edge.middle, 6))})


def _places(edges: list[_Edge]) -> tuple[float, ...]:
    """A few places, evenly spread over these edges."""
    done = list(accumulate(edge.length for edge in edges))
    count = _PLACES if not all(edge.is_hole for edge in edges) else min(len(edges), 1)
    goals = [(number + 0.5) / count * done[-1] for number in range(count)]
    found = (next(pair for pair in zip(done, edges, strict=True) if pair[0] >= goal) for goal in goals)
    return tuple(
        round(edge.middle + edge.length / 2 - (end - goal), 6) for goal, (end, edge) in zip(goals, found, strict=True)
    )
