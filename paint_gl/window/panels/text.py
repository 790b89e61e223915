"""The controls for text: its font, size, alignment, wrapping and maths, and what is wrong with it."""

import threading
from collections.abc import Callable
from typing import Any

import glfw
from slimgui import imgui

from paint_gl.editor.commands import Command
from paint_gl.editor.tabs.drawing import DrawingTab
from paint_gl.editor.writing.options import TextOptions
from paint_gl.model.shapes import Text
from paint_gl.text import catalogue, fallback
from paint_gl.window import theme, widgets

_ALIGNS = {"left": "Left", "center": "Centre", "right": "Right"}
_KINDS = {catalogue.SANS: "sans", catalogue.SERIF: "serif", catalogue.MONOSPACE: "monospaced"}
_ROWS, _FIRST_WRAP, _MOST_FAULTS = 12, 200, 3


class FamilyList:
    """A drop-down list to search. The machine's fonts are read, on a thread, when it first opens."""

    def __init__(self) -> None:
        self._names: list[str] | None = None
        self._reader = threading.Thread(target=self._read, daemon=True)
        self._query, self._row = "", 0

    def show(self, family: str) -> str:
        imgui.set_next_window_size_constraints((250, 0), (250, 600))
        if not widgets.drop_down("Font", next(iter(fallback.family_names(family)), catalogue.SANS)):
            return family
        is_new = imgui.is_window_appearing()
        if is_new:
            imgui.set_keyboard_focus_here()
            if not self._reader.ident:
                self._reader.start()
        imgui.set_next_item_width(-1)
        typed, self._query = imgui.input_text_with_hint("##search", "Search", "" if is_new else self._query)
        words = self._query.casefold().split()
        names = [
            name
            for name in self._names or catalogue.BUNDLED
            if all(word in f"{name} {_KINDS.get(name, '')}".casefold() for word in words)
        ]
        chosen = self._rows(names, family, is_new or typed)
        if self._names is None or not names:
            widgets.note("No family has that name." if self._names else "Looking for fonts…")
        if chosen or widgets.pressed(imgui.Key.KEY_ESCAPE):
            imgui.close_current_popup()
        imgui.end_combo()
        return chosen or family

    def _rows(self, names: list[str], family: str, afresh: bool) -> str | None:
        """The arrows move the highlight, and Enter takes it."""
        if not names:
            return None
        step = imgui.is_key_pressed(imgui.Key.KEY_DOWN_ARROW) - imgui.is_key_pressed(imgui.Key.KEY_UP_ARROW)
        if afresh:
            self._row = names.index(family) if family in names and not self._query else 0
        self._row = min(max(self._row + step, 0), len(names) - 1)
        chosen = names[self._row] if widgets.pressed(imgui.Key.KEY_ENTER) else None
        height = imgui.get_text_line_height_with_spacing()
        imgui.begin_child("families", (0, min(len(names), _ROWS) * height + 2))
        if afresh or step:
            imgui.set_scroll_y((self._row - _ROWS // 2) * height)
        for row in widgets.visible_rows(len(names), height):
            name = names[row]
            if widgets.list_row(row, f"{name} ({_KINDS[name]})" if name in _KINDS else name, row == self._row):
                chosen = name
        imgui.end_child()
        return chosen

    def _read(self) -> None:
        self._names = catalogue.families()
        glfw.post_empty_event()


_families = FamilyList()


def _show(tab: DrawingTab, chosen: list[Command]) -> None:
    options = TextOptions(tab.desk, tab.styling)
    if not options.text and tab.tool.kind is not Text:
        return

    def edit(name: str, control: Callable[[Any], Any]) -> None:
        if (new := control(old := options.get(name))) != old:
            options.set(name, new)

    if tab.styling.subject and not isinstance(tab.styling.subject, Text):
        widgets.heading("Text")
    edit("family", _families.show)
    edit("size", lambda size: widgets.slider("Size", size, 4, 400, "%.0f px", logarithmic=True))
    widgets.label("Style")
    styles = ("bold", "italic", "underline")[: 3 if options.field else 2]
    widths = [imgui.calc_text_size(name.title())[0] for name in styles]
    spare = (imgui.get_content_region_avail()[0] + 3 - sum(widths)) / len(styles) - 3
    for name, width in zip(styles, widths, strict=True):
        is_on = options.get(name)
        if widgets.button(name.title(), (width + spare, 0), is_on):
            options.set(name, not is_on)
        imgui.same_line(spacing=3)
    imgui.new_line()
    widgets.label("Align")
    edit("align", lambda align: widgets.segments("align", align, _ALIGNS))
    edit("line_spacing", lambda spacing: widgets.slider("Spacing", spacing, 0.7, 3, "%.2f"))
    if options.text and not options.text.links:
        edit("wrap", lambda wrap: _wrap(wrap, options.text.layout().width if options.text else 0))
    edit("math", lambda math: widgets.check("Maths between $ signs", math))
    for fault in options.text.layout().faults[:_MOST_FAULTS] if options.text else ():
        widgets.note(f"{fault.message[0].upper()}{fault.message[1:]}.", theme.WARNING)


def _wrap(wrap: float, width: float) -> float:
    if imgui.checkbox(widgets.label("Wrap"), bool(wrap))[0]:
        return 0.0 if wrap else float(int(width) + 1 if width else _FIRST_WRAP)
    if wrap:
        imgui.same_line()
        typed = widgets.number("##width", wrap, form="%.6g px")
        return typed if 0 < typed <= 1e9 else wrap
    return wrap


PANELS = [(10, _show)]
