"""A text element becomes one Text for each stretch that has its own place or style."""

from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

import numpy as np

from paint_gl.formats.svg.read import values
from paint_gl.formats.svg.read.cascade import INITIAL
from paint_gl.formats.svg.read.paints import Paints, faded
from paint_gl.formats.svg.read.source import Item, Place, Source
from paint_gl.formats.svg.write.text import ANCHORS
from paint_gl.geometry import affine
from paint_gl.model.shapes import Text
from paint_gl.model.shapes.text import ALIGNS, LINE_SPACING, MAX_LENGTH, Align
from paint_gl.model.style import Style, require
from paint_gl.support.color import Color
from paint_gl.text.fonts import FACES, FAMILY, Face, shape_line

_PLAIN = "text is set plainly"
_UNSET = ("letter-spacing", "word-spacing", "writing-mode", "direction", "text-decoration")
_NO_EFFECT = ("0", "0px", "lr-tb", "horizontal-tb", "rl", "rl-tb")
# How far below the given y the baseline lies, in ems of the default font.
_DROPS = {
    "middle": 0.264, "central": 0.342, "mathematical": 0.464, "hanging": 0.742, "text-before-edge": 0.928,
    "text-top": 0.928, "text-after-edge": -0.244, "text-bottom": -0.244, "ideographic": -0.244,
}  # fmt: skip
_SHIFTS = {"baseline": "0", "sub": "-0.14em", "super": "0.48em"}


@dataclass(frozen=True)
class _Look:
    size: float
    face: Face
    color: Color | None
    align: Align
    drop: float


@dataclass
class _Run:
    """Characters that follow on from each other in one look."""

    look: _Look
    moves: dict[str, float] = field(default_factory=dict)  # any of x, y, dx and dy, before the first
    text: str = ""
    x: float = 0.0
    y: float = 0.0
    align: Align = "left"


