"""The handles of the selection's gradients."""

import math
from collections.abc import Iterator
from functools import partial

import numpy as np

from paint_gl.canvas.gradients import gradients_of
from paint_gl.editor import snapping
from paint_gl.editor.desk import Desk
from paint_gl.editor.events import Pointer
from paint_gl.editor.overlay import Dots, Overlay, Wire
from paint_gl.editor.tools.drags import Drag
from paint_gl.editor.tools.gesture import Gesture, Response, Under
from paint_gl.graphics.gradient import Gradient
from paint_gl.support.color import WHITE, Color

_MOST_SHAPES = 8
_DARK: Color = (34, 38, 46, 255)


class GradientHandles(Gesture):
    place = 5

    def press(self, under: Under) -> Response | None:
        found = self._handle_at(under.pointer)
        return Response(drag=partial(_MovingHandle, self.desk, under.pointer, *found)) if found else None

    def hint(self, under: Under | None) -> str | None:
        return "Drag to place the gradient." if under and self._handle_at(under.pointer) else None

    def overlay(self, under: Under | None) -> Iterator[Overlay]:
        """Dark on light, so that they show on any colour."""
        for gradient in self._gradients():
            first, *ends = self.desk.drawing.positions(_handles(gradient))
            for color, thickness in ((WHITE, 3), (_DARK, 1)):
                yield from (Wire(np.array((first, end)), color, thickness=thickness) for end in ends)
            for offset, color in gradient.stops[1:-1]:
                yield Dots(np.array([first + offset * (ends[0] - first)]), (*color[:3], 255), 8)
            for places, (_, color) in (([first], gradient.stops[0]), (ends, gradient.stops[-1])):
                yield Dots(np.array(places), _DARK, 14, border=_DARK)
                yield Dots(np.array(places), (*color[:3], 255), 11)

    def _gradients(self) -> list[Gradient]:
        drawing, selection = self.desk.drawing, self.desk.selection
        if not drawing.with_handles or len(selection.points) > 10_000 or len(selection.units) > _MOST_SHAPES:
            return []
        return [
            one for key in selection.units if key in drawing.with_handles for one in gradients_of(drawing.shapes[key])
        ]

    def _handle_at(self, pointer: Pointer) -> tuple[int, int] | None:
        """The nearest, and the one at the other end of its line."""
        near = [
            (math.dist(self.desk.drawing.points[point][:2], pointer[:2]), point, one.points[point == one.points[0]])
            for one in self._gradients()
            for point in _handles(one)
        ]
        return min(near)[1:] if near and min(near)[0] <= self.desk.point_reach else None


class _MovingHandle(Drag):
    hint = "Shift keeps to steps of 15°; Ctrl turns snapping off."

    def __init__(self, desk: Desk, start: Pointer, point: int, partner: int) -> None:
        super().__init__(desk, start)
        self._point, self._about = point, desk.drawing.points[partner][:2]

    def move(self, pointer: Pointer) -> None:
        with self.desk.engine.attempt():
            to = (
                snapping.at_round_angle(self._about, pointer.x, pointer.y) if pointer.shift else self.desk.snap(pointer)
            )
            self.desk.engine.move_point(self._point, to.x, to.y)

    def overlay(self) -> Iterator[Overlay]:
        return GradientHandles(self.desk).overlay(None)


def _handles(gradient: Gradient) -> tuple[int, ...]:
    """A linear gradient's third handle only keeps its slant when the shape is sheared."""
    return gradient.points[: 2 if gradient.kind == "linear" else 3]


GESTURES = [GradientHandles]
