"""One face of one font file, read by HarfBuzz. Lengths are in ems, with y down."""

from dataclasses import dataclass
from functools import cached_property, lru_cache, partial
from pathlib import Path
from typing import Any

import numpy as np

from paint_gl.geometry.outline import Outline

REGULAR, BOLD = 400, 700  # weights
FAKE_BOLDNESS, FAKE_SLANT = 0.03, 0.25  # for a family with no such face: ems of growth, and run over rise


@dataclass(frozen=True, repr=False)
class Font:
    source: Path | bytes
    index: int = 0  # in a collection
    variations: tuple[tuple[str, float], ...] = ()  # where a variable font's axes are set
    fake_bold: bool = False
    fake_italic: bool = False

    def __hash__(self) -> int:
        return hash(self.source)

    def __repr__(self) -> str:
        return f"<Font {self.postscript_name}>"

    @cached_property
    def harfbuzz(self) -> Any:
        import uharfbuzz as hb

        font = hb.Font(open_face(self.source, self.index))
        font.set_variations(dict(self.variations))
        font.synthetic_bold = (FAKE_BOLDNESS * self.fake_bold,) * 2 + (True,)
        font.synthetic_slant = FAKE_SLANT * self.fake_italic
        return font

    @cached_property
    def units(self) -> int:
        """How many of the font's own units make an em."""
        return self.harfbuzz.face.upem

    @cached_property
    def family(self) -> str:
        return self.name(16) or self.name(1)

    @property
    def postscript_name(self) -> str:
        return self.name(6) or self.family.replace(" ", "")

    @cached_property
    def in_color(self) -> bool:
        face = self.harfbuzz.face
        return face.has_color_png or face.has_color_layers or face.has_color_paint

    @cached_property
    def cap_height(self) -> float:
        return round(self._height_of("H") or 0.7, 3)

    @cached_property
    def x_height(self) -> float:
        return self._height_of("x") or 0.5

    def name(self, number: int) -> str:
        """An entry of the font's table of names."""
        return self.harfbuzz.face.get_name(number) or ""

    def advance(self, glyph: int) -> float:
        """The glyph's own width, before kerning."""
        return self.harfbuzz.get_glyph_h_advance(glyph) / self.units

    def draws(self, character: str) -> bool:
        """Whether it has the character, in a form that we can draw."""
        glyph = self.harfbuzz.get_nominal_glyph(ord(character))
        blank = character.isspace() or not character.isprintable() or character == "\u2800"
        return bool(glyph) and (blank or self.in_color or bool(self.outline(glyph)))

    def outline(self, glyph: int) -> Outline:
        if glyph not in self._drawn:
            self._drawn[glyph] = self._draw(glyph)
        return self._drawn[glyph]

    @cached_property
    def _drawn(self) -> dict[int, Outline]:
        return {}

    def _draw(self, glyph: int) -> Outline:
        import uharfbuzz as hb

        verbs: list[str] = []
        numbers: list[float] = []

        def record(verb: str, *values: Any) -> None:
            verbs.append(verb)
            numbers.extend(values[:-1])  # the last is HarfBuzz's user data

        pen = hb.DrawFuncs()
        pen.set_move_to_func(partial(record, "M"))
        pen.set_line_to_func(partial(record, "L"))
        pen.set_quadratic_to_func(partial(record, "Q"))
        pen.set_cubic_to_func(partial(record, "C"))
        pen.set_close_path_func(partial(record, "Z"))
        self.harfbuzz.draw_glyph(glyph, pen, None)
        return Outline.spelt("".join(verbs), np.array(numbers, float).reshape(-1, 2) * (1, -1) / self.units)

    def _height_of(self, letter: str) -> float:
        glyph = self.harfbuzz.get_nominal_glyph(ord(letter))
        return -float(self.outline(glyph).points[:, 1].min(initial=0)) if glyph else 0.0


@lru_cache(maxsize=256)
def open_face(source: Path | bytes, index: int) -> Any:
    """A file that is missing or is no font gives a face with no glyphs."""
    import uharfbuzz as hb

    try:
        return hb.Face(hb.Blob(source) if isinstance(source, bytes) else hb.Blob.from_file_path(source), index)
    except (hb.HarfBuzzError, UnicodeError):
        return hb.Face(hb.Blob(b""))