class Typesetter:
    def __init__(self, source: Source, paints: Paints) -> None:
        self._source, self._paints = source, paints
        self._letters: list[_Run] = []
        self._loose_space = False  # whether the last letter is a space that may collapse

    def items(self, node: Element, place: Place) -> list[Item]:
        self._letters, self._loose_space = [], False
        self._gather(node, place, 0, 1)
        if self._loose_space:
            self._letters.pop()
        require(len(self._letters) <= MAX_LENGTH, f"a text holds at most {MAX_LENGTH:,} characters")
        items = []
        for run in _as_paragraphs(_laid_out(self._letters)):
            look = run.look
            if look.color and look.size * place.scale > 1e-3 and run.text.strip():
                size = min(look.size * place.scale, 10_000)  # past that, the basis does the rest
                basis = place.matrix[:2, :2] * (look.size / size)
                shape = Text(
                    points=(0,), text=run.text, size=round(size, 6), face=look.face, align=run.align,
                    basis=tuple(basis.clip(-1e6, 1e6).ravel().tolist()), style=Style(color=look.color),
                )  # fmt: skip
                items.append(Item(shape, affine.apply(place.matrix, np.array([(run.x, run.y + look.drop)]))))
        return items

    def _gather(self, node: Element, place: Place, rise: float, opacity: float) -> None:
        """List the characters inside an element, one run each."""
        first, shift = len(self._letters), place.properties["baseline-shift"]
        try:
            rise += values.length(_SHIFTS.get(shift, shift), place.em, place.em)
        except ValueError:
            self._source.note_unreadable(node, "baseline-shift")
        self._add(node.text, node, place, rise, opacity)
        for child in node:
            inner = place._replace(properties=self._source.cascade.of(child, place.properties))
            if child.tag in ("textPath", "tref"):
                self._source.notes.add(_PLAIN, child.tag)
            if child.tag in ("tspan", "a", "textPath") and inner.properties["display"] != "none":
                self._gather(child, inner, rise, opacity * values.fraction(inner.properties["opacity"]))
            self._add(child.tail, node, place, rise, opacity)
        for name in ("x", "y", "dx", "dy"):
            moves = self._source.lengths(node, place, name)
            for letter, value in zip(self._letters[first : first + len(moves)], moves, strict=False):
                letter.moves.setdefault(name, value)  # an inner element's own value wins

    def _add(self, text: str | None, node: Element, place: Place, rise: float, opacity: float) -> None:
        if not text:
            return
        look, keeps_spaces = self._look(node, place, rise, opacity), place.properties["white-space"].startswith("pre")
        for letter in text[: MAX_LENGTH + 1 if keeps_spaces else None].replace("\n", " ").replace("\t", " "):
            loose = letter == " " and not keeps_spaces
            if not (loose and (not self._letters or self._letters[-1].text == " ")):
                self._letters.append(_Run(look, text=letter))
                self._loose_space = loose

    def _look(self, node: Element, place: Place, rise: float, opacity: float) -> _Look:
        properties, notes = place.properties, self._source.notes
        family = properties["font-family"].split(",")[0].strip("'\" ")
        if family not in ("", FAMILY, "sans-serif"):
            notes.add(f"fonts are replaced by {FAMILY}", family)
        for name in _UNSET:
            if properties[name] not in (INITIAL[name], *_NO_EFFECT):
                notes.add(_PLAIN, name)
        for name in ("rotate", "textLength"):
            if name in node.attrib:
                notes.add(_PLAIN, name)
        fill, stroke = (self._paints.color(place, role) for role in ("fill", "stroke"))
        if stroke:
            notes.add(_PLAIN, "stroke")
        color = fill or stroke if properties["visibility"] == "visible" else None

        weight = properties["font-weight"]
        bold = weight.startswith("bold") or (len(weight) == 3 and "600" <= weight <= "999")
        italic = properties["font-style"].startswith(("italic", "oblique"))
        align: Align = next((align for align in ALIGNS if ANCHORS[align] == properties["text-anchor"]), "left")
        drop = _DROPS.get(properties["alignment-baseline"], _DROPS.get(properties["dominant-baseline"], 0))
        return _Look(place.em, FACES[bold + 2 * italic], color and faded(color, opacity), align, drop * place.em - rise)


def _laid_out(letters: list[_Run]) -> list[_Run]:
    """The runs with their places. A chunk starts at each x or y that is given, and is aligned as a whole."""
    chunks: list[list[_Run]] = []
    for letter in letters:
        if not chunks or letter.moves.keys() & {"x", "y"}:
            chunks.append([letter])
        elif any(letter.moves.values()) or letter.look != chunks[-1][-1].look:
            chunks[-1].append(letter)
        else:
            chunks[-1][-1].text += letter.text
    x = y = 0.0
    for chunk in chunks:
        for run in chunk:
            run.x = run.moves.get("x", x) + run.moves.get("dx", 0)
            run.y = y = run.moves.get("y", y) + run.moves.get("dy", 0)
            x = run.x + shape_line(run.text, run.look.face).advance * run.look.size
        if len(chunk) == 1:
            chunk[0].align = chunk[0].look.align
        else:
            back = (x - chunk[0].x) * ALIGNS.index(chunk[0].look.align) / 2
            for run in chunk:
                run.x -= back
    return [run for chunk in chunks for run in chunk]


def _as_paragraphs(runs: list[_Run]) -> list[_Run]:
    """Lines that are spaced as we would space them become one text again."""
    kept: list[_Run] = []
    for run in runs:
        above = kept[-1] if kept else None
        if above and run.look.size and (above.look, above.x, above.align) == (run.look, run.x, run.align):
            breaks = (run.y - above.y) / (LINE_SPACING * run.look.size) - above.text.count("\n")
            fits = len(above.text) + len(run.text) + breaks < MAX_LENGTH
            if 0.5 < breaks < 10 and abs(breaks - round(breaks)) < 1e-3 and fits:
                above.text += "\n" * round(breaks) + run.text
                continue
        kept.append(run)
    return kept
