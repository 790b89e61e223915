"""The key points and control polygons on show, kept in step with the drawing so that a frame costs little."""

from collections.abc import Iterator

import numpy as np

from paint_gl.canvas.picking import free_among
from paint_gl.editor.events import Pointer
from paint_gl.editor.overlay import ACCENT, FAINT, SELECTED, Dots, Overlay, Wire
from paint_gl.editor.selection import Selection
from paint_gl.editor.snapping import is_seed
from paint_gl.editor.view import View
from paint_gl.geometry.path import contours
from paint_gl.model.drawing import Drawing
from paint_gl.model.shapes import Fill
from paint_gl.model.shapes.curves import Curve
from paint_gl.support.bulk import as_ids

_MOST_GUIDES = 400  # more would hide the picture
_FEW, _ROOM = 700, 400  # more key points than this need that many square interface pixels each
_SPOTLIGHT = 60  # interface pixels
_SEED = (245, 158, 11, 255)


class Handles:
    def __init__(self, drawing: Drawing) -> None:
        self._drawing, self._made_for = drawing, -1
        self._plain = self._seeds = np.empty(0, np.int64)
        self._curves: set[int] = set()
        self.crowded = False  # so many key points are in view that only those near the pointer show

    def overlay(self, selection: Selection, size: float, view: View, pointer: Pointer | None) -> Iterator[Overlay]:
        self._update()
        drawing = self._drawing
        guided = drawing.users(selection.points) if len(selection.points) <= _MOST_GUIDES else set()
        for key in guided | (self._curves if len(self._curves) <= _MOST_GUIDES else set()):
            shape = drawing.shapes[key]
            for points in contours(shape.control_lines(drawing.at(shape)))[:_MOST_GUIDES]:
                yield Wire(points, FAINT if key in guided else (*FAINT[:3], 110))
        plain, seeds, selected = drawing.positions(self._plain), drawing.positions(self._seeds), selection.positions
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
        drawing = self._drawing
        if self._made_for != drawing.structure:
            self._made_for = drawing.structure
            self._curves = {key for kind, keys in drawing.of_kind.items() if issubclass(kind, Curve) for key in keys}
            free = free_among(drawing, drawing.points.table.present())
            seeds = {point for point in drawing.points_of(drawing.of_kind[Fill]) & free if is_seed(drawing, point)}
            self._plain, self._seeds = as_ids(free - seeds), as_ids(seeds)


def _around(points: np.ndarray, pointer: Pointer | None, radius: float) -> np.ndarray:
    return points[np.hypot(*(points - pointer[:2]).T) < radius] if pointer else points[:0]
