"""The controls for text: font, size, alignment, wrapping and maths, and what is wrong with it."""

from collections.abc import Callable
from typing import Any

from slimgui import imgui

from paint_gl.editor.commands import Command
from paint_gl.editor.tabs.drawing import DrawingTab
from paint_gl.editor.writing.options import TextOptions
from paint_gl.model.shapes import Text
from paint_gl.window import theme, widgets
from paint_gl.window.family_list import FamilyList

_ALIGNS = {"left": "Left", "center": "Centre", "right": "Right"}
_FIRST_WRAP, _MOST_FAULTS = 200, 3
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
    causes = dict.fromkeys(fault.cause for fault in options.text.layout().faults) if options.text else {}
    for cause in list(causes)[:_MOST_FAULTS]:
        widgets.note(cause[0].upper() + cause[1:], theme.WARNING)


def _wrap(wrap: float, width: float) -> float:
    widgets.label("Wrap")
    if widgets.button("On##wrap" if wrap else "Off##wrap", (52 if wrap else -1, 0), bool(wrap)):
        return 0.0 if wrap else float(int(width) + 1 if width else _FIRST_WRAP)
    if wrap:
        imgui.same_line(spacing=3)
        typed = widgets.number("##width", wrap, form="%.6g px")
        return typed if 0 < typed <= 1e9 else wrap
    return wrap


PANELS = [(10, _show)]
