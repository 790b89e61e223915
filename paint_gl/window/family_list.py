"""The list of font families, with a field to search it."""

import threading
from collections.abc import Sequence

from slimgui import imgui

from paint_gl.text import catalogue, fallback
from paint_gl.window import system, widgets

_KINDS = {catalogue.SANS: "sans", catalogue.SERIF: "serif", catalogue.MONOSPACE: "monospaced"}
_ROWS = 12


class FamilyList:
    """The machine's fonts are read, on a thread, when it first opens."""

    def __init__(self) -> None:
        self._names: list[str] | None = None
        self._reader = threading.Thread(target=self._read, daemon=True)
        self._query, self._row, self._listed = "", 0, 0

    def show(self, family: str) -> str:
        imgui.set_next_window_size_constraints((254, 0), (254, 600))
        if not widgets.drop_down("Font", next(iter(fallback.family_names(family)), catalogue.SANS)):
            return family
        is_new = imgui.is_window_appearing()
        if is_new:
            imgui.set_keyboard_focus_here()
            if not self._reader.ident:
                self._reader.start()
        imgui.set_next_item_width(-1)
        typed, self._query = imgui.input_text_with_hint("##search", "Search", "" if is_new else self._query)
        names, height = (
            _matching(self._names or catalogue.BUNDLED, self._query),
            imgui.get_text_line_height_with_spacing(),
        )
        afresh, self._listed = is_new or typed or self._listed != len(names), len(names)
        imgui.begin_child("families", (0, _ROWS * height))
        chosen = self._rows(names, family, afresh, height) if names else None
        if self._names is None or not names:
            widgets.note("No family has that name." if self._names else "Looking for fonts…")
        imgui.end_child()
        if chosen or widgets.pressed(imgui.Key.KEY_ESCAPE):
            imgui.close_current_popup()
        imgui.end_combo()
        return chosen or family

    def _rows(self, names: list[str], family: str, afresh: bool, height: float) -> str | None:
        """The arrows move the highlight, and Enter takes it."""
        step = imgui.is_key_pressed(imgui.Key.KEY_DOWN_ARROW) - imgui.is_key_pressed(imgui.Key.KEY_UP_ARROW)
        if afresh:
            self._row = names.index(family) if family in names and not self._query else 0
        self._row = min(max(self._row + step, 0), len(names) - 1)
        chosen = names[self._row] if widgets.pressed(imgui.Key.KEY_ENTER) else None
        if afresh or step:
            imgui.set_scroll_y((self._row - _ROWS // 2) * height)
        for row in widgets.visible_rows(len(names), height):
            name = names[row]
            if widgets.list_row(row, _described(name), row == self._row):
                chosen = name
        return chosen

    def _read(self) -> None:
        self._names = catalogue.families()
        system.wake()


def _described(name: str) -> str:
    return f"{name} ({_KINDS[name]})" if name in _KINDS else name


def _matching(names: Sequence[str], query: str) -> list[str]:
    """Those with every word of the query, and first those whose own words start so."""
    words = query.casefold().split()
    found = [name for name in names if all(word in _described(name).casefold() for word in words)]
    return sorted(found, key=lambda name: not all(f" {word}" in f" {name}".casefold() for word in words))
