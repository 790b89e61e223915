"""The crop tool."""

import math
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from paint_gl.canvas import cropping
from paint_gl.editor.desk import Desk
from paint_gl.editor.events import Key, Pointer
from paint_gl.editor.overlay import ACCENT, FAINT, Dots, Overlay, Tint, Wire
from paint_gl.editor.tools.base import Tool
from paint_gl.geometry import affine
from paint_gl.geometry.path import box_corners
from paint_gl.graphics.image import Crop, decoded
from paint_gl.model.shapes import Picture
from paint_gl.support.color import WHITE

_HANDLE = 9  # interface pixels
_GHOST_SIDE, _GHOST_OPACITY = 1024, 0.3
# For each handle, which of the crop's left, top, right and bottom it moves.
_HANDLES = np.array([(x < 0, y < 0, x > 0, y > 0) for x in (-1, 0, 1) for y in (-1, 0, 1) if x or y])


class _Grip(NamedTuple):
    key: int
    pressed: Pointer
    kept: Crop  # when it was pressed
    sides: np.ndarray | None  # that the drag moves; with None it draws a new window


class CropTool(Tool):
    """Works on the selected picture, in the picture's own pixels, so that it may be turned or flipped."""

    name, label, shortcut = "crop", "Crop a picture", "Shift+X"
    place, family = 411, "Cutting"
    uses_selection = True

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._grip: _Grip | None = None

    @property
    def busy(self) -> bool:
        return self._grip is not None

    def hint(self) -> str:
        if self._selected() is None:
            return "Drag a window on a picture to crop it, or click one."
        return "Drag the squares, or a new window. The rest of the picture is kept, and can come back."

    def press(self, pointer: Pointer) -> None:
        desk, key, sides = self.desk, self._selected(), None
        if key is not None:
            distances = np.hypot(*(self._handles(key) - pointer[:2]).T) * desk.view.zoom
            sides = _HANDLES[distances.argmin()] if distances.min() <= _HANDLE + 3 else None
        if sides is None and (under := desk.shape_at(pointer)) in desk.drawing.of_kind[Picture]:
            key = under
        if key is not None:
            desk.select(picked=[key])
            self._grip = _Grip(key, pointer, cropping.picture_of(desk.drawing, key).kept, sides)

    def move(self, pointer: Pointer) -> None:
        grip = self._grip
        if not grip or not (self.desk.drawing.is_changed or self.has_dragged(grip.pressed, pointer)):
            return
        with self.desk.engine.attempt() as drawing:
            picture = cropping.picture_of(drawing, grip.key)
            ends = np.array((grip.pressed[:2], pointer[:2]))
            start, now = affine.apply(np.linalg.pinv(cropping.to_page(drawing, picture)), ends)
            if grip.sides is None:  # it takes in the pixels under both ends of the drag
                box = np.append(np.floor(np.minimum(start, now).round(6)), np.ceil(np.maximum(start, now).round(6)))
            else:
                box = grip.kept + grip.sides * np.tile(now - start, 2)
            low, high = np.sort(np.rint(box).reshape(2, 2).clip(0, picture.whole[2:]), axis=0).astype(int)
            if (low < high).all():
                cropping.crop(drawing, grip.key, (*low.tolist(), *high.tolist()))

    def release(self, pointer: Pointer) -> None:
        self.move(pointer)
        self.finish()

    def key(self, key: Key) -> bool:
        if key != Key("enter"):
            return False
        self.finish()
        self.desk.select()
        return True

    def overlay(self) -> Iterable[Overlay]:
        if (key := self._selected()) is None:
            return
        picture = cropping.picture_of(self.desk.drawing, key)
        matrix = cropping.to_page(self.desk.drawing, picture)
        (across, slant, left), (tilt, down, top) = matrix[:2].tolist()
        if picture.crop and not (slant or tilt) and across == down > 0:
            pixels, step = _ghost(picture.data)
            yield Tint(pixels, left + 0.5, top + 0.5, across * step)
        yield Wire(affine.apply(matrix, box_corners(*picture.whole)), FAINT, closed=True)
        yield Wire(affine.apply(matrix, box_corners(*picture.kept)), ACCENT, closed=True, thickness=1.5)
        yield Dots(self._handles(key), WHITE, _HANDLE, True, ACCENT)

    def finish(self) -> None:
        self.desk.engine.commit()
        self._grip = None

    def cancel(self) -> None:
        super().cancel()
        self._grip = None

    def _selected(self) -> int | None:
        return max(self.desk.drawing.of_kind[Picture].intersection(self.desk.selection.chosen), default=None)

    def _handles(self, key: int) -> np.ndarray:
        picture = cropping.picture_of(self.desk.drawing, key)
        low, high = np.reshape(picture.kept, (2, 2))
        places = np.where(_HANDLES[:, :2], low, np.where(_HANDLES[:, 2:], high, (low + high) / 2))
        return affine.apply(cropping.to_page(self.desk.drawing, picture), places)


@lru_cache(maxsize=1)
def _ghost(file: bytes) -> tuple[np.ndarray, int]:
    """A faint copy of the whole picture, and how many of its pixels go to one of the copy's side."""
    pixels = decoded(file)
    step = math.ceil(max(pixels.shape) / _GHOST_SIDE)
    ghost = pixels[step // 2 :: step, step // 2 :: step].copy()
    ghost[..., 3] = ghost[..., 3] * _GHOST_OPACITY
    return ghost, step
