"""The text tool: text is typed in place, on the drawing itself."""

import unicodedata
from collections.abc import Iterable

import numpy as np
from msgspec.structs import replace

from paint_gl.canvas import edits
from paint_gl.editor.desk import Desk
from paint_gl.editor.events import Key, Pointer
from paint_gl.editor.overlay import ACCENT, Overlay, Wire
from paint_gl.editor.snapping import Snap
from paint_gl.editor.tools.base import Tool
from paint_gl.model.shapes import Text
from paint_gl.model.shapes.text import MAX_LENGTH


class TextTool(Tool):
    """Idle, or typing either a new text at `_place` or the existing text `_editing`."""

    name, label, shortcut, kind = "text", "Text", "T", Text
    place = 210

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._hover: Snap | None = None
        self._place: Snap | None = None
        self._editing: int | None = None
        self._text, self._caret = "", 0
        self._shown: Text | None = None

    @property
    def busy(self) -> bool:
        return self._place is not None or self._editing is not None

    def hint(self) -> str:
        if self.busy:
            return "Type. Enter finishes, Shift+Enter starts a new line, and Esc cancels."
        return "Click to write, or on a text to change it. On a key point, the text is centred and follows it."

    def press(self, pointer: Pointer) -> None:
        was_typing = self.busy
        self.finish()
        key = self.desk.shape_at(pointer)
        shape = None if key is None else self.desk.drawing.shapes[key]
        if isinstance(shape, Text):
            self._editing, self._text = key, shape.text
            at = self.desk.drawing.at(shape)
            carets = [shape.caret(at, i).mean(axis=0) for i in range(min(len(shape.text), 2000) + 1)]
            self._caret = int(np.argmin(np.hypot(*(np.array(carets) - pointer[:2]).T)))
        elif not was_typing or self.desk.snap(pointer).point is not None:
            self._place, self._text, self._caret = self.desk.snap(pointer), "", 0

    def move(self, pointer: Pointer) -> None:
        self._hover = self.desk.snap(pointer)

    def leave(self) -> None:
        self._hover = None

    def write(self, text: str) -> None:
        if self.busy:
            text = "".join(c for c in text if c in "\n\t" or unicodedata.category(c) not in ("Cc", "Cs"))
            self._splice(self._caret, self._caret, text)

    def key(self, key: Key) -> bool:
        if not self.busy or key.ctrl or key.name == "escape":
            return False
        text, caret = self._text, self._caret
        start, end = text.rfind("\n", 0, caret) + 1, (text + "\n").index("\n", caret)
        moves = {
            "left": caret - 1,
            "right": caret + 1,
            "home": start,
            "end": end,
            "up": min(text.rfind("\n", 0, max(start - 1, 0)) + 1 + caret - start, start - 1),
            "down": min(end + 1 + caret - start, (text + "\n\n").index("\n", end + 1)),
        }
        if key.name in moves:
            self._caret = min(max(moves[key.name], 0), len(text))
        elif key.name == "backspace":
            self._splice(max(caret - 1, 0), caret, "")
        elif key.name == "delete":
            self._splice(caret, caret + 1, "")
        elif key.name == "enter" and key.shift:
            self.write("\n")
        elif key.name == "enter":
            self.finish()
        return True  # letters arrive through `write`, and must not fire shortcuts

    def prepare(self) -> None:
        if not self.busy:
            return
        with self.desk.engine.attempt() as drawing:
            if self._editing is not None:
                shape = replace(drawing.shapes[self._editing], text=self._text)
                drawing.set_shape(self._editing, shape)
            elif self._place:
                centred = {} if self._place.point is None else {"align": "center", "middle": True}
                shape = self.desk.new_shape(Text, [self._place], text=self._text, **centred)
                self.desk.engine.add(shape)
        assert isinstance(shape, Text)
        self._shown = shape

    def overlay(self) -> Iterable[Overlay]:
        if self.busy and self._shown:
            at = self.desk.drawing.at(self._shown)
            yield Wire(self._shown.outline(at).points, (*ACCENT[:3], 90))
            yield Wire(self._shown.caret(at, self._caret), ACCENT, thickness=2)
        yield from self.target_ring(self._hover)

    def finish(self) -> None:
        if self.busy and self._text.strip():
            self.prepare()
            self.desk.engine.commit()
        elif self._editing is not None:
            with self.desk.engine.attempt() as drawing:
                edits.delete(drawing, shapes=[self._editing])
            self.desk.engine.commit()
        self.cancel()

    def cancel(self) -> None:
        super().cancel()
        self._place = self._editing = self._shown = None

    def _splice(self, start: int, end: int, text: str) -> None:
        spliced = self._text[:start] + text + self._text[end:]
        if len(spliced) <= MAX_LENGTH:
            self._text, self._caret = spliced, start + len(text)
