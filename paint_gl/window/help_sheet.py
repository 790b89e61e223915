"""The F1 sheet: every shortcut in the command table, and what the mouse does."""

from slimgui import imgui

from paint_gl.editor.commands import MENUS
from paint_gl.window import keys, theme, widgets

_MOUSE = [
    ("Zoom at the pointer", "Wheel"),
    ("Pan", "Space+drag, middle drag"),
    ("All commands", "Right click"),
    ("Finish a curve or polyline", "Enter, double click"),
    ("Insert a vertex, edit text", "Double click"),
    ("Squares and 15° steps", "Shift"),
    ("No snapping", "Ctrl"),
    ("Place the pivot", "Ctrl+click"),
    ("Nudge by 1 or 10", "Arrows, Shift+arrows"),
    ("Join two key points", "Drop one on the other"),
]
_INSPECTOR = [
    ("Step", "Arrows"),
    ("Ten steps", "Shift+arrows"),
    ("First and last step", "Home, End"),
    ("Play or pause", "Enter"),
]
_COLUMNS = (("Tools", "Mouse"), ("Edit", "Arrange"), ("File", "View", "Inspector"))
_COLUMN_WIDTH = 300


def help_sheet() -> None:
    room_across, room_down = imgui.get_io().display_size
    imgui.begin_child("sheet", (min(3 * _COLUMN_WIDTH + 60, room_across - 70), min(580, room_down - 150)))
    imgui.push_style_var(imgui.StyleVar.ITEM_SPACING, (8, 4))
    imgui.push_style_var(imgui.StyleVar.CELL_PADDING, (14, 0))
    if imgui.begin_table("columns", len(_COLUMNS)):
        for names in _COLUMNS:
            imgui.table_next_column()
            for name in names:
                widgets.heading(name)
                for label, shortcut in _rows(name):
                    _row(label.rstrip("…"), keys.shown(shortcut))
        imgui.end_table()
    imgui.pop_style_var(2)
    imgui.end_child()


def _rows(name: str) -> list[tuple[str, str]]:
    if name not in MENUS:
        return _MOUSE if name == "Mouse" else _INSPECTOR
    return [
        (command.label, command.shortcut.replace(" or ", ", "))
        for group in MENUS[name]
        for command in group
        if command.shortcut
    ]


def _row(label: str, shortcut: str) -> None:
    right = imgui.get_cursor_pos_x() + imgui.get_content_region_avail()[0]
    with widgets.font_size(theme.FONT_SIZE - 1):
        imgui.text(label)
        imgui.same_line()
        imgui.set_cursor_pos_x(right - imgui.calc_text_size(shortcut)[0])
        imgui.text_disabled(shortcut)
