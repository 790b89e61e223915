"""The fill tool, which tints the region under the pointer before any click."""

import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from msgspec.structs import replace

from paint_gl.algorithms.spans import nearest
from paint_gl.canvas import filling, picking
from paint_gl.display import items_of
from paint_gl.editor.desk import Desk
from paint_gl.editor.events import Pointer
from paint_gl.editor.overlay import ACCENT, Overlay, Tint
from paint_gl.editor.snapping import Snap
from paint_gl.editor.tools.base import Tool
from paint_gl.model.shapes import Fill, Picture
from paint_gl.paper import Paper
from paint_gl.pen import Pen, Projection
from paint_gl.support.color import CLEAR, Color
from paint_gl.support.rect import Rect

_TINT_ALPHA = 90
_MOST_STEPS = 2000


class _Preview(NamedTuple):
    made_for: object
    rect: Rect
    tint: Tint | None

    def holds(self, x: int, y: int) -> bool:
        return bool(self.tint and self.rect.holds(x, y) and self.tint.pixels[y - self.rect.top, x - self.rect.left, 3])


class FillTool(Tool):
    """A click colours one region, and a drag all that it crosses."""

    name, label, shortcut, kind = "fill", "Fill", "F", Fill
    place, family = 220, "Colour"
    needs_every_move = True

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._hover: Pointer | None = None
        self._last: Pointer | None = None  # during a drag
        self._colored: set[int] = set()
        self._start_color = CLEAR
        self._preview: _Preview | None = None

    @property
    def busy(self) -> bool:
        return self._last is not None

    def hint(self) -> str:
        return "Click to fill the tinted region, or drag across several. If it leaks, raise Close gaps in the panel."

    def press(self, pointer: Pointer) -> None:
        self._last, self._hover, self._colored = pointer, None, set()  # let the new colour be seen
        with self.desk.engine.attempt():
            self._color(nearest(pointer.x), nearest(pointer.y), first=True)

    def move(self, pointer: Pointer) -> None:
        if not self._last:
            self._hover = pointer
            return
        steps = min(math.ceil(math.dist(self._last[:2], pointer[:2]) / 2), _MOST_STEPS)
        with self.desk.engine.going_on():
            for x, y in np.linspace(self._last[:2], pointer[:2], steps + 1)[1:].tolist():
                self._color(nearest(x), nearest(y), first=False)
        self._last = pointer

    def release(self, pointer: Pointer) -> None:
        if self._last:
            self.move(pointer)
        self.finish()

    def leave(self) -> None:
        self._hover = None

    def finish(self) -> None:
        self.desk.engine.commit()
        self._last = None

    def cancel(self) -> None:
        super().cancel()
        self._last = None

    def prepare(self) -> None:
        if self._hover:
            settings, (x, y) = self.desk.settings, map(nearest, self._hover[:2])
            wanted = (self.desk.engine.history.state, settings.gap, settings.tolerance, settings.fill_color)
            if not (self._preview and self._preview.made_for == wanted and self._preview.holds(x, y)):
                self._preview = _Preview(wanted, *self._tinted(x, y))

    def overlay(self) -> Iterable[Overlay]:
        if self._hover and self._preview and self._preview.tint:
            yield self._preview.tint

    def _color(self, x: int, y: int, first: bool) -> None:
        """A region that is filled already is recoloured, rather than given another fill on top."""
        desk, engine = self.desk, self.desk.engine
        earlier = picking.fill_at(engine, x, y)
        if not desk.drawing.page.bounds.holds(x, y) or earlier in self._colored:
            return
        shown = desk.canvas.render().get_pixel(x, y) or CLEAR
        if first:
            self._start_color = shown
        elif self._is_on_ink(x, y, shown):
            return
        key = engine.add(desk.new_shape(Fill, [Snap(x, y)]))
        if earlier is not None and filling.same_region(engine, earlier, key):
            desk.canvas.delete(key)
            engine.restyle([key := earlier], {"color": desk.settings.fill_color})
        self._colored.add(key)

    def _is_on_ink(self, x: int, y: int, shown: Color) -> bool:
        """A drag passes over lines. In a picture, those are whatever is unlike the colour where it began."""
        desk = self.desk
        near = desk.drawing.of_kind[Picture].intersection(desk.engine.renderer.near(Rect.around(x, y, x, y)))
        if any(desk.engine.fills.covers(key, x, y) for key in near):
            return max(abs(a - b) for a, b in zip(shown, self._start_color, strict=True)) > desk.settings.tolerance / 2
        key = picking.shape_at(desk.engine, x, y, reach=0.5, insides=False)
        return key is not None and desk.drawing.shapes[key].outlined

    def _tinted(self, x: int, y: int) -> tuple[Rect, Tint | None]:
        """Makes the fill for a moment, in a colour that shows against what is there."""
        desk, engine = self.desk, self.desk.engine
        page, shown = desk.drawing.page.bounds, desk.canvas.render().get_pixel(x, y)
        if shown is None:
            return page, None
        with engine.attempt():
            fill = desk.new_shape(Fill, [Snap(x, y)])
            key = engine.add(replace(fill, style=fill.style.changed(color=ACCENT)))
            engine.fills.settle()
            drawn, region = items_of(engine.fills, np.array([key])), engine.fills.region(key)
        engine.cancel()
        if region.is_empty or not (rect := Rect.around(*region.bounds) & page):
            return page, None
        paper = Paper(rect.width, rect.height, CLEAR)
        Pen(paper).draw(drawn, Projection(page, rect))
        color = np.array(_tint_color(desk.settings.fill_color, shown), np.uint8).view(np.uint32)
        return rect, Tint(((paper.packed >> 31) * color)[..., None].view(np.uint8), rect.left, rect.top)


def _tint_color(paint: Color, ground: Color) -> Color:
    """The fill's own, unless that would hardly show."""
    shows = max(abs(a - b) for a, b in zip(paint[:3], ground, strict=False)) > 60
    red, green, blue, _ = paint if shows else ACCENT
    return red, green, blue, _TINT_ALPHA
