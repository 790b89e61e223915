"""What every tool has. Tools get the pointer in the drawing's coordinates."""

from collections.abc import Iterable
from typing import ClassVar

import numpy as np

from paint_gl.editor.desk import Desk
from paint_gl.editor.events import Key, Pointer
from paint_gl.editor.overlay import SELECTED, Dots, Overlay
from paint_gl.editor.snapping import Snap
from paint_gl.model.shapes import Shape

_DRAG = 4  # interface pixels that turn a click into a drag


class Tool:
    name: ClassVar[str]  # also names its icon
    label: ClassVar[str]
    shortcut: ClassVar[str]
    place: ClassVar[int]  # in the toolbar and the menu; each hundred is a group
    family: ClassVar[str] = ""  # tools of one family share a button
    kind: ClassVar[type[Shape] | None] = None  # what it makes
    uses_selection: ClassVar[bool] = False
    needs_every_move: ClassVar[bool] = False

    def __init__(self, desk: Desk) -> None:
        self.desk = desk

    def hint(self) -> str:
        raise NotImplementedError

    @property
    def busy(self) -> bool:
        """Whether a gesture is under way."""
        return False

    def press(self, pointer: Pointer) -> None: ...

    def move(self, pointer: Pointer) -> None: ...

    def release(self, pointer: Pointer) -> None: ...

    def leave(self) -> None:
        """The pointer left the picture area."""

    def key(self, key: Key) -> bool:
        return False

    def write(self, text: str) -> None: ...

    def prepare(self) -> None:
        """Called once before each frame, for work too slow to do at every move."""

    def overlay(self) -> Iterable[Overlay]:
        return ()

    def finish(self) -> None:
        """Something else needs the drawing: keep what is worth keeping of the gesture."""
        self.cancel()

    def cancel(self) -> None:
        self.desk.engine.cancel()

    def has_dragged(self, start: Pointer, pointer: Pointer) -> bool:
        return max(abs(pointer.x - start.x), abs(pointer.y - start.y)) * self.desk.view.zoom >= _DRAG

    def target_ring(self, place: Snap | None) -> Iterable[Overlay]:
        """Shows that a click or a drop would share this key point."""
        if place and place.point is not None:
            yield Dots(np.array([place[:2]]), (*SELECTED[:3], 70), self.desk.settings.point_size + 14, border=SELECTED)
