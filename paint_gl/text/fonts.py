"""The font files that the window's own interface is written in."""

from collections.abc import Iterator
from pathlib import Path

from paint_gl.text.catalogue import SANS, bundled
from paint_gl.text.fallback import system_fonts_with
from paint_gl.text.passage import Face


def default_font(face: Face = "regular") -> Path:
    return Path(str(bundled(SANS, "bold" in face, "italic" in face).source))


def fonts_with(character: str) -> Iterator[Path]:
    """The fonts on this machine that draw a character which the default font lacks, best first."""
    if not bundled().draws(character):
        yield from (Path(str(font.source)) for font in system_fonts_with(character) if not font.in_color)
