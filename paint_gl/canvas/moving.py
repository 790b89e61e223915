"""Transforms key points, with all that has to go along."""

from collections.abc import Iterable

import numpy as np
from msgspec.structs import replace

from paint_gl.canvas.edits import reshape
from paint_gl.canvas.seats import Seats
from paint_gl.geometry import affine
from paint_gl.model.drawing import Drawing
from paint_gl.model.shapes import Circle, Fill, Shape
from paint_gl.model.shapes.regular import RegularPolygon
from paint_gl.support.bulk import as_ids


def companions(drawing: Drawing, keys: Iterable[int]) -> set[int]:
    """The other shapes that come along with these shapes and groups, such as their fills."""
    whole = newest = drawing.tree.below(keys)
    found: set[int] = set()
    while newest:
        near = (key for key in drawing.dependents_of(newest) - whole if key in drawing.shapes)
        newest = {key for key in near if drawing.shapes[key].goes_with(whole)}
        whole, found = whole | newest, found | newest
    return found


def transform(drawing: Drawing, points: np.ndarray, matrix: np.ndarray) -> None:
    """Shapes that move whole take their companions and their gradients along, and may turn or change kind."""
    reacting = [kind for kind, keys in drawing.of_kind.items() if keys and kind.reacts_to(matrix)]
    seats = None
    with np.errstate(all="ignore"):  # an overflow is refused when the point is stored
        if reacting or drawing.with_handles or drawing.has_links:
            moved, users = set(points.tolist()), drawing.users(points)
            concerned = drawing.with_handles.union(*(drawing.of_kind[kind] for kind in reacting))
            concerned.update(link for key in drawing.dependents_of(users) for link in _links(drawing, key))
            whole = {key for key in users & concerned if moved.issuperset(drawing.shapes[key].points)}
            whole |= _take_companions(drawing, whole, moved)
            moved.update(point for key in whole & drawing.with_handles for point in drawing.shapes[key].style.handles)
            if drawing.bindings and not affine.is_shift(matrix):
                seats = Seats(drawing, whole, matrix)
            for kind in reacting:
                _react(drawing, sorted(whole & drawing.of_kind[kind]), matrix, moved)
            if np.linalg.det(matrix) < 0:
                _mirror_walls(drawing, whole)
            if len(moved) > len(points) or reacting:
                points = drawing.points.table.present(as_ids(moved))
        drawing.relations.move(points, affine.apply(matrix, drawing.positions(points)))
    if seats:
        seats.take_again()


def _links(drawing: Drawing, key: int) -> tuple[int, ...]:
    return (drawing.shapes.get(key) or drawing.groups.get(key) or drawing.bindings[key]).links


def _take_companions(drawing: Drawing, whole: set[int], moved: set[int]) -> set[int]:
    """A key point that a companion shares with a shape that stays, stays too."""
    taken = companions(drawing, whole)
    for key in taken:
        points = drawing.shapes[key].points
        moved.update(point for point in points if point in drawing.bindings or len(drawing.users([point])) == 1)
    return {key for key in taken if moved.issuperset(drawing.shapes[key].points)}


def _react(drawing: Drawing, keys: list[int], matrix: np.ndarray, moved: set[int]) -> None:
    def new_point(position: np.ndarray) -> int:
        moved.add(point := drawing.add_point(*position))
        return point

    shapes: list[Shape] = [drawing.shapes[key] for key in keys]
    at, start = drawing.positions(point for shape in shapes for point in shape.points), 0
    for key, shape in zip(keys, shapes, strict=True):
        own, start = at[start : start + len(shape.points)], start + len(shape.points)
        reshape(drawing, key, shape.transformed(own, matrix, new_point))


def _mirror_walls(drawing: Drawing, flipped: set[int]) -> None:
    for key in drawing.dependents_of(flipped):
        if isinstance(fill := drawing.shapes.get(key), Fill) and fill.memory:
            walls = tuple(
                wall.mirrored(isinstance(drawing.shapes[wall.shape], Circle | RegularPolygon))
                if wall.shape in flipped
                else wall
                for wall in fill.walls
            )
            drawing.set_shape(key, replace(fill, memory=replace(fill.memory, walls=walls)))
