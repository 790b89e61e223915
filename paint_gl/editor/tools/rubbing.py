"""The partial eraser and the trim tool, which both leave the rest of an outline."""

from collections.abc import Iterable

import numpy as np

from paint_gl.canvas import picking
from paint_gl.editor.desk import Desk
from paint_gl.editor.events import Key, Pointer
from paint_gl.editor.overlay import BOX, Overlay, Wire
from paint_gl.editor.path_editing import some_shapes
from paint_gl.editor.path_options import PathOptions
from paint_gl.editor.tools.base import Tool
from paint_gl.editor.tools.freehand import ring
from paint_gl.geometry.affine import Position
from paint_gl.geometry.segments import traced

_RESIZE = {"[": 0.8, "]": 1.25}


class PartialEraserTool(Tool):
    """Each frame rubs out the newest part of the stroke. At its end all is done again in one go, with fewer cuts."""

    name, label, shortcut = "rubber", "Partial eraser", "Z"
    place, family = 401, "Erasers"
    uses_selection = needs_every_move = True

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.options = desk.settings.part(PathOptions)
        if not any(shape.outlined for shape in some_shapes(desk)):
            desk.select()  # or it could rub nothing out
        self._hover: Pointer | None = None
        self._stroke: list[Position] = []
        self._done = 0  # how much of the stroke shows
        self._chosen: list[int] = []
        self._pieces: list[int] = []  # that the chosen shapes have become

    @property
    def busy(self) -> bool:
        return bool(self._stroke)

    def hint(self) -> str:
        what = "the selected shapes. Esc frees it for all" if self.desk.selection.chosen else "outlines"
        return f"Drag to rub out parts of {what}. [ and ] change the size."

    def press(self, pointer: Pointer) -> None:
        self._stroke, self._done = [pointer[:2]], 0
        self._chosen = self._pieces = self.desk.selection.chosen

    def move(self, pointer: Pointer) -> None:
        self._hover = pointer
        if self._stroke and pointer[:2] != self._stroke[-1]:
            self._stroke.append(pointer[:2])

    def release(self, pointer: Pointer) -> None:
        self.move(pointer)
        self.finish()

    def leave(self) -> None:
        self._hover = None

    def key(self, key: Key) -> bool:
        if key.name not in _RESIZE or key.ctrl or self.busy:
            return False
        self.options.eraser_size = min(max(self.options.eraser_size * _RESIZE[key.name], 1), 1000)
        return True

    def prepare(self) -> None:
        if self._done < len(self._stroke):
            newest, self._done = self._stroke[max(self._done - 1, 0) :], len(self._stroke)
            with self.desk.engine.going_on():
                self._rub(newest)

    def overlay(self) -> Iterable[Overlay]:
        if self._hover:
            yield ring(self._hover, self.options.eraser_size)

    def finish(self) -> None:
        stroke = self._stroke
        self.cancel()
        if stroke:
            self._pieces = self._chosen
            self._rub(stroke)

    def cancel(self) -> None:
        super().cancel()
        if self._stroke:
            self.desk.select(picked=self._chosen)
        self._stroke, self._done = [], 0

    def _rub(self, stroke: list[Position]) -> None:
        desk, options = self.desk, self.options
        among = self._pieces if self._chosen else None
        pieces = desk.canvas.erase(stroke, options.eraser_size / 2, among, options.erases_interiors)
        if self._chosen:
            self._pieces = list(desk.drawing.shapes.keys() & {*self._pieces, *pieces})
            desk.select(picked=self._pieces)


class TrimTool(Tool):
    name, label, shortcut = "trim", "Trim", "Shift+Z"
    place, family = 402, "Erasers"

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._hover: Pointer | None = None
        self._shown: tuple[object, np.ndarray | None] = (None, None)  # the stretch, with all that it depends on

    def hint(self) -> str:
        return "Click an outline to remove the stretch between its two nearest crossings."

    def press(self, pointer: Pointer) -> None:
        if (shape := self._shape_at(pointer)) is not None:
            self.desk.canvas.trim(shape, pointer.x, pointer.y)

    def move(self, pointer: Pointer) -> None:
        self._hover = pointer

    def leave(self) -> None:
        self._hover = None

    def overlay(self) -> Iterable[Overlay]:
        from paint_gl.canvas import erasing

        hover, state = self._hover, (self._hover, self.desk.drawing.clock.now)
        if self._shown[0] != state:
            self._shown = state, None
            if hover and (shape := self._shape_at(hover)) is not None:
                stretch, _ = erasing.stretch_at(self.desk.engine, shape, hover.x, hover.y)
                self._shown = state, traced(stretch).points if stretch.segments else None
        if self._shown[1] is not None:
            yield Wire(self._shown[1], BOX, thickness=3.5)

    def _shape_at(self, pointer: Pointer) -> int | None:
        desk = self.desk
        key = picking.shape_at(desk.engine, pointer.x, pointer.y, desk.reach, insides=False)
        shape = None if key is None else desk.drawing.shapes[key]
        return key if shape and shape.outlined and shape.style.width else None
