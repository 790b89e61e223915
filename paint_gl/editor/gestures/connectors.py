"""Moving a connector's ends, and bending it."""

from collections.abc import Iterable, Iterator
from functools import partial

from msgspec.structs import replace

from paint_gl.canvas import attaching
from paint_gl.editor import snapping
from paint_gl.editor.desk import Desk
from paint_gl.editor.diagrams import targets
from paint_gl.editor.events import Pointer
from paint_gl.editor.overlay import ACCENT, Dots, Overlay
from paint_gl.editor.tools.drags import Drag
from paint_gl.editor.tools.gesture import Gesture, Response, Under
from paint_gl.geometry.tracks import as_points
from paint_gl.model.relations.bindings import Placed
from paint_gl.model.relations.courses import LOOP_UNIT
from paint_gl.model.relations.hosts import track_of
from paint_gl.model.shapes.attached import Connector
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
        if not (course := drawing.relations.course(key)):
            return None
        is_covered = not shape.is_loop and attaching.label_of(drawing, key) is not None
        return course.track.at(course.track.share_along(0.2)) if is_covered else course.handle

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
            if connector.start is not None and connector.is_loop:
                track = track_of(drawing, connector.start)
                bend = (z - (track.center if track else first)) / LOOP_UNIT
            else:
                bend = (z - (first + last) / 2) / (last - first) if last != first else 0j
                if abs(bend.imag * (last - first)) <= self.desk.reach:
                    bend = 0j
            chosen = (round(bend.real, 4), round(bend.imag, 4)) if bend else None
            drawing.set_shape(self._connector, replace(connector, route="curved" if bend else "straight", bend=chosen))


GESTURES = [Connectors]
