"""The knobs that round a selected rectangle's corners and deepen a star's notches."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from msgspec.structs import replace

from paint_gl.editor.desk import Desk
from paint_gl.editor.events import Pointer
from paint_gl.editor.overlay import Dots, Overlay
from paint_gl.editor.tools.drags import Drag
from paint_gl.editor.tools.gesture import Gesture, Response, Under
from paint_gl.model.shapes import Rectangle
from paint_gl.model.shapes.regular import Star
from paint_gl.support.color import WHITE, Color

KNOB: Color = (234, 112, 20, 255)

_INSET = 12  # interface pixels from a sharp corner to its knob
_SMALLEST = 48  # a box with a shorter side has no room for one


class Knob(NamedTuple):
    """It stands at origin + value × step, and sets an option of one shape to that value."""

    key: int
    option: str
    origin: np.ndarray
    step: np.ndarray
    most: float
    digits: int

    def place(self, desk: Desk) -> np.ndarray:
        return self.origin + min(getattr(desk.drawing.shapes[self.key], self.option), self.most) * self.step

    def mark(self, desk: Desk) -> Dots:
        return Dots(self.place(desk)[None], WHITE, desk.settings.point_size + 1, border=KNOB)


def knob_of(desk: Desk) -> Knob | None:
    if len(desk.selection.chosen) != 1 or desk.selection.groups:
        return None
    shape = desk.drawing.shapes[key := desk.selection.chosen[0]]
    at, pixel = desk.drawing.at(shape), 1 / desk.view.zoom
    if isinstance(shape, Star) and math.dist(*at) > _SMALLEST * pixel / 2:
        return Knob(key, "inner", at[0], replace(shape, inner=1).vertices(at)[1] - at[0], 1, 3)
    if isinstance(shape, Rectangle):
        first, corner, third, _ = shape.corners(at)
        sides = np.array((first, third)) - corner
        if (lengths := np.hypot(*sides.T)).min() > _SMALLEST * pixel:
            inward = (sides / lengths[:, None]).sum(axis=0)
            return Knob(key, "radius", corner + inward * _INSET * pixel, inward / 2, lengths.min() / 2, int(pixel < 1))
    return None


class Sliding(Drag):
    def __init__(self, desk: Desk, start: Pointer, knob: Knob) -> None:
        super().__init__(desk, start)
        self._knob, self._grip = knob, knob.place(desk) - start[:2]

    def move(self, pointer: Pointer) -> None:
        knob = self._knob
        along = (self._grip + pointer[:2] - knob.origin) @ knob.step / (knob.step @ knob.step)
        value = float(round(min(max(along, 0), knob.most), knob.digits))
        self.hint = f"{knob.option.capitalize()} {value:g}. Esc puts it back."
        with self.desk.engine.attempt():
            self.desk.engine.restyle([knob.key], {knob.option: value})

    def overlay(self) -> Iterator[Overlay]:
        yield self._knob.mark(self.desk)


class Knobs(Gesture):
    place = 15

    def press(self, under: Under) -> Response | None:
        knob = self._under(under)
        return knob and Response(drag=lambda: Sliding(self.desk, under.pointer, knob))

    def hint(self, under: Under | None) -> str | None:
        knob = under and self._under(under)
        return knob and f"Drag to {'round the corners' if knob.option == 'radius' else 'move the notches in or out'}."

    def overlay(self, under: Under | None) -> Iterator[Overlay]:
        if knob := knob_of(self.desk):
            yield knob.mark(self.desk)

    def _under(self, under: Under) -> Knob | None:
        knob = knob_of(self.desk)
        return knob if knob and math.dist(knob.place(self.desk), under.pointer[:2]) <= self.desk.point_reach else None


GESTURES = [Knobs]
