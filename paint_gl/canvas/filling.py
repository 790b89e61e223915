"""The edits that change what a fill remembers. Moving its walls is never one of them."""

import math
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from msgspec.structs import replace

from paint_gl.canvas import edits
from paint_gl.fills.regions import Region
from paint_gl.fills.survey import refitted, survey
from paint_gl.model.drawing import Drawing
from paint_gl.model.shapes import Fill
from paint_gl.model.shapes.fill import Memory, holders

if TYPE_CHECKING:
    from paint_gl.canvas.engine import Engine


def choose_afresh(engine: "Engine", keys: Iterable[int]) -> None:
    """Give each fill the region round its marker."""
    drawing = engine.drawing
    for key in drawing.stack(keys):
        fill = drawing.shapes[key]
        assert isinstance(fill, Fill)
        drawing.set_shape(key, replace(fill, memory=None))  # so that a fill which it hides can be found
        drawing.set_shape(key, replace(fill, memory=_surveyed(engine, key, fill)))


def without_memory(engine: "Engine", keys: Iterable[int]) -> list[int]:
    return [key for key in keys if isinstance(fill := engine.drawing.shapes.get(key), Fill) and not fill.memory]


def same_region(engine: "Engine", a: int, b: int) -> bool:
    fills = engine.fills
    fills.settle()
    first, second = fills.flood(a), fills.flood(b)
    if first and second and first.mask.shape == second.mask.shape:
        return bool((first.mask != second.mask).sum() < 0.05 * first.mask.sum())  # its noise decides the rest
    one, other = fills.region(a), fills.region(b)
    return not (first or second) and abs(one.area - other.area) < 1 and (one.geometry ^ other.geometry).area < 1


def delete_with_fills(drawing: Drawing, shapes: Iterable[int], points: Iterable[int] = ()) -> None:
    """Also the fills that can never wake again. A program may still name those, so only the window does this."""
    going = drawing.tree.below({*shapes, *drawing.users(points := set(points))})
    held = drawing.dependents_of(going)
    edits.delete(drawing, going, points)
    left = ((key, fill) for key in held if isinstance(fill := drawing.shapes.get(key), Fill))
    edits.delete(drawing, [key for key, fill in left if fill.memory and not (fill.memory.page or holders(fill))])


@contextmanager
def keeping_regions(engine: "Engine", shapes: Iterable[int]) -> Iterator[None]:
    """Round an edit that cuts, joins or replaces these shapes. What it makes of them becomes the walls."""
    drawing, fills, shapes = engine.drawing, engine.fills, set(shapes)
    fills.settle()
    held = {key for shape in shapes for key in fills.on(shape)}
    before = {key: (drawing.shapes[key], fills.region(key)) for key in held}
    first_new = drawing.new_ids(0).start
    yield
    made = [key for key in range(first_new, drawing.new_ids(0).start) if key in drawing.shapes] if before else []
    for key, (old, region) in before.items():
        fill = drawing.shapes.get(key)
        assert isinstance(old, Fill)
        walls = [wall.shape for wall in old.walls]
        if isinstance(fill, Fill) and not region.is_empty and not shapes.isdisjoint(walls):
            fills.settle()
            keys = list(filter(fills.can_bound, _heirs(drawing, walls, shapes, made)))
            is_intact = keys == walls and _is_as_large(fills.region(key), region)
            was_in = len(old.memory.around) if old.memory else 0
            drawing.set_shape(key, replace(fill, memory=refitted(fills, fill, region, was_in, keys)))
            fills.settle()
            if is_intact and not _is_as_large(fills.region(key), region):  # it spans several faces, and keeps them all
                drawing.set_shape(key, fill)


def _heirs(drawing: Drawing, walls: list[int], edited: set[int], made: list[int]) -> list[int]:
    """What has become of some walls. Pieces lie straight above their shape, and a wall that went may be in another."""
    left = [wall for wall in walls if wall in drawing.shapes]
    sources, is_heir = set(left) if len(left) == len(walls) else edited, True
    for key in drawing.stack((edited & drawing.shapes.keys()).union(made)):
        is_heir = key in sources if key in edited else is_heir
        if is_heir and key not in walls:
            left.append(key)
    return left


def _is_as_large(one: Region, other: Region) -> bool:
    return math.isclose(one.area, other.area, rel_tol=0.005)


def tidy(engine: "Engine") -> None:
    """At the end of an undo step, wake the fills that a new shape closes, and keep each marker in its region."""
    drawing, fills = engine.drawing, engine.fills
    if not drawing.of_kind[Fill]:
        return
    fills.settle()
    for key in fills.take_unchecked():
        if not fills.region(key).is_empty:
            _keep_marker_inside(engine, key)
    new = {key for key in drawing.tree.table.changes().ids.tolist() if drawing.is_new(key)} if fills.sleeping else set()
    for key in (
        drawing.stack(fills.sleeping) if any(key in drawing.shapes and fills.can_bound(key) for key in new) else ()
    ):
        fill = drawing.shapes[key]
        assert isinstance(fill, Fill)
        if fill.memory and fill.memory.state != "orphan" and fill.outer_walls:
            memory = _surveyed(engine, key, fill)
            walls = {wall.shape for wall in memory.walls if not wall.island}
            if not memory.page and walls & new and walls.intersection(fill.outer_walls):
                drawing.set_shape(key, replace(fill, memory=memory))


def _surveyed(engine: "Engine", key: int, fill: Fill) -> Memory:
    x, y = engine.drawing.at(fill)[0].tolist()
    return survey(engine.fills, engine.renderer.near, x, y, key)


def _keep_marker_inside(engine: "Engine", key: int) -> None:
    """The marker is only a handle by now, so this changes no pixel of a plain fill."""
    drawing, fills = engine.drawing, engine.fills
    fill = drawing.shapes[key]
    assert isinstance(fill, Fill)
    if fill.memory and not fill.memory.spot and not fills.covers(key, *drawing.at(fill)[0].tolist()):
        inside = fills.region(key).geometry.point_on_surface()
        edits.move_point(drawing, edits.detach(drawing, fill.points[0], key), inside.x, inside.y)
