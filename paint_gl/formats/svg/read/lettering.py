"""Styled characters become a Text, whether they come from a `text` element or from HTML."""

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from paint_gl.formats.svg.read import values
from paint_gl.formats.svg.read.parts import UNPAINTED, Item
from paint_gl.formats.svg.read.properties import Properties
from paint_gl.formats.svg.read.sheets import is_bold, is_italic
from paint_gl.formats.svg.read.source import Place, Source
from paint_gl.geometry import affine
from paint_gl.graphics.gradient import Gradient
from paint_gl.model.shapes import Text
from paint_gl.model.shapes.text import MAX_SIZE
from paint_gl.model.style import Style
from paint_gl.support.color import CLEAR, Color
from paint_gl.text import catalogue, fallback
from paint_gl.text.embedding import FontFile
from paint_gl.text.passage import FACES, LINE_SPACING, Align, Direction, Passage
from paint_gl.text.spans import changed, gathered

SHIFTS = {"baseline": "0", "sub": "-0.2em", "super": "0.33em"}
_SMALLEST = 1e-6  # user units; a text of no size would have no ems to measure in


class Look(NamedTuple):
    """Of one character, in user units."""

    size: float
    family: str
    bold: bool
    italic: bool
    paint: Color | Gradient | None
    underline: bool
    strike: bool
    spacing: float
    rise: float
    turn: float = 0.0


class Letter(NamedTuple):
    character: str
    look: Look
    background: Color | None = None


def letters_of(text: str, properties: Properties, paint: Color | Gradient | None, rise: float) -> list[Letter]:
    size, lines = max(float(properties["font-size"]), _SMALLEST), properties["text-decoration"]
    spacing, word_spacing = (
        0 if properties[name] == "normal" else values.length(properties[name], size, size)
        for name in ("letter-spacing", "word-spacing")
    )
    look = Look(
        size,
        _family(properties["font-family"]),
        is_bold(properties["font-weight"]),
        is_italic(properties["font-style"]),
        paint,
        "underline" in lines,
        "line-through" in lines,
        spacing,
        rise,
    )
    of_space = look._replace(spacing=spacing + word_spacing)
    cased = {"uppercase": str.upper, "lowercase": str.lower, "capitalize": str.title}.get(
        properties["text-transform"], str
    )
    return [Letter(character, of_space if character == " " else look) for character in cased(text)]


def _family(families: str) -> str:
    """One that comes with the program needs none to fall back on."""
    names = fallback.family_names(families) or [catalogue.SANS]
    first = catalogue.GENERIC.get(names[0].casefold(), names[0])
    return first if first in catalogue.BUNDLED else ", ".join(names)


