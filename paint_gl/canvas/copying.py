"""Copies shapes and groups with the relations among them."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from msgspec.structs import replace

from paint_gl.canvas.moving import companions
from paint_gl.model.drawing import Drawing
from paint_gl.model.points import Point
from paint_gl.model.relations import Binding
from paint_gl.model.relations.bindings import Placed
from paint_gl.model.shapes import Fill, Shape
from paint_gl.model.shapes.attached import Connector, Label
from paint_gl.model.tree import Group


class Copied(NamedTuple):
    """By their ids in the drawing that they came from. A group comes before its members, bottom first."""

    records: dict[int, Shape | Group]
    parents: dict[int, int]
    points: dict[int, Point]
    bindings: dict[int, Binding]


def copy(drawing: Drawing, keys: Iterable[int]) -> Copied:
    chosen = drawing.tree.below(keys)
    chosen |= companions(drawing, chosen)
    drawing.relations.settle()
    used = _with_scaffolding(drawing, chosen, drawing.points_of(chosen & drawing.shapes.keys()))
    if drawing.of_kind[Label]:  # those of the key points
        labels = {key for key in drawing.of_kind[Label] & drawing.users(used) if not drawing.shapes[key].links}
        chosen, used = chosen | labels, used | drawing.points_of(labels)
    order, points = drawing.stack(chosen), sorted(used)
    records = {key: drawing.shapes.get(key) or drawing.groups[key] for key in order}
    bindings = {point: drawing.bindings[point] for point in drawing.bindings.keys() & points}
    for key in chosen & (drawing.of_kind[Connector] | drawing.of_kind[Label]):
        shape = records[key]
        assert isinstance(shape, Connector | Label)
        records[key] = loose = shape.held_only_by(chosen)
        for point in shape.points:
            if (
                isinstance(binding := bindings.get(point), Placed)
                and binding.shapes == (key,)
                and not binding.is_held_by(loose)
            ):
                del bindings[point]
    return Copied(
        records,
        {key: drawing.tree.parent(key) for key in order},
        {point: drawing.points[point] for point in points},
        bindings,
    )


def paste(drawing: Drawing, copied: Copied, dx: float, dy: float) -> dict[int, int]:
    """Returns the id of each copy by its original's. They share points as the originals did, and leave the names."""
    records = dict(copied.records)
    ids = dict(zip(records, drawing.new_ids(len(records)), strict=True))
    while orphans := [key for key, record in records.items() if record.links and record.relinked(ids) is None]:
        for key in orphans:
            del records[key], ids[key]
    shapes = (record for record in records.values() if isinstance(record, Shape))
    own = {point for shape in shapes for point in shape.key_points}
    parents = {point for binding in copied.bindings.values() for point in binding.points}
    used = sorted(own | copied.bindings.keys() | parents & copied.points.keys())
    positions = np.array([copied.points[point][:2] for point in used]).reshape(-1, 2) + np.array((dx, dy))
    points = dict(zip(used, drawing.add_points(positions), strict=True))
    only_fills = all(isinstance(record, Fill | Group) for record in records.values())
    for key, record in records.items():
        if isinstance(record, Group):
            drawing.set_group(ids[key], replace(record.relinked(ids), locked=False))
        else:
            drawing.require_room(1)
            shape = _relinked(record.rebound(points), ids, only_fills)
            drawing.set_shape(ids[key], replace(shape, name=None, locked=False))
        drawing.set_place(ids[key], drawing.tree.top(ids.get(copied.parents[key], drawing.open_parent)))
    for point in copied.bindings.keys() & points.keys():
        drawing.set_binding(points[point], copied.bindings[point].relinked(points, ids))
    return ids


def _with_scaffolding(drawing: Drawing, shapes: set[int], points: set[int]) -> set[int]:
    """With the bare points that these are built on, and those that are built on nothing but the copy."""

    def is_bare(point: int) -> bool:
        return point not in points and drawing.of_kind[Label].issuperset(drawing.users([point]))

    waiting = list(drawing.bindings.keys() & points)
    for point in waiting:
        found = set(filter(is_bare, drawing.bindings[point].points))
        points |= found
        waiting += drawing.bindings.keys() & found
    waiting = list(drawing.bindings.keys() & drawing.dependents_of(shapes | points)) if drawing.bindings else []
    for point in waiting:
        if is_bare(point) and all(link in points or link in shapes for link in drawing.bindings[point].links):
            points.add(point)
            waiting += drawing.bindings.keys() & drawing.dependents(point)
    return points


def _relinked(shape: Shape, ids: dict[int, int], only_fills: bool) -> Shape:
    """A fill that left all its walls behind looks for new ones. One that had none stays as it was, among shapes."""
    if isinstance(shape, Fill) and shape.memory:
        held_by = [shape.memory.ground] if shape.memory.spot else [wall.shape for wall in shape.walls]
        had_walls = held_by and shape.memory.state != "orphan"
        if only_fills or (had_walls and ids.keys().isdisjoint(held_by)):
            return replace(shape, memory=None)
    return shape.relinked(ids) or shape
