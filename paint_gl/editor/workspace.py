"""All that is open: the tabs, the dialogs waiting for an answer, the clipboard and the settings."""

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

from paint_gl.canvas import Canvas
from paint_gl.canvas.copying import Copied
from paint_gl.editor.clipboard import Clipboard
from paint_gl.editor.dialogs import Action, Dialog, Question
from paint_gl.editor.events import shown
from paint_gl.editor.jobs import Job
from paint_gl.editor.recovery import Recovery
from paint_gl.editor.settings import Settings, home
from paint_gl.editor.tabs.base import Tab
from paint_gl.editor.tabs.drawing import DrawingTab
from paint_gl.support.color import WHITE, Color
from paint_gl.support.errors import PaintError, collected_warnings

T = TypeVar("T")

_NOTICE_SECONDS = 4.0
_MOST_WARNINGS = 8
_JOB_FRAME = 0.1  # seconds
_OPENED = "Opened, with some changes"


def log_file() -> str:
    return str(home() / "paint-gl.log")


class Workspace:
    """There is always at least one tab."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.tabs: list[Tab] = []
        self.dialogs: list[Dialog] = []  # the first is on show
        self.clipboard: Copied | None = None
        self.clipboard_text = ""  # the same shapes, as they went to the system's clipboard
        self.system_clipboard = Clipboard()
        self.recovery = Recovery(home() / "recovery")
        self.finished = False
        self.patience: float | None = None  # seconds before long work gets its dialog; None waits for all of it
        self._notice = ""
        self._notice_ends: float | None = None
        self._untitled = 0
        self.tab: Tab = self.new_drawing(*settings.canvas_size)

    @property
    def drawings(self) -> list[DrawingTab]:
        return [tab for tab in self.tabs if isinstance(tab, DrawingTab)]

    @property
    def status(self) -> str:
        return self._notice or self.recovery.problem or shown(self.tab.hint())

    def new_drawing(self, width: int, height: int, background: Color = WHITE) -> DrawingTab:
        canvas = Canvas(width, height, background)
        self._untitled += 1
        tab = DrawingTab("Untitled" if self._untitled == 1 else f"Untitled {self._untitled}", canvas, self.settings)
        self.add(tab)
        return tab

    def add(self, tab: Tab, replace_blank: bool = False, opened: Path | None = None) -> None:
        """With `replace_blank`, it takes the place of an only tab that was never used. `opened` is a recent file."""
        if opened:
            self.settings.remember(opened)
        only = self.tabs[0] if replace_blank and len(self.tabs) == 1 else None
        self.tabs.append(tab)
        self.switch_to(tab)
        if isinstance(only, DrawingTab) and not only.source and not only.modified and not only.canvas.drawing.shapes:
            self.remove(only)

    def switch_to(self, tab: Tab) -> None:
        if len(self.tabs) > 1 and tab is not self.tab:
            self.tab.finish()
            self.tab.leave()
        self.tab = tab

    def step_tab(self, step: int) -> None:
        self.switch_to(self.tabs[(self.tabs.index(self.tab) + step) % len(self.tabs)])

    def remove(self, tab: Tab) -> None:
        if len(self.tabs) == 1:
            self.new_drawing(*self.settings.canvas_size)
        place = self.tabs.index(tab)
        self.tabs.remove(tab)
        tab.close()
        if tab is self.tab:
            self.tab = self.tabs[max(place - 1, 0)]

    def ask(self, dialog: Dialog) -> None:
        if dialog not in self.dialogs:
            self.dialogs.append(dialog)

    def answer(self, action: Action | None) -> None:
        """Close the dialog on show and act on it. Dialogs that this opens come before any others."""
        later, self.dialogs = self.dialogs[1:], []
        if action:
            with self.guard():
                action()
        self.dialogs += later

    def work(self, title: str, work: Callable[[], T], then: Callable[[T], object], warned: str = _OPENED) -> None:
        """Do `work` on a thread and hand its result to `then`, with a progress bar and Cancel if it is slow.

        Its warnings are shown afterwards, under the title `warned`.
        """

        def finish(result: T, lines: list[str]) -> None:
            then(result)
            self._show_warnings(warned, lines)

        job = Job(title, work, finish)
        if not any(isinstance(dialog, Job) for dialog in self.dialogs) and job.is_done(self.patience):
            job.finish()
        else:
            self.ask(job)

    def notify(self, text: str) -> None:
        self._notice, self._notice_ends = text, None

    def tick(self, now: float, dragging: bool) -> float | None:
        """Returns the seconds until there is something to do, or None."""
        waits = [self.recovery.tick(self.drawings, now, dragging)]
        if self.dialogs and getattr(self.dialogs[0], "is_busy", False):
            waits.append(_JOB_FRAME)  # and the tab holds still, since a job may be reading it
        else:
            with self.guard():
                waits.append(self.tab.tick(now))
        if self._notice:
            self._notice_ends = self._notice_ends or now + _NOTICE_SECONDS
            if now >= self._notice_ends:
                self._notice = ""
            else:
                waits.append(self._notice_ends - now)
        return min((wait for wait in waits if wait is not None), default=None)

    @contextmanager
    def guard(self) -> Iterator[None]:
        """Whatever goes wrong inside, the gesture is rolled back, the user is told and the program goes on."""
        try:
            yield
        except PaintError as error:
            self.tab.cancel()
            self.ask(Question("That did not work", _sentence(str(error))))
        except Exception as error:
            logging.getLogger(__name__).exception("Unexpected error")
            self.tab.cancel()
            text = f"The last action was rolled back, and your drawing is safe.\n\n{type(error).__name__}: {error}"
            self.ask(Question("Something went wrong", f"{text}\n\nThe details are in {log_file()}"))

    @contextmanager
    def showing_warnings(self, title: str = _OPENED) -> Iterator[None]:
        with collected_warnings() as lines:
            yield
        self._show_warnings(title, lines)

    def _show_warnings(self, title: str, lines: list[str]) -> None:
        if lines:
            more = [f"and {len(lines) - _MOST_WARNINGS} more"] if len(lines) > _MOST_WARNINGS else []
            self.ask(Question(title, "\n".join([*map(_sentence, lines[:_MOST_WARNINGS]), *more])))

    def close(self) -> None:
        """Unless the user chose to leave, unsaved work stays aside for the next start."""
        for dialog in self.dialogs:
            if isinstance(dialog, Job):
                dialog.cancel()
        self.recovery.flush([] if self.finished else self.drawings)
        self.recovery.close()
        for tab in self.tabs:
            tab.close()
        self.settings.save()
        self.system_clipboard.close()


def _sentence(message: str) -> str:
    """A message that starts with a file's name keeps its spelling."""
    starts_with_word = message.split(" ")[0].isalpha()
    return (message[0].upper() + message[1:] if starts_with_word else message).rstrip(".") + "."
