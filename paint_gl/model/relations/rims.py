"""Lines that end on a circle's centre and stop at its rim. Such a circle is a node of a graph."""

from typing import TYPE_CHECKING

import numpy as np

from paint_gl.geometry.ends import NO_RIMS, Rims
from paint_gl.model.shapes import Shape

if TYPE_CHECKING:
    from paint_gl.model.drawing import Drawing


def stops(shape: Shape) -> bool:
    return shape.style.stop_at_rim and not shape.closed and len(shape.points) > 1


def rims_of(drawing: "Drawing", shape: Shape) -> Rims:
    """The outer radii of the circles centred on a shape's two ends, if it stops at them."""
    return (_rim(drawing, shape.points[0]), _rim(drawing, shape.points[-1])) if stops(shape) else NO_RIMS


def settle(drawing: "Drawing", touched: np.ndarray, stopping: dict[int, tuple[int, int]]) -> None:
    """A line follows a circle even when only its radius changed, or it went."""
    for key in drawing.tree.table.present(touched).tolist() if drawing.has_rim_stops else ():
        if (shape := drawing.shapes.get(key)) and stops(shape):
            stopping[key] = shape.points[0], shape.points[-1]
    if stopping:
        changed = (drawing.shapes[key] for key in drawing.reached(touched).tolist())
        centers = {shape.points[0] for shape in changed if shape.closed} | set(touched.tolist())
        for key in stopping.keys() & drawing.users(centers):
            drawing.clock.touch(key)


def followers(drawing: "Drawing", points: np.ndarray) -> set[int]:
    """The rim points of the nodes centred on these, which keep their size as they move."""
    if not (stopping := drawing.relations.stopping):
        return set()
    moved = set(points.tolist())
    edges = [shape for key in stopping.keys() & drawing.users(points) if stops(shape := drawing.shapes[key])]
    centers = moved & {edge.points[end] for edge in edges for end in (0, -1)}
    on_rims = {point for center in centers for _, node in _nodes(drawing, center) for point in node.points[1:]}
    return {point for point in on_rims - moved if len(drawing.users([point])) == 1}


def _rim(drawing: "Drawing", point: int) -> float:
    return max((radius + node.style.width / 2 for radius, node in _nodes(drawing, point)), default=0.0)


def _nodes(drawing: "Drawing", center: int) -> list[tuple[float, Shape]]:
    """The circles round a key point, each with its radius."""
    users = (drawing.shapes[key] for key in drawing.users([center]))
    around = (shape for shape in users if shape.closed and shape.points[0] == center)
    return [(radius, shape) for shape in around if (radius := shape.rim_radius(drawing.at(shape)))]
