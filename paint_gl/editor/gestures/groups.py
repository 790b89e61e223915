"""Going into groups and out again."""

from collections.abc import Iterator

from paint_gl.canvas import picking
from paint_gl.editor.events import Key
from paint_gl.editor.overlay import ACCENT, FAINT, Overlay, Wire
from paint_gl.editor.tools.gesture import Gesture, Response, Under
from paint_gl.geometry.path import box_corners
from paint_gl.support.color import Color


class Entering(Gesture):
    place = 10

    def press(self, under: Under) -> Response | None:
        desk, pointer, group = self.desk, under.pointer, under.group
        if not pointer.double or pointer.shift or group is None or under.point is not None:
            return None

        def enter() -> None:
            desk.drawing.current_parent = group
            shape = desk.shape_at(pointer)
            shape = picking.fill_at(desk.engine, pointer.x, pointer.y) if shape is None else shape
            desk.select(picked=[] if shape is None else [picking.unit_of(desk.drawing, shape)])

        return Response(click=enter)

    def key(self, key: Key) -> bool:
        desk = self.desk
        if key == Key("escape") and desk.entered is not None:
            desk.select(picked=[desk.entered])
            return True
        if key == Key("enter") and len(units := desk.selection.units) == 1 and units[0] in desk.drawing.groups:
            desk.select(picked=desk.drawing.tree.members(units[0])[-1:])
            return True
        return False

    def hint(self, under: Under | None) -> str | None:
        if self.desk.selection.groups and len(self.desk.selection.units) == 1:
            return "Drag to move the group. Double-click it to work on its members."
        return None if self.desk.entered is None or self.desk.selection else "You are inside a group. Esc leaves it."

    def overlay(self, under: Under | None) -> Iterator[Overlay]:
        desk = self.desk
        if under and under.point is None and under.group is not None and under.group not in desk.selection.groups:
            yield from self._box_round(under.group, (*ACCENT[:3], 170))
        if desk.entered is not None:
            yield from self._box_round(desk.entered, FAINT)

    def _box_round(self, group: int, color: Color) -> Iterator[Wire]:
        if extent := self.desk.engine.renderer.extent_of(self.desk.drawing.shapes_in([group])):
            yield Wire(box_corners(*extent) - 0.5, color, closed=True)


GESTURES = [Entering]
