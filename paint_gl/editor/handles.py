"""The key points and control polygons on show: those of the selection, and those near the pointer or else all."""

from collections.abc import Iterator

import numpy as np

from paint_gl.canvas.picking import open_among
from paint_gl.editor.events import Pointer
from paint_gl.editor.overlay import ACCENT, FAINT, SELECTED, Dots, Overlay, Wire
from paint_gl.editor.selection import Selection
from paint_gl.editor.snapping import is_seed
from paint_gl.editor.view import View
from paint_gl.geometry.path import contours
from paint_gl.model.drawing import Drawing
from paint_gl.model.shapes import Fill, Path
from paint_gl.model.shapes.attached import Label
from paint_gl.model.shapes.curves import Curve
from paint_gl.support.bulk import as_ids, sorted_ids
from paint_gl.support.color import WHITE, Color

MARKER: Color = (245, 158, 11, 255)
DERIVED: Color = (146, 84, 222, 255)
_NEAR, _MOST_NEAR = 70, 60  # interface pixels from the pointer, and how many points may show there
_MOST_GUIDES = 400  # more control polygons would hide the picture
_FEW, _ROOM = 60, 2500  # a selection of more points has small dots, unless each has that many square pixels
_MOST_SELECTED = 5000  # of a larger selection, only the points near the pointer show
_NO_IDS = np.empty(0, np.int64)


class Handles:
    """A frame costs a few passes over arrays. Anything slower is kept until the drawing's structure changes."""

    def __init__(self, drawing: Drawing) -> None:
        self._drawing, self._sorted_for, self._listed_for = drawing, -1, -1
        self._derived = self._markers = self._unused = self._under_labels = self._all = _NO_IDS

    def overlay(
        self, selection: Selection, size: float, view: View, pointer: Pointer | None, everywhere: bool = False
    ) -> Iterator[Overlay]:
        self._sort_out()
        near = self._near(pointer, _NEAR / view.zoom) if pointer else _NO_IDS
        others = self._every_point() if everywhere else sorted_ids(near, self._unused)
        if self._drawing.is_changed:  # a fill's marker only catches up with its region when the gesture ends
            others = others[~np.isin(others, self._markers)]
        yield from self._control_polygons(selection, others)
        yield from self._dots(others, size)
        selected = selection.open_ids
        if len(selected) > _MOST_SELECTED:
            selected = as_ids(point for point in near.tolist() if point in selection.points)
        yield from self._dots(selected, size / 2 if self._would_bury(selected, view) else size + 3, SELECTED)

    def _dots(self, points: np.ndarray, size: float, color: Color | None = None) -> Iterator[Dots]:
        """A free point is a disc, a derived one a ring, and a fill's marker a square."""
        at, points = self._drawing.positions, points[~np.isin(points, self._under_labels)]
        is_derived, is_marker = np.isin(points, self._derived), np.isin(points, self._markers)
        yield Dots(at(points[~(is_derived | is_marker)]), color or ACCENT, size)
        yield Dots(at(points[is_marker]), color or MARKER, size, square=True)
        yield Dots(rings := at(points[is_derived]), color or DERIVED, size + 3)
        yield Dots(rings, WHITE, size / 2)

    def _control_polygons(self, selection: Selection, others: np.ndarray) -> Iterator[Wire]:
        """Of the shapes that have a selected point, and more faintly of the curves that have another on show."""
        drawing = self._drawing
        chosen = drawing.users(selection.open_ids) if len(selection.open_ids) <= _MOST_GUIDES else set()
        touched = drawing.users(others) if len(others) <= 4 * _MOST_GUIDES else set()
        for key in chosen | {key for key in touched if isinstance(drawing.shapes[key], Curve | Path)}:
            shape = drawing.shapes[key]
            for points in contours(shape.control_lines(drawing.at(shape)))[:_MOST_GUIDES]:
                yield Wire(points, FAINT if key in chosen else (*FAINT[:3], 110))

    def _near(self, pointer: Pointer, radius: float) -> np.ndarray:
        x, y = pointer.x, pointer.y
        points = self._drawing.points.within(x - radius, y - radius, x + radius, y + radius)
        away = np.hypot(*(self._drawing.positions(points) - (x, y)).T)
        nearest = points[away.argsort()[: np.count_nonzero(away <= radius)]]
        free = open_among(self._drawing, nearest[: 10 * _MOST_NEAR])  # locked ones must not take up the places
        return as_ids([point for point in nearest[: 10 * _MOST_NEAR].tolist() if point in free][:_MOST_NEAR])

    def _would_bury(self, points: np.ndarray, view: View) -> bool:
        if len(points) < _FEW:
            return False
        width, height = np.ptp(self._drawing.positions(points), axis=0).tolist()
        return bool(len(points) * _ROOM > width * height * view.zoom**2)

    def _every_point(self) -> np.ndarray:
        drawing = self._drawing
        if self._listed_for != self._state:
            self._listed_for, self._all = self._state, as_ids(open_among(drawing, drawing.points.table.present()))
        return self._all

    def _sort_out(self) -> None:
        """A derived point that no shape uses always shows, since nothing else would tell that it is there.

        The point of a shape's label never shows, since it would lie on the words.
        """
        drawing = self._drawing
        if self._sorted_for != self._state:
            self._sorted_for, self._derived = self._state, as_ids(drawing.bindings)
            self._markers = as_ids(
                point for point in drawing.points_of(drawing.of_kind[Fill]) if is_seed(drawing, point)
            )
            unused = as_ids(point for point in drawing.bindings if not drawing.users([point]))
            self._unused = as_ids(open_among(drawing, unused))
            labels = (drawing.shapes[key] for key in drawing.of_kind[Label])
            self._under_labels = as_ids(label.points[0] for label in labels if label.links)

    @property
    def _state(self) -> int:
        """Changes with the structure or the open group, and when a derived point is made, freed, lost or found."""
        drawing = self._drawing
        return hash(
            (drawing.structure, drawing.current_parent, len(drawing.bindings), frozenset(drawing.relations.lost))
        )
