"""The Edit menu."""

from paint_gl.editor import arranging, exporting, pasting
from paint_gl.editor.commands.command import (
    Command,
    Section,
    drawing_tab,
    has_points,
    has_shapes,
    in_drawing,
    on_desk,
    passive,
    switch,
    when,
)
from paint_gl.editor.tabs.drawing import DrawingTab
from paint_gl.editor.tools import SelectTool
from paint_gl.editor.tools.shapes import PolygonTool
from paint_gl.editor.workspace import Workspace


def _escape(workspace: Workspace) -> None:
    tab = workspace.tab
    if not isinstance(tab, DrawingTab) or tab.tool.busy:
        tab.cancel()
    elif tab.desk.selection:
        tab.desk.select()
    else:
        tab.use(SelectTool)


def _can_close_polygon(workspace: Workspace) -> bool:
    return in_drawing(workspace) and isinstance(tool := drawing_tab(workspace).tool, PolygonTool) and tool.can_close


SECTIONS = [
    Section(
        "Edit",
        10,
        [
            Command(
                "Undo",
                "Ctrl+Z",
                lambda w: drawing_tab(w).canvas.undo(),
                when(lambda d: d.engine.history.can_undo or d.drawing.is_changed),
            ),
            Command(
                "Redo",
                "Ctrl+Shift+Z or Ctrl+Y",
                lambda w: drawing_tab(w).canvas.redo(),
                when(lambda d: d.engine.history.can_redo),
            ),
        ],
    ),
    Section(
        "Edit",
        20,
        [
            Command("Cut", "Ctrl+X", lambda w: pasting.cut(w, drawing_tab(w)), has_shapes),
            Command("Copy", "Ctrl+C", lambda w: pasting.copy(w, drawing_tab(w)), has_shapes),
            Command("Paste", "Ctrl+V", lambda w: pasting.paste(w, drawing_tab(w)), in_drawing),
            Command("Duplicate", "Ctrl+D", lambda w: arranging.duplicate(drawing_tab(w)), has_shapes),
            Command("Delete", "Delete or Backspace", on_desk(arranging.delete), has_points),
        ],
    ),
    Section(
        "Edit",
        30,
        [
            Command("Select all", "Ctrl+A", lambda w: arranging.select_all(drawing_tab(w)), in_drawing),
            switch("Multiple selection", "A", "multiple"),
            passive("Cancel, then deselect", "Esc", _escape),
            passive("Close the polygon", "C", lambda w: w.tab.finish(), _can_close_polygon),
        ],
    ),
    Section(
        "Edit",
        40,
        [
            Command("Resize canvas…", "Ctrl+R", lambda w: arranging.ask_resize(w, drawing_tab(w)), in_drawing),
            Command("Fit the page to the drawing", "", exporting.fit_page, when(lambda desk: desk.drawing.shapes)),
            Command(
                "Clear canvas", "", lambda w: drawing_tab(w).canvas.clear(), when(lambda desk: desk.drawing.points)
            ),
        ],
    ),
]
