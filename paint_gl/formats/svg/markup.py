"""How numbers, outlines and paint are spelt in SVG."""

import re
from xml.etree.ElementTree import Element

import numpy as np

from paint_gl.formats.svg.curves import Spelt
from paint_gl.geometry.curve import VERB_POINTS
from paint_gl.model.style import Style
from paint_gl.support.color import Color, as_hex

SVG = "http://www.w3.org/2000/svg"
XLINK = "http://www.w3.org/1999/xlink"
HALF = 0.5  # SVG puts a pixel's corner on whole numbers where we put its centre

# Viewers ignore these two attributes, which bring back what SVG has no word for.
ALGORITHM = "data-algorithm"
BACKGROUND = "data-background"

Attributes = dict[str, str]
_NOT_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


def number(value: float, places: int = 3) -> str:
    text = f"{value:.{places}f}".rstrip("0").rstrip(".")
    return "0" if text == "-0" else text


def element(tag: str, attributes: Attributes | None = None, **numbers: float) -> Element:
    return Element(tag, {name: number(value) for name, value in numbers.items()} | (attributes or {}))


def pairs(points: np.ndarray) -> list[str]:
    """Points of the page in SVG's coordinates."""
    return [f"{number(x)},{number(y)}" for x, y in (points + HALF).tolist()]


def path_element(outline: Spelt) -> Element:
    points = iter(pairs(outline.points))
    steps = (verb + " ".join(next(points) for _ in range(VERB_POINTS[verb])) for verb in outline.verbs)
    return element("path", {"d": "".join(steps)})


def placed(matrix: np.ndarray) -> tuple[float, float, Attributes]:
    """The x, y and transform that put content where `matrix` puts it on the page."""
    x, y = matrix[:2, 2] + HALF
    if (matrix[:2, :2] == np.eye(2)).all():
        return x, y, {}
    basis = " ".join(number(value, 8) for value in matrix[:2, :2].T.ravel())
    return 0, 0, {"transform": f"matrix({basis} {number(x)} {number(y)})"}


def paint(role: str, color: Color | None) -> Attributes:
    """`role` is "fill" or "stroke"."""
    if color is None:
        return {role: "none"}
    opacity = {f"{role}-opacity": number(color[3] / 255)} if color[3] < 255 else {}
    return {role: as_hex(opaque(color)), **opacity}


def opaque(color: Color) -> Color:
    return color[0], color[1], color[2], 255


def painted(style: Style) -> Attributes:
    """A style's attributes, less those that are SVG's defaults."""
    attributes, stroke = paint("fill", style.interior), style.stroke
    if style.interior and style.even_odd:
        attributes["fill-rule"] = "evenodd"
    if style.width:
        attributes |= paint("stroke", style.color)
        for name, value, default in (
            ("width", number(style.width, 5), "1"),
            ("linecap", stroke.cap, "butt"),
            ("linejoin", stroke.join, "miter"),
            ("miterlimit", number(stroke.miter_limit), "4"),
            ("dasharray", " ".join(number(length * style.width, 5) for length in stroke.dashes), ""),
            ("dashoffset", number(stroke.dash_offset * style.width), "0"),
        ):
            if value != default:
                attributes[f"stroke-{name}"] = value
    if style.algorithm != "wu":
        attributes |= {"shape-rendering": "crispEdges", ALGORITHM: style.algorithm}
    return attributes


def legal(text: str) -> str:
    """XML has no way to write most control characters."""
    return _NOT_XML.sub("\ufffd", text)
