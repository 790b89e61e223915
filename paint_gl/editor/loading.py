"""Reading a drawing for a tab, without freezing the window."""

from collections.abc import Callable
from pathlib import Path

from paint_gl.canvas import Canvas
from paint_gl.editor import openers
from paint_gl.editor.tabs.base import Tab
from paint_gl.editor.tabs.drawing import DrawingTab
from paint_gl.editor.workspace import Workspace
from paint_gl.formats import documents, files
from paint_gl.formats.figure import PLAIN
from paint_gl.support import progress


def openable() -> tuple[str, ...]:
    return (*documents.OPENABLE, ".txt", *openers.by_suffix())


def folder_of(workspace: Workspace, tab: Tab) -> Path:
    """Where a file dialog starts."""
    source = tab.source if isinstance(tab, DrawingTab) else None
    return source.parent if source and files.is_open_folder(source.parent) else workspace.settings.folder


def load(workspace: Workspace, path: Path, tab_for: Callable[[Canvas], DrawingTab]) -> None:
    """Save will write back to a `.paint` file or an editable export, and to no other."""

    def read() -> tuple[documents.Document, str | None]:
        fingerprint = files.fingerprint(path)  # first, so that a change during the reading is noticed later
        document = documents.open_document(path)
        progress.report()
        document.canvas.render()  # a drawing that cannot be drawn must not get a tab
        return document, fingerprint

    def show(loaded: tuple[documents.Document, str | None]) -> None:
        (canvas, options), fingerprint = loaded
        tab = tab_for(canvas)
        tab.source, tab.seen[path], tab.export_options = path, fingerprint, options or PLAIN
        tab.path = path if options or path.suffix.lower() == ".paint" else None

    workspace.work(f"Opening {path.name}", read, show)


def reload(workspace: Workspace, tab: DrawingTab, path: Path) -> None:
    def same_tab(canvas: Canvas) -> DrawingTab:
        tab.show(canvas)
        return tab

    load(workspace, path, same_tab)
