"""The menu bar and the right-click menu, both made from the command table."""

from slimgui import imgui

from paint_gl.editor import commands
from paint_gl.editor.commands import MENUS, Command, Menu
from paint_gl.editor.commands.tools import FAMILIES
from paint_gl.editor.suggesting import suggestions
from paint_gl.editor.workspace import Workspace
from paint_gl.window import keys, widgets

_POPUP = "right-click menu"
_FAMILY_OF = {tool: family for group in FAMILIES for family in group for tool in family.tools if family.tools[1:]}


def menu_bar(workspace: Workspace, chosen: list[Command]) -> None:
    """Commands go into `chosen` and run after the frame, so none can upset a menu that is half drawn."""
    if imgui.begin_main_menu_bar():
        _submenus(workspace, chosen)
        imgui.end_main_menu_bar()


class ContextMenu:
    """What suits the thing under the pointer, and then all the menus."""

    def __init__(self) -> None:
        self._suggested: Menu = []

    def show(self, workspace: Workspace, chosen: list[Command], opening: bool) -> None:
        if opening:
            self._suggested = suggestions(workspace)
            imgui.open_popup(_POPUP)
        if imgui.begin_popup(_POPUP):
            for group in self._suggested:
                _items(workspace, chosen, group)
                imgui.separator()
            _submenus(workspace, chosen)
            _close_on_escape()
            imgui.end_popup()


def command_button(workspace: Workspace, chosen: list[Command], command: Command, width: float = -1) -> None:
    if widgets.button(command.label, (width, 0), enabled=bool(command.enabled(workspace))):
        chosen.append(command)


def _submenus(workspace: Workspace, chosen: list[Command]) -> None:
    for name, menu in MENUS.items():
        if imgui.begin_menu(name):
            for place, group in enumerate(menu):
                if place:
                    imgui.separator()
                _items(workspace, chosen, group)
                if (name, place) == ("File", 0):
                    _submenu(workspace, chosen, "Open recent", commands.recent_files(workspace))
            _close_on_escape()
            imgui.end_menu()


def _submenu(workspace: Workspace, chosen: list[Command], name: str, group: list[Command]) -> None:
    if imgui.begin_menu(name, bool(group)):
        for command in group:
            _item(workspace, chosen, command)
        _close_on_escape()
        imgui.end_menu()


def _items(workspace: Workspace, chosen: list[Command], group: list[Command]) -> None:
    """A family of tools stands in a submenu, at the place of its first."""
    for command in group:
        family = _FAMILY_OF.get(command)
        if not family:
            _item(workspace, chosen, command)
        elif command is family.tools[0]:
            _submenu(workspace, chosen, *family)


def _item(workspace: Workspace, chosen: list[Command], command: Command) -> None:
    shortcut, checked = keys.shown(command.shortcut.split(" or ")[0]), command.checked and command.checked(workspace)
    if imgui.menu_item(widgets.literal(command.label), shortcut, bool(checked), bool(command.enabled(workspace)))[0]:
        chosen.append(command)


def _close_on_escape() -> None:
    if widgets.pressed(imgui.Key.KEY_ESCAPE):
        imgui.close_current_popup()
