"""The filled outlines that glyphs and formulas are made of."""

from typing import NamedTuple

from paint_gl.geometry.outline import Outline
from paint_gl.support.color import Color


class Piece(NamedTuple):
    """With no colour of its own, it is painted as its text is."""

    outline: Outline
    color: Color | None


def put(outline: Outline, x: float, y: float, scale: float = 1.0) -> Outline:
    return Outline(outline.verbs, outline.points * scale + (x, y))
