"""A tab that shows traces in one pane, or in two that zoom and pan together."""

from abc import abstractmethod
from collections.abc import Iterator
from math import ceil, floor

import numpy as np

from paint_gl.algorithms.spans import nearest
from paint_gl.editor.overlay import Dots, Label, Overlay, Wire
from paint_gl.editor.tabs.base import Sheet, Tab
from paint_gl.inspector.pictures import Pane
from paint_gl.inspector.sketch import FAINT, Spots, Stroke
from paint_gl.paper import Paper
from paint_gl.support.rect import Rect

CLOSE_UP = 40.0  # a zoom
ROOM_FOR_LABELS = 44  # interface pixels
_LEAST_ZOOM = 0.25  # further out, painting a huge shape's pixels would hold up every step
_WHOLE_VIEW_ZOOM = 0.5  # further out, only the surroundings of the shape are painted


class PanesTab(Tab):
    def __init__(self, title: str, page: Rect) -> None:
        super().__init__(title)
        self.page = page
        self._papers: dict[int, tuple[object, Paper]] = {}

    @abstractmethod
    def panes(self) -> list[Pane]:
        """From left to right."""

    @property
    def bounds(self) -> Rect:
        return self.panes()[0].trace.bounds

    def sheets(self) -> list[Sheet]:
        part, sheets = self._shown(), []
        if self.view.zoom < _WHOLE_VIEW_ZOOM:
            part &= self._surroundings()
        for i, pane in enumerate(self.panes() if part else ()):
            painted, paper = self._papers.get(i, (None, None))
            if paper is None or painted != (pane, part):
                if paper is None or (paper.width, paper.height) != (part.width, part.height):
                    paper = Paper(part.width, part.height)
                paper.packed[:] = pane.paint(part)
                paper.touch(paper.bounds)
                self._papers[i] = (pane, part), paper
            sheets.append(Sheet(paper, part.left + i * self._stride(), part.top))
        return sheets

    def overlay(self) -> Iterator[Overlay]:
        rect, panes = self._shown(), self.panes()
        for i, pane in enumerate(panes):
            shift = i * self._stride()
            for annotation in pane.annotations(rect, self.view.zoom):
                if isinstance(annotation, Stroke):
                    yield Wire(np.add(annotation.points, (shift, 0)), annotation.color, thickness=annotation.thickness)
                elif isinstance(annotation, Spots):
                    yield Dots(
                        np.add(annotation.points, (shift, 0)), annotation.color, annotation.size, annotation.square
                    )
                else:
                    yield Label(annotation.x + shift, annotation.y, annotation.text, annotation.color)
        if len(panes) > 1:
            yield Wire(np.array([(rect.right, rect.top), (rect.right, rect.bottom)]) - 0.5, FAINT, thickness=6)

    def fit(self) -> None:
        bounds, view = self.bounds, self.view
        width, height = self._pane_width, view.height
        if max(bounds.width / width, bounds.height / height) * _LEAST_ZOOM > 1:
            bounds = bounds & self.page or self.page
        room = min((width - 2 * ROOM_FOR_LABELS) / bounds.width, (height - 2 * ROOM_FOR_LABELS) / bounds.height)
        view.zoom = min(max(floor(room) if room >= 4 else room, _LEAST_ZOOM), CLOSE_UP)
        self._center_on((bounds.left + bounds.right - 1) / 2, (bounds.top + bounds.bottom - 1) / 2)

    def zoom(self, steps: float, about: tuple[float, float] | None = None) -> None:
        x, y = about or (self._pane_width / 2, self.view.height / 2)
        about = x - self._pane_at(x) * self._stride() * self.view.zoom, y
        self.view.zoom_by(steps, about)
        if self.view.zoom < _LEAST_ZOOM:
            self.view.zoom_to(_LEAST_ZOOM, about)

    @property
    def _pane_width(self) -> float:
        return self.view.width / len(self.panes())

    def _stride(self) -> int:
        """How many pixels lie between the same place in the left pane and in the right."""
        return ceil(self._pane_width / self.view.zoom) + 1

    def _shown(self) -> Rect:
        """The pixels that each pane shows."""
        left, top = (nearest(side) for side in self.view.to_picture(0, 0))
        return Rect(left, top, left + self._stride(), top + ceil(self.view.height / self.view.zoom) + 1)

    def _pane_at(self, screen_x: float) -> int:
        return int(nearest(self.view.to_picture(screen_x, 0)[0]) >= self._shown().right)

    def _subject(self) -> tuple[Rect, float]:
        """What a picture shows: the view, without rows that are far from the shape."""
        rect = self._shown()
        return rect & self._surroundings()._replace(left=rect.left, right=rect.right) or rect, self.view.zoom

    def _surroundings(self) -> Rect:
        return self.bounds.grown(ceil(ROOM_FOR_LABELS / self.view.zoom))

    def _center_on(self, x: float, y: float) -> None:
        view = self.view
        view.left = round(self._pane_width / 2 - (x + 0.5) * view.zoom)
        view.top = round(view.height / 2 - (y + 0.5) * view.zoom)
