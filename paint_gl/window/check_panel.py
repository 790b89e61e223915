"""The checker's side panel: a verdict for each function, the reason for the chosen one, and our steps."""

import re
from functools import partial

from slimgui import imgui

from paint_gl.check.results import Result
from paint_gl.editor.commands import Command
from paint_gl.editor.pasting import copy_text
from paint_gl.editor.tabs.check import CheckTab
from paint_gl.support.color import pack
from paint_gl.window import theme, widgets
from paint_gl.window.inspector_panel import small_print, steps_panel

_VERDICT_WIDTH = 36


def check_panel(tab: CheckTab, chosen: list[Command]) -> None:
    imgui.text(tab.summary)
    imgui.same_line(imgui.get_cursor_pos_x() + imgui.get_content_region_avail()[0] - 104)
    if widgets.check("y points up", tab.flip_y) != tab.flip_y:
        tab.check_again(flip_y=not tab.flip_y)
    imgui.set_item_tooltip("As --flip-y: clockwise is the other way round. The pictures keep y pointing down.")
    _verdicts(tab)
    imgui.separator()
    if tab.result:
        _reason(tab.result, chosen)
    if tab.ours:
        imgui.separator()
        steps_panel(tab)
    elif tab.result and tab.result.finding:
        small_print(tab.answer.legend)


def _verdicts(tab: CheckTab) -> None:
    colors, draw = {"pass": theme.GOOD, "FAIL": theme.WARNING, "skip": theme.MUTED}, imgui.get_window_draw_list()
    if not imgui.begin_table("verdicts", 2):
        return
    for place, name in enumerate(tab.names):
        imgui.table_next_column()
        corner, is_known = imgui.get_cursor_screen_pos(), place < len(tab.results)
        if widgets.list_row(place, name, place == tab.chosen, _VERDICT_WIDTH) and is_known:
            tab.choose(place)
        verdict = tab.results[place].verdict if is_known else "…"
        draw.add_text(corner, pack(colors.get(verdict, theme.MUTED)), verdict)
    imgui.end_table()


def _reason(result: Result, chosen: list[Command]) -> None:
    if result.verdict == "pass":
        widgets.note(f"{result.subject.name} is {result.reason}. The picture shows one.", theme.GOOD)
    else:
        text = result.reason if result.finding else f"{result.subject.name}: {result.reason}"
        widgets.note(_plain(text), theme.WARNING if result.verdict == "FAIL" else theme.MUTED)
    if result.hint:
        widgets.note(_plain(result.hint), theme.TEXT)
    small_print(*(f"Remark: {_plain(remark)}" for remark in result.remarks))
    if result.finding and widgets.button("Copy the call"):
        chosen.append(Command("", "", partial(copy_text, text=str(result.finding.call))))


def _plain(text: str) -> str:
    return re.sub(r"`([^`]+)`", r"\1", text)
