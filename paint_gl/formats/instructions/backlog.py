"""Holds back the plain shapes that a file draws one after another, and adds them to the canvas in one step."""

from array import array
from typing import Any

import numpy as np

from paint_gl.canvas import Canvas
from paint_gl.formats.instructions.fields import Place
from paint_gl.model.shapes import Shape
from paint_gl.model.style import Style
from paint_gl.support.limits import MAX_SHAPES


class Backlog:
    """An edit for each shape would take ten times as long. These edits cannot be undone, as no file does that."""

    def __init__(self, canvas: Canvas) -> None:
        self._canvas, self.size = canvas, canvas.size
        self._shapes: list[Shape] = []
        self._coordinates = array("d")  # of their new key points
        self._next_id = self._room = 0

    def took(self, kind: type[Shape], places: list[Place], name: str, style: Style, options: dict[str, Any]) -> bool:
        """False leaves the shape to the Canvas, which wakes a sleeping fill that it closes or says what is wrong."""
        if not self._shapes:
            engine = self._canvas.engine
            self._next_id = engine.drawing.new_ids(0).start
            self._room = 0 if engine.fills.sleeping else MAX_SHAPES - len(engine.drawing.shapes)
        if len(self._shapes) >= self._room or not places:
            return False
        points = []
        for place in places:
            if not isinstance(place, str):
                points.append(self._next_id)
                self._coordinates.extend(place)
                self._next_id += 1
            elif shared := self._canvas.drawing.named("point", place):
                points.append(min(shared))
            else:
                return False
        self._shapes.append(kind(points=tuple(points), style=style, name=name, **options))
        return True

    def cleared(self) -> Canvas:
        """The canvas, with all that was held back."""
        if self._shapes:
            drawing = self._canvas.drawing
            drawing.add_points(np.frombuffer(self._coordinates).reshape(-1, 2))
            drawing.add_shapes(self._shapes, drawing.open_parent)
            drawing.relations.settle()
            drawing.forget_changes()
        self._shapes, self._coordinates = [], array("d")
        return self._canvas
