"""The outlines near the pointer, and wires that show them."""

from collections.abc import Iterator
from typing import NamedTuple

from paint_gl.canvas import picking
from paint_gl.editor.desk import Desk
from paint_gl.editor.events import Pointer
from paint_gl.editor.overlay import Wire
from paint_gl.geometry.path import contours, winding
from paint_gl.geometry.tracks import Track, as_points
from paint_gl.model.drawing import Drawing
from paint_gl.model.relations.hosts import track_of
from paint_gl.model.shapes import Brush, Fill, Shape
from paint_gl.model.shapes.attached import Connector
from paint_gl.model.shapes.measures import Measure
from paint_gl.support.color import Color
from paint_gl.support.rect import Rect

_MOST_LOOKED_AT = 40  # shapes, from the top down


class Near(NamedTuple):
    """The place on a shape's track that is nearest to the pointer."""

    key: int
    track: Track
    place: float
    distance: float


def shapes_round(desk: Desk, pointer: Pointer, reach: float) -> list[int]:
    """From the top down, those that may be within reach. Fills, locked shapes and a gesture's own are left out."""
    drawing = desk.drawing
    near = desk.engine.renderer.near(Rect.around(*pointer[:2], *pointer[:2]).grown(int(reach) + 1))
    keys = [key for key in near if not (drawing.is_new(key) or isinstance(drawing.shapes[key], Fill))]
    return [key for key in drawing.stack(keys)[: -_MOST_LOOKED_AT - 1 : -1] if not drawing.is_locked(key)]


def lines_near(desk: Desk, pointer: Pointer, reach: float) -> list[Near]:
    """The outlines within reach that a point can be put on, nearest first."""
    z, found = complex(*pointer[:2]), []
    for key in shapes_round(desk, pointer, reach):
        if _takes_points(desk.drawing.shapes[key]) and (track := track_of(desk.drawing, key)):
            place = track.nearest(z)
            found.append(Near(key, track, place, abs(track.at(place) - z)))
    return sorted((one for one in found if one.distance <= reach), key=lambda one: one.distance)


def shape_round(desk: Desk, pointer: Pointer, keys: list[int]) -> int | None:
    """The smallest of the closed shapes that the pointer is inside, however they are painted, unless one hides it."""
    drawing, sizes = desk.drawing, {}
    for key in keys:
        shape = drawing.shapes[key]
        track = track_of(drawing, key) if shape.is_wall else None
        if track and track.closed and winding(drawing.outline(key).flattened(close=True), *pointer[:2]):
            left, top, right, bottom = track.box
            sizes[key] = (right - left) * (bottom - top)
            if shape.solid:
                break
    return min(sizes, key=sizes.__getitem__, default=None)


def is_open(drawing: Drawing, key: int) -> bool:
    """Whether a click selects this very shape, and not a group round it."""
    return picking.unit_of(drawing, key) == key


def wires(drawing: Drawing, key: int, color: Color, thickness: float = 3) -> Iterator[Wire]:
    """Along a shape, or round a group."""
    if key in drawing.shapes:
        yield from (Wire(points, color, thickness=thickness) for points in contours(drawing.outline(key).flattened()))
    elif track := track_of(drawing, key):
        yield Wire(as_points([piece[0] for piece in track.pieces]), color, True, thickness)


def _takes_points(shape: Shape) -> bool:
    return shape.outlined and not isinstance(shape, Connector | Measure | Brush)
