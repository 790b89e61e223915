"""The Tools menu."""

from paint_gl.editor.commands.command import Command, Section, drawing_tab, has_shapes, in_drawing
from paint_gl.editor.tools import TOOL_GROUPS, Tool
from paint_gl.editor.workspace import Workspace


def _tool(tool: type[Tool]) -> Command:
    def is_in_use(workspace: Workspace) -> bool:
        return in_drawing(workspace) and type(drawing_tab(workspace).tool) is tool

    return Command(tool.label, tool.shortcut, lambda w: drawing_tab(w).use(tool), in_drawing, is_in_use, tool.name)


def _inspect(workspace: Workspace) -> None:
    from paint_gl.editor.tabs.inspector import InspectorTab

    desk = drawing_tab(workspace).desk
    workspace.add(InspectorTab(desk.engine, desk.selection.chosen[0]))


INSPECT = Command("Inspect", "Ctrl+I", _inspect, has_shapes)

SECTIONS = [
    *(Section("Tools", place, [_tool(tool) for tool in group]) for place, group in enumerate(TOOL_GROUPS)),
    Section("Tools", 100, [INSPECT]),
]
