"""What the select tool does with the nodes and segments of paths."""

from collections.abc import Iterable
from functools import partial

from paint_gl.canvas import edits, nodes, smoothness
from paint_gl.editor import path_editing, snapping
from paint_gl.editor.desk import Desk
from paint_gl.editor.events import Key, Pointer
from paint_gl.editor.node_marks import node_marks
from paint_gl.editor.overlay import Overlay
from paint_gl.editor.tools.drags import Drag
from paint_gl.editor.tools.gesture import Gesture, Response, Under
from paint_gl.geometry.path import distance_to
from paint_gl.model.shapes import Path


class Bending(Drag):
    hint = "The segment bends between its two nodes. Esc puts it back."

    def __init__(self, desk: Desk, start: Pointer, shape: int) -> None:
        super().__init__(desk, start)
        self._shape = shape

    def move(self, pointer: Pointer) -> None:
        desk, (x, y) = self.desk, self.start[:2]
        with desk.engine.attempt():
            desk.canvas.bend(self._shape, x, y, pointer.x - x, pointer.y - y)
        desk.select(picked=[self._shape])


class MovingHandle(Drag):
    """A handle never snaps to other key points, nor joins them."""

    hint = "With Alt, the opposite handle stays where it is. Shift keeps to steps of 15°."

    def __init__(self, desk: Desk, start: Pointer, handle: int, node: int) -> None:
        super().__init__(desk, start)
        self._handle, self._home, self._node = handle, desk.drawing.points[handle], desk.drawing.points[node]
        desk.select([handle])

    def move(self, pointer: Pointer) -> None:
        desk, x, y = self.desk, self._home.x + pointer.x - self.start.x, self._home.y + pointer.y - self.start.y
        if pointer.shift:
            x, y = snapping.at_round_angle(self._node[:2], x, y)[:2]
        elif desk.settings.snap_to_grid and not pointer.ctrl:
            x, y = snapping.on_grid(desk.settings, x, y)
        with desk.engine.attempt() as drawing:
            if pointer.alt:
                edits.move_point(drawing, self._handle, x, y)
            else:
                desk.engine.move_point(self._handle, x, y)


class Nodes(Gesture):
    place = 20

    def press(self, under: Under) -> Response | None:
        desk, pointer, point, shape = self.desk, under.pointer, under.point, under.shape
        if point is not None and (node := smoothness.handle_owner(desk.drawing, point)):
            goes_along = pointer.shift or (point in desk.selection.loose and len(desk.selection.points) > 1)
            drag = partial(MovingHandle, desk, pointer, point, node.points[0])
            return None if goes_along else Response(drag, partial(desk.select, [point]))
        if pointer.shift or pointer.ctrl:
            return None
        if point is not None:
            is_node = pointer.double and nodes.paths_at(desk.drawing, point)
            return Response(click=partial(self._convert, point)) if is_node else None
        if shape is None or not pointer.alt or not self._is_on_outline(shape, pointer):
            return None
        click = partial(self._add_node, shape, pointer) if pointer.double else partial(desk.select, picked=[shape])
        return Response(partial(Bending, desk, pointer, shape), click)

    def key(self, key: Key) -> bool:
        """Delete takes nodes out of a path, where it would take any other shape away with its key point."""
        if key not in (Key("delete"), Key("backspace")) or not path_editing.is_within_paths(self.desk):
            return False
        path_editing.delete_nodes(self.desk)
        return True

    def hint(self, under: Under | None) -> str | None:
        drawing = self.desk.drawing
        if under and under.point is not None and nodes.paths_at(drawing, under.point):
            return "Drag the node. A double click makes it smooth or a corner; Delete takes it out."
        if under and under.point is not None and smoothness.handle_owner(drawing, under.point):
            return "Drag the handle. With Alt, the opposite one stays where it is."
        if under and under.point is None and under.shape in drawing.of_kind[Path]:
            return "Drag to move the path, or with Alt to bend a segment. A double click on it adds a node."
        return None

    def overlay(self, under: Under | None) -> Iterable[Overlay]:
        return node_marks(self.desk)

    def _is_on_outline(self, key: int, pointer: Pointer) -> bool:
        shape, line = self.desk.drawing.shapes[key], self.desk.drawing.outline(key).flattened()
        is_bendable = shape.outlined and not shape.links  # a connector finds its own way
        return is_bendable and distance_to(line, pointer.x, pointer.y) <= self.desk.reach + shape.style.width / 2

    def _convert(self, point: int) -> None:
        drawing = self.desk.drawing
        curved = [node for node in smoothness.nodes_at(drawing, point) if node.handles]
        is_smooth = any(len(node.arms) == 1 or smoothness.is_smooth(drawing, node) for node in curved)
        self.desk.canvas.smooth_node(point, not is_smooth)
        self.desk.select([point])

    def _add_node(self, shape: int, pointer: Pointer) -> None:
        canvas = self.desk.canvas
        with canvas.step():
            canvas.to_path(shape)
            self.desk.select([canvas.insert_vertex(shape, pointer.x, pointer.y)])


GESTURES = [Nodes]
