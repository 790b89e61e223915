"""What the end of a connector would take hold of."""

from collections.abc import Iterator
from typing import NamedTuple

from paint_gl.canvas import picking
from paint_gl.editor.desk import Desk
from paint_gl.editor.diagrams.outlines import lines_near, shape_round, shapes_round, wires
from paint_gl.editor.events import Pointer
from paint_gl.editor.overlay import ACCENT, SELECTED, Dots, Overlay
from paint_gl.editor.snapping import Snap, key_points, on_grid
from paint_gl.geometry.tracks import as_points
from paint_gl.model.drawing import Drawing
from paint_gl.model.relations.bindings import Placed
from paint_gl.model.relations.hosts import host_of
from paint_gl.model.shapes import Text
from paint_gl.model.shapes.attached import PORTS, Port
from paint_gl.support.color import WHITE


class Target(NamedTuple):
    """A shape or a group, perhaps at a port, or else a place."""

    place: Snap
    host: int | None = None
    port: Port | None = None

    def key_in(self, drawing: Drawing) -> int:
        """A bare place gets a key point."""
        if self.host is not None:
            return self.host
        return key_points(drawing, [self.place])[0]


def target_at(desk: Desk, pointer: Pointer) -> Target:
    """Ctrl leaves the end free, and Alt puts a port wherever the pointer is."""
    drawing, z = desk.drawing, complex(*pointer[:2])
    place = desk.snap(pointer)
    if place.point is not None and isinstance(drawing.bindings.get(place.point), Placed):
        place = Snap(*on_grid(desk.settings, *pointer[:2]))  # the end of a connector, perhaps of this very one
    shape = None if pointer.ctrl else _shape_at(desk, pointer, place)
    if shape is None or not (host := host_of(drawing, key := picking.unit_of(drawing, shape))):
        return Target(place)
    if pointer.alt or not host.track.closed:
        return Target(place, key, host.port_at(host.track.at(host.track.nearest(z))))
    port = min(PORTS.values(), key=lambda port: abs(host.at_port(port) - z))
    return Target(place, key, port if abs(host.at_port(port) - z) <= desk.point_reach else None)


def overlay(desk: Desk, target: Target | None) -> Iterator[Overlay]:
    """A shape lights up and shows its ports."""
    if target and target.host is not None and (host := host_of(desk.drawing, target.host)):
        size = desk.settings.point_size
        yield from wires(desk.drawing, target.host, (*ACCENT[:3], 130), 5)
        if host.track.closed:
            yield Dots(as_points([host.at_port(port) for port in PORTS.values()]), WHITE, size + 1, border=ACCENT)
        if target.port:
            yield Dots(as_points([host.at_port(target.port)]), SELECTED, size + 5)


def _shape_at(desk: Desk, pointer: Pointer, place: Snap) -> int | None:
    """A closed shape comes before a key point, and that before a line."""
    drawing, lines = desk.drawing, lines_near(desk, pointer, 2 * desk.reach)
    closed = next((line.key for line in lines if line.track.closed), None)
    if closed is None:
        closed = shape_round(desk, pointer, shapes_round(desk, pointer, 0))
    if closed is None and (top := desk.shape_at(pointer)) is not None and type(drawing.shapes[top]) is Text:
        return top
    return closed if closed is not None or place.point is not None or not lines else lines[0].key
