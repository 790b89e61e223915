"""Sliding derived points, and showing what they hang on."""

from collections.abc import Iterable, Iterator
from functools import partial

from paint_gl.editor.desk import Desk
from paint_gl.editor.diagrams.outlines import wires
from paint_gl.editor.events import Pointer
from paint_gl.editor.handles import DERIVED
from paint_gl.editor.overlay import Dots, Overlay, Wire
from paint_gl.editor.tools.drags import Drag
from paint_gl.editor.tools.gesture import Gesture, Response, Under
from paint_gl.model.relations.bindings import Placed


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


GESTURES = [DerivedPoints]
