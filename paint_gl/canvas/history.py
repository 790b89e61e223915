"""Undo and redo. A step keeps only the records that it changed, so memory follows the edits."""

from dataclasses import dataclass

from paint_gl.model.changes import Changes
from paint_gl.model.drawing import Drawing


@dataclass(frozen=True, eq=False)
class _Step:
    before: Changes
    after: Changes


class History:
    """Changes stay pending in the drawing until `commit` makes one step of them."""

    def __init__(self, drawing: Drawing) -> None:
        self._drawing = drawing
        self._done: list[_Step] = []
        self._undone: list[_Step] = []
        self._start = object()
        drawing.forget_changes()

    @property
    def state(self) -> object:
        """The same object whenever the drawing is back at the same step."""
        return self._done[-1] if self._done else self._start

    @property
    def can_undo(self) -> bool:
        return bool(self._done)

    @property
    def can_redo(self) -> bool:
        return bool(self._undone)

    def commit(self) -> None:
        drawing = self._drawing
        if not drawing.is_changed:
            return
        before = drawing.changes()
        drawing.forget_changes()
        if before:
            self._done.append(_Step(before, drawing.present(before)))
            self._undone.clear()

    def roll_back(self) -> None:
        if self._drawing.is_changed:
            self._drawing.restore(self._drawing.changes())

    def undo(self) -> bool:
        self.roll_back()
        if not self._done:
            return False
        self._undone.append(self._done.pop())
        self._drawing.restore(self._undone[-1].before)
        return True

    def redo(self) -> bool:
        self.roll_back()
        if not self._undone:
            return False
        self._done.append(self._undone.pop())
        self._drawing.restore(self._done[-1].after)
        return True
