"""Edits that make connectors and labels, and move a connector's ends."""

from typing import Any

from paint_gl.canvas import edits
from paint_gl.geometry.tracks import dot, unit
from paint_gl.model.drawing import Drawing
from paint_gl.model.relations.bindings import Placed
from paint_gl.model.relations.courses import LOOP_UNIT
from paint_gl.model.relations.graph import is_placed_by
from paint_gl.model.relations.hosts import host_of
from paint_gl.model.shapes.attached import Connector, Label, Port, can_host
from paint_gl.model.style import Style
from paint_gl.support.errors import require

_AIMING = ("bend", "start_port", "end_port")
_SIDES = (complex(0, -1), 1 + 0j, 1j, -1 + 0j)  # a loop with no bend takes the first


def connect(drawing: Drawing, start: int, end: int, style: Style, **options: Any) -> int:
    """Each end is a shape, a group or a key point."""
    require(start != end or start not in drawing.points, "a connector cannot start and end at one key point")
    hosts = [None if key in drawing.points else host_for(drawing, key) for key in (start, end)]
    if (host := hosts[0]) is not None and host == hosts[1] and not any(map(options.get, _AIMING)):
        options["bend"] = _free_side(drawing, host)
    points = tuple(key if key in drawing.points else drawing.add_point(0, 0) for key in (start, end))
    key = edits.add(drawing, Connector(points=points, style=style, start=hosts[0], end=hosts[1], **options))
    for side in (0, 1):
        if hosts[side] is not None:
            drawing.set_binding(points[side], Placed(shapes=(key,), end=side))
    return key


def _free_side(drawing: Drawing, key: int) -> tuple[float, float] | None:
    """The bend for a new loop: to a side where no connector ends, and of those the one with the fewest loops."""
    drawing.relations.settle()
    if not (host := host_of(drawing, key)):
        return None
    crowds = dict.fromkeys(_SIDES, 0)
    for one in drawing.dependents(key):
        if isinstance(other := drawing.shapes.get(one), Connector):
            ends = drawing.positions(point for point, end in zip(other.points, other.hosts, strict=True) if end == key)
            away = complex(*ends.mean(axis=0)) - host.center
            for side in _SIDES:
                crowds[side] += (dot(unit(away), side) > 0.7) * (1 if other.is_loop else 100)
    side = min(_SIDES, key=crowds.__getitem__)
    return None if side == _SIDES[0] else (side.real / LOOP_UNIT, side.imag / LOOP_UNIT)


def attach(drawing: Drawing, key: int, side: int, target: int, port: Port | None = None) -> None:
    """Move the start (0) or the end (1) of a connector to a shape, a group or a key point."""
    connector = drawing.shapes[key]
    assert isinstance(connector, Connector)
    old, is_free = connector.points[side], target in drawing.points
    was_placed = is_placed_by(drawing, old, key)
    point = target if is_free else old if was_placed else drawing.add_point(0, 0)
    if not is_free:
        drawing.set_binding(point, Placed(shapes=(key,), end=1 if side else 0))
    elif was_placed:
        drawing.set_binding(old, None)
    moved = connector.with_end(side, None if is_free else host_for(drawing, target), port)
    edits.reshape(drawing, key, moved.rebound({old: point}))


def add_label(drawing: Drawing, owner: int, style: Style, **options: Any) -> int:
    """For a key point, or straight above a shape or a group."""
    if owner in drawing.points:
        return edits.add(drawing, Label(points=(owner,), style=style, **options))
    point, host = drawing.add_point(0, 0), host_for(drawing, owner)
    label = Label(points=(point,), style=style, host=host, **options)
    key = edits.add(drawing, label, edits.places_above(drawing, host, 1)[0])
    drawing.set_binding(point, Placed(shapes=(key,)))
    return key


def label_of(drawing: Drawing, owner: int) -> int | None:
    """The label of a shape, a group or a key point. That of a label is itself."""
    near = drawing.users([owner]) if owner in drawing.points else {owner, *drawing.dependents(owner)}
    return min((key for key in near if isinstance(drawing.shapes.get(key), Label)), default=None)


def host_for(drawing: Drawing, key: int) -> int:
    """A label stands for its shape."""
    shape = drawing.shapes.get(key)
    if isinstance(shape, Label) and shape.host is not None:
        return shape.host
    require(can_host(drawing, key), "nothing can hang on a fill or on a key point's label")
    return key
