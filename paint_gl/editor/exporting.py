"""Exporting a tab."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from paint_gl.editor import saving
from paint_gl.editor.dialogs import ExportOptions
from paint_gl.editor.tabs.drawing import DrawingTab
from paint_gl.editor.workspace import Workspace
from paint_gl.formats import documents

_EXPORTABLE = (".jpg", ".png", ".bmp", ".webp")


def ask_export(workspace: Workspace) -> None:
    tab = workspace.tab
    suffixes = (*_EXPORTABLE, ".svg") if isinstance(tab, DrawingTab) else _EXPORTABLE

    def write(options: ExportOptions, path: Path) -> None:
        quality = None if options.suffix == ".webp" and options.quality == 100 else options.quality
        if isinstance(tab, DrawingTab):
            documents.save(tab.canvas, path, options.scale, quality)
        else:
            documents.save(tab.picture(options.scale), path, quality=quality)
        workspace.notify(f"Exported {path.name}")

    def choose_file(options: ExportOptions) -> None:
        saving.ask_where(workspace, tab, "Export to", (options.suffix, ".jpeg", *suffixes), partial(write, options))

    workspace.ask(ExportOptions(tab.picture_size(), suffixes, choose_file))


def ask_save_animation(workspace: Workspace, make_gif: Callable[[], bytes]) -> None:
    tab = workspace.tab

    def write(path: Path, data: bytes) -> None:
        saving.write(workspace, tab, path, data)
        workspace.notify(f"Saved {path.name}")

    def make(path: Path) -> None:
        workspace.work(f"Saving {path.name}", make_gif, partial(write, path))

    saving.ask_where(workspace, tab, "Save animation", (".gif",), make)
