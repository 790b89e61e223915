"""Edits to a drawing's shapes and key points. None needs an inverse: the history undoes them."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from msgspec.structs import replace

from paint_gl.graphics.gradient import Gradient
from paint_gl.model.drawing import Drawing
from paint_gl.model.shapes import Shape
from paint_gl.model.style import STYLE_FIELDS, Style
from paint_gl.model.tree import ROOT, Place


def option_names(kind: type[Shape]) -> list[str]:
    """The properties that a kind of shape has besides its style."""
    return [name for name in kind.__struct_fields__ if name not in kind.internal]


def add(drawing: Drawing, shape: Shape, place: Place | None = None) -> int:
    return drawing.add_shape(_with_handles(drawing, shape), place)


def move_point(drawing: Drawing, point: int, x: float, y: float) -> None:
    drawing.relations.move(np.array([point]), np.array([(x, y)], float))


def reshape(drawing: Drawing, key: int, shape: Shape) -> None:
    """Replace a shape's record. Key points that are left with no use and no name go."""
    old = drawing.shapes[key]
    if shape is not old:
        drawing.set_shape(key, _with_handles(drawing, shape))
        if shape.points is not old.points or shape.style is not old.style:
            _drop_unused(drawing, old.key_points)


def replace_with(drawing: Drawing, key: int, shapes: Sequence[Shape]) -> list[int]:
    """Put any number of shapes where one is in the stack. The first takes its id."""
    if not shapes:
        delete(drawing, [key])
        return []
    keys = [key]
    for extra, place in zip(shapes[1:], places_above(drawing, key, len(shapes) - 1), strict=True):
        keys.append(add(drawing, replace(extra, style=placed(drawing, extra.style)), place))
    reshape(drawing, key, shapes[0])
    return keys


def places_above(drawing: Drawing, key: int, count: int) -> list[Place]:
    """Free places straight above a shape or a group."""
    parent, depth = drawing.tree.place(key)
    parents, depths = drawing.tree.table.values.T
    above = depths[(parents == parent) & (depths > depth)].min(initial=depth + count + 1) if count else depth + 1
    if above - depth < 1e-6 * count:  # the depths have been halved too often, so spread them out again
        members = np.array(drawing.tree.members(parent))
        drawing.set_places(
            members, np.column_stack((np.full(len(members), parent), np.arange(len(members)) * (count + 1.0)))
        )
        return places_above(drawing, key, count)
    return [Place(parent, float(depth + (above - depth) * step / (count + 1))) for step in range(1, count + 1)]


def placed(drawing: Drawing, style: Style) -> Style:
    """The style with places for its gradients' handles, so that the shape which takes it gets key points of its own."""

    def loosened(gradient: Gradient) -> Gradient:
        places = gradient.places or tuple(map(tuple, drawing.positions(gradient.points).tolist()))
        return replace(gradient, points=(), places=places)

    return style.with_gradients(loosened)


def delete(drawing: Drawing, shapes: Iterable[int] = (), points: Iterable[int] = ()) -> None:
    """Remove shapes and groups, sparing their shared points, and points with every shape that uses them.

    Whatever depends on them decides for itself, in its `relinked`, whether it goes too.
    """
    points = set(points)
    going, freed = drawing.tree.below({*shapes, *drawing.users(points)}), set[int]()
    while going or points:
        parents, dependents = {drawing.tree.parent(key) for key in going}, drawing.dependents_of(going | points)
        for key in going:
            if key in drawing.groups:
                drawing.set_group(key, None)
            else:
                freed.update(drawing.shapes[key].key_points)
                drawing.set_shape(key, None)
        drawing.set_places(np.fromiter(going, np.int64), np.full((len(going), 2), np.nan))
        for point in points:
            drawing.remove_point(point)
        emptied = {
            key for key in parents - going - {ROOT} if not (drawing.groups[key].is_layer or drawing.tree.members(key))
        }
        going, points = emptied | {key for key in dependents - going - points if not _outlives(drawing, key)}, set()
    _drop_unused(drawing, freed)


def restyle(drawing: Drawing, shapes: Iterable[int], changes: dict[str, Any]) -> None:
    """Set fields of the style, and options on those of the shapes that have them."""
    style = {name: value for name, value in changes.items() if name in STYLE_FIELDS}
    for key in shapes:
        shape = drawing.shapes[key]
        options = {name: changes[name] for name in option_names(type(shape)) if name in changes}
        reshape(drawing, key, replace(shape, style=shape.style.changed(**style), **options))


def join(drawing: Drawing, point: int, target: int) -> None:
    """Bind everything that hangs on `point` to `target` instead."""
    if point == target:
        return
    name = drawing.points[point].name
    for key in drawing.users([point]):
        drawing.set_shape(key, drawing.shapes[key].rebound({point: target}))
    for key in drawing.dependents(point):
        binding = drawing.bindings[key]
        points = tuple(target if parent == point else parent for parent in binding.points)
        drawing.set_binding(key, None if key in points else replace(binding, points=points))
    drawing.remove_point(point)
    if name and not drawing.points[target].name:
        drawing.name_point(target, name)


def detach(drawing: Drawing, point: int, shape: int) -> int:
    """Give one shape its own copy of a point, if others share it. Returns the point that it then has."""
    if drawing.users([point]) == {shape}:
        return point
    own = drawing.add_point(*drawing.points[point][:2])
    drawing.set_shape(shape, drawing.shapes[shape].rebound({point: own}))
    return own


def _with_handles(drawing: Drawing, shape: Shape) -> Shape:
    """The shape, with key points made for the gradients that come with places."""

    def anchored(gradient: Gradient) -> Gradient:
        if not gradient.places:
            return gradient
        return replace(gradient, places=(), points=tuple(drawing.add_points(np.array(gradient.places, float))))

    style = shape.style.with_gradients(anchored)
    return shape if style is shape.style else replace(shape, style=style)


def _outlives(drawing: Drawing, key: int) -> bool:
    """Take what is gone out of a dependent's links. Returns whether it stays."""
    record = drawing.shapes.get(key) or drawing.groups.get(key) or drawing.bindings[key]
    left = {link: link for link in record.links if link in drawing.points or drawing.tree.table.has(link)}
    if key in drawing.bindings:
        drawing.set_binding(key, drawing.bindings[key].relinked(left, left))
    elif key in drawing.groups:
        drawing.set_group(key, drawing.groups[key].relinked(left))
    elif shape := drawing.shapes[key].relinked(left):
        reshape(drawing, key, shape)
    else:
        return False
    return True


def _drop_unused(drawing: Drawing, points: Iterable[int]) -> None:
    for point in set(points):
        if point in drawing.points and not drawing.is_used(point) and not drawing.points[point].name:
            drawing.remove_point(point)
