"""Offers to reload a file that changes on disk while it is open."""

from functools import partial
from pathlib import Path
from weakref import WeakKeyDictionary

from paint_gl.editor import loading, saving
from paint_gl.editor.dialogs import Action, Question
from paint_gl.editor.tabs.drawing import DrawingTab
from paint_gl.editor.workspace import Workspace
from paint_gl.formats import documents

INTERVAL = 0.5  # seconds between looks, at least


class Watcher:
    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self._stamps: WeakKeyDictionary[DrawingTab, tuple[int, int] | None] = WeakKeyDictionary()

    @property
    def is_eager(self) -> bool:
        """Whether to look even while the user is away: an instruction file is edited beside the window."""
        return any(tab.source and documents.is_instruction_file(tab.source) for tab in self._workspace.drawings)

    def check(self) -> None:
        watched = [(tab, tab.source) for tab in self._workspace.drawings if tab.source]
        for tab, path in watched:
            stamp = _stamp(path)
            if stamp and stamp != self._stamps.get(tab) and not self._workspace.dialogs and not tab.tool.busy:
                self._stamps[tab] = stamp
                if tab.is_behind(path):  # and not only touched, as sync clients do
                    self._offer(tab, path)

    def _offer(self, tab: DrawingTab, path: Path) -> None:
        workspace, text = self._workspace, f"{path.name} has changed on disk."
        choices: dict[str, Action | None] = {"Reload": partial(loading.reload, workspace, tab, path), "Keep this": None}
        if tab.modified:  # a stray Enter must not drop the edits
            text += " Reloading drops the edits made here."
            choices = {"Save a copy": partial(saving.save_copy, workspace, tab)} | choices
        workspace.ask(Question("Reload the file?", text, choices))


def _stamp(path: Path) -> tuple[int, int] | None:
    try:
        status = path.stat()
    except OSError:  # some editors remove the file for a moment as they save
        return None
    return status.st_mtime_ns, status.st_size
