"""Which faces of its walls' arrangement a fill means. Its region is a pure function of its memory and its walls."""

from itertools import compress
from typing import NamedTuple

import numpy as np

from paint_gl.fills.arrangement import Arrangement
from paint_gl.fills.faces import probe
from paint_gl.fills.graph import OUTSIDE, Graph
from paint_gl.fills.lines import PAGE, Line
from paint_gl.fills.lone_islands import LoneIslands, with_holes
from paint_gl.fills.regions import NOWHERE, Region
from paint_gl.fills.walls import Walls, holds
from paint_gl.model.shapes.fill import Wall
from paint_gl.support.jit import helper, int64, kernel_if_large

Pairs = list[tuple[Wall, Line]]

PAGE_WALL = Wall(shape=PAGE, inside=True)
_MANY = 24  # walls
_EITHER, _RIGHT, _LEFT = -1, 0, 1  # the hands are the parities of half-edges
_SIDE = np.dtype([(name, np.int64) for name in ("inside", "hand", "is_outer", "even_odd")])
_PLACE = np.dtype([("wall", np.int64), ("hand", np.int64), ("is_twin", np.int64), ("along", float)])
_TALLY = np.dtype(
    [*((name, np.int64) for name in ("kept", "crossed", "last", "is_bounded", "own", "twin")), ("votes", float)]
)


