"""Three hints on a canvas that nothing has been drawn on yet."""

from slimgui import imgui

from paint_gl.editor.commands import COMMANDS
from paint_gl.editor.tabs.base import Tab
from paint_gl.editor.tabs.drawing import DrawingTab
from paint_gl.support.color import pack
from paint_gl.support.rect import Rect
from paint_gl.window import keys, theme, widgets

# A command's label, and what to say beside its key.
_HINTS = {
    "Rectangle": "Drag out a rectangle, or pick a tool on the left",
    "Fill": "Click inside a shape to colour it",
    "Find a command…": "Find any command by its name",
}
_GREY = pack((122, 130, 144, 255))  # it reads on a white page and on a black one
_PITCH, _GAP, _PADDING = 40, 14, 9
_FLAGS = imgui.WindowFlags.NO_DECORATION | imgui.WindowFlags.NO_BACKGROUND | imgui.WindowFlags.NO_INPUTS
_FLAGS |= imgui.WindowFlags.NO_FOCUS_ON_APPEARING | imgui.WindowFlags.NO_BRING_TO_FRONT_ON_FOCUS


def is_untouched(tab: Tab) -> bool:
    if not isinstance(tab, DrawingTab):
        return False
    return not (tab.canvas.drawing.shapes or tab.tool.busy or tab.modified or tab.canvas.engine.history.can_redo)


def first_hints(area: Rect) -> None:
    shortcuts = {command.label: keys.shown(command.shortcut) for command in COMMANDS if command.label in _HINTS}
    imgui.set_next_window_pos(area[:2])
    imgui.set_next_window_size((area.width, area.height))
    imgui.begin("first hints", flags=_FLAGS)
    with widgets.font_size(theme.FONT_SIZE + 2):
        draw, height = imgui.get_window_draw_list(), imgui.get_text_line_height()
        key_width, text_width = (
            max(imgui.calc_text_size(text)[0] for text in column.values()) for column in (shortcuts, _HINTS)
        )
        right = round((area.left + area.right + key_width + 2 * _PADDING - _GAP - text_width) / 2)  # of the keys
        for row, (label, text) in enumerate(_HINTS.items()):
            y = round((area.top + area.bottom - height) / 2) + (row - 1) * _PITCH
            left = round(right - imgui.calc_text_size(shortcuts[label])[0]) - 2 * _PADDING
            draw.add_rect((left, y - 5), (right, y + height + 5), _GREY, 5)
            draw.add_text((left + _PADDING, y), _GREY, shortcuts[label])
            draw.add_text((right + _GAP, y), _GREY, text)
    imgui.end()
