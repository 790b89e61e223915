"""A tab that keeps a place in the steps of a trace, and plays them."""

from abc import abstractmethod
from itertools import islice
from math import floor
from typing import Literal

from paint_gl.algorithms.spans import nearest
from paint_gl.editor.events import ARROWS, Key, Pointer
from paint_gl.editor.tabs.panes import CLOSE_UP, ROOM_FOR_LABELS, PanesTab
from paint_gl.inspector import animation, pictures
from paint_gl.inspector.trace import Row, Trace
from paint_gl.paper import Paper
from paint_gl.support.rect import Rect

Detail = Literal["source", "table", "derivation"]

_NEAR_ENOUGH = 10.0  # a zoom
_PAGE_STEPS = 10
_GIF_SIDE = 960


class StepperTab(PanesTab):
    has_table = True

    def __init__(self, title: str, page: Rect) -> None:
        super().__init__(title, page)
        self.step, self.playing, self.speed = 0, False, 1.0
        self.detail: Detail = "source"  # what the panel shows under the explanation
        self._due: float | None = None  # when the next step plays
        self._framed = False
        self._rows: tuple[object, list[Row]] = None, []

    @property
    @abstractmethod
    def trace(self) -> Trace: ...

    @abstractmethod
    def panes_at(self, step: int) -> list[pictures.Pane]: ...

    def panes(self) -> list[pictures.Pane]:
        return self.panes_at(self.step)

    def go_to(self, step: int, follow: bool = True) -> None:
        self.trace.reach(step)
        self.step = min(max(step, 0), self.trace.count - 1)
        if follow and self._framed:
            self._follow()

    def step_by(self, steps: int) -> None:
        self.playing = False
        self.go_to(self.step + steps)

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
        width, height = pictures.picture_size(len(self.panes()), rect, zoom)
        zoom *= min(_GIF_SIDE / max(width, height), 1)
        return animation.gif(self.trace, self.step, rect, floor(zoom) if zoom >= 6 else zoom, self.panes_at, self.speed)

    def picture(self, scale: float = 1.0) -> Paper:
        return pictures.picture(self.panes(), *self._subject(), animation.caption(self.trace, self.step), scale)

    def picture_size(self) -> tuple[int, int]:
        return pictures.picture_size(len(self.panes()), *self._subject(), len(animation.caption(self.trace, self.step)))

    def hint(self) -> str:
        return f"{self.trace.pointer_hint} Arrow keys step, and Enter plays."

    def resize(self, width: float, height: float, density: float) -> None:
        super().resize(width, height, density)
        if not self._framed and min(width, height) > 2 * ROOM_FOR_LABELS:
            self._framed = True
            self._frame()

    def close_up(self) -> None:
        """Zoom to the pixel grid at the current step."""
        rect = self._shown()
        self.view.zoom = CLOSE_UP
        self._center_on((rect.left + rect.right) / 2, (rect.top + rect.bottom) / 2)
        self._follow()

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
        if (step := self.trace.step_at(nearest(x) - self._pane_at(pointer.x) * self._stride(), nearest(y))) is not None:
            self.playing = False
            self.go_to(step, follow=False)

    def cancel(self) -> None:
        self.playing = False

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
