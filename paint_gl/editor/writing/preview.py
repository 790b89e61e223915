"""The card that shows the formula being typed, or why it is faulty."""

import math
from functools import lru_cache

import numpy as np

from paint_gl.display.kinds.text import lettered
from paint_gl.editor.overlay import Tint
from paint_gl.editor.view import View
from paint_gl.geometry import affine
from paint_gl.geometry.outline import Outline
from paint_gl.geometry.path import box_corners
from paint_gl.graphics.display_list import DisplayList, Item
from paint_gl.graphics.stroke import Stroke
from paint_gl.paper import Paper
from paint_gl.pen import Pen
from paint_gl.support.color import BLACK, CLEAR, WHITE, Color
from paint_gl.support.errors import PaintError
from paint_gl.text import formulas
from paint_gl.text.layout import Layout, lay_out
from paint_gl.text.passage import FAULT_COLOR, Passage

# In interface pixels:
_FORMULA_SIZE, _REASON_SIZE, _WIDEST, _PADDING, _GAP = 24, 14, 640, 10, 6
_EDGE, _UNFINISHED = (195, 199, 207, 255), (107, 114, 128, 255)


def preview(formula: formulas.Source, is_closed: bool, frame: np.ndarray, view: View) -> Tint:
    """Under the text's frame, or above it if there is no room, and always in view."""
    pixels = _card(formula.tex, formula.display, is_closed, view.density)
    size, seen = 1 / (view.zoom * view.density), view.visible()
    width, height, gap = pixels.shape[1] * size, pixels.shape[0] * size, _GAP / view.zoom
    (left, top), (_, bottom) = frame.min(axis=0), frame.max(axis=0)
    y = bottom + gap if bottom + gap + height < seen.bottom else top - gap - height
    return Tint(pixels, max(min(left, seen.right - width), seen.left) + 0.5, max(y, seen.top) + 0.5, size)


@lru_cache(maxsize=2)
def _card(tex: str, display: bool, is_closed: bool, density: float) -> np.ndarray:
    layout, color = _content(tex, display, is_closed)
    scale = density * min(1, _WIDEST / max(layout.width, layout.height))
    padding = _PADDING * density
    width, height = (math.ceil(side * scale + 2 * padding) for side in (layout.width, layout.height))
    edge = Outline.through(box_corners(1, 1, width - 2, height - 2), closed=True)
    placement = affine.translation(padding, padding - layout.box[1] * scale) @ affine.scaling(scale, scale)
    paper = Paper(width, height, CLEAR)
    card = Item(edge, WHITE), Item(edge, _EDGE, Stroke(density))
    Pen(paper).draw(DisplayList.of([*card, *lettered(layout, placement, color)]))
    return paper.pixels


def _content(tex: str, display: bool, is_closed: bool) -> tuple[Layout, Color]:
    try:
        formulas.typeset(tex, display)
    except PaintError as error:
        reason = str(error)[:1].upper() + str(error)[1:200]
        return lay_out(Passage(reason, _REASON_SIZE, wrap=_WIDEST / 2)), FAULT_COLOR if is_closed else _UNFINISHED
    dollars = "$$" if display else "$"
    return lay_out(Passage(dollars + tex + dollars, _FORMULA_SIZE, math=True)), BLACK
