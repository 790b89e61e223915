"""Texts as nodes. LaTeX sets them in the document's own fonts, with their formulas as TeX."""

import math
from typing import NamedTuple

import numpy as np

from paint_gl.display.kinds.text import Lettering
from paint_gl.formats.tikz import paths
from paint_gl.formats.tikz.formulas import plain_maths
from paint_gl.formats.tikz.names import Names
from paint_gl.formats.tikz.plain_text import escaped, with_all_spaces
from paint_gl.formats.vector.numbers import number
from paint_gl.geometry import affine
from paint_gl.graphics.display_list import Item
from paint_gl.support.color import Color
from paint_gl.text import fallback
from paint_gl.text.runs import Formula, Part

_ANCHORS = {"left": "base west", "center": "base", "right": "base east"}
_FAMILIES = {"serif": "\\rmfamily", "monospace": "\\ttfamily"}
_SIZES = (0.5, 1000)  # in bp; TeX has no font above 2,048


class Phrase(NamedTuple):
    """A run or a formula in TeX's spelling."""

    part: Part
    tex: str
    color: Color


class Nodes:
    """Writes those of one text."""

    def __init__(self, names: Names, source: Lettering) -> None:
        self._names, self._layout, self._placement = names, source.layout, source.placement
        self._scale = math.sqrt(abs(np.linalg.det(source.placement[:2, :2])))

    def phrase(self, part: Part, item: Item) -> Phrase | str:
        """Or else what keeps it from being one."""
        names, place = self._names, affine.apply(self._placement, np.array([(part.x, part.y)]))[0]
        size, reach = part.size * self._scale * names.unit, abs(place - names.origin).max() + part.width * self._scale
        if not (_SIZES[0] <= size <= _SIZES[1] and reach < names.reach):
            return "letters too large or small for TeX"
        if isinstance(part, Formula):
            if (maths := plain_maths(part.tex)) is None:
                return "formulas that are more than plain maths"
            tex = f"$\\displaystyle {maths}$" if part.display else f"${maths or '{}'}$"
        else:
            text = "".join(own * part.tabs.get(index, 1) for index, own in enumerate(part.text, part.start))
            if part.rtl or (words := escaped(text)) is None:
                return "characters that pdflatex lacks"
            tex = f"\\underline{{{words}}}" if part.look.underline else words
        if part.look.turn or not isinstance(item.paint, tuple):
            return "letters with a gradient or a turn of their own"
        return Phrase(part, tex, item.paint)

    def whole(self, phrases: list[Phrase]) -> list[str]:
        """One node, or one for each line if they are unevenly spaced."""
        by_part, passage = {id(phrase.part): phrase for phrase in phrases}, self._layout.passage
        lines = [
            (line.y, [by_part[id(part)] for part in line.parts if id(part) in by_part]) for line in self._layout.lines
        ]
        steps = np.diff([y for y, _ in lines])
        if not np.allclose(steps, passage.line_spacing * passage.size):
            return [self._node([line], 0, passage.align) for line in lines if line[1]]
        return [self._node(lines, 0, passage.align)]

    def alone(self, phrase: Phrase) -> str:
        return self._node([(phrase.part.y, [phrase])], phrase.part.x + phrase.part.width / 2, "center")

    def _node(self, lines: list[tuple[float, list[Phrase]]], x: float, align: str) -> str:
        """A node of several lines stands on the baseline of its last."""
        names, first = self._names, next(phrase for _, line in lines for phrase in line)
        options = [f"anchor={_ANCHORS[align]}", names.font(self._font(first.part)), *self._turn()]
        options += paths.colored(names, "text", first.color) + [f"align={align}"] * (len(lines) > 1)
        rows = ["".join(self._within(phrase, first, y) for phrase in line) or "\\strut" for y, line in lines]
        text = "\\\\\n  ".join("{}" * (row[0] in "[*") + with_all_spaces(row) for row in rows)
        place = affine.apply(self._placement, np.array([(x, lines[-1][0])]))[0]
        return f"\\node{paths.bracketed(options)} at {names.point(place)} {{{text}}};"

    def _within(self, phrase: Phrase, first: Phrase, baseline: float) -> str:
        """With all in which it differs from the first of its node."""
        part, tex, font = phrase.part, phrase.tex, self._font(phrase.part)
        if font != self._font(first.part):
            tex = f"{{\\normalfont{font}{{}}{tex}}}"
        if phrase.color != first.color:
            tex = f"\\textcolor{{{self._names.color(phrase.color)}}}{{{tex}}}"
        return f"\\raisebox{{{self._length(baseline - part.y)}}}{{{tex}}}" if part.y != baseline else tex

    def _font(self, part: Part) -> str:
        look, passage = part.look, self._layout.passage
        family = _FAMILIES.get(fallback.generic_name(look.family.partition(",")[0]), "\\sffamily")
        size, spacing = (self._length(passage.size * times) for times in (look.scale, passage.line_spacing))
        face = family + "\\bfseries" * look.bold + "\\itshape" * look.italic
        return f"{face}\\fontsize{{{size}}}{{{spacing}}}\\selectfont"

    def _length(self, own: float) -> str:
        return self._names.length(own * self._scale)

    def _turn(self) -> list[str]:
        """TikZ's y runs up."""
        (a, c), (b, d) = (self._placement[:2, :2] / self._scale).tolist()
        if abs(a - d) + abs(b + c) > 1e-6:
            return [f"cm={{{','.join(number(entry, 5) for entry in (a, -b, -c, d))},(0,0)}}"]
        angle = number(-math.degrees(math.atan2(b, a)))
        return [] if angle == "0" else [f"rotate={angle}"]
