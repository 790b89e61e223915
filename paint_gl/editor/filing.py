"""Opening and closing tabs, with the questions that go with them."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from paint_gl.canvas import Canvas
from paint_gl.editor import openers
from paint_gl.editor.dialogs import Action, CanvasSize, FileChoice, Question
from paint_gl.editor.loading import folder_of, load, openable
from paint_gl.editor.recovery import Leftover
from paint_gl.editor.saving import save
from paint_gl.editor.tabs.base import Tab
from paint_gl.editor.tabs.drawing import DrawingTab
from paint_gl.editor.workspace import Workspace
from paint_gl.formats import documents, files
from paint_gl.support.color import CLEAR, WHITE
from paint_gl.support.resources import resource


def ask_new(workspace: Workspace) -> None:
    def create(size: CanvasSize) -> None:
        workspace.new_drawing(size.width, size.height, CLEAR if size.transparent else WHITE)
        workspace.settings.canvas_size = (size.width, size.height)

    workspace.ask(CanvasSize("New canvas", *workspace.settings.canvas_size, False, create))


def ask_open(workspace: Workspace) -> None:
    workspace.ask(FileChoice("Open", folder_of(workspace, workspace.tab), openable(), partial(open_file, workspace)))


def open_file(workspace: Workspace, path: Path, create: bool = False) -> None:
    """With `create`, a `.paint` name that does not exist yet gives an empty canvas that saves there."""
    path = path.absolute()

    def new_tab(canvas: Canvas) -> DrawingTab:
        tab = DrawingTab(path.name, canvas, workspace.settings, path)
        workspace.add(tab, replace_blank=True, opened=path if files.exists(path) else None)
        return tab

    if already := next((tab for tab in workspace.drawings if path in (tab.path, tab.source)), None):
        workspace.switch_to(already)
    elif opener := openers.by_suffix().get(path.suffix.lower()):
        opener.open(workspace, path)
    elif create and path.suffix.lower() == ".paint" and not files.exists(path):
        new_tab(Canvas(*workspace.settings.canvas_size))
    else:
        load(workspace, path, new_tab)


def open_example(workspace: Workspace, name: str, title: str) -> None:
    canvas = documents.load(resource("assets", "examples", f"{name}.paint"))
    workspace.add(DrawingTab(title, canvas, workspace.settings), replace_blank=True)


def open_scene(workspace: Workspace, name: str) -> None:
    from paint_gl.editor.tabs.gallery import scene_tab

    workspace.add(scene_tab(name))


def close_tab(workspace: Workspace, tab: Tab) -> None:
    _after_saving(workspace, [tab], partial(workspace.remove, tab))


def leave(workspace: Workspace) -> None:
    _after_saving(workspace, list(workspace.tabs), partial(setattr, workspace, "finished", True))


def offer_recovery(workspace: Workspace) -> None:
    leftovers = workspace.recovery.leftovers()

    def restore(leftover: Leftover) -> None:
        tab = DrawingTab(leftover.title, documents.load(leftover.copy), workspace.settings, leftover.path)
        tab.saved, tab.export_options = None, leftover.export_options
        if leftover.path:
            tab.seen[leftover.path] = leftover.fingerprint
        workspace.add(tab, replace_blank=True)
        workspace.recovery.flush(workspace.drawings)
        if not workspace.recovery.problem:  # the old copy goes only once there is a new one
            workspace.recovery.discard(leftover)

    def for_each(act: Callable[[Leftover], None]) -> None:
        for leftover in leftovers:
            with workspace.guard():
                act(leftover)

    if leftovers:
        names = "\n".join(f"    {leftover.title}" for leftover in leftovers)
        restore_all, discard_all = partial(for_each, restore), partial(for_each, workspace.recovery.discard)
        text = f"Paint GL stopped last time with unsaved work:\n\n{names}"
        workspace.ask(
            Question("Recover unsaved work", text, {"Recover": restore_all, "Discard": discard_all, "Later": None})
        )


def _after_saving(workspace: Workspace, tabs: list[Tab], then: Action) -> None:
    """Ask about each unsaved tab in turn. Cancelling any question calls the whole thing off."""
    for place, tab in enumerate(tabs):
        tab.finish()
        if isinstance(tab, DrawingTab) and tab.modified:
            workspace.switch_to(tab)
            rest = partial(_after_saving, workspace, tabs[place + 1 :], then)
            choices = {"Save": partial(save, workspace, tab, rest), "Don't save": rest, "Cancel": None}
            workspace.ask(Question("Unsaved changes", f"Save the changes to {tab.title}?", dict(choices)))
            return
    then()
