"""The panel on the right, which depends on the kind of tab."""

from slimgui import imgui

from paint_gl.editor import commands
from paint_gl.editor.commands import Command
from paint_gl.editor.drawing_tab import DrawingTab
from paint_gl.editor.ifs_tab import IfsTab
from paint_gl.editor.inspector_tab import InspectorTab
from paint_gl.editor.mandelbrot_tab import MandelbrotTab
from paint_gl.editor.model_tab import ModelTab
from paint_gl.editor.tab import Tab
from paint_gl.editor.workspace import Workspace
from paint_gl.window import scene_panels, widgets
from paint_gl.window.color_panel import ColorPanel
from paint_gl.window.inspector_panel import inspector_panel
from paint_gl.window.menus import command_button
from paint_gl.window.shape_list import ShapeList
from paint_gl.window.style_panel import style_panel
from paint_gl.window.transform_panel import TransformPanel

_NARROW, _WIDE = 276, 440


def width_for(tab: Tab) -> int:
    return _WIDE if isinstance(tab, InspectorTab | IfsTab) else _NARROW


class SidePanel:
    def __init__(self) -> None:
        self._colors, self._transform, self._shapes = ColorPanel(), TransformPanel(), ShapeList()

    def show(self, workspace: Workspace, chosen: list[Command]) -> None:
        match tab := workspace.tab:
            case DrawingTab():
                self._drawing(tab, chosen)
                return
            case InspectorTab():
                command_button(workspace, chosen, commands.SAVE_ANIMATION)
                inspector_panel(tab)
                return
            case ModelTab():
                scene_panels.model_panel(tab)
            case MandelbrotTab():
                scene_panels.mandelbrot_panel(tab)
            case IfsTab():
                scene_panels.ifs_panel(tab)
        widgets.heading("Picture")
        command_button(workspace, chosen, commands.EXPORT)
        command_button(workspace, chosen, commands.PLACE_IN_DRAWING)

    def _drawing(self, tab: DrawingTab, chosen: list[Command]) -> None:
        style_panel(tab, self._colors)
        if not imgui.is_any_item_active():
            tab.styling.finish()
        if tab.desk.selection:
            self._transform.show(tab.desk, chosen)
        self._shapes.show(tab)
