"""How a label is set: in its shape, along its line, or beside its key point."""

import cmath
import math
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from paint_gl.geometry.path import snapped
from paint_gl.geometry.tracks import Oval, as_complex, as_points, dot, unit
from paint_gl.model.relations.bindings import Midpoint, Proportion
from paint_gl.model.relations.hosts import Host, host_of, shapes_a_group, track_of
from paint_gl.model.shapes import Shape
from paint_gl.model.shapes.attached import Connector, Label
from paint_gl.model.shapes.flowchart import Cylinder, Diamond
from paint_gl.model.shapes.rectangle import Boxed
from paint_gl.text.layout import Layout, lay_out, widest_word

if TYPE_CHECKING:
    from paint_gl.model.drawing import Drawing

_PADDING, _CLEARANCE = 8, 7  # pixels inside a shape, and from a point or a line
_SIDES = np.exp(1j * np.radians(np.arange(-45, 315, 5)))  # that a point's label may take; the first if all are free


class Setting(NamedTuple):
    layout: Layout
    placement: np.ndarray
    anchor: complex  # its key point


def setting_of(drawing: "Drawing", label: Label) -> Setting | None:
    if label.host is None:
        anchor = as_complex(drawing.at(label))[0]
        side = (
            _freest_side(drawing, label.points[0], anchor)
            if label.side is None
            else cmath.rect(1, math.radians(label.side))
        )
        ink = max(drawing.shapes[key].style.width for key in drawing.users(label.points)) / 2
        return Setting(layout := label.layout(), beside(layout, anchor + side * ink, side), anchor)
    if not (host := host_of(drawing, label.host)) or not drawing.is_shown(label.host):
        return None
    shape = drawing.shapes.get(label.host)
    if host.track.closed:
        return _inside(label, host, shape)
    place, layout = host.track.share_along(label.along), label.layout()
    anchor, side = host.track.at(place), unit(host.track.velocity(place)) * -1j
    if isinstance(shape, Connector) and shape.is_loop:  # too short to break
        return Setting(layout, beside(layout, anchor, side if dot(side, anchor - host.middle) > 0 else -side), anchor)
    if isinstance(shape, Connector):
        return Setting(layout, _centered(layout, anchor), anchor)
    return Setting(layout, beside(layout, anchor, side if side.imag <= 0 else -side), anchor)


def beside(layout: Layout, point: complex, side: complex) -> np.ndarray:
    """The placement that leaves a little room between a point and the nearest of the letters."""
    left, top, right, bottom = layout.box
    x, y = (right - left) / 2, (bottom - top) / 2 - 0.25 * layout.passage.size
    reach = abs(side.real) * x + abs(side.imag) * y
    return _centered(layout, point + side * (_CLEARANCE + reach))


def neighbors(drawing: "Drawing", point: int) -> set[int]:
    """The shapes and points that decide which side of a key point is free."""
    found = drawing.users([point])
    if binding := drawing.bindings.get(point):
        found.update(binding.links)
        for parent in binding.points:
            found |= drawing.users([parent])
    for child in drawing.dependents(point):  # the ends of the parallels through it, and the like
        found |= drawing.users([child])
    return {key for key in found if key not in drawing.shapes or _is_line(drawing.shapes[key])}


def _is_line(shape: Shape) -> bool:
    return shape.outlined and (shapes_a_group(shape) or isinstance(shape, Connector))


def _freest_side(drawing: "Drawing", point: int, anchor: complex) -> complex:
    """The side that is furthest from every line which leaves the point. Of two alike, the one outside shapes."""
    ways, inwards = list[complex](), 0j
    if isinstance(binding := drawing.bindings.get(point), Midpoint | Proportion):
        ways += (end - anchor for end in as_complex(drawing.positions(binding.points[:2])))
    for key in neighbors(drawing, point) & drawing.shapes.keys():
        if drawing.is_shown(key) and (track := track_of(drawing, key)):
            starts, steps, _, _ = track.chords
            inwards += unit(track.center - anchor) * track.closed
            shares = (((anchor - starts) * steps.conj()).real / np.maximum(abs(steps) ** 2, 1e-300)).clip(0, 1)
            near = abs(starts + shares * steps - anchor) < 1
            ways += (end - anchor for end in (*starts[near], *(starts + steps)[near]))
    if not (ways := [unit(way) for way in ways if abs(way) > 1]):
        return complex(_SIDES[0])
    closeness = (_SIDES[:, None] * np.conj(ways)).real
    crowding = closeness.max(axis=1) + 0.01 * closeness.sum(axis=1) + 0.03 * (_SIDES * inwards.conjugate()).real
    return complex(_SIDES[crowding.round(6).argmin()])


def _inside(label: Label, host: Host, shape: Shape | None) -> Setting:
    """Lines are wrapped to the width that the shape has to spare, but never inside a word."""
    share = 1.0 if shape is None or (isinstance(shape, Boxed) and not isinstance(shape, Diamond)) else 0.7
    share = 0.85 if isinstance(host.track, Oval) else share
    room = round(2 * abs(host.right) * share - 2 * _PADDING, 3)
    layout = lay_out(label.passage._replace(wrap=label.wrap or max(room, widest_word(label.passage) + 0.01)))
    anchor = host.center
    if isinstance(shape, Cylinder):
        anchor += complex(*shape.lid(*as_points((host.right, host.down)))) * 0.75
    return Setting(layout, _centered(layout, anchor, unit(host.right) or 1), anchor)


def _centered(layout: Layout, center: complex, right: complex = 1) -> np.ndarray:
    origin = center - right * (layout.box[0] + layout.box[2]) / 2
    x, y = snapped(np.array((origin.real, origin.imag))).tolist()
    cos, sin = round(right.real, 10), round(right.imag, 10)
    return np.array(((cos, -sin, x), (sin, cos, y), (0, 0, 1)))
