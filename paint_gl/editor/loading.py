"""Reading a drawing for a tab, without freezing the window."""

from collections.abc import Callable
from pathlib import Path

from paint_gl.canvas import Canvas
from paint_gl.editor import openers
from paint_gl.editor.tabs.base import Tab
from paint_gl.editor.tabs.drawing import DrawingTab
from paint_gl.editor.workspace import Workspace
from paint_gl.formats import documents, files
from paint_gl.support import imaging, progress


def openable() -> tuple[str, ...]:
    return (".paint", ".svg", ".txt", *openers.by_suffix(), *imaging.READABLE)


def folder_of(workspace: Workspace, tab: Tab) -> Path:
    """Where a file dialog starts."""
    source = tab.source if isinstance(tab, DrawingTab) else None
    return source.parent if source and files.is_open_folder(source.parent) else workspace.settings.folder


def load(workspace: Workspace, path: Path, then: Callable[[Canvas, str | None], None]) -> None:
    def read() -> tuple[Canvas, str | None]:
        fingerprint = files.fingerprint(path)  # first, so that a change during the reading is noticed later
        canvas = documents.load(path)
        progress.report()
        canvas.render()  # a drawing that cannot be drawn must not get a tab
        return canvas, fingerprint

    workspace.work(f"Opening {path.name}", read, lambda loaded: then(*loaded))


def reload(workspace: Workspace, tab: DrawingTab, path: Path) -> None:
    def show(canvas: Canvas, fingerprint: str | None) -> None:
        tab.show(canvas)
        tab.seen[path] = fingerprint

    load(workspace, path, show)
