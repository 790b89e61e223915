"""The clip tool."""

from collections.abc import Iterable

from paint_gl.canvas import clip
from paint_gl.editor import snapping
from paint_gl.editor.desk import Desk
from paint_gl.editor.events import Pointer
from paint_gl.editor.overlay import ACCENT, Overlay, Veil, Wire
from paint_gl.editor.tools.base import Tool
from paint_gl.geometry.path import box_corners
from paint_gl.support.errors import PaintError
from paint_gl.support.rect import Rect

_VEIL = (244, 245, 247, 185)


class ClipTool(Tool):
    """Clips the selected shapes or, with none, those that the window touches. Nothing is cut until release."""

    name, label, shortcut = "clip", "Clip", "X"
    place, family = 410, "Cutting"
    uses_selection = True

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._pressed: Pointer | None = None
        self._window = (0.0, 0.0, 0.0, 0.0)

    @property
    def busy(self) -> bool:
        return self._pressed is not None

    def hint(self) -> str:
        shapes = "the selected shapes" if self.desk.selection.chosen else "the lines and polygons that it touches"
        return f"Drag a window to clip {shapes}. A click selects a shape."

    def press(self, pointer: Pointer) -> None:
        self._pressed = pointer
        self.move(pointer)

    def move(self, pointer: Pointer) -> None:
        if self._pressed:
            (x0, y0), (x1, y1) = (snapping.on_grid(self.desk.settings, p.x, p.y) for p in (self._pressed, pointer))
            self._window = (min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1))

    def release(self, pointer: Pointer) -> None:
        self.move(pointer)
        desk, pressed, self._pressed = self.desk, self._pressed, None
        if pressed and self.has_dragged(pressed, pointer):
            shapes = desk.selection.chosen or self._touched()
            desk.canvas.clip(shapes, *self._window, desk.settings.clipper)
            desk.select()
        elif pressed:
            shape = desk.shape_at(pointer)
            desk.select(picked=[] if shape is None else [shape])

    def overlay(self) -> Iterable[Overlay]:
        if self._pressed:
            x0, y0, x1, y1 = self._window
            left, top, right, bottom = self.desk.view.visible().grown(1) | Rect.around(*self._window)
            for part in ((left, top, right, y0), (left, y1, right, bottom), (left, y0, x0, y1), (x1, y0, right, y1)):
                yield Veil(part, _VEIL)
            yield Wire(box_corners(*self._window), ACCENT, closed=True, thickness=1.5)

    def cancel(self) -> None:
        self._pressed = None

    def _touched(self) -> list[int]:
        drawing = self.desk.drawing
        near = [key for key in self.desk.engine.renderer.near(Rect.around(*self._window)) if not drawing.is_locked(key)]
        touched = [
            key for key in near if clip.can_clip(drawing.shapes[key]) and clip.pieces(drawing, key, self._window)
        ]
        if not touched:
            raise PaintError(
                "the window touches no line, polyline, polygon or rectangle, and only those can be clipped"
            )
        return touched
