"""The drags of the select tool. Each works out its edit afresh from where it started."""

from collections.abc import Iterable

from paint_gl.canvas import edits, picking, smoothness
from paint_gl.editor import snapping
from paint_gl.editor.desk import Desk
from paint_gl.editor.events import Pointer
from paint_gl.editor.guides import Guides
from paint_gl.editor.node_marks import node_marks
from paint_gl.editor.overlay import BOX, Overlay, Wire
from paint_gl.editor.path_options import PathOptions
from paint_gl.editor.snapping import Snap
from paint_gl.editor.tools.frame import Frame, Handle, pivot_mark
from paint_gl.geometry import affine
from paint_gl.geometry.path import box_corners


class Drag:
    hint = ""
    target: Snap | None = None  # a key point that a drop would land on

    def __init__(self, desk: Desk, start: Pointer) -> None:
        self.desk, self.start, self.selection = desk, start, desk.selection

    def move(self, pointer: Pointer) -> None:
        raise NotImplementedError

    def drop(self) -> None:
        self.desk.engine.commit()

    def overlay(self) -> Iterable[Overlay]:
        return node_marks(self.desk)


class Boxing(Drag):
    hint = "Release to select the key points in the box."

    def move(self, pointer: Pointer) -> None:
        self._corners = (self.start.x, self.start.y, pointer.x, pointer.y)
        boxed = picking.points_in(self.desk.drawing, *self._corners)
        self.desk.selection = self.selection.plus(loose=smoothness.by_whole_nodes(self.desk.drawing, boxed))

    def overlay(self) -> Iterable[Overlay]:
        yield Wire(box_corners(*self._corners), BOX, closed=True, thickness=1.5, inside=(*BOX[:3], 18))


class MovingPoint(Drag):
    hint = "Drop it on another key point to join them. Shift keeps to steps of 15°; Ctrl turns snapping off."

    def __init__(self, desk: Desk, start: Pointer, point: int) -> None:
        super().__init__(desk, start)
        drawing = desk.drawing
        self._point, self._home = point, drawing.points[point][:2]
        pairs = [key for key in drawing.users([point]) if len(drawing.shapes[key].points) == 2]
        self._partners = drawing.points_of(pairs) - {point}  # joining one would leave nothing of its shape
        self._joins = not snapping.is_seed(drawing, point)

    def move(self, pointer: Pointer) -> None:
        desk = self.desk
        aim = pointer._replace(x=pointer.x + self._home[0] - self.start.x, y=pointer.y + self._home[1] - self.start.y)
        with desk.engine.attempt() as drawing:
            if pointer.shift:
                about = drawing.points[min(self._partners)][:2] if self._partners else self._home
                self.target = snapping.at_round_angle(about, aim.x, aim.y)
            else:
                self.target = snapping.snap(drawing, desk.settings, aim, desk.point_reach, self._can_join)
            desk.engine.move_point(self._point, self.target.x, self.target.y)

    def drop(self) -> None:
        if self.target and self.target.point is not None:
            edits.join(self.desk.drawing, self._point, self.target.point)
            self.desk.select([self.target.point])
        super().drop()

    def _can_join(self, other: int) -> bool:
        is_apart = other != self._point and other not in self._partners
        return self._joins and is_apart and not smoothness.handle_owner(self.desk.drawing, other)


class Moving(Drag):
    hint = "Shift keeps to steps of 15°, and Ctrl turns snapping off. Esc puts everything back."

    def __init__(self, desk: Desk, start: Pointer) -> None:
        super().__init__(desk, start)
        # On the grid, it is the key point nearest to the pointer that lands on a crossing.
        positions = self.selection.positions
        self._lead = positions[abs(positions - start[:2]).sum(axis=1).argmin()].tolist()
        is_guided = desk.settings.part(PathOptions).guides and not desk.settings.snap_to_grid
        self._guides = Guides(desk, self.selection, start[:2]) if is_guided else None

    def move(self, pointer: Pointer) -> None:
        dx, dy = pointer.x - self.start.x, pointer.y - self.start.y
        if pointer.shift:
            dx, dy, _ = snapping.at_round_angle(affine.ORIGIN, dx, dy)
        elif not pointer.ctrl:
            x, y = self._lead if self.desk.settings.snap_to_grid else affine.ORIGIN
            to_x, to_y = snapping.on_grid(self.desk.settings, x + dx, y + dy)
            dx, dy = to_x - x, to_y - y
        if self._guides:
            level = (0,) if not dy else (1,) if not dx else ()
            dx, dy = self._guides.snapped(dx, dy, () if pointer.ctrl else level if pointer.shift else (0, 1))
        with self.desk.engine.attempt():
            self.desk.transform(affine.translation(dx, dy), self.selection)

    def overlay(self) -> Iterable[Overlay]:
        yield from super().overlay()
        yield from self._guides.overlay() if self._guides else ()

    def drop(self) -> None:
        self.desk.pivot = None
        super().drop()


class Turning(Drag):
    def __init__(self, desk: Desk, start: Pointer, frame: Frame) -> None:
        super().__init__(desk, start)
        self._frame, desk.pivot = frame, frame.pivot

    def move(self, pointer: Pointer) -> None:
        angle = self._frame.turning(self.start, pointer)
        self.hint = f"Turned {angle:.1f}°. Shift keeps to steps of 15°."
        with self.desk.engine.attempt():
            self.desk.transform(affine.rotation(angle, self._frame.pivot), self.selection)

    def overlay(self) -> Iterable[Overlay]:
        return pivot_mark(self._frame.pivot, 1 / self.desk.view.zoom)


class Scaling(Drag):
    def __init__(self, desk: Desk, start: Pointer, frame: Frame, handle: Handle) -> None:
        super().__init__(desk, start)
        self._frame, self._handle = frame, handle

    def move(self, pointer: Pointer) -> None:
        matrix = self._frame.scaling(self._handle, self.start, pointer)
        self.hint = f"Scaled to {matrix[0, 0]:.0%} × {matrix[1, 1]:.0%}. Ctrl scales about the pivot."
        with self.desk.engine.attempt():
            self.desk.transform(matrix, self.selection)


class MovingPivot(Drag):
    hint = "Release to place the pivot."

    def move(self, pointer: Pointer) -> None:
        self.target = self.desk.snap(pointer)
        self.desk.pivot = self.target[:2]

    def overlay(self) -> Iterable[Overlay]:
        return pivot_mark(self.desk.pivot, 1 / self.desk.view.zoom)
