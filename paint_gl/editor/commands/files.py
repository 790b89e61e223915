"""The File menu."""

from functools import partial
from pathlib import Path
from typing import Any, cast

from paint_gl.editor import arranging, exporting, filing, saving
from paint_gl.editor.commands.command import Command, Section, drawing_tab, in_drawing, switch
from paint_gl.editor.workspace import Workspace


def recent_files(workspace: Workspace) -> list[Command]:
    return [Command(name, "", partial(filing.open_file, path=Path(name))) for name in workspace.settings.recent]


EXPORT = Command("Export…", "Ctrl+E", exporting.ask_export)
PLACE_IN_DRAWING = Command("Place in a drawing", "", arranging.place_in_drawing, lambda w: not in_drawing(w))
SAVE_ANIMATION = Command(
    "Save animation…",
    "",
    lambda w: exporting.ask_save_animation(w, cast(Any, w.tab).gif),
    lambda w: hasattr(w.tab, "gif"),
)

SECTIONS = [
    Section("File", 10, [Command("New…", "Ctrl+N", filing.ask_new), Command("Open…", "Ctrl+O", filing.ask_open)]),
    Section(
        "File",
        20,
        [
            Command("Save", "Ctrl+S", lambda w: saving.save(w, drawing_tab(w)), in_drawing),
            Command("Save as…", "Ctrl+Shift+S", lambda w: saving.save_as(w, drawing_tab(w)), in_drawing),
            EXPORT,
            Command("Export again", "Ctrl+Shift+E", exporting.export_again),
            SAVE_ANIMATION,
        ],
    ),
    Section(
        "File",
        30,
        [
            Command(
                "Place picture…", "Ctrl+Shift+P", lambda w: arranging.ask_place_picture(w, drawing_tab(w)), in_drawing
            ),
            PLACE_IN_DRAWING,
            switch("Use the system's file dialogs", "", "system_dialogs"),
        ],
    ),
    Section(
        "File",
        40,
        [Command("Close tab", "Ctrl+W", lambda w: filing.close_tab(w, w.tab)), Command("Quit", "Ctrl+Q", filing.leave)],
    ),
]
