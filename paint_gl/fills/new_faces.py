"""Colours the faces that appear when the crossing shapes of a coloured figure move.

A face that lies on sides of the walls where no fill has ever been, nor any neighbour of one, is new. It takes the
colour beside it. A face that was left blank on purpose was some fill's neighbour, and so stays blank.
"""

from collections import defaultdict
from typing import TYPE_CHECKING

import shapely
from shapely import Geometry

from paint_gl.fills.arrangement import Arrangement
from paint_gl.geometry import areas
from paint_gl.model.shapes import Fill

if TYPE_CHECKING:
    from paint_gl.fills.fills import Fills

_TOUCH = 0.01  # pixels


def new_faces(fills: "Fills", figure: dict[int, Fill]) -> dict[int, Geometry]:
    """The further area that each fill of a figure takes."""
    if all(abs(fills.region(key).area - fill.memory.area) < 1 for key, fill in figure.items() if fill.memory):
        return {}  # nothing has moved
    keys, order = fills.in_painting_order(figure), fills.drawing.tree.order
    walls = sorted({wall for fill in figure.values() for wall in fill.outer_walls} - fills.drawing.relations.lost)
    loops = [line for line in map(fills.line, walls) if line.is_loop]
    arrangement = Arrangement([fills.line(wall) for wall in walls], max(fill.gap for fill in figure.values()))
    owners = [
        next((key for key in reversed(keys) if shapely.intersects_xy(fills.region(key), *probe)), None)
        for probe in arrangement.probes
    ]
    sides = [frozenset(line.key for line in loops if line.holds(*probe)) for probe in arrangement.probes]
    known = {frozenset[int]()}.union(*(_known(fill, {line.key for line in loops}) for fill in figure.values()))
    is_roomy = shapely.area(arrangement.faces) > shapely.length(arrangement.faces)  # unlike a pocket under ink
    taken = defaultdict(list)
    for face, area in enumerate(arrangement.faces):
        if owners[face] is not None or sides[face] in known:
            continue
        shared = shapely.length(shapely.intersection(arrangement.faces, area))
        beside = [
            other for other in shared.argsort().tolist() if other != face and shared[other] > _TOUCH and is_roomy[other]
        ]
        if any(owners[other] is None and sides[other] in known and sides[other] for other in beside):
            continue  # it is more of a blank region
        donors = [owner for other in beside if (owner := owners[other]) is not None]
        # A shape that was drawn after the fill says nothing about what was blank then.
        if donors and all(order(wall) < order(donors[-1]) or wall in figure[donors[-1]].links for wall in sides[face]):
            taken[donors[-1]].append(area)
    return {key: areas.merged(faces) for key, faces in taken.items()}


def _known(fill: Fill, loops: set[int]) -> set[frozenset[int]]:
    """The loops round the fill when it was made, and round each of its neighbours."""
    around = frozenset(loops.intersection(fill.memory.around if fill.memory else ()))
    return {around, *(around ^ {wall.shape} for wall in fill.walls if wall.shape in loops)}
