"""Linear and radial gradients."""

from xml.etree.ElementTree import Element

import numpy as np
from msgspec.structs import replace

from paint_gl.formats.svg.read import values
from paint_gl.formats.svg.read.parts import has_area, unit_square_onto
from paint_gl.formats.svg.read.properties import Properties
from paint_gl.formats.svg.read.source import Bounds, Place, Source
from paint_gl.geometry import affine
from paint_gl.graphics.gradient import SPREADS, Gradient
from paint_gl.support.color import BLACK, Color

GRADIENTS = ("linearGradient", "radialGradient")
Stops = tuple[tuple[float, Color], ...]


def plain_color(value: str, properties: Properties) -> Color | None:
    word = value.lower()
    return None if word == "none" else values.color(properties["color"] if word == "currentcolor" else value)


def faded(color: Color, opacity: float) -> Color:
    return color[0], color[1], color[2], round(color[3] * opacity)


def faded_paint(paint: Color | Gradient, opacity: float) -> Color | Gradient:
    if isinstance(paint, Gradient):
        return replace(paint, stops=tuple((offset, faded(color, opacity)) for offset, color in paint.stops))
    return faded(paint, opacity)


def gradient_of(source: Source, server: Element, place: Place, bounds: Bounds) -> Color | Gradient | None:
    """On the page. It is one colour where it has no length or no change, and None where it cannot be used."""
    node, holder = source.completed(server, GRADIENTS)
    stops = _stops(source, holder)
    if len({color for _, color in stops}) < 2:  # which is how Inkscape keeps a swatch
        return stops[0][1] if stops else None
    place = place._replace(properties=source.cascade.in_place(server))
    turn = source.transform(node, place, name="gradientTransform")
    if node.get("gradientUnits") != "userSpaceOnUse":
        if not has_area(box := bounds()):
            return None
        place = place.under(unit_square_onto(box))._replace(viewport=(1, 1))
    place = place.under(turn)
    if not place.scale:
        return None

    def length(name: str, default: str) -> float:
        return source.length(node, place, name, place.lengths(name, default)[0])

    focus, focus_radius = (0.0, 0.0), 0.0
    if node.tag == "linearGradient":
        x, y = length("x1", "0"), length("y1", "0")
        dx, dy = length("x2", "100%") - x, length("y2", "0") - y
    else:
        x, y, dx, dy = length("cx", "50%"), length("cy", "50%"), max(length("r", "50%"), 0), 0
        if dx:
            focus = (length("fx", repr(x)) - x) / dx, (length("fy", repr(y)) - y) / dx
            focus_radius = max(length("fr", "0"), 0) / dx
    if not (dx or dy):
        return stops[-1][1]
    handles = affine.apply(place.matrix, np.array(((x, y), (x + dx, y + dy), (x - dy, y + dx))))
    return Gradient(
        kind="linear" if node.tag == "linearGradient" else "radial",
        stops=stops,
        spread=next((spread for spread in SPREADS if spread == node.get("spreadMethod")), "pad"),
        focus=focus,
        focus_radius=focus_radius,
        places=tuple(map(tuple, handles.tolist())),
    )


def _stops(source: Source, holder: Element) -> Stops:
    stops, offset, inherited = [], 0.0, source.cascade.in_place(holder)
    source.spend(len(holder) // 10)
    for stop in holder.findall("stop"):
        own = source.cascade.of(stop, inherited)
        offset = max(offset, source.read(stop, "offset", values.fraction, 0.0))
        stops.append(
            (offset, faded(plain_color(own["stop-color"], own) or BLACK, values.fraction(own["stop-opacity"])))
        )
    return tuple(stops)
