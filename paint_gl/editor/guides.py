"""Guides: a dragged selection snaps where its edges, its centre or its gaps line up with what is in view.

The boxes are measured once, when the drag starts, so a frame costs only a few passes over small arrays.
"""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from paint_gl.canvas import picking
from paint_gl.canvas.measuring import box_round, boxes_of
from paint_gl.canvas.moving import companions
from paint_gl.editor.desk import Desk
from paint_gl.editor.overlay import Overlay, Wire
from paint_gl.editor.selection import Selection
from paint_gl.geometry.affine import Position
from paint_gl.model.shapes import Fill
from paint_gl.support.bulk import as_ids
from paint_gl.support.color import Color

GUIDE: Color = (232, 48, 140, 255)

_REACH, _TICK = 5, 4  # interface pixels
_MOST = 300  # neighbours; with more, everything would line up with something
_SAME = 0.01  # pixels


class Guides:
    def __init__(self, desk: Desk, selection: Selection, pointer: Position) -> None:
        self._view, shapes = desk.view, list(selection.shapes - desk.drawing.of_kind[Fill])
        self._own = box_round(boxes_of(desk.engine, shapes) if shapes else np.tile(selection.positions, 2))
        self._others = _neighbours(desk, selection, pointer)
        page = (0, 0, *desk.drawing.page[:2])
        self._with_page = np.vstack((self._others, page))
        self._box: np.ndarray | None = None  # where the selection has snapped to

    def snapped(self, dx: float, dy: float, axes: tuple[int, ...] = (0, 1)) -> Position:
        shift, reach = [dx, dy], _REACH / self._view.zoom
        for axis in axes if np.isfinite(self._own).all() else ():
            box = self._own + np.tile(shift, 2)
            lines = ((theirs - line).ravel() for line, theirs in self._matches(box, axis))
            pulls = np.concatenate((*lines, self._gap_pulls(box, axis)))
            if abs(pull := pulls[abs(pulls).argmin()]) <= reach:
                shift[axis] = round(shift[axis] + pull, 6)
        self._box = self._own + np.tile(shift, 2) if axes and np.isfinite(self._own).all() else None
        return shift[0], shift[1]

    def overlay(self) -> Iterator[Overlay]:
        if self._box is not None:
            for axis in (0, 1):
                for along, across in (*self._lines(self._box, axis), *self._gap_marks(self._box, axis)):
                    yield Wire(np.column_stack((along, across)[:: 1 - 2 * axis]), GUIDE)

    def _matches(self, box: np.ndarray, axis: int) -> list[tuple[float, np.ndarray]]:
        """Each line of the box, and a row for each neighbour of those that it can meet: edges, or the centre."""
        (start, stop), edges = box[axis::2], self._with_page[:, axis::2]
        return [(start, edges), (stop, edges), ((start + stop) / 2, edges.mean(axis=1, keepdims=True))]

    def _lines(self, box: np.ndarray, axis: int) -> Iterator[tuple[Position, Position]]:
        for line, theirs in self._matches(box, axis):
            if (is_on := (abs(theirs - line) < _SAME).any(axis=1)).any():
                extents = np.vstack((self._with_page[is_on], box))[:, 1 - axis :: 2]
                yield (line, line), (extents.min(), extents.max())

    def _gap_pulls(self, box: np.ndarray, axis: int) -> np.ndarray:
        """To repeat one of the row's gaps on either side, or to lie midway."""
        gaps, (before, after) = self._gaps(box, axis)
        widths, behind, ahead = np.diff(gaps).ravel(), before[1] - before[0], after[1] - after[0]
        with np.errstate(invalid="ignore"):  # with no neighbour, a gap is endless
            pulls = np.concatenate((widths - behind, ahead - widths, [(ahead - behind) / 2]))
        return pulls[np.isfinite(pulls)]

    def _gap_marks(self, box: np.ndarray, axis: int) -> Iterator[tuple[Position, Position]]:
        gaps, own = self._gaps(box, axis)
        gaps = np.vstack((gaps, own[np.isfinite(own).all(axis=1)]))
        widths, tick = np.diff(gaps).ravel(), _TICK / self._view.zoom
        level = box[1 - axis :: 2] @ (0.7, 0.3)  # clear of the line through the centres
        alike = abs(widths - np.diff(own)) < _SAME
        for start, stop in gaps[alike[alike.sum(axis=1) > 1].any(axis=0) & (widths > _SAME)].tolist():
            yield (start, stop), (level, level)
            yield from (((end, end), (level - tick, level + tick)) for end in (start, stop))

    def _gaps(self, box: np.ndarray, axis: int) -> tuple[np.ndarray, np.ndarray]:
        """The start and the stop of each gap in the box's row or column, and of the two beside the box."""
        others, (low, high), (start, stop) = self._others, box[1 - axis :: 2], box[axis::2]
        row = others[(others[:, 1 - axis] <= high) & (others[:, 3 - axis] >= low), axis::2]
        row = row[(row[:, 1] <= start) | (row[:, 0] >= stop)]
        row = row[row[:, 0].argsort()]
        gaps = np.column_stack((np.maximum.accumulate(row[:-1, 1]), row[1:, 0]))
        gaps = gaps[(gaps[:, 0] < gaps[:, 1]) & ((gaps[:, 1] <= start) | (gaps[:, 0] >= stop))]
        before, after = row[row[:, 1] <= start, 1].max(initial=-np.inf), row[row[:, 0] >= stop, 0].min(initial=np.inf)
        return gaps, np.array(((before, start), (stop, after)))


def _neighbours(desk: Desk, selection: Selection, pointer: Position) -> np.ndarray:
    """The boxes of the shapes and groups in view that stay as they are, or of those nearest to the pointer."""
    drawing, moving = desk.drawing, desk.drawing.users(selection.ids)
    near = set(desk.engine.renderer.near(desk.view.visible())) - moving - drawing.of_kind[Fill]
    near -= drawing.dependents_of(moving) | companions(drawing, moving)
    keys = as_ids(near)
    if len(keys) > _MOST:
        firsts = drawing.positions(drawing.shapes[key].points[0] for key in keys.tolist())
        keys = keys[np.hypot(*(firsts - pointer).T).argsort()[:_MOST]]
    units = defaultdict(list)
    for key, box in zip(keys.tolist(), boxes_of(desk.engine, keys.tolist()), strict=True):
        units[picking.unit_of(drawing, key)].append(box)
    boxes = np.array([box_round(np.array(own)) for own in units.values()]).reshape(-1, 4)
    return boxes[np.isfinite(boxes).all(axis=1)]
