"""The planar graph of some walls, as half-edges, and its faces (de Berg and others, Computational Geometry, 2.2).

Half-edge 2e runs along edge e the way its wall does, and 2e + 1 runs back. Each has its face on its right.
"""

from typing import NamedTuple

import numpy as np

from paint_gl.fills.bridges import TOUCH
from paint_gl.fills.walls import Walls, passes
from paint_gl.geometry.path import is_edge
from paint_gl.support.jit import helper, index, int64, kernel_if_large

OUTSIDE = NONE = -1  # the face round everything; no half-edge or vertex
_SQUARES = 1024.0  # to a pixel, in the table that finds a vertex by its position

VERTEX = np.dtype([("x", float), ("y", float), ("leaving", np.int64), ("sharing", np.int64)])
HALF = np.dtype(
    [
        *((name, np.int64) for name in ("origin", "wall", "face", "following")),
        ("same", np.int64),  # where walls coincide, the half-edge that stands for this one too
        ("clockwise", np.int64),  # the next that leaves its origin
        ("sibling", np.int64),  # the next of its face
        ("heading", float),
        ("along", float),  # its origin's share of the wall's length
        ("is_hole", np.int64),
    ]
)
FACE = np.dtype(
    [("first", np.int64), *((name, float) for name in ("area", "length", "left", "top", "right", "bottom"))]
)


class Graph(NamedTuple):
    vertices: np.ndarray
    halves: np.ndarray
    faces: np.ndarray

    @staticmethod
    def of(walls: Walls, cuts: np.ndarray) -> "Graph":
        most = len(walls.path) + len(cuts)
        room = Graph(np.empty(most, VERTEX), np.empty(2 * most, HALF), np.empty(2 * most, FACE))
        vertices, halves, faces = _build(room, walls, cuts, np.full(2 << most.bit_length(), NONE, np.int64))
        return Graph(room.vertices[:vertices], room.halves[:halves], room.faces[:faces])


@kernel_if_large("walls.path", 1e-4)
def _build(graph: Graph, walls: Walls, cuts: np.ndarray, table: np.ndarray) -> tuple[int, int, int]:
    vertices, halves = _add_edges(graph, walls, cuts, table)
    for vertex in range(vertices):  # a face turns as sharply right as it can at each corner
        first = leaving = graph.vertices[vertex]["leaving"]
        while leaving != NONE:
            after = graph.halves[leaving]["clockwise"]
            graph.halves[(first if after == NONE else after) ^ 1]["following"], leaving = leaving, after
    return vertices, halves, _add_faces(Graph(graph.vertices, graph.halves[:halves], graph.faces))


@helper
def ends(graph: Graph, half: int) -> tuple[float, float, float, float]:
    start = graph.vertices[index(graph.halves[index(half)]["origin"])]
    end = graph.vertices[index(graph.halves[index(half ^ 1)]["origin"])]
    return start["x"], start["y"], end["x"], end["y"]


@helper
def _add_edges(graph: Graph, walls: Walls, cuts: np.ndarray, table: np.ndarray) -> tuple[int, int]:
    path, vertices, halves, cut, start, begun = walls.path, int64(0), int64(0), 0, int64(0), 0.0
    for row in range(len(path)):
        done = np.isnan(path[row, 0])
        while not done:  # each cut of the edge that ends at this row, and then that end
            done = cut == len(cuts) or cuts[cut, 0] != row
            t, x, y = (1.0, path[row, 0], path[row, 1]) if done else (cuts[cut, 1], cuts[cut, 2], cuts[cut, 3])
            end, along = _vertex_at(graph.vertices, vertices, table, x, y), walls.along[row]
            along += 0.0 if done else (t - 1) * (along - walls.along[row - 1])
            if is_edge(path, row) and end != start:
                heading = _heading(path[row, 0] - path[row - 1, 0], path[row, 1] - path[row - 1, 1])
                for way in range(2):
                    half = graph.halves[halves + way]
                    half["origin"], half["along"] = (end, along) if way else (start, begun)
                    half["wall"], half["face"], half["heading"] = walls.owners[row], NONE, (heading + 2 * way) % 4
                _attach(graph, halves)
                halves += 2
            start, begun, vertices, cut = end, along, max(vertices, end + 1), cut + (not done)
    return vertices, halves


@helper
def _heading(dx: float, dy: float) -> float:
    """From 0 to 4, clockwise from the x axis. It sorts as the angle does."""
    share = dy / (abs(dx) + abs(dy))
    return 2 - share if dx < 0 else share % 4


@helper
def _vertex_at(vertices: np.ndarray, count: int, table: np.ndarray, x: float, y: float) -> int:
    """An earlier vertex in the same place, or else a new one."""
    near = 2 * TOUCH
    for column in range(_square(x - near), _square(x + near) + 1):
        for row in range(_square(y - near), _square(y + near) + 1):
            vertex = table[_slot(table, column, row)]
            while vertex != NONE:
                if abs(vertices[vertex]["x"] - x) <= near and abs(vertices[vertex]["y"] - y) <= near:
                    return vertex
                vertex = vertices[vertex]["sharing"]
    new, slot = vertices[count], _slot(table, _square(x), _square(y))
    new["x"], new["y"], new["leaving"], new["sharing"], table[slot] = x, y, NONE, table[slot], count
    return count


