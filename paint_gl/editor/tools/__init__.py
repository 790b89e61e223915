"""The tools. A new one is one file here, with a class that has a `name` of its own, and an icon of that name."""

from itertools import groupby

from paint_gl.editor.tools.base import Tool
from paint_gl.editor.tools.clip import ClipTool
from paint_gl.editor.tools.select import SelectTool
from paint_gl.editor.tools.text import TextTool
from paint_gl.support.discovery import modules_of

__all__ = ["TOOLS", "TOOL_GROUPS", "ClipTool", "SelectTool", "TextTool", "Tool"]

_FOUND = {
    tool.name: tool
    for module in modules_of(__name__)
    for tool in vars(module).values()
    if isinstance(tool, type) and issubclass(tool, Tool) and "name" in vars(tool)
}
TOOLS: list[type[Tool]] = sorted(_FOUND.values(), key=lambda tool: (tool.place, tool.name))
TOOL_GROUPS = [tuple(group) for _, group in groupby(TOOLS, lambda tool: tool.place // 100)]
