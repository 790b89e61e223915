"""The eraser, which removes whole shapes."""

import math

import numpy as np

from paint_gl.canvas import picking
from paint_gl.canvas.filling import delete_with_fills
from paint_gl.editor.desk import Desk
from paint_gl.editor.events import Pointer
from paint_gl.editor.tools.base import Tool

_MOST_STEPS = 2000


class EraserTool(Tool):
    """A drag takes the outlines that it crosses. Only a click takes a fill, an interior or a picture."""

    name, label, shortcut = "eraser", "Eraser", "D"
    place, family = 400, "Erasers"
    needs_every_move = True

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._pressed: Pointer | None = None
        self._last: Pointer | None = None

    @property
    def busy(self) -> bool:
        return self._pressed is not None

    def hint(self) -> str:
        return "Drag across shapes to remove them, or click a fill."

    def press(self, pointer: Pointer) -> None:
        self._pressed = self._last = pointer
        with self.desk.engine.attempt():
            self.move(pointer)

    def move(self, pointer: Pointer) -> None:
        if not self._last:
            return
        desk = self.desk
        steps = min(math.ceil(math.dist(self._last[:2], pointer[:2]) / desk.reach), _MOST_STEPS)
        for x, y in np.linspace(pointer[:2], self._last[:2], steps + 1).tolist():
            while (shape := picking.shape_at(desk.engine, x, y, desk.reach, insides=False)) is not None:
                delete_with_fills(desk.drawing, [shape])
        self._last = pointer

    def release(self, pointer: Pointer) -> None:
        self.move(pointer)
        desk = self.desk
        if self._pressed and not self.has_dragged(self._pressed, pointer) and not desk.drawing.is_changed:
            under = (desk.shape_at(pointer), picking.fill_at(desk.engine, pointer.x, pointer.y))
            delete_with_fills(
                desk.drawing, desk.engine.fills.in_painting_order(key for key in under if key is not None)[-1:]
            )
        self.finish()

    def finish(self) -> None:
        self.desk.engine.commit()
        self._pressed = self._last = None

    def cancel(self) -> None:
        super().cancel()
        self._pressed = self._last = None
