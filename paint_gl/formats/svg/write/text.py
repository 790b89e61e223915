"""Text, written as text, with the part of each font that it needs inside the file."""

import base64
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import count
from typing import cast
from xml.etree.ElementTree import Element

from paint_gl.display.kinds.text import Lettering
from paint_gl.formats.svg.markup import Attributes, element, legal, number, placed
from paint_gl.graphics.display_list import Item, Paint
from paint_gl.text import catalogue, fallback
from paint_gl.text.embedding import may_embed, subset
from paint_gl.text.font import Font
from paint_gl.text.layout import Layout
from paint_gl.text.passage import HIDDEN
from paint_gl.text.runs import Formula, Run

ANCHORS = {"left": "start", "center": "middle", "right": "end"}
# Browsers would otherwise fit letters to the screen's pixels, and squeeze Chinese punctuation.
_EXACT = "text{text-rendering:geometricPrecision;text-spacing-trim:space-all}"
_PLAIN = {"font-weight": "normal", "font-style": "normal", "letter-spacing": "0", "fill-opacity": "1"}


class TextWriter:
    """Writes the texts of one file. `fill` spells a paint, and `drawn` gives an item's elements as plain geometry.

    With `outlines`, every letter is geometry, for viewers and cutters that ignore embedded fonts.
    """

    def __init__(
        self, fill: Callable[[Paint], Attributes], drawn: Callable[[Item], Iterable[Element]], outlines: bool = False
    ) -> None:
        self._fill, self._drawn, self._outlines = fill, drawn, outlines
        self._faces = _Faces()

    def elements(self, items: list[Item]) -> list[Element]:
        """One for all the items of a text, or none if it is blank."""
        layout, placement, *_ = _source(items[0])
        if not layout.passage.text.strip():
            return []
        if all(map(self._can_write, items)) and all(map(_flows, layout.parts)):
            return [self._flowing(items, layout, placed(placement))]
        group = element("g", {"role": "img", "aria-label": legal(layout.passage.text)})
        for item in sorted(items, key=lambda item: _source(item).part.start):  # the order in which it is read
            if self._can_write(item):
                group.append(self._alone(item))
            elif item.outline:
                group.extend(self._drawn(item._replace(source=None)))
        return [group]

    def styles(self) -> list[Element]:
        """The fonts of all the texts so far."""
        if not (rules := list(self._faces.rules())):
            return []
        style = element("style")
        style.text = "\n".join(("", *rules, _EXACT, ""))
        return [style]

    def _can_write(self, item: Item) -> bool:
        """Whether a browser would make the same glyphs of the run's characters."""
        layout, placement, run, role = _source(item)
        if self._outlines or role != "glyphs" or isinstance(run, Formula):
            return False
        if not isinstance(item.paint, tuple) and placed(placement)[2]:  # the text's transform would move the gradient
            return False
        if run.look.turn or not run.glyphs.all() or not may_embed(run.font) or legal(run.text) != run.text:
            return False
        if run.rtl:  # letters join across a change of look, but not from one element to the next
            text = f" {layout.passage.text} "
            edges = text[run.start : run.start + 2], text[run.end : run.end + 2]
            return not any(run.spacings) and not any(edge.isalpha() for edge in edges)
        return len(set(run.spacings)) == 1 or len(run.glyphs) == len(run.text)

    def _flowing(self, items: list[Item], layout: Layout, place: tuple[float, float, Attributes]) -> Element:
        """One element, with a tspan for each line and for each run that differs, which editors can edit as a whole."""
        (x, y, transform), align = place, layout.passage.align
        looks = {id(_source(item).part): self._attributes(item) for item in items}
        common = next(iter(looks.values()))
        anchor = {} if align == "left" else {"text-anchor": ANCHORS[align]}
        text = element("text", _unusual(common, _PLAIN) | anchor | transform | {"xml:space": "preserve"})
        text.attrib = {"x": number(x), "y": number(y + layout.lines[0].y)} | text.attrib
        for line in layout.lines:
            holder, height = text, line.y
            if len(layout.lines) > 1:
                text.append(holder := element("tspan", x=x, y=y + line.y))
            for run in cast(tuple[Run, ...], line.parts):
                own = _unusual(looks[id(run)], common) | ({} if run.y == height else {"dy": number(run.y - height)})
                height = run.y
                _append(holder, _spelt(run), own)
        return text

    def _alone(self, item: Item) -> Element:
        """An element for one run, put exactly in its place."""
        _, placement, part, _ = _source(item)
        run, (x, y, transform) = cast(Run, part), placed(placement)
        attributes = {"x": number(x + run.x), "y": number(y + run.y)} | _unusual(self._attributes(item), _PLAIN)
        if run.rtl:
            attributes |= {"direction": "rtl", "text-anchor": "end"}
        unevenly = len(set(run.spacings)) > 1
        if unevenly:
            attributes["x"] = " ".join(number(x + own) for own in run.positions[:, 0])
        text = element("text", attributes | transform | {"xml:space": "preserve"})
        text.text = run.text if unevenly else _spelt(run)
        return text

    def _attributes(self, item: Item) -> Attributes:
        layout, _, part, _ = _source(item)
        run = cast(Run, part)
        spacing = run.spacings[0] * layout.passage.size if len(set(run.spacings)) == 1 else 0
        return (
            _PLAIN
            | self._faces.attributes(run, layout)
            | {"font-size": number(run.size, 5), "letter-spacing": number(spacing)}
            | self._fill(item.paint)
        )