class Sides(NamedTuple):
    """A memory's walls as compiled code takes them."""

    walls: np.ndarray
    places: np.ndarray

    @staticmethod
    def of(walls: Pairs) -> "Sides":
        sides, places = [], list[tuple[int, int, int, float]]()
        for number, (wall, line) in enumerate(walls):
            hand = _EITHER if bool(wall.left) == bool(wall.right) else _LEFT if wall.left else _RIGHT
            sides.append((_EITHER if wall.inside is None else wall.inside, hand, not wall.island, line.even_odd))
            for code, shares in enumerate((wall.right, wall.left, wall.not_right, wall.not_left)):
                places += ((number, code % 2, code // 2, share) for share in shares)
        return Sides(np.array(sides, _SIDE), np.array(places, _PLACE))


def region_of(walls: Pairs, sides: Sides, islands: LoneIslands, gap: int) -> Region:
    if len(walls) > _MANY:
        is_island = (sides.walls["inside"] == 0) & (sides.walls["is_outer"] == 0)
        is_lone, holes = islands.among([line for _, line in walls], is_island, gap)
        if is_lone.any() and not is_lone.all():
            rest = Sides(sides.walls[~is_lone], sides.places[:0])
            if region := _chosen_region(list(compress(walls, (~is_lone).tolist())), rest, gap, may_vote=False):
                return with_holes(region, holes)
    return _chosen_region(walls, sides, gap, may_vote=True) or NOWHERE


def _chosen_region(walls: Pairs, sides: Sides, gap: int, may_vote: bool) -> Region | None:
    arrangement = Arrangement([line for _, line in walls], gap)
    chosen, tallies = agreeing(arrangement, sides)
    count = np.count_nonzero(chosen)
    if not count or (count > 1 and not may_vote):
        return None
    if count > 1:
        _vote(chosen, tallies, arrangement.graph, sides)
    beneath = [
        number for number, (wall, line) in enumerate(walls) if line.is_soft and line.is_opaque and not wall.inside
    ]
    return arrangement.region(arrangement.with_pockets(chosen), beneath)


def agreeing(arrangement: Arrangement, sides: Sides) -> tuple[np.ndarray, np.ndarray]:
    """The faces that lie on the remembered side of every wall. Failing those, one that has turned over."""
    chosen, tallies = arrangement.only([]), np.zeros(len(arrangement.graph.faces), _TALLY)
    _agreeing(chosen, tallies, arrangement.graph, arrangement.walls, sides.walls)
    return chosen, tallies


@kernel_if_large("graph.halves", 2e-5)
def _agreeing(chosen: np.ndarray, tallies: np.ndarray, graph: Graph, walls: Walls, sides: np.ndarray) -> None:
    open_walls, count = _tally_hands(tallies, graph, walls, sides), 0
    is_held = _is_held(sides)
    for turned_over in range(2):
        for face in range(len(chosen) if count == 0 else 0):
            tally = tallies[face]
            on_hands = tally["kept"] == 0 and tally["crossed"] >= open_walls if turned_over else tally["crossed"] == 0
            may_be = on_hands and (is_held or tally["is_bounded"] != 0) and graph.faces[face]["area"] > 0
            if may_be and _is_on_sides(graph, walls, sides, face):
                chosen[face], count = True, count + 1


@helper
def _is_held(sides: np.ndarray) -> bool:
    """Inside a closed wall or the page, the sides say enough. Open lines may also cross far from the fill."""
    count = 0
    for side in sides:
        count += side["inside"] == 1
    return count > 0


@helper
def _tally_hands(tallies: np.ndarray, graph: Graph, walls: Walls, sides: np.ndarray) -> int:
    """Count for each face the open walls that it has on the remembered hand, and those only on the other.

    Returns how many of the outer walls are open ones with a hand.
    """
    halves, start, open_walls = graph.halves, 0, 0
    for wall in range(len(sides)):
        side, stop = sides[wall], start
        while stop < len(halves) and halves[stop]["wall"] == wall:
            stop += 2
        has_hand = side["hand"] != _EITHER and not (side["inside"] != _EITHER and walls.is_loop[wall])
        open_walls += has_hand and side["is_outer"] != 0
        for wrong in range(2):
            for half in range(start + (max(side["hand"], 0) ^ wrong), stop, 2):
                face = halves[half]["face"]
                if face != OUTSIDE and face != halves[half ^ 1]["face"] and tallies[face]["last"] != wall + 1:
                    tally = tallies[face]
                    tally["last"], tally["is_bounded"] = wall + 1, tally["is_bounded"] | side["is_outer"]
                    tally["kept"] += has_hand and not wrong
                    tally["crossed"] += has_hand and wrong != 0
        start = stop
    return open_walls


@helper
def _is_on_sides(graph: Graph, walls: Walls, sides: np.ndarray, face: int) -> bool:
    (x, y), boxes = probe(graph, face), walls.boxes
    for wall in range(len(sides)):
        in_box = boxes[wall, 0] < x < boxes[wall, 2] and boxes[wall, 1] < y < boxes[wall, 3]
        inside = sides[wall]["inside"]
        if (in_box or inside == 1) and inside != _EITHER and walls.is_loop[wall]:  # noqa: SIM102
            if holds(walls, wall, x, y, sides[wall]["even_odd"] != 0) != inside:
                return False
    return True


@kernel_if_large("graph.halves", 1e-5)
def _vote(chosen: np.ndarray, tallies: np.ndarray, graph: Graph, sides: Sides) -> None:
    """Keep the face that the places vote for, and the pieces that have split off it, but none of its twins."""
    for place in sides.places:
        face, distance = _nearest(chosen, graph, place["wall"], place["hand"], place["along"])
        if face != OUTSIDE and place["is_twin"]:
            tallies[face]["twin"] = True
        elif face != OUTSIDE:
            tallies[face]["votes"] += (distance == 0) + 1 / (1 + 100 * distance)
            tallies[face]["own"] += distance == 0
    main, most, is_held = 0, -1.0, _is_held(sides.walls)
    for face in range(len(chosen)):
        score = tallies[face]["votes"] + graph.faces[face]["area"] * 1e-15
        if chosen[face] and score > most:
            main, most = face, score
    for face in range(len(chosen)):
        if face != main and (tallies[face]["twin"] or not (is_held or tallies[face]["own"])):
            chosen[face] = False


@helper
def _nearest(chosen: np.ndarray, graph: Graph, wall: int, hand: int, along: float) -> tuple[int, float]:
    """The chosen face that is nearest along a wall, on one hand if it can be, and how far that is."""
    halves, found, least = graph.halves, int64(OUTSIDE), np.inf
    low, high = 0, len(halves)
    while low < high:  # the half-edges are in the order of their walls
        middle = (low + high) // 2
        low, high = (middle + 1, high) if halves[middle]["wall"] < wall else (low, middle)
    while low < len(halves) and halves[low]["wall"] == wall:
        face = halves[low]["face"]
        distance = max(halves[low & ~1]["along"] - along, along - halves[low | 1]["along"], 0.0) + (low % 2 != hand)
        if face != OUTSIDE and chosen[face] and distance < least:
            found, least = face, distance
        low += 1
    return found, least
