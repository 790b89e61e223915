"""What goes along with a path's key points, so that its smooth nodes stay smooth.

A node is smooth when the path goes straight on through it. Nothing else records that, so paths from any source have it.
"""

import cmath
import math
from collections.abc import Iterable

import numpy as np

from paint_gl.model.drawing import Drawing
from paint_gl.model.shapes import Path
from paint_gl.model.shapes.path import Node, Nodes
from paint_gl.support.bulk import as_ids

_SMOOTH = math.radians(0.6)  # the most that a smooth node turns; files round their numbers
_FEW = 64  # key points


def nodes_of(drawing: Drawing, path: Path) -> Nodes:
    return path.nodes(drawing.points.table.values)


def nodes_at(drawing: Drawing, point: int) -> list[Node]:
    """The nodes that a key point is, in all paths."""
    return [node for node in _nodes_round(drawing, point) if point in node.points]


def handle_owner(drawing: Drawing, point: int) -> Node | None:
    """The node whose handle a key point is."""
    return next((node for node in _nodes_round(drawing, point) if point in node.handles), None)


def is_smooth(drawing: Drawing, node: Node) -> bool:
    rows = [node.arms[0], node.points[0], node.arms[-1]]
    return len(node.arms) == 2 and goes_straight(*drawing.points.table.values[rows].tolist())


def goes_straight(*points: Iterable[float]) -> bool:
    """Whether a line through three points does."""
    before, here, after = (complex(*point) for point in points)
    return before != here != after and abs(cmath.phase((after - here) / (here - before))) <= _SMOOTH


def moves(drawing: Drawing, point: int, x: float, y: float) -> dict[int, tuple[float, float]]:
    """Where a key point goes when it is taken to (x, y), and where others go with it.

    A node takes its handles along. A handle turns the opposite one, or keeps in line with a straight segment.
    """
    nodes, new = _nodes_round(drawing, point), {point: complex(x, y)}

    def old(key: int) -> complex:
        return complex(*drawing.points[key][:2])

    shift = new[point] - old(point)
    for node in nodes:
        if point in node.points:
            new |= {key: old(key) + shift for key in (*node.points, *node.handles) if key != point}
    for node in nodes:
        if node.handles and is_smooth(drawing, node) and not (point in node.points and len(node.handles) == 2):
            leader, led = sorted(node.arms, key=lambda arm: (arm in node.handles, arm != point))
            here, lead = (new.get(key, old(key)) for key in (node.points[0], leader))
            if here != lead:
                onward = (here - lead) / abs(here - lead)
                along = ((new[led] - here) / onward).real if led == point else abs(old(led) - old(node.points[0]))
                new[led] = here + onward * along if along > 0 else new[led]
    return {key: (place.real, place.imag) for key, place in new.items()}


def left_behind(drawing: Drawing, points: np.ndarray) -> set[int]:
    """The handles of the nodes among these key points that are not among them too."""
    if not (nodes := _nodes_of_parted(drawing, points)):
        return set()
    moved = set(points.tolist())
    return {key for node in nodes if moved.intersection(node.points) for key in (*node.points, *node.handles)} - moved


def by_whole_nodes(drawing: Drawing, points: set[int]) -> set[int]:
    """These key points, with each handle in or out as its node is."""
    found = set(points)
    for node in _nodes_of_parted(drawing, as_ids(points)):
        (found.update if points.intersection(node.points) else found.difference_update)(node.handles)
    return found


def _nodes_of_parted(drawing: Drawing, points: np.ndarray) -> list[Node]:
    """The nodes of the paths that have some of their key points among these, but not all."""
    if not drawing.of_kind[Path]:
        return []
    users = drawing.reached(points)
    if len(points) > _FEW:  # arrays find those quickly
        others = np.setdiff1d(drawing.points.table.present(), points, assume_unique=True)
        users = np.intersect1d(users, drawing.reached(others), assume_unique=True)
    paths = [path for key in users.tolist() if isinstance(path := drawing.shapes[key], Path)]
    among = set(points.tolist() if paths else ())
    return [node for path in paths if not among.issuperset(path.points) for node in nodes_of(drawing, path).all]


def _nodes_round(drawing: Drawing, point: int) -> list[Node]:
    paths = (path for key in drawing.users([point]) if isinstance(path := drawing.shapes[key], Path))
    return [node for path in paths for node in nodes_of(drawing, path).near.get(point, ())]
