"""What the right-click menu starts with."""

from paint_gl.canvas.picking import unit_of
from paint_gl.editor.commands import COMMANDS, MENUS, Command, Menu
from paint_gl.editor.commands.command import has_points, has_shapes
from paint_gl.editor.selection import Selection
from paint_gl.editor.tabs.drawing import DrawingTab
from paint_gl.editor.tools import SelectTool
from paint_gl.editor.workspace import Workspace

# Groups of commands, by their labels.
_IN_GESTURE = (("Close the polygon", "Cancel, then deselect"),)
_ON_SELECTION = (
    ("Cut", "Copy", "Paste", "Duplicate", "Delete"),
    ("Raise to the top", "Lower to the bottom", "Inspect"),
)
_ON_PAGE = (("Undo", "Redo"), ("Paste", "Select all"), ("Place picture…", "Resize canvas…", "Fit"))
_ELSEWHERE = (("Export…", "Save animation…", "Place in a drawing"), ("Fit",))
_LARGEST_GROUP, _MOST_SPECIAL = 5, 6


def suggestions(workspace: Workspace) -> Menu:
    """The tab has already selected what the menu was opened on. Only commands that can be used are offered."""
    tab = workspace.tab
    if not isinstance(tab, DrawingTab):
        return _usable(workspace, _ELSEWHERE)
    if tab.tool.busy:
        return _usable(workspace, _IN_GESTURE)
    if not tab.desk.selection:
        return [*_offer_to_select(tab), *_usable(workspace, _ON_PAGE)]
    usual = _usable(workspace, _ON_SELECTION)
    special = [command for command in _special(workspace, tab) if not any(command in group for group in usual)]
    return [group for group in (special[:_MOST_SPECIAL], *usual) if group]


def _usable(workspace: Workspace, labels: tuple[tuple[str, ...], ...]) -> Menu:
    usable = {command.label: command for command in COMMANDS if command.enabled(workspace)}
    groups = ([usable[label] for label in group if label in usable] for group in labels)
    return [group for group in groups if group]


def _special(workspace: Workspace, tab: DrawingTab) -> list[Command]:
    """Those that need a certain kind of selection, and have it. So a new command needs no entry here.

    A long run of them, such as the ways to align, stays in its own menu.
    """
    groups = [[command for command in group if command.enabled(workspace)] for menu in MENUS.values() for group in menu]
    desk, selection = tab.desk, tab.desk.selection
    desk.selection = Selection(desk.drawing)
    try:
        special = [
            command
            for group in groups
            if len(group) <= _LARGEST_GROUP
            for command in group
            if command.enabled not in (has_points, has_shapes) and not command.enabled(workspace)
        ]
    finally:
        desk.selection = selection
    return sorted(special, key=lambda command: not command.shortcut)  # everyday commands have keys


def _offer_to_select(tab: DrawingTab) -> Menu:
    """With a drawing tool in hand, a right click selects nothing by itself."""
    shape = tab.desk.shape_at(tab.pointer) if tab.pointer else None
    if shape is None:
        return []

    unit, shapes = unit_of(tab.desk.drawing, shape), tab.desk.drawing.shapes

    def select(_: Workspace) -> None:
        tab.use(SelectTool)
        tab.desk.select(picked=[unit])

    return [[Command(f"Select this {shapes[unit].label.lower() if unit in shapes else 'group'}", "", select)]]