@helper
def _square(value: float) -> int:
    return int(np.floor(value * _SQUARES + 0.37))  # whole numbers fall well inside one


@helper
def _slot(table: np.ndarray, column: int, row: int) -> int:
    return ((column & 0xFFFFFF) * 2654435761 + (row & 0xFFFFFF) * 2246822519) >> 20 & len(table) - 1


@helper
def _attach(graph: Graph, forward: int) -> None:
    """Put an edge's halves among those that leave their origins, unless another edge joins the same two."""
    halves = graph.halves
    other = graph.vertices[halves[forward]["origin"]]["leaving"]
    while other != NONE and halves[other ^ 1]["origin"] != halves[forward + 1]["origin"]:
        other = halves[other]["clockwise"]
    for half in range(forward, forward + 2):
        halves[half]["same"] = half if other == NONE else other ^ (half & 1)
        if other == NONE:
            vertex, before = graph.vertices[halves[half]["origin"]], int64(NONE)
            after = vertex["leaving"]
            while after != NONE and halves[after]["heading"] < halves[half]["heading"]:
                before, after = after, halves[after]["clockwise"]
            halves[half]["clockwise"] = after
            if before == NONE:
                vertex["leaving"] = half
            else:
                halves[before]["clockwise"] = half


@helper
def _add_faces(graph: Graph) -> int:
    """Each cycle of half-edges is a face if it runs clockwise, or else a hole in the smallest face round it.

    A hole keeps its row of `faces`, but with no area and no half-edges.
    """
    halves, faces, count = graph.halves, graph.faces, 0
    for first in range(len(halves)):
        if halves[first]["same"] == first and halves[first]["face"] == NONE:
            half = faces[count]["first"] = first
            while halves[half]["face"] == NONE:
                halves[half]["face"], half = count, halves[half]["following"]
            _measure(graph, count)
            count += 1
    homes = halves["sibling"]  # for the moment, the face that each cycle ends up in, kept at its first half-edge
    for cycle in range(count):
        homes[faces[cycle]["first"]] = cycle if faces[cycle]["area"] > 0 else _face_round(graph, count, cycle)
    for half in range(len(halves)):
        cycle = halves[halves[half]["same"]]["face"] if halves[half]["same"] == half else NONE
        if cycle != NONE:
            halves[half]["is_hole"], halves[half]["face"] = faces[cycle]["area"] <= 0, homes[faces[cycle]["first"]]
    for cycle in range(count):
        hole, home = faces[cycle], homes[faces[cycle]["first"]]
        if home != cycle:
            if home != OUTSIDE:
                faces[home]["area"] += hole["area"]
                faces[home]["length"] += hole["length"]
            hole["area"] = 0
        hole["first"] = NONE
    for half in range(len(halves)):
        own, same = halves[half], halves[halves[half]["same"]]
        own["face"], own["is_hole"] = same["face"], same["is_hole"]
        if own["same"] == half and own["face"] != OUTSIDE:
            own["sibling"], faces[own["face"]]["first"] = faces[own["face"]]["first"], half
    return count


@helper
def _measure(graph: Graph, cycle: int) -> None:
    face = graph.faces[cycle]
    half = start = face["first"]
    left, top, _, _ = ends(graph, half)
    from_x, from_y, right, bottom, area, length = left, top, left, top, 0.0, 0.0
    while True:
        x0, y0, x1, y1 = ends(graph, half)
        if graph.halves[half ^ 1]["face"] != cycle:  # a loose end is walked both ways, and encloses nothing
            area += ((x0 - from_x) * (y1 - from_y) - (x1 - from_x) * (y0 - from_y)) / 2
            length += np.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0))
        if x1 < left:
            left, face["first"] = x1, graph.halves[half]["following"]
        top, right, bottom, half = min(top, y1), max(right, x1), max(bottom, y1), graph.halves[half]["following"]
        if half == start:
            break
    face["area"], face["length"] = area, length
    face["left"], face["top"], face["right"], face["bottom"] = left, top, right, bottom


@helper
def _face_round(graph: Graph, count: int, hole: int) -> int:
    x, y, _, _ = ends(graph, graph.faces[hole]["first"])  # its leftmost point
    x, found, least = x - TOUCH / 2, int64(OUTSIDE), np.inf
    for cycle in range(count):
        face = graph.faces[cycle]
        if 0 < face["area"] < least and face["left"] < x < face["right"] and face["top"] < y < face["bottom"]:
            turns, half = 0, face["first"]
            while True:
                x0, y0, x1, y1 = ends(graph, half)
                turns, half = turns + passes(x, y, x0, y0, x1, y1), graph.halves[half]["following"]
                if half == face["first"]:
                    break
            if turns:
                found, least = cycle, face["area"]
    return found
