"""Text, filled from its glyph outlines."""

from typing import TYPE_CHECKING, ClassVar

import numpy as np

from paint_gl.geometry.outline import Outline
from paint_gl.geometry.path import box_corners
from paint_gl.graphics.algorithms import SMOOTH_ONLY, Family
from paint_gl.model.shapes.base import Anchored
from paint_gl.support.errors import require, require_one_of
from paint_gl.text import faults
from paint_gl.text.catalogue import SANS
from paint_gl.text.embedding import FontFile, check_font
from paint_gl.text.layout import Layout, lay_out
from paint_gl.text.passage import ALIGNS, DIRECTIONS, FACES, LINE_SPACING, MAX_LENGTH, Align, Direction, Face, Passage
from paint_gl.text.spans import Span

if TYPE_CHECKING:
    from paint_gl.model.drawing import Drawing

MAX_SIZE = 10_000


class Text(Anchored, frozen=True, kw_only=True):
    """The key point lies on the first baseline or, with `middle`, halfway up the capitals of all lines.

    Text does not bound fills, so a fill also colours the holes in its letters.
    """

    text: str = ""
    size: float = 24.0
    face: Face = "regular"
    align: Align = "left"
    middle: bool = False
    family: str = SANS  # or several, parted by commas, to try in turn
    math: bool = False
    wrap: float = 0.0  # the width of its lines, or 0 to break them only where they were broken
    line_spacing: float = LINE_SPACING  # times the size
    letter_spacing: float = 0.0  # times the size
    direction: Direction = "auto"
    spans: tuple[Span, ...] = ()
    fonts: tuple[FontFile, ...] = ()

    label: ClassVar[str] = "Text"
    algorithms: ClassVar[Family] = SMOOTH_ONLY
    is_wall: ClassVar[bool] = False
    closed: ClassVar[bool] = True
    outlined: ClassVar[bool] = False

    def __post_init__(self) -> None:
        super().__post_init__()
        require(0 < self.size <= MAX_SIZE, "the text size must be above 0 and at most 10,000")
        require(len(self.text) <= MAX_LENGTH, f"a text holds at most {MAX_LENGTH:,} characters")
        require(len(self.spans) <= MAX_LENGTH, f"a text has at most {MAX_LENGTH:,} spans")
        require(0 <= self.wrap <= 1e9, "the width to wrap to must be from 0 to 10⁹")
        require(0 <= self.line_spacing <= 1000, "the line spacing must be from 0 to 1,000")
        require(abs(self.letter_spacing) <= 1e6, "the letter spacing must be within a million")
        require_one_of("the face", self.face, FACES)
        require_one_of("the alignment", self.align, ALIGNS)
        require_one_of("the direction", self.direction, DIRECTIONS)

    @property
    def passage(self) -> Passage:
        return Passage._make(getattr(self, name) for name in Passage._fields)

    def layout(self) -> Layout:
        return lay_out(self.passage)

    def laid_out_in(self, drawing: "Drawing", key: int) -> tuple[Layout, np.ndarray]:
        """Its layout, and the matrix that puts that on the page. A kind that hangs on another shape changes these."""
        return self.layout(), self.placement(drawing.at(self))

    def check_content(self) -> None:
        for file in self.fonts:
            check_font(file)
        if self.math or self.spans or self.family != SANS or not self.text.isascii():
            for fault in self.layout().faults:
                faults.report(fault)

    def outline(self, at: np.ndarray) -> Outline:
        """The box round the lines."""
        return _box(self.layout(), self.placement(at))

    def outline_in(self, drawing: "Drawing", key: int) -> Outline:
        return _box(*self.laid_out_in(drawing, key))

    def letters(self, at: np.ndarray) -> Outline:
        """All that it draws with outlines, whatever the colour."""
        outline = Outline.together(piece.outline for part in self.layout().parts for piece in part.pieces())
        return outline.transformed(self.placement(at))


def _box(layout: Layout, placement: np.ndarray) -> Outline:
    return Outline.through(box_corners(*layout.box), closed=True).transformed(placement)
