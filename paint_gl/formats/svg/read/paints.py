"""Turns an element's properties into a Style."""

from contextlib import suppress
from functools import cache
from xml.etree.ElementTree import Element

import numpy as np

from paint_gl.formats.svg.markup import ALGORITHM
from paint_gl.formats.svg.read import values
from paint_gl.formats.svg.read.cascade import Properties
from paint_gl.formats.svg.read.source import Place, Source
from paint_gl.geometry.stroke import CAPS, JOINS
from paint_gl.graphics.algorithms import ALGORITHMS
from paint_gl.model.style import StrokeStyle, Style
from paint_gl.support.color import BLACK, Color, as_color
from paint_gl.support.limits import MAX_WIDTH

_GRADIENTS = ("linearGradient", "radialGradient")
_GREY: Color = (128, 128, 128, 255)


def faded(color: Color, opacity: float) -> Color:
    return color[0], color[1], color[2], round(color[3] * opacity)


class Paints:
    def __init__(self, source: Source) -> None:
        self._source, self._flat = source, cache(self._flat_color)

    def color(self, place: Place, role: str) -> Color | None:
        """What `role`, "fill" or "stroke", paints with, or None if nothing would show."""
        if place.clipping:
            return BLACK if role == "fill" else None
        value = place.properties[role]
        if address := values.url(value):
            server, value = self._source.follow(address[0]), address[1] or "none"
        if address and server is not None:
            color = self._flat(server)
        elif value.lower() in ("context-fill", "context-stroke"):
            color = place.context[value.lower() == "context-stroke"]
        else:
            color = _plain(value, place.properties)
        color = color and faded(color, values.fraction(place.properties[f"{role}-opacity"]))
        return color if color and color[3] else None

    def style(self, node: Element, place: Place) -> Style:
        properties, ink = place.properties, self.color(place, "stroke")
        algorithm = "bresenham" if properties["shape-rendering"].lower() in ("crispedges", "optimizespeed") else "wu"
        if algorithm != "wu" and node.get(ALGORITHM) in ALGORITHMS:
            algorithm = node.attrib[ALGORITHM]
        own_width = stroke_width(place) if ink else 0
        width = round(own_width * (1 if is_fixed_width(place) else place.scale), 6)
        if width > MAX_WIDTH:
            self._source.notes.add(f"strokes are narrowed to {MAX_WIDTH:,} pixels")
        interior = self.color(place, "fill")
        return Style(
            color=ink or interior or BLACK,
            width=min(width, MAX_WIDTH),
            algorithm=algorithm,
            interior=interior,
            even_odd=properties["clip-rule" if place.clipping else "fill-rule"] == "evenodd",
            stroke=_stroke(place, own_width) if width else StrokeStyle(),
        )

    def _flat_color(self, server: Element) -> Color | None:
        """One colour to stand for a gradient or a pattern."""
        content = self._holder(server)
        if server.tag in _GRADIENTS:
            return self._mean_of_stops(content.findall("stop"))
        if server.tag != "pattern":
            self._source.note_unreadable(server, f"<{server.tag}> as paint")
            return None
        self._source.notes.add("patterns become flat colours")
        colors = []
        for node in content.iter():
            if not len(node):
                properties = self._source.cascade.in_place(node)
                for role in ("stroke", "fill") if node.tag not in ("image", "use") else ():
                    with suppress(ValueError):
                        colors.append(_plain(properties[role], properties))
        return faded(next(filter(None, colors), _GREY), 0.5)

    def _holder(self, server: Element) -> Element:
        """A gradient or a pattern with no content has that of the one that it links to."""
        seen = {server}
        while not len(server) and (linked := self._source.tree.linked(server)) is not None and linked not in seen:
            seen.add(server := linked)
        return server

    def _mean_of_stops(self, stops: list[Element]) -> Color | None:
        if not stops:
            return None
        colors = []
        for properties in map(self._source.cascade.in_place, stops):
            color = None
            with suppress(ValueError):
                color = _plain(properties["stop-color"], properties)
            colors.append(faded(color or BLACK, values.fraction(properties["stop-opacity"])))
        if len(set(colors)) == 1:  # how Inkscape keeps a swatch
            return colors[0]
        self._source.notes.add("gradients become flat colours")
        offsets = np.maximum.accumulate([self._source.read(stop, "offset", values.fraction, 0.0) for stop in stops])
        along = np.array(
            [np.interp((np.arange(256) + 0.5) / 256, offsets, channel) for channel in np.transpose(colors)]
        )
        return as_color([*np.average(along[:3], axis=1, weights=along[3] + 1e-9).clip(0, 255), along[3].mean()])


def stroke_width(place: Place) -> float:
    """In user units."""
    return max(place.lengths("stroke-width", place.properties["stroke-width"])[0], 0)


def is_fixed_width(place: Place) -> bool:
    return place.properties["vector-effect"] == "non-scaling-stroke"


def _plain(value: str, properties: Properties) -> Color | None:
    if value.lower() == "none":
        return None
    return values.color(properties["color"] if value.lower() == "currentcolor" else value)


def _stroke(place: Place, width: float) -> StrokeStyle:
    properties, dashes, offset = place.properties, [], 0.0
    if properties["stroke-dasharray"] != "none":
        dashes = place.lengths("stroke-dasharray", properties["stroke-dasharray"])
        offset = place.lengths("stroke-dashoffset", properties["stroke-dashoffset"])[0]
    if not any(dashes) or min(dashes) < 0:
        dashes, offset = [], 0.0
    return StrokeStyle(
        cap=next((cap for cap in CAPS if cap == properties["stroke-linecap"]), "butt"),
        join=next((join for join in JOINS if join == properties["stroke-linejoin"]), "miter"),
        miter_limit=min(max(values.length(properties["stroke-miterlimit"]), 1), 1000),
        dashes=tuple(min(length / width, 1e9) for length in dashes),
        dash_offset=min(max(offset / width, -1e9), 1e9),
    )
