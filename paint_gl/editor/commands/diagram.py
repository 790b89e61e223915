"""The Diagram menu."""

from functools import partial

from paint_gl.canvas import edits
from paint_gl.editor.commands.command import Command, Section, drawing_tab, on_desk, when
from paint_gl.editor.desk import Desk
from paint_gl.editor.diagrams import nodes
from paint_gl.editor.events import ARROWS
from paint_gl.editor.workspace import Workspace
from paint_gl.model.relations.bindings import Placed
from paint_gl.model.shapes.attached import Connector

_WAYS = {"right": "to the right", "down": "below", "left": "to the left", "up": "above"}


def _write_label(workspace: Workspace) -> None:
    tab = drawing_tab(workspace)
    if (owner := nodes.selected_owner(tab.desk)) is not None:
        tab.write_label(owner)


def _add_next(workspace: Workspace, way: str) -> None:
    tab = drawing_tab(workspace)
    if (node := nodes.selected_node(tab.desk)) is not None:
        tab.write_label(nodes.add_next(tab.desk, node, ARROWS[way]), like=node)


def _derived(desk: Desk) -> set[int]:
    """Those that are selected. A label's own is meant only when the label is all there is."""
    bindings, shapes, points = desk.drawing.bindings, desk.drawing.shapes, desk.selection.points
    return {
        point
        for point in (bindings.keys() & points if bindings else ())
        if len(points) == 1
        or not isinstance(one := bindings[point], Placed)
        or isinstance(shapes[one.shapes[0]], Connector)
    }


def _set_free(desk: Desk) -> None:
    points = _derived(desk)
    with desk.engine.edit() as drawing:
        for point in points:
            edits.set_free(drawing, point)


def _add_midpoint(desk: Desk) -> None:
    desk.select([desk.canvas.midpoint(*sorted(desk.selection.loose))])


_has_node = when(lambda desk: nodes.selected_node(desk) is not None)

SECTIONS = [
    Section(
        "Diagram",
        10,
        [Command("Write the label", "Enter", _write_label, when(lambda desk: nodes.selected_owner(desk) is not None))],
    ),
    Section(
        "Diagram",
        20,
        [
            Command(f"Next node {words}", f"Ctrl+{way.title()}", partial(_add_next, way=way), _has_node)
            for way, words in _WAYS.items()
        ],
    ),
    Section(
        "Diagram",
        30,
        [
            Command("Add the midpoint", "", on_desk(_add_midpoint), when(lambda desk: len(desk.selection.loose) == 2)),
            Command("Set free", "", on_desk(_set_free), when(_derived)),
        ],
    ),
]
