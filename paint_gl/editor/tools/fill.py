"""The fill tool, which tints the region under the pointer before any click."""

from collections.abc import Iterable

import numpy as np

from paint_gl.algorithms.cells import difference
from paint_gl.algorithms.spans import nearest
from paint_gl.canvas import edits, picking
from paint_gl.canvas.fills import Region
from paint_gl.editor.desk import Desk
from paint_gl.editor.events import Pointer
from paint_gl.editor.overlay import ACCENT, Overlay, Tint
from paint_gl.editor.snapping import Snap
from paint_gl.editor.tools.base import Tool
from paint_gl.model.shapes import Fill
from paint_gl.support.color import Color, pack


class FillTool(Tool):
    name, label, shortcut, kind = "fill", "Fill", "F", Fill

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._hover: Pointer | None = None
        self._made_for: object = None
        self._region: Region | None = None
        self._tint: Tint | None = None

    def hint(self) -> str:
        return "Click to fill the tinted region. If it leaks, raise Close gaps in the panel."

    def press(self, pointer: Pointer) -> None:
        desk, region = self.desk, self._region_at(pointer)
        if not region:
            return
        earlier = picking.fill_at(desk.engine.renderer, pointer.x, pointer.y)
        with desk.engine.edit() as drawing:
            if earlier is not None and _same_pixels(desk.engine.renderer.regions[earlier], region):
                edits.restyle(drawing, [earlier], {"color": desk.settings.style.color})  # rather than pile one on top
            else:
                drawing.add_shape(desk.new_shape(Fill, [Snap(nearest(pointer.x), nearest(pointer.y))]))
        self._hover = None  # let the new colour be seen

    def move(self, pointer: Pointer) -> None:
        self._hover = pointer

    def leave(self) -> None:
        self._hover = None

    def prepare(self) -> None:
        if not self._hover:
            return
        settings, (x, y, *_) = self.desk.settings, self._hover
        wanted = (self.desk.engine.history.state, settings.gap, settings.tolerance, settings.style.color)
        region = self._region
        # On a picture the region depends on the exact colour under the pointer.
        if wanted != self._made_for or not (region and region.holds(x, y) and region.seed_color == self._ground(x, y)):
            self._made_for, self._region = wanted, self._region_at(self._hover)
            self._tint = self._region and _tint(self._region, settings.style.color)

    def overlay(self) -> Iterable[Overlay]:
        if self._hover and self._tint:
            yield self._tint

    def _ground(self, x: float, y: float) -> int:
        return self.desk.engine.renderer.ground_at(nearest(x), nearest(y))

    def _region_at(self, pointer: Pointer) -> Region | None:
        settings = self.desk.settings
        fill = Fill(points=(0,), gap=settings.gap, tolerance=settings.tolerance)
        return self.desk.engine.renderer.region_of(fill, pointer.x, pointer.y)


def _same_pixels(a: Region, b: Region) -> bool:
    frame = a.bounds | b.bounds
    masks = np.zeros((2, frame.height, frame.width), bool)
    for mask, region in zip(masks, (a, b), strict=True):
        mask[region.bounds.within(frame)] = region.mask()
    return np.array_equal(*masks)


def _tint(region: Region, color: Color) -> Tint:
    """In the fill's colour, unless that would hardly show against the ground."""
    shows = difference(pack((*color[:3], 255)), region.seed_color) > 60
    pixels = region.mask() * np.uint32(pack((*(color if shows else ACCENT)[:3], 90)))
    return Tint(pixels[..., None].view(np.uint8), region.bounds.left, region.bounds.top)
