"""Paints marks with their groups: one that has effects is painted apart, and then laid down as one picture."""

import numpy as np

from paint_gl.algorithms.composite import keep_within
from paint_gl.paper import Paper
from paint_gl.pen.finish import added
from paint_gl.pen.grid import Grid
from paint_gl.pen.marks import Composite, Marks
from paint_gl.pen.painting import Painting
from paint_gl.pen.surface import BAND_PIXELS, Surface
from paint_gl.support.rect import EMPTY, Rect


def composite(paper: Paper, marks: Marks, band: Rect) -> None:
    surface = Surface(paper.packed, paper.bounds, Grid(paper.bounds), is_premultiplied=False)
    if marks.groups is None:
        Painting(surface, band, marks).paint(0, len(marks.table))
    else:
        _Members.of(marks).paint(surface, band)


class _Members:
    """What is painted on one surface: its own marks, and the groups among them."""

    def __init__(self, marks: Marks) -> None:
        self._marks, self._rows, self._count = marks, list[np.ndarray](), 0
        self._groups: list[tuple[int, Composite, _Members]] = []  # each after so many of its own marks
        self.extent = EMPTY

    @staticmethod
    def of(marks: Marks) -> "_Members":
        """Sorts marks that are in the order of painting into a tree."""
        groups = np.zeros(len(marks.table), int) if marks.groups is None else marks.groups
        starts = np.flatnonzero(np.diff(groups, prepend=groups[:1] - 1))
        bare_marks = Marks(marks.table, marks.paths, marks.shaders, marks.bare)
        entered: list[Composite] = []
        boxes, stack = bare_marks.boxes, [_Members(bare_marks)]
        if not len(starts):
            return stack[0]
        extents = np.hstack((np.minimum.reduceat(boxes[:, :2], starts), np.maximum.reduceat(boxes[:, 2:], starts)))

        def leave() -> None:
            inner = stack.pop()
            stack[-1].extent |= added(inner.extent, entered.pop().finish.reach)

        stretches = zip(starts.tolist(), [*starts[1:].tolist(), len(groups)], strict=True)
        for (start, stop), extent in zip(stretches, extents.tolist(), strict=True):
            innermost = marks.composites[groups[start]] if marks.composites else None
            nesting = list(innermost.nesting) if innermost else []
            while entered != nesting[: len(entered)]:
                leave()
            for group in nesting[len(entered) :]:
                entered.append(group)
                stack.append(_Members(bare_marks))
                stack[-2]._groups.append((stack[-2]._count, group, stack[-1]))
            stack[-1]._add(start, stop, Rect(*extent))
        while entered:
            leave()
        return stack[0]

    def paint(self, surface: Surface, rect: Rect) -> None:
        painting = Painting(surface, rect, self._marks.only(np.concatenate(self._rows))) if self._rows else None
        done = 0
        for count, group, members in self._groups:
            if part := rect & _extent_on(surface.grid, group, members):
                if painting and done < count:
                    painting.paint(done, count)
                _lay(surface, part, group, members)
                done = count
        if painting:
            painting.paint(done, self._count)

    def picture(self, grid: Grid, rect: Rect) -> np.ndarray:
        surface = Surface.clear(grid, rect)
        if part := rect & grid.bounds & grid.covering(self.extent):
            for band in part.bands(-(-part.area // BAND_PIXELS)):
                self.paint(surface, band)
        return surface.pixels

    def _add(self, start: int, stop: int, extent: Rect) -> None:
        self._rows.append(np.arange(start, stop))
        self._count += stop - start
        self.extent |= extent


def _extent_on(grid: Grid, group: Composite, members: _Members) -> Rect:
    extent = added(members.extent, group.finish.reach) if group.finish.opacity else EMPTY
    for stencil in (group.clip, group.mask):
        if stencil:
            extent &= stencil.extent
    return grid.covering(extent)


def _lay(surface: Surface, rect: Rect, group: Composite, members: _Members) -> None:
    picture = group.finish.picture(members.picture, surface.grid, rect)
    for stencil, by_lightness in ((group.clip, False), (group.mask, True)):
        if stencil:
            keep_within(picture, _Members.of(stencil).picture(surface.grid, rect), by_lightness)
    surface.lay(rect, picture, group.finish.opacity, group.finish.mode)
