"""The natural SVG element for each kind of shape."""

import math
from collections.abc import Callable
from typing import Any
from xml.etree.ElementTree import Element

import numpy as np

from paint_gl.formats.svg import areas, curves
from paint_gl.formats.svg.markup import (
    HALF,
    element,
    legal,
    number,
    opaque,
    paint,
    painted,
    pairs,
    path_element,
    placed,
)
from paint_gl.formats.svg.write import images
from paint_gl.geometry import affine
from paint_gl.geometry.clip import within_reach
from paint_gl.geometry.path import contours
from paint_gl.model.drawing import Drawing
from paint_gl.model.lens import Lens
from paint_gl.model.shapes import Path, Pencil, Picture, Polyline, Rectangle, Shape, Text
from paint_gl.model.shapes.conics import Conic
from paint_gl.model.shapes.curves import Curve
from paint_gl.model.style import Style
from paint_gl.support.rect import Rect
from paint_gl.text.fonts import FAMILY

ANCHORS = {"left": "start", "center": "middle", "right": "end"}
_FAR = 2.0**17  # viewers keep 24 bits of a coordinate, which leaves 1/64 pixel out here
_TINY = 1e-3  # SVG draws no rectangle or ellipse without an area


def elements_of(drawing: Drawing, shape: Shape, interior: bool = True, ink: bool = True) -> list[Element]:
    """A shape's elements. Its interior and its ink can be had apart, for fills to go between them."""
    at, page = drawing.at(shape), drawing.page.bounds
    if isinstance(shape, Picture):
        return [images.picture_element(shape, at)] if interior else []
    if isinstance(shape, Text):
        return [_text(shape, at)] if ink and shape.text.strip() else []
    if type(shape).figure is not Shape.figure and (stamp := shape.figure(at, Lens.of(page)).stamp):
        return images.stamp_elements(shape, at, page, stamp.bounds) if ink else []

    style = shape.style.changed(
        interior=shape.style.interior if interior else None,
        width=shape.style.width if ink else 0,
        join="round" if shape.curved else shape.style.stroke.join,
    )
    rims = drawing.rims(shape)
    if style.width and not shape.closed and (any(rims) or style.arrows != "none"):
        return [*elements_of(drawing, shape, interior, ink=False), *_with_ends(shape, at, page, rims, style)]
    if not (style.width or style.interior):
        return []
    # A kind that has an outline of its own is not in the table, whatever it inherits from.
    natural = _NATURAL.get(type(shape).outline)
    made = natural(shape, at) if natural and abs(at).max() < _FAR else None
    if made is None:
        made = _along(shape.outline(at, areas.fine_lens(page)), page)
    made.attrib |= painted(style)
    return [made]


def _along(path: np.ndarray, page: Rect) -> Element:
    """The element for any flattened outline."""
    outline = curves.fitted(areas.folded(within_reach(path), Lens.of(page).area))
    if outline.verbs == "M" + "L" * (len(outline.verbs) - 1):
        return _through(outline.points, closed=False)
    return path_element(outline)


def _with_ends(shape: Shape, at: np.ndarray, page: Rect, rims: tuple[float, float], style: Style) -> list[Element]:
    """A line that stops at rims or carries arrowheads."""
    lens = areas.fine_lens(page)
    _, shaft, heads = shape.ends(within_reach(shape.outline(at, lens)), rims)
    tips = [_through(points[:-1], closed=True) for points in contours(areas.folded(heads, lens.area))]
    # The group is made translucent as one, so that shaft and heads do not darken where they overlap.
    color = opaque(style.color) if tips else style.color
    line = _along(shaft, page)
    line.attrib |= painted(style.changed(color=color, interior=None))
    if not tips:
        return [line]
    for tip in tips:
        tip.attrib |= painted(style.changed(interior=color, width=0))
    group = element("g") if color == style.color else element("g", opacity=style.color[3] / 255)
    group.extend((line, *tips))
    return [group]


