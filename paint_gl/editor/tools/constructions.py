"""The tools that build points, lines, circles and marks on what is there."""

from collections.abc import Iterable
from contextlib import suppress
from typing import ClassVar

from paint_gl.canvas import constructing
from paint_gl.editor.desk import Desk
from paint_gl.editor.diagrams import lasting
from paint_gl.editor.diagrams.outlines import Near, lines_near, wires
from paint_gl.editor.events import Pointer
from paint_gl.editor.overlay import ACCENT, Overlay
from paint_gl.editor.snapping import Lasting, Snap, key_points
from paint_gl.editor.tools.base import Tool
from paint_gl.editor.tools.shapes import ShapeTool
from paint_gl.model.drawing import Drawing
from paint_gl.model.relations.bindings import Circumcenter
from paint_gl.model.shapes import Circle, Line
from paint_gl.model.shapes.measures import Angle, Length
from paint_gl.support.errors import PaintError

_FAMILY = "Constructions"


class PointTool(Tool):
    name, label, shortcut = "point", "Point", "J"
    place, family = 310, _FAMILY

    _next: Snap | None = None

    def hint(self) -> str:
        return "Click to place a point. On an outline, a midpoint, a crossing or a centre, it stays there."

    def press(self, pointer: Pointer) -> None:
        with self.desk.engine.edit() as drawing:
            key_points(drawing, [lasting.snap(self.desk, pointer)])
        self.move(pointer)

    def move(self, pointer: Pointer) -> None:
        self._next = lasting.snap(self.desk, pointer)

    def leave(self) -> None:
        self._next = None

    def overlay(self) -> Iterable[Overlay]:
        yield from self.target_ring(self._next)
        yield from lasting.overlay(self.desk, self._next)


class LineOnShapeTool(Tool):
    """The first click chooses an outline, and the second the point that the new line goes through."""

    kind = Line
    family = _FAMILY
    steps: ClassVar[tuple[str, str]]
    needs_edge: ClassVar[bool] = True

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._base: Near | None = None
        self._hover: Near | None = None
        self._next: Snap | None = None

    @property
    def busy(self) -> bool:
        return self._base is not None

    def hint(self) -> str:
        return self.steps[self.busy]

    def ends(self, drawing: Drawing, point: int, base: Near) -> tuple[int, int]:
        raise NotImplementedError

    def press(self, pointer: Pointer) -> None:
        self.move(pointer)
        if self._base:
            self._draw()
            self.desk.engine.commit()
            self.cancel()
        else:
            self._base = self._hover

    def move(self, pointer: Pointer) -> None:
        if self._base:
            self._next = lasting.snap(self.desk, pointer)
        else:
            lines = lines_near(self.desk, pointer, self.desk.reach)
            fitting = (one for one in lines if not self.needs_edge or one.track.edge(one.track.number_at(one.place)))
            self._hover = next(fitting, None)

    def leave(self) -> None:
        self._hover = self._next = None

    def prepare(self) -> None:
        with suppress(PaintError):  # a click there says why
            self._draw()

    def overlay(self) -> Iterable[Overlay]:
        if (line := self._base or self._hover) and line.key in self.desk.drawing.shapes:
            yield from wires(self.desk.drawing, line.key, (*ACCENT[:3], 130), 4)
        yield from self.target_ring(self._next)
        yield from lasting.overlay(self.desk, self._next)

    def cancel(self) -> None:
        super().cancel()
        self._base = self._hover = self._next = None

    def _draw(self) -> None:
        if self._base and self._next:
            with self.desk.engine.attempt() as drawing:
                (through,) = key_points(drawing, [self._next])
                ends = [Snap(0, 0, end) for end in self.ends(drawing, through, self._base)]
                self.desk.engine.add(self.desk.new_shape(Line, ends))


class ParallelTool(LineOnShapeTool):
    name, label, shortcut, place = "parallel", "Parallel", "", 311
    steps = ("Click a line, or a straight side.", "Click the point that the parallel goes through.")

    def ends(self, drawing: Drawing, point: int, base: Near) -> tuple[int, int]:
        return constructing.ends_through(drawing, point, base.key, base.track.number_at(base.place))


class PerpendicularTool(LineOnShapeTool):
    name, label, shortcut, place = "perpendicular", "Perpendicular", "", 312
    steps = ("Click a line, or a straight side.", "Click the point that the perpendicular goes through.")

    def ends(self, drawing: Drawing, point: int, base: Near) -> tuple[int, int]:
        return constructing.ends_through(drawing, point, base.key, base.track.number_at(base.place), across=True)


class TangentTool(LineOnShapeTool):
    name, label, shortcut, place = "tangent", "Tangent", "", 313
    steps = ("Click a circle or a curve, near where it should be touched.", "Click a point on it, or outside a circle.")
    needs_edge = False

    def ends(self, drawing: Drawing, point: int, base: Near) -> tuple[int, int]:
        return constructing.tangent_ends(drawing, point, base.key, base.track.at(base.place))


class CircleThroughTool(ShapeTool):
    name, label, shortcut, kind = "circle3", "Circle through three points", "", Circle
    place, family = 314, _FAMILY
    steps = ("Click the first point.", "Click the second point.", "Click the third point.")

    @property
    def clicks(self) -> tuple[int, float]:
        return 3, 3

    def _draw(self, places: list[Snap]) -> None:
        with self.desk.engine.attempt() as drawing:
            at = [complex(*place[:2]) for place in places]
            if len(places) == 3 and (center := Circumcenter(points=(0, 0, 0)).position(drawing, at)) is not None:
                points = key_points(drawing, places)
                middle, rim = Lasting.at(center, Circumcenter(points=points), "Centre"), Snap(*places[0][:2], points[0])
                self.desk.engine.add(self.desk.new_shape(Circle, [middle, rim]))


class AngleTool(ShapeTool):
    name, label, shortcut, kind = "angle", "Angle mark", "", Angle
    place, family = 315, _FAMILY
    steps = ("Click a point on one arm.", "Click the vertex.", "Click a point on the other arm.")


class LengthTool(ShapeTool):
    name, label, shortcut, kind = "length", "Length mark", "", Length
    place, family = 316, _FAMILY
    steps = ("Click one end.", "Click the other end. The mark lies to the left of the way there.")
