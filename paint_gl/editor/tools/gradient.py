"""The gradient tool."""

from collections.abc import Iterable

from paint_gl.canvas import gradients, picking
from paint_gl.editor import snapping, stops
from paint_gl.editor.desk import Desk
from paint_gl.editor.diagrams.outlines import shape_round, shapes_round
from paint_gl.editor.events import Pointer
from paint_gl.editor.gestures.gradients import GradientHandles
from paint_gl.editor.overlay import Overlay
from paint_gl.editor.tools.base import Tool
from paint_gl.editor.tools.drags import Drag
from paint_gl.editor.tools.gesture import Under


class GradientTool(Tool):
    name, label, shortcut = "gradient", "Gradient", "Shift+G"
    place, family = 222, "Colour"
    uses_selection = True

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._handles = GradientHandles(desk)
        self._pressed: Pointer | None = None
        self._drag: Drag | None = None

    @property
    def busy(self) -> bool:
        return self._pressed is not None

    def hint(self) -> str:
        return self._drag.hint if self._drag else "Drag across a shape or a fill. The colours are in the panel."

    def press(self, pointer: Pointer) -> None:
        self._pressed = pointer

    def move(self, pointer: Pointer) -> None:
        if (start := self._pressed) and not self._drag and self.has_dragged(start, pointer):
            response = self._handles.press(Under(start, None, None, None))
            if response and response.drag:
                self._drag = response.drag()
            else:
                hollow = self._pick(start, keep=True)
                self._drag = _Laying(self.desk, start, hollow)
        if self._drag:
            self._drag.move(pointer)

    def release(self, pointer: Pointer) -> None:
        self.move(pointer)
        if self._drag:
            self._drag.drop()
        elif self._pressed:
            self._pick(pointer, keep=False)
        self._pressed = self._drag = None

    def overlay(self) -> Iterable[Overlay]:
        return self._handles.overlay(None)

    def cancel(self) -> None:
        super().cancel()
        self._pressed = self._drag = None

    def _pick(self, pointer: Pointer, keep: bool) -> int | None:
        """With `keep`, a drag can start outside the selection and still be for it.

        Returns the shape if it was picked by its empty inside.
        """
        desk = self.desk
        shape = desk.shape_at(pointer)
        shape = picking.fill_at(desk.engine, pointer.x, pointer.y) if shape is None else shape
        hollow = self._hollow_at(pointer) if shape is None else None
        shape = hollow if shape is None else shape
        if not (keep and (shape is None or shape in desk.selection.picked)):
            desk.select(picked=[] if shape is None else [shape])
        return hollow

    def _hollow_at(self, pointer: Pointer) -> int | None:
        """The closed shape round the pointer, unless it is only a frame round the selection."""
        desk = self.desk
        key = shape_round(desk, pointer, shapes_round(desk, pointer, 0))
        if key is None or not desk.selection or key in desk.selection.picked:
            return key
        return key if shape_round(desk, Pointer(*desk.pivot), [key]) is None else None


class _Laying(Drag):
    hint = "Shift keeps to steps of 15°. Esc puts everything back."

    def __init__(self, desk: Desk, start: Pointer, hollow: int | None) -> None:
        super().__init__(desk, start)
        self._hollow = hollow

    def move(self, pointer: Pointer) -> None:
        desk, start = self.desk, self.start[:2]
        end = snapping.at_round_angle(start, pointer.x, pointer.y) if pointer.shift else pointer
        with desk.engine.attempt() as drawing:
            for key in self.selection.painted:
                style = drawing.shapes[key].style
                interior = style.interior or (desk.settings.style.color if key == self._hollow else None)
                field, paint = ("color", style.color) if interior is None else ("interior", interior)
                desk.engine.restyle([key], {field: gradients.between(stops.as_gradient(paint), start, (end.x, end.y))})
