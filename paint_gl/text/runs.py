"""What a text is laid out into. Lengths are in the text's own coordinates: pixels from its key point, with y down."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from paint_gl.geometry import affine
from paint_gl.geometry.outline import Outline
from paint_gl.geometry.path import box_corners
from paint_gl.text import emoji
from paint_gl.text.font import Font
from paint_gl.text.formula_picture import Typeset
from paint_gl.text.passage import HIDDEN
from paint_gl.text.pieces import Piece, put
from paint_gl.text.spans import Look

_UNDERLINE, _STRIKE, _THICKNESS = 0.1, -0.3, 0.06  # in ems, down to the top of the rule


class Run(NamedTuple):
    """Glyphs of one font, look and direction on one line, from left to right.

    They show the characters from `start` up to `end` of the whole text. `text` has those, with a space for a tab.
    """

    start: int
    end: int
    rtl: bool
    look: Look
    size: float
    x: float  # of its left end
    y: float  # of its baseline
    width: float
    text: str
    font: Font
    glyphs: np.ndarray  # their ids in the font
    clusters: np.ndarray  # for each glyph, where in the whole text the characters that it shows begin
    advances: np.ndarray
    offsets: np.ndarray  # (n, 2): each glyph's origin, from (x, y)
    spacings: list[float]  # after each character, in ems of the whole text
    tabs: dict[int, int]  # how many spaces the tabs of its paragraph stand for, by where they are

    @property
    def positions(self) -> np.ndarray:
        """Each glyph's origin. It is turned about that by `look.turn`."""
        return self.offsets + np.array((self.x, self.y))

    def characters(self) -> list[str]:
        """What each glyph says. Where several glyphs show the same characters, the first says them all."""
        starts = sorted(set(self.clusters.tolist()))
        said = {
            start: self.text[start - self.start : end - self.start].replace(HIDDEN, "")
            for start, end in zip(starts, [*starts[1:], self.end], strict=False)
        }
        return [said.pop(cluster, "") for cluster in self.clusters.tolist()]

    def pieces(self) -> list[Piece]:
        """Its outlines: one piece, or in a colour font one for each layer of each glyph."""
        if not self.font.in_color:
            return [Piece(self._placed(list(map(self.font.outline, self.glyphs.tolist())), self.positions), None)]
        return [
            Piece(self._placed([outline], origin[None]), color)
            for glyph, origin in zip(self.glyphs.tolist(), self.positions, strict=True)
            for outline, color in emoji.layers(self.font, glyph)
            if outline and not emoji.bitmap(self.font, glyph)
        ]

    def bitmaps(self) -> Iterator[emoji.Bitmap]:
        """The glyphs that its font has only as pictures."""
        if self.font.in_color:
            for glyph, (x, y) in zip(self.glyphs.tolist(), self.positions.tolist(), strict=True):
                if own := emoji.bitmap(self.font, glyph):
                    left, top, width, height = (value * self.size for value in own[1:])
                    yield emoji.Bitmap(own.png, x + left, y + top, width, height)

    def rules(self) -> Iterator[Outline]:
        """The lines under it and through it."""
        for wanted, drop in ((self.look.underline, _UNDERLINE), (self.look.strike, _STRIKE)):
            if wanted:
                top = self.y + drop * self.size
                yield Outline.through(
                    box_corners(self.x, top, self.x + self.width, top + _THICKNESS * self.size), closed=True
                )

    def _placed(self, glyphs: list[Outline], origins: np.ndarray) -> Outline:
        verbs, points = Outline.together(glyphs)
        if self.look.turn:
            points = affine.apply(affine.rotation(self.look.turn), points)
        return Outline(verbs, points * self.size + origins.repeat([len(glyph.points) for glyph in glyphs], axis=0))


class Formula(NamedTuple):
    """A formula that was set. `tex` is its source without the dollars, which `start` and `end` include."""

    start: int
    end: int
    rtl: bool
    look: Look
    size: float
    x: float
    y: float
    width: float
    tex: str
    display: bool
    typeset: Typeset

    def pieces(self) -> list[Piece]:
        return [Piece(put(outline, self.x, self.y, self.size), color) for outline, color in self.typeset.pieces]


Part = Run | Formula


class Line(NamedTuple):
    """The characters from `start` up to `end`. Those from `ink_end` on are spaces that hang past a wrapped line."""

    start: int
    ink_end: int
    end: int
    rtl: bool  # of its paragraph
    x: float
    y: float
    width: float
    ascent: float
    descent: float
    parts: tuple[Part, ...]  # from left to right
