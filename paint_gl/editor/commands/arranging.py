"""The Arrange menu."""

from paint_gl.editor import arranging
from paint_gl.editor.commands.command import Command, Section, has_points, has_shapes, on_desk, when
from paint_gl.support.limits import MAX_SHAPES

SECTIONS = [
    Section(
        "Arrange",
        10,
        [
            Command("Raise", "PageUp", on_desk(arranging.restack, 1), has_shapes),
            Command("Lower", "PageDown", on_desk(arranging.restack, -1), has_shapes),
            Command("Raise to the top", "Home", on_desk(arranging.restack, MAX_SHAPES), has_shapes),
            Command("Lower to the bottom", "End", on_desk(arranging.restack, -MAX_SHAPES), has_shapes),
        ],
    ),
    Section(
        "Arrange",
        20,
        [
            Command("Flip left to right", "Shift+H", on_desk(arranging.scale, -1, 1), has_points),
            Command("Flip top to bottom", "Shift+V", on_desk(arranging.scale, 1, -1), has_points),
            Command("Turn 90° clockwise", "Shift+R", on_desk(arranging.turn, 90), has_points),
        ],
    ),
    Section(
        "Arrange",
        30,
        [
            Command("Insert a vertex", "Insert", on_desk(arranging.insert_vertex), when(arranging.edge_to_split)),
            Command(
                "Remove the vertex",
                "Shift+Delete",
                on_desk(arranging.remove_vertex),
                when(arranging.can_remove_vertex),
            ),
            Command("Detach shared points", "Shift+D", on_desk(arranging.detach), when(arranging.can_detach)),
            Command("Locked", "Ctrl+L", on_desk(arranging.toggle_lock), has_shapes, when(arranging.is_locked)),
        ],
    ),
]
