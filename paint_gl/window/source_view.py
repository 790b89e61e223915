"""The textbook's source of the algorithm in the inspector, with the current line marked, and its derivation."""

import keyword
import re

from slimgui import imgui

from paint_gl.inspector.listing import Line, Listing
from paint_gl.support.color import Color, pack
from paint_gl.window import theme, widgets

_NUMBERS, _INDENT = 30, 3.5  # interface pixels: for the line numbers, and for each leading space
_WORDS = re.compile(r"#.*|\w+|[^\w#]+")


class _Marked:
    line: Line | None = None  # the view scrolls only when this changes, so that the reader can scroll too


def source(listing: Listing) -> None:
    marked, draw = listing.marked, imgui.get_window_draw_list()
    imgui.push_style_var(imgui.StyleVar.ITEM_SPACING, (0, 2))
    with widgets.font_size(theme.FONT_SIZE - 1):
        imgui.text_disabled(listing.file)
        for line in listing.lines:
            if line == marked:
                (_, y), (left, _) = imgui.get_cursor_screen_pos(), imgui.get_window_pos()
                corner = left + imgui.get_window_width(), y + imgui.get_text_line_height() + 1
                draw.add_rect_filled((left, y - 1), corner, pack(theme.PALE_ACCENT))
            _line(line)
            if line == marked and _Marked.line != marked:
                _Marked.line = marked
                _scroll_into_view()
    imgui.pop_style_var()


def derivation(listing: Listing) -> None:
    for paragraph in listing.derivation:
        widgets.note(paragraph, theme.LINK if paragraph.startswith(" ") else theme.TEXT)


def _line(line: Line) -> None:
    start, code = imgui.get_cursor_pos_x(), line.text.lstrip()
    imgui.text_disabled(str(line.number))
    for place, word in enumerate(_WORDS.findall(code)):
        imgui.same_line()
        if not place:
            imgui.set_cursor_pos_x(start + _NUMBERS + _INDENT * (len(line.text) - len(code)))
        imgui.text_colored(theme.rgba(_color(word)), theme.glyphs.readable(word))


def _color(word: str) -> Color:
    return theme.MUTED if word.startswith("#") else theme.LINK if keyword.iskeyword(word) else theme.TEXT


def _scroll_into_view() -> None:
    place, room = imgui.get_cursor_pos_y() - imgui.get_scroll_y(), 2 * imgui.get_text_line_height()
    if not room < place < imgui.get_window_height() - room:
        imgui.set_scroll_here_y(0.5)
