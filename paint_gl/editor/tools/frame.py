"""The frame round a selection, with its handles for scaling and turning."""

import math
from collections.abc import Iterator

import numpy as np

from paint_gl.editor import snapping
from paint_gl.editor.desk import Desk
from paint_gl.editor.events import Pointer
from paint_gl.editor.overlay import ACCENT, Dots, Overlay, Wire
from paint_gl.geometry import affine
from paint_gl.geometry.affine import Position
from paint_gl.geometry.path import box_corners
from paint_gl.model.shapes.attached import Connector, Label
from paint_gl.support.color import CLEAR, WHITE

Handle = tuple[int, int]  # its side of the frame: −1, 0 or 1, across and down
TURN: Handle = (0, -2)

# In interface pixels. The frame stands off the shapes, so that its handles never cover a key point.
_MARGIN, _STALK, _HANDLE, _ARM = 14, 24, 8, 9
_SMALLEST_FACTOR = 1e-3  # a drag through zero must not flatten shapes for good


class Frame:
    def __init__(self, desk: Desk) -> None:
        box = np.reshape(desk.selection.box(desk.engine), (2, 2))
        self.middle, self.half = box[0] / 2 + box[1] / 2, box[1] / 2 - box[0] / 2
        self.pivot, self._pixel = desk.pivot, 1 / desk.view.zoom
        labels = desk.drawing.of_kind[Label]
        is_labelled = (
            labels and len(picked := desk.selection.picked) == 1 and desk.drawing.dependents(min(picked)) & labels
        )
        self._shows_pivot = not is_labelled or math.dist(self.pivot, self.middle) > 1e-6  # it would lie on the words

    @staticmethod
    def of(desk: Desk) -> "Frame | None":
        """A single point has nothing to turn or scale, and nor has a connector or a label that hangs on shapes."""
        selection = desk.selection
        if len(selection.points) == 1 and selection.shapes <= desk.drawing.of_kind[Label]:
            return None
        if len(picked := selection.picked) == 1 and not selection.loose:
            shape = desk.drawing.shapes[min(picked)]
            if isinstance(shape, Connector) and shape.links:
                return None
        frame = Frame(desk) if desk.selection else None
        return frame if frame and frame.half.any() else None

    def handle_at(self, pointer: Pointer) -> Handle | None:
        reach = _HANDLE * self._pixel
        return next(
            (handle for handle in (TURN, *self._scalers()) if math.dist(self._place(handle), pointer[:2]) <= reach),
            None,
        )

    def is_on_pivot(self, pointer: Pointer) -> bool:
        return math.dist(self.pivot, pointer[:2]) <= _ARM * self._pixel

    def turning(self, start: Pointer, pointer: Pointer) -> float:
        """The angle swept about the pivot; Shift keeps it to steps of 15°."""
        was, now = (math.degrees(math.atan2(p.y - self.pivot[1], p.x - self.pivot[0])) for p in (start, pointer))
        angle = (now - was + 180) % 360 - 180
        return snapping.round_angle(angle) if pointer.shift else angle

    def scaling(self, handle: Handle, start: Pointer, pointer: Pointer) -> np.ndarray:
        """About the opposite side, or with Ctrl the pivot. Corners scale evenly and sides one way."""
        anchor = np.array(self.pivot) if pointer.ctrl else self.middle - self.half * handle
        arm = (self.middle + self.half * handle - anchor) * np.abs(handle)
        pull = np.subtract(pointer[:2], start[:2])
        factor = 1 + float(pull @ arm) / max(float(arm @ arm), 1e-9)
        factor = math.copysign(max(abs(factor), _SMALLEST_FACTOR), factor)
        return affine.scaling(factor if handle[0] else 1, factor if handle[1] else 1, (anchor[0], anchor[1]))

    def overlay(self) -> Iterator[Overlay]:
        yield Wire(box_corners(*self._place((-1, -1)), *self._place((1, 1))), (*ACCENT[:3], 150), closed=True)
        yield Wire(np.array((self._place((0, -1)), self._place(TURN))), (*ACCENT[:3], 150))
        yield Dots(np.array([self._place(handle) for handle in self._scalers()]), WHITE, _HANDLE, True, ACCENT)
        yield Dots(np.array([self._place(TURN)]), WHITE, _HANDLE + 3, border=ACCENT)
        if self._shows_pivot:
            yield from pivot_mark(self.pivot, self._pixel)

    def _scalers(self) -> list[Handle]:
        sides = [(-1, 0, 1) if half else (0,) for half in self.half]
        return [(x, y) for x in sides[0] for y in sides[1] if x or y]

    def _place(self, handle: Handle) -> np.ndarray:
        stalk = (0, -_STALK * self._pixel) if handle == TURN else (0, 0)
        return self.middle + np.sign(handle) * (self.half + _MARGIN * self._pixel) + stalk


def pivot_mark(pivot: Position, pixel: float) -> Iterator[Overlay]:
    for arm in np.identity(2) * _ARM * pixel:
        yield Wire(np.array((pivot - arm, pivot + arm)), ACCENT)
    yield Dots(np.array([pivot]), CLEAR, _ARM + 3, border=ACCENT)
