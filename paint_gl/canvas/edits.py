"""Edits to a drawing's shapes and key points. None needs an inverse: the journal undoes them."""

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

import numpy as np
from msgspec.structs import replace

from paint_gl.geometry import affine
from paint_gl.model.drawing import Drawing, Point
from paint_gl.model.shapes import Shape
from paint_gl.model.style import STYLE_FIELDS

_NOT_OPTIONS = ("points", "style")


def option_names(kind: type[Shape]) -> list[str]:
    """The fields that a kind of shape has besides its key points and its style."""
    return [name for name in kind.__struct_fields__ if name not in _NOT_OPTIONS]


def move_point(drawing: Drawing, point: int, x: float, y: float) -> None:
    drawing.set_point(point, Point(float(x), float(y), drawing.points[point].name))


def transform(drawing: Drawing, points: set[int], matrix: np.ndarray) -> set[int]:
    """Move the points. Shapes that move whole may turn or change kind. Returns all points that moved."""
    moved = set(points)

    def new_point(position: np.ndarray) -> int:
        point = drawing.add_point(*position)
        moved.add(point)
        return point

    with np.errstate(all="ignore"):  # an overflow is refused when the point is stored
        if not np.array_equal(matrix[:2, :2], np.identity(2)):
            for key in sorted(drawing.users(points)):
                shape = drawing.shapes[key]
                if points.issuperset(shape.points):
                    reshape(drawing, key, shape.transformed(drawing.positions(shape.points), matrix, new_point))
        order = [point for point in moved if point in drawing.points]
        for point, (x, y) in zip(order, affine.apply(matrix, drawing.positions(order)).tolist(), strict=True):
            move_point(drawing, point, x, y)
    return moved


def reshape(drawing: Drawing, key: int, shape: Shape | None) -> None:
    """Replace or remove a shape. Key points that are left with no shape and no name go too."""
    old = drawing.shapes[key]
    if shape is old:
        return
    drawing.set_shape(key, shape)
    if shape is None:
        drawing.set_depth(key, None)
    for point in set(old.points):
        if not drawing.is_used(point) and not drawing.points[point].name:
            drawing.set_point(point, None)


def delete(drawing: Drawing, shapes: Iterable[int] = (), points: Iterable[int] = ()) -> None:
    """Remove the shapes, sparing their shared points, and the points with every shape that uses them."""
    points = set(points)
    for key in {*shapes, *drawing.users(points)}:
        reshape(drawing, key, None)
    for point in points & drawing.points.keys():
        drawing.set_point(point, None)


def restyle(drawing: Drawing, shapes: Iterable[int], changes: dict[str, Any]) -> None:
    """Set fields of the style, and options on those of the shapes that have them."""
    style = {name: value for name, value in changes.items() if name in STYLE_FIELDS}
    for key in shapes:
        shape = drawing.shapes[key]
        options = {name: changes[name] for name in option_names(type(shape)) if name in changes}
        drawing.set_shape(key, replace(shape, style=shape.style.changed(**style), **options))


def restack(drawing: Drawing, shapes: set[int], steps: int, overlaps: Callable[[int], bool]) -> None:
    """Raise the shapes past the next `steps` others that they overlap; negative steps lower them."""
    order = drawing.stack()[:: 1 if steps > 0 else -1]
    depths = [drawing.depths[key] for key in order]
    first = next(i for i, key in enumerate(order) if key in shapes)
    others = [key for key in order if key not in shapes]
    passed = [i for i in range(first, len(others)) if overlaps(others[i])][: abs(steps)]
    place = passed[-1] + 1 if len(passed) == abs(steps) else len(others)
    below = set(others[:place])
    # A stable sort, so a shape that is already past that place keeps its own.
    last = max((i for i, key in enumerate(order) if key in below), default=-1)
    order[: last + 1] = sorted(order[: last + 1], key=shapes.__contains__)
    for key, depth in zip(order, depths, strict=True):
        if drawing.depths[key] != depth:
            drawing.set_depth(key, depth)


def join(drawing: Drawing, point: int, target: int) -> None:
    """Bind everything that hangs on `point` to `target` instead."""
    if point == target:
        return
    name = drawing.points[point].name
    for key in drawing.users([point]):
        drawing.set_shape(key, _rebound(drawing.shapes[key], {point: target}))
    drawing.set_point(point, None)
    if name and not drawing.points[target].name:
        drawing.set_point(target, drawing.points[target]._replace(name=name))


def detach(drawing: Drawing, point: int, shape: int) -> int:
    """Give one shape its own copy of a point, if others share it. Returns the point that it then has."""
    if drawing.users([point]) == {shape}:
        return point
    own = drawing.add_point(*drawing.points[point][:2])
    drawing.set_shape(shape, _rebound(drawing.shapes[shape], {point: own}))
    return own


class Copied(NamedTuple):
    """Copied shapes, bottom first, with the key points that they use."""

    shapes: list[Shape]
    points: dict[int, Point]


def copy(drawing: Drawing, shapes: Iterable[int]) -> Copied:
    order = drawing.stack(shapes)
    points = {point: drawing.points[point] for point in sorted(drawing.points_of(order))}
    return Copied([drawing.shapes[key] for key in order], points)


def paste(drawing: Drawing, copied: Copied, dx: float, dy: float) -> list[int]:
    """The copies share points as the originals did, and leave the names to them."""
    new = {key: drawing.add_point(point.x + dx, point.y + dy) for key, point in copied.points.items()}
    return [drawing.add_shape(replace(_rebound(shape, new), name=None, locked=False)) for shape in copied.shapes]


def _rebound(shape: Shape, points: dict[int, int]) -> Shape:
    return replace(shape, points=tuple(points.get(point, point) for point in shape.points))
