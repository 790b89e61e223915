"""The boxes that elbowed connectors go round, and the part of the page that each one's route looked at."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import chain
from typing import TYPE_CHECKING

import numpy as np

from paint_gl.geometry.flatten import CENTER
from paint_gl.geometry.path import Area
from paint_gl.model.shapes import Shape
from paint_gl.support.bulk import as_ids, with_room

if TYPE_CHECKING:
    from paint_gl.model.drawing import Drawing

_MOST_COMPARED = 64  # changed boxes; more are taken as one


class Obstacles:
    """Closed shapes on free key points. One on derived points might hang on the very connector that avoids it."""

    def __init__(self, drawing: "Drawing") -> None:
        self._drawing = drawing
        self._boxes, self._looked_at = np.empty((0, 4)), np.empty((0, 4))  # by id, and NaN for none
        self.update(drawing.shapes)

    def update(self, changed: Iterable[int]) -> list[int]:
        """Returns the connectors that may now go another way."""
        drawing, keys = self._drawing, as_ids(changed)
        rows = len(drawing.clock.times)
        self._boxes, self._looked_at = with_room(self._boxes, rows, np.nan), with_room(self._looked_at, rows, np.nan)
        before, by_kind = self._boxes[keys], defaultdict[type[Shape], list[int]](list)
        self._boxes[keys] = np.nan
        for key in drawing.tree.table.present(keys).tolist():
            if (shape := drawing.shapes.get(key)) and self._is_in_the_way(key, shape):
                by_kind[type(shape)].append(key)
        for kind, own in by_kind.items():
            self._boxes[own] = self._measured(kind, [drawing.shapes[key] for key in own])
        boxes = np.concatenate((before, self._boxes[keys]))
        boxes = boxes[~np.isnan(boxes[:, 0])]
        if len(boxes) > _MOST_COMPARED:
            boxes = np.array([(*boxes[:, :2].min(axis=0), *boxes[:, 2:].max(axis=0))])
        return [key for box in boxes.tolist() for key in _overlapping(self._looked_at, box).tolist()]

    def within(self, area: Area) -> list[Area]:
        return sorted(map(tuple, self._boxes[_overlapping(self._boxes, area)].tolist()))

    def note(self, connector: int, looked_at: Area | None) -> None:
        self._looked_at[connector] = looked_at or np.nan

    def _is_in_the_way(self, key: int, shape: Shape) -> bool:
        drawing = self._drawing
        if not (shape.closed and shape.is_wall and drawing.bindings.keys().isdisjoint(shape.points)):
            return False
        return shape.visible and all(drawing.groups[group].visible for group in drawing.tree.ancestors(key))

    def _measured(self, kind: type[Shape], shapes: list[Shape]) -> np.ndarray:
        """The boxes round their control points, which hold the curves too."""
        points = [shape.points for shape in shapes]
        at = self._drawing.settled(chain.from_iterable(points))
        (verbs, at), rows = kind.outlines(shapes, at, as_ids(map(len, points)))
        at, centers = at.copy(), np.flatnonzero(verbs == CENTER)
        reach = np.hypot(at[centers + 1] - at[centers], at[centers + 2] - at[centers])
        at[centers + 1], at[centers + 2] = at[centers] - reach, at[centers] + reach
        boxes, starts = np.full((len(shapes), 4), np.nan), (rows.cumsum() - rows)[rows > 0]
        if len(starts):
            boxes[rows > 0] = np.hstack((np.minimum.reduceat(at, starts), np.maximum.reduceat(at, starts)))
        return boxes


def _overlapping(boxes: np.ndarray, area: Area) -> np.ndarray:
    near = np.flatnonzero((boxes[:, 0] <= area[2]) & (boxes[:, 2] >= area[0]))
    return near[(boxes[near, 1] <= area[3]) & (boxes[near, 3] >= area[1])]
