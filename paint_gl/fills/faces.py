"""Compiled questions about the faces of a graph: a point in each, which are pockets, and the rings round some."""

import numpy as np

from paint_gl.fills.graph import NONE, OUTSIDE, Graph, ends
from paint_gl.fills.walls import Walls, passes
from paint_gl.geometry.path import add, add_break, segment_distance
from paint_gl.support.jit import helper, int64, kernel_if_large

_SOFT_EDGE = 0.49  # pixels that antialiased ink reaches beyond its width
_ANY_CENTRE = 0.71  # a disc of this radius always holds a pixel's centre
_LONGEST_POCKET = 4000  # pixels round
_UNTRIED, _CHOSEN, _REFUSED = range(3)


@helper
def probe(graph: Graph, face: int) -> tuple[float, float]:
    """A point well inside a face: halfway across it from the middle of its longest edge."""
    half, longest, x, y, dx, dy = graph.faces[face]["first"], 0.0, 0.0, 0.0, 0.0, 0.0
    while half != NONE:
        x0, y0, x1, y1 = ends(graph, half)
        length = np.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0))
        if length > longest:
            longest, x, y, dx, dy = length, (x0 + x1) / 2, (y0 + y1) / 2, (y0 - y1) / length, (x1 - x0) / length
        half = graph.halves[half]["sibling"]
    half, across = graph.faces[face]["first"], np.inf
    while half != NONE:
        x0, y0, x1, y1 = ends(graph, half)
        off0, off1 = dx * (y0 - y) - dy * (x0 - x), dx * (y1 - y) - dy * (x1 - x)
        if off0 <= 0 < off1 or off0 < 0 == off1:  # it crosses the way, and faces back
            t = off0 / (off0 - off1)
            ahead = dx * (x0 + t * (x1 - x0) - x) + dy * (y0 + t * (y1 - y0) - y)
            across = min(across, ahead) if ahead > 0 else across
        half = graph.halves[half]["sibling"]
    step = across / 2 if across < np.inf else 0.0
    return x + dx * step, y + dy * step


@kernel_if_large("graph.halves", 1e-5)
def probe_all(points: np.ndarray, graph: Graph) -> None:
    for face in range(len(points)):
        points[face, 0], points[face, 1] = probe(graph, face)


@kernel_if_large("graph.halves", 5e-6)
def face_at(graph: Graph, x: float, y: float) -> int:
    for face in range(len(graph.faces)):
        own = graph.faces[face]
        if own["left"] <= x <= own["right"] and own["top"] <= y <= own["bottom"] and _is_in(graph, face, x, y):
            return face
    return OUTSIDE


@helper
def _is_in(graph: Graph, face: int, x: float, y: float) -> bool:
    half, turns = graph.faces[face]["first"], 0
    while half != NONE:
        x0, y0, x1, y1 = ends(graph, half)
        turns, half = turns + passes(x, y, x0, y0, x1, y1), graph.halves[half]["sibling"]
    return turns != 0


@kernel_if_large("graph.halves", 3e-5)
def adopt_pockets(
    states: np.ndarray, touched: np.ndarray, graph: Graph, walls: Walls, openings: np.ndarray, gap: float
) -> None:
    """Choose the neighbours that nobody could fill: corners that a bridge cut off, and then those wholly under ink.

    `states` is 1 for each chosen face and `touched` has a zero for each vertex. Colour gets to a corner only by the
    half-edges in `openings`, so it never comes out on the far side of a line.
    """
    halves, widest = graph.halves, 0.0
    for half_width in walls.half_widths:
        widest = max(widest, half_width)
    grew = True
    while grew:
        grew = False
        for half in openings:
            face, beyond = halves[half]["face"], halves[half ^ 1]["face"]
            if face != OUTSIDE and beyond != OUTSIDE and states[face] == _UNTRIED and states[beyond] == _CHOSEN:
                is_corner = not _has_room(graph, walls, face, (gap + 1) / 2, widest)
                states[face], grew = _CHOSEN if is_corner else _REFUSED, grew or is_corner
    grew = True
    while grew:
        grew = False
        for half in range(len(halves)):
            if halves[half]["face"] != OUTSIDE and states[halves[half]["face"]] == _CHOSEN:
                touched[halves[half]["origin"]] = True
        for half in range(len(halves)):
            face = halves[half]["face"]
            if face != OUTSIDE and states[face] == _UNTRIED and touched[halves[half]["origin"]]:
                is_buried = not _has_room(graph, walls, face, 0.0, widest)
                states[face], grew = _CHOSEN if is_buried else _REFUSED, grew or is_buried
    for face in range(len(states)):
        states[face] = states[face] == _CHOSEN


