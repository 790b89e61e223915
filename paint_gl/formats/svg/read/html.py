"""The HTML labels of Mermaid, draw.io and the like become wrapped texts.

It is as much of CSS's layout as labels need: blocks one under another, with margins, padding and backgrounds, boxes
that shrink to fit, and a flex box that aligns what it holds.
"""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple
from xml.etree.ElementTree import Element

from paint_gl.formats.svg.read import values
from paint_gl.formats.svg.read.gradients import plain_color
from paint_gl.formats.svg.read.lettering import SHIFTS, Block, Letter, joined, letters_of
from paint_gl.formats.svg.read.parts import Bundle, Item, Part, solid
from paint_gl.formats.svg.read.properties import SIDES, Properties
from paint_gl.formats.svg.read.source import Place, Source, TooMuch
from paint_gl.formats.svg.read.tree import XHTML
from paint_gl.model.style import StrokeStyle, Style
from paint_gl.support.color import Color
from paint_gl.text.carets import Carets
from paint_gl.text.layout import ASCENT, lay_out, widest_word
from paint_gl.text.passage import ALIGNS, MAX_LENGTH, Align

_SHARES = {"center": 0.5, "-webkit-center": 0.5, "right": 1, "end": 1, "flex-end": 1}  # of the spare room, before a box
_SHRINKING = ("inline-block", "inline-flex", "table", "table-cell")
_UNSET = ("img", "input", "button", "select", "canvas", "iframe", "video", "svg", "math")
_SPACES = re.compile(r"[ \t\r\n]+")
_HAIR, _TOLERANCE = 0.002, 0.03  # shares by which a line may pass its box; the second where another font stands in


@dataclass
class _Box:
    """Laid out from its own top left corner."""

    width: float = 0.0
    height: float = 0.0
    texts: list[tuple[Block, int]] = field(default_factory=list)  # each with how many lines it has
    panels: list[tuple[values.Box, Style]] = field(default_factory=list)

    def put(self, inner: "_Box", x: float, y: float) -> None:
        for block, _ in inner.texts:
            block.x, block.y = block.x + x, block.y + y
        self.texts += inner.texts
        self.panels += [((left + x, top + y, *size), style) for (left, top, *size), style in inner.panels]  # type: ignore[misc]


class _Inline(NamedTuple):
    """What the inline elements round some letters give them, besides their properties."""

    rise: float = 0.0
    background: Color | None = None


_Flow = list[list[Letter] | tuple[Element, Properties]]  # paragraphs, and the blocks between them


def labels_of(source: Source, node: Element, place: Place) -> list[Part]:
    x, y, width, height = source.position(node, place, "x", "y", "width", "height").tolist()
    if min(width, height) <= 0 and place.properties["overflow"] != "visible":
        return []
    whole = _Box()
    whole.put(_Layout(source, place._replace(viewport=(width, height))).content(node, place.properties, width), x, y)
    panels = [Item.box(box, place.matrix, style) for box, style in whole.panels if box[2] > 0]
    blocks = joined([block for block, _ in whole.texts], [lines for _, lines in whole.texts])
    return [Bundle(panels), *(block.item(source, place) for block in blocks)]


