"""Where a caret or a selection lies in a layout, and where the arrow keys and the pointer put it."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from paint_gl.text.layout import Layout
from paint_gl.text.passage import characters
from paint_gl.text.runs import Line
from paint_gl.text.shaping import stops
from paint_gl.text.wrapping import grapheme_widths, stops_in

_SPACE = 0.25  # ems, for a space that hangs past its line, and for the end of a selected line


class Caret(NamedTuple):
    """Before the character `at`.

    Where a line wraps or the direction changes, one index has two places. A caret that `clings` is beside the
    character before it, and any other is beside the character after it.
    """

    at: int
    clings: bool = True


class Cell(NamedTuple):
    """The room of one grapheme."""

    start: int
    end: int
    left: float
    right: float
    rtl: bool

    def side(self, right: bool) -> Caret:
        return Caret(self.start, False) if right == self.rtl else Caret(self.end, True)


class Carets:
    def __init__(self, layout: Layout) -> None:
        self._lines, self._space = layout.lines, _SPACE * layout.passage.size
        self._read = characters(layout.passage)

    def line_of(self, caret: Caret) -> int:
        holding = [i for i, line in enumerate(self._lines) if line.start <= caret.at <= line.end] or [0]
        return holding[0 if caret.clings else -1]

    def place(self, caret: Caret) -> tuple[float, float, float]:
        """Its x, its top and its bottom."""
        line = self._lines[self.line_of(caret)]
        cells = self.cells(line)
        edges = [*(cell.left for cell in cells), cells[-1].right] if cells else [line.x]
        return edges[_edge(cells, caret)], line.y - line.ascent, line.y + line.descent

    def nearest(self, x: float, y: float) -> Caret:
        below = (line for line in self._lines if y < line.y + line.descent)
        return self._on_line(next(below, self._lines[-1]), x)

    def across(self, caret: Caret, right: bool) -> Caret:
        """One grapheme to the right or left on the screen, and from the end of a line on to the next."""
        number = self.line_of(caret)
        line = self._lines[number]
        cells = self.cells(line)
        crossed = _edge(cells, caret) - (not right)
        if 0 <= crossed < len(cells):
            return cells[crossed].side(right)
        forwards = right != line.rtl
        number += 1 if forwards else -1
        return self._line_end(self._lines[number], not forwards) if 0 <= number < len(self._lines) else caret

    def down(self, caret: Caret, count: int, x: float) -> Caret:
        """So many lines down, near to `x`. Past the first or the last line, it is the text's end."""
        number = self.line_of(caret) + count
        if 0 <= number < len(self._lines):
            return self._on_line(self._lines[number], x)
        return Caret(0 if number < 0 else self._lines[-1].end)

    def line_end(self, caret: Caret, last: bool) -> Caret:
        return self._line_end(self._lines[self.line_of(caret)], last)

    def reads_leftwards(self, caret: Caret) -> bool:
        return self._lines[self.line_of(caret)].rtl

    def boxes(self, start: int, end: int) -> Iterator[tuple[float, float, float, float]]:
        """Left, top, right and bottom of each unbroken part of a selection. Mixed directions break it up."""
        for line in self._lines:
            if line.end < start or end <= line.start:
                continue
            spans: list[list[float]] = []
            for cell in self.cells(line):
                if start < cell.end and cell.start < end:
                    if spans and abs(spans[-1][1] - cell.left) < 1e-6:
                        spans[-1][1] = cell.right
                    else:
                        spans.append([cell.left, cell.right])
            if line.start == line.end and start < end:
                spans.append([line.x, line.x + self._space])
            yield from ((left, line.y - line.ascent, right, line.y + line.descent) for left, right in spans)

    def cells(self, line: Line) -> list[Cell]:
        """From left to right."""
        cells, line_stops = [], stops(self._read, line.start, line.ink_end)
        for part in line.parts:
            own, left = stops_in(part, line_stops), part.x
            graphemes = list(zip(pairwise(own), grapheme_widths(part, own).tolist(), strict=True))
            for (start, end), width in graphemes[:: -1 if part.rtl else 1]:
                cells.append(Cell(start, end, left, left + width, part.rtl))
                left += width
        for count, index in enumerate(range(line.ink_end, line.end)):
            left = line.x - (count + 1) * self._space if line.rtl else line.x + line.width + count * self._space
            cells.insert(0 if line.rtl else len(cells), Cell(index, index + 1, left, left + self._space, line.rtl))
        return cells

    def _on_line(self, line: Line, x: float) -> Caret:
        cells = self.cells(line)
        if not cells:
            return Caret(line.start, False)
        cell = next((cell for cell in cells if x < cell.right), cells[-1])
        return cell.side(x > (cell.left + cell.right) / 2)

    def _line_end(self, line: Line, last: bool) -> Caret:
        return Caret(line.end, True) if last else Caret(line.start, False)


def _edge(cells: list[Cell], caret: Caret) -> int:
    """Which of the edges between the cells it is at, counting from the left."""
    after = next((i + (not cell.rtl) for i, cell in enumerate(cells) if cell.start < caret.at <= cell.end), None)
    before = next((i + cell.rtl for i, cell in enumerate(cells) if cell.start <= caret.at < cell.end), None)
    return next((edge for edge in ((after, before) if caret.clings else (before, after)) if edge is not None), 0)
