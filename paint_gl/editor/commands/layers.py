"""The Layers menu, which has the groups too."""

from paint_gl.editor import layering
from paint_gl.editor.commands.command import Command, Section, Test, has_shapes, in_drawing, on_desk, when


def _has_neighbor(step: int) -> Test:
    return when(lambda desk: layering.neighbor_layer(desk, step) is not None)


GROUP = Command("Group", "Ctrl+G", on_desk(layering.group), when(lambda desk: desk.selection.chosen))
NEW_LAYER = Command("New layer", "Ctrl+Shift+N", on_desk(layering.add_layer), in_drawing)
DELETE_LAYER = Command(
    "Delete the layer", "", on_desk(layering.delete_layer), when(lambda desk: layering.current_layer(desk) is not None)
)

SECTIONS = [
    Section(
        "Layers",
        4,
        [GROUP, Command("Ungroup", "Ctrl+Shift+G", on_desk(layering.ungroup), when(layering.selected_groups))],
    ),
    Section(
        "Layers",
        5,
        [
            Command("Clip by the top shape", "", on_desk(layering.cut_out, "clip"), when(layering.has_several)),
            Command("Mask by the top shape", "", on_desk(layering.cut_out, "mask"), when(layering.has_several)),
            Command("Release the clip or mask", "", on_desk(layering.release), when(layering.can_release)),
        ],
    ),
    Section(
        "Layers",
        12,
        [
            NEW_LAYER,
            DELETE_LAYER,
            Command("Move to a new layer", "", on_desk(layering.move_to_new_layer), has_shapes),
            Command("Move up a layer", "Shift+PageUp", on_desk(layering.move_to_neighbor, 1), _has_neighbor(1)),
            Command("Move down a layer", "Shift+PageDown", on_desk(layering.move_to_neighbor, -1), _has_neighbor(-1)),
        ],
    ),
]
