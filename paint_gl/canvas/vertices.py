"""Inserting and removing the vertices of polylines, polygons, curves and paths."""

from msgspec.structs import replace

from paint_gl.canvas import nodes
from paint_gl.canvas.edits import reshape
from paint_gl.geometry.path import segment_distance
from paint_gl.model.drawing import Drawing
from paint_gl.model.shapes import Path, Rectangle, Shape
from paint_gl.support.errors import PaintError


def can_lose_vertex(shape: Shape, point: int) -> bool:
    if isinstance(shape, Path):
        return point not in shape.handles and len(set(shape.points) - shape.handles) > 2
    return shape.takes_vertices and len(shape.points) - shape.points.count(point) >= shape.fewest


def insert_vertex(drawing: Drawing, key: int, x: float, y: float) -> int:
    """Add a key point at (x, y), within the nearest edge of the shape or of its control polygon."""
    shape = drawing.shapes[key]
    if not shape.takes_vertices:
        raise PaintError(
            f"a vertex goes into a line, polyline, polygon, rectangle, curve or path, not a {shape.kind()}"
        )
    if isinstance(shape, Path) or (isinstance(shape, Rectangle) and shape.radius):
        return nodes.insert(drawing, key, x, y)
    shape = shape.with_vertices(drawing.positions(shape.points), lambda corner: drawing.add_point(*corner))
    at = drawing.positions(shape.points).tolist()
    edge = min(range(0 if shape.closed else 1, len(at)), key=lambda i: segment_distance(x, y, *at[i - 1], *at[i]))
    point, place = drawing.add_point(x, y), edge or len(at)
    reshape(drawing, key, replace(shape, points=(*shape.points[:place], point, *shape.points[place:])))
    return point


def remove_vertex(drawing: Drawing, point: int) -> None:
    """Take a key point out of every shape that can do without it."""
    able = [key for key in drawing.users([point]) if can_lose_vertex(drawing.shapes[key], point)]
    if not able:
        raise PaintError("no shape on this key point has a vertex to spare")
    for key in able:
        shape = drawing.shapes[key]
        if isinstance(shape, Path):
            nodes.remove(drawing, key, point)
        else:
            reshape(drawing, key, replace(shape, points=tuple(other for other in shape.points if other != point)))
