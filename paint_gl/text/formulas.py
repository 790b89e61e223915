"""TeX maths: where a text has formulas, and what they look like. mathra sets them, in the font STIX Two Math."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from paint_gl.geometry.outline import Outline
from paint_gl.support.errors import PaintError
from paint_gl.text.fallback import system_fonts_with
from paint_gl.text.formula_picture import Typeset, box_of, glyphs_in, read_picture
from paint_gl.text.pieces import put

MAX_FORMULA = 4000  # characters
X_HEIGHT = 0.479  # of the maths font, in ems
_MAX_EXTENT, _MAX_PICTURE = 1000, 4_000_000  # ems, and characters of SVG: macros can multiply a short source

# A dollar inside \text{…} belongs to the formula. No formula runs over an empty line.
_BODY = r"(?:\\text\{[^{}]*\}|\\.|[^\\$\n]|\n(?!\n))++"
_MARKS = re.compile(
    rf"\\\$|\$\$(?P<display>{_BODY})\$\$|\$(?!\s)(?P<inline>{_BODY})(?<!\s)\$(?!\d)|\$\$",
    re.DOTALL,
)
_STAND_INS = [chr(code) for code in range(ord("Ⓐ"), ord("ⓩ") + 1)]  # the maths font has them, about an em wide


class Source(NamedTuple):
    """A formula in a text. `start` and `end` include its dollars, and two of them ask for display style."""

    start: int
    end: int
    tex: str
    display: bool


def find(text: str) -> list[Source]:
    """A formula opens at a `$` with no space after it, and closes at one with no space before and no digit after."""
    return [
        Source(*mark.span(), mark["display"] or mark["inline"], bool(mark["display"]))
        for mark in _MARKS.finditer(text)
        if mark.lastgroup
    ]


def unclosed(text: str, index: int) -> Source | None:
    """The formula that a dollar at `index` would close, unless what is open there looks like a price."""
    for closing in ("$$", "$"):
        for source in find(text[:index].rstrip() + closing)[-1:]:
            if source.end == len(text[:index].rstrip() + closing) and not source.tex[0].isdigit():
                return source._replace(end=index)
    return None


def escapes(text: str) -> Iterator[int]:
    r"""Where a backslash makes `\$` a plain dollar, outside formulas."""
    return (mark.start() for mark in _MARKS.finditer(text) if mark[0] == r"\$")


def typeset(tex: str, display: bool = False) -> Typeset:
    """Raises a PaintError with the reason if the formula is faulty."""
    result = _typeset(tex, display)
    if isinstance(result, str):
        raise PaintError(result)
    return result


@lru_cache(maxsize=4096)
def _typeset(tex: str, display: bool) -> Typeset | str:
    if len(tex) > MAX_FORMULA:
        return f"a formula holds at most {MAX_FORMULA:,} characters"
    tex, borrowed = _with_stand_ins(tex)
    try:
        # The space keeps mathra from taking "<math>" for MathML.
        picture = _picture(tex.replace("<math", "< math"), display)
    except ValueError as error:
        return re.sub(r"^(line \d+, )?column \d+: ", "", str(error))
    except BaseException as error:
        if type(error).__name__ != "PanicException":  # how a fault in Rust code arrives
            raise
        return "it cannot be set"
    endless = re.search(r'[" (-](inf|NaN)[" )]', picture[picture.find("<g fill=") : picture.rfind("</g>")])
    if endless or len(picture) > _MAX_PICTURE or not all(abs(length) < _MAX_EXTENT for length in box_of(picture)):
        return "it is too large"
    return read_picture(picture, borrowed)


def _picture(tex: str, display: bool) -> str:
    import mathra

    return mathra.tex_to_svg(tex, display=display, strict=True)


def _with_stand_ins(tex: str) -> tuple[str, dict[str, Outline]]:
    """The maths font has no Chinese, Japanese or Korean, so other glyphs hold their places, and are then replaced."""
    wide = [character for character in dict.fromkeys(tex) if unicodedata.east_asian_width(character) in "WF"]
    borrowed = {}
    for character, stand_in in zip(wide, (spare for spare in _STAND_INS if spare not in tex), strict=False):
        if font := next((font for font in system_fonts_with(character) if not font.in_color), None):
            glyph, (name, width) = font.harfbuzz.get_nominal_glyph(ord(character)), _stand_in(stand_in)
            scale = min(width, 0.95)
            borrowed[name] = put(font.outline(glyph), (width - scale * font.advance(glyph)) / 2, 0, scale)
            tex = tex.replace(character, stand_in)
    return tex, borrowed


@cache
def _stand_in(character: str) -> tuple[str, float]:
    """The name and the width of its glyph."""
    picture = _picture(rf"\text{{{character}}}", False)
    return glyphs_in(picture)[0], box_of(picture)[2]
