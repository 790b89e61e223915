"""The natural SVG element for the geometry of each item."""

import math
from collections.abc import Iterator
from xml.etree.ElementTree import Element

import numpy as np

from paint_gl.display.kinds.text import Lettering
from paint_gl.formats.svg.markup import HALF, element, number, opaque, paint, painted, pairs, path_element
from paint_gl.formats.svg.write import images
from paint_gl.formats.svg.write.text import text_element
from paint_gl.geometry import affine, areas, fitting
from paint_gl.geometry.flatten import CLOSE, NODE
from paint_gl.geometry.outline import Outline
from paint_gl.geometry.path import contours
from paint_gl.graphics.algorithms import CORNERS
from paint_gl.graphics.display_list import Item
from paint_gl.graphics.image import Image
from paint_gl.pen import Projection
from paint_gl.support.rect import Rect

_FAR = 2.0**17  # viewers keep 24 bits of a coordinate, which leaves 1/64 pixel out here
_TINY = 1e-3  # SVG draws no rectangle or ellipse without an area


def elements_of(items: list[Item], page: Rect) -> Iterator[Element]:
    """For neighbouring items of one shape. An interior and the line along it are one element."""
    first, last = items[0], items[-1]
    is_pair = len(items) == 2 and not first.stroke and np.array_equal(first.outline.points, last.outline.points)
    if is_pair and last.stroke and not last.stroke.has_ends:
        yield _painted(first, last, page)
        return
    for item in items:
        if isinstance(item.paint, Image):
            yield images.picture_element(item.paint)
        elif isinstance(item.source, Lettering):
            yield from [text_element(item.source, paint("fill", item.paint))] if item.source.text.text.strip() else []
        elif item.stroke and item.stroke.soft:
            yield from images.rasterised(item, page)
        elif item.stroke and item.stroke.has_ends:
            yield _with_ends(item, page)
        else:
            yield _painted(None, item, page) if item.stroke else _painted(item, None, page)


def _painted(interior: Item | None, line: Item | None, page: Rect) -> Element:
    item = line or interior
    assert item
    outline, dashed = item.outline, bool(item.stroke and item.stroke.dashes)
    made = _natural(outline, dashed, item.form) if abs(outline.points).max(initial=0) < _FAR else None
    if made is None:
        made = _along(outline.flattened(fitting.FINE, Projection.of(page).area), page)
    made.attrib |= painted(interior, line)
    return made


def _natural(outline: Outline, dashed: bool, form: int) -> Element | None:
    if (axes := outline.axes) is not None:
        return _conic(axes, dashed)
    verbs, points = outline
    if len(verbs) < 2 or form != CORNERS or (verbs[1:-1] != NODE).any():
        return path_element(outline)
    if verbs[-1] != CLOSE:
        return _through(points, closed=False)
    return _rectangle(points[:-1], dashed) if len(points) == 5 else _through(points[:-1], closed=True)


def _along(path: np.ndarray, page: Rect) -> Element:
    """The element for any flattened outline."""
    outline = fitting.fitted(areas.folded(path, Projection.of(page).area))
    if outline and (outline.verbs[1:] == NODE).all():
        return _through(outline.points, closed=False)
    return path_element(outline)


def _with_ends(item: Item, page: Rect) -> Element:
    """A line that stops at rims or carries arrowheads."""
    assert item.stroke and isinstance(item.paint, tuple)
    area = Projection.of(page).area
    shaft, heads = item.stroke.with_ends(item.outline.flattened(fitting.FINE, area))
    tips = [_through(points[:-1], closed=True) for points in contours(areas.folded(heads, area))]
    # The group is made translucent as one, so that shaft and heads do not darken where they overlap.
    inked = item._replace(paint=opaque(item.paint)) if tips else item
    line = _along(shaft, page)
    line.attrib |= painted(None, inked)
    if not tips:
        return line
    for tip in tips:
        tip.attrib |= painted(inked._replace(stroke=None), None)
    group = element("g") if item.paint[3] == 255 else element("g", opacity=item.paint[3] / 255)
    group.extend((line, *tips))
    return group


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


def _rectangle(corners: np.ndarray, dashed: bool) -> Element:
    """A polygon, unless the four corners are square."""
    u, v = corners[1] - corners[0], corners[3] - corners[0]
    shortest, longest = sorted((math.hypot(*u), math.hypot(*v)))
    if shortest < _TINY or abs(u @ v) > _TINY * longest or math.dist(corners[2], corners[1] + v) > _TINY:
        return _through(corners, closed=True)
    along = max((u, v, -u, -v), key=lambda side: side[0] / math.hypot(*side))
    along = along / math.hypot(*along)
    if dashed:  # they start at the first corner, and SVG's always run clockwise
        if not _clockwise(u, v):
            return _through(corners, closed=True)
        along = u / math.hypot(*u)
    own = corners @ np.array((along, (-along[1], along[0]))).T
    first = corners[own.sum(axis=1).argmin()]
    (x, y), (width, height) = first + HALF, np.ptp(own, axis=0)
    return element("rect", _turned(along, first), x=x, y=y, width=width, height=height)


def _conic(axes: np.ndarray, dashed: bool) -> Element | None:
    center, u, v = axes
    directions, radii, _ = np.linalg.svd(axes[1:].T)
    if radii.min() < _TINY:
        return None
    square = abs(u @ v) <= _TINY * radii.min()
    if dashed and not (square and _clockwise(u, v)):  # they start at C + u, and SVG's always run clockwise
        return path_element(Outline.ellipses(axes))
    cx, cy = center + HALF
    if (radius := affine.radius_if_round(u, v)) is not None:
        return element("circle", _turned(u, center) if dashed else {}, cx=cx, cy=cy, r=radius)
    along, (rx, ry) = (u, np.hypot(*axes[1:].T)) if square else (directions[:, 0], radii)
    return element("ellipse", _turned(along if dashed or along[0] >= 0 else -along, center), cx=cx, cy=cy, rx=rx, ry=ry)
