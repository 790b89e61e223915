"""Paths and basic shapes become the kinds of shape that are nearest to them."""

import re
from xml.etree.ElementTree import Element

import numpy as np
from msgspec.structs import replace

from paint_gl.formats.svg.read import path_data, values
from paint_gl.formats.svg.read.ink import ink_path
from paint_gl.formats.svg.read.paints import is_fixed_width
from paint_gl.formats.svg.read.path_data import Segment
from paint_gl.formats.svg.read.source import Item, Place, Source
from paint_gl.geometry import affine, cubics, fitting
from paint_gl.geometry.outline import VERB_POINTS, Spelt
from paint_gl.model.shapes import Bezier, Circle, Ellipse, Line, Path, Polygon, Polyline, Rectangle
from paint_gl.model.shapes.conics import Conic
from paint_gl.model.style import Style

BOXED = ("rect", "circle", "ellipse")
MARKABLE = ("path", "line", "polyline", "polygon")
_UNEVEN = 0.25  # pixels by which a stretched stroke's width may vary and still count as even
_SAME_NODE = 0.01  # pixels


def segments_of(source: Source, node: Element, place: Place) -> list[Segment]:
    """The outline of a markable element, in user units."""
    if node.tag == "line":
        return path_data.polyline(source.position(node, place, "x1", "y1", "x2", "y2").reshape(2, 2), closed=False)
    if node.tag == "path":
        segments, whole = path_data.read_path(node.get("d", ""), _tolerance(place))
    else:
        points, whole = values.leading_points(node.get("points", ""))
        segments = path_data.polyline(points, closed=node.tag == "polygon")
    if not whole:
        source.notes.add("damaged outlines are drawn up to the fault", f"line {source.tree.lines[node]}")
    return segments


def along(segments: list[Segment], place: Place, style: Style) -> Item | None:
    """The simplest kind of shape with this outline, in user units."""
    verbs, points = path_data.spelt(segments)
    if not verbs.strip("M"):
        return None
    item = _with_shared_ends(Item.path(Spelt(verbs, points), style), verbs, _SAME_NODE / place.scale)
    ids = item.shape.points
    if verbs == "ML":
        return Item(Line(points=ids, style=style.changed(interior=None)), points)
    if verbs in ("MQ", "MC"):
        return Item(Bezier(points=ids, style=style), points)
    if re.fullmatch("ML+", verbs):
        return Item(Polyline(points=ids, style=style), points)
    corners = ids[:-1] if ids[0] == ids[-1] else ids
    if re.fullmatch("ML+Z", verbs) and len(corners) > 2:
        return Item(Polygon(points=corners, style=style), points)
    return item


def boxed(source: Source, node: Element, place: Place, style: Style) -> Item | None:
    """A rectangle, a circle or an ellipse, in user units."""
    rx, ry = (source.length(node, place, "r" if node.tag == "circle" else name, -1) for name in ("rx", "ry"))
    radii = np.array((ry if rx < 0 else rx, rx if ry < 0 else ry))
    if node.tag == "rect":
        corner, size = source.position(node, place), source.position(node, place, "width", "height")
        if size.min() <= 0:
            return None
        if radii.min() > 0:
            return along(_rounded(corner, size, np.minimum(radii, size / 2), _tolerance(place)), place, style)
        return Item(Rectangle(points=(0, 1), style=style), np.array((corner, corner + size)))
    center = source.position(node, place, "cx", "cy")
    if radii.min() <= 0:
        return None
    if node.tag == "circle":
        return Item(Circle(points=(0, 1), style=style), np.array((center, center + radii * (1, 0))))
    return Item(Ellipse(points=(0, 1), style=style), np.array((center - radii, center + radii)))


def on_page(source: Source, item: Item, place: Place) -> list[Item]:
    """The item under its transform: one shape, or its interior and its stroke when one shape will not do."""
    shape, style, basis = item.shape, item.shape.style, place.matrix[:2, :2]
    if isinstance(shape, Conic) and style.stroke.dashes and np.linalg.det(basis) < 0:
        item = Item.path(shape.outline(item.at).spelling(_tolerance(place)), style)  # keeps the dashes' direction
    whole = item.transformed(place.matrix)
    if not style.width:
        return [whole] if style.interior else []
    ink = None
    if not (affine.keeps_circles(basis) or is_fixed_width(place)):
        longest, shortest = np.linalg.svd(basis, compute_uv=False) / place.scale
        if style.width * (longest - shortest) > _UNEVEN:
            ink = _stretched_stroke(source, item, place)
    order = [role for role in place.properties["paint-order"].split() if role in ("fill", "stroke")]
    stroke_first = order[:1] == ["stroke"] and style.interior
    if ink is None and not stroke_first:
        return [whole]
    parts = [whole.restyled(width=0)] if style.interior else []
    parts.insert(0 if stroke_first else 1, ink or whole.restyled(interior=None))
    return parts


def _stretched_stroke(source: Source, item: Item, place: Place) -> Item | None:
    """Our strokes are of one width, so one that a transform stretches becomes its own outline."""
    # Stroke it evenly scaled and in sight of the page, then apply the rest of the transform.
    even = affine.scaling(place.scale, place.scale) @ affine.translation(*-item.at.min(axis=0))
    upright = item.transformed(even)
    outline = fitting.fitted(ink_path(upright.shape, upright.at)).spelling()
    if not outline.verbs:
        return None
    source.notes.add("stretched strokes become filled outlines")
    rest = place.matrix @ np.linalg.inv(even)
    return Item.path(outline, inked(item.shape.style)).transformed(rest)


def inked(style: Style) -> Style:
    """The style that fills a stroke's outline with its ink."""
    return Style(color=style.color, width=0, interior=style.color, algorithm=style.algorithm)


def _tolerance(place: Place) -> float:
    return cubics.TOLERANCE / 4 / place.scale


def _rounded(corner: np.ndarray, size: np.ndarray, radii: np.ndarray, tolerance: float) -> list[Segment]:
    (left, top), (right, bottom), (rx, ry) = corner.tolist(), (corner + size).tolist(), radii.tolist()
    turn = f"A{rx} {ry} 0 0 1"
    text = (
        f"M{left + rx} {top}H{right - rx}{turn} {right} {top + ry}V{bottom - ry}{turn} {right - rx} {bottom}"
        f"H{left + rx}{turn} {left} {bottom - ry}V{top + ry}{turn} {left + rx} {top}Z"
    )
    return path_data.read_path(text, tolerance)[0]


def _with_shared_ends(item: Item, verbs: str, tolerance: float) -> Item:
    """A closed contour that runs back to its start has one key point there, so a drag cannot tear it."""
    assert isinstance(item.shape, Path)
    ids, first, taken = list(item.shape.points), 0, 0
    for verb in verbs:
        if verb == "M":
            first = taken
        elif verb == "Z" and abs(item.positions[taken - 1] - item.positions[first]).max() <= tolerance:
            ids[taken - 1] = first
        taken += VERB_POINTS[verb]
    return item._replace(shape=replace(item.shape, points=tuple(ids)))
