"""Colours the faces that appear when the crossing shapes of a coloured figure move.

A face that lies on sides of the walls where no fill has ever been, nor any neighbour of one, is new. It takes the
colour beside it. A face that was left blank on purpose was some fill's neighbour, and so stays blank.
"""

from collections import defaultdict
from typing import TYPE_CHECKING

import numpy as np

from paint_gl.fills.arrangement import Arrangement
from paint_gl.fills.graph import OUTSIDE
from paint_gl.fills.regions import Region
from paint_gl.model.shapes import Fill

if TYPE_CHECKING:
    from paint_gl.fills.fills import Fills


def new_faces(fills: "Fills", figure: dict[int, Fill]) -> dict[int, Region]:
    """The further region that each fill of a figure takes."""
    if all(abs(fills.region(key).area - fill.memory.area) < 1 for key, fill in figure.items() if fill.memory):
        return {}  # nothing has moved
    walls = sorted({wall for fill in figure.values() for wall in fill.outer_walls} - fills.drawing.relations.lost)
    if not walls:
        return {}
    arrangement = Arrangement([fills.line(wall) for wall in walls], max(fill.gap for fill in figure.values()))
    loops = [line for line, is_loop in zip(arrangement.lines, arrangement.walls.is_loop, strict=False) if is_loop]
    keys, order, faces = fills.in_painting_order(figure)[::-1], fills.drawing.tree.order, arrangement.graph.faces
    probes = {face: arrangement.probes[face] for face in arrangement.all_faces}
    owners = {
        face: next((key for key in keys if fills.region(key).holds(*probe)), None) for face, probe in probes.items()
    }
    if None not in owners.values():
        return {}
    sides = {face: frozenset(line.key for line in loops if line.holds(*probe)) for face, probe in probes.items()}
    known = {frozenset[int]()}.union(*(_known(fill, {line.key for line in loops}) for fill in figure.values()))
    taken = defaultdict(list)
    for face in probes:
        if owners[face] is not None or sides[face] in known:
            continue
        # A pocket under ink is nobody's neighbour.
        beside = [other for other in _neighbors(arrangement, face) if faces[other]["area"] > faces[other]["length"]]
        if any(owners[other] is None and sides[other] in known and sides[other] for other in beside):
            continue  # it is more of a blank region
        donor = next((owners[other] for other in beside if owners[other] is not None), None)
        # A shape that was drawn after the fill says nothing about what was blank then.
        if donor is not None and all(order(wall) < order(donor) or wall in figure[donor].links for wall in sides[face]):
            taken[donor].append(face)
    return {key: arrangement.region(arrangement.only(own)) for key, own in taken.items()}


def _neighbors(arrangement: Arrangement, face: int) -> list[int]:
    """Those with the longest common edge first."""
    halves = arrangement.halves_round(arrangement.only([face]))
    beyond, which = np.unique(arrangement.graph.halves["face"][halves ^ 1], return_inverse=True)
    by_length = beyond[np.bincount(which, -arrangement.lengths(halves)).argsort()]
    return by_length[by_length != OUTSIDE].tolist()


def _known(fill: Fill, loops: set[int]) -> set[frozenset[int]]:
    """The loops round the fill when it was made, and round each of its neighbours."""
    around = frozenset(loops.intersection(fill.memory.around if fill.memory else ()))
    return {around, *(around ^ {wall.shape} for wall in fill.walls if wall.shape in loops)}
