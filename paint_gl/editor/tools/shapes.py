"""The tools that place a shape's key points one after another."""

import math
from collections.abc import Iterable
from typing import ClassVar

import numpy as np

from paint_gl.editor import snapping
from paint_gl.editor.desk import Desk
from paint_gl.editor.diagrams import lasting
from paint_gl.editor.events import Key, Pointer
from paint_gl.editor.overlay import ACCENT, Dots, Overlay
from paint_gl.editor.snapping import Snap
from paint_gl.editor.tools.base import Tool
from paint_gl.model import shapes
from paint_gl.model.shapes.rectangle import Boxed


class ShapeTool(Tool):
    """Idle until the first press, then placing. Each point takes a click, and the second may be dragged out."""

    kind: ClassVar[type[shapes.Shape]]
    steps: ClassVar[tuple[str, ...]]  # the hint for each click; the last repeats

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._placed: list[Snap] = []
        self._next: Snap | None = None
        self._pressed: Pointer | None = None

    @property
    def busy(self) -> bool:
        return bool(self._placed)

    @property
    def clicks(self) -> tuple[int, float]:
        """The fewest and the most that a shape takes."""
        return self.kind.fewest, self.kind.most

    def hint(self) -> str:
        return self.steps[min(len(self._placed), len(self.steps) - 1)]

    def press(self, pointer: Pointer) -> None:
        place = self._aim(pointer)
        if pointer.double and self._placed and self._is_on(self._placed[-1], pointer):
            if len(self._placed) >= self.clicks[0]:
                self.finish()
        else:
            self._place(place)
            self._pressed = pointer if len(self._placed) == 1 else None

    def move(self, pointer: Pointer) -> None:
        self._next = self._aim(pointer)

    def release(self, pointer: Pointer) -> None:
        pressed, self._pressed = self._pressed, None
        if pressed and self._placed and self.has_dragged(pressed, pointer):
            self._place(self._aim(pointer))

    def leave(self) -> None:
        self._next = None

    def key(self, key: Key) -> bool:
        if not self._placed:
            return False
        if key == Key("enter"):
            self.finish()
        elif key in (Key("backspace"), Key("z", ctrl=True)):
            self._placed.pop()
            self.desk.engine.cancel()
        else:
            return False
        return True

    def prepare(self) -> None:
        if self._placed:
            ahead = [self._next] if self._next and self._next != self._placed[-1] else []
            self._draw(self._placed + ahead)

    def overlay(self) -> Iterable[Overlay]:
        if self._placed:
            yield Dots(np.array([place[:2] for place in self._placed]), ACCENT, self.desk.settings.point_size)
        yield from self.target_ring(self._next)
        yield from lasting.overlay(self.desk, self._next)

    def finish(self) -> None:
        if len(self._placed) >= self.clicks[0]:
            self._draw(self._placed)
            self.desk.engine.commit()
        self.cancel()

    def cancel(self) -> None:
        super().cancel()
        self._placed, self._pressed = [], None

    def _aim(self, pointer: Pointer) -> Snap:
        if pointer.shift and self._placed:
            constrain = snapping.squared if issubclass(self.kind, Boxed) else snapping.at_round_angle
            start = self._placed[0 if self.kind.most <= 3 else -1]
            return constrain(start[:2], *snapping.on_grid(self.desk.settings, pointer.x, pointer.y))
        # Coming back to the first point shares it, which makes a loop.
        if len(self._placed) > 2 and self._is_on(self._placed[0], pointer) and not pointer.ctrl:
            return self._placed[0]
        if issubclass(self.kind, Boxed):  # a box that was glued by a corner could no longer be moved
            return self.desk.snap(pointer)
        return lasting.snap(self.desk, pointer, self._placed[-1] if self._placed else None)

    def _is_on(self, place: Snap, pointer: Pointer) -> bool:
        return math.dist(place[:2], pointer[:2]) <= self.desk.point_reach or self.desk.snap(pointer) == place

    def _place(self, place: Snap) -> None:
        self._next = place
        if place not in self._placed[-1:]:
            self._placed.append(place)
        if len(self._placed) == self.clicks[1]:
            self.finish()

    def _draw(self, places: list[Snap]) -> None:
        with self.desk.engine.attempt():
            if len(places) > 1:
                kind = self.kind if len(places) >= self.kind.fewest else shapes.Line
                self.desk.engine.add(self.desk.new_shape(kind, places))


_SHARE = "A click on a key point shares it."
_MORE = "Enter or a double click finishes, Backspace takes a point back."


class LineTool(ShapeTool):
    name, label, shortcut, kind = "line", "Line", "L", shapes.Line
    place, family = 100, "Lines"
    steps = (f"Drag a line, or click its start. {_SHARE}", "Place the end. Shift keeps to steps of 15°.")


class PolylineTool(ShapeTool):
    name, label, shortcut, kind = "polyline", "Polyline", "Shift+L", shapes.Polyline
    place, family = 101, "Lines"
    steps = (f"Click the first vertex. {_SHARE}", f"Click the next vertex. {_MORE}")


class RectangleTool(ShapeTool):
    name, label, shortcut, kind = "rectangle", "Rectangle", "R", shapes.Rectangle
    place, family = 110, "Boxes"
    steps = ("Drag a rectangle, or click one corner.", "Place the opposite corner. Shift makes a square.")


class PolygonTool(ShapeTool):
    name, label, shortcut, kind = "polygon", "Polygon", "P", shapes.Polygon
    place, family = 120, "Polygons"
    steps = (
        f"Click the first vertex. {_SHARE}",
        "Click the next vertex. The first vertex, C or Enter closes the polygon.",
    )

    @property
    def can_close(self) -> bool:
        return len(self._placed) >= self.kind.fewest

    def _place(self, place: Snap) -> None:
        if self.can_close and place == self._placed[0]:
            self.finish()
        else:
            super()._place(place)


class CircleTool(ShapeTool):
    name, label, shortcut, kind = "circle", "Circle", "O", shapes.Circle
    place, family = 130, "Circles"
    steps = (f"Drag out from the centre, or click it. {_SHARE}", "Place a point on the rim.")


class Ellipse3Tool(ShapeTool):
    name, label, shortcut, kind = "ellipse3", "Three-point ellipse", "E", shapes.Ellipse3
    place, family = 132, "Circles"
    steps = ("Click the centre.", "Click the end of one half-axis.", "Click the end of the other half-axis.")


class EllipseTool(ShapeTool):
    name, label, shortcut, kind = "ellipse", "Box ellipse", "Shift+E", shapes.Ellipse
    place, family = 131, "Circles"
    steps = ("Drag the ellipse's box, or click one corner.", "Place the opposite corner. Shift makes a circle.")


class BezierTool(ShapeTool):
    name, label, shortcut, kind = "bezier", "Bézier", "B", shapes.Bezier
    place, family = 142, "Curves"
    steps = (f"Click where the curve starts. {_SHARE}", f"Click the next control point. {_MORE}")


class BSplineTool(ShapeTool):
    name, label, shortcut, kind = "bspline", "B-spline", "Shift+B", shapes.BSpline
    place, family = 144, "Curves"
    steps = ("Click the first control point.", f"Click the next control point. {_MORE}")
