"""The options of rounded rectangles, stars, arcs, the pencil and the eraser, and buttons to align and combine."""

from collections.abc import Callable
from functools import partial
from typing import Any

from slimgui import imgui

from paint_gl.editor import path_editing
from paint_gl.editor.commands import Command
from paint_gl.editor.commands.paths import ALIGN, COMBINE, NODES, UNCROP
from paint_gl.editor.path_options import PathOptions
from paint_gl.editor.tabs.drawing import DrawingTab
from paint_gl.editor.tools.more_shapes import ShapeToolWithOptions
from paint_gl.editor.tools.rubbing import PartialEraserTool
from paint_gl.model.shapes import Pencil
from paint_gl.support.color import CLEAR
from paint_gl.window import keys, theme, widgets
from paint_gl.window.toolbar import draw_icon

_ICON, _BUTTON = 24, 28

_CONTROLS: dict[str, Callable[[Any], Any]] = {
    "radius": lambda radius: widgets.slider("Radius", radius, 0, max(radius, 200), "%.0f px", logarithmic=True),
    "corners": lambda count: round(widgets.slider("Points", count, 3, max(count, 48), "%.0f", logarithmic=True)),
    "inner": lambda share: widgets.slider("Inner", share, 0, 1, "%.2f of the radius"),
    "closure": partial(widgets.choice, "Closure", options={"open": "Open", "chord": "Chord", "pie": "Pie slice"}),
}


def _options(tab: DrawingTab, chosen: list[Command]) -> None:
    tool, subject, stored = tab.tool, tab.styling.subject, tab.settings.part(PathOptions)
    for name, control in _CONTROLS.items():
        if subject and name in subject.__struct_fields__:
            if (new := control(old := getattr(subject, name))) != old:
                tab.styling.set(name, new)
        elif isinstance(tool, ShapeToolWithOptions) and (field := tool.remembered.get(name)):
            setattr(stored, field, control(getattr(stored, field)))
    if tool.kind is Pencil:
        stored.fits_pencil = widgets.check("Fit each stroke to a few nodes", stored.fits_pencil)


def _eraser(tab: DrawingTab, chosen: list[Command]) -> None:
    if isinstance(tab.tool, PartialEraserTool):
        stored = tab.tool.options
        widgets.heading("Eraser")
        stored.eraser_size = widgets.slider("Diameter", stored.eraser_size, 1, 1000, "%.0f px", logarithmic=True)
        stored.erases_interiors = widgets.check("Cut into interiors too", stored.erases_interiors)


def _buttons(tab: DrawingTab, chosen: list[Command]) -> None:
    desk = tab.desk
    if len(desk.selection.units) > 1:
        widgets.heading("Align and combine" if path_editing.can_combine(desk) else "Align")
        _icon_row(ALIGN if len(desk.selection.units) > 2 else ALIGN[:-2], chosen)
        _icon_row(COMBINE if path_editing.can_combine(desk) else [], chosen)
    elif path_editing.is_within_paths(desk) and path_editing.has_nodes(desk):
        widgets.heading("Node")
        width = (imgui.get_content_region_avail()[0] - 3) / 2
        for command, text in zip(NODES, ("Smooth", "Corner"), strict=True):
            if widgets.button(f"{text}##node", (width, 0)):
                chosen.append(command)
            imgui.same_line(spacing=3)
        imgui.new_line()
    elif path_editing.cropped_pictures(desk) and widgets.button(UNCROP.label, (-1, 0)):
        chosen.append(UNCROP)


def _icon_row(commands: list[Command], chosen: list[Command]) -> None:
    for place, command in enumerate(commands):
        if place:
            imgui.same_line(spacing=2)
        x, y = imgui.get_cursor_screen_pos()
        with widgets.colored({imgui.Col.BUTTON: CLEAR}):
            if widgets.button(f"##{command.label}", (_BUTTON, _BUTTON)):
                chosen.append(command)
        imgui.set_item_tooltip(f"{command.label}   {keys.shown(command.shortcut)}".rstrip())
        draw_icon(command, x + (_BUTTON - _ICON) / 2, y + (_BUTTON - _ICON) / 2, theme.TEXT)


PANELS = [(-20, _eraser), (-10, _buttons), (5, _options)]
