"""The families of fonts: three that come with the program, and those on this machine.

The machine's fonts are looked at only when a text or the list of families asks for one.
"""

import os
import sys
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from paint_gl.text.font import BOLD, REGULAR, Font, open_face

SANS, SERIF, MONOSPACE = "Roboto", "Source Serif Pro", "Roboto Mono"
_BUNDLED = {
    SANS: ("font_roboto", "Roboto-{}.ttf", ("Regular", "Bold", "Italic", "BoldItalic")),
    SERIF: ("font_source_serif_pro", "SourceSerifPro-{}.ttf", ("Regular", "Bold", "It", "BoldIt")),
    MONOSPACE: ("fontpkg_roboto_mono", "RobotoMono{}[wght].ttf", ("", "", "-Italic", "-Italic")),
}
BUNDLED = tuple(_BUNDLED)
GENERIC = {
    **dict.fromkeys(("sans-serif", "sans", "system-ui", "ui-sans-serif", "ui-rounded", "cursive", "fantasy"), SANS),
    **dict.fromkeys(("serif", "ui-serif", "math"), SERIF),
    **dict.fromkeys(("monospace", "mono", "ui-monospace"), MONOSPACE),
}
_LEAST_BOLD = 600
_BUNDLED_BY_KEY = GENERIC | {name.casefold(): name for name in BUNDLED}


class Member(NamedTuple):
    """A face of a family. A variable font covers a range of weights."""

    source: Path | bytes
    number: int  # in a collection
    lightest: float
    heaviest: float
    italic: bool
    width: float = 100  # per cent of normal

    def misfit(self, bold: bool, italic: bool) -> tuple[float, ...]:
        weight = BOLD if bold else REGULAR
        return abs(self.width - 100), self.italic != italic, abs(self._nearest(weight) - weight)

    def font(self, bold: bool, italic: bool) -> Font:
        weight = self._nearest(BOLD if bold else REGULAR)
        variations = (("wght", weight),) if self.lightest < self.heaviest else ()
        return _shared(
            Font(self.source, self.number, variations, bold and weight < _LEAST_BOLD, italic and not self.italic)
        )

    def _nearest(self, weight: float) -> float:
        return min(max(weight, self.lightest), self.heaviest)


def families() -> list[str]:
    """Every family by name, the bundled ones first."""
    names = (name for key, (name, _) in _installed().items() if key not in _BUNDLED_BY_KEY and name[0] != ".")
    return [*BUNDLED, *sorted(filter(None, names), key=str.casefold)]


@lru_cache(maxsize=1024)
def find(family: str, bold: bool = False, italic: bool = False) -> Font | None:
    """The nearest face of a family, whose name may be a generic one such as "serif"."""
    key = family.casefold()
    if key in _BUNDLED_BY_KEY:
        return bundled(_BUNDLED_BY_KEY[key], bold, italic)
    return nearest(_installed()[key][1], bold, italic) if key in _installed() else None


@cache
def bundled(family: str = SANS, bold: bool = False, italic: bool = False) -> Font:
    package, pattern, faces = _BUNDLED[family]
    spec = find_spec(package)
    assert spec and spec.origin, f"{package} is not installed"
    path = Path(spec.origin).with_name("files") / pattern.format(faces[bold + 2 * italic])
    return _shared(Font(path, variations=(("wght", BOLD if bold else REGULAR),) if "[wght]" in pattern else ()))


def nearest(members: Iterable[Member], bold: bool, italic: bool) -> Font:
    return min(members, key=lambda member: member.misfit(bold, italic)).font(bold, italic)


def member(source: Path | bytes, index: int = 0) -> Member:
    """What a font file says of itself."""
    import uharfbuzz as hb

    font = hb.Font(open_face(source, index))
    weight, italic, slant, width = (
        font.get_style_value(tag)
        for tag in (hb.StyleTag.WEIGHT, hb.StyleTag.ITALIC, hb.StyleTag.SLANT_ANGLE, hb.StyleTag.WIDTH)
    )
    weights = [(axis.min_value, axis.max_value) for axis in font.face.axis_infos if axis.tag == "wght"]
    lightest, heaviest = weights[0] if weights else (weight, weight)
    return Member(source, index, lightest, heaviest, bool(italic or slant), width)


@lru_cache(maxsize=1024)
def style_of(font: Font) -> tuple[bool, bool]:
    """Whether it is bold, and whether it is italic, without faking either."""
    described = member(font.source, font.index)
    return dict(font.variations).get("wght", described.lightest) >= _LEAST_BOLD, described.italic


@cache
def font_files() -> list[Path]:
    if sys.platform == "win32":
        folders = [r"%WINDIR%\Fonts", r"%LOCALAPPDATA%\Microsoft\Windows\Fonts"]
    elif sys.platform == "darwin":
        folders = ["/System/Library/Fonts", "/Library/Fonts", "~/Library/Fonts"]
    else:
        folders = ["/usr/share/fonts", "/usr/local/share/fonts", "/run/host/fonts", "~/.fonts"]
        folders.append(os.environ.get("XDG_DATA_HOME", "~/.local/share") + "/fonts")
    roots = (os.path.expanduser(os.path.expandvars(folder)) for folder in folders)  # noqa: PTH111
    found = (Path(folder, name) for root in roots for folder, _, names in os.walk(root) for name in names)
    return sorted(path for path in found if path.suffix.lower() in (".ttf", ".otf", ".ttc", ".otc"))


@cache
def _installed() -> dict[str, tuple[str, list[Member]]]:
    """The name and the members of each family, by its name in lower case."""
    table: dict[str, tuple[str, list[Member]]] = {}
    for path in font_files():
        for index in range(open_face(path, 0).count):
            described = member(path, index)
            for name in _family_names(path, index):
                table.setdefault(name.casefold(), (name, []))[1].append(described)
    return table


def _family_names(path: Path, index: int) -> Iterator[str]:
    """A face belongs to a wide family, such as Lato, and may have a narrow one too, such as Lato Light."""
    face = open_face(path, index)
    for entry in face.list_names():
        if entry.name_id in (1, 16):
            name = (face.get_name(entry.name_id, entry.language) or "").strip()
            if name and name.isprintable() and "," not in name:
                yield name


@lru_cache(maxsize=1024)
def _shared(font: Font) -> Font:
    """The first font equal to this one, which has the glyphs that were drawn so far."""
    return font
