"""The Tools menu, and the same commands by family for the toolbar."""

from collections.abc import Iterable
from typing import NamedTuple

from paint_gl.editor.commands.command import Command, Section, drawing_tab, has_shapes, in_drawing
from paint_gl.editor.tools import TOOL_GROUPS, Tool
from paint_gl.editor.workspace import Workspace


class Family(NamedTuple):
    name: str
    tools: list[Command]


def _tool(tool: type[Tool]) -> Command:
    def is_in_use(workspace: Workspace) -> bool:
        return in_drawing(workspace) and type(drawing_tab(workspace).tool) is tool

    return Command(tool.label, tool.shortcut, lambda w: drawing_tab(w).use(tool), in_drawing, is_in_use, tool.name)


def _families(group: Iterable[type[Tool]]) -> list[Family]:
    """A tool with no family is one by itself."""
    members: dict[str, list[Command]] = {}
    for tool in group:
        members.setdefault(tool.family or tool.label, []).append(_tool(tool))
    return [Family(*item) for item in members.items()]


def _inspect(workspace: Workspace) -> None:
    from paint_gl.editor.tabs.inspector import InspectorTab

    desk = drawing_tab(workspace).desk
    workspace.add(InspectorTab(desk.engine, desk.selection.chosen[0]))


INSPECT = Command("Inspect", "Ctrl+I", _inspect, has_shapes)
FAMILIES = [_families(group) for group in TOOL_GROUPS]

SECTIONS = [
    *(
        Section("Tools", place, [tool for family in group for tool in family.tools])
        for place, group in enumerate(FAMILIES)
    ),
    Section("Tools", 100, [INSPECT]),
]
