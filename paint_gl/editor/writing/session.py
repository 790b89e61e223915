"""One spell of typing into a text. It is a gesture, so all of it is one step of the drawing's undo."""

from collections.abc import Callable, Iterator

import numpy as np
from msgspec.structs import replace

from paint_gl.canvas import edits
from paint_gl.editor.desk import Desk
from paint_gl.editor.diagrams.growing import make_room
from paint_gl.editor.events import Pointer
from paint_gl.editor.overlay import ACCENT, Dots, Overlay, Wire
from paint_gl.editor.writing.field import Field
from paint_gl.editor.writing.preview import preview
from paint_gl.geometry import affine
from paint_gl.geometry.path import box_corners
from paint_gl.model.drawing import Drawing
from paint_gl.model.shapes import Text
from paint_gl.text.layout import Layout
from paint_gl.text.passage import Passage

Maker = Callable[[Drawing], int]  # finds or adds the text in the drawing as it was before the typing, and gives its id
_MARGIN = 6  # interface pixels between the text and its frame


class Session:
    def __init__(self, desk: Desk, make: Maker) -> None:
        self._desk, self._make = desk, make
        with desk.engine.attempt() as drawing:
            self._key = make(drawing)
            shape = drawing.shapes[self._key]
        assert isinstance(shape, Text)
        desk.engine.cancel()
        self.is_new = self._key not in drawing.shapes
        self._first = self.shape = shape
        self._applied: object = None
        self.field = Field(shape.passage, shape.style.color, self._laid_out)

    def show(self) -> tuple[Layout, np.ndarray]:
        """Put what has been typed into the drawing. Returns its layout, and the matrix from that to the page."""
        self._apply(self.field.shown)
        return self.shape.laid_out_in(self._desk.drawing, self._key)

    def keep(self) -> None:
        """A text that was emptied goes."""
        engine, field = self._desk.engine, self.field
        is_empty = not field.text.strip()
        if is_empty if self.is_new else (field.passage, field.color) == (self._first.passage, self._first.style.color):
            engine.cancel()
            return
        self._apply(field.passage)
        if is_empty:
            with engine.going_on() as drawing:
                edits.delete(drawing, shapes=[self._key])
        engine.commit()

    def within(self, pointer: Pointer) -> tuple[float, float]:
        """Where the pointer is in the text's own coordinates."""
        placement = self.show()[1]
        x, y = np.linalg.pinv(placement[:2, :2]) @ (pointer[:2] - placement[:2, 2])
        return float(x), float(y)

    def holds(self, pointer: Pointer) -> bool:
        (left, top, right, bottom), (x, y) = self._frame(), self.within(pointer)
        return left <= x <= right and top <= y <= bottom

    def is_on_handle(self, pointer: Pointer) -> bool:
        return any(np.hypot(*(handle - pointer[:2])) <= self._desk.point_reach for handle in self._handles())

    def wrap_to(self, pointer: Pointer) -> None:
        """Make the side that has the handle follow the pointer."""
        passage, x = self.field.passage, self.within(pointer)[0]
        reach = (-x if passage.align == "right" else x) - self._margin()
        self.field.reset(wrap=float(max(round(reach * (2 if passage.align == "center" else 1)), passage.size)))

    def overlay(self) -> Iterator[Overlay]:
        field, placement = self.field, self.show()[1]
        carets, frame = field.carets, affine.apply(placement, box_corners(*self._frame()))
        yield Wire(frame, (*ACCENT[:3], 110), closed=True)
        if field.selected:
            for box in carets.boxes(*field.selection):
                corners = affine.apply(placement, box_corners(*box))
                yield Wire(corners, (*ACCENT[:3], 0), closed=True, inside=(*ACCENT[:3], 70))
        x, top, bottom = carets.place(field.caret)
        yield Wire(affine.apply(placement, np.array([(x, top), (x, bottom)])), ACCENT, thickness=1.5)
        yield Dots(self._handles(), ACCENT, 8, square=True)
        if formula := field.formula:
            is_closed = field.text[formula.start + 1 : formula.end].endswith("$")
            yield preview(formula, is_closed, frame, self._desk.view)

    def _handles(self) -> np.ndarray:
        """The one that sets the width to wrap to, unless the text takes that from another shape."""
        left, top, right, bottom = self._frame()
        side = left if self.field.passage.align == "right" else right
        return affine.apply(self.show()[1], np.array([(side, (top + bottom) / 2)]))[: not self.shape.links]

    def _frame(self) -> tuple[float, float, float, float]:
        (left, top, right, bottom), margin = self.show()[0].box, self._margin()
        return left - margin, top - margin / 2, right + margin, bottom + margin / 2

    def _margin(self) -> float:
        return _MARGIN / self._desk.view.zoom / max(float(np.hypot(*self.show()[1][:2, 0])), 1e-9)

    def _laid_out(self, passage: Passage) -> Layout:
        self._apply(passage)
        return self.shape.laid_out_in(self._desk.drawing, self._key)[0]

    def _apply(self, passage: Passage) -> None:
        drawing, color = self._desk.drawing, self.field.color
        if self._applied == (passage, color) and drawing.shapes.get(self._key) is self.shape:
            return
        with self._desk.engine.attempt():
            self._key = self._make(drawing)
            shape = drawing.shapes[self._key]
            style = shape.style if color == self._first.style.color else shape.style.changed(color=color)
            edits.reshape(drawing, self._key, replace(shape, style=style, **passage._asdict()))
            if passage != self._first.passage:
                make_room(self._desk.engine, self._key)
        self._applied, stored = (passage, color), drawing.shapes[self._key]
        assert isinstance(stored, Text)
        self.shape = stored
