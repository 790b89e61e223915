"""Steps as pictures, drawn with the Pen."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from paint_gl.graphics.display_list import DisplayList, Item
from paint_gl.inspector.comparison import Comparison
from paint_gl.inspector.sketch import INK, Annotation, Note, Spots, Stroke, area_of, cropped, legible
from paint_gl.inspector.trace import Trace
from paint_gl.model.shapes import Text
from paint_gl.paper import Paper
from paint_gl.pen import Pen
from paint_gl.support.color import WHITE, Color
from paint_gl.support.rect import Rect
from paint_gl.text.layout import lay_out
from paint_gl.text.passage import Passage

GUTTER = 12  # between two panes
_GRID: Color = (120, 128, 140, 60)
_GRID_ZOOM = 6
_TEXT_SIZE, _LINE_HEIGHT, _PADDING = 15, 22, 12
_SQUARE = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)], float)


class Pane(NamedTuple):
    """One trace at one step. In a comparison all its pixels show, whatever the step."""

    trace: Trace
    step: int
    comparison: Comparison | None = None
    heading: str = ""

    def paint(self, rect: Rect) -> np.ndarray:
        return self.trace.paint(self.trace.count - 1 if self.comparison else self.step, rect)

    def annotations(self, rect: Rect, zoom: float) -> Iterable[Annotation]:
        annotations = list(self.trace.sketch(self.step, rect, zoom))
        if self.comparison:
            annotations += self.comparison.annotations(zoom)
        if self.heading:
            annotations.append(Note((rect.left + rect.right - 1) / 2, rect.top + 0.5 + 18 / zoom, self.heading))
        return legible(list(cropped(annotations, area_of(rect))), zoom)


def panes(trace: Trace, k: int, comparison: Comparison | None = None) -> list[Pane]:
    if comparison is None:
        return [Pane(trace, k)]
    other = comparison.traces[1]
    return [Pane(trace, k, comparison, trace.title), Pane(other, comparison.matching_step(k), comparison, other.title)]


def picture_size(count: int, rect: Rect, zoom: float, caption_lines: int = 0) -> tuple[int, int]:
    """Of `count` panes side by side, above a caption."""
    width, height = max(round(rect.width * zoom), 1), max(round(rect.height * zoom), 1)
    return count * (width + GUTTER) - GUTTER, height + (caption_lines and caption_lines * _LINE_HEIGHT + 2 * _PADDING)


def picture(shown: Sequence[Pane], rect: Rect, zoom: float, caption: Sequence[str] = (), scale: float = 1) -> Paper:
    """The pixels of `rect`, each `zoom` wide, with their annotations. `scale` enlarges everything."""
    width, height = picture_size(len(shown), rect, zoom, len(caption))
    pane_width, pane_height = picture_size(1, rect, zoom)
    paper = Paper(max(round(width * scale), 1), max(round(height * scale), 1))
    for i, pane in enumerate(shown):
        left = i * (pane_width + GUTTER)
        place = Rect(*(round(side * scale) for side in (left, 0, left + pane_width, pane_height))) & paper.bounds
        if place:
            paper.packed[place.within(paper.bounds)] = _drawn(pane, rect, zoom, place, scale).packed
    for i, line in enumerate(caption):
        size = min(_TEXT_SIZE, (width - 2 * _PADDING) / max(lay_out(Passage(line, 1, "bold")).width, 1))
        y = pane_height + _PADDING + (i + 0.5) * _LINE_HEIGHT
        if size > 0:
            text = Text(points=(0,), text=line, size=size * scale, face="regular" if i else "bold", middle=True)
            _write(paper, text, _PADDING * scale, y * scale, INK)
    return paper


def _drawn(pane: Pane, rect: Rect, zoom: float, place: Rect, scale: float) -> Paper:
    paper, size = Paper(place.width, place.height), zoom * scale
    columns = np.minimum((np.arange(paper.width) + 0.5) / size, rect.width - 1).astype(int)
    rows = np.minimum((np.arange(paper.height) + 0.5) / size, rect.height - 1).astype(int)
    paper.packed[:] = pane.paint(rect)[rows][:, columns]
    if zoom >= _GRID_ZOOM:
        grid = Pen(paper, _GRID)
        for x in (*np.flatnonzero(np.diff(columns, prepend=-1)).tolist(), paper.width - 1):
            grid.line(x, 0, x, paper.height, "dda")
        for y in (*np.flatnonzero(np.diff(rows, prepend=-1)).tolist(), paper.height - 1):
            grid.line(0, y, paper.width, y, "dda")

    def on_paper(points: np.ndarray) -> np.ndarray:
        return (points - rect[:2] + 0.5) * size - 0.5

    for annotation in pane.annotations(rect, zoom):
        if isinstance(annotation, Stroke):
            Pen(paper, annotation.color, annotation.thickness * scale, join="round").polyline(
                on_paper(annotation.points)
            )
        elif isinstance(annotation, Spots):
            _dot(paper, on_paper(annotation.points), annotation.size * scale + 2, annotation.square, WHITE)
            _dot(paper, on_paper(annotation.points), annotation.size * scale - 1, annotation.square, annotation.color)
        else:
            x, y = on_paper(np.array(annotation[:2], float))
            half = np.array([lay_out(Passage(annotation.text, _TEXT_SIZE)).width / 2 + 2, 9]) * scale
            Pen(paper, (255, 255, 255, 215)).fill_polygon(_SQUARE * half + (x, y))
            text = Text(points=(0,), text=annotation.text, size=_TEXT_SIZE * scale, align="center", middle=True)
            _write(paper, text, x, y, annotation.color)
    return paper


def _dot(paper: Paper, centers: np.ndarray, size: float, square: bool, color: Color) -> None:
    turns = np.linspace(0, 2 * np.pi, 16, endpoint=False)
    corners = 0.9 * _SQUARE if square else np.stack((np.cos(turns), np.sin(turns)), axis=1)
    Pen(paper, color).fill_polygons(centers[:, None] + corners * size / 2)


def _write(paper: Paper, text: Text, x: float, y: float, color: Color) -> None:
    Pen(paper).draw(DisplayList.of([Item(text.letters(np.array([(x, y)])), color)]))
