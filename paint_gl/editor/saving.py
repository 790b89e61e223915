"""Writing files from the window. Nothing is written over that the user has not seen or agreed to lose."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from paint_gl.editor.dialogs import Action, FileChoice, Question
from paint_gl.editor.export_plan import DrawingSubject
from paint_gl.editor.loading import folder_of, openable, reload
from paint_gl.editor.tabs.base import Tab
from paint_gl.editor.tabs.drawing import DrawingTab
from paint_gl.editor.workspace import Workspace
from paint_gl.formats import files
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


def save_as(workspace: Workspace, tab: DrawingTab, then: Action | None = None, like: Path | None = None) -> None:
    """An editable export may be saved as another of its kind."""
    suffixes = (".paint", tab.path.suffix.lower()) if tab.path else (".paint",)
    ask_where(workspace, tab, "Save as", suffixes, partial(_save_to, workspace, tab, then), like)


def save_copy(workspace: Workspace, tab: DrawingTab, then: Action | None = None) -> None:
    save_as(workspace, tab, then, tab.source and tab.source.with_stem(f"{tab.source.stem} copy"))


def _save_to(workspace: Workspace, tab: DrawingTab, then: Action | None, path: Path) -> None:
    def note_saved() -> None:
        tab.path = tab.source = path
        tab.title, tab.saved = path.name, state
        workspace.settings.remember(path)
        if then:
            then()

    state = tab.canvas.engine.history.state
    encode = partial(DrawingSubject(tab, ()).encode_with, path.suffix, tab.export_options)
    make_and_write(workspace, tab, encode, "Saved", path, note_saved)


def make_and_write(
    workspace: Workspace, tab: Tab, make: Callable[[], bytes], verb: str, path: Path, then: Action | None = None
) -> None:
    """`make` runs on a thread. Until it is done the file is untouched, so Cancel leaves it as it was."""

    def write(data: bytes) -> None:
        with workspace.showing_warnings(f"{verb}, with a note"), blame(path):
            files.write_atomically(path, data)
        tab.seen[path] = files.fingerprint_of(data)
        workspace.notify(f"{verb} {path.name}")
        if then:
            then()

    workspace.work(f"Writing {path.name}", blame(path)(make), write, f"{verb}, with some changes")


def ask_where(
    workspace: Workspace,
    tab: Tab,
    title: str,
    suffixes: tuple[str, ...],
    then: Callable[[Path], object],
    like: Path | None = None,
) -> None:
    """A name with none of the suffixes gets the first. The dialog suggests the folder and the name of `like`."""

    def confirm(chosen: Path) -> None:
        path = chosen if chosen.suffix.lower() in suffixes else chosen.with_name(chosen.name + suffixes[0])
        go_on = partial(then, path.absolute())
        if files.exists(path) and not (choice.asked_to_replace and path == chosen):
            workspace.ask(
                Question("Replace the file?", f"{path.name} already exists.", {"Replace": go_on, "Cancel": None})
            )
        else:
            go_on()

    own_stem = Path(tab.title).stem if Path(tab.title).suffix.lower() in openable() else tab.title
    folder = like.parent if like and files.is_open_folder(like.parent) else folder_of(workspace, tab)
    choice = FileChoice(title, folder, suffixes, confirm, (like.stem if like else own_stem) + suffixes[0])
    workspace.ask(choice)
