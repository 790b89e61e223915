"""The commands that act on a drawing's selection."""

import math
from itertools import pairwise
from pathlib import Path

import numpy as np

from paint_gl.canvas import copying, edits, filling, picking, stacking, vertices
from paint_gl.canvas.moving import companions
from paint_gl.editor.desk import Desk
from paint_gl.editor.dialogs import CanvasSize, FileChoice
from paint_gl.editor.tabs.drawing import DrawingTab
from paint_gl.editor.tools import SelectTool
from paint_gl.editor.workspace import Workspace
from paint_gl.formats.files import read_bytes
from paint_gl.geometry import affine
from paint_gl.model.shapes import Picture
from paint_gl.model.shapes.fill import holders
from paint_gl.model.style import require
from paint_gl.support import imaging
from paint_gl.support.color import CLEAR, WHITE
from paint_gl.support.errors import blame
from paint_gl.support.rect import union

_OFFSET = 16  # pixels by which a copy stands off its original


def delete(desk: Desk) -> None:
    selection = desk.selection
    with desk.engine.edit() as drawing:
        filling.delete_with_fills(drawing, selection.picked, selection.loose)


def select_all(tab: DrawingTab) -> None:
    drawing = tab.canvas.drawing
    tab.use(SelectTool)
    if (group := tab.desk.entered) is not None:
        members = drawing.tree.members(group)
        tab.desk.select(picked=[key for key in members if drawing.is_shown(key) and not drawing.is_locked(key)])
    else:
        tab.desk.select(picking.free_among(drawing, drawing.points.table.present()))


def copy(workspace: Workspace, desk: Desk) -> None:
    workspace.clipboard = _copied(desk)


def _copied(desk: Desk) -> copying.Copied:
    return copying.copy(desk.drawing, desk.selection.shapes | desk.selection.groups)


def cut(workspace: Workspace, desk: Desk) -> None:
    """Takes only what the clipboard can give back, so lines to a node that is cut stay."""
    copy(workspace, desk)
    with desk.engine.edit() as drawing:
        edits.delete(drawing, {*desk.selection.chosen, *companions(drawing, desk.selection.chosen)})


def paste(tab: DrawingTab, copied: copying.Copied) -> None:
    """In place if that is free and in view; else stepped aside, or in the middle of the view."""
    drawing = tab.canvas.drawing
    positions = np.array([point[:2] for point in copied.points.values()])
    shift = np.zeros(2)
    shown = tab.view.visible() & drawing.page.bounds
    if shown and not any(shown.holds(x, y) for x, y in positions):
        shift = np.rint(np.add(shown[:2], shown[2:]) / 2 - positions.mean(axis=0))
    for _ in range(100):
        x, y = positions[0] + shift
        if picking.point_at(drawing, x, y, reach=0.5) is None:
            break
        shift += tab.settings.grid_step if tab.settings.snap_to_grid else _OFFSET
    tab.use(SelectTool)
    tab.desk.require_open_layer()
    with tab.canvas.step():
        tab.desk.select(picked=tab.canvas.engine.paste(copied, *shift).values())


def duplicate(tab: DrawingTab) -> None:
    paste(tab, _copied(tab.desk))


def restack(desk: Desk, steps: int) -> None:
    """One step passes the next shape that the selection overlaps, so that it always shows."""
    drawing, renderer, shapes = desk.drawing, desk.engine.renderer, set(desk.selection.units)
    if steps > 0:  # a fill lies under its walls, so it can only rise with them
        shapes.update(wall for key in shapes & drawing.shapes.keys() for wall in holders(drawing.shapes[key]))
    near = renderer.near(union(map(renderer.bounds_of, drawing.shapes_in(shapes))))
    overlapped = {one for key in near for one in (key, *drawing.tree.ancestors(key))}
    with desk.engine.edit():
        stacking.restack(drawing, shapes | companions(drawing, shapes), steps, overlapped.__contains__)


def place_pivot(desk: Desk, x: float, y: float) -> None:
    require(math.isfinite(x) and math.isfinite(y), "the pivot must be two finite numbers")
    desk.pivot = (x, y)


def turn(desk: Desk, degrees: float) -> None:
    require(math.isfinite(degrees), "the angle must be a finite number")
    desk.pivot = desk.pivot  # hold it still, so that turns add up about one place
    desk.transform(affine.rotation(degrees, desk.pivot))


