"""A shape or a group as it is seen by whatever hangs on it."""

from typing import TYPE_CHECKING, NamedTuple

from paint_gl.geometry.tracks import Oval, Track, as_complex, cross
from paint_gl.model.shapes import Ellipse, Fill, Line, Rectangle, Shape
from paint_gl.model.shapes.attached import Connector, Label, Port
from paint_gl.model.shapes.flowchart import upright_axes
from paint_gl.model.shapes.rectangle import Boxed
from paint_gl.support.errors import PaintError

if TYPE_CHECKING:
    from paint_gl.model.drawing import Drawing


class Host(NamedTuple):
    """Its outline, its centre, and the middle of its box with the half-axes to the right and down."""

    track: Track
    center: complex
    middle: complex
    right: complex
    down: complex

    def at_port(self, port: Port) -> complex:
        return self.track.at(self.track.nearest(self.middle + port[0] * self.right + port[1] * self.down))

    def port_at(self, z: complex) -> Port:
        x, y = (((z - self.middle) / axis).real if axis else 0.0 for axis in (self.right, self.down))
        return round(min(max(x, -1.0), 1.0), 9) + 0.0, round(min(max(y, -1.0), 1.0), 9) + 0.0


def host_of(drawing: "Drawing", key: int) -> Host | None:
    if not (track := track_of(drawing, key)):
        return None
    if isinstance(shape := drawing.shapes.get(key), Boxed):
        middle, right, down = as_complex(upright_axes(shape, drawing.positions(shape.points)))
        return Host(track, middle, middle, right, down)
    left, top, right_side, bottom = track.box
    middle = complex(left + right_side, top + bottom) / 2
    return Host(track, track.center, middle, complex(right_side - left) / 2, (bottom - top) / 2 * 1j)


def track_of(drawing: "Drawing", key: int, endless: bool = False) -> Track | None:
    """From the key points as they are, without the rounding that pixels need. That of a group is the box round it."""
    if key in drawing.groups:
        return _round_group(drawing, key)
    if not (shape := drawing.shapes.get(key)):
        return None
    if isinstance(shape, Fill):
        raise PaintError("nothing can hang on a fill; use one of the shapes round it")
    if isinstance(shape, Connector):
        return course.track if (course := drawing.relations.course(key)) else None
    if type(shape).outline_in is not Shape.outline_in:
        return Track.of(drawing.outline(key))
    at = drawing.positions(shape.points).clip(-1e12, 1e12)
    if isinstance(shape, Line):
        return Track([tuple(as_complex(at))], endless=endless)
    if isinstance(shape, Rectangle) and not shape.radius:
        return Track.through(as_complex(shape.corners(at)), closed=True)
    if isinstance(shape, Ellipse):
        first, second, third, _ = as_complex(shape.corners(at))
        return Oval((first + third) / 2, (second - first) / 2, (third - second) / 2)
    return Track.of(shape.outline(at))


def oval_of(drawing: "Drawing", key: int) -> Oval | None:
    track = track_of(drawing, key)
    return track if isinstance(track, Oval) and abs(cross(track.u, track.v)) > 1e-12 else None


def shapes_a_group(shape: Shape) -> bool:
    """Whether it counts towards the box round its group."""
    return not isinstance(shape, Connector | Label | Fill)


def _round_group(drawing: "Drawing", key: int) -> Track | None:
    members = (one for one in drawing.shapes_in([key]) if shapes_a_group(drawing.shapes[one]))
    if not (boxes := [track.box for one in members if (track := track_of(drawing, one))]):
        return None
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    left, top, right, bottom = min(lefts), min(tops), max(rights), max(bottoms)
    corners = ((left, top), (right, top), (right, bottom), (left, bottom))
    return Track.through([complex(*corner) for corner in corners], closed=True)
