"""The panel on the right, which depends on the kind of tab."""

from slimgui import imgui

from paint_gl.editor.commands import Command
from paint_gl.editor.tabs.base import Tab
from paint_gl.editor.tabs.drawing import DrawingTab
from paint_gl.editor.workspace import Workspace
from paint_gl.support.color import pack
from paint_gl.support.discovery import gathered
from paint_gl.window import theme
from paint_gl.window.color_panel import ColorPanel
from paint_gl.window.shape_list import ShapeList
from paint_gl.window.style_panel import style_panel
from paint_gl.window.transform_panel import TransformPanel

_NARROW, _WIDE = 276, 440
_LIST_SHARE, _LEAST_PART = 0.3, 90


def width_for(tab: Tab) -> int:
    return _WIDE if tab.has_table else _NARROW


class SidePanel:
    def __init__(self) -> None:
        self._colors, self._transform = ColorPanel(), TransformPanel()
        self._shapes: ShapeList | None = None
        self._list_height = 0.0  # until the divider is dragged
        self._parts = sorted(gathered("paint_gl.window.panels", "PANELS"), key=lambda part: part[0])

    def show(self, workspace: Workspace, chosen: list[Command]) -> None:
        if isinstance(workspace.tab, DrawingTab):
            self._drawing(workspace.tab, chosen)
        else:
            from paint_gl.window.scene_panels import panel  # with all the scenes, which would slow the start

            panel(workspace, chosen)

    def _drawing(self, tab: DrawingTab, chosen: list[Command]) -> None:
        """The list has a place of its own at the bottom, so that a click on a row never moves the rows."""
        room = imgui.get_content_region_avail()[1]
        height = min(max(self._list_height or room * _LIST_SHARE, _LEAST_PART), room - _LEAST_PART)
        imgui.begin_child("properties", (0, max(room - height, 1)))
        self._properties(tab, chosen)
        imgui.end_child()
        self._divider(height)
        if self._shapes is None or self._shapes.desk is not tab.desk:
            self._shapes = ShapeList(tab)
        imgui.begin_child("list")
        self._shapes.show(chosen)
        imgui.end_child()

    def _properties(self, tab: DrawingTab, chosen: list[Command]) -> None:
        """The colours come first, so that they never move. Parts with a place below 0 come before the other style."""

        def early_parts() -> None:
            for _, show in (part for part in self._parts if part[0] < 0):
                show(tab, chosen)

        style_panel(tab, self._colors, early_parts)
        for _, show in (part for part in self._parts if part[0] >= 0):
            show(tab, chosen)
        if not imgui.is_any_item_active():
            tab.styling.finish()
        if tab.desk.selection:
            self._transform.show(tab.desk, chosen)

    def _divider(self, height: float) -> None:
        (x, y), width = imgui.get_cursor_screen_pos(), imgui.get_content_region_avail()[0]
        imgui.set_cursor_screen_pos((x, y - 5))
        imgui.invisible_button("divider", (width, 9))
        is_held = imgui.is_item_active() or imgui.is_item_hovered()
        if is_held:
            imgui.set_mouse_cursor(imgui.MouseCursor.RESIZE_NS)
        if imgui.is_item_active():
            self._list_height = height - (imgui.get_io().mouse_pos[1] - y)
        draw, color = imgui.get_window_draw_list(), pack(theme.MUTED if is_held else theme.LINE)
        draw.add_line((x, y), (x + width, y), color)
        draw.add_rect_filled((x + width / 2 - 14, y - 1), (x + width / 2 + 14, y + 2), color, 2)
