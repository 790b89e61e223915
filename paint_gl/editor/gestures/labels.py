"""Dragging labels."""

import cmath
import math
from functools import partial

from msgspec.structs import replace

from paint_gl.editor.desk import Desk
from paint_gl.editor.diagrams import nodes
from paint_gl.editor.events import Pointer
from paint_gl.editor.tools.drags import Drag, Moving
from paint_gl.editor.tools.gesture import Gesture, Response, Under
from paint_gl.model.relations.hosts import track_of
from paint_gl.model.shapes.attached import Label


class Labels(Gesture):
    """A label in a shape stands for that shape. One on a line slides along it, and one on a point swings round it."""

    place = 21

    def press(self, under: Under) -> Response | None:
        desk, pointer = self.desk, under.pointer
        if under.shape is None or not isinstance(label := desk.drawing.shapes[under.shape], Label):
            return None
        if under.point is not None:
            return None
        track = None if label.host is None else track_of(desk.drawing, label.host)
        is_adding = pointer.shift or desk.settings.multiple
        if label.host is None or not (track and track.closed):
            sliding = partial(_MovingLabel, desk, pointer, under.shape)
            return None if is_adding else Response(sliding, partial(desk.select, picked=[under.shape]))
        host = label.host
        was_selected = host in desk.selection.chosen or host in desk.selection.groups
        if is_adding:
            desk.selection = desk.selection.without_shape(host) if was_selected else desk.selection.plus(picked=[host])
        elif not was_selected:
            desk.select(picked=[host])
        moving = partial(Moving, desk, pointer) if desk.selection else None
        return Response(moving, None if is_adding else partial(desk.select, picked=[host]))

    def hint(self, under: Under | None) -> str | None:
        if (under and under.point is not None) or nodes.selected_node(self.desk) is None:
            return None
        return "Drag to move; squares scale. Enter writes its label, and Ctrl+arrow adds the next node."


class _MovingLabel(Drag):
    hint = "Release to leave the label there."

    def __init__(self, desk: Desk, start: Pointer, label: int) -> None:
        desk.select(picked=[label])
        super().__init__(desk, start)
        self._label = label

    def move(self, pointer: Pointer) -> None:
        with self.desk.engine.attempt() as drawing:
            label, z = drawing.shapes[self._label], complex(*pointer[:2])
            assert isinstance(label, Label)
            drawing.relations.settle()
            if label.host is None:
                side = round(math.degrees(cmath.phase(z - complex(*drawing.points[label.points[0]][:2]))))
                drawing.set_shape(self._label, replace(label, side=float(side)))
            elif track := track_of(drawing, label.host):
                drawing.set_shape(self._label, replace(label, along=round(track.share_at(track.nearest(z)), 3)))


GESTURES = [Labels]
