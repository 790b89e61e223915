"""The one table of commands. It feeds the menus, the toolbar, the shortcuts and the help sheet."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path
from typing import Any, cast

from paint_gl.editor import arranging, filing
from paint_gl.editor.desk import Desk
from paint_gl.editor.dialogs import HelpSheet
from paint_gl.editor.drawing_tab import DrawingTab
from paint_gl.editor.events import Key
from paint_gl.editor.settings import POINT_SIZES
from paint_gl.editor.tools import TOOL_GROUPS, SelectTool, Tool
from paint_gl.editor.tools.shapes import PolygonTool
from paint_gl.editor.workspace import Workspace
from paint_gl.limits import MAX_SHAPES

Test = Callable[[Workspace], object]


@dataclass(frozen=True)
class Command:
    label: str
    shortcut: str  # such as "Ctrl+Shift+Z"; several are parted by " or "
    action: Callable[[Workspace], object]
    enabled: Test = lambda workspace: True
    checked: Test | None = None
    icon: str | None = None
    interrupts: bool = True  # whether a gesture under way has to end first

    @cached_property
    def keys(self) -> list[Key]:
        chords = self.shortcut.lower().replace("esc", "escape").split(" or ") if self.shortcut else []
        return [
            Key(chord.replace("ctrl+", "").replace("shift+", ""), "shift+" in chord, "ctrl+" in chord)
            for chord in chords
        ]

    def run(self, workspace: Workspace) -> None:
        with workspace.guard():
            if self.enabled(workspace) and self.interrupts:
                workspace.tab.finish()
            if self.enabled(workspace):
                self.action(workspace)


Menu = list[list[Command]]  # groups, with a rule between them


def press_key(workspace: Workspace, key: Key) -> None:
    """The tab has the first say, then the table."""
    with workspace.guard():
        if not workspace.tab.key(key) and key in SHORTCUTS:
            SHORTCUTS[key].run(workspace)


def recent_files(workspace: Workspace) -> list[Command]:
    return [Command(name, "", partial(filing.open_file, path=Path(name))) for name in workspace.settings.recent]


def _tab(workspace: Workspace) -> DrawingTab:
    return cast(DrawingTab, workspace.tab)


def _drawing(workspace: Workspace) -> bool:
    return isinstance(workspace.tab, DrawingTab)


def _when(test: Callable[[Desk], object]) -> Test:
    return lambda workspace: _drawing(workspace) and test(_tab(workspace).desk)


def _on_desk(act: Callable[..., object], *arguments: object) -> Callable[[Workspace], object]:
    return lambda workspace: act(_tab(workspace).desk, *arguments)


_points = _when(lambda desk: desk.selection)
_shapes = _when(lambda desk: desk.selection.chosen)


def _tool(tool: type[Tool]) -> Command:
    def is_in_use(workspace: Workspace) -> bool:
        return _drawing(workspace) and type(_tab(workspace).tool) is tool

    return Command(tool.label, tool.shortcut, lambda w: _tab(w).use(tool), _drawing, is_in_use, tool.name)


def _switch(label: str, shortcut: str, name: str) -> Command:
    def flip(workspace: Workspace) -> None:
        setattr(workspace.settings, name, not getattr(workspace.settings, name))

    return Command(label, shortcut, flip, checked=lambda w: getattr(w.settings, name), interrupts=False)


def _view(label: str, shortcut: str, action: Callable[[Workspace], object], enabled: Test = lambda w: True) -> Command:
    return Command(label, shortcut, action, enabled, interrupts=False)


def _size_points(workspace: Workspace, step: int) -> None:
    settings = workspace.settings
    settings.point_size = min(max(settings.point_size + step, POINT_SIZES[0]), POINT_SIZES[-1])
    settings.show_points = True


def _escape(workspace: Workspace) -> None:
    tab = workspace.tab
    if not isinstance(tab, DrawingTab) or tab.tool.busy:
        tab.cancel()
    elif tab.desk.selection:
        tab.desk.select()
    else:
        tab.use(SelectTool)


def _can_close_polygon(workspace: Workspace) -> bool:
    return _drawing(workspace) and isinstance(tool := _tab(workspace).tool, PolygonTool) and tool.can_close


def _is_locked(desk: Desk) -> bool:
    return any(desk.drawing.shapes[key].locked for key in desk.selection.chosen[:1])


def _inspect(workspace: Workspace) -> None:
    from paint_gl.editor.inspector_tab import InspectorTab

    desk = _tab(workspace).desk
    workspace.add(InspectorTab(desk.document, desk.selection.chosen[0]))


def _paste(workspace: Workspace) -> None:
    if workspace.clipboard:
        arranging.paste(_tab(workspace), workspace.clipboard)


def _scenes(*names: str) -> list[Command]:
    return [Command(name.capitalize(), "", partial(filing.open_scene, name=name)) for name in names]


def _examples(*names: str) -> Iterator[Command]:
    for name in names:
        title = name.replace("-", " ").capitalize()
        yield Command(title, "", partial(filing.open_example, name=name, title=title))


INSPECT = Command("Inspect", "Ctrl+I", _inspect, _shapes)
EXPORT = Command("Export…", "Ctrl+E", filing.ask_export)
PLACE_IN_DRAWING = Command("Place in a drawing", "", arranging.place_in_drawing, lambda w: not _drawing(w))
SAVE_ANIMATION = Command(
    "Save animation…", "", lambda w: filing.ask_save_animation(w, cast(Any, w.tab).gif), lambda w: hasattr(w.tab, "gif")
)

MENUS: dict[str, Menu] = {
    "File": [
        [Command("New…", "Ctrl+N", filing.ask_new), Command("Open…", "Ctrl+O", filing.ask_open)],
        [
            Command("Save", "Ctrl+S", lambda w: filing.save(w, _tab(w)), _drawing),
            Command("Save as…", "Ctrl+Shift+S", lambda w: filing.save(w, _tab(w), rename=True), _drawing),
            EXPORT,
            SAVE_ANIMATION,
        ],
        [
            Command("Place picture…", "Ctrl+Shift+P", lambda w: arranging.ask_place_picture(w, _tab(w)), _drawing),
            PLACE_IN_DRAWING,
            _switch("Use the system's file dialogs", "", "system_dialogs"),
        ],
        [Command("Close tab", "Ctrl+W", lambda w: filing.close_tab(w, w.tab)), Command("Quit", "Ctrl+Q", filing.leave)],
    ],
    "Edit": [
        [
            Command(
                "Undo",
                "Ctrl+Z",
                lambda w: _tab(w).canvas.undo(),
                _when(lambda d: d.document.history.can_undo or d.drawing.journal),
            ),
            Command(
                "Redo",
                "Ctrl+Shift+Z or Ctrl+Y",
                lambda w: _tab(w).canvas.redo(),
                _when(lambda d: d.document.history.can_redo),
            ),
        ],
        [
            Command("Cut", "Ctrl+X", lambda w: arranging.cut(w, _tab(w).desk), _shapes),
            Command("Copy", "Ctrl+C", lambda w: arranging.copy(w, _tab(w).desk), _shapes),
            Command("Paste", "Ctrl+V", _paste, lambda w: _drawing(w) and w.clipboard),
            Command("Duplicate", "Ctrl+D", lambda w: arranging.duplicate(_tab(w)), _shapes),
            Command("Delete", "Delete or Backspace", _on_desk(arranging.delete), _points),
        ],
        [
            Command("Select all", "Ctrl+A", lambda w: arranging.select_all(_tab(w)), _drawing),
            _switch("Multiple selection", "A", "multiple"),
            _view("Cancel, then deselect", "Esc", _escape),
            _view("Close the polygon", "C", lambda w: w.tab.finish(), _can_close_polygon),
        ],
        [
            Command("Resize canvas…", "Ctrl+R", lambda w: arranging.ask_resize(w, _tab(w)), _drawing),
            Command("Clear canvas", "", lambda w: _tab(w).canvas.clear(), _when(lambda desk: desk.drawing.points)),
        ],
    ],
    "Tools": [*([_tool(tool) for tool in group] for group in TOOL_GROUPS), [INSPECT]],
    "Arrange": [
        [
            Command("Raise", "PageUp", _on_desk(arranging.restack, 1), _shapes),
            Command("Lower", "PageDown", _on_desk(arranging.restack, -1), _shapes),
            Command("Raise to the top", "Home", _on_desk(arranging.restack, MAX_SHAPES), _shapes),
            Command("Lower to the bottom", "End", _on_desk(arranging.restack, -MAX_SHAPES), _shapes),
        ],
        [
            Command("Flip left to right", "Shift+H", _on_desk(arranging.scale, -1, 1), _points),
            Command("Flip top to bottom", "Shift+V", _on_desk(arranging.scale, 1, -1), _points),
            Command("Turn 90° clockwise", "Shift+R", _on_desk(arranging.turn, 90), _points),
        ],
        [
            Command("Insert a vertex", "Insert", _on_desk(arranging.insert_vertex), _when(arranging.edge_to_split)),
            Command(
                "Remove the vertex",
                "Shift+Delete",
                _on_desk(arranging.remove_vertex),
                _when(arranging.can_remove_vertex),
            ),
            Command("Detach shared points", "Shift+D", _on_desk(arranging.detach), _when(arranging.can_detach)),
            Command("Locked", "Ctrl+L", _on_desk(arranging.toggle_lock), _shapes, _when(_is_locked)),
        ],
    ],
    "View": [
        [
            _view("Zoom in", "Ctrl++", lambda w: w.tab.zoom(1)),
            _view("Zoom out", "Ctrl+-", lambda w: w.tab.zoom(-1)),
            _view("Fit", "Ctrl+0", lambda w: w.tab.fit()),
            _view("Actual size", "Ctrl+1", lambda w: w.tab.view.zoom_to(1), _drawing),
            _switch("Sharp view", "S", "sharp"),
        ],
        [
            _switch("Key points", "H", "show_points"),
            _view("Larger key points", "+", partial(_size_points, step=2)),
            _view("Smaller key points", "-", partial(_size_points, step=-2)),
        ],
        [_switch("Snap to key points", "K", "snap_to_points"), _switch("Snap to grid", "G", "snap_to_grid")],
        [
            Command("Next tab", "Ctrl+Tab", lambda w: w.step_tab(1)),
            Command("Previous tab", "Ctrl+Shift+Tab", lambda w: w.step_tab(-1)),
        ],
    ],
    "Examples": [
        list(_examples("binary-tree", "automaton", "pirate-flag")),
        _scenes("cube", "lily", "watermelon"),
        _scenes("mandelbrot", "tree", "fern", "leaf", "frond"),
    ],
    "Help": [[_view("Keys and mouse", "F1", lambda w: w.ask(HelpSheet()))]],
}

COMMANDS = [command for menu in MENUS.values() for group in menu for command in group]
SHORTCUTS = {key: command for command in COMMANDS for key in command.keys}
