"""Turns an element's properties into paints and a Style."""

from xml.etree.ElementTree import Element

from paint_gl.formats.svg.markup import ALGORITHM
from paint_gl.formats.svg.read import values
from paint_gl.formats.svg.read.gradients import GRADIENTS, faded_paint, gradient_of, plain_color
from paint_gl.formats.svg.read.parts import UNPAINTED
from paint_gl.formats.svg.read.patterns import Pattern, pattern_of
from paint_gl.formats.svg.read.source import Bounds, Place, Source
from paint_gl.geometry.stroke import CAPS, JOINS
from paint_gl.graphics.algorithms import ALGORITHMS
from paint_gl.graphics.gradient import Gradient
from paint_gl.model.style import StrokeStyle, Style
from paint_gl.support.color import BLACK, Color
from paint_gl.support.limits import MAX_WIDTH

Paint = Color | Gradient | Pattern
_PLAIN_STROKE = StrokeStyle()
# A width of exactly 1 goes to Wu's algorithm, which draws both ends of a dash and so closes short gaps. Enlarged with
# crisp edges, it would also lose the row of pixels whose centres lie on its edge.
_FULL_PIXEL = 1.0001


def paint_of(source: Source, place: Place, role: str, bounds: Bounds) -> Paint | None:
    """What `role`, "fill" or "stroke", paints with, or None if nothing would show."""
    if place.clipping:
        return BLACK if role == "fill" else None
    paint, opacity = _opaque(source, place, role, bounds), values.fraction(place.properties[f"{role}-opacity"])
    if paint is None or not opacity:
        return None
    if isinstance(paint, Pattern):
        return paint._replace(opacity=opacity)
    paint = paint if opacity == 1 else faded_paint(paint, opacity)
    return paint if isinstance(paint, Gradient) or paint[3] else None


def _opaque(source: Source, place: Place, role: str, bounds: Bounds) -> Paint | None:
    value = place.properties[role]
    if value.lower().startswith("context-"):
        return place.context and _opaque(source, place.context[0], value.lower()[8:], place.context[1])
    if not (address := values.url(value)):
        return plain_color(value, place.properties)
    server, paint = source.follow(address[0]), None
    if server is not None and server.tag in (*GRADIENTS, "pattern"):
        paint = (pattern_of if server.tag == "pattern" else gradient_of)(source, server, place, bounds)
    elif server is not None:
        source.note_unreadable(server, f"<{server.tag}> as paint")
    return (
        paint or ("context" not in address[1].lower() and plain_color(address[1] or "none", place.properties)) or None
    )


def style_of(
    source: Source, node: Element, place: Place, fill: Color | Gradient | None, ink: Color | Gradient | None
) -> Style:
    properties = place.properties
    own_width = stroke_width(place) if ink else 0
    width = round(own_width * (1 if is_fixed_width(place) else place.scale), 6) if own_width else 0
    if not (fill or width):
        return UNPAINTED
    if width > MAX_WIDTH:
        source.notes.add(f"strokes are narrowed to {MAX_WIDTH:,} pixels")
    algorithm = "bresenham" if properties["shape-rendering"] in ("crispedges", "optimizespeed") else "wu"
    is_dashed = properties["stroke-dasharray"] != "none" and properties["stroke-linecap"] == "butt"
    if algorithm != "wu" and node.get(ALGORITHM) in ALGORITHMS:
        algorithm = node.attrib[ALGORITHM]
    elif width == 1 and (is_dashed or algorithm != "wu"):
        width = _FULL_PIXEL
    return Style(
        color=ink if ink and width else fill if isinstance(fill, tuple) else BLACK,
        width=min(width, MAX_WIDTH),
        algorithm=algorithm,
        interior=fill,
        even_odd=properties["clip-rule" if place.clipping else "fill-rule"] == "evenodd",
        stroke=_stroke(place, own_width) if width else _PLAIN_STROKE,
    )


def stroke_width(place: Place) -> float:
    """In user units."""
    return max(place.lengths("stroke-width", place.properties["stroke-width"])[0], 0)


def is_fixed_width(place: Place) -> bool:
    return place.properties["vector-effect"] == "non-scaling-stroke"


def paint_order(place: Place) -> tuple[str, ...]:
    words, usual = place.properties["paint-order"].split(), ("fill", "stroke", "markers")
    is_sound = len(set(words).intersection(usual)) == len(words)
    return tuple(dict.fromkeys((*words, *usual))) if is_sound else usual


def _stroke(place: Place, width: float) -> StrokeStyle:
    properties, dashes, offset = place.properties, [], 0.0
    if properties["stroke-dasharray"] != "none":
        dashes = place.lengths("stroke-dasharray", properties["stroke-dasharray"])
        offset = place.lengths("stroke-dashoffset", properties["stroke-dashoffset"])[0]
    if not any(dashes) or min(dashes) < 0:
        dashes, offset = [], 0.0
    cap, join = properties["stroke-linecap"], properties["stroke-linejoin"]
    return StrokeStyle(
        cap=CAPS[CAPS.index(cap)] if cap in CAPS else "butt",
        join=JOINS[JOINS.index(join)] if join in JOINS else "miter",
        miter_limit=min(max(values.length(properties["stroke-miterlimit"]), 1), 1000),
        dashes=tuple(min(length / width, 1e9) for length in dashes),
        dash_offset=min(max(offset / width, -1e9), 1e9),
    )