@helper
def _has_room(graph: Graph, walls: Walls, face: int, ball: float, widest: float) -> bool:
    """Whether a ball of this radius fits in a face or, with none, whether any of its pixels is free of ink."""
    own = graph.faces[face]
    if own["length"] > _LONGEST_POCKET or own["area"] > own["length"] * (widest + max(ball, _SOFT_EDGE + _ANY_CENTRE)):
        return True
    x, y = probe(graph, face)
    if _is_clear(graph, walls, face, x, y, ball):
        return True
    half = graph.faces[face]["first"]
    while half != NONE:  # if there is room anywhere, there is some beside an edge
        x0, y0, x1, y1 = ends(graph, half)
        length = np.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0))
        inward = (walls.half_widths[graph.halves[half]["wall"]] + max(ball, _SOFT_EDGE + _ANY_CENTRE / 2)) / length
        steps = int(min(length, _LONGEST_POCKET) / _ANY_CENTRE) + 1
        for step in range(steps):
            t = (step + 0.5) / steps
            x, y = x0 + t * (x1 - x0) + inward * (y0 - y1), y0 + t * (y1 - y0) + inward * (x1 - x0)
            if _is_clear(graph, walls, face, x, y, ball):
                return True
        half = graph.halves[half]["sibling"]
    return False


@helper
def _is_clear(graph: Graph, walls: Walls, face: int, x: float, y: float, ball: float) -> bool:
    if not ball:
        x, y = np.floor(x + 0.5), np.floor(y + 0.5)
    half = graph.faces[face]["first"]
    while half != NONE:
        x0, y0, x1, y1 = ends(graph, half)
        clearance = walls.half_widths[graph.halves[half]["wall"]] + max(ball - 0.1, _SOFT_EDGE)
        if segment_distance(x, y, x0, y0, x1, y1) <= clearance * clearance:
            return False
        half = graph.halves[half]["sibling"]
    return _is_in(graph, face, x, y)


@kernel_if_large("graph.halves", 5e-6)
def trace_rings(out: np.ndarray, on_edge: np.ndarray, graph: Graph, chosen: np.ndarray) -> int:
    """The path round the chosen faces, with them on its right. `on_edge` is set for each half-edge that it takes."""
    halves, n = graph.halves, int64(0)
    for first in range(len(halves)):
        if halves[first]["same"] == first and not on_edge[first] and _bounds(halves, chosen, first):
            half, n = first, add_break(out, n)
            while not on_edge[half]:
                x, y, _, _ = ends(graph, half)
                n, on_edge[half], half = add(out, n, x, y), True, halves[half]["following"]
                while not _bounds(halves, chosen, half):  # turn on round the vertex, across the chosen faces
                    half = halves[half ^ 1]["following"]
            x, y, _, _ = ends(graph, first)
            n = add(out, n, x, y)
    return n


@helper
def _bounds(halves: np.ndarray, chosen: np.ndarray, half: int) -> bool:
    own, beyond = halves[half]["face"], halves[half ^ 1]["face"]
    return own != OUTSIDE and chosen[own] != 0 and (beyond == OUTSIDE or chosen[beyond] == 0)
