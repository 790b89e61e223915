"""The commands that act on the selected paths and nodes."""

from paint_gl.canvas import converting, edits, nodes, smoothness
from paint_gl.editor.desk import Desk
from paint_gl.geometry.booleans import Operation
from paint_gl.model.shapes import Line, Path, Picture, Shape

_LOOKED_AT = 200  # of a large selection, to tell whether a command applies


def some_shapes(desk: Desk) -> list[Shape]:
    return [desk.drawing.shapes[key] for key in desk.selection.chosen[:_LOOKED_AT]]


def can_convert(desk: Desk) -> bool:
    return any(not isinstance(shape, Path | Picture) for shape in some_shapes(desk))


def convert(desk: Desk) -> None:
    """Fills, labels and connectors stay as they are, unless nothing else is selected."""
    keys = [key for key in desk.selection.chosen if key not in desk.drawing.of_kind[Picture]]
    paths = desk.canvas.to_path([key for key in keys if not desk.drawing.shapes[key].links] or keys)
    desk.select(picked=[*desk.selection.groups, *paths])


def can_simplify(desk: Desk) -> bool:
    return any(shape.outlined and (len(shape.points) > 4 or len(shape.points) == 1) for shape in some_shapes(desk))


def simplify(desk: Desk) -> None:
    """The closer the view, the closer the fit."""
    keys, groups = [key for key in desk.selection.chosen if desk.drawing.shapes[key].outlined], desk.selection.groups
    desk.canvas.simplify(keys, fitting_tolerance(desk))
    desk.select(picked=[*groups, *keys])


def fitting_tolerance(desk: Desk) -> float:
    return min(max(converting.BY_HAND / desk.view.zoom, 0.05), 100)


def can_combine(desk: Desk) -> bool:
    shapes = [shape for shape in some_shapes(desk) if not shape.links]
    return len(shapes) > 1 and not any(isinstance(shape, Picture | Line) for shape in shapes)


def combine(desk: Desk, operation: Operation) -> None:
    desk.select(picked=[desk.canvas.combine(desk.selection.units, operation)])


def selected_nodes(desk: Desk) -> list[int]:
    """Those that were clicked or boxed, or else all those of the selected paths."""
    selection, drawing = desk.selection, desk.drawing
    paths = (drawing.shapes[key] for key in drawing.of_kind[Path] & drawing.users(selection.points))
    found = {point for path in paths if isinstance(path, Path) for point in set(path.points) - path.handles}
    return sorted(found & (selection.loose or selection.points))


def has_nodes(desk: Desk) -> bool:
    if len(desk.selection.points) > _LOOKED_AT:
        return any(isinstance(shape, Path) for shape in some_shapes(desk))
    return bool(selected_nodes(desk))


def smooth_nodes(desk: Desk, smooth: bool) -> None:
    with desk.canvas.step():
        for point in selected_nodes(desk):
            if point in desk.drawing.points:
                desk.canvas.smooth_node(point, smooth)


def is_within_paths(desk: Desk) -> bool:
    """Whether only parts of paths are selected."""
    selection, drawing = desk.selection, desk.drawing
    if not selection.loose or selection.chosen:
        return False
    on_paths = drawing.users(selection.loose)
    return on_paths <= drawing.of_kind[Path] and all(
        any(point in drawing.shapes[key].points for key in drawing.users([point])) for point in selection.loose
    )


def delete_nodes(desk: Desk) -> None:
    """A handle that is selected without its node goes back into it."""
    points, chosen = desk.selection.loose, selected_nodes(desk)
    with desk.engine.reshaping(desk.drawing.users(points)) as drawing:
        for point in () if chosen else points:
            if node := smoothness.handle_owner(drawing, point):
                edits.join(drawing, point, node.points[0])
        for point in chosen:
            for key in nodes.paths_at(drawing, point) if point in drawing.points else ():
                nodes.remove(drawing, key, point)
    desk.select()


def cropped_pictures(desk: Desk) -> list[int]:
    pictures = desk.drawing.of_kind[Picture] and desk.drawing.of_kind[Picture].intersection(desk.selection.chosen)
    return [key for key in pictures if getattr(desk.drawing.shapes[key], "crop", None)]


def uncrop(desk: Desk) -> None:
    keys = cropped_pictures(desk)
    desk.canvas.crop(keys)
    desk.select(picked=keys)
