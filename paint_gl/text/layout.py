"""Lays a passage out: characters → paragraphs → lines → runs and formulas, round the origin.

The origin lies on the first baseline or, with `middle`, halfway up the capitals of all lines. The alignment says
whether it is at the lines' left end, their centre or their right end.
"""

import unicodedata
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from typing import NamedTuple

from paint_gl.text import fallback
from paint_gl.text.faults import Fault
from paint_gl.text.passage import ALIGNS, Characters, Passage, characters
from paint_gl.text.runs import Formula, Line, Part, Run
from paint_gl.text.shaping import Paragraph
from paint_gl.text.wrapping import Ruler

ASCENT, DESCENT = 0.95, 0.25  # of a line of plain text, in ems
_CLEARANCE = 0.06  # above and below a formula, in ems
_NAMED_CHARACTERS = 5
_MOST_REMEMBERED, _OVERHEAD = 1_000_000, 40  # in characters, which take some 60 bytes each


class Layout(NamedTuple):
    passage: Passage
    lines: tuple[Line, ...]
    box: tuple[float, float, float, float]  # left, top, right and bottom
    faults: tuple[Fault, ...]

    @property
    def parts(self) -> list[Part]:
        return [part for line in self.lines for part in line.parts]

    @property
    def width(self) -> float:
        """Of the longest line, which may be less than that of the box."""
        return max(line.width for line in self.lines)

    @property
    def height(self) -> float:
        return self.box[3] - self.box[1]


_remembered: dict[Passage, Layout] = {}
_remembered_size = 0


def lay_out(passage: Passage) -> Layout:
    """Layouts are remembered up to a total length, since typing into a long text makes a long one for every key."""
    global _remembered_size
    if not (layout := _remembered.get(passage)):
        _remembered_size += len(passage.text) + _OVERHEAD
        if _remembered_size > _MOST_REMEMBERED:
            _remembered.clear()
            _remembered_size = 0
        layout = _remembered[passage] = _laid_out(passage)
    return layout


def _laid_out(passage: Passage) -> Layout:
    read, share = characters(passage), ALIGNS.index(passage.align) / 2
    lines = [line for paragraph in _paragraphs(passage, read) for line in _lines(passage, paragraph)]
    baselines = _baselines(passage, lines)
    lines = [_placed(line, -share * line.width, y) for line, y in zip(lines, baselines, strict=True)]
    width = max(passage.wrap, *(line.width for line in lines))
    box = -share * width, lines[0].y - lines[0].ascent, (1 - share) * width, lines[-1].y + lines[-1].descent
    return Layout(passage, tuple(lines), box, (*read.faults, *_lacks(passage, read, lines)))


def widest_word(passage: Passage) -> float:
    """The least width to which it wraps without cutting a word."""
    return max(Ruler(own, passage.size).widest_word() for own in _paragraphs(passage, characters(passage)))


def _paragraphs(passage: Passage, read: Characters) -> Iterator[Paragraph]:
    start = 0
    for text in read.shown.split("\n"):
        yield Paragraph(passage, read, start, start + len(text))
        start += len(text) + 1


def _lines(passage: Passage, paragraph: Paragraph) -> Iterator[Line]:
    size, whole = passage.size, (paragraph.start, paragraph.end, paragraph.end)
    starts = [stretch.start for stretch in paragraph.stretches]
    for start, ink_end, end in Ruler(paragraph, size).lines(passage.wrap) if passage.wrap else [whole]:
        touched = paragraph.stretches[max(bisect_right(starts, start) - 1, 0) : bisect_left(starts, ink_end)]
        parts = paragraph.parts(start, ink_end, touched)
        ascents, descents = zip((ASCENT * size, DESCENT * size), *map(_reach, parts), strict=True)
        width = sum(part.width for part in parts)
        yield Line(start, ink_end, end, bool(paragraph.level), 0, 0, width, max(ascents), max(descents), tuple(parts))


def _reach(part: Part) -> tuple[float, float]:
    """Above and below the baseline. Raised and lowered letters do not push the lines apart."""
    if isinstance(part, Formula):
        return (part.typeset.ascent + _CLEARANCE) * part.size, (part.typeset.descent + _CLEARANCE) * part.size
    return ASCENT * part.size, DESCENT * part.size


def _baselines(passage: Passage, lines: list[Line]) -> list[float]:
    """The lines are evenly spaced, but for what a tall formula or a larger span needs."""
    size = passage.size
    above = [line.ascent - ASCENT * size for line in lines]
    below = [line.descent - DESCENT * size for line in lines]
    baselines = [0.0]
    for room in map(sum, zip(below, above[1:], strict=False)):
        baselines.append(baselines[-1] + passage.line_spacing * size + room)
    if not passage.middle:
        return baselines
    if len(lines) == len(lines[0].parts) == 1 and isinstance(lines[0].parts[0], Formula):
        top, bottom = _reach(lines[0].parts[0])  # a formula by itself has no baseline to share
    else:
        look = passage.look
        font = fallback.choose(look.family, look.bold, look.italic, passage.fonts).fonts[0]
        top, bottom = font.cap_height * size + above[0], baselines[-1] + below[-1]
    return [y + (top - bottom) / 2 for y in baselines]


def _placed(line: Line, x: float, y: float) -> Line:
    parts, left = [], x
    for part in line.parts:
        parts.append(part._replace(x=left, y=y + part.y))
        left += part.width
    return line._replace(x=x, y=y, parts=tuple(parts))


def _lacks(passage: Passage, read: Characters, lines: list[Line]) -> Iterator[Fault]:
    """The families and the characters that this machine has no font for."""
    runs = [part for line in lines for part in line.parts if isinstance(part, Run)]
    families = {run.look.family: run for run in runs}
    for family, run in families.items():
        choice = fallback.choose(family, run.look.bold, run.look.italic, passage.fonts)
        if choice.missing:
            cause, used = f"the font {choice.missing!r} is not installed", choice.fonts[0].family
            yield Fault(run.start, run.end, cause, f"{used} stands in for it")
    boxes = [index for run in runs if not run.glyphs.all() for index in run.clusters[run.glyphs == 0].tolist()]
    if boxes:
        lacking = list(dict.fromkeys(_undrawn(read.shown, index) for index in boxes))
        names = [f"U+{ord(own):04X} {unicodedata.name(own, '').lower()}".strip() for own in lacking[:_NAMED_CHARACTERS]]
        more = f" and {len(lacking) - len(names)} more" if len(lacking) > len(names) else ""
        yield Fault(min(boxes), max(boxes) + 1, f"no installed font has {', '.join(names)}{more}", "a box is shown")


def _undrawn(text: str, index: int) -> str:
    """The character that a cluster has a box for, which may be an accent on a letter that is drawn."""
    return text[index + 1] if text[index].isalnum() and unicodedata.combining((text + " ")[index + 1]) else text[index]
