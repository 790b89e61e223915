"""The list of shapes, topmost first."""

from slimgui import imgui

from paint_gl.editor.tabs.drawing import DrawingTab
from paint_gl.editor.tools import SelectTool
from paint_gl.model.shapes import Fill, Shape, Text
from paint_gl.support.color import pack
from paint_gl.window import widgets

_LEAST_HEIGHT = 110


class ShapeList:
    def __init__(self) -> None:
        self._made_for: object = None
        self._order: list[int] = []
        self._shown_selected: list[int] = []

    def show(self, tab: DrawingTab) -> None:
        drawing, state = tab.canvas.drawing, tab.canvas.engine.history.state
        if state is not self._made_for:  # a preview is not listed, so a drag never sorts
            self._made_for = state
            self._order = [key for key in drawing.stack()[::-1] if not drawing.is_new(key)]
        widgets.heading(f"Shapes  {len(self._order):,}" if self._order else "Shapes")
        if not self._order:
            widgets.note("Pick a tool on the left and draw. Right-click for all commands, or press F1.")
            return
        chosen, height = tab.desk.selection.chosen, imgui.get_text_line_height_with_spacing()
        imgui.begin_child("shapes", (0, max(imgui.get_content_region_avail()[1], _LEAST_HEIGHT)))
        if chosen[:1] != self._shown_selected and not imgui.is_window_hovered() and set(chosen[:1]) & set(self._order):
            imgui.set_scroll_y(self._order.index(chosen[0]) * height - imgui.get_window_height() / 2)
        self._shown_selected, selected = chosen[:1], set(chosen)
        imgui.dummy((0, 0))
        for row in widgets.visible_rows(len(self._order), height):
            key = self._order[row]
            if shape := drawing.shapes.get(key):
                x, y = imgui.get_cursor_screen_pos()
                if widgets.list_row(
                    key,
                    _caption(shape, isinstance(shape, Fill) and tab.canvas.engine.fills.is_asleep(key)),
                    key in selected,
                    indent=24,
                ):
                    _select(tab, key)
                chip = (x + 5, y + 2), (x + 17, y + 14)
                imgui.get_window_draw_list().add_rect_filled(*chip, pack(shape.style.interior or shape.style.color), 3)
                imgui.get_window_draw_list().add_rect(*chip, pack((0, 0, 0, 50)), 3)
        imgui.end_child()


def _caption(shape: Shape, is_asleep: bool) -> str:
    detail = shape.name or (shape.text.split("\n")[0][:40] if isinstance(shape, Text) else "")
    return "   ".join(filter(None, (shape.label, detail, "(asleep)" * is_asleep, "(locked)" * shape.locked)))


def _select(tab: DrawingTab, key: int) -> None:
    if not tab.tool.uses_selection:
        tab.use(SelectTool)
    io, desk = imgui.get_io(), tab.desk
    if not (io.key_shift or io.key_ctrl or tab.settings.multiple):
        desk.select(picked=[key])
    elif key in desk.selection.chosen:
        desk.selection = desk.selection.without_shape(key)
    else:
        desk.selection = desk.selection.plus(picked=[key])
