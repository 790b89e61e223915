"""Offers to reload a file that changes on disk while it is open."""

from functools import partial
from pathlib import Path
from weakref import WeakKeyDictionary

from paint_gl.editor import loading, saving
from paint_gl.editor.dialogs import Action, Question
from paint_gl.editor.tabs.base import Tab
from paint_gl.editor.tabs.drawing import DrawingTab
from paint_gl.editor.workspace import Workspace
from paint_gl.formats import documents, files

INTERVAL = 0.5  # seconds between looks, at least


class Watcher:
    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self._stamps: WeakKeyDictionary[Tab, tuple[int, int] | None] = WeakKeyDictionary()

    @property
    def is_eager(self) -> bool:
        """Whether to look even while the user is away, editing a script beside the window."""
        return any(tab.watched for tab in self._workspace.tabs) or any(
            tab.source and documents.is_instruction_file(tab.source) for tab in self._workspace.drawings
        )

    def check(self) -> bool:
        """Returns whether a file has changed."""
        workspace, changed = self._workspace, False
        for tab in workspace.tabs:
            if tab.watched and self._has_changed(tab, tab.watched):
                tab.seen[tab.watched], changed = files.fingerprint(tab.watched), True
                with workspace.guard():
                    tab.file_changed()
        for tab in workspace.drawings:
            if tab.source and not workspace.dialogs and not tab.tool.busy and self._has_changed(tab, tab.source):
                self._offer(tab, tab.source)
                changed = True
        return changed

    def _has_changed(self, tab: Tab, path: Path) -> bool:
        """Once for each change, and not for a file that was only touched, as sync clients do."""
        stamp = _stamp(path)
        if not stamp or stamp == self._stamps.get(tab):
            return False
        self._stamps[tab] = stamp
        return tab.is_behind(path)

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