class _Layout:
    def __init__(self, source: Source, place: Place) -> None:
        self._source, self._place = source, place
        self._widths: dict[Element, float] = {}

    def content(self, node: Element, properties: Properties, room: float) -> _Box:
        """What an element holds, in `room`. The box is as wide as that content needs."""
        flow: _Flow = []
        self._source.spend(len(node) + 1)
        self._gather(node, properties, flow, _Inline())
        box, gap, is_flex = _Box(), 0.0, "flex" in properties["display"]
        for part in flow:
            above = below = 0.0
            if isinstance(part, list):
                inner, share = self._paragraph(part, properties, room), 0.0
            else:
                above, below = (_length(part[1], f"margin-{side}", room) for side in ("top", "bottom"))
                inner = self._block(*part, room, shrinks=is_flex or part[1]["display"] in _SHRINKING)
                share = _share(properties, "justify-content" if is_flex else "text-align")
                share *= is_flex or part[1]["display"].startswith("inline")
            if inner:
                box.height += max(gap, above)
                box.put(inner, share * (room - inner.width), box.height)
                box.width, box.height, gap = max(box.width, inner.width), box.height + inner.height, below
        box.height += gap
        return box

    def _gather(self, node: Element, properties: Properties, flow: _Flow, inline: _Inline) -> None:
        """Sort an element's content into paragraphs and the blocks between them."""
        self._add(node.text, properties, flow, inline)
        for child in node:
            own, tag = self._source.cascade.of(child, properties), child.tag.removeprefix(XHTML).lower()
            if own["display"] == "none":
                pass
            elif tag == "br":
                self._add("\n", properties, flow, inline, is_exact=True)
            elif tag.rpartition("}")[2] in _UNSET:
                self._source.notes.add("pictures, formulas and controls inside labels are left out")
            elif own["display"] != "inline":
                flow.append((child, own))
            else:
                shift = SHIFTS.get(own.get("vertical-align", ""), "0")
                rise = inline.rise + values.length(shift, em=float(properties["font-size"]))
                self._gather(child, own, flow, _Inline(rise, _background(own) or inline.background))
                if tag in ("td", "th"):
                    self._source.notes.add("tables inside labels lose their columns")
                    self._add(" ", properties, flow, inline)
            self._add(child.tail, properties, flow, inline)

    def _add(
        self, text: str | None, properties: Properties, flow: _Flow, inline: _Inline, is_exact: bool = False
    ) -> None:
        if not (flow and isinstance(paragraph := flow[-1], list)):
            flow.append(paragraph := [])
        if text and not is_exact and properties["white-space"] not in ("pre", "pre-wrap", "break-spaces"):
            lines = text.split("\n") if properties["white-space"] == "pre-line" else [text]
            text = "\n".join(_SPACES.sub(" ", line) for line in lines)
            if not paragraph or paragraph[-1].character in " \n":
                text = text.lstrip(" ")
        if len(text or "") + len(paragraph) > MAX_LENGTH:
            raise TooMuch(f"a text holds at most {MAX_LENGTH:,} characters")
        letters = letters_of(text or "", properties, _ink(properties), inline.rise)
        paragraph += (letter._replace(background=inline.background) for letter in letters)

    def _block(self, node: Element, properties: Properties, room: float, shrinks: bool) -> _Box:
        (_, right, _, left), padding = (
            [_length(properties, f"{ring}-{side}", room) for side in SIDES] for ring in ("margin", "padding")
        )
        across, down = padding[1] + padding[3], padding[0] + padding[2]
        stated = _length(properties, "width", room)
        width = min(stated or room - left - right - across, _length(properties, "max-width", room) or 1e9)
        if shrinks:
            if node not in self._widths:
                self._widths[node] = self.content(node, properties, width).width
            width = max(stated, self._widths[node])
        inner = self.content(node, properties, width)
        height = _length(properties, "height", self._place.viewport[1]) or inner.height
        box = _Box(left + right + across + (width if shrinks or stated else inner.width), height + down)
        frame = left, 0, width + across, height + down
        if color := _background(properties):
            box.panels.append((frame, solid(color)))
        if border := _border(properties, self._place.scale):
            box.panels.append((frame, border))
        if properties["display"] == "list-item" and inner.texts:
            inner.texts.append((self._bullet(node, properties, inner.texts[0][0].y), 1))
        spare = (height - inner.height) * _share(properties, "align-items")
        box.put(inner, left + padding[3], padding[0] + spare)
        return box

    def _bullet(self, item: Element, properties: Properties, y: float) -> Block:
        items = self._source.tree.parents[item]
        sign = f"{list(items).index(item) + 1}." if items.tag.lower().endswith("}ol") else "•"
        return Block(
            letters_of(sign, properties, _ink(properties), 0), -0.3 * float(properties["font-size"]), y, "right"
        )

    def _paragraph(self, letters: list[Letter], properties: Properties, room: float) -> _Box | None:
        ends = [letter.character for letter in letters[1:]] + ["\n"]
        letters = [letter for letter, after in zip(letters, ends, strict=False) if letter.character + after != " \n"]
        if not letters:
            return None
        if letters[-1].character == "\n":  # a break at the end starts no line
            letters = letters[:-1] or [letters[0]._replace(character=" ")]
        is_rtl = properties["direction"] == "rtl"
        share = 1 if is_rtl and properties["text-align"] == "start" else _share(properties, "text-align")
        align: Align = ALIGNS[round(2 * share)]
        block = Block(letters, align=align, direction="rtl" if is_rtl else "auto")
        # Browsers set lines on whole pixels.
        (ascent, descent), size = map(round, block.extents(self._source)), block.look.size
        height = properties["line-height"]
        block.leading = (
            ascent + descent if height == "normal" else values.length(height + "em" * height[-1].isdigit(), size, size)
        )
        slack = _TOLERANCE if lay_out(block.passage(self._source)).faults else _HAIR
        if properties["white-space"] not in ("nowrap", "pre"):
            least = widest_word(block.passage(self._source)) if properties["overflow-wrap"] == "normal" else size
            block.wrap = max(room, least) * (1 + slack)
        layout = lay_out(block.passage(self._source))
        first = layout.lines[0]
        block.x = share * room if layout.width <= room * (1 + slack) or not block.wrap else share * layout.width
        baseline = (block.leading - ascent - descent) // 2 + ascent
        block.y = baseline + max(first.ascent - ASCENT * size, 0)
        is_wrapped = len(layout.lines) > layout.passage.text.count("\n") + 1
        box = _Box(
            max(room, layout.width) if is_wrapped else layout.width,
            block.y + layout.lines[-1].y + block.leading - baseline,
        )
        box.texts.append((block, len(layout.lines)))
        for line in layout.lines if any(letter.background for letter in letters) else ():
            for color, run in groupby(Carets(layout).cells(line), lambda cell: letters[cell.start].background):
                cells = list(run)
                left, right = cells[0].left, min(cells[-1].right, line.x + line.width)
                if color:
                    frame = block.x + left, block.y + line.y - ascent, right - left, ascent + descent
                    box.panels.append((frame, solid(color)))
        return box


def _length(properties: Properties, name: str, whole: float) -> float:
    try:
        return values.length(properties.get(name, "0"), whole, float(properties["font-size"]))
    except ValueError:  # such as "auto"
        return 0


def _share(properties: Properties, name: str) -> float:
    return _SHARES.get(properties.get(name, "").rpartition(" ")[2], 0)


def _ink(properties: Properties) -> Color | None:
    return values.color(properties["color"]) if properties["visibility"] == "visible" else None


def _background(properties: Properties) -> Color | None:
    color = plain_color(properties.get("background-color", "none"), properties)
    return color if color and color[3] else None


def _border(properties: Properties, scale: float) -> Style | None:
    with suppress(ValueError):
        width, kind, color = properties.get("border", "").split(maxsplit=2)
        if kind != "none" and values.length(width):
            return Style(color=values.color(color), width=values.length(width) * scale, stroke=StrokeStyle(cap="butt"))
    return None
