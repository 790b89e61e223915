"""Finds a font for each character, and has HarfBuzz turn lines of text into glyph outlines."""

import os
import sys
from collections.abc import Iterator
from functools import cache, lru_cache, partial
from itertools import groupby
from pathlib import Path
from typing import Any, Literal, NamedTuple, get_args

import font_roboto
import numpy as np

from paint_gl.text.catalogue import bundled
from paint_gl.text.fallback import system_fonts_with

Face = Literal["regular", "bold", "italic", "bold-italic"]
FACES: tuple[Face, ...] = get_args(Face)
FAMILY = "Roboto"
CAP_HEIGHT = 0.711  # Roboto's, in ems

# Plain faces with wide coverage are tried before the rest.
_PREFERRED = ("notosanscjk", "sourcehansans", "msyh", "pingfang", "wqy", "notosans", "segoeui", "dejavusans.", "arial")
_UNUSUAL = ("bold", "italic", "oblique", "light", "thin", "black", "mono", "serif", "condensed")


class Glyphs(NamedTuple):
    """One line in ems, starting at the origin on its baseline, with y down."""

    verbs: str
    points: np.ndarray
    advance: float


def default_font(face: Face = "regular") -> Path:
    return Path(font_roboto.font_directory, f"{FAMILY}-{face.title().replace('-', '')}.ttf")


@cache
def fallback_font(character: str) -> Path | None:
    """A font on this machine with an outline for a character that the default font lacks."""
    if _draws(default_font(), character):
        return None
    return next((path for path in _system_fonts() if _draws(path, character)), None)


def fonts_with(character: str) -> Iterator[Path]:
    """The fonts on this machine that draw a character which the default font lacks, best first."""
    if not bundled().draws(character):
        yield from (Path(str(font.source)) for font in system_fonts_with(character) if not font.in_color)


@lru_cache(maxsize=4096)
def shape_line(line: str, face: Face = "regular") -> Glyphs:
    import uharfbuzz as hb

    verbs, points, advance = [], [np.empty((0, 2))], 0.0
    for path, run in _runs(line.expandtabs(4), default_font(face)):
        font, buffer = _font(path), hb.Buffer()
        buffer.add_codepoints([ord(character) for character in run])
        buffer.guess_segment_properties()
        hb.shape(font, buffer)
        for info, place in zip(buffer.glyph_infos, buffer.glyph_positions, strict=True):
            own_verbs, own_points = _glyph(path, info.codepoint)
            verbs.append(own_verbs)
            points.append(
                (own_points + np.array((place.x_offset, place.y_offset))) * (1, -1) / font.face.upem + (advance, 0)
            )
            advance += place.x_advance / font.face.upem
    return Glyphs("".join(verbs), np.concatenate(points), advance)


def _runs(line: str, default: Path) -> Iterator[tuple[Path, str]]:
    """Stretches in one font. A space stays with the text before it, which keeps right-to-left words in order."""
    fonts: list[Path] = []
    for character in line:
        fonts.append(fonts[-1] if fonts and character == " " else fallback_font(character) or default)
    for font, run in groupby(zip(fonts, line, strict=True), key=lambda pair: pair[0]):
        yield font, "".join(character for _, character in run)


@cache
def _font(path: Path) -> Any:
    import uharfbuzz as hb

    return hb.Font(hb.Face(hb.Blob.from_file_path(path)))


def _draws(path: Path, character: str) -> bool:
    import uharfbuzz as hb

    try:
        glyph = _font(path).get_nominal_glyph(ord(character))
    except hb.HarfBuzzError:
        return False
    # Bitmap emoji fonts know the character but have no outline for it.
    return bool(glyph) and (not character.isprintable() or character.isspace() or bool(_glyph(path, glyph)[0]))


@cache
def _glyph(path: Path, glyph: int) -> tuple[str, np.ndarray]:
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
    _font(path).draw_glyph(glyph, pen, None)
    return "".join(verbs), np.array(numbers, float).reshape(-1, 2)


@cache
def _system_fonts() -> list[Path]:
    if sys.platform == "win32":
        folders = [r"%WINDIR%\Fonts", r"%LOCALAPPDATA%\Microsoft\Windows\Fonts"]
    elif sys.platform == "darwin":
        folders = ["/System/Library/Fonts", "/Library/Fonts", "~/Library/Fonts"]
    else:
        folders = ["/usr/share/fonts", "/usr/local/share/fonts", "~/.local/share/fonts", "~/.fonts"]

    def rank(path: Path) -> tuple[int, int, Path]:
        name = path.name.lower()
        preference = next((i for i, start in enumerate(_PREFERRED) if name.startswith(start)), len(_PREFERRED))
        return sum(word in name for word in _UNUSUAL), preference, path

    found = (path for folder in folders for path in Path(os.path.expandvars(folder)).expanduser().rglob("*"))
    return sorted((path for path in found if path.suffix.lower() in (".ttf", ".otf", ".ttc")), key=rank)