class _Faces:
    """The fonts that a file uses, each under a family name with which no other can be mistaken for it."""

    def __init__(self) -> None:
        self._claims: dict[tuple[str, bool, bool], Font] = {}
        self._characters: dict[tuple[str, Font], set[str]] = defaultdict(set)

    def attributes(self, run: Run, layout: Layout) -> Attributes:
        font = replace(run.font, fake_bold=False, fake_italic=False)  # browsers fake them too
        own = catalogue.style_of(font)
        bold, italic = own[0] or run.font.fake_bold, own[1] or run.font.fake_italic
        carried = (file.family for file in layout.passage.fonts if file.data == font.source)
        family = next(carried, font.family if font.variations else font.name(1)) or "Font"
        for name in (family if copy == 1 else f"{family} {copy}" for copy in count(1)):
            claims = dict.fromkeys(((name, *own), (name, bold, italic)), font)
            if all(self._claims.get(key, font) == font for key in claims):
                break
        self._claims |= claims
        self._characters[name, font].update(run.text)
        names = (_quoted(name), fallback.generic_name(family))
        return {
            "font-family": ", ".join(names),
            "font-weight": "bold" if bold else "normal",
            "font-style": "italic" if italic else "normal",
        }

    def rules(self) -> Iterator[str]:
        for (name, font), characters in self._characters.items():
            data, _ = subset(font, characters="".join(characters))
            bold, italic = catalogue.style_of(font)
            address = f"data:font/{'otf' if data[:4] == b'OTTO' else 'ttf'};base64,{base64.b64encode(data).decode()}"
            style = "font-weight:bold;" * bold + "font-style:italic;" * italic
            yield f"@font-face{{font-family:{_quoted(name)};{style}src:url({address})}}"


def _source(item: Item) -> Lettering:
    return cast(Lettering, item.source)


def _flows(part: Run | Formula) -> bool:
    """Whether a browser puts it in the right place after the run before it."""
    return isinstance(part, Run) and not (part.rtl or part.font.in_color) and len(set(part.spacings)) == 1


def _spelt(run: Run) -> str:
    """Its characters, with as many spaces as each tab stood for."""
    return "".join(character * run.tabs.get(i, 1) for i, character in enumerate(run.text, run.start)).replace(
        HIDDEN, ""
    )


def _unusual(attributes: Attributes, inherited: Attributes) -> Attributes:
    return {name: value for name, value in attributes.items() if value != inherited.get(name)}


def _append(holder: Element, text: str, attributes: Attributes) -> None:
    if attributes:
        holder.append(span := element("tspan", attributes))
        span.text = text
    elif len(holder):
        holder[-1].tail = (holder[-1].tail or "") + text
    else:
        holder.text = (holder.text or "") + text


def _quoted(name: str) -> str:
    """A family's name in CSS, where whatever could end it is escaped."""
    if name.isalpha() and name.casefold() not in (*catalogue.GENERIC, "inherit", "initial", "unset", "default"):
        return name
    return "'" + "".join(own if own.isalnum() or own in " -_." else f"\\{ord(own):06x}" for own in name) + "'"