def scale(desk: Desk, across: float, down: float) -> None:
    desk.transform(affine.scaling(across, down, desk.pivot))


def toggle_lock(desk: Desk) -> None:
    desk.canvas.restyle(desk.selection.units, locked=not is_locked(desk))


def is_locked(desk: Desk) -> bool:
    drawing = desk.drawing
    return any((drawing.shapes.get(key) or drawing.groups[key]).locked for key in desk.selection.units[:1])


def single_point(desk: Desk) -> int | None:
    points = desk.selection.points
    return next(iter(points)) if len(points) == 1 else None


def edge_to_split(desk: Desk) -> tuple[int, np.ndarray] | None:
    """A selected shape and the middle of its edge: the one between two selected points, or its longest."""
    selection, drawing = desk.selection, desk.drawing
    shapes = selection.picked or (drawing.users(selection.loose) if len(selection.loose) == 2 else ())
    edges = []
    for key in shapes if len(shapes) < 100 and not selection.groups else ():
        shape = drawing.shapes[key]
        if shape.takes_vertices:
            ring = shape.points + shape.points[: shape.closed]
            pairs = [pair for pair in pairwise(ring) if selection.points.issuperset(pair)]
            edges += [(key, ends) for ends in map(drawing.positions, pairs)]
    longest = max(edges, key=lambda edge: np.hypot(*(edge[1][1] - edge[1][0])), default=None)
    return longest and (longest[0], longest[1].mean(axis=0))


def insert_vertex(desk: Desk) -> None:
    if edge := edge_to_split(desk):
        desk.select([desk.canvas.insert_vertex(edge[0], *edge[1].tolist())])


def can_remove_vertex(desk: Desk) -> bool:
    point, drawing = single_point(desk), desk.drawing
    return point is not None and any(
        vertices.can_lose_vertex(drawing.shapes[key], point) for key in drawing.users([point])
    )


def remove_vertex(desk: Desk) -> None:
    desk.canvas.remove_vertex(*desk.selection.points)


def can_detach(desk: Desk) -> bool:
    return any(len(desk.drawing.users([point])) > 1 for point in desk.selection.points)


def detach(desk: Desk) -> None:
    """Picked shapes let go of their shared points; a selected point is split among all its shapes."""
    selection = desk.selection
    with desk.engine.edit() as drawing:
        for point in sorted(selection.points):
            users = drawing.users([point])
            for key in sorted(users if point in selection.loose else users & selection.picked, reverse=True):
                edits.detach(drawing, point, key)


def ask_resize(workspace: Workspace, tab: DrawingTab) -> None:
    background = tab.canvas.drawing.page.background

    def resize(size: CanvasSize) -> None:
        tab.canvas.resize(
            size.width, size.height, CLEAR if size.transparent else background if background[3] else WHITE
        )
        tab.view.fit(tab.canvas.drawing.page.bounds, most=1.0)

    workspace.ask(CanvasSize("Resize canvas", *tab.canvas.size, not background[3], resize))


def ask_place_picture(workspace: Workspace, tab: DrawingTab) -> None:
    def place(path: Path) -> None:
        with blame(path), workspace.showing_warnings():
            place_picture(tab, read_bytes(path))

    workspace.ask(FileChoice("Place picture", workspace.settings.folder, imaging.READABLE, place))


def place_in_drawing(workspace: Workspace) -> None:
    """Put the picture of a model or a fractal into the latest drawing."""
    data = imaging.encode(workspace.tab.picture().pixels, ".png")
    tab = workspace.drawings[-1] if workspace.drawings else workspace.new_drawing(*workspace.settings.canvas_size)
    workspace.switch_to(tab)
    place_picture(tab, data)


def place_picture(tab: DrawingTab, data: bytes) -> None:
    """In the middle of the page, made smaller if it would not fit."""
    imaging.warn_of_losses(data)
    size, page = np.array(Picture(points=(0,), data=data).size), np.array(tab.canvas.size)
    factor = 1.0 if (size <= page).all() else float((0.8 * page / size).min())
    tab.use(SelectTool)
    key = tab.canvas.add("picture", [np.rint((page - size * factor) / 2)], data=data, basis=(factor, 0, 0, factor))
    tab.desk.select(picked=[key])
