"""How numbers, outlines and paint are spelt in SVG."""

import re
from collections.abc import Callable
from xml.etree.ElementTree import Element

import numpy as np

from paint_gl.formats.vector.numbers import number
from paint_gl.geometry.outline import VERB_POINTS, Outline
from paint_gl.graphics.display_list import Item, Paint
from paint_gl.support.color import Color, as_hex

SVG = "http://www.w3.org/2000/svg"
XLINK = "http://www.w3.org/1999/xlink"
INKSCAPE = "http://www.inkscape.org/namespaces/inkscape"
HALF = 0.5  # SVG puts a pixel's corner on whole numbers where we put its centre

# Viewers ignore these two attributes, which bring back what SVG has no word for.
ALGORITHM = "data-algorithm"
BACKGROUND = "data-background"

Attributes = dict[str, str]
_NOT_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


def element(tag: str, attributes: Attributes | None = None, **numbers: float) -> Element:
    return Element(tag, {name: number(value) for name, value in numbers.items()} | (attributes or {}))


def pairs(points: np.ndarray) -> list[str]:
    """Points of the page in SVG's coordinates."""
    return [f"{number(x)},{number(y)}" for x, y in (points + HALF).tolist()]


def path_element(outline: Outline) -> Element:
    spelt = outline.spelling()
    points = iter(pairs(spelt.points))
    steps = (verb + " ".join(next(points) for _ in range(VERB_POINTS[verb])) for verb in spelt.verbs)
    return element("path", {"d": "".join(steps)})


def placed(matrix: np.ndarray) -> tuple[float, float, Attributes]:
    """The x, y and transform that put content where `matrix` puts it on the page."""
    x, y = matrix[:2, 2] + HALF
    if (matrix[:2, :2] == np.eye(2)).all():
        return x, y, {}
    basis = " ".join(number(value, 8) for value in matrix[:2, :2].T.ravel())
    return 0, 0, {"transform": f"matrix({basis} {number(x)} {number(y)})"}


def paint(role: str, color: Paint | None) -> Attributes:
    """`role` is "fill" or "stroke"."""
    if not isinstance(color, tuple):
        return {role: "none"}
    opacity = {f"{role}-opacity": number(color[3] / 255)} if color[3] < 255 else {}
    return {role: as_hex(opaque(color)), **opacity}


def opaque(color: Color) -> Color:
    return color[0], color[1], color[2], 255


def painted(interior: Item | None, line: Item | None, spelt: Callable[[str, Paint | None], Attributes]) -> Attributes:
    """The attributes of an interior and a line, less those that are SVG's defaults."""
    attributes = spelt("fill", interior.paint if interior else None)
    if interior and interior.even_odd:
        attributes["fill-rule"] = "evenodd"
    if line and (stroke := line.stroke):
        attributes |= spelt("stroke", line.paint)
        for name, value, default in (
            ("width", number(stroke.width, 5), "1"),
            ("linecap", stroke.cap, "butt"),
            ("linejoin", stroke.join, "miter"),
            ("miterlimit", number(stroke.miter_limit), "4"),
            ("dasharray", " ".join(number(length, 5) for length in stroke.dashes), ""),
            ("dashoffset", number(stroke.dash_offset), "0"),
        ):
            if value != default:
                attributes[f"stroke-{name}"] = value
    item = line or interior
    if item and item.algorithm not in ("wu", "tucked"):
        attributes |= {"shape-rendering": "crispEdges", ALGORITHM: item.algorithm}
    return attributes


def legal(text: str) -> str:
    """XML has no way to write most control characters."""
    return _NOT_XML.sub("\ufffd", text)
