"""Offers to reload an instruction file that changes on disk while it is open."""

from functools import partial
from pathlib import Path
from weakref import WeakKeyDictionary

from paint_gl.editor.dialogs import Question
from paint_gl.editor.tabs.drawing import DrawingTab
from paint_gl.editor.workspace import Workspace
from paint_gl.formats import documents

_INTERVAL = 0.5  # seconds


class Watcher:
    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self._stamps: WeakKeyDictionary[DrawingTab, tuple[int, int] | None] = WeakKeyDictionary()

    def check(self) -> float | None:
        """Returns the seconds until the next look, or None when nothing is watched."""
        watched = [
            (tab, tab.source)
            for tab in self._workspace.drawings
            if tab.source and documents.is_instruction_file(tab.source)
        ]
        for tab, path in watched:
            stamp = _stamp(path)
            known = self._stamps.setdefault(tab, stamp)
            if stamp and stamp != known and not self._workspace.dialogs and not tab.tool.busy:
                self._stamps[tab] = stamp
                text = f"{path.name} has changed on disk." + (
                    " Reloading drops the edits made here." if tab.modified else ""
                )
                self._workspace.ask(
                    Question("Reload the file?", text, {"Reload": partial(self._reload, tab, path), "Keep this": None})
                )
        return _INTERVAL if watched else None

    def _reload(self, tab: DrawingTab, path: Path) -> None:
        self._stamps[tab] = _stamp(path)
        with self._workspace.showing_warnings():
            tab.show(documents.load(path))


def _stamp(path: Path) -> tuple[int, int] | None:
    try:
        status = path.stat()
    except OSError:  # some editors remove the file for a moment as they save
        return None
    return status.st_mtime_ns, status.st_size
