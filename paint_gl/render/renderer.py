"""Keeps a Paper equal to a drawing, redrawing only what each edit can have changed."""

from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

import numpy as np

from paint_gl.display.builder import items_of, shown
from paint_gl.fills import Fills
from paint_gl.graphics.display_list import NONE
from paint_gl.paper import Paper
from paint_gl.pen import Marks, Pen, Projection, in_bands, marks_of
from paint_gl.render import damage
from paint_gl.render.composites import Composites
from paint_gl.render.store import MarkStore
from paint_gl.support.bulk import as_ids, in_bulk, sorted_ids
from paint_gl.support.rect import Rect

_WORTH_THREADS = 1 << 17  # pixels
_WORTH_COMPARING = 128 * 128  # pixels
_MOST_COMPARED = 16  # shapes
_AT_ONCE = 50_000  # shapes; more would only take more memory
_MOST_LARGE = 200  # shapes of one edit


class _Drawn(NamedTuple):
    """A large shape as it was last drawn."""

    box: Rect
    marks: Marks
    standing: object  # from `Fills.standing`


class Renderer:
    def __init__(self, fills: Fills, projection: Projection, shapes: Iterable[int] | None = None) -> None:
        """`shapes` must include all that can show through the projection; edited ones join by themselves."""
        self.fills, self.drawing, self.projection, self.page = fills, fills.drawing, projection, fills.drawing.page
        self._store, self._watcher = MarkStore(projection.bounds), self.drawing.watch()
        self._composites = Composites(fills, projection)
        self._groups: set[int] | None = None  # those that there were at the last update
        self._damage = [projection.bounds]
        self._standings: dict[int, object] = {}  # of the large shapes, when they were last drawn
        fills.settle()
        self._watcher.skip()
        self._waiting: np.ndarray | None = as_ids(self.drawing.shapes if shapes is None else shapes)

    def render(self) -> Paper:
        self.settle()
        for rect in self._damage:
            self._repaint(self._pen, rect)
        self._damage = []
        return self._pen.paper

    def repaint(self, paper: Paper, rect: Rect) -> None:
        """Draw `rect` again from the marks as they stand."""
        self._repaint(Pen(paper), rect)

    def near(self, rect: Rect) -> list[int]:
        """The shapes that may show in `rect` of the Paper, in no particular order."""
        self.settle()
        return self._store.index.near(rect).tolist()

    def bounds_of(self, key: int) -> Rect:
        """The pixels that a shape can touch."""
        self.settle()
        return self._store.index.box_of(key)

    def extent_of(self, keys: Iterable[int]) -> Rect:
        """The pixels that some shapes can touch before any blur or shadow."""
        self.settle()
        return self._store.marks_at(self._store.rows_of(self._store.having(as_ids(keys)))).extent

    def settle(self) -> None:
        """Bring the marks up to date, and note the damage."""
        self.fills.settle()
        if self._watcher or self._waiting is not None:
            with in_bulk():
                self._update()

    @cached_property
    def _pen(self) -> Pen:
        return Pen(Paper(self.projection.frame.width, self.projection.frame.height, self.page.background))

    def _repaint(self, pen: Pen, rect: Rect) -> None:
        def paint(band: Rect) -> None:
            pen.wipe(band, self.page.background)
            pen.draw_marks(self._marks_in(band), band)

        in_bands(paint, rect, rect.area > _WORTH_THREADS)
        pen.paper.touch(rect)

    def _update(self) -> None:
        drawing, store, touched = self.drawing, self._store, self._watcher.take()
        stale = drawing.reached(touched)
        if self._waiting is not None:
            stale, self._waiting = sorted_ids(stale, drawing.tree.table.present(self._waiting)), None
        gone = store.having(touched)
        replaced = np.concatenate((store.having(stale), gone[np.isnan(drawing.tree.table.values[gone, 0])]))
        large = self._large(replaced) if len(stale) + len(replaced) <= 2 * _MOST_COMPARED else {}
        for key in self._standings.keys() & set(replaced.tolist()) if self._standings else ():
            del self._standings[key]
        rects = damage.rects_of(store.index.boxes[replaced])
        store.remove(replaced)
        stencils = self._update_groups(touched, stale)
        keys = shown(drawing, stale)
        if len(keys) > _AT_ONCE:
            store.make_room(keys)
        for start in range(0, len(keys), _AT_ONCE):
            drawn = items_of(self.fills, keys[start : start + _AT_ONCE])
            if len(drawn):
                marks, origins = marks_of(drawn, self.projection)
                owners, is_ink = drawn.items["key"][origins].astype(np.int64), drawn.items["stroke"][origins] != NONE
                rects += damage.rects_of(store.add(self._composites.group(marks, owners), owners, is_ink))
        rects = self._damage + stencils + self._narrowed(rects, large, keys)
        self._damage = damage.simplified(rects, self.projection.bounds)

    def _update_groups(self, touched: np.ndarray, stale: np.ndarray) -> list[Rect]:
        drawing = self.drawing
        others = touched[np.isnan(drawing.points.table.values[touched, 0])]  # the ids that are not key points
        if self._groups is None:
            self._groups, groups = set(), set(drawing.groups)
        else:
            keys = others.tolist() if drawing.groups or self._groups else []
            groups = {key for key in keys if key in drawing.groups or key in self._groups}
        if not (groups or self._composites):
            return []
        self._groups -= groups
        self._groups |= groups & drawing.groups.keys()
        return self._composites.update(groups, np.concatenate((stale, others)))

    def _marks_in(self, band: Rect) -> Marks:
        store = self._store
        rows = store.rows_of(np.sort(store.index.near(band)))  # ids are nearly in the order of painting
        rows = rows[self.fills.painting_order(store.keys[rows], store.is_ink[rows])]
        return self._composites.group(store.marks_at(rows), store.keys[rows])

    def _large(self, keys: np.ndarray) -> dict[int, _Drawn]:
        """Those of the shapes that are worth comparing with their next marks."""
        store, large = self._store, self._standings.keys() & keys.tolist()
        return {key: _Drawn(store.index.box_of(key), store.marks_of(key), self._standings[key]) for key in large}

    def _narrowed(self, rects: list[Rect], large: dict[int, _Drawn], keys: np.ndarray) -> list[Rect]:
        """The damage, with the two boxes of each large shape swapped for the part of it that changed."""
        index, drawn = self._store.index, self._store.having(keys[-_AT_ONCE:])
        left, top, right, bottom = index.boxes.take(drawn, axis=0).astype(np.int64).T
        for key in drawn[(right - left) * (bottom - top) > _WORTH_COMPARING][-_MOST_LARGE:].tolist():
            self._standings[key] = self.fills.standing(key)
            if key in large and large[key].standing == self._standings[key]:
                parts = damage.differences(large[key].marks, self._store.marks_of(key))
                if parts is not None:
                    rects.remove(large[key].box)
                    rects.remove(index.box_of(key))
                    rects += self._composites.spread(parts, key)
        return rects
