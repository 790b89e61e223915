"""The base of tabs whose picture is computed to fill the picture area: models and fractals."""

import math
from abc import abstractmethod
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor, wait
from threading import Event

from paint_gl.editor.events import ARROWS, Key, Pointer
from paint_gl.editor.tabs.base import Sheet, Tab
from paint_gl.formats.scenes import DEFAULT_SIZE
from paint_gl.paper import Paper
from paint_gl.support.limits import check_size

Size = tuple[int, int]
Pass = Callable[[Event], Paper]  # draws the whole picture, but may give up once the event is set

_ZOOM_KEYS = {"+": 1, "=": 1, "-": -1}
_PAN_STEP = 40
_PATIENCE = 0.025  # how long a frame waits for a first pass; a quick one then shows with no lag
_POLL = 1 / 60


class SceneTab(Tab):
    """Draws in passes, rough to fine, on a thread of its own, and starts again when `_settings` change.

    The View stays at zoom 1, so overlays are placed in interface pixels.
    """

    rest = 0.0  # the seconds without a change before finer passes start

    def __init__(self, title: str) -> None:
        super().__init__(title)
        self.view.width, self.view.height = DEFAULT_SIZE
        self._pointer: Pointer | None = None  # where the drag under way last was
        self._worker = ThreadPoolExecutor(1, thread_name_prefix="paint-gl-scene")
        self._paper: Paper | None = None
        self._wanted: object = None
        self._changed_at = 0.0
        self._waiting: list[Pass] = []
        self._first_is_due = False
        self._running: Future[Paper] | None = None
        self._stop: Event | None = None  # a first pass has none: it always ends, or a drag would show nothing

    @abstractmethod
    def _settings(self) -> object:
        """All that the picture depends on besides its size, as a value that can be compared."""

    @abstractmethod
    def _passes(self, size: Size) -> list[Pass]:
        """They run on another thread, so they must hold their own copy of the settings."""

    @abstractmethod
    def _zoom(self, factor: float, right: float, up: float) -> None:
        """Magnify about a point given as by `_offset`."""

    @property
    def busy(self) -> bool:
        """Whether a finer picture is on its way."""
        return bool(self._running or self._waiting)

    def sheets(self) -> list[Sheet]:
        if not self._paper:
            return []
        size = max(self.view.width / self._paper.width, self.view.height / self._paper.height)
        if (self._paper.width, self._paper.height) == self.picture_size():
            size = 1 / self.view.density  # exactly a device pixel, so that nothing blurs
        return [Sheet(self._paper, size=size, grid=False)]

    def picture_size(self) -> Size:
        return scaled((self.view.width, self.view.height), self.view.density)

    def picture(self, scale: float = 1.0) -> Paper:
        width, height = self.picture_size()
        check_size(round(width * scale, 0), round(height * scale, 0))
        return self._passes(scaled((width, height), scale))[-1](Event())

    def tick(self, now: float) -> float | None:
        wanted = self._settings(), self.picture_size()
        if wanted != self._wanted:
            self._wanted, self._changed_at = wanted, now
            self._give_up()
            self._waiting, self._first_is_due = self._passes(self.picture_size()), True
        self._collect(_PATIENCE if self._first_is_due and self._stop else 0)
        if self._waiting and not self._running:
            if self._first_is_due:
                self._start(stop=None)
                self._collect(_PATIENCE)
            elif now >= self._changed_at + self.rest:
                self._start(Event())
        return _POLL if self.busy else None

    def press(self, pointer: Pointer) -> None:
        self._pointer = pointer

    def move(self, pointer: Pointer) -> None:
        if last := self._pointer:
            self._pointer = pointer
            self._drag(pointer.x - last.x, pointer.y - last.y, pointer.shift)

    def release(self, pointer: Pointer) -> None:
        self.move(pointer)
        self._pointer = None

    def cancel(self) -> None:
        self._pointer = None

    def key(self, key: Key) -> bool:
        if key.ctrl:
            return False
        if key.name in ARROWS:
            dx, dy = ARROWS[key.name]
            self._drag(dx * _PAN_STEP, dy * _PAN_STEP, key.shift)
        elif key.name in _ZOOM_KEYS:
            self.zoom(_ZOOM_KEYS[key.name])
        elif key.name == "home":
            self.reset_view()
        else:
            return False
        return True

    def zoom(self, steps: float, about: tuple[float, float] | None = None) -> None:
        self._zoom(math.sqrt(2) ** min(max(steps, -100), 100), *(self._offset(*about) if about else (0, 0)))

    def reset_view(self) -> None:
        """Return to the view that the tab opened with."""
        self.fit()

    def close(self) -> None:
        self._give_up()
        self._worker.shutdown(wait=False)

    def _drag(self, dx: float, dy: float, shift: bool) -> None:
        """The arrow keys do what a drag does."""
        self.pan(dx, dy)

    def _in_half_sides(self, dx: float, dy: float) -> tuple[float, float]:
        """A move on the screen as right and up, in halves of the picture's shorter side."""
        half = max(min(self.view.width, self.view.height), 1) / 2
        return dx / half, -dy / half

    def _offset(self, x: float, y: float) -> tuple[float, float]:
        """A point on the screen, measured that way from the centre."""
        return self._in_half_sides(x - self.view.width / 2, y - self.view.height / 2)

    def _start(self, stop: Event | None) -> None:
        self._stop, self._first_is_due = stop, False
        self._running = self._worker.submit(self._waiting.pop(0), stop or Event())

    def _collect(self, patience: float) -> None:
        if self._running and wait([self._running], patience).done:
            finished, self._running = self._running, None
            if finished.exception():
                self._waiting = []  # the finer passes would only fail the same way
            paper = finished.result()
            if not (self._stop and self._stop.is_set()):
                self._paper = paper

    def _give_up(self) -> None:
        self._waiting = []
        if self._stop:
            self._stop.set()


def scaled(size: tuple[float, float], scale: float) -> Size:
    """Never empty, even in a minimised window."""
    return max(round(size[0] * scale), 1), max(round(size[1] * scale), 1)
