"""Chooses a font for each grapheme: from the text's own families, or else from any font on this machine."""

import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from pathlib import Path

from paint_gl.text import catalogue
from paint_gl.text.embedding import FontFile
from paint_gl.text.font import Font

# Plain faces with wide coverage are tried before the rest.
_PREFERRED = ("notosanscjk", "sourcehansans", "msyh", "pingfang", "wqy", "notosans", "segoeui", "dejavusans.", "arial")
_UNUSUAL = ("bold", "italic", "oblique", "light", "thin", "black", "mono", "serif", "condensed")
_LIKENESSES = {
    "monospace": ("mono", "courier", "consol", "menlo", "monaco", "code", "typewriter"),
    "sans-serif": ("sans",),
    "serif": ("serif", "times", "roman", "georgia", "garamond", "palatino", "cambria", "baskerville", "minion"),
}
# Families that were drawn to the same widths, so one stands in for another without moving a letter.
_TWINS = (
    ("arial", "helvetica", "liberation sans", "arimo"),
    ("times new roman", "times", "liberation serif", "tinos"),
    ("courier new", "courier", "liberation mono", "cousine"),
    ("calibri", "carlito"),
    ("cambria", "caladea"),
)
_AS_TEXT, _AS_EMOJI = "\ufe0e", "\ufe0f"


@dataclass(frozen=True, eq=False)
class Choice:
    """The fonts to try in turn for one face of a list of families, and the family that was wanted but is missing."""

    fonts: tuple[Font, ...]
    bold: bool
    italic: bool
    missing: str | None

    def font_for(self, grapheme: str, before: Font | None) -> Font:
        """`before` is the previous grapheme's font. When no font will do, the first one draws its box."""
        needed = "".join(character for character in grapheme if not invisible(character))
        if not needed:
            return before or self.fonts[0]
        # Keeping to the font before keeps a word whole, so that its letters can join, and a phrase in one run.
        borrowed = (before,) if before and before not in self.fonts and not before.in_color else ()
        if _is_emoji(grapheme) and (font := _emoji_font(self.fonts, needed)):
            return font
        usual = (*borrowed, *self.fonts) if grapheme == " " else (*self.fonts, *borrowed)
        for characters in (needed, needed[0]):
            if font := next((font for font in usual if _draws(font, characters)), None):
                return font
            if font := _system_font(characters, self.bold, self.italic):
                return font
        return self.fonts[0]


def family_names(families: str) -> list[str]:
    """The names in a list such as `Helvetica, "Liberation Sans", sans-serif`."""
    return [name for part in families.split(",") if (name := " ".join(part.strip().strip("'\"").split()))]


@lru_cache(maxsize=256)
def choose(families: str, bold: bool, italic: bool, carried: tuple[FontFile, ...] = (), plain: bool = False) -> Choice:
    """With `plain`, the characters that the families lack are neither bold nor italic."""
    names = family_names(families)
    fonts = [font for name in names for font in _fonts_named(name, bold, italic, carried)]
    named = [name for name in names if name.casefold() not in catalogue.GENERIC]
    found = any(any(_fonts_named(name, bold, italic, carried)) for name in named)
    missing = named[0] if named and named[0] == names[0] and not found else None
    if not fonts:
        fonts.append(catalogue.bundled(catalogue.GENERIC[generic_name(families)], bold, italic))
    fonts.append(catalogue.bundled(catalogue.SANS, bold, italic))
    return Choice(tuple(dict.fromkeys(fonts)), bold and not plain, italic and not plain, missing)


def generic_name(family: str) -> str:
    """The kind of font that a name suggests."""
    name = family.casefold()
    return next((like for like, words in _LIKENESSES.items() if any(word in name for word in words)), "sans-serif")


def system_fonts_with(characters: str) -> Iterator[Font]:
    """The fonts on this machine that draw all these characters, best first."""
    script = unicodedata.name(characters[0], "?").split()[0].lower()
    fonts = _system_fonts()
    for_script = [font for font in fonts if Path(str(font.source)).name.lower().startswith(f"notosans{script}-")]
    return (font for font in (*for_script, *fonts) if _draws(font, characters))


def invisible(character: str) -> bool:
    """Joiners, direction marks, variation selectors and the like need no glyph."""
    selects = "\ufe00" <= character <= "\ufe0f" or "\U000e0000" <= character <= "\U000e0fff"
    return selects or character in "\xad\u034f\u061c\u180e\ufeff" or (
        "\u200b" <= character <= "\u206f" and unicodedata.category(character) == "Cf"
    )  # fmt: skip


def _fonts_named(name: str, bold: bool, italic: bool, carried: tuple[FontFile, ...]) -> Iterator[Font]:
    """A family may be carried in several files, each with some of the characters."""
    own = [file for file in carried if file.family.casefold() == name.casefold()]
    for file in sorted(own, key=lambda file: (file.italic != italic, file.bold != bold)):
        member = catalogue.member(file.data)._replace(italic=file.italic)
        if member.lightest == member.heaviest:
            member = member._replace(lightest=400 + 300 * file.bold, heaviest=400 + 300 * file.bold)
        yield member.font(bold, italic)
    twins = next((twins for twins in _TWINS if name.casefold() in twins), ())
    name = next((twin for twin in (name, *twins) if catalogue.find(twin)), name)
    if installed := catalogue.find(name, bold, italic):
        yield installed
    if italic and (upright := catalogue.find(name, bold)):  # an italic often has fewer alphabets
        yield replace(upright, fake_italic=True)


def _is_emoji(grapheme: str) -> bool:
    """Whether it should be in colour. Below U+1F000, the symbols that Unicode calls wide are those that are."""
    first = grapheme[0]
    wide_symbol = "\u2300" <= first <= "\u2bff" and unicodedata.east_asian_width(first) == "W"
    pictured = _AS_EMOJI in grapheme or wide_symbol or "\U0001f1e6" <= first <= "\U0001faff"
    return pictured and _AS_TEXT not in grapheme


@lru_cache(maxsize=4096)
def _emoji_font(own: tuple[Font, ...], characters: str) -> Font | None:
    """A family that was asked for by name keeps its own pictures, even plain ones."""
    if characters[0] > "\u3000" and (font := next((font for font in own if _draws(font, characters)), None)):
        return font
    return next((font for font in (*own, *_system_fonts()) if font.in_color and _draws(font, characters)), None)


@lru_cache(maxsize=16384)
def _system_font(characters: str, bold: bool, italic: bool) -> Font | None:
    colored = None
    for font in system_fonts_with(characters):
        if not font.in_color:
            styled = catalogue.find(font.family, bold, italic) if bold or italic else font
            return styled if styled and _draws(styled, characters) else font
        colored = colored or font
    return colored


def _draws(font: Font, characters: str) -> bool:
    """HarfBuzz composes a letter with its accents, so a font may have either form."""
    return all(map(font.draws, characters)) or all(map(font.draws, unicodedata.normalize("NFC", characters)))


@cache
def _system_fonts() -> list[Font]:
    def rank(path: Path) -> tuple[int, int]:
        name = path.name.lower()
        preference = next((i for i, start in enumerate(_PREFERRED) if name.startswith(start)), len(_PREFERRED))
        return sum(word in name for word in _UNUSUAL), preference

    # The Last Resort font of macOS has a box for every character.
    return [Font(path) for path in sorted(catalogue.font_files(), key=rank) if "lastresort" not in path.name.lower()]
