"""Shows which region a selected fill colours, since its marker alone does not."""

from collections.abc import Iterator

from paint_gl.editor.overlay import SELECTED, Overlay, Wire
from paint_gl.editor.tools.gesture import Gesture, Under
from paint_gl.geometry.path import contours
from paint_gl.model.shapes import Fill

_MOST_FILLS = 8


class FillOutlines(Gesture):
    def overlay(self, under: Under | None) -> Iterator[Overlay]:
        fills, chosen = self.desk.engine.fills, self.desk.selection.chosen
        if len(chosen) <= _MOST_FILLS and self.desk.drawing.of_kind[Fill].issuperset(chosen):
            fills.settle()
            for key in chosen:
                yield from (Wire(ring, SELECTED, thickness=1.5) for ring in contours(fills.region(key).path))


GESTURES = [FillOutlines]
