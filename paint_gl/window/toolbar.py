"""The toolbar. A family of tools shares one button, which shows the one used last and opens a list of them all."""

from functools import cache

from slimgui import imgui

from paint_gl.editor.commands import Command
from paint_gl.editor.commands.tools import FAMILIES, Family
from paint_gl.editor.workspace import Workspace
from paint_gl.support import imaging
from paint_gl.support.color import CLEAR, WHITE, Color, pack
from paint_gl.support.resources import resource
from paint_gl.window import keys, theme, widgets
from paint_gl.window.textures import make_texture

MARGIN = 6
_BUTTON, _GAP, _RULE, _ICON = 36, 2, 11, 24
_CORNER = 13  # a click this near the lower right corner opens the list
_ROW = 30


def columns_for(height: int) -> int:
    """In a low window the buttons stand in two columns."""
    needed = sum(len(group) * (_BUTTON + _GAP) + _RULE for group in FAMILIES) - _RULE + 2 * MARGIN
    return 1 if height >= needed else 2


def width_of(columns: int) -> int:
    return columns * (_BUTTON + _GAP) - _GAP + 2 * MARGIN


class Toolbar:
    def __init__(self) -> None:
        self._last_used: dict[str, Command] = {}

    def show(self, workspace: Workspace, chosen: list[Command], columns: int) -> None:
        imgui.push_style_var(imgui.StyleVar.ITEM_SPACING, (_GAP, _GAP))
        for place, group in enumerate(FAMILIES):
            if place:
                imgui.dummy((0, 2))
                imgui.separator()
                imgui.dummy((0, 2))
            for index, family in enumerate(group):
                if index % columns:
                    imgui.same_line()
                self._button(workspace, chosen, family)
        imgui.pop_style_var()

    def _button(self, workspace: Workspace, chosen: list[Command], family: Family) -> None:
        in_use = next((tool for tool in family.tools if tool.checked and tool.checked(workspace)), None)
        tool = self._last_used[family.name] = in_use or self._last_used.get(family.name, family.tools[0])
        enabled, has_list = bool(tool.enabled(workspace)), len(family.tools) > 1
        x, y = imgui.get_cursor_screen_pos()
        with widgets.colored({imgui.Col.BUTTON: CLEAR}):
            clicked = widgets.button(f"##{family.name}", (_BUTTON, _BUTTON), bool(in_use), enabled)
        pointer_x, pointer_y = imgui.get_mouse_pos()
        at_corner = min(pointer_x - x, pointer_y - y) > _BUTTON - _CORNER
        if has_list and ((clicked and (in_use or at_corner)) or imgui.is_item_clicked(imgui.MouseButton.RIGHT)):
            imgui.open_popup(family.name)
        elif clicked:
            chosen.append(tool)
        if not imgui.is_popup_open(family.name):
            _tooltip(tool, family, bool(in_use))
        tint = WHITE if in_use else theme.TEXT if enabled else theme.PAGE_EDGE
        draw_icon(tool, x + (_BUTTON - _ICON) / 2, y + (_BUTTON - _ICON) / 2, tint)
        if has_list:
            right, bottom, draw = x + _BUTTON - 2, y + _BUTTON - 2, imgui.get_window_draw_list()
            draw.add_triangle_filled((right, bottom - 5), (right, bottom), (right - 5, bottom), pack((*tint[:3], 170)))
            imgui.set_next_window_pos((x + _BUTTON + MARGIN, y - MARGIN), imgui.Cond.ALWAYS, (0, _lift(y, family)))
            _flyout(chosen, family, in_use)


def _tooltip(tool: Command, family: Family, in_use: bool) -> None:
    if imgui.begin_item_tooltip():
        imgui.text(f"{tool.label}   {keys.shown(tool.shortcut)}".rstrip())
        if others := [other.label for other in family.tools if other is not tool]:
            imgui.text_disabled(f"{'Click again' if in_use else 'Right-click'} for {', '.join(others)}")
        imgui.end_tooltip()


def _lift(y: float, family: Family) -> float:
    """The share of the list's height by which it must move up to stay on the screen."""
    height = len(family.tools) * (_ROW + _GAP) + 2 * MARGIN
    return max(y + height - imgui.get_io().display_size[1], 0) / height


def _flyout(chosen: list[Command], family: Family, in_use: Command | None) -> None:
    imgui.push_style_var(imgui.StyleVar.WINDOW_PADDING, (MARGIN, MARGIN))
    is_open = imgui.begin_popup(family.name)
    imgui.pop_style_var()
    if not is_open:
        return
    shortcuts = [keys.shown(tool.shortcut) for tool in family.tools]
    width = max(imgui.calc_text_size(tool.label)[0] for tool in family.tools) + _ICON + 44
    width += max(imgui.calc_text_size(shortcut)[0] for shortcut in shortcuts)
    for tool, shortcut in zip(family.tools, shortcuts, strict=True):
        x, y = imgui.get_cursor_screen_pos()
        if imgui.selectable(f"##{tool.label}", tool is in_use, size=(width, _ROW))[0]:
            chosen.append(tool)
        draw_icon(tool, x + 4, y + (_ROW - _ICON) / 2, theme.TEXT)
        draw, y = imgui.get_window_draw_list(), y + (_ROW - imgui.get_text_line_height()) // 2
        draw.add_text((x + _ICON + 14, y), pack(theme.TEXT), tool.label)
        draw.add_text((x + width - 6 - imgui.calc_text_size(shortcut)[0], y), pack(theme.MUTED), shortcut)
    if widgets.pressed(imgui.Key.KEY_ESCAPE):
        imgui.close_current_popup()
    imgui.end_popup()


def draw_icon(tool: Command, x: float, y: float, tint: Color) -> None:
    imgui.get_window_draw_list().add_image(_texture(tool.icon), (x, y), (x + _ICON, y + _ICON), col=pack(tint))


@cache
def _texture(name: str) -> int:
    """Icons are white on nothing, so that they can be tinted. A tool without one gets the pencil's."""
    file = resource("assets", "icons", f"{name}.png")
    pixels = imaging.decode_icon((file if file.exists() else file.with_stem("pencil")).read_bytes())
    pixels[..., :3] = 255
    return make_texture(pixels)
