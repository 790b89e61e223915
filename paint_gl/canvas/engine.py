"""The Engine runs one drawing: it applies edits, and keeps the history, the fills and the picture in step."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

import numpy as np

from paint_gl.canvas import copying, edits, filling, gradients, moving, smoothness
from paint_gl.canvas.history import History
from paint_gl.fills import Fills
from paint_gl.fills.carried import NOTHING, Carried
from paint_gl.geometry import affine
from paint_gl.graphics.display_list import Item
from paint_gl.model.drawing import Drawing
from paint_gl.model.shapes import Fill, Shape
from paint_gl.pen import Projection
from paint_gl.render import Renderer
from paint_gl.support.bulk import as_ids, in_bulk


class _Frame(NamedTuple):
    """What the last frame of a gesture transformed."""

    asked: np.ndarray  # the key points
    is_shift: bool
    load: moving.Load
    fills: Carried  # where they lay at the start


class Engine:
    """An edit is all or nothing, and one undo step. A gesture is an edit that is redone from its start."""

    def __init__(self, drawing: Drawing) -> None:
        self.drawing, self.fills = drawing, Fills(drawing)
        self._renderer: Renderer | None = None
        self._editing = False
        self._fills_at_start: dict[int, Item] | None = None  # of the gesture under way
        self._last_frame: _Frame | None = None
        if old_fills := filling.without_memory(self, drawing.of_kind[Fill]):
            from paint_gl.canvas import version_1

            version_1.give_walls(self, old_fills)
        drawing.relations.settle()
        self.history = History(drawing)

    @property
    def renderer(self) -> Renderer:
        if self._renderer is None or self._renderer.page != self.drawing.page:
            self._renderer = Renderer(self.fills, Projection.of(self.drawing.page.bounds))
        return self._renderer

    @contextmanager
    def edit(self) -> Iterator[Drawing]:
        """Inside another edit or an attempt, this joins it. Otherwise a gesture under way is kept first."""
        if self._editing:
            yield self.drawing
            return
        self.commit()
        with self._all_or_nothing():
            yield self.drawing
        self.commit()

    @contextmanager
    def attempt(self) -> Iterator[Drawing]:
        """One frame of a gesture, in place of the frame before. `commit` or `cancel` ends the gesture."""
        self._put_fills_down()
        self.history.roll_back()
        if self._fills_at_start is None:
            self.fills.settle()
            self._fills_at_start = self.fills.items.copy()
        with self._all_or_nothing():
            yield self.drawing

    @contextmanager
    def going_on(self) -> Iterator[Drawing]:
        """More of a gesture, added to what it has done so far."""
        with self._all_or_nothing():
            yield self.drawing

    @contextmanager
    def reshaping(self, shapes: Iterable[int]) -> Iterator[Drawing]:
        """An edit that cuts, joins or replaces these shapes, after which fills are still in their regions."""
        with self.edit() as drawing, filling.keeping_regions(self, shapes):
            yield drawing

    def commit(self) -> None:
        self._end_gesture()
        if self.drawing.is_changed:
            with self._all_or_nothing():
                self.drawing.relations.settle()
                filling.tidy(self)
            self.history.commit()

    def cancel(self) -> None:
        self._end_gesture()
        self.history.roll_back()

    def add(self, shape: Shape) -> int:
        with self.edit() as drawing:
            key = edits.add(drawing, shape)
            if isinstance(shape, Fill) and not shape.memory:
                filling.choose_afresh(self, [key])
            return key

    def paste(self, copied: copying.Copied, dx: float, dy: float) -> dict[int, int]:
        with self.edit() as drawing:
            ids = copying.paste(drawing, copied, dx, dy)
            filling.choose_afresh(self, filling.without_memory(self, ids.values()))
            return ids

    def restyle(self, shapes: Iterable[int], changes: dict[str, Any]) -> None:
        with self.edit() as drawing:
            keys = list(shapes)
            fills = drawing.of_kind[Fill].intersection(keys) if "gap" in changes else ()
            regapped = [key for key in fills if getattr(drawing.shapes[key], "gap") != changes["gap"]]  # noqa: B009
            edits.restyle(drawing, keys, changes)
            filling.choose_afresh(self, regapped)

    def move_point(self, point: int, x: float, y: float) -> None:
        with self.edit() as drawing:
            ids, old = np.array([point]), drawing.points[point]
            followers = drawing.relations.followers(ids)
            edits.move_points(drawing, smoothness.moves(drawing, point, x, y))
            gradients.follow_handle(drawing, point, old[:2])
            if followers:
                moving.transform(moving.Load(drawing, as_ids(followers)), affine.translation(x - old.x, y - old.y))
            filling.choose_afresh(self, moving.Load(drawing, drawing.points.table.present(ids)).loose_fills)

    def transform(self, points: Iterable[int], matrix: np.ndarray) -> None:
        with self.edit(), in_bulk():
            self._put_fills_down()
            frame = self._frame_of(as_ids(points), affine.is_shift(matrix))
            loose_fills = frame.load.loose_fills
            moving.transform(frame.load, matrix)
            filling.choose_afresh(self, loose_fills)
            self.fills.carried = frame.fills.transformed(matrix) if frame.fills.keys else NOTHING

    def _frame_of(self, asked: np.ndarray, is_shift: bool) -> _Frame:
        drawing, last = self.drawing, self._last_frame
        items = None if drawing.is_changed else self._fills_at_start  # None unless this begins a frame of a gesture
        if items is not None and last and last.is_shift == is_shift and np.array_equal(last.asked, asked):
            return last
        ids = np.concatenate((asked, as_ids(drawing.relations.followers(asked) if is_shift else ())))
        load = moving.Load(drawing, np.concatenate((ids, as_ids(smoothness.left_behind(drawing, ids)))))
        frame = _Frame(asked, is_shift, load, Carried.by(load.whole, drawing, items) if items else NOTHING)
        self._last_frame = last if items is None else frame
        return frame

    def _put_fills_down(self) -> None:
        if self.fills.carried.keys:
            self.drawing.clock.touch(self.fills.carried.markers)
            self.fills.carried = NOTHING

    def _end_gesture(self) -> None:
        self._put_fills_down()
        self._fills_at_start = self._last_frame = None

    @contextmanager
    def _all_or_nothing(self) -> Iterator[None]:
        was_editing, self._editing = self._editing, True
        try:
            yield
        except BaseException:
            self.cancel()
            raise
        finally:
            self._editing = was_editing
