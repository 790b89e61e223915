"""Long work, done on a thread behind a dialog so that the window stays alive."""

import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import Any

from paint_gl.support import progress
from paint_gl.support.errors import collected_warnings


class Job:
    """`work` must change nothing that the window shows, since a cancelled job may run on for a while."""

    is_busy = True

    def __init__(self, title: str, work: Callable[[], Any], then: Callable[[Any, list[str]], object]) -> None:
        self.title, self.progress = title, progress.Progress()
        self._then = then
        self._outcome: Future[tuple[Any, list[str]]] = Future()
        self._thread = threading.Thread(target=self._run, args=(work,), name="paint-gl-job", daemon=True)

    def is_done(self, patience: float | None = 0) -> bool:
        """Starts the work if need be, and waits for it that many seconds, or with None until it ends."""
        if self._thread.ident is None:
            self._thread.start()
        return bool(wait([self._outcome], patience).done)

    def finish(self) -> None:
        """Hand on the result and the warnings, or raise what the work raised."""
        self._then(*self._outcome.result())

    def cancel(self) -> None:
        self.progress.cancelled = True

    def _run(self, work: Callable[[], Any]) -> None:
        progress.watched.set(self.progress)
        try:
            with collected_warnings() as lines:
                result = work()
            self._outcome.set_result((result, lines))
        except (Exception, progress.Cancelled) as error:
            self._outcome.set_exception(error)