def _through(points: np.ndarray, closed: bool) -> Element:
    if len(points) == 2 and not closed:
        (x1, y1), (x2, y2) = points + HALF
        return element("line", x1=x1, y1=y1, x2=x2, y2=y2)
    return element("polygon" if closed else "polyline", {"points": " ".join(pairs(points))})


def _turned(along: np.ndarray, pivot: np.ndarray) -> dict[str, str]:
    angle = number(math.degrees(math.atan2(along[1], along[0])), 6)
    return {} if angle == "0" else {"transform": f"rotate({angle} {pairs(pivot[None])[0]})"}


def _clockwise(u: np.ndarray, v: np.ndarray) -> bool:
    return u[0] * v[1] > u[1] * v[0]


def _rectangle(shape: Rectangle, at: np.ndarray) -> Element:
    corners = shape.corners(at)
    along = np.array(affine.direction(shape.angle))
    u, v = corners[1] - corners[0], corners[3] - corners[0]
    if min(math.hypot(*u), math.hypot(*v)) < _TINY:
        return _through(corners, closed=True)
    if shape.style.stroke.dashes:  # they start at the first corner, and SVG's always run clockwise
        if not _clockwise(u, v):
            return _through(corners, closed=True)
        along = u / math.hypot(*u)
    own = corners @ np.array((along, (-along[1], along[0]))).T
    first = corners[own.sum(axis=1).argmin()]
    (x, y), (width, height) = first + HALF, np.ptp(own, axis=0)
    return element("rect", _turned(along, first), x=x, y=y, width=width, height=height)


def _conic(shape: Conic, at: np.ndarray) -> Element | None:
    center, u, v = axes = shape.axes(at)
    directions, radii, _ = np.linalg.svd(axes[1:].T)
    if radii.min() < _TINY:
        return None
    square = abs(u @ v) <= _TINY * radii.min()
    dashed = bool(shape.style.stroke.dashes)  # they start at C + u, and SVG's always run clockwise
    if dashed and not (square and _clockwise(u, v)):
        return path_element(curves.ring(axes))
    cx, cy = center + HALF
    if (radius := shape.radius(at)) is not None:
        return element("circle", _turned(u, center) if dashed else {}, cx=cx, cy=cy, r=radius)
    along, (rx, ry) = (u, np.hypot(*axes[1:].T)) if square else (directions[:, 0], radii)
    return element("ellipse", _turned(along if dashed or along[0] >= 0 else -along, center), cx=cx, cy=cy, rx=rx, ry=ry)


def _curve(shape: Curve | Pencil, at: np.ndarray) -> Element | None:
    pieces = shape.pieces(at)
    return path_element(curves.chain(pieces)) if abs(pieces).max() < _FAR else None


_NATURAL: dict[object, Callable[[Any, np.ndarray], Element | None]] = {
    Polyline.outline: lambda shape, at: _through(at, shape.closed),
    Rectangle.outline: _rectangle,
    Conic.outline: _conic,
    Curve.outline: _curve,
    Pencil.outline: _curve,
    Path.outline: lambda shape, at: path_element(curves.Spelt(shape.verbs, at)),
}


def _text(shape: Text, at: np.ndarray) -> Element:
    x, y, transform = placed(shape.placement(at))
    attributes = {"font-family": f"{FAMILY}, sans-serif", "font-size": number(shape.size, 5)}
    if "bold" in shape.face:
        attributes["font-weight"] = "bold"
    if "italic" in shape.face:
        attributes["font-style"] = "italic"
    if shape.align != "left":
        attributes["text-anchor"] = ANCHORS[shape.align]
    attributes |= {**paint("fill", shape.style.color), **transform, "xml:space": "preserve"}
    lines = [(legal(line.expandtabs(4)), y + down * shape.size) for line, _, down in shape.lines()]
    text = element("text", attributes, x=x, y=lines[0][1])
    if len(lines) == 1:
        text.text = lines[0][0]
        return text
    for line, baseline in lines:
        text.append(span := element("tspan", x=x, y=baseline))
        span.text = line
    return text
