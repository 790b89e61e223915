"""The inspector: one shape, the algorithms that suit it, and a place in the steps of one of them."""

from collections.abc import Iterator
from itertools import islice
from math import ceil, floor

import numpy as np

from paint_gl.algorithms.spans import nearest
from paint_gl.canvas.engine import Engine
from paint_gl.editor.events import ARROWS, Key, Pointer
from paint_gl.editor.overlay import Dots, Label, Overlay, Wire
from paint_gl.editor.tabs.base import Sheet, Tab
from paint_gl.geometry.path import Area
from paint_gl.inspector import animation, pictures
from paint_gl.inspector.clippers import ClipTrace
from paint_gl.inspector.comparison import Comparison
from paint_gl.inspector.pixels import PixelTrace
from paint_gl.inspector.sketch import FAINT, Spots, Stroke
from paint_gl.inspector.topics import Topic, topics
from paint_gl.inspector.trace import Row, Trace
from paint_gl.paper import Paper
from paint_gl.support.rect import Rect

_LEAST_ZOOM = 0.25  # further out, painting a huge shape's pixels would hold up every step
_WHOLE_VIEW_ZOOM = 0.5  # further out, only the surroundings of the shape are painted
_CLOSE_UP, _NEAR_ENOUGH = 40.0, 10.0  # zooms
_ROOM_FOR_LABELS, _GRIP = 44, 9  # interface pixels
_PAGE_STEPS = 10
_GIF_SIDE = 960


