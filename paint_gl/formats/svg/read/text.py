"""A `text` element becomes one Text with spans, or several where its lines do not stand one under another."""

import math
import unicodedata
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

import numpy as np

from paint_gl.formats.svg.read import geometry, values
from paint_gl.formats.svg.read.gradients import faded_paint
from paint_gl.formats.svg.read.lettering import SHIFTS, Block, Letter, joined, letters_of
from paint_gl.formats.svg.read.painting import Painter
from paint_gl.formats.svg.read.paints import paint_of, paint_order
from paint_gl.formats.svg.read.parts import UNPAINTED, Item, Part, bounds
from paint_gl.formats.svg.read.patterns import Pattern
from paint_gl.formats.svg.read.source import Bounds, Place, Source, TooMuch
from paint_gl.formats.svg.read.spacing import along_path, put_at, stretched, width_of
from paint_gl.geometry import affine
from paint_gl.geometry.outline import Outline
from paint_gl.model.shapes import Text
from paint_gl.support.color import WHITE
from paint_gl.text.passage import MAX_LENGTH, Align

_ALIGNS: dict[str, Align] = {"start": "left", "middle": "center", "end": "right"}
_MIRRORED: dict[Align, Align] = {"left": "right", "center": "center", "right": "left"}
_TURNED = {"x": "y", "y": "x", "dx": "dy", "dy": "dx", "rotate": "rotate"}
# How far below the given y the baseline lies, in shares of the font's ascent, its descent and its size.
_DROPS = {
    "middle": (0, 0, 0.26), "central": (0.5, -0.5, 0), "mathematical": (0.5, 0, 0), "hanging": (0.8, 0, 0),
    **dict.fromkeys(("text-before-edge", "before-edge", "text-top"), (1, 0, 0)),
    **dict.fromkeys(("text-after-edge", "after-edge", "text-bottom", "ideographic"), (0, -1, 0)),
}  # fmt: skip


@dataclass
class _Placed:
    letter: Letter
    place: Place
    moves: dict[str, float] = field(default_factory=dict)  # any of x, y, dx, dy and rotate
    length: tuple[Element, float] | None = None  # the innermost textLength round it
    path: Element | None = None  # the textPath round it


def texts_of(source: Source, painter: Painter, node: Element, place: Place) -> list[Part]:
    def box() -> values.Box:
        return bounds(_Typesetter(source, box).items(node, place._replace(clipping=True)), place.matrix)

    typesetter = _Typesetter(source, box)
    items = typesetter.items(node, place)
    stroked = typesetter.first_place or place
    fill, ink = (paint_of(source, stroked, role, box) for role in ("fill", "stroke"))
    letters: list[Part] = [*items]
    if isinstance(fill, Pattern):
        letters = [part for item in items for part in painter.patterned(item, fill)]
    if not ink or stroked.properties["visibility"] != "visible":
        return letters
    back = np.linalg.pinv(place.matrix)
    outline = Outline.together(item.shape.letters(item.at) for item in items if isinstance(item.shape, Text))
    if not outline:
        return letters
    edges = painter.painted(node, stroked, Item.path(outline.transformed(back).spelling(), UNPAINTED), (None, ink))
    if any(isinstance(part, Item) and part.shape.style is not UNPAINTED for part in edges):
        source.notes.add("the outline round a text is a path of its own, which does not follow edits to the words")
    order = paint_order(stroked)
    return edges + letters if order.index("stroke") < order.index("fill") else letters + edges


def _is_vertical(place: Place) -> bool:
    return place.properties["writing-mode"].startswith(("tb", "vertical"))


