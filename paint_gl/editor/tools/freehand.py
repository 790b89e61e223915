"""The pencil and the brush."""

from collections.abc import Iterable
from typing import ClassVar

import numpy as np

from paint_gl.editor.desk import Desk
from paint_gl.editor.events import Pointer
from paint_gl.editor.overlay import FAINT, Overlay, Wire
from paint_gl.editor.path_editing import fitting_tolerance
from paint_gl.editor.path_options import PathOptions
from paint_gl.editor.snapping import Snap
from paint_gl.editor.tools.base import Tool
from paint_gl.model.shapes import Brush, Pencil
from paint_gl.model.style import Style

_RING = np.column_stack([wave(np.linspace(0, 2 * np.pi, 48, endpoint=False)) for wave in (np.cos, np.sin)])


def ring(pointer: Pointer, diameter: float) -> Wire:
    """Shows how wide a tool is."""
    return Wire(_RING * diameter / 2 + pointer[:2], FAINT, closed=True)


class PencilTool(Tool):
    """Every move is kept, and the stroke is rebuilt once a frame."""

    kind: ClassVar[type[Pencil]] = Pencil
    name, label, shortcut = "pencil", "Pencil", "N"
    place, family = 200, "Freehand"
    needs_every_move = True

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._hover: Pointer | None = None
        self._start: Snap | None = None
        self._samples: list[tuple[float, float]] = []

    @property
    def busy(self) -> bool:
        return self._start is not None

    @property
    def width(self) -> float:
        return self.desk.settings.style.width or 1.0

    def hint(self) -> str:
        return "Drag to draw. A stroke can be moved afterwards, and fills stop at it."

    def press(self, pointer: Pointer) -> None:
        self._start, self._samples = Snap(round(pointer.x, 2), round(pointer.y, 2)), [(0.0, 0.0)]

    def move(self, pointer: Pointer) -> None:
        self._hover = pointer
        if self._start:
            sample = (round(pointer.x - self._start.x, 2), round(pointer.y - self._start.y, 2))
            if sample != self._samples[-1]:
                self._samples.append(sample)

    def release(self, pointer: Pointer) -> None:
        self.move(pointer)
        self.finish()

    def leave(self) -> None:
        self._hover = None

    def prepare(self) -> None:
        if self._start:
            self._draw(self._start)

    def overlay(self) -> Iterable[Overlay]:
        if self._hover and self.width * self.desk.view.zoom > 6:
            yield ring(self._hover, self.width)

    def finish(self) -> None:
        start, self._start, desk = self._start, None, self.desk
        if start:
            key = self._draw(start)
            if self.kind is Pencil and desk.settings.part(PathOptions).fits_pencil:
                with desk.engine.going_on():
                    desk.canvas.simplify(key, fitting_tolerance(desk))
        desk.engine.commit()

    def cancel(self) -> None:
        super().cancel()
        self._start = None

    def _draw(self, start: Snap) -> int:
        desk, current = self.desk, self.desk.settings.style
        style = Style(color=current.color, width=self.width, algorithm=self.kind.algorithms.own(current.algorithm))
        with desk.engine.attempt():
            return desk.engine.add(desk.new_shape(self.kind, [start], style=style, samples=tuple(self._samples)))


class BrushTool(PencilTool):
    name, label, shortcut, kind = "brush", "Brush", "Shift+N", Brush
    place, family = 201, "Freehand"

    @property
    def width(self) -> float:
        return self.desk.settings.brush_width
