"""Copies shapes and groups with the relations among them."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from msgspec.structs import replace

from paint_gl.canvas.moving import companions
from paint_gl.model.drawing import Drawing
from paint_gl.model.points import Point
from paint_gl.model.relations import Binding
from paint_gl.model.shapes import Fill, Shape
from paint_gl.model.tree import Group


class Copied(NamedTuple):
    """By their ids in the drawing that they came from. A group comes before its members, bottom first."""

    records: dict[int, Shape | Group]
    parents: dict[int, int]
    points: dict[int, Point]
    bindings: dict[int, Binding]


def copy(drawing: Drawing, keys: Iterable[int]) -> Copied:
    chosen = drawing.tree.below(keys)
    order = drawing.stack(chosen | companions(drawing, chosen))
    points = sorted(drawing.points_of(key for key in order if key in drawing.shapes))
    return Copied(
        {key: drawing.shapes.get(key) or drawing.groups[key] for key in order},
        {key: drawing.tree.parent(key) for key in order},
        {point: drawing.points[point] for point in points},
        {point: drawing.bindings[point] for point in drawing.bindings.keys() & points},
    )


def paste(drawing: Drawing, copied: Copied, dx: float, dy: float) -> dict[int, int]:
    """Returns the id of each copy by its original's. They share points as the originals did, and leave the names."""
    records = dict(copied.records)
    ids = dict(zip(records, drawing.new_ids(len(records)), strict=True))
    while orphans := [key for key, record in records.items() if record.links and record.relinked(ids) is None]:
        for key in orphans:
            del records[key], ids[key]
    used = sorted({point for record in records.values() if isinstance(record, Shape) for point in record.key_points})
    positions = np.array([copied.points[point][:2] for point in used]).reshape(-1, 2) + np.array((dx, dy))
    points = dict(zip(used, drawing.add_points(positions), strict=True))
    for key, record in records.items():
        if isinstance(record, Group):
            drawing.set_group(ids[key], replace(record.relinked(ids), locked=False))
        else:
            drawing.require_room(1)
            drawing.set_shape(ids[key], replace(_relinked(record.rebound(points), ids), name=None, locked=False))
        drawing.set_place(ids[key], drawing.tree.top(ids.get(copied.parents[key], drawing.open_parent)))
    for point in copied.bindings.keys() & points.keys():
        drawing.set_binding(points[point], copied.bindings[point].relinked(points, ids))
    return ids


def _relinked(shape: Shape, ids: dict[int, int]) -> Shape:
    """A fill that was copied without any of its walls looks for new ones."""
    if isinstance(shape, Fill) and shape.memory:
        held_by = [shape.memory.ground] if shape.memory.spot else [wall.shape for wall in shape.walls]
        if ids.keys().isdisjoint(held_by):
            return replace(shape, memory=None)
    return shape.relinked(ids) or shape
