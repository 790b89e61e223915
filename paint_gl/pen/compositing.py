"""Paints marks on a Paper."""

import numpy as np

from paint_gl.algorithms.scan import SOLID
from paint_gl.paper import Paper
from paint_gl.pen import surface
from paint_gl.pen.marks import SIDES, Marks
from paint_gl.support.rect import Rect


def composite(paper: Paper, marks: Marks, band: Rect) -> None:
    pixels, table, done = paper.packed, marks.table, 0
    for row in np.flatnonzero(table["shader"] != SOLID).tolist() if marks.shaders else ():
        if within := Rect(*(int(table[side][row]) for side in SIDES)) & band:
            surface.draw_solid(pixels, band, table[done:row], marks.paths)
            marks.shaders[table["shader"][row]].draw(pixels, within, table[row : row + 1], marks.paths)
            done = row + 1
    surface.draw_solid(pixels, band, table[done:], marks.paths)
