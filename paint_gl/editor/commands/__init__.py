"""The one table of commands. It feeds the menus, the toolbar, the shortcuts and the help sheet.

Each module here lists its `SECTIONS`, and the table gathers them.
"""

from paint_gl.editor.commands.command import Command
from paint_gl.editor.commands.files import EXPORT, PLACE_IN_DRAWING, SAVE_ANIMATION, recent_files
from paint_gl.editor.commands.tools import INSPECT
from paint_gl.editor.events import Key
from paint_gl.editor.workspace import Workspace
from paint_gl.support.discovery import gathered

__all__ = [
    "COMMANDS",
    "EXPORT",
    "INSPECT",
    "MENUS",
    "PLACE_IN_DRAWING",
    "SAVE_ANIMATION",
    "Command",
    "Menu",
    "press_key",
    "recent_files",
]

Menu = list[list[Command]]  # groups, with a rule between them

_ORDER = ("File", "Edit", "Tools", "Arrange", "Layers", "Path", "Diagram", "View", "Examples", "Help")

MENUS: dict[str, Menu] = {}
for _section in sorted(gathered(__name__, "SECTIONS"), key=lambda section: (_ORDER.index(section.menu), section.place)):
    MENUS.setdefault(_section.menu, []).append(_section.commands)

COMMANDS = [command for menu in MENUS.values() for group in menu for command in group]
SHORTCUTS = {key: command for command in COMMANDS for key in command.keys}


def press_key(workspace: Workspace, key: Key) -> None:
    """The tab has the first say, then the table."""
    with workspace.guard():
        if not workspace.tab.key(key) and key in SHORTCUTS:
            SHORTCUTS[key].run(workspace)
