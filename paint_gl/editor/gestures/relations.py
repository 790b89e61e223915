"""Dragging connectors, labels and derived points, and showing what a derived point hangs on."""

import cmath
import math
from collections.abc import Iterable, Iterator
from functools import partial

from msgspec.structs import replace

from paint_gl.canvas import attaching
from paint_gl.editor import snapping
from paint_gl.editor.desk import Desk
from paint_gl.editor.diagrams import nodes, targets
from paint_gl.editor.diagrams.outlines import wires
from paint_gl.editor.events import Pointer
from paint_gl.editor.handles import DERIVED
from paint_gl.editor.overlay import ACCENT, Dots, Overlay, Wire
from paint_gl.editor.tools.drags import Drag, Moving
from paint_gl.editor.tools.gesture import Gesture, Response, Under
from paint_gl.geometry.tracks import as_points
from paint_gl.model.relations.bindings import Placed
from paint_gl.model.relations.courses import LOOP_UNIT
from paint_gl.model.relations.hosts import track_of
from paint_gl.model.shapes.attached import Connector, Label
from paint_gl.support.color import WHITE


class Connectors(Gesture):
    place = 20

    def press(self, under: Under) -> Response | None:
        desk, pointer = self.desk, under.pointer
        if pointer.shift or desk.settings.multiple:
            return None
        if end := self._end_at(under):
            return Response(partial(_MovingEnd, desk, pointer, *end), partial(desk.select, picked=[end[0]]))
        key = self._selected() if self._is_on_handle(pointer) else under.shape if under.point is None else None
        connector = None if key is None else desk.drawing.shapes[key]
        if key is None or not isinstance(connector, Connector) or len(desk.selection.units) > 1:
            return None
        if self._is_on_handle(pointer) or (len(connector.links) == 2 and connector.route != "elbow"):
            desk.select(picked=[key])
            return Response(partial(_Bending, desk, pointer, key))
        return None

    def hint(self, under: Under | None) -> str | None:
        if self._selected() is None:
            return None
        return "Drag an end to another shape or port, or the middle to bend it. Enter writes its label."

    def overlay(self, under: Under | None) -> Iterator[Overlay]:
        if (handle := self._handle()) is not None:
            yield Dots(as_points([handle]), WHITE, self.desk.settings.point_size + 3, border=ACCENT)

    def _selected(self) -> int | None:
        units = self.desk.selection.units
        return units[0] if len(units) == 1 and isinstance(self.desk.drawing.shapes.get(units[0]), Connector) else None

    def _handle(self) -> complex | None:
        drawing, key = self.desk.drawing, self._selected()
        if key is None or not isinstance(shape := drawing.shapes[key], Connector) or shape.route == "elbow":
            return None
        return course.handle if (course := drawing.relations.course(key)) else None

    def _is_on_handle(self, pointer: Pointer) -> bool:
        return (handle := self._handle()) is not None and abs(handle - complex(*pointer[:2])) <= self.desk.point_reach

    def _end_at(self, under: Under) -> tuple[int, int] | None:
        """The connector that ends at the key point, and which end that is. The selected one comes first."""
        drawing, z = self.desk.drawing, complex(*under.pointer[:2])
        if (key := self._selected()) is not None:
            for end, point in enumerate(drawing.shapes[key].points):
                if abs(complex(*drawing.points[point][:2]) - z) <= self.desk.point_reach:
                    return key, end
        if under.point is None:
            return None
        users, binding = drawing.users([under.point]), drawing.bindings.get(under.point)
        key = (
            binding.shapes[0]
            if isinstance(binding, Placed)
            else min(users)
            if len(users) == 1 and not binding
            else None
        )
        if (
            key is None
            or not isinstance(shape := drawing.shapes.get(key), Connector)
            or under.point not in shape.points
        ):
            return None
        is_boxed = under.point in self.desk.selection.loose and len(self.desk.selection.points) > 1
        return None if is_boxed else (key, shape.points.index(under.point))


class _MovingEnd(Drag):
    hint = "Drop it on a shape or on a port. Ctrl leaves it free."

    def __init__(self, desk: Desk, start: Pointer, connector: int, end: int) -> None:
        desk.select(picked=[connector])
        super().__init__(desk, start)
        self._connector, self._end = connector, end
        self._target: targets.Target | None = None

    def move(self, pointer: Pointer) -> None:
        with self.desk.engine.attempt() as drawing:
            target = targets.target_at(self.desk, pointer)
            if target.host is None and target.place.point in drawing.shapes[self._connector].points:
                target = targets.Target(snapping.Snap(*snapping.on_grid(self.desk.settings, *pointer[:2])))
            self._target, self.target = target, target.place if target.host is None else None
            attaching.attach(drawing, self._connector, self._end, target.key_in(drawing), target.port)

    def overlay(self) -> Iterable[Overlay]:
        return targets.overlay(self.desk, self._target)


