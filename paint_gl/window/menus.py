"""The menu bar, the right-click menu and the toolbar, all made from the command table."""

from functools import cache

from slimgui import imgui

from paint_gl.editor import commands
from paint_gl.editor.commands import MENUS, Command, Menu
from paint_gl.editor.suggesting import suggestions
from paint_gl.editor.workspace import Workspace
from paint_gl.support import imaging
from paint_gl.support.color import CLEAR, WHITE, pack
from paint_gl.support.resources import resource
from paint_gl.window import keys, theme, widgets
from paint_gl.window.display import make_texture

_POPUP = "right-click menu"
_ICON = 24
TOOL_BUTTON = 36


def menu_bar(workspace: Workspace, chosen: list[Command]) -> None:
    """Commands go into `chosen` and run after the frame, so none can upset a menu that is half drawn."""
    if imgui.begin_main_menu_bar():
        _submenus(workspace, chosen, list(MENUS))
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
            _items(workspace, chosen, [*self._suggested, []])
            _submenus(workspace, chosen, list(MENUS))
            _close_on_escape()
            imgui.end_popup()


def toolbar(workspace: Workspace, chosen: list[Command], columns: int) -> None:
    imgui.push_style_var(imgui.StyleVar.ITEM_SPACING, (2, 2))
    for place, group in enumerate(group for group in MENUS["Tools"] if group[0].icon):
        if place:
            imgui.dummy((0, 2))
            imgui.separator()
            imgui.dummy((0, 2))
        for index, command in enumerate(group):
            if index % columns:
                imgui.same_line()
            if _tool_button(workspace, command):
                chosen.append(command)
    imgui.pop_style_var()


def command_button(workspace: Workspace, chosen: list[Command], command: Command, width: float = -1) -> None:
    if widgets.button(command.label, (width, 0), enabled=bool(command.enabled(workspace))):
        chosen.append(command)


def _submenus(workspace: Workspace, chosen: list[Command], names: list[str]) -> None:
    for name in names:
        if imgui.begin_menu(name):
            first, *rest = MENUS[name]
            _items(workspace, chosen, [first])
            if name == "File" and imgui.begin_menu("Open recent", bool(workspace.settings.recent)):
                _items(workspace, chosen, [commands.recent_files(workspace)])
                imgui.end_menu()
            for group in rest:
                imgui.separator()
                _items(workspace, chosen, [group])
            _close_on_escape()
            imgui.end_menu()


def _items(workspace: Workspace, chosen: list[Command], menu: Menu) -> None:
    for place, group in enumerate(menu):
        if place:
            imgui.separator()
        for command in group:
            shortcut, checked = (
                keys.shown(command.shortcut.split(" or ")[0]),
                command.checked and command.checked(workspace),
            )
            if imgui.menu_item(
                widgets.literal(command.label), shortcut, bool(checked), bool(command.enabled(workspace))
            )[0]:
                chosen.append(command)


def _close_on_escape() -> None:
    if widgets.pressed(imgui.Key.KEY_ESCAPE):
        imgui.close_current_popup()


def _tool_button(workspace: Workspace, command: Command) -> bool:
    enabled, in_use = bool(command.enabled(workspace)), bool(command.checked and command.checked(workspace))
    x, y = imgui.get_cursor_screen_pos()
    with widgets.colored({imgui.Col.BUTTON: CLEAR}):
        clicked = widgets.button(f"##{command.label}", (TOOL_BUTTON, TOOL_BUTTON), in_use, enabled)
    imgui.set_item_tooltip(f"{command.label}   {keys.shown(command.shortcut)}")
    tint = WHITE if in_use else theme.TEXT if enabled else theme.PAGE_EDGE
    x, y = x + (TOOL_BUTTON - _ICON) / 2, y + (TOOL_BUTTON - _ICON) / 2
    imgui.get_window_draw_list().add_image(_icon(command.icon), (x, y), (x + _ICON, y + _ICON), col=pack(tint))
    return clicked


@cache
def _icon(name: str) -> int:
    """Icons are white on nothing, so that they can be tinted. A tool without one gets the pencil's."""
    file = resource("assets", "icons", f"{name}.png")
    pixels = imaging.decode((file if file.exists() else file.with_stem("pencil")).read_bytes())
    pixels[..., :3] = 255
    return make_texture(pixels)
