"""The key points and control polygons on show, kept in step with the drawing so that a frame costs little."""

from collections.abc import Iterator

import numpy as np

from paint_gl.canvas.picking import is_free
from paint_gl.editor.events import Pointer
from paint_gl.editor.overlay import ACCENT, FAINT, SELECTED, Dots, Overlay, Wire
from paint_gl.editor.selection import Selection
from paint_gl.editor.snapping import is_seed
from paint_gl.editor.view import View
from paint_gl.geometry.path import contours
from paint_gl.model.drawing import Drawing
from paint_gl.model.shapes.curves import Curve

_MOST_GUIDES = 400  # more would hide the picture
_FEW, _ROOM = 700, 400  # more key points than this need that many square interface pixels each
_SPOTLIGHT = 60  # interface pixels
_SEED = (245, 158, 11, 255)


class _Cloud:
    """Positions by id, packed into one array."""

    def __init__(self) -> None:
        self._array = np.empty((64, 2))
        self._rows: dict[int, int] = {}
        self._keys: list[int] = []

    @property
    def positions(self) -> np.ndarray:
        return self._array[: len(self._keys)]

    def put(self, key: int, position: tuple[float, float] | None) -> None:
        if position:
            if key not in self._rows:
                if len(self._keys) == len(self._array):
                    self._array = np.concatenate((self._array, self._array))
                self._rows[key] = len(self._keys)
                self._keys.append(key)
            self._array[self._rows[key]] = position
        elif key in self._rows:  # the last row fills the hole
            row, last = self._rows[key], self._keys.pop()
            if last != key:
                self._keys[row], self._rows[last], self._array[row] = last, row, self._array[len(self._keys)]
            del self._rows[key]


class Handles:
    def __init__(self, drawing: Drawing) -> None:
        self._drawing = drawing
        self._touched = drawing.watch()
        self._touched.points.update(drawing.points)
        self._touched.shapes.update(drawing.shapes)
        self._plain, self._seeds = _Cloud(), _Cloud()
        self._curves: set[int] = set()
        self.crowded = False  # so many key points are in view that only those near the pointer show

    def overlay(self, selection: Selection, size: float, view: View, pointer: Pointer | None) -> Iterator[Overlay]:
        self._update()
        drawing = self._drawing
        guided = drawing.users(selection.points) if len(selection.points) <= _MOST_GUIDES else set()
        for key in guided | (self._curves if len(self._curves) <= _MOST_GUIDES else set()):
            shape = drawing.shapes[key]
            for points in contours(shape.guide(drawing.at(shape)))[:_MOST_GUIDES]:
                yield Wire(points, FAINT if key in guided else (*FAINT[:3], 110))
        plain, seeds, selected = self._plain.positions, self._seeds.positions, selection.positions
        self.crowded = self._would_bury(plain, view)
        if self.crowded:
            plain, seeds = (_around(points, pointer, _SPOTLIGHT / view.zoom) for points in (plain, seeds))
        yield Dots(plain, ACCENT, size)
        yield Dots(seeds, _SEED, size, square=True)
        yield Dots(selected, SELECTED, size / 2 if self._would_bury(selected, view) else size + 3)

    def _would_bury(self, points: np.ndarray, view: View) -> bool:
        if len(points) < _FEW:
            return False
        (x, y), shown = points.T, view.visible() & self._drawing.page.bounds
        count = np.count_nonzero((x >= shown.left) & (x < shown.right) & (y >= shown.top) & (y < shown.bottom))
        return bool(count >= _FEW and count * _ROOM > shown.area * view.zoom**2)

    def _update(self) -> None:
        drawing, touched = self._drawing, self._touched
        for key in touched.shapes:
            if isinstance(drawing.shapes.get(key), Curve):
                self._curves.add(key)
            else:
                self._curves.discard(key)
        for key in touched.points | drawing.points_of(touched.shapes & drawing.shapes.keys()):
            place = drawing.points[key][:2] if key in drawing.points and is_free(drawing, key) else None
            seed = is_seed(drawing, key)
            self._plain.put(key, None if seed else place)
            self._seeds.put(key, place if seed else None)
        touched.points.clear()
        touched.shapes.clear()


def _around(points: np.ndarray, pointer: Pointer | None, radius: float) -> np.ndarray:
    return points[np.hypot(*(points - pointer[:2]).T) < radius] if pointer else points[:0]
