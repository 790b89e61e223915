"""Opening, saving, exporting and closing, with the questions that go with them."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from paint_gl.canvas import Canvas
from paint_gl.editor.dialogs import Action, CanvasSize, ExportOptions, FileChoice, Question
from paint_gl.editor.recovery import Leftover
from paint_gl.editor.tabs.base import Tab
from paint_gl.editor.tabs.drawing import DrawingTab
from paint_gl.editor.workspace import Workspace
from paint_gl.formats import documents
from paint_gl.formats.files import write_atomically
from paint_gl.support import imaging
from paint_gl.support.color import CLEAR, WHITE
from paint_gl.support.errors import blame
from paint_gl.support.resources import resource

OPENABLE = (".paint", ".svg", ".off", ".txt", *imaging.READABLE)
_EXPORTABLE = (".jpg", ".png", ".bmp", ".webp")


def ask_new(workspace: Workspace) -> None:
    def create(size: CanvasSize) -> None:
        workspace.new_drawing(size.width, size.height, CLEAR if size.transparent else WHITE)
        workspace.settings.canvas_size = (size.width, size.height)

    workspace.ask(CanvasSize("New canvas", *workspace.settings.canvas_size, False, create))


def ask_open(workspace: Workspace) -> None:
    workspace.ask(FileChoice("Open", _folder(workspace, workspace.tab), OPENABLE, partial(open_file, workspace)))


def open_file(workspace: Workspace, path: Path, create: bool = False) -> None:
    """With `create`, a `.paint` name that does not exist yet gives an empty canvas that saves there."""
    path, is_native = path.absolute(), path.suffix.lower() == ".paint"
    if already := next((tab for tab in workspace.drawings if path in (tab.path, tab.source)), None):
        workspace.switch_to(already)
        return
    tab: Tab
    if path.suffix.lower() == ".off":
        from paint_gl.editor.tabs.model import ModelTab
        from paint_gl.formats.off import read_off

        with workspace.showing_warnings():
            tab = ModelTab(path.name, read_off(path))
    else:
        with workspace.showing_warnings():
            is_new = create and is_native and not path.exists()
            canvas = Canvas(*workspace.settings.canvas_size) if is_new else documents.load(path)
        canvas.render()  # a drawing that cannot be drawn must not get a tab
        tab = DrawingTab(path.name, canvas, workspace.settings, path if is_native else None)
        tab.source = path
    workspace.add(tab, replace_blank=True)
    if path.exists():
        workspace.settings.remember(path)


def open_example(workspace: Workspace, name: str, title: str) -> None:
    canvas = documents.load(resource("assets", "examples", f"{name}.paint"))
    workspace.add(DrawingTab(title, canvas, workspace.settings), replace_blank=True)


def open_scene(workspace: Workspace, name: str) -> None:
    from paint_gl.editor.tabs.gallery import scene_tab

    workspace.add(scene_tab(name))


def save(workspace: Workspace, tab: DrawingTab, then: Action | None = None, rename: bool = False) -> None:
    def write(path: Path) -> None:
        documents.save(tab.canvas, path)
        tab.path = tab.source = path.absolute()
        tab.title, tab.saved = path.name, tab.canvas.engine.history.state
        workspace.settings.remember(path)
        workspace.notify(f"Saved {path.name}")
        if then:
            then()

    if tab.path and not rename:
        write(tab.path)
    else:
        _ask_where(workspace, tab, "Save as", (".paint",), write)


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
        _ask_where(workspace, tab, "Export to", (options.suffix, ".jpeg", *suffixes), partial(write, options))

    workspace.ask(ExportOptions(tab.picture_size(), suffixes, choose_file))


def ask_save_animation(workspace: Workspace, make_gif: Callable[[], bytes]) -> None:
    def write(path: Path) -> None:
        with blame(path):
            write_atomically(path, make_gif())
        workspace.notify(f"Saved {path.name}")

    _ask_where(workspace, workspace.tab, "Save animation", (".gif",), write)


def close_tab(workspace: Workspace, tab: Tab) -> None:
    _after_saving(workspace, [tab], partial(workspace.remove, tab))


def leave(workspace: Workspace) -> None:
    _after_saving(workspace, list(workspace.tabs), partial(setattr, workspace, "finished", True))


def offer_recovery(workspace: Workspace) -> None:
    leftovers = workspace.recovery.leftovers()

    def restore(leftover: Leftover) -> None:
        tab = DrawingTab(leftover.title, documents.load(leftover.copy), workspace.settings, leftover.path)
        tab.saved = None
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


def _ask_where(
    workspace: Workspace, tab: Tab, title: str, suffixes: tuple[str, ...], write: Callable[[Path], None]
) -> None:
    """A name with none of the suffixes gets the first."""

    def confirm(path: Path) -> None:
        if path.suffix.lower() not in suffixes:
            path = path.with_name(path.name + suffixes[0])
        if path.exists():
            choices = {"Replace": partial(write, path), "Cancel": None}
            workspace.ask(Question("Replace the file?", f"{path.name} already exists.", dict(choices)))
        else:
            write(path)

    stem = Path(tab.title).stem if Path(tab.title).suffix.lower() in OPENABLE else tab.title
    workspace.ask(FileChoice(title, _folder(workspace, tab), suffixes, confirm, stem + suffixes[0]))


def _folder(workspace: Workspace, tab: Tab) -> Path:
    source = tab.source if isinstance(tab, DrawingTab) else None
    return source.parent if source and source.parent.is_dir() else workspace.settings.folder
