"""Snapping that lasts: a click on an outline, a midpoint or a crossing makes a point that stays there."""

from collections.abc import Iterator
from itertools import combinations

import numpy as np

from paint_gl.editor.desk import Desk
from paint_gl.editor.diagrams.outlines import Near, lines_near, shapes_round, wires
from paint_gl.editor.events import Pointer
from paint_gl.editor.handles import DERIVED
from paint_gl.editor.overlay import Dots, Label, Overlay
from paint_gl.editor.snapping import Lasting, Snap
from paint_gl.geometry.tracks import Oval
from paint_gl.model.drawing import Drawing
from paint_gl.model.relations.bindings import Binding, Center, Crossing, Foot, Midpoint, On
from paint_gl.model.shapes import Polyline
from paint_gl.support.color import WHITE

_MOST_CROSSED, _MOST_PIECES = 4, 400  # outlines whose crossings are sought, and pieces of each


def snap(desk: Desk, pointer: Pointer, previous: Snap | None = None) -> Snap:
    """A key point comes first, then a special place, and then any place on an outline."""
    plain, settings = desk.snap(pointer), desk.settings
    if plain.point is not None or pointer.ctrl or not (settings.snap_to_points and settings.show_points):
        return plain
    z, lines = complex(*pointer[:2]), lines_near(desk, pointer, desk.reach)
    offers = (
        *_crossings(desk.drawing, lines, z),
        *(one for line in lines for one in _along(desk.drawing, line, previous)),
    )
    for group in (offers, _centers(desk, pointer)):
        near = [one for one in group if abs(complex(*one[:2]) - z) <= desk.point_reach]
        if near:
            return min(near, key=lambda one: round(abs(complex(*one[:2]) - z), 3))
    if lines and not settings.snap_to_grid:
        key, track, place, _ = lines[0]
        return Lasting.at(track.at(place), On(shapes=(key,), place=place), "On the outline")
    return plain


def overlay(desk: Desk, place: Snap | None) -> Iterator[Overlay]:
    """Shows what a click would hang on."""
    if isinstance(place, Lasting):
        for key in desk.drawing.shapes.keys() & place.binding.shapes:
            yield from wires(desk.drawing, key, (*DERIVED[:3], 110))
        size, at = desk.settings.point_size, np.array([place[:2]])
        yield Dots(at, DERIVED, size + 5)
        yield Dots(at, WHITE, size / 2 + 1)
        yield Label(place.x, place.y - 24 / desk.view.zoom, place.name, DERIVED, WHITE)


def _crossings(drawing: Drawing, lines: list[Near], z: complex) -> Iterator[Lasting]:
    for a, b in combinations([line for line in lines[:_MOST_CROSSED] if len(line.track.pieces) <= _MOST_PIECES], 2):
        binding = Crossing(shapes=(a.key, b.key)).nearest_to(drawing, [], z)
        if (position := binding.position(drawing, [])) is not None:
            yield Lasting.at(position, binding, "Crossing")


def _along(drawing: Drawing, line: Near, previous: Snap | None) -> Iterator[Lasting]:
    """The corners and the middle of the straight side that the pointer is on, and the foot of a perpendicular to it."""
    key, track, number = line.key, line.track, line.track.number_at(line.place)
    if isinstance(track, Oval) or not (edge := track.edge(number)) or len(track.pieces) > _MOST_PIECES:
        return
    (start, end), shape = edge, drawing.shapes[key]
    if isinstance(shape, Polyline):  # its sides may be renumbered, but their ends stay
        middle: Binding = Midpoint(points=(shape.points[number], shape.points[(number + 1) % len(shape.points)]))
    else:
        middle = On(shapes=(key,), place=number + 0.5, fixed=True)
        for place in (number, number + 1):
            yield Lasting.at(track.at(place), On(shapes=(key,), place=float(place), fixed=True), "Corner")
    yield Lasting.at((start + end) / 2, middle, "Midpoint")
    if previous:
        offset = (complex(*previous[:2]) - start) / (end - start)
        if abs(offset.imag * (end - start)) > 1:
            foot = Foot(points=(0,), shapes=(key,), edge=number)  # its point is known once `previous` has one
            yield Lasting.at(start + (end - start) * offset.real, foot, "Perpendicular", previous)


def _centers(desk: Desk, pointer: Pointer) -> Iterator[Lasting]:
    for key in shapes_round(desk, pointer, 0):
        shape, binding = desk.drawing.shapes[key], Center(shapes=(key,))
        has_center = shape.closed and shape.outlined and len(shape.points) <= _MOST_PIECES
        if has_center and (position := binding.position(desk.drawing, [])) is not None:
            yield Lasting.at(position, binding, "Centre")
