"""The text tool: text is typed in place, on the drawing itself."""

import math
import time
from collections.abc import Callable, Iterable
from functools import partial

from paint_gl.canvas import edits
from paint_gl.editor.desk import Desk
from paint_gl.editor.events import Key, Pointer
from paint_gl.editor.overlay import Overlay
from paint_gl.editor.snapping import Snap
from paint_gl.editor.tools.base import Tool
from paint_gl.editor.writing import keys
from paint_gl.editor.writing.field import Unit
from paint_gl.editor.writing.options import TypingStyling, for_new_text
from paint_gl.editor.writing.session import Maker, Session
from paint_gl.model.drawing import Drawing
from paint_gl.model.shapes import Text
from paint_gl.text.carets import Caret

# With Ctrl, these are for files, tabs and the view. Every other key belongs to the text while it is typed.
_NOT_FOR_TEXT = {"n", "o", "s", "e", "w", "q", "k", "tab", "pageup", "pagedown", "+", "-", "0", "1"}
_THIRD_CLICK_SECONDS = 0.4


class TextTool(Tool):
    """Idle, or typing in its `session`. While the button is down, `_drag` is what a move of the pointer does."""

    name, label, shortcut, kind = "text", "Text", "T", Text
    place = 210

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.session: Session | None = None
        self._hover: Snap | None = None
        self._drag: Callable[[Session, Pointer], None] | None = None
        self._double_click = -math.inf  # when the last one was

    @property
    def busy(self) -> bool:
        return self.session is not None

    @property
    def styling(self) -> TypingStyling | None:
        return TypingStyling(self.desk, self.session) if self.session else None

    @property
    def selected_text(self) -> str:
        return self.session.field.selected if self.session else ""

    def hint(self) -> str:
        if not self.session:
            return "Click to write, drag for a paragraph, or click a text to change it. On a key point, it is centred."
        maths = " Maths goes between $ signs." if self.session.field.passage.math else ""
        return f"Enter or Esc finishes, and Shift+Enter starts a new line.{maths}"

    def edit(self, key: int) -> None:
        """Start typing into a text of the drawing, with all of it selected."""
        self.begin(lambda _: key).field.select_all()

    def begin(self, make: Maker) -> Session:
        """Start typing into the text that `make` finds or adds. It is called again for every change."""
        self.finish()
        self.session, self._hover = Session(self.desk, make), None
        return self.session

    def press(self, pointer: Pointer) -> None:
        session = self.session
        if session and session.is_on_handle(pointer):
            self._drag = partial(self._wrap, pointer)
            if pointer.double:
                session.field.reset(wrap=0.0)
        elif session and session.holds(pointer):
            self._select(session, pointer)
        else:
            self.finish()
            key, place = self.desk.shape_at(pointer), self.desk.snap(pointer)
            if key is not None and isinstance(self.desk.drawing.shapes[key], Text):
                self._select(self.begin(lambda _: key), pointer._replace(double=False, shift=False))
            elif not session or place.point is not None:  # a click that ends one text does not start the next
                self.begin(partial(self._add, place))
                self._drag = partial(self._wrap, pointer)

    def move(self, pointer: Pointer) -> None:
        if self.session and self._drag:
            self._drag(self.session, pointer)
        self._hover = None if self.session and self.session.holds(pointer) else self.desk.snap(pointer)

    def release(self, pointer: Pointer) -> None:
        if self.session and self._drag:
            self.session.field.settle()
        self._drag = None

    def leave(self) -> None:
        self._hover = None

    def write(self, text: str) -> None:
        if self.session:
            self._drag = None
            self.session.field.write(text)

    def key(self, key: Key) -> bool:
        if not self.session or key.name == "f1" or (key.ctrl and not key.alt and key.name in _NOT_FOR_TEXT):
            return False
        self._drag = None
        if key.name == "escape" or (key.name == "enter" and not key.shift):
            self.finish()
        else:
            keys.press(self.session.field, key)  # letters arrive through `write`
        return True

    def prepare(self) -> None:
        if self.session:
            self.session.show()

    def overlay(self) -> Iterable[Overlay]:
        yield from self.session.overlay() if self.session else ()
        yield from self.target_ring(self._hover)

    def finish(self) -> None:
        if self.session:
            self.session.keep()
        self.cancel()

    def cancel(self) -> None:
        super().cancel()
        self.session = self._drag = None

    def _add(self, place: Snap, drawing: Drawing) -> int:
        centred = {} if place.point is None else {"align": "center", "middle": True}
        return edits.add(drawing, self.desk.new_shape(Text, [place], **for_new_text(self.desk.settings) | centred))

    def _wrap(self, start: Pointer, session: Session, pointer: Pointer) -> None:
        if abs(pointer.x - start.x) + abs(pointer.y - start.y) > 2 * self.desk.reach:  # more than a careless click
            self._drag = Session.wrap_to
            session.wrap_to(pointer)

    def _select(self, session: Session, pointer: Pointer) -> None:
        """One click places the caret, two select a word and three a paragraph. A drag goes on in the same unit."""
        field, is_third = session.field, time.monotonic() - self._double_click < _THIRD_CLICK_SECONDS
        caret = field.carets.nearest(*session.within(pointer))
        unit: Unit = "grapheme"
        if pointer.double:
            unit, self._double_click = "word", time.monotonic()
        elif is_third and field.selection[0] <= caret.at <= field.selection[1]:
            unit = "line"
        first = (field.anchor, field.anchor) if pointer.shift else field.around(caret, unit)
        self._drag = partial(_extend, first, unit)
        self._drag(session, pointer)


def _extend(first: tuple[int, int], unit: Unit, session: Session, pointer: Pointer) -> None:
    """Select from what was first clicked to the pointer."""
    field = session.field
    caret = field.carets.nearest(*session.within(pointer))
    start, end = field.around(caret, unit)
    if start < first[0]:
        field.select(first[1], caret if start == end else Caret(start, False), settle=False)
    else:
        field.select(first[0], caret if start == end else Caret(end), settle=False)
