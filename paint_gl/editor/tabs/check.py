"""The results of checking a student's file, with one of them in the inspector. Saving the file checks it again."""

import threading
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from paint_gl.check.checker import check_file
from paint_gl.check.exhibit import BLANK, Exhibit
from paint_gl.check.hand_in import Cancelled
from paint_gl.check.results import Result, tally
from paint_gl.check.subjects import subjects
from paint_gl.editor.overlay import Overlay
from paint_gl.editor.tabs.stepper import StepperTab
from paint_gl.formats.files import fingerprint
from paint_gl.inspector.answers import AnswerTrace, our_steps
from paint_gl.inspector.pictures import Pane
from paint_gl.inspector.trace import Trace
from paint_gl.support.rect import Rect

_COURSE_PAGE = Rect(0, 0, 1000, 1000)
_BUSY_FRAME = 0.1  # seconds


class _Run:
    """One check, on a thread. `results` grows as it goes."""

    def __init__(self, path: Path, flip_y: bool) -> None:
        self.results: list[Result] = []
        self.error: Exception | None = None
        self._cancelled = threading.Event()
        self.thread = threading.Thread(target=self._check, args=(path, flip_y), daemon=True)
        self.thread.start()

    def cancel(self) -> None:
        self._cancelled.set()
        self.thread.join()

    def _check(self, path: Path, flip_y: bool) -> None:
        try:
            with suppress(Cancelled):
                for result in check_file(path, flip_y, self._cancelled):
                    self.results.append(result)
        except Exception as error:  # the tab raises it where the window can show it
            self.error = error


class CheckTab(StepperTab):
    def __init__(self, path: Path) -> None:
        super().__init__(f"Check: {Path(path.parent.name, path.name)}", _COURSE_PAGE)
        self.path, self.flip_y = path, False
        self.names = [subject.name for subject in subjects()]
        self.results: list[Result] = []  # of the first so many names
        self.chosen: int | None = None  # the place of the result to show
        self.result: Result | None = None  # the one on show, which stays until a new check has its successor
        self.answer = AnswerTrace(BLANK)
        self.ours: Trace | None = None
        self.watched, self.is_busy = path, False
        self._run = self._started()

    @property
    def trace(self) -> Trace:
        return self.ours or self.answer

    @property
    def summary(self) -> str:
        return f"Checking {self.names[len(self.results) % len(self.names)]}…" if self.is_busy else tally(self.results)

    def panes_at(self, step: int) -> list[Pane]:
        theirs = Pane(self.answer, 0, heading=self.answer.title)
        return [theirs, Pane(self.ours, step, heading=f"Our steps: {self.ours.title}")] if self.ours else [theirs]

    def overlay(self) -> Iterator[Overlay]:
        return super().overlay() if self.result and self.result.finding else iter(())

    def check_again(self, flip_y: bool | None = None) -> None:
        self._run.cancel()
        self.flip_y = self.flip_y if flip_y is None else flip_y
        self._run = self._started()

    def choose(self, place: int) -> None:
        before, self.chosen, self.result = self.result and self.result.finding, place, self.results[place]
        finding = self.result.finding
        exhibit = Exhibit.of(self.result.subject, finding) if finding else BLANK
        self.answer, self.ours = AnswerTrace(exhibit), our_steps(finding.call, exhibit) if finding else None
        if not (before and finding and before.call == finding.call):  # the same call keeps its view and its step
            self.playing, self.step = False, self._telling_step(exhibit)
            self._frame()

    def hint(self) -> str:
        return f"Saving {self.path.name} checks it again." + " Arrow keys step, and Enter plays." * bool(self.ours)

    def file_changed(self) -> None:
        self.check_again()

    def tick(self, now: float) -> float | None:
        wait = super().tick(now)
        if not self.is_busy:
            return wait
        self._take_results()
        return min(wait or _BUSY_FRAME, _BUSY_FRAME)

    def close(self) -> None:
        self._run.cancel()

    def _started(self) -> _Run:
        self.seen[self.path], self.results, self.is_busy = fingerprint(self.path), [], True
        return _Run(self.path, self.flip_y)

    def _take_results(self) -> None:
        """Until the user chooses, the first failure shows."""
        self.is_busy = self._run.thread.is_alive()
        self.results = list(self._run.results)
        if self._run.error and not self.is_busy:
            raise self._run.error
        failed = [place for place, result in enumerate(self.results) if result.verdict == "FAIL"]
        place = next(iter(failed), None if self.is_busy else 0) if self.chosen is None else self.chosen
        if place is not None and place < len(self.results) and self.results[place] is not self.result:
            self.choose(place)

    def _telling_step(self, exhibit: Exhibit) -> int:
        """The step of ours that is nearest to the fault, or else the last."""
        for x, y in exhibit.rings[:1].round().astype(int).tolist():
            for i, j in ((0, 0), (0, 1), (0, -1), (1, 0), (-1, 0)):
                if (step := self.trace.step_at(x + i, y + j)) is not None:
                    return step
        return self.trace.count - 1
