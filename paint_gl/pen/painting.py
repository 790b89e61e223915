"""Paints marks one after another on a surface, each with its colour or its shader."""

import numpy as np

from paint_gl.algorithms import scan, shade
from paint_gl.algorithms.scan import NO_SEAMS, Seams
from paint_gl.pen.grid import Grid
from paint_gl.pen.marks import SIDES, Marks
from paint_gl.pen.ramps import Ramp, tables_of
from paint_gl.pen.seams import seams_among
from paint_gl.pen.surface import Surface, scanned
from paint_gl.support.bulk import ranges
from paint_gl.support.rect import Rect


class Painting:
    """Some marks and the pixels `rect` of a surface. The caller can lay groups down between its stretches."""

    def __init__(self, surface: Surface, rect: Rect, marks: Marks) -> None:
        self._surface, self._rect, self._box = surface, rect, surface.grid.box(rect)
        self._marks = marks = marks if surface.grid.is_plain else _on_grid(marks, surface.grid, rect)
        self._seams = seams_among(marks, self._box)

    def paint(self, start: int, stop: int) -> None:
        """The marks in this stretch."""
        table, shaders = self._marks.table, self._marks.shaders
        for row in (start + np.flatnonzero(table["shader"][start:stop] != scan.SOLID)).tolist() if shaders else ():
            if not isinstance(shader := shaders[table["shader"][row]], Ramp):
                self._paint_spans(start, row)
                left, top, _, _ = self._surface.grid.bounds
                if within := Rect(*(int(table[side][row]) for side in SIDES)) & self._box:
                    shader.draw(self._surface, within.moved(left, top))
                start = row + 1
        self._paint_spans(start, stop)

    def _paint_spans(self, start: int, stop: int) -> None:
        """Plain colours take a quicker way, up to the first mark that needs more and after the last."""
        if start == stop:
            return
        first = last = stop
        shaded_seams = self._surface.is_premultiplied and self._seams is not NO_SEAMS
        if self._marks.shaders or shaded_seams:
            special = self._marks.table["shader"][start:stop] != scan.SOLID
            if shaded_seams:
                special |= np.less(*self._seams.stretches[start:stop].T)
            if len(rows := start + np.flatnonzero(special)):
                first, last = int(rows[0]), int(rows[-1]) + 1
        self._paint_plain(start, first)
        if first < last:
            self._shade(first, last)
            self._paint_plain(last, stop)

    def _paint_plain(self, start: int, stop: int) -> None:
        seams = Seams(self._seams.spans, self._seams.stretches[start:stop])
        self._surface.draw_solid(self._box, self._marks.table[start:stop], self._marks.paths, seams)

    def _shade(self, start: int, stop: int) -> None:
        """Each mark's colour gives way to its row in the table of looks, which the runs then name."""
        table, grid, seams = self._marks.table[start:stop].copy(), self._surface.grid, self._seams
        looks, ramps = np.zeros((len(table), 4), np.int64), list[Ramp]()
        looks[:, shade.COLOR], looks[:, shade.GRADIENT] = table["color"], shade.PLAIN
        table["color"] = np.arange(len(table))
        if self._marks.shaders and (graded := table["shader"] != scan.SOLID).any():
            places, looks[graded, shade.GRADIENT] = np.unique(table["shader"][graded], return_inverse=True)
            ramps = [ramp for ramp in map(self._marks.shaders.__getitem__, places.tolist()) if isinstance(ramp, Ramp)]
        if seams is not NO_SEAMS:
            looks[:, shade.SEAM_START :] = seams.stretches[start:stop]
        paints = shade.Paints(looks, *tables_of(ramps, grid.shrink, grid.origin), seams.spans)
        for spans, runs in scanned(table, self._marks.paths, self._box):
            self._surface.shade(spans, runs, paints)


def _on_grid(marks: Marks, grid: Grid, rect: Rect) -> Marks:
    """The same marks in the coordinates of the grid's spans. Those that cannot touch `rect` lose their paths."""
    table, (left, top, _, _), box, spare = marks.table.copy(), grid.bounds, grid.box(rect), 2 * (grid.shrink > 1)
    for side, shift in zip(SIDES, (-left - spare, -top - spare, spare - left, spare - top), strict=True):
        table[side] = table[side] // grid.shrink + shift
    shows = (table["left"] < box.right) & (table["right"] > box.left)
    shows &= (table["top"] < box.bottom) & (table["bottom"] > box.top)
    lengths = (table["stop"] - table["start"]) * shows
    paths = grid.for_spans(marks.paths.take(ranges(table["start"], lengths), axis=0))
    table["stop"] = lengths.cumsum()
    table["start"] = table["stop"] - lengths
    if grid.shrink > 1:  # a thin line is as wide as the larger pixels, and so must be fainter
        colors, thin = table["color"], table["method"] < scan.AREA
        colors[thin] = colors[thin] & 0xFFFFFF | ((colors[thin] >> 24) + grid.shrink // 2) // grid.shrink << 24
    return Marks(table, paths, marks.shaders, marks.bare)
