"""A text while it is typed, with its selection and its own undo. It knows nothing of the drawing."""

import unicodedata
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import Any, Literal, NamedTuple

from paint_gl.editor.overlay import ACCENT
from paint_gl.graphics.gradient import Gradient
from paint_gl.support.color import BLACK, Color
from paint_gl.support.errors import PaintError
from paint_gl.text import breaks, formulas
from paint_gl.text.carets import Caret, Carets
from paint_gl.text.catalogue import MONOSPACE
from paint_gl.text.layout import Layout, lay_out
from paint_gl.text.passage import MAX_LENGTH, Passage, face_with
from paint_gl.text.spans import Changes, Look, Span, changed, gathered, spread

Unit = Literal["grapheme", "word", "line", "text"]
_UNDO_STEPS = 500


class _State(NamedTuple):
    passage: Passage
    color: Color | Gradient
    anchor: int
    caret: Caret


class Field:
    """The selection runs from `anchor` to `caret`. A formula that the caret touches is open: it shows its source."""

    def __init__(
        self, passage: Passage, color: Color | Gradient = BLACK, layout_of: Callable[[Passage], Layout] = lay_out
    ) -> None:
        self.passage, self.color, self._layout_of = passage, color, layout_of
        self.anchor, self.caret = len(passage.text), Caret(len(passage.text))
        self._opened: list[formulas.Source] = []
        self._column: float | None = None  # the x that Up and Down keep to
        self._next_look: Changes | None = None  # for what is typed next, if not that of its neighbour
        self._past: list[_State] = []
        self._future: list[_State] = []
        self._streak: object = None  # edits of one kind in a row are undone together

    @property
    def text(self) -> str:
        return self.passage.text

    @property
    def selection(self) -> tuple[int, int]:
        return min(self.anchor, self.caret.at), max(self.anchor, self.caret.at)

    @property
    def selected(self) -> str:
        return self.text[slice(*self.selection)]

    @property
    def is_partly_selected(self) -> bool:
        return 0 < len(self.selected) < len(self.text)

    @property
    def shown(self) -> Passage:
        opened = (Span(start, end, opened=True, family=MONOSPACE, color=ACCENT) for start, end, *_ in self._opened)
        return self.passage._replace(spans=(*self.passage.spans, *opened))

    @property
    def carets(self) -> Carets:
        return Carets(self._layout_of(self.shown))

    @property
    def look(self) -> Look:
        """That of the selection's first character, or of what would be typed."""
        return self.passage.look._replace(**dict(self._changes_to_type(spread(self.passage.spans, len(self.text)))))

    @property
    def formula(self) -> formulas.Source | None:
        """The one that is being typed, even if it is not yet closed."""
        index = self.caret.at
        touched = next((source for source in self._opened if source.start <= index <= source.end), None)
        return touched or (formulas.unclosed(self.text, index) if self.passage.math else None)

    def select(self, anchor: int, caret: Caret, settle: bool = True) -> None:
        self.anchor, self.caret = anchor, caret
        self._column = self._next_look = self._streak = None
        if settle:
            self.settle()

    def settle(self) -> None:
        """Open and close formulas. A drag waits with this, since it would move the text under the pointer."""
        anchor, at = self.anchor, self.caret.at
        self._opened = [
            source
            for source in (formulas.find(self.text) if self.passage.math else ())
            if source.start < anchor < source.end or source.start < at < source.end or anchor == at in source[:2]
        ]

    def go(self, caret: Caret, extend: bool = False) -> None:
        self.select(self.anchor if extend else caret.at, caret)

    def select_all(self) -> None:
        self.select(0, Caret(len(self.text)))

    def around(self, caret: Caret, unit: Unit) -> tuple[int, int]:
        """The word or the paragraph that a caret is in, or for any other unit only its place."""
        start, end = self._paragraph(caret.at)
        if unit != "word" or start == end:
            return (start, end) if unit == "line" else (caret.at, caret.at)
        edges = [start + edge for edge in breaks.words(self.text[start:end])]
        after = min(max(bisect_right(edges, caret.at - caret.clings), 1), len(edges) - 1)
        return edges[after - 1], edges[after]

    def move_across(self, right: bool, unit: Unit, extend: bool = False) -> None:
        carets = self.carets
        forwards = right != carets.reads_leftwards(self.caret)
        if unit != "grapheme":
            self.move_on(forwards, unit, extend)
        elif self.selected and not extend:
            self.go(Caret(self.selection[forwards], forwards))
        else:
            self.go(carets.across(self.caret, right), extend)

    def move_on(self, forwards: bool, unit: Unit, extend: bool = False) -> None:
        self.go(self._reach(forwards, unit), extend)

    def move_down(self, count: int, extend: bool = False) -> None:
        carets = self.carets
        column = carets.place(self.caret)[0] if self._column is None else self._column
        self.go(carets.down(self.caret, count, column), extend)
        self._column = column

    def write(self, text: str) -> None:
        """In place of the selection."""
        text = text.replace("\r\n", "\n").replace("\r", "\n")
        text = "".join(own for own in text if own in "\n\t" or unicodedata.category(own) not in ("Cc", "Cs"))
        if len(self.text) - len(self.selected) + len(text) > MAX_LENGTH:
            raise PaintError(f"a text holds at most {MAX_LENGTH:,} characters")
        if text:
            starts_word = not text.isspace() and self.text[: self.caret.at][-1:].isspace()
            self._remember("typing" if len(text) == 1 else None, afresh=starts_word)
            self._splice(*self.selection, text)

    def erase(self, forwards: bool = False, unit: Unit = "grapheme") -> None:
        """The selection, or else so much beside the caret."""
        start, end = self.selection if self.selected else sorted((self.anchor, self._reach(forwards, unit).at))
        if start < end:
            self._remember(("erasing", forwards) if unit == "grapheme" and not self.selected else None)
            self._splice(start, end, "")

    def restyle(self, **properties: Any) -> None:
        """Give span properties to the selection, or with none to what is typed next."""
        changes, (start, end) = spread(self.passage.spans, len(self.text)), self.selection
        if self.selected or not self.text:
            self._remember(tuple(properties) if "color" in properties or "scale" in properties else None)
        if self.selected == self.text:  # what the whole text can have needs no span
            face = face_with(self.passage.face, properties.get("bold"), properties.get("italic"))
            self.passage = self.passage._replace(face=face, family=properties.get("family", self.passage.family))
        plain = self.passage.look
        properties = {name: None if value == getattr(plain, name) else value for name, value in properties.items()}
        if start == end:
            self._next_look = changed(self._changes_to_type(changes), **properties)
        else:
            changes[start:end] = [changed(own, **properties) for own in changes[start:end]]
            self.passage = self.passage._replace(spans=gathered(changes))

    def recolor(self, color: Color | Gradient) -> None:
        """The selection, or with none the whole text. Only a whole text can have a gradient."""
        if self.is_partly_selected and isinstance(color, tuple):
            self.restyle(color=None if color == self.color else color)
            return
        self._remember(("color",))
        if self.selected:
            self.restyle(color=None)
        self.color = color

    def reset(self, **fields: Any) -> None:
        """Change what belongs to the whole passage, such as its alignment."""
        self._remember(tuple(fields))
        self.passage = self.passage._replace(**fields)
        self.settle()

    def undo(self) -> None:
        self._step(self._past, self._future)

    def redo(self) -> None:
        self._step(self._future, self._past)

    def _step(self, source: list[_State], target: list[_State]) -> None:
        if source:
            target.append(_State(self.passage, self.color, self.anchor, self.caret))
            self.passage, self.color, anchor, caret = source.pop()
            self.select(anchor, caret)

    def _remember(self, streak: object, afresh: bool = False) -> None:
        if streak is None or streak != self._streak or afresh:
            self._past.append(_State(self.passage, self.color, self.anchor, self.caret))
            del self._past[:-_UNDO_STEPS]
        self._future.clear()
        self._streak = streak

    def _splice(self, start: int, end: int, text: str) -> None:
        spans, streak = self.passage.spans, self._streak
        if spans or self._next_look:
            changes = spread(spans, len(self.text))
            changes[start:end] = [self._changes_to_type(changes)] * len(text)
            spans = gathered(changes)
        self.passage = self.passage._replace(text=self.text[:start] + text + self.text[end:], spans=spans)
        self.go(Caret(start + len(text)))
        self._streak = streak

    def _changes_to_type(self, changes: Sequence[Changes]) -> Changes:
        if self._next_look is not None:
            return self._next_look
        start, end = self.selection
        return changes[start if start < end else max(start - 1, 0)] if changes else ()

    def _paragraph(self, index: int) -> tuple[int, int]:
        return self.text.rfind("\n", 0, index) + 1, (self.text + "\n").index("\n", index)

    def _reach(self, forwards: bool, unit: Unit) -> Caret:
        """The next end of such a unit in reading order."""
        index = self.caret.at
        if unit == "text":
            return Caret(len(self.text) * forwards)
        if unit == "line":
            return self.carets.line_end(self.caret, forwards)
        start, end = self._paragraph(index)
        if index == (end if forwards else start):
            return Caret(min(max(index + (1 if forwards else -1), 0), len(self.text)))
        text = self.text[start:end]
        if unit == "grapheme":
            stops = breaks.graphemes(text)
        else:  # forwards to where a word ends, and back to where one starts
            words = [(first, last) for first, last in pairwise(breaks.words(text)) if not text[first:last].isspace()]
            stops = [0, *(word[forwards] for word in words), len(text)]
        place = bisect_right(stops, index - start) if forwards else bisect_left(stops, index - start) - 1
        return Caret(start + stops[place], forwards or unit == "grapheme")
