"""The View and Help menus."""

from functools import partial
from typing import Literal

from paint_gl.editor.commands.command import Command, Section, in_drawing, passive, switch
from paint_gl.editor.dialogs import HelpSheet
from paint_gl.editor.settings import POINT_SIZES
from paint_gl.editor.workspace import Workspace


def _size_points(workspace: Workspace, step: int) -> None:
    settings = workspace.settings
    settings.point_size = min(max(settings.point_size + step, POINT_SIZES[0]), POINT_SIZES[-1])
    settings.show_points = True


def _show_all_points(workspace: Workspace) -> None:
    workspace.settings.all_points, workspace.settings.show_points = not workspace.settings.all_points, True


def _find_command(workspace: Workspace) -> None:
    from paint_gl.editor.finding import CommandSearch  # which needs the finished table

    workspace.ask(CommandSearch(workspace))


def _theme(label: str, choice: Literal["system", "light", "dark"]) -> Command:
    def choose(workspace: Workspace) -> None:
        workspace.settings.theme = choice

    return Command(label, "", choose, checked=lambda w: w.settings.theme == choice, interrupts=False)


SECTIONS = [
    Section(
        "View",
        10,
        [
            passive("Zoom in", "Ctrl++", lambda w: w.tab.zoom(1)),
            passive("Zoom out", "Ctrl+-", lambda w: w.tab.zoom(-1)),
            passive("Fit", "Ctrl+0", lambda w: w.tab.fit()),
            passive("Actual size", "Ctrl+1", lambda w: w.tab.view.zoom_to(1), in_drawing),
            switch("Sharp view", "S", "sharp"),
        ],
    ),
    Section(
        "View",
        20,
        [
            switch("Key points", "H", "show_points"),
            Command(
                "All key points", "Alt+H", _show_all_points, checked=lambda w: w.settings.all_points, interrupts=False
            ),
            passive("Larger key points", "+", partial(_size_points, step=2)),
            passive("Smaller key points", "-", partial(_size_points, step=-2)),
        ],
    ),
    Section(
        "View", 30, [switch("Snap to key points", "K", "snap_to_points"), switch("Snap to grid", "G", "snap_to_grid")]
    ),
    Section(
        "View",
        40,
        [
            Command("Next tab", "Ctrl+Tab", lambda w: w.step_tab(1)),
            Command("Previous tab", "Ctrl+Shift+Tab", lambda w: w.step_tab(-1)),
        ],
    ),
    Section(
        "View",
        90,
        [_theme("The system's theme", "system"), _theme("Light theme", "light"), _theme("Dark theme", "dark")],
    ),
    Section(
        "Help",
        10,
        [
            passive("Find a command…", "Ctrl+K", _find_command),
            passive("Keys and mouse", "F1", lambda w: w.ask(HelpSheet())),
        ],
    ),
]
