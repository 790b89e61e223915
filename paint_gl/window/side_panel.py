"""The panel on the right, which depends on the kind of tab."""

from slimgui import imgui

from paint_gl.editor.commands import Command
from paint_gl.editor.tabs.base import Tab
from paint_gl.editor.tabs.drawing import DrawingTab
from paint_gl.editor.workspace import Workspace
from paint_gl.support.discovery import gathered
from paint_gl.window.color_panel import ColorPanel
from paint_gl.window.shape_list import ShapeList
from paint_gl.window.style_panel import style_panel
from paint_gl.window.transform_panel import TransformPanel

_NARROW, _WIDE = 276, 440


def width_for(tab: Tab) -> int:
    return _WIDE if tab.has_table else _NARROW


class SidePanel:
    def __init__(self) -> None:
        self._colors, self._transform, self._shapes = ColorPanel(), TransformPanel(), ShapeList()
        self._parts = sorted(gathered("paint_gl.window.panels", "PANELS"), key=lambda part: part[0])

    def show(self, workspace: Workspace, chosen: list[Command]) -> None:
        if isinstance(workspace.tab, DrawingTab):
            self._drawing(workspace.tab, chosen)
        else:
            from paint_gl.window.scene_panels import panel  # with all the scenes, which would slow the start

            panel(workspace, chosen)

    def _drawing(self, tab: DrawingTab, chosen: list[Command]) -> None:
        style_panel(tab, self._colors)
        for _, show in self._parts:
            show(tab, chosen)
        if not imgui.is_any_item_active():
            tab.styling.finish()
        if tab.desk.selection:
            self._transform.show(tab.desk, chosen)
        self._shapes.show(tab)
