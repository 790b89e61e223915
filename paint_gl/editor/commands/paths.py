"""The Path menu, and aligning."""

from paint_gl.editor import path_editing
from paint_gl.editor.commands.command import Command, Section, has_shapes, on_desk, when
from paint_gl.editor.desk import Desk
from paint_gl.editor.path_options import PathOptions
from paint_gl.editor.workspace import Workspace


def _align(desk: Desk, side: str) -> None:
    desk.canvas.align(desk.selection.units, side)
    desk.pivot = None


def _distribute(desk: Desk, direction: str) -> None:
    desk.canvas.distribute(desk.selection.units, direction)


def _has_guides(workspace: Workspace) -> bool:
    return workspace.settings.part(PathOptions).guides


def _switch_guides(workspace: Workspace) -> None:
    workspace.settings.part(PathOptions).guides = not _has_guides(workspace)


_has_three, _has_nodes = when(lambda desk: len(desk.selection.units) > 2), when(path_editing.has_nodes)

ALIGN = [
    Command(label, "", on_desk(_align, side), has_shapes, icon=f"align-{side}")
    for side, label in {
        "left": "Align left edges",
        "center": "Align centres",
        "right": "Align right edges",
        "top": "Align tops",
        "middle": "Align middles",
        "bottom": "Align bottoms",
    }.items()
] + [
    Command(f"Distribute {way}ly", "", on_desk(_distribute, way), _has_three, icon=f"distribute-{way}")
    for way in ("horizontal", "vertical")
]
COMBINE = [
    Command(label, shortcut, on_desk(path_editing.combine, operation), when(path_editing.can_combine), icon=operation)
    for label, shortcut, operation in (
        ("Union", "Alt+U", "union"),
        ("Difference", "Alt+D", "difference"),
        ("Intersection", "Alt+I", "intersection"),
        ("Exclusion", "Alt+X", "xor"),
    )
]
NODES = [
    Command("Make nodes smooth", "Alt+S", on_desk(path_editing.smooth_nodes, True), _has_nodes),
    Command("Make nodes corners", "Alt+C", on_desk(path_editing.smooth_nodes, False), _has_nodes),
]
UNCROP = Command("Show the whole picture", "", on_desk(path_editing.uncrop), when(path_editing.cropped_pictures))

SECTIONS = [
    Section("Arrange", 25, ALIGN),
    Section("Arrange", 90, [UNCROP]),
    Section(
        "Path",
        10,
        [
            Command("Convert to a path", "Alt+P", on_desk(path_editing.convert), when(path_editing.can_convert)),
            Command("Simplify", "Alt+L", on_desk(path_editing.simplify), when(path_editing.can_simplify)),
        ],
    ),
    Section("Path", 20, COMBINE),
    Section("Path", 30, NODES),
    Section("View", 35, [Command("Guides in a drag", "", _switch_guides, checked=_has_guides, interrupts=False)]),
]
