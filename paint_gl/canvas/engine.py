"""The Engine runs one drawing: it applies edits, and keeps the history, the fills and the picture in step."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np

from paint_gl.canvas import copying, edits, filling, gradients, moving, smoothness
from paint_gl.canvas.history import History
from paint_gl.fills import Fills
from paint_gl.geometry import affine
from paint_gl.graphics.display_list import Item
from paint_gl.model.drawing import Drawing
from paint_gl.model.shapes import Fill, Shape
from paint_gl.pen import Projection
from paint_gl.render import Renderer
from paint_gl.support.bulk import as_ids, in_bulk


class Engine:
    """An edit is all or nothing, and one undo step. A gesture is an edit that is redone from its start."""

    def __init__(self, drawing: Drawing) -> None:
        self.drawing, self.fills = drawing, Fills(drawing)
        self._renderer: Renderer | None = None
        self._editing = False
        self._fills_at_start: dict[int, Item] | None = None  # of the gesture under way
        # A fill of a version 1 file has only its marker, and was bounded by the shapes below it.
        filling.choose_afresh(self, filling.without_memory(self, drawing.of_kind[Fill]), only_below=True)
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
            for key, position in smoothness.moves(drawing, point, x, y).items():
                edits.move_point(drawing, key, *position)
            gradients.follow_handle(drawing, point, old[:2])
            if followers:
                moving.transform(drawing, as_ids(followers), affine.translation(x - old.x, y - old.y))
            self._follow_markers(ids)

    def transform(self, points: Iterable[int], matrix: np.ndarray) -> None:
        with self.edit() as drawing, in_bulk():
            ids, is_first = as_ids(points), not drawing.is_changed
            if affine.is_shift(matrix) and (followers := drawing.relations.followers(ids)):
                ids = np.concatenate((ids, as_ids(followers)))
            if handles := smoothness.left_behind(drawing, ids):
                ids = np.concatenate((ids, as_ids(handles)))
            self._put_fills_down()
            moving.transform(drawing, ids, matrix)
            self._follow_markers(ids)
            if is_first and self._fills_at_start:
                self._carry_fills(self._fills_at_start, set(ids.tolist()), matrix)

    def _carry_fills(self, items: dict[int, Item], moved: set[int], matrix: np.ndarray) -> None:
        """While a drag lasts, a fill that moves with all its walls is transformed rather than worked out again."""
        drawing = self.drawing
        whole = {key for key in drawing.users(moved) if moved.issuperset(drawing.shapes[key].points)}
        for key in items.keys() & drawing.dependents_of(whole):
            fill = drawing.shapes[key]
            if (
                isinstance(fill, Fill)
                and fill.memory
                and not fill.memory.page
                and whole.issuperset(wall.shape for wall in fill.walls)
            ):
                self.fills.carried[key] = items[key]._replace(outline=items[key].outline.transformed(matrix))

    def _put_fills_down(self) -> None:
        if self.fills.carried:
            markers = self.drawing.points_of(self.fills.carried.keys() & self.drawing.shapes.keys())
            self.drawing.clock.touch(as_ids(markers))
            self.fills.carried = {}

    def _end_gesture(self) -> None:
        self._put_fills_down()
        self._fills_at_start = None

    def _follow_markers(self, moved: np.ndarray) -> None:
        """A fill whose marker moved without any of its walls chooses its region afresh.

        One that has no walls, such as a background, does so only when no other kind of shape moves with it.
        """
        drawing = self.drawing
        if drawing.of_kind[Fill]:
            users, points = drawing.users(drawing.points.table.present(moved)), set(moved.tolist())
            only_fills = users <= drawing.of_kind[Fill]
            fills = ((key, drawing.shapes[key]) for key in users & drawing.of_kind[Fill])
            fills = ((key, fill) for key, fill in fills if fill.links or only_fills)
            filling.choose_afresh(
                self, [key for key, fill in fills if fill.points[0] in points and users.isdisjoint(fill.links)]
            )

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
