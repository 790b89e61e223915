"""Shows the nodes and handles of the paths that are being worked on."""

from collections.abc import Iterator

from paint_gl.canvas.smoothness import is_smooth, nodes_of
from paint_gl.editor.desk import Desk
from paint_gl.editor.overlay import ACCENT, SELECTED, Dots, Overlay
from paint_gl.model.shapes import Path
from paint_gl.support.color import WHITE

_MOST = 600  # key points; beyond that they would bury the path, and only those near the pointer show


def node_marks(desk: Desk) -> Iterator[Overlay]:
    """A corner is a square, a smooth node a disc, and a handle a ring."""
    drawing, selection, size = desk.drawing, desk.selection, desk.settings.point_size
    if not (desk.settings.show_points and drawing.of_kind[Path]) or len(selection.points) > _MOST:
        return
    paths = [path for key in drawing.users(selection.open_ids) if isinstance(path := drawing.shapes[key], Path)]
    if sum(len(path.points) for path in paths) > _MOST:
        return
    nodes = [node for path in paths for node in nodes_of(drawing, path).all]
    handles, smooth = {point for path in paths for point in path.handles}, set[int]()
    smooth.update(node.points[0] for node in nodes if is_smooth(drawing, node))
    corners = {node.points[0] for node in nodes} - smooth
    for color, among, grown in (
        (ACCENT, {*handles, *smooth, *corners} - selection.points, 0),
        (SELECTED, selection.points, 3),
    ):
        yield Dots(drawing.positions(handles & among), WHITE, size + grown, border=color)
        yield Dots(drawing.positions(smooth & among), color, size + grown + 1)
        yield Dots(drawing.positions(corners & among), color, size + grown, square=True)