@dataclass
class Block:
    """What will be one Text. (x, y) is on its first baseline."""

    letters: list[Letter]
    x: float = 0.0
    y: float = 0.0
    align: Align = "left"
    direction: Direction = "auto"
    wrap: float = 0.0
    leading: float = 0.0  # from one baseline to the next; 0 while it is one line
    look: Look = field(init=False)  # that of most of its letters

    def __post_init__(self) -> None:
        plain = (look._replace(rise=0, turn=0, spacing=0, underline=False, strike=False) for look in self.looks)
        self.look = Counter(plain).most_common(1)[0][0]

    @property
    def looks(self) -> list[Look]:
        return [letter.look for letter in self.letters]

    def fonts(self, source: Source) -> tuple[FontFile, ...]:
        if not source.cascade.sheets.fonts:
            return ()
        families = {look.family for look in self.looks}
        names = {name.casefold() for family in families for name in fallback.family_names(family)}
        return tuple(file for file in source.cascade.sheets.fonts if file.family.casefold() in names)

    def extents(self, source: Source) -> tuple[float, float]:
        """How far its font says that a line reaches above and below the baseline."""
        look = self.look
        font = fallback.choose(look.family, look.bold, look.italic, self.fonts(source)).fonts[0]
        extents = font.harfbuzz.get_font_extents("ltr")
        return extents.ascender / font.units * look.size, -extents.descender / font.units * look.size

    def passage(self, source: Source) -> Passage:
        base, spacings = self.look, {look.spacing for look in self.looks}
        base = base._replace(spacing=min(spacings) if len(spacings) == 1 else 0)
        changes = {look: changed((), **_differences(look, base)) for look in set(self.looks)}
        return Passage(
            text="".join(character for character, *_ in self.letters),
            size=base.size,
            face=FACES[base.bold + 2 * base.italic],
            align=self.align,
            family=base.family,
            wrap=self.wrap,
            line_spacing=min(round(self.leading / base.size, 4), 1000) or LINE_SPACING,
            letter_spacing=round(base.spacing / base.size, 6),
            direction=self.direction,
            spans=gathered(changes[look] for look in self.looks),
            fonts=self.fonts(source),
        )

    def item(self, source: Source, place: Place) -> Item:
        passage = self.passage(source)
        size = min(passage.size * place.scale, MAX_SIZE)  # past that, the basis does the rest
        basis = place.matrix[:2, :2] * (passage.size / size)
        fields = passage._replace(size=max(round(size, 6), _SMALLEST), wrap=self.wrap * size / passage.size)._asdict()
        shows = any(look.paint for look in self.looks) and size > 1e-3 and passage.text.strip()
        style = Style(color=self.look.paint or CLEAR) if shows else UNPAINTED
        shape = Text(points=(0,), basis=tuple(basis.clip(-1e6, 1e6).ravel().tolist()), style=style, **fields)
        for fault in shape.layout().faults if shows else ():
            source.notes.add("some letters will look different", fault.cause)
        return Item(shape, affine.apply(place.matrix, np.array([(self.x, self.y)])))


def _differences(look: Look, base: Look) -> dict[str, object]:
    """As a Span has them."""
    paint = look.paint.stops[0][1] if isinstance(look.paint, Gradient) else look.paint or CLEAR
    in_ems = {name: round(getattr(look, name) / base.size, 5) for name in ("spacing", "rise")}
    own = {"size": ("scale", min(look.size / base.size, 1000)), "paint": ("color", paint)}
    pairs = (
        own.get(name, (name, in_ems.get(name, value)))
        for name, value, usual in zip(Look._fields, look, base, strict=True)
        if value != usual
    )
    return dict(pairs)


def joined(blocks: list[Block], line_counts: list[int]) -> list[Block]:
    """Lines that stand evenly one under another become one text again."""
    kept: list[Block] = []
    lines = 0  # of the last one kept
    for block, count in zip(blocks, line_counts, strict=True):
        if kept and (breaks := _breaks_between(kept[-1], lines, block)):
            above = kept[-1]
            above.leading = (block.y - above.y) / (lines - 1 + breaks)
            above.letters += [Letter("\n", above.look)] * breaks + block.letters
            lines += breaks + count - 1
        else:
            kept.append(block)
            lines = count
    return kept


def _breaks_between(above: Block, lines: int, below: Block) -> int:
    """How many line breaks lead from one to the other, or 0 if none do."""
    size, drop = above.look.size, below.y - above.y
    is_alike = (above.align, above.direction, above.wrap) == (below.align, below.direction, below.wrap)
    is_level = all(look.size <= size for look in above.looks + below.looks)  # larger ones need room
    fits = (
        len(above.letters) + len(below.letters) < 5000 and abs((below.leading or above.leading) - above.leading) < 1e-6
    )
    if not (is_alike and is_level and fits and abs(above.x - below.x) < 1e-3 * size and below.look.size == size):
        return 0
    if not above.leading and 0.7 < drop / size < 2:
        return 1
    breaks = drop / (above.leading or LINE_SPACING * size) - lines + 1
    return round(breaks) if 0.5 < breaks < 10 and abs(breaks - round(breaks)) < 0.01 else 0
