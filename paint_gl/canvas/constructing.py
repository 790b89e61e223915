"""Edits that make derived points, and the lines that are built on them."""

from paint_gl.geometry.meeting import meetings
from paint_gl.geometry.tracks import Track, as_complex
from paint_gl.model.drawing import Drawing
from paint_gl.model.relations.bindings import Binding, Crossing, Heading, On, Touch
from paint_gl.model.relations.hosts import oval_of, track_of
from paint_gl.model.shapes import Line, Text
from paint_gl.support.errors import PaintError, require

_ON = 1e-4  # pixels from an outline that count as on it
_REACH = 120  # pixels that a constructed line runs on each side of its point


def add_derived(drawing: Drawing, binding: Binding, name: str | None = None) -> int:
    require(not (name and drawing.named("point", name)), f"a key point is already named {name!r}")
    point = drawing.add_point(0, 0, name)
    drawing.set_binding(point, binding)
    return point


def position(drawing: Drawing, point: int) -> complex:
    drawing.relations.settle()
    return as_complex(drawing.positions([point]))[0]


def track(drawing: Drawing, key: int, endless: bool = False) -> Track:
    drawing.relations.settle()
    if isinstance(drawing.shapes.get(key), Text) or not (found := track_of(drawing, key, endless)):
        raise PaintError("that shape has no outline to build on")
    return found


def crossing(drawing: Drawing, a: int, b: int, near: complex) -> Binding:
    require(a != b, "a crossing needs two different shapes")
    require(meetings(track(drawing, a, True), track(drawing, b, True)), "the two shapes do not cross")
    return Crossing(shapes=(a, b)).nearest_to(drawing, [], near)


def edge_near(drawing: Drawing, key: int, near: complex) -> int:
    """The number of a shape's straight edge that is nearest to a place."""
    whole = track(drawing, key)
    numbers = [number for number in range(len(whole.pieces)) if whole.edge(number)]
    require(numbers, "that needs a straight line, or a shape with a straight side")
    edges = Track([whole.pieces[number] for number in numbers])
    return numbers[edges.number_at(edges.nearest(near) - 1e-12)]


def ends_through(drawing: Drawing, point: int, key: int, edge: int | None, across: bool = False) -> tuple[int, int]:
    """The ends of a line through a point, along an edge or across it. One across reaches beyond the edge."""
    low, high = -_REACH, _REACH
    if across and edge is not None and (piece := track(drawing, key).edge(edge)):
        start, end = piece
        away = -((position(drawing, point) - start) / (end - start)).imag * abs(end - start)
        low, high = min(low, round(away) - 30), max(high, round(away) + 30)
    bindings = (
        Heading(points=(point,), shapes=(key,), edge=edge, across=across, distance=float(far)) for far in (low, high)
    )
    first, last = (add_derived(drawing, binding) for binding in bindings)
    return first, last


def tangent_ends(drawing: Drawing, point: int, key: int, near: complex | None = None) -> tuple[int, int]:
    """At a point on any outline, or from a point outside a circle or an ellipse, touching it on the side of `near`."""
    z, whole = position(drawing, point), track(drawing, key)
    if abs(whole.at(whole.nearest(z)) - z) <= _ON:
        return ends_through(drawing, point, key, None)
    require(oval_of(drawing, key), "a tangent needs a point on the outline, or else a circle or an ellipse")
    touch = Touch(points=(point,), shapes=(key,))
    require(touch.position(drawing, [z]) is not None, "a point inside a circle or an ellipse has no tangent")
    return point, add_derived(drawing, touch if near is None else touch.nearest_to(drawing, [z], near))


def line_under(drawing: Drawing, point: int) -> tuple[int, ...]:
    """The two key points of the line that a point slides along."""
    binding = drawing.bindings.get(point)
    line = drawing.shapes.get(binding.shapes[0]) if isinstance(binding, On) else None
    if not isinstance(line, Line):
        raise PaintError("the point that gives a proportion must be one that slides along a line")
    return line.points
