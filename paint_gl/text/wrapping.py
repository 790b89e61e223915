"""Breaks a paragraph into lines of at most a given width, each as long as it can be."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence

import numpy as np

from paint_gl.text import breaks
from paint_gl.text.passage import OBJECT
from paint_gl.text.runs import Part, Run
from paint_gl.text.shaping import Paragraph

_SPACES = " \t\u3000"
_SLACK = 1e-6  # a line that was measured to fit must fit
_HYPHEN = 0.35  # ems


def grapheme_widths(part: Part, stops: Sequence[int]) -> np.ndarray:
    """The width of each grapheme between the part's `stops`. Those in a ligature share it equally."""
    if not isinstance(part, Run):
        return np.array([part.width])
    owners = np.searchsorted(stops, part.clusters, side="right") - 1
    widths = np.bincount(owners, part.advances, len(stops) - 1)
    firsts = np.unique(owners)
    if not len(firsts):
        return widths.astype(float)
    shares = np.diff(firsts, append=len(widths))
    return np.concatenate((np.zeros(firsts[0]), (widths[firsts] / shares).repeat(shares)))


def stops_in(part: Part, stops: Sequence[int]) -> list[int]:
    return [part.start, *stops[bisect_right(stops, part.start) : bisect_left(stops, part.end)], part.end]


class Ruler:
    """Measures any part of a paragraph, as it is when set on one line."""

    def __init__(self, paragraph: Paragraph, size: float) -> None:
        self._paragraph, self._hyphen = paragraph, _HYPHEN * size
        start, widths = paragraph.start, np.zeros(len(paragraph.text) + 1)
        for part in paragraph.parts(start, paragraph.end, paragraph.stretches):
            own = stops_in(part, paragraph.stops)
            widths[np.array(own[1:]) - start] = grapheme_widths(part, own)
        self._reach = widths.cumsum().tolist()
        # As letters, a formula keeps the punctuation that follows it, and its source keeps its dollars.
        letters = paragraph.text.replace(OBJECT, "a").replace("$\\", "aa")
        allowed = {start + index for index in breaks.lines(letters)}
        self._breaks = sorted(allowed.intersection(paragraph.stops))

    def widest_word(self) -> float:
        return max(map(self._width, self._breaks, self._breaks[1:]), default=0.0)

    def lines(self, width: float) -> Iterator[tuple[int, int, int]]:
        """Where each starts, where its last spaces start, and where it ends. A word too wide for a line is cut."""
        start = self._paragraph.start
        while True:
            end = self._furthest(self._breaks, start, width) or self._furthest(self._paragraph.stops, start, width)
            end = end or self._one_grapheme(start)
            yield start, self._ink_end(start, end), end
            if (start := end) == self._paragraph.end:
                return

    def _furthest(self, ends: list[int], start: int, width: float) -> int | None:
        best = None
        for index in range(bisect_right(ends, start), len(ends)):
            if self._width(start, ends[index]) > width + _SLACK:
                break
            best = ends[index]
        return best

    def _one_grapheme(self, start: int) -> int:
        """The end of a line that is too wide with even one grapheme."""
        stops = self._paragraph.stops
        first = stops[min(bisect_right(stops, start), len(stops) - 1)]
        return self._furthest(stops, start, self._width(start, first)) or first

    def _ink_end(self, start: int, end: int) -> int:
        offset = self._paragraph.start
        return start + len(self._paragraph.text[start - offset : end - offset].rstrip(_SPACES))

    def _width(self, start: int, end: int) -> float:
        offset = self._paragraph.start
        hyphen = self._hyphen if self._paragraph.text.endswith("\xad", 0, end - offset) else 0.0
        return self._reach[self._ink_end(start, end) - offset] - self._reach[start - offset] + hyphen
