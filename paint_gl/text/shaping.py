"""Cuts a paragraph into stretches of one font, script and direction, which HarfBuzz turns into glyphs."""

from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from paint_gl.text import bidi, breaks, fallback
from paint_gl.text.font import Font
from paint_gl.text.formulas import X_HEIGHT
from paint_gl.text.passage import Characters, Passage
from paint_gl.text.runs import Formula, Part, Run
from paint_gl.text.spans import Look

_CONTEXT = 5  # characters on each side that HarfBuzz looks at, to join letters across a change of look
_TAB = 4  # columns


class Stretch(NamedTuple):
    start: int
    end: int
    level: int
    font: Font
    look: Look
    script: str | None


class Paragraph:
    """The characters from `start` up to `end`, which hold no line break."""

    def __init__(self, passage: Passage, read: Characters, start: int, end: int) -> None:
        self._passage, self._read, self.start, self.end = passage, read, start, end
        self.text = read.shown[start:end]
        self._tabs = dict(_tab_widths(self.text, start))
        self.level, levels = bidi.levels(self.text, {"ltr": 0, "rtl": 1}.get(passage.direction))
        self.stops = stops(read, start, end)
        self.stretches = list(self._stretches(levels))

    def parts(self, start: int, end: int, stretches: list[Stretch]) -> list[Part]:
        """One line's, from left to right, each at the origin. `stretches` are those that the line touches."""
        cut = [own._replace(start=max(own.start, start), end=min(own.end, end)) for own in stretches]
        cut = [own for own in cut if own.start < own.end]
        return [self._part(own, start, end) for own in bidi.reordered(cut, [own.level for own in cut])]

    def _stretches(self, levels: list[int]) -> Iterator[Stretch]:
        read, carried = self._read, self._passage.fonts
        last: Stretch | None = None
        font, script, look, choice = None, None, None, None
        for start, end in pairwise(self.stops):
            if read.looks[start] is not look or not choice:
                look = read.looks[start]
                wanted = fallback.choose(look.family, look.bold, look.italic, carried, self._passage.is_version_1)
                choice, font = wanted, font if wanted is choice else None
                unspaced = look._replace(spacing=0.0)
            if start in read.formulas:
                font, own_script = choice.fonts[0], None
            else:
                font, own_script = _font_and_script(choice, read.shown[start:end].replace("\t", " "), font)
            level = levels[start - self.start]
            if last and (
                (level, unspaced) != (last.level, last.look)
                or (font is not last.font and font != last.font)
                or (script and own_script and script != own_script)
                or start in read.formulas
                or last.start in read.formulas
            ):
                yield last._replace(end=start, script=script)
                last, script = None, None
            last, script = last or Stretch(start, end, level, font, unspaced, None), script or own_script
        if last:
            yield last._replace(end=self.end, script=script)

    def _part(self, stretch: Stretch, line_start: int, line_end: int) -> Part:
        start, end, level, font, look, script = stretch
        read, rtl, em = self._read, bool(level % 2), self._passage.size
        size, y = em * look.scale, -em * look.rise
        if start in read.formulas:
            source, typeset = read.formulas[start]
            size *= min(max(font.x_height / X_HEIGHT, 1), 1.12)  # its small letters are as tall as the text's
            return Formula(start, end, rtl, look, size, 0, y, typeset.width * size, source.tex, source.display, typeset)
        text = read.shown[start:end].replace("\t", " ")
        if end == line_end < self.end and text.endswith("\xad"):
            text = text[:-1] + "-"  # a soft hyphen shows where the line breaks
        before, after = (
            read.shown[max(start - _CONTEXT, line_start) : start],
            read.shown[end : min(end + _CONTEXT, line_end)],
        )
        spacings = [own.spacing for own in read.looks[start:end]]
        glyphs, clusters, advances, offsets = _shaped(before, text, after, font, rtl, script, not any(spacings))
        clusters, advances = clusters + start, advances * size
        if self._tabs:
            advances *= [self._tabs.get(cluster, 1) for cluster in clusters.tolist()]
        if any(spacings) and len(glyphs):
            last_of_cluster = np.append(np.diff(clusters) != 0, True)
            advances += np.array(spacings)[clusters - start] * em * last_of_cluster
        offsets = offsets * size
        offsets[1:, 0] += advances[:-1].cumsum()
        shaped = font, glyphs, clusters, advances, offsets
        return Run(start, end, rtl, look, size, 0, y, float(advances.sum()), text, *shaped, spacings, self._tabs)


def stops(read: Characters, start: int, end: int) -> list[int]:
    """Where the graphemes from `start` up to `end` begin and end. A formula counts as one."""
    found = [start + stop for stop in breaks.graphemes(read.shown[start:end])]
    if not read.formulas:
        return found
    own = [read.formulas[index][0] for index in range(start, end) if index in read.formulas]
    inside = {index for source in own for index in range(source.start + 1, source.end)}
    return sorted({*found, *(edge for source in own for edge in source[:2])} - inside)


def _shaped(
    before: str, text: str, after: str, font: Font, rtl: bool, script: str | None, ligatures: bool
) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
    """Glyphs, their clusters as indices into `text`, their advances and their offsets, in ems."""
    import uharfbuzz as hb

    buffer = hb.Buffer()
    buffer.add_codepoints(list(map(ord, before + text + after)), len(before), len(text))
    buffer.direction, buffer.flags = "rtl" if rtl else "ltr", hb.BufferFlags.REMOVE_DEFAULT_IGNORABLES
    buffer.language = "und"  # not the machine's, which would change the glyphs
    if script:
        buffer.script = script
    hb.shape(font.harfbuzz, buffer, {} if ligatures else {"liga": False, "clig": False})
    ids = np.array([(info.codepoint, info.cluster - len(before)) for info in buffer.glyph_infos], int).reshape(-1, 2)
    places = [(place.x_advance, place.x_offset, -place.y_offset) for place in buffer.glyph_positions or ()]
    lengths = np.array(places, float).reshape(-1, 3) / font.units
    return ids[:, 0], ids[:, 1], lengths[:, 0], lengths[:, 1:]


@lru_cache(maxsize=65536)
def _font_and_script(choice: fallback.Choice, grapheme: str, before: Font | None) -> tuple[Font, str | None]:
    return choice.font_for(grapheme, before), _script(grapheme[0])


@cache
def _script(character: str) -> str | None:
    """None for what all scripts share, such as digits and punctuation."""
    import uharfbuzz as hb

    buffer = hb.Buffer()
    buffer.add_codepoints([ord(character)])
    buffer.guess_segment_properties()
    return "Latn" if buffer.script in ("Grek", "Cyrl") else buffer.script or None  # fonts kern them with each other


def _tab_widths(text: str, start: int) -> Iterator[tuple[int, int]]:
    """Where each tab is, and how many spaces it stands for."""
    for before in text.split("\t")[:-1]:
        yield start + len(before), _TAB - len(before) % _TAB
        start += len(before) + 1
