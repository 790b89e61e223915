"""Transforms key points, with all that has to go along."""

from collections.abc import Iterable
from functools import cached_property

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


class Load:
    """Some key points that are transformed together, with all that follows from which they are.

    A drag keeps its load from frame to frame, since each frame starts from the same drawing.
    """

    def __init__(self, drawing: Drawing, points: np.ndarray) -> None:
        self.drawing, self.points = drawing, points

    @cached_property
    def users(self) -> set[int]:
        return self.drawing.users(self.points)

    @cached_property
    def whole(self) -> set[int]:
        """The shapes that move whole, with their companions."""
        return self._with_companions[0]

    @cached_property
    def all_points(self) -> np.ndarray:
        """With those of the companions, and the handles of gradients."""
        drawing = self.drawing
        if not (drawing.with_handles or drawing.has_links):
            return self.points
        handles = (drawing.shapes[key].style.handles for key in self.whole & drawing.with_handles)
        moved = self._with_companions[1].union(*handles)
        return drawing.points.table.present(as_ids(moved)) if len(moved) > len(self.points) else self.points

    @cached_property
    def loose_fills(self) -> list[int]:
        """Those whose marker moves without any of their walls. A background counts only if just fills move."""
        drawing = self.drawing
        if not drawing.of_kind[Fill]:
            return []
        users, points = self.users, set(self.points.tolist())
        only_fills = users <= drawing.of_kind[Fill]
        fills = ((key, drawing.shapes[key]) for key in users & drawing.of_kind[Fill])
        fills = ((key, fill) for key, fill in fills if fill.links or only_fills)
        return [key for key, fill in fills if fill.points[0] in points and users.isdisjoint(fill.links)]

    @cached_property
    def _with_companions(self) -> tuple[set[int], set[int]]:
        moved, shapes = set(self.points.tolist()), self.drawing.shapes
        whole = {key for key in self.users if moved.issuperset(shapes[key].points)}
        return whole | _take_companions(self.drawing, whole, moved), moved


def transform(load: Load, matrix: np.ndarray) -> None:
    """Shapes that move whole take their companions and their gradients along, and may turn or change kind."""
    drawing, points, made = load.drawing, load.all_points, list[int]()
    reacting = [kind for kind, keys in drawing.of_kind.items() if keys and kind.reacts_to(matrix)]
    with np.errstate(all="ignore"):  # an overflow is refused when the point is stored
        seats = Seats(drawing, load.whole, matrix) if drawing.bindings and not affine.is_shift(matrix) else None
        for kind in reacting:
            _react(drawing, sorted(load.whole & drawing.of_kind[kind]), matrix, made)
        if drawing.has_links and np.linalg.det(matrix) < 0:
            _mirror_walls(drawing, load.whole)
        if reacting:
            points = drawing.points.table.present(np.concatenate((points, as_ids(made))))
        drawing.relations.move(points, affine.apply(matrix, drawing.positions(points)))
    if seats:
        seats.take_again()


def _take_companions(drawing: Drawing, whole: set[int], moved: set[int]) -> set[int]:
    """A key point that a companion shares with a shape that stays, stays too."""
    taken = companions(drawing, whole)
    for key in taken:
        points = drawing.shapes[key].points
        moved.update(point for point in points if point in drawing.bindings or len(drawing.users([point])) == 1)
    return {key for key in taken if moved.issuperset(drawing.shapes[key].points)}


def _react(drawing: Drawing, keys: list[int], matrix: np.ndarray, made: list[int]) -> None:
    def new_point(position: np.ndarray) -> int:
        made.append(point := drawing.add_point(*position))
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