class InspectorTab(Tab):
    has_table = True

    def __init__(self, engine: Engine, shape: int) -> None:
        self.topics = topics(engine, shape)
        record = engine.drawing.shapes[shape]
        super().__init__(f"Inspect: {record.name or record.label}")
        self.page = engine.drawing.page.bounds
        self.topic = self.topics[0]
        self.other: Topic | None = None  # shown beside it
        self.comparison: Comparison | None = None
        self.step, self.playing, self.speed = 0, False, 1.0
        self._traces: dict[str, Trace] = {}
        self._due: float | None = None  # when the next step plays
        self._grip: tuple[list[int], Area, tuple[float, float]] | None = None  # sides, window and pointer at the press
        self._framed = False
        self._papers: dict[int, tuple[object, Paper]] = {}
        self._rows: tuple[object, list[Row]] = None, []

    @property
    def trace(self) -> Trace:
        return self._trace_of(self.topic)

    def choose(self, topic: Topic) -> None:
        before, step, self.topic, self.step = self.trace, self.step, topic, 0
        if isinstance(before, ClipTrace) and isinstance(self.trace, ClipTrace):
            self._traces[topic.title] = self.trace.through(before.window)
        self.playing = False
        self.compare_with(self.other if self.other in self.rivals() else None)
        # Another algorithm for the same pixels carries on from the same place.
        if isinstance(before, PixelTrace) and isinstance(self.trace, PixelTrace):
            self.go_to(self.trace.step_at(*before.step(step).pixel) or 0)
        else:
            self._frame()

    def rivals(self) -> list[Topic]:
        """The topics that this one can be compared with."""
        return [t for t in self.topics if t.plots_pixels and t is not self.topic] if self.topic.plots_pixels else []

    def compare_with(self, other: Topic | None) -> None:
        before, self.other, self.comparison = self.other, other, None
        if other and isinstance(self.trace, PixelTrace) and isinstance(second := self._trace_of(other), PixelTrace):
            self.comparison = Comparison(self.trace, second, self.page)
        if (before is None) != (other is None):
            self._frame()

    def go_to(self, step: int, follow: bool = True) -> None:
        self.trace.reach(step)
        self.step = min(max(step, 0), self.trace.count - 1)
        if follow and self._framed:
            self._follow()

    def step_by(self, steps: int) -> None:
        self.playing = False
        self.go_to(self.step + steps)

    def next_difference(self) -> None:
        if self.comparison and (step := self.comparison.next_difference(self.step)) is not None:
            self.step_by(step - self.step)

    def toggle_play(self) -> None:
        self.playing, self._due = not self.playing, None
        if self.playing and self.step == self.trace.count - 1:
            self.go_to(0)

    def rows(self, first: int, count: int) -> list[Row]:
        """A stretch of the table. It is kept, because every frame asks."""
        wanted = self.trace, self.trace.count, first, count
        if self._rows[0] != wanted:
            self._rows = wanted, list(islice(self.trace.rows(first), count))
        return self._rows[1]

    def gif(self) -> bytes:
        rect, zoom = self._subject()
        width, height = pictures.picture_size(len(self._panes()), rect, zoom)
        zoom *= min(_GIF_SIDE / max(width, height), 1)
        return animation.gif(
            self.trace, self.step, rect, floor(zoom) if zoom >= 6 else zoom, self.comparison, self.speed
        )

    def picture(self, scale: float = 1.0) -> Paper:
        return pictures.picture(self._panes(), *self._subject(), animation.caption(self.trace, self.step), scale)

    def picture_size(self) -> tuple[int, int]:
        return pictures.picture_size(
            len(self._panes()), *self._subject(), len(animation.caption(self.trace, self.step))
        )

    def hint(self) -> str:
        return f"{self.trace.pointer_hint} Arrow keys step, and Enter plays."

    def sheets(self) -> list[Sheet]:
        part, sheets = self._shown(), []
        if self.view.zoom < _WHOLE_VIEW_ZOOM:
            part &= self._surroundings()
        for i, pane in enumerate(self._panes() if part else ()):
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
        rect = self._shown()
        for i, pane in enumerate(self._panes()):
            shift = i * self._stride()
            for mark in pane.marks(rect, self.view.zoom):
                if isinstance(mark, Stroke):
                    yield Wire(np.add(mark.points, (shift, 0)), mark.color, thickness=mark.thickness)
                elif isinstance(mark, Spots):
                    yield Dots(np.add(mark.points, (shift, 0)), mark.color, mark.size, mark.square)
                else:
                    yield Label(mark.x + shift, mark.y, mark.text, mark.color)
        if self.comparison:
            yield Wire(np.array([(rect.right, rect.top), (rect.right, rect.bottom)]) - 0.5, FAINT, thickness=6)

    def resize(self, width: float, height: float, density: float) -> None:
        super().resize(width, height, density)
        if not self._framed and min(width, height) > 2 * _ROOM_FOR_LABELS:
            self._framed = True
            self._frame()

    def fit(self) -> None:
        bounds, view = self.trace.bounds, self.view
        width, height = self._pane_width, view.height
        if max(bounds.width / width, bounds.height / height) * _LEAST_ZOOM > 1:
            bounds = bounds & self.page or self.page
        room = min((width - 2 * _ROOM_FOR_LABELS) / bounds.width, (height - 2 * _ROOM_FOR_LABELS) / bounds.height)
        view.zoom = min(max(floor(room) if room >= 4 else room, _LEAST_ZOOM), _CLOSE_UP)
        self._center_on((bounds.left + bounds.right - 1) / 2, (bounds.top + bounds.bottom - 1) / 2)

    def close_up(self) -> None:
        """Zoom to the pixel grid at the current step."""
        rect = self._shown()
        self.view.zoom = _CLOSE_UP
        self._center_on((rect.left + rect.right) / 2, (rect.top + rect.bottom) / 2)
        self._follow()

    def zoom(self, steps: float, about: tuple[float, float] | None = None) -> None:
        x, y = about or (self._pane_width / 2, self.view.height / 2)
        about = x - self._pane_at(x) * self._stride() * self.view.zoom, y
        self.view.zoom_by(steps, about)
        if self.view.zoom < _LEAST_ZOOM:
            self.view.zoom_to(_LEAST_ZOOM, about)

    def tick(self, now: float) -> float | None:
        if not self.playing:
            return None
        interval = 1 / (self.trace.pace * self.speed)
        self._due = now + interval if self._due is None else max(self._due, now - 0.25)
        if now >= self._due:
            steps = 1 + int((now - self._due) / interval)
            self._due += steps * interval
            self.go_to(self.step + steps)
        self.playing = self.step < self.trace.count - 1
        return max(self._due - now, 1 / 60)

    def key(self, key: Key) -> bool:
        moves = {name: sum(way) * (_PAGE_STEPS if key.shift else 1) for name, way in ARROWS.items()}
        moves |= {"pageup": -_PAGE_STEPS, "pagedown": _PAGE_STEPS, "home": -self.step, "end": self.trace.count}
        if key.ctrl or key.name not in (*moves, "enter"):
            return False
        if key.name == "enter":
            self.toggle_play()
        else:
            self.step_by(moves[key.name])
        return True

    def press(self, pointer: Pointer) -> None:
        x, y = self.view.to_picture(pointer.x, pointer.y)
        if isinstance(trace := self.trace, ClipTrace):
            self._grip = trace.sides_at(x, y, _GRIP / self.view.zoom), trace.window, (x, y)
        elif (step := trace.step_at(nearest(x) - self._pane_at(pointer.x) * self._stride(), nearest(y))) is not None:
            self.playing = False
            self.go_to(step, follow=False)

    def move(self, pointer: Pointer) -> None:
        if self._grip:
            sides, window, start = self._grip
            shift = np.rint(np.subtract(self.view.to_picture(pointer.x, pointer.y), start)).tolist()
            x0, y0, x1, y1 = (side + shift[i % 2] * (i in sides) for i, side in enumerate(window))
            self._set_window((min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)))

    def release(self, pointer: Pointer) -> None:
        self.move(pointer)
        self._grip = None

    def cancel(self) -> None:
        if self._grip:
            self._set_window(self._grip[1])
        self._grip, self.playing = None, False

    def _trace_of(self, topic: Topic) -> Trace:
        if topic.title not in self._traces:
            self._traces[topic.title] = topic.make()
        return self._traces[topic.title]

    def _set_window(self, window: Area) -> None:
        """Someone who is looking at the result keeps seeing the result."""
        if isinstance(trace := self.trace, ClipTrace) and window != trace.window:
            self._traces[self.topic.title] = moved = trace.through(window)
            self.go_to(moved.count if 0 < self.step == trace.count - 1 else self.step)

    def _panes(self) -> list[pictures.Pane]:
        return pictures.panes(self.trace, self.step, self.comparison)

    @property
    def _pane_width(self) -> float:
        return self.view.width / (2 if self.comparison else 1)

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
        return self.trace.bounds.grown(ceil(_ROOM_FOR_LABELS / self.view.zoom))

    def _frame(self) -> None:
        """The first look at a trace: all of it, unless its single pixels would be too small to follow."""
        if self._framed:
            self.fit()
            if self.trace.close_up and self.view.zoom < _NEAR_ENOUGH:
                self.close_up()
            self._follow()

    def _follow(self) -> None:
        rect = self._shown()
        moved = animation.following(rect, self.trace, self.step)
        self.view.pan((rect.left - moved.left) * self.view.zoom, (rect.top - moved.top) * self.view.zoom)

    def _center_on(self, x: float, y: float) -> None:
        view = self.view
        view.left = round(self._pane_width / 2 - (x + 0.5) * view.zoom)
        view.top = round(view.height / 2 - (y + 0.5) * view.zoom)
