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
        _tree_of(marks).paint(surface, band)


class _Members:
    """What is painted on one surface: stretches of the marks, and groups that each follow so many of those."""

    def __init__(self, marks: Marks) -> None:
        self._marks, self._stretches, self._count = marks, [slice(0, 0)], 0
        self._groups: list[tuple[int, Composite, _Members]] = []
        self.extent = EMPTY

    def add_marks(self, start: int, stop: int, extent: Rect) -> None:
        self._stretches.append(slice(start, stop))
        self._count += stop - start
        self._grow(extent)

    def add_group(self, group: Composite, members: "_Members") -> None:
        self._groups.append((self._count, group, members))
        self._grow(added(members.extent, group.finish.reach))

    def paint(self, surface: Surface, rect: Rect) -> None:
        rows = self._stretches[-1] if len(self._stretches) <= 2 else np.r_[tuple(self._stretches)]
        painting, done = Painting(surface, rect, self._marks.only(rows)), 0
        for count, group, members in self._groups:
            if part := rect & _extent_on(surface.grid, group, members):
                painting.paint(done, count)
                _lay(surface, part, group, members)
                done = count
        painting.paint(done, self._count)

    def picture(self, grid: Grid, rect: Rect) -> np.ndarray:
        surface = Surface.clear(grid, rect)
        if part := rect if not grid.margin else rect & grid.bounds & grid.covering(self.extent):
            count = -(-part.width * part.height // BAND_PIXELS)
            for band in part.bands(count) if count > 1 else (part,):
                self.paint(surface, band)
        return surface.pixels

    def _grow(self, extent: Rect) -> None:
        self.extent = extent if self.extent is EMPTY else self.extent | extent


def _tree_of(marks: Marks) -> _Members:
    """The marks are in the order of painting, so those of each group lie together."""
    groups = np.zeros(len(marks.table), int) if marks.groups is None else marks.groups
    ungrouped = Marks(marks.table, marks.paths, marks.shaders, marks.bare)
    starts, boxes = np.flatnonzero(np.diff(groups, prepend=groups[:1] - 1)), ungrouped.boxes
    extents = np.hstack((np.minimum.reduceat(boxes[:, :2], starts), np.maximum.reduceat(boxes[:, 2:], starts)))
    ends = [*starts.tolist(), len(groups)]
    stack, entered = [_Members(ungrouped)], tuple[Composite, ...]()

    def move_to(nesting: tuple[Composite, ...]) -> None:
        nonlocal entered
        while entered != nesting[: len(entered)]:
            members = stack.pop()
            stack[-1].add_group(entered[-1], members)
            entered = entered[:-1]
        while len(stack) <= len(nesting):
            stack.append(_Members(ungrouped))
        entered = nesting

    for place, (group, extent) in enumerate(zip(groups[starts].tolist(), extents.tolist(), strict=True)):
        innermost = marks.composites[group] if marks.composites else None
        move_to(innermost.nesting if innermost else ())
        stack[-1].add_marks(ends[place], ends[place + 1], Rect._make(extent))
    move_to(())
    return stack[0]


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
            keep_within(picture, _tree_of(stencil).picture(surface.grid, rect), by_lightness)
    surface.lay(rect, picture, group.finish.opacity, group.finish.mode)
