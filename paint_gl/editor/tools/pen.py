"""The pen: a click makes a corner, and a drag a smooth node."""

import math
from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from paint_gl.canvas import converting, edits, nodes
from paint_gl.editor import snapping
from paint_gl.editor.desk import Desk
from paint_gl.editor.events import Key, Pointer
from paint_gl.editor.overlay import ACCENT, Dots, Overlay, Wire
from paint_gl.editor.snapping import Snap
from paint_gl.editor.tools.base import Tool
from paint_gl.geometry.affine import SAME
from paint_gl.geometry.outline import Contour
from paint_gl.geometry.segments import backwards
from paint_gl.model.shapes import Path, Polygon, Shape
from paint_gl.support.color import WHITE


class _Node(NamedTuple):
    """A handle that has not been pulled out lies on the node."""

    before: Snap
    place: Snap
    after: Snap


class _End(NamedTuple):
    """The end of a path, from which the pen goes on."""

    key: int
    contour: int
    is_start: bool
    far: Snap  # its other end


class PenTool(Tool):
    """Idle, then placing nodes. While the button is down, the handles of the newest follow the pointer."""

    name, label, shortcut, kind = "pen", "Pen", "U", Path
    place, family = 140, "Curves"

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._nodes: list[_Node] = []
        self._end: _End | None = None
        self._next: Snap | None = None
        self._pressed: Pointer | None = None
        self._is_resuming = False  # the press is on a node that was there already, so its arriving handle stays

    @property
    def busy(self) -> bool:
        return bool(self._nodes)

    def hint(self) -> str:
        if not self._nodes:
            if self._next and self._end_at(self._next):
                return "Click or drag to go on with this path. With Shift, a new path starts here."
            return "Click for a corner, or drag for a smooth node."
        if self._pressed:
            return "Drag the handle out. Alt leaves the other one where it is; Shift keeps to steps of 15°."
        return "Click for a corner, drag for a smooth node. The first node closes; Enter finishes; Backspace goes back."

    def press(self, pointer: Pointer) -> None:
        place = self._aim(pointer)
        self._is_resuming = bool(self._nodes) and place == self._nodes[-1].place
        if not self._nodes:
            self.desk.require_open_layer()
            self._end = None if pointer.shift else self._end_at(place)
        if self._is_resuming and pointer.double:
            self.finish()
            return
        if self._is_resuming:
            self._nodes[-1] = self._nodes[-1]._replace(after=place)
        else:
            self._nodes.append(self._node_at(place))
        self._pressed, self._next = pointer, None

    def move(self, pointer: Pointer) -> None:
        if not self._pressed:
            self._next = self._aim(pointer)
        elif self.has_dragged(self._pressed, pointer) or self._nodes[-1].after != self._nodes[-1].place:
            self._pull(pointer)

    def release(self, pointer: Pointer) -> None:
        self.move(pointer)
        self._pressed = None
        if self._closes(self._nodes):
            self.finish()

    def leave(self) -> None:
        self._next = None

    def key(self, key: Key) -> bool:
        if not self._nodes:
            return False
        if key == Key("c") and (home := self._home):
            self._nodes.append(self._node_at(home))
            self.finish()
        elif key == Key("enter"):
            self.finish()
        elif key in (Key("backspace"), Key("delete"), Key("z", ctrl=True)):
            self._nodes, self._pressed = self._nodes[:-1], None
            self.desk.engine.cancel()
        else:
            return False
        return True

    def prepare(self) -> None:
        if self._nodes:
            is_ahead = self._next and self._next != self._nodes[-1].place
            with self.desk.engine.attempt():
                self._draw([*self._nodes, self._node_at(self._next)] if self._next and is_ahead else self._nodes)

    def overlay(self) -> Iterable[Overlay]:
        size = self.desk.settings.point_size
        for node in self._nodes[-2:]:
            arms = np.array([place[:2] for place in node])
            yield Wire(arms, (*ACCENT[:3], 170))
            yield Dots(arms[::2], WHITE, size, border=ACCENT)
        if self._nodes:
            yield Dots(np.array([node.place[:2] for node in self._nodes]), ACCENT, size + 1)
        yield from self.target_ring(self._next)
        if self._next and self._next == self._home:
            yield from self.target_ring(Snap(*self._next[:2], point=-1))

    def finish(self) -> None:
        engine = self.desk.engine
        if len(self._nodes) > 1:
            engine.cancel()
            with engine.reshaping([self._end.key] if self._end else []):
                self._draw(self._nodes)
        self.cancel()

    def cancel(self) -> None:
        super().cancel()
        self._nodes, self._pressed = [], None

    @property
    def _home(self) -> Snap | None:
        """Where the path can be closed."""
        if self._nodes and self._end:
            return self._end.far
        is_curved = any(node.after != node.place for node in self._nodes)
        return self._nodes[0].place if len(self._nodes) > (1 if is_curved else 2) else None

    def _closes(self, placed: list[_Node]) -> bool:
        return len(placed) > 1 and placed[-1].place == (self._end.far if self._end else placed[0].place)

    def _aim(self, pointer: Pointer) -> Snap:
        own = (self._home, self._nodes[-1].place) if self._nodes else ()
        for place in filter(None, () if pointer.ctrl else own):
            if math.dist(place[:2], pointer[:2]) <= self.desk.point_reach:
                return place
        if pointer.shift and self._nodes:
            return snapping.at_round_angle(self._nodes[-1].place[:2], pointer.x, pointer.y)
        return self.desk.snap(pointer)

    def _node_at(self, place: Snap) -> _Node:
        """Back at a smooth first node, the path arrives by the handle that was pulled out there."""
        is_back = self._nodes and not self._end and place == self._nodes[0].place
        return _Node(self._nodes[0].before if is_back else place, place, place)

    def _pull(self, pointer: Pointer) -> None:
        node = self._nodes[-1]
        x, y = node.place[:2]
        after = Snap(round(pointer.x, 2), round(pointer.y, 2))
        if pointer.shift:
            after = snapping.at_round_angle((x, y), pointer.x, pointer.y)
        before = node.before if pointer.alt or self._is_resuming else Snap(2 * x - after.x, 2 * y - after.y)
        self._nodes[-1] = _Node(before, node.place, after)
        if self._closes(self._nodes) and not (self._end or pointer.alt):
            self._nodes[0] = self._nodes[0]._replace(after=after)

    def _end_at(self, place: Snap) -> _End | None:
        drawing = self.desk.drawing
        keys = nodes.paths_at(drawing, place.point) if place.point is not None else []
        for key in (key for key in reversed(keys) if drawing.is_shown(key) and not drawing.is_locked(key)):
            for number, (segments, closed) in enumerate(converting.contours_of(drawing, key)):
                start, end = segments[0][0], segments[-1][-1]
                for near, far in () if closed else ((end, start), (start, end)):
                    if math.dist(near, place[:2]) < SAME:
                        points = drawing.shapes[key].points
                        other = points[abs(drawing.positions(points) - far).sum(axis=1).argmin()]
                        return _End(key, number, near is start, Snap(*drawing.points[other][:2], other))
        return None

    def _draw(self, placed: list[_Node]) -> None:
        if len(placed) < 2:
            return
        desk, closed = self.desk, self._closes(placed)
        verbs, places = "M", [placed[0].place]
        for start, end in pairwise(placed):
            is_line = start.after == start.place and end.before == end.place
            verbs += "L" if is_line else "C"
            places += [end.place] if is_line else [start.after, end.before, end.place]
        if self._end:
            self._go_on(self._end, desk.new_shape(Path, places, verbs=verbs), closed)
        elif closed:
            verbs, places = (verbs[:-1], places[:-1]) if verbs[-1] == "L" else (verbs, places)
            style = desk.style_for(Polygon).changed(algorithm=desk.style_for(Path).algorithm)
            desk.engine.add(desk.new_shape(Path, places, verbs=verbs + "Z", style=style))
        else:
            desk.engine.add(desk.new_shape(Path, places, verbs=verbs))

    def _go_on(self, end: _End, more: Shape, closed: bool) -> None:
        """The path keeps its style and its direction, and with them its arrowheads."""
        drawing = self.desk.drawing
        old, contours = drawing.shapes[end.key], converting.contours_of(drawing, end.key)
        own, (added,) = contours[end.contour], more.outline(drawing.at(more)).contours()
        whole = backwards(added).segments + own.segments if end.is_start else own.segments + added.segments
        contours[end.contour] = Contour(whole, closed)
        edits.reshape(drawing, end.key, converting.Rebuilder(drawing, [old, more]).path(old, contours))
        edits.delete(drawing, points=[point for point in set(more.points) if not drawing.is_used(point)])
