"""What a command is, and the ways to say when one applies and what it acts on."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, cast

from paint_gl.editor.desk import Desk
from paint_gl.editor.events import Key
from paint_gl.editor.tabs.drawing import DrawingTab
from paint_gl.editor.workspace import Workspace

Test = Callable[[Workspace], object]


@dataclass(frozen=True)
class Command:
    label: str
    shortcut: str  # such as "Ctrl+Shift+Z"; several are parted by " or "
    action: Callable[[Workspace], object]
    enabled: Test = lambda workspace: True
    checked: Test | None = None
    icon: str | None = None
    interrupts: bool = True  # whether a gesture under way has to end first

    @cached_property
    def keys(self) -> list[Key]:
        chords = self.shortcut.lower().replace("esc", "escape").split(" or ") if self.shortcut else []
        return [
            Key(re.sub(r"(ctrl|shift|alt)\+", "", chord), "shift+" in chord, "ctrl+" in chord, "alt+" in chord)
            for chord in chords
        ]

    def run(self, workspace: Workspace) -> None:
        with workspace.guard():
            if self.enabled(workspace) and self.interrupts:
                workspace.tab.finish()
            if self.enabled(workspace):
                self.action(workspace)


class Section(NamedTuple):
    """Commands that stand together in a menu, with a rule above and below. Lower places come first."""

    menu: str
    place: int
    commands: list[Command]


def drawing_tab(workspace: Workspace) -> DrawingTab:
    return cast(DrawingTab, workspace.tab)


def in_drawing(workspace: Workspace) -> bool:
    return isinstance(workspace.tab, DrawingTab)


def when(test: Callable[[Desk], object]) -> Test:
    return lambda workspace: in_drawing(workspace) and test(drawing_tab(workspace).desk)


def on_desk(act: Callable[..., object], *arguments: object) -> Callable[[Workspace], object]:
    return lambda workspace: act(drawing_tab(workspace).desk, *arguments)


has_points = when(lambda desk: desk.selection)
has_shapes = when(lambda desk: desk.selection.chosen)


def switch(label: str, shortcut: str, name: str) -> Command:
    def flip(workspace: Workspace) -> None:
        setattr(workspace.settings, name, not getattr(workspace.settings, name))

    return Command(label, shortcut, flip, checked=lambda w: getattr(w.settings, name), interrupts=False)


def passive(
    label: str, shortcut: str, action: Callable[[Workspace], object], enabled: Test = lambda w: True
) -> Command:
    """A command that lets a gesture go on."""
    return Command(label, shortcut, action, enabled, interrupts=False)
