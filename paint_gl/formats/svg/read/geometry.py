"""Paths and basic shapes become the kinds of shape that are nearest to them, in user units."""

import re
from xml.etree.ElementTree import Element

import numpy as np

from paint_gl.formats.svg.read.parts import Item
from paint_gl.formats.svg.read.path_data import PathData, read_path
from paint_gl.formats.svg.read.properties import GEOMETRIC
from paint_gl.formats.svg.read.source import Place, Source
from paint_gl.geometry import affine, cubics
from paint_gl.model.shapes import Bezier, Circle, Ellipse, Line, Path, Polygon, Polyline, Rectangle, Shape
from paint_gl.model.style import Style

BOXED = ("rect", "circle", "ellipse")
SHAPES = (*BOXED, "path", "line", "polyline", "polygon")
TOLERANCE = cubics.TOLERANCE / 4  # pixels
_GAP = 0.002  # pixels between the ends of an open contour that runs back to its start


def path_of(source: Source, node: Element, place: Place) -> PathData:
    """The path that an element stands for."""
    tag, tail, properties, scale = node.tag, "", place.properties, place.scale
    if tag == "path":
        text = properties["d"].removeprefix("path(").strip("'\") ") if "d" in properties else node.get("d", "")
    elif tag == "line":
        text = "M{} {} {} {}".format(*source.position(node, place, "x1", "y1", "x2", "y2").tolist())
    elif tag in BOXED:
        text = _round_box(*_box(source, node, place))
    else:
        text, tail = node.get("points", "").strip(), "Z" * (tag == "polygon")
        text = text and "M" + re.sub("[A-DF-Za-df-z]", "?", text)
    shows_ends = (
        properties["stroke"] != "none" and not properties["stroke-linecap"] == properties["stroke-linejoin"] == "round"
    )
    path = read_path(text and text + tail, TOLERANCE / scale, shows_ends * _GAP / scale)
    if not path.is_whole and text != "none":
        source.note("damaged outlines are drawn up to the fault", node)
        return path._replace(verbs=path.verbs and path.verbs + tail)
    return path


def along(path: PathData, style: Style) -> Item | None:
    """The simplest kind of shape with this outline."""
    verbs, rows = path.verbs.upper(), path.rows
    shape: Shape
    if not verbs.strip("M"):
        return None
    after_lines = verbs[1:].lstrip("L")
    corners = rows[:-1] if rows[0] == rows[-1] else rows
    if verbs == "ML":
        shape = Line(points=rows, style=style)
    elif verbs in ("MQ", "MC"):
        shape = Bezier(points=rows, style=style)
    elif not after_lines:
        shape = Polyline(points=rows, style=style)
    elif after_lines == "Z" and len(corners) > 2:
        shape = Polygon(points=corners, style=style)
    else:
        shape = Path(points=rows, verbs=verbs, style=style)
    return Item(shape, path.points)


def boxed(source: Source, node: Element, place: Place, style: Style) -> Item | None:
    """A rectangle, a circle or an ellipse."""
    x, y, width, height, rx, ry = _box(source, node, place)
    if min(width, height) <= 0:
        return None
    corners = np.array(((x, y), (x + width, y + height)))
    is_dashed = place.properties["stroke-dasharray"] != "none"
    if node.tag == "rect":
        if rx == ry and not (rx and (is_dashed or not affine.keeps_circles(place.matrix))):
            return Item(Rectangle(points=(0, 1), style=style, radius=rx), corners)
    elif not (is_dashed and np.linalg.det(place.matrix) < 0):  # a conic has no direction for its dashes to keep
        if node.tag == "ellipse":
            return Item(Ellipse(points=(0, 1), style=style), corners)
        return Item(Circle(points=(0, 1), style=style), np.array(((x + rx, y + ry), (x + width, y + ry))))
    return along(path_of(source, node, place), style)


def _box(source: Source, node: Element, place: Place) -> tuple[float, float, float, float, float, float]:
    """Its x, y, width and height, and the radii of its corners."""
    if not GEOMETRIC.isdisjoint(place.properties):  # a style sheet's values win
        node = source.with_attributes(
            node, {name: place.properties[name] for name in GEOMETRIC & place.properties.keys()}
        )
    rx, ry = (source.length(node, place, "r" if node.tag == "circle" else name, -1) for name in ("rx", "ry"))
    rx, ry = max(ry if rx < 0 else rx, 0), max(rx if ry < 0 else ry, 0)
    if node.tag != "rect":
        return source.length(node, place, "cx") - rx, source.length(node, place, "cy") - ry, 2 * rx, 2 * ry, rx, ry
    x, y, width, height = (source.length(node, place, name) for name in ("x", "y", "width", "height"))
    return (x, y, width, height, min(rx, width / 2), min(ry, height / 2)) if rx and ry else (x, y, width, height, 0, 0)


def _round_box(left: float, top: float, width: float, height: float, rx: float, ry: float) -> str:
    right, bottom, turn = left + width, top + height, f"A{rx} {ry} 0 0 1"
    if min(width, height) <= 0:
        return ""
    if not rx:
        return f"M{left} {top}H{right}V{bottom}H{left}Z"
    if (width, height) == (2 * rx, 2 * ry):
        x, y = left + rx, top + ry
        return f"M{right} {y}{turn} {x} {bottom}{turn} {left} {y}{turn} {x} {top}{turn} {right} {y}Z"
    return (
        f"M{left + rx} {top}H{right - rx}{turn} {right} {top + ry}V{bottom - ry}{turn} {right - rx} {bottom}"
        f"H{left + rx}{turn} {left} {bottom - ry}V{top + ry}{turn} {left + rx} {top}Z"
    )
