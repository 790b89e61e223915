"""The F1 sheet: every shortcut in the command table, and what the mouse does, in columns."""

from slimgui import imgui

from paint_gl.editor.commands import MENUS, Menu
from paint_gl.window import keys, theme, widgets

Row = tuple[str, str]  # what is done and by which keys; a heading has none

_MOUSE = [
    ("Zoom at the pointer", "Wheel"),
    ("Pan", "Space+drag, middle drag"),
    ("Commands for what is there", "Right click"),
    ("Finish a curve or polyline", "Enter, double click"),
    ("Write a label, edit text", "Double click"),
    ("Insert a vertex", "Double-click the outline"),
    ("Squares and 15° steps", "Shift"),
    ("No snapping", "Ctrl"),
    ("Place the pivot", "Ctrl+click"),
    ("Nudge by 1 or 10", "Arrows, Shift+arrows"),
    ("Bend an outline, free a handle", "Alt+drag"),
    ("Smooth or corner node", "Double-click the node"),
    ("Size of the partial eraser", "[ and ]"),
    ("Join two key points", "Drop one on the other"),
]
_TYPING = [
    ("Finish, cancel", "Enter, Esc"),
    ("New line", "Shift+Enter"),
    ("Bold, italic, underline", "Ctrl+B, Ctrl+I, Ctrl+U"),
    ("A formula", "$x^2$"),
]
_INSPECTOR = [
    ("Step", "Arrows"),
    ("Ten steps", "Shift+arrows"),
    ("First and last step", "Home, End"),
    ("Play or pause", "Enter"),
]
_COLUMN_WIDTH, _MOST_COLUMNS = 305, 4
_ROW, _FRAME = 20, (70, 170)  # the frame is what the dialog needs round the sheet


class _Open:
    page = "Tools and mouse"


def help_sheet() -> None:
    """Both pages have one size, so that the dialog stays still."""
    across, down = (room - frame for room, frame in zip(imgui.get_io().display_size, _FRAME, strict=True))
    count = min(max(int(across / _COLUMN_WIDTH), 1), _MOST_COLUMNS)
    pages = {name: _dealt(sections, count) for name, sections in _pages().items()}
    for place, name in enumerate(pages):
        if place:
            imgui.same_line(spacing=3)
        if widgets.button(name, (150, 0), primary=name == _Open.page):
            _Open.page = name
    longest = max(len(rows) for columns in pages.values() for rows in columns)
    imgui.begin_child("sheet", (count * _COLUMN_WIDTH, min(_ROW * longest + 4, down)))
    imgui.push_style_var(imgui.StyleVar.CELL_PADDING, (12, 0))
    if imgui.begin_table("columns", count):
        for rows in pages[_Open.page]:
            imgui.table_next_column()
            top = imgui.get_cursor_pos_y()
            for place, row in enumerate(rows):
                imgui.set_cursor_pos_y(top + place * _ROW)
                _row(*row)
        imgui.end_table()
    imgui.pop_style_var()
    imgui.end_child()


def _pages() -> dict[str, dict[str, list[Row]]]:
    menus = {name: _rows(menu) for name, menu in MENUS.items() if name != "Tools"}
    tools = {"Selecting and shapes": _rows(MENUS["Tools"][:2]), "Other tools": _rows(MENUS["Tools"][2:])}
    return {
        "Tools and mouse": {**tools, "Mouse": _MOUSE, "While typing": _TYPING, "Inspector": _INSPECTOR},
        "Commands": menus,
    }


def _rows(menu: Menu) -> list[Row]:
    return [
        (command.label.rstrip("…"), command.shortcut.replace(" or ", ", "))
        for group in menu
        for command in group
        if command.shortcut
    ]


def _dealt(sections: dict[str, list[Row]], count: int) -> list[list[Row]]:
    """The first sections head the columns. Each of the rest, from the longest, goes whole into the shortest column."""
    columns: list[list[Row]] = [[] for _ in range(count)]
    filled = [(name, rows) for name, rows in sections.items() if rows]
    for name, rows in filled[:count] + sorted(filled[count:], key=lambda section: -len(section[1])):
        column = min(columns, key=len)
        column += [*[("", "")] * bool(column), (name.upper(), ""), *rows]
    return columns


def _row(label: str, shortcut: str) -> None:
    right, shortcut = imgui.get_cursor_pos_x() + imgui.get_content_region_avail()[0], keys.shown(shortcut)
    with widgets.font_size(theme.FONT_SIZE - 1 if shortcut else theme.SMALL_FONT_SIZE):
        imgui.text_colored(theme.rgba(theme.TEXT if shortcut else theme.LINK), label)
        imgui.same_line()
        imgui.set_cursor_pos_x(right - imgui.calc_text_size(shortcut)[0])
        imgui.text_disabled(shortcut)
