"""The way to teach the select tool something more. See `editor/gestures/`."""

from collections.abc import Callable, Iterable
from typing import ClassVar, NamedTuple

from paint_gl.editor.desk import Desk
from paint_gl.editor.events import Key, Pointer
from paint_gl.editor.overlay import Overlay
from paint_gl.editor.tools.drags import Drag


class Under(NamedTuple):
    """What the pointer is on. A shape in a group that has not been entered is given as that `group` instead."""

    pointer: Pointer
    point: int | None
    shape: int | None
    group: int | None


class Response(NamedTuple):
    """What a press turns into, once it is known whether the pointer moves. Either may be left out."""

    drag: Callable[[], Drag] | None = None
    click: Callable[[], object] | None = None


class Gesture:
    """Gestures are asked in the order of `place`, before the tool itself. The first that answers has the input."""

    place: ClassVar[int] = 50

    def __init__(self, desk: Desk) -> None:
        self.desk = desk

    def press(self, under: Under) -> Response | None:
        """The frame's handles come first, unless a key point is there."""
        return None

    def key(self, key: Key) -> bool:
        return False

    def hint(self, under: Under | None) -> str | None:
        """For the status line, in place of the tool's. `under` is None while the pointer is away."""
        return None

    def overlay(self, under: Under | None) -> Iterable[Overlay]:
        """Shown while nothing is being dragged."""
        return ()
