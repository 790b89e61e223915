"""Copies unsaved work aside, and finds the copies that a crash left behind.

Each running program has a folder of copies and holds a lock beside it. The system drops the lock
when the process dies, so a folder whose lock can be taken has no owner.
"""

import json
import logging
import secrets
import shutil
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import msgspec

from paint_gl.editor.tabs.drawing import DrawingTab
from paint_gl.formats import paint
from paint_gl.formats.figure import PLAIN, Options
from paint_gl.formats.files import write_atomically
from paint_gl.model.changes import Watcher
from paint_gl.model.drawing import Drawing, Page
from paint_gl.support.errors import PaintError

if TYPE_CHECKING:
    from filelock import BaseFileLock

DELAY = 2.0  # seconds from a change to its copy
_LONGEST_DRAG = 20.0  # the copy waits this long for a drag to end


class Leftover(NamedTuple):
    copy: Path
    title: str
    path: Path | None
    fingerprint: str | None = None  # of the file at `path`, as the work's tab last saw it
    export_options: Options = PLAIN


@dataclass
class _Watch:
    drawing: Drawing
    changes: Watcher
    name: str
    page: Page | None = None  # as last copied; None when there is no copy
    since: float | None = None  # when the first change that is not yet copied was seen


class Recovery:
    def __init__(self, root: Path) -> None:
        self._root, self._folder = root, root / secrets.token_hex(8)
        self._locks: dict[Path, BaseFileLock] = {}
        self._watches: dict[DrawingTab, _Watch] = {}
        self._writer = ThreadPoolExecutor(1, thread_name_prefix="paint-gl-recovery")
        self._last: Future[None] | None = None
        self.problem: str | None = None  # why the latest copy failed

    def tick(self, tabs: list[DrawingTab], now: float, dragging: bool = False) -> float | None:
        """Returns the seconds until the next copy is due."""
        unsaved = [tab for tab in tabs if tab.modified or tab.canvas.drawing.is_changed]
        for tab, watch in list(self._watches.items()):
            if tab not in unsaved or watch.drawing is not tab.canvas.drawing:
                del self._watches[tab]
                if watch.page:
                    self._last = self._writer.submit(self._remove, self._folder / watch.name)
        waits = []
        for tab in unsaved:
            drawing = tab.canvas.drawing
            watch = self._watches.get(tab) or _Watch(drawing, drawing.watch(), f"{secrets.token_hex(4)}.paint")
            self._watches[tab] = watch
            if watch.changes or watch.page != drawing.page:
                watch.since = now if watch.since is None else watch.since
                wait = watch.since + (_LONGEST_DRAG if dragging else DELAY) - now
                if wait > 0:
                    waits.append(wait)
                else:
                    self._copy(tab, watch)
        return min(waits, default=None)

    def flush(self, tabs: list[DrawingTab]) -> None:
        """Copy everything now, and wait until it is on the disk."""
        self.tick(tabs, 0.0)
        self.tick(tabs, float("inf"))
        if self._last:
            self._last.result()

    def leftovers(self) -> list[Leftover]:
        """Takes charge of the folders that have no owner, so that no other instance offers them too."""
        found = []
        for folder in sorted(path for path in self._root.glob("*") if path.is_dir() and path not in self._locks):
            if self._lock(folder):
                found += [_leftover(copy) for copy in sorted(folder.glob("*.paint"))]
        return found

    def discard(self, leftover: Leftover) -> None:
        self._remove(leftover.copy)

    def close(self) -> None:
        """Folders that still hold copies stay, to be offered at the next start."""
        self._writer.shutdown()
        for folder, lock in self._locks.items():
            empty = not any(folder.glob("*.paint"))
            if empty:
                shutil.rmtree(folder, ignore_errors=True)
            lock.release()
            if empty:
                with suppress(OSError):
                    Path(lock.lock_file).unlink()

    def _copy(self, tab: DrawingTab, watch: _Watch) -> None:
        watch.changes.skip()
        watch.page, watch.since = watch.drawing.page, None
        about = {"title": tab.title, "path": None, "options": msgspec.to_builtins(tab.export_options)}
        if tab.path:
            about |= {"path": str(tab.path.absolute()), "fingerprint": tab.seen.get(tab.path)}
        self._last = self._writer.submit(
            self._write, self._folder / watch.name, paint.Snapshot.of(watch.drawing), about
        )

    def _write(self, copy: Path, snapshot: paint.Snapshot, about: dict[str, object]) -> None:
        try:
            self._root.mkdir(parents=True, exist_ok=True)
            self._lock(self._folder)  # before the folder exists, so that it never looks abandoned
            self._folder.mkdir(exist_ok=True)
            write_atomically(copy.with_suffix(".json"), json.dumps(about).encode())
            write_atomically(copy, paint.encode(snapshot))
            self.problem = None
        except (OSError, PaintError) as error:
            self.problem = f"Unsaved work cannot be copied aside: {error}"
            logging.getLogger(__name__).warning(self.problem)

    def _remove(self, copy: Path) -> None:
        for path in (copy, copy.with_suffix(".json")):
            with suppress(OSError):
                path.unlink()

    def _lock(self, folder: Path) -> bool:
        from filelock import FileLock

        if folder not in self._locks:
            lock = FileLock(folder.with_suffix(".lock"), thread_local=False)
            with suppress(OSError):  # which includes another's holding it
                lock.acquire(blocking=False)
                self._locks[folder] = lock
        return folder in self._locks


def _leftover(copy: Path) -> Leftover:
    try:
        about = json.loads(copy.with_suffix(".json").read_bytes())
        path, options = about["path"] and Path(about["path"]), msgspec.convert(about.get("options", {}), Options)
        return Leftover(copy, str(about["title"]), path, about.get("fingerprint"), options)
    except (OSError, ValueError, KeyError, TypeError):
        return Leftover(copy, "Recovered drawing", None)