class _Bending(Drag):
    hint = "Release to keep the bend. Back in the middle, the connector is straight."

    def __init__(self, desk: Desk, start: Pointer, connector: int) -> None:
        super().__init__(desk, start)
        self._connector, self._course = connector, desk.drawing.relations.course(connector)

    def move(self, pointer: Pointer) -> None:
        if not self._course:
            return
        (first, last), z = self._course.aims, self._course.handle + complex(*pointer[:2]) - complex(*self.start[:2])
        with self.desk.engine.attempt() as drawing:
            connector = drawing.shapes[self._connector]
            assert isinstance(connector, Connector)
            if connector.start is not None and connector.start == connector.end:
                track = track_of(drawing, connector.start)
                bend = (z - (track.center if track else first)) / LOOP_UNIT
            else:
                bend = (z - (first + last) / 2) / (last - first) if last != first else 0j
                if abs(bend.imag * (last - first)) <= self.desk.reach:
                    bend = 0j
            chosen = (round(bend.real, 4), round(bend.imag, 4)) if bend else None
            drawing.set_shape(self._connector, replace(connector, route="curved" if bend else "straight", bend=chosen))


class Labels(Gesture):
    """A label in a shape stands for that shape. One on a line slides along it, and one on a point swings round it."""

    place = 21

    def press(self, under: Under) -> Response | None:
        desk, pointer = self.desk, under.pointer
        if under.shape is None or not isinstance(label := desk.drawing.shapes[under.shape], Label):
            return None
        if under.point is not None and (label.host is None or under.point != label.points[0]):
            return None
        track = None if label.host is None else track_of(desk.drawing, label.host)
        is_adding = pointer.shift or desk.settings.multiple
        if label.host is None or not (track and track.closed):
            sliding = partial(_MovingLabel, desk, pointer, under.shape)
            return None if is_adding else Response(sliding, partial(desk.select, picked=[under.shape]))
        host = label.host
        was_selected = host in desk.selection.chosen or host in desk.selection.groups
        if is_adding:
            desk.selection = desk.selection.without_shape(host) if was_selected else desk.selection.plus(picked=[host])
        elif not was_selected:
            desk.select(picked=[host])
        moving = partial(Moving, desk, pointer) if desk.selection else None
        return Response(moving, None if is_adding else partial(desk.select, picked=[host]))

    def hint(self, under: Under | None) -> str | None:
        if (under and under.point is not None) or nodes.selected_node(self.desk) is None:
            return None
        return "Drag to move; squares scale. Enter writes its label, and Ctrl+arrow adds the next node."


class _MovingLabel(Drag):
    hint = "Release to leave the label there."

    def __init__(self, desk: Desk, start: Pointer, label: int) -> None:
        desk.select(picked=[label])
        super().__init__(desk, start)
        self._label = label

    def move(self, pointer: Pointer) -> None:
        with self.desk.engine.attempt() as drawing:
            label, z = drawing.shapes[self._label], complex(*pointer[:2])
            assert isinstance(label, Label)
            drawing.relations.settle()
            if label.host is None:
                side = round(math.degrees(cmath.phase(z - complex(*drawing.points[label.points[0]][:2]))))
                drawing.set_shape(self._label, replace(label, side=float(side)))
            elif track := track_of(drawing, label.host):
                drawing.set_shape(self._label, replace(label, along=round(track.share_at(track.nearest(z)), 3)))


class DerivedPoints(Gesture):
    place = 22

    def press(self, under: Under) -> Response | None:
        desk, point = self.desk, under.point
        if point is None or point not in desk.drawing.bindings or under.pointer.shift or desk.settings.multiple:
            return None
        if point in desk.selection.loose and len(desk.selection.points) > 1:
            return None
        desk.select([point])
        return Response(partial(_Sliding, desk, under.pointer, point) if desk.drawing.bindings[point].slides else None)

    def hint(self, under: Under | None) -> str | None:
        point = under.point if under and under.point is not None else self._selected()
        if point is None or not (binding := self.desk.drawing.bindings.get(point)):
            return None
        action = "Drag to slide it" if binding.slides else "It follows what it is built on"
        return f"This point is {binding.meaning}. {action}; Diagram > Set free lets it go."

    def overlay(self, under: Under | None) -> Iterable[Overlay]:
        return () if (point := self._selected()) is None else _parents(self.desk, point)

    def _selected(self) -> int | None:
        points = self.desk.selection.points
        return min(points) if len(points) == 1 and min(points) in self.desk.drawing.bindings else None


class _Sliding(Drag):
    hint = "The point keeps to its line. Esc puts it back."

    def __init__(self, desk: Desk, start: Pointer, point: int) -> None:
        super().__init__(desk, start)
        self._point, self._home = point, desk.drawing.points[point]

    def move(self, pointer: Pointer) -> None:
        with self.desk.engine.attempt():
            x, y = pointer.x + self._home.x - self.start.x, pointer.y + self._home.y - self.start.y
            self.desk.engine.move_point(self._point, x, y)

    def overlay(self) -> Iterable[Overlay]:
        return _parents(self.desk, self._point)


def _parents(desk: Desk, point: int) -> Iterator[Overlay]:
    drawing, binding, color = desk.drawing, desk.drawing.bindings[point], (*DERIVED[:3], 120)
    for key in drawing.shapes[binding.shapes[0]].links if isinstance(binding, Placed) else binding.shapes:
        yield from wires(drawing, key, color, 5)
    for parent in binding.points:
        yield Wire(drawing.positions([point, parent]), color)
    yield Dots(drawing.positions(binding.points), color, desk.settings.point_size + 12, border=DERIVED)


GESTURES = [Connectors, Labels, DerivedPoints]
