"""Text, filled from its glyph outlines."""

from typing import ClassVar, Literal, get_args

import numpy as np

from paint_gl.geometry import affine
from paint_gl.geometry.outline import Outline
from paint_gl.geometry.path import box_corners
from paint_gl.graphics.algorithms import SMOOTH_ONLY, Family
from paint_gl.model.shapes.base import Anchored
from paint_gl.support.errors import require, require_one_of
from paint_gl.text.fonts import CAP_HEIGHT, FACES, Face, shape_line

Align = Literal["left", "center", "right"]
ALIGNS: tuple[Align, ...] = get_args(Align)
LINE_SPACING, ASCENT, DESCENT = 1.25, 0.95, 0.25  # in ems
MAX_LENGTH = 100_000


class Text(Anchored, frozen=True, kw_only=True):
    """The key point lies on the first baseline or, with `middle`, halfway up the capitals of all lines.

    Text does not bound fills, so a fill also colours the holes in its letters.
    """

    text: str = ""
    size: float = 24.0
    face: Face = "regular"
    align: Align = "left"
    middle: bool = False

    label: ClassVar[str] = "Text"
    algorithms: ClassVar[Family] = SMOOTH_ONLY
    is_wall: ClassVar[bool] = False
    closed: ClassVar[bool] = True
    outlined: ClassVar[bool] = False

    def __post_init__(self) -> None:
        super().__post_init__()
        require(0 < self.size <= 10_000, "the text size must be above 0 and at most 10,000")
        require(len(self.text) <= MAX_LENGTH, f"a text holds at most {MAX_LENGTH:,} characters")
        require_one_of("the face", self.face, FACES)
        require_one_of("the alignment", self.align, ALIGNS)

    def lines(self) -> list[tuple[str, float, float]]:
        """Each line with the start of its baseline, in ems from the key point."""
        lines = self.text.split("\n")
        first = (CAP_HEIGHT - (len(lines) - 1) * LINE_SPACING) / 2 if self.middle else 0.0
        before = ALIGNS.index(self.align) / 2
        return [(line, -before * self._width(line), first + i * LINE_SPACING) for i, line in enumerate(lines)]

    def outline(self, at: np.ndarray) -> Outline:
        """The box round the lines."""
        lines = self.lines()
        left, right = min(x for _, x, _ in lines), max(x + self._width(line) for line, x, _ in lines)
        top, bottom = lines[0][2] - ASCENT, lines[-1][2] + DESCENT
        return Outline.through(self._on_page(at, box_corners(left, top, right, bottom)), closed=True)

    def caret(self, at: np.ndarray, index: int) -> np.ndarray:
        """The two ends of a caret before the character at `index`."""
        before = self.text[:index].split("\n")
        _, x, y = self.lines()[len(before) - 1]
        x += self._width(before[-1])
        return self._on_page(at, [(x, y - ASCENT), (x, y + DESCENT)])

    def letters(self, at: np.ndarray) -> Outline:
        lines = [(shape_line(line, self.face), (x, y)) for line, x, y in self.lines()]
        verbs = "".join(glyphs.verbs for glyphs, _ in lines)
        points = self._on_page(at, np.concatenate([glyphs.points + start for glyphs, start in lines]))
        return Outline.spelt(verbs, points)

    def _width(self, line: str) -> float:
        return shape_line(line, self.face).advance

    def _on_page(self, at: np.ndarray, ems: np.ndarray | list[tuple[float, float]]) -> np.ndarray:
        return affine.apply(self.placement(at), np.multiply(ems, self.size))
