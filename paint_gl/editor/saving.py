"""Writing files from the window. Nothing is written over that the user has not seen or agreed to lose."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from paint_gl.editor.dialogs import Action, FileChoice, Question
from paint_gl.editor.loading import folder_of, openable, reload
from paint_gl.editor.tabs.base import Tab
from paint_gl.editor.tabs.drawing import DrawingTab
from paint_gl.editor.workspace import Workspace
from paint_gl.formats import documents, files
from paint_gl.support.errors import blame


def save(workspace: Workspace, tab: DrawingTab, then: Action | None = None) -> None:
    if not tab.path:
        save_as(workspace, tab, then)
    elif tab.is_behind(tab.path):
        text = (
            f"{tab.path.name} has changed on disk since you opened or saved it. "
            "Replacing it drops those changes, and reloading it drops yours."
        )
        choices: dict[str, Action | None] = {
            "Save a copy": partial(save_copy, workspace, tab, then),
            "Replace": partial(_save_to, workspace, tab, then, tab.path),
            "Reload": partial(reload, workspace, tab, tab.path),
            "Cancel": None,
        }
        workspace.ask(Question("The file has changed", text, choices))
    else:
        _save_to(workspace, tab, then, tab.path)


def save_as(workspace: Workspace, tab: DrawingTab, then: Action | None = None, stem: str | None = None) -> None:
    ask_where(workspace, tab, "Save as", (".paint",), partial(_save_to, workspace, tab, then), stem)


def save_copy(workspace: Workspace, tab: DrawingTab, then: Action | None = None) -> None:
    save_as(workspace, tab, then, f"{Path(tab.title).stem} copy")


def _save_to(workspace: Workspace, tab: DrawingTab, then: Action | None, path: Path) -> None:
    with blame(path):
        data = documents.encode(tab.canvas, path.suffix)
    write(workspace, tab, path, data)
    tab.path = tab.source = path
    tab.title, tab.saved = path.name, tab.canvas.engine.history.state
    workspace.settings.remember(path)
    workspace.notify(f"Saved {path.name}")
    if then:
        then()


def write(workspace: Workspace, tab: Tab, path: Path, data: bytes) -> None:
    with workspace.showing_warnings("Saved, with a note"), blame(path):
        files.write_atomically(path, data)
    tab.seen[path] = files.fingerprint_of(data)


def ask_where(
    workspace: Workspace,
    tab: Tab,
    title: str,
    suffixes: tuple[str, ...],
    then: Callable[[Path], object],
    stem: str | None = None,
) -> None:
    """A name with none of the suffixes gets the first."""

    def confirm(chosen: Path) -> None:
        path = chosen if chosen.suffix.lower() in suffixes else chosen.with_name(chosen.name + suffixes[0])
        go_on = partial(then, path.absolute())
        if files.exists(path) and not (choice.asked_to_replace and path == chosen):
            workspace.ask(
                Question("Replace the file?", f"{path.name} already exists.", {"Replace": go_on, "Cancel": None})
            )
        else:
            go_on()

    stem = stem or (Path(tab.title).stem if Path(tab.title).suffix.lower() in openable() else tab.title)
    choice = FileChoice(title, folder_of(workspace, tab), suffixes, confirm, stem + suffixes[0])
    workspace.ask(choice)
