"""A drawing with its history and its renderer, and the rules that every edit follows."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

import numpy as np

from paint_gl.canvas import edits, seeds
from paint_gl.canvas.fills import Region
from paint_gl.canvas.history import History
from paint_gl.canvas.renderer import Renderer
from paint_gl.geometry import affine
from paint_gl.model.drawing import Drawing
from paint_gl.model.lens import Lens


class Engine:
    """An edit is all or nothing, and one undo step. A gesture is an edit that is redone from its start."""

    def __init__(self, drawing: Drawing) -> None:
        self.drawing = drawing
        self.history = History(drawing)
        self._renderer: Renderer | None = None
        self._editing = False
        self._regions_at_start: dict[int, Region] | None = None

    @property
    def renderer(self) -> Renderer:
        if self._renderer is None or self._renderer.page != self.drawing.page:
            self._renderer = Renderer(self.drawing, Lens.of(self.drawing.page.bounds))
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
        self.history.roll_back()
        if self._regions_at_start is None:
            self._regions_at_start = self._settled_regions()
        with self._all_or_nothing():
            yield self.drawing

    def commit(self) -> None:
        self.history.commit()
        self._regions_at_start = None

    def cancel(self) -> None:
        self.history.roll_back()
        self._regions_at_start = None

    def move_point(self, point: int, x: float, y: float) -> None:
        followers, old = self.drawing.followers({point}), self.drawing.points[point]
        shift = affine.translation(x - old.x, y - old.y) if followers else None
        with self.reshaping(self.drawing.users([point]), {point, *followers}, shift) as drawing:
            edits.move_point(drawing, point, x, y)
            if shift is not None:
                edits.transform(drawing, followers, shift)

    def transform(self, points: set[int], matrix: np.ndarray) -> None:
        if (matrix[:2, :2] == np.identity(2)).all():
            points = points | self.drawing.followers(points)
        moved = set(points)
        with self.reshaping(self.drawing.users(points), moved, matrix) as drawing:
            moved |= edits.transform(drawing, points, matrix)  # shapes may gain points

    @contextmanager
    def reshaping(self, shapes: Iterable[int], moved: set[int], matrix: np.ndarray | None = None) -> Iterator[Drawing]:
        """An edit that changes these shapes' outlines, after which fills are still in their regions."""
        with self.edit() as drawing:
            at_start = None if drawing.journal else self._regions_at_start
            regions = self._settled_regions() if at_start is None else at_start
            off_page = drawing.fill_count > len(regions)
            bystanders = off_page or any(region.fill.points[0] not in moved for region in regions.values())
            with np.errstate(all="ignore"):
                before = seeds.outlines(drawing, shapes) if bystanders else {}
                yield drawing
                if before:
                    seeds.follow(drawing, regions, before, moved, matrix)

    def _settled_regions(self) -> dict[int, Region]:
        if not self.drawing.fill_count:
            return {}
        self.renderer.settle()
        return dict(self.renderer.regions)

    @contextmanager
    def _all_or_nothing(self) -> Iterator[None]:
        self._editing = True
        try:
            yield
        except BaseException:
            self.history.roll_back()
            raise
        finally:
            self._editing = False