class _Typesetter:
    def __init__(self, source: Source, box: Bounds) -> None:
        self._source, self._box = source, box
        self._letters: list[_Placed] = []
        self._loose_space = False  # whether the last letter is a space that may collapse

    @property
    def first_place(self) -> Place | None:
        return self._letters[0].place if self._letters else None

    def items(self, node: Element, place: Place) -> list[Item]:
        self._gather(node, place, 0, 1)
        if _is_vertical(place):
            place = place.under(affine.rotation(90))
            self._turn()
        if self._loose_space:
            self._letters.pop()
        blocks, items, x, y = [], [], 0.0, 0.0
        for line in self._lines():
            first = line[0].moves
            x, y = first.get("x", x) + first.get("dx", 0), first.get("y", y) + first.get("dy", 0)
            block = self._block(line, x, y)
            stretch, fitted = self._fit(block, line), line[0].path
            x += width_of(self._source, block) * {"left": 1, "center": 0.5, "right": 0}[block.align]
            y += sum(placed.moves.get("dy", 0) for placed in line[1:])
            if fitted is not None:
                items += self._on_path(block, fitted, place)
            elif stretch != 1:
                items.append(block.item(self._source, place.under(affine.scaling(stretch, 1, (block.x, block.y)))))
            else:
                blocks.append(block)
        return [block.item(self._source, place) for block in joined(blocks, [1] * len(blocks))] + items

    def _gather(self, node: Element, place: Place, rise: float, opacity: float) -> None:
        """List the characters inside an element."""
        source, first, shift = self._source, len(self._letters), place.properties["baseline-shift"]
        try:
            rise += values.length(SHIFTS.get(shift, shift), place.em, place.em) if node.tag != "text" else 0
        except ValueError:
            source.note_unreadable(node, "baseline-shift")
        quoted = source.tree.linked(node) if node.tag == "tref" else None
        self._add(node.text if quoted is None else "".join(quoted.itertext()), place, rise, opacity)
        for child in node:
            inner = place._replace(properties=source.cascade.of(child, place.properties))
            if child.tag in ("tspan", "a", "textPath", "tref") and inner.properties["display"] != "none":
                self._gather(child, inner, rise, opacity * values.fraction(inner.properties["opacity"]))
            self._add(child.tail, place, rise, opacity)
        own, length = self._letters[first:], source.length(node, place, "textLength")
        for name in ("x", "y", "dx", "dy", "rotate"):
            moves = source.lengths(node, place, name)
            for placed, value in zip(own, moves + moves[-1:] * len(own) * (name == "rotate"), strict=False):
                placed.moves.setdefault(name, value)  # an inner element's own value wins
        for placed in own if length > 0 or node.tag == "textPath" else ():
            placed.length = placed.length or ((node, length) if length > 0 else None)
            placed.path = node if node.tag == "textPath" else placed.path

    def _add(self, text: str | None, place: Place, rise: float, opacity: float) -> None:
        if not text:
            return
        properties = place.properties
        paint = paint_of(self._source, place, "fill", self._box) if properties["visibility"] == "visible" else None
        plain = WHITE if isinstance(paint, Pattern) else paint and faded_paint(paint, opacity)
        keeps_spaces = properties["white-space"] in ("pre", "pre-wrap", "break-spaces")
        for letter in letters_of(text.replace("\n", " ").replace("\t", " "), properties, plain, rise):
            loose = letter.character == " " and not keeps_spaces
            if not (loose and (not self._letters or self._letters[-1].letter.character == " ")):
                self._letters.append(_Placed(letter, place))
                self._loose_space = loose
            if len(self._letters) > MAX_LENGTH:
                raise TooMuch(f"a text holds at most {MAX_LENGTH:,} characters")

    def _turn(self) -> None:
        """Vertical text is set across a page that is turned."""
        for placed in self._letters:
            placed.moves = {_TURNED[name]: -value if "x" in name else value for name, value in placed.moves.items()}
            if unicodedata.east_asian_width(placed.letter.character) in "WF":
                self._source.notes.add("in vertical text, Chinese, Japanese and Korean letters lie on their side")

    def _lines(self) -> list[list[_Placed]]:
        """A new place starts a new line, unless it only sets a letter further along the same one."""
        lines: list[list[_Placed]] = []
        x = y = 0.0
        for placed in self._letters:
            moves, properties = placed.moves, placed.place.properties
            is_plain = properties["text-anchor"] == "start" and properties["direction"] == "ltr"
            runs_on = is_plain and moves.get("y", y) == y and moves.get("x", math.inf) > x and not moves.get("dy")
            if not lines or placed.path is not lines[-1][0].path or (moves.keys() & {"x", "y"} and not runs_on):
                lines.append([])
            lines[-1].append(placed)
            x, y = moves.get("x", x), moves.get("y", y) + moves.get("dy", 0)
        return lines

    def _block(self, line: list[_Placed], x: float, y: float) -> Block:
        letters, drop, properties = [], 0.0, line[0].place.properties
        for index, placed in enumerate(line):
            drop += placed.moves.get("dy", 0) if index else 0
            after = line[index + 1].moves.get("dx", 0) if index + 1 < len(line) else 0
            character, look, _ = placed.letter
            turn = placed.moves.get("rotate", 0) % 360
            letters.append(
                Letter(character, look._replace(rise=look.rise - drop, spacing=look.spacing + after, turn=turn))
            )
        align, is_rtl = _ALIGNS.get(properties["text-anchor"], "left"), properties["direction"] == "rtl"
        is_ascii = all(letter.character.isascii() for letter in letters)
        block = Block(
            letters, x, y, _MIRRORED[align] if is_rtl else align, "rtl" if is_rtl else "auto" if is_ascii else "ltr"
        )
        baselines = (
            properties["alignment-baseline"],
            properties["dominant-baseline"],
            "central" * _is_vertical(line[0].place),
        )
        if shares := next(filter(None, map(_DROPS.get, baselines)), None):
            block.y += float(np.dot(shares, (*block.extents(self._source), block.look.size)))
        places = {
            i: own.moves["x"] + own.moves.get("dx", 0) - x for i, own in enumerate(line) if i and "x" in own.moves
        }
        if places:
            put_at(self._source, block, places)
        return block

    def _fit(self, block: Block, line: list[_Placed]) -> float:
        """Spaces the letters to their textLength, or gives how much the whole line is to be stretched."""
        for node, length in dict.fromkeys(placed.length for placed in line if placed.length):
            own = [index for index, placed in enumerate(line) if placed.length == (node, length)]
            if len(own) < sum(placed.length == (node, length) for placed in self._letters):
                continue  # it is for several lines together, which browsers do not agree on
            if node.get("lengthAdjust") == "spacingAndGlyphs" and len(own) == len(line):
                return length / (width_of(self._source, block) or length)
            stretched(self._source, block, own[0], own[-1] + 1, length)
        return 1

    def _on_path(self, block: Block, node: Element, place: Place) -> list[Item]:
        source = self._source
        target = (
            Element("path", d=node.attrib["path"]) if "path" in node.attrib else source.follow(node.get("href", ""))
        )
        if target is None or target.tag not in geometry.SHAPES:
            return []
        path = geometry.path_of(source, target, place)
        matrix = values.transform(source.cascade.in_place(target)["transform"])
        points = Outline.spelt(path.verbs.upper(), path.points).transformed(matrix).flattened(0.05 / place.scale)

        def offset(length: float) -> float:
            return source.read(node, "startOffset", lambda text: values.length(text, length, place.em), 0.0)

        along_path(source, block, points[::-1] if node.get("side") == "right" else points, offset)
        source.notes.add("text on a path keeps each letter's place, but new letters will not follow the path")
        return [block.item(source, place)]
