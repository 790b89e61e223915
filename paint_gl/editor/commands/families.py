"""The tools' commands by family, for the toolbar and the Tools menu."""

from collections.abc import Iterable
from typing import NamedTuple

from paint_gl.editor.commands import tools
from paint_gl.editor.commands.command import Command
from paint_gl.editor.tools import TOOL_GROUPS, Tool


class Family(NamedTuple):
    name: str
    tools: list[Command]


def _families(group: Iterable[type[Tool]]) -> list[Family]:
    """A tool with no family is one by itself."""
    commands = {command.icon: command for section in tools.SECTIONS for command in section.commands}
    members: dict[str, list[Command]] = {}
    for tool in group:
        members.setdefault(tool.family or tool.label, []).append(commands[tool.name])
    return [Family(*item) for item in members.items()]


FAMILIES = [_families(group) for group in TOOL_GROUPS]
