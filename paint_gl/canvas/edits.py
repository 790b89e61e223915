"""Edits to a drawing's shapes and key points. None needs an inverse: the history undoes them."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from msgspec.structs import replace

from paint_gl.graphics.gradient import Gradient
from paint_gl.model.drawing import Drawing
from paint_gl.model.relations.bindings import Crossing, On, Placed
from paint_gl.model.shapes import Shape
from paint_gl.model.shapes.attached import Connector, Label
from paint_gl.model.style import STYLE_FIELDS, Style
from paint_gl.model.tree import ROOT, Place
from paint_gl.support.bulk import as_ids
from paint_gl.support.errors import PaintError


def option_names(kind: type[Shape]) -> list[str]:
    """The properties that a kind of shape has besides its style."""
    return [name for name in kind.__struct_fields__ if name not in kind.internal]


def add(drawing: Drawing, shape: Shape, place: Place | None = None) -> int:
    return drawing.add_shape(_with_handles(drawing, shape), place)


def move_point(drawing: Drawing, point: int, x: float, y: float) -> None:
    if (binding := drawing.bindings.get(point)) and not binding.slides:
        raise PaintError(f"that key point is {binding.meaning}; move what it is built on, or set it free")
    drawing.relations.move(np.array([point]), np.array([(x, y)], float))


def move_points(drawing: Drawing, places: dict[int, tuple[float, float]]) -> None:
    if drawing.bindings.keys().isdisjoint(places):
        drawing.relations.move(as_ids(places), np.array(list(places.values()), float))
    else:
        for point, place in places.items():
            move_point(drawing, point, *place)


def set_free(drawing: Drawing, point: int) -> None:
    """A derived point stays where it is. A connector lets go of its shape there, and a label becomes plain text."""
    drawing.relations.settle()
    binding = drawing.bindings.get(point)
    if isinstance(binding, Placed):
        owner = drawing.shapes.get(key := binding.shapes[0])
        if isinstance(owner, Connector):
            drawing.set_shape(key, owner.with_end(binding.end, None))
        elif isinstance(owner, Label):
            drawing.set_shape(key, owner.held_only_by(()))
    if binding:
        drawing.set_binding(point, None)
        _drop_unused(drawing, binding.points)


def reshape(drawing: Drawing, key: int, shape: Shape) -> None:
    """Replace a shape's record. Key points that are left with no use and no name go."""
    old = drawing.shapes[key]
    if shape is not old:
        riders = _riders(drawing, key) if drawing.bindings and _build(shape) != _build(old) else {}
        store = _loosen if old.links and drawing.bindings else Drawing.set_shape
        store(drawing, key, _with_handles(drawing, shape))
        for point, z in riders.items():
            drawing.relations.reseat(point, z)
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
    points, shapes = set(points), list(shapes)
    for group in drawing.groups.keys() & shapes:
        if not drawing.tree.count(group):
            _let_go_of(drawing, group)
    if drawing.bindings:
        drawing.relations.settle()  # what is set free stays where it is now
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
            freed.update(drawing.bindings[point].points if point in drawing.bindings else ())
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
        drawing.set_binding(key, replace(binding, points=points))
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


def _build(shape: Shape) -> object:
    """What decides how the places along its outline are numbered."""
    options = (getattr(shape, name, None) for name in ("verbs", "corners", "degree", "route"))
    return (
        type(shape),
        len(shape.points),
        bool(getattr(shape, "radius", 0)),
        *(one for one in options if not callable(one)),
    )


def _riders(drawing: Drawing, key: int) -> dict[int, complex]:
    """The points that keep to a place on a shape's outline, and where they are."""
    drawing.relations.settle()
    points = [point for point in drawing.dependents(key) if isinstance(drawing.bindings.get(point), On | Crossing)]
    return {point: complex(*drawing.points[point][:2]) for point in points if point not in drawing.relations.lost}


def _let_go_of(drawing: Drawing, group: int) -> None:
    """The connectors and the label of a group that is dissolved stay where they are."""
    for key in drawing.dependents(group):
        if isinstance(shape := drawing.shapes.get(key), Connector | Label):
            _loosen(drawing, key, shape.held_only_by(set(shape.links) - {group}))


def _loosen(drawing: Drawing, key: int, shape: Shape) -> None:
    """Store a shape, and free the points that it no longer places."""
    drawing.set_shape(key, shape)
    for point in drawing.dependents(key):
        if isinstance(binding := drawing.bindings.get(point), Placed) and not binding.is_held_by(shape):
            drawing.set_binding(point, None)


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
    """The points that they were built on may then be unused too."""
    waiting = list(set(points))
    for point in waiting:
        if point in drawing.points and not drawing.is_used(point) and not drawing.points[point].name:
            waiting += drawing.bindings[point].points if point in drawing.bindings else ()
            drawing.remove_point(point)
