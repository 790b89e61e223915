"""The natural SVG element for the geometry of each item."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

import numpy as np

from paint_gl.formats.svg.markup import HALF, element, opaque, painted, pairs, path_element
from paint_gl.formats.svg.write.definitions import Definitions
from paint_gl.formats.svg.write.images import picture_element
from paint_gl.formats.vector import geometry
from paint_gl.formats.vector.numbers import number
from paint_gl.formats.vector.pixels import soft_stroke
from paint_gl.geometry.flatten import CLOSE, NODE
from paint_gl.geometry.outline import Outline
from paint_gl.graphics.algorithms import CORNERS
from paint_gl.graphics.display_list import Item
from paint_gl.graphics.gradient import Gradient
from paint_gl.graphics.image import Image
from paint_gl.support.rect import Rect

_FAR = 2**17  # viewers keep 24 bits of a coordinate, which leaves 1/64 pixel out here


class Elements:
    def __init__(self, definitions: Definitions, frame: Rect) -> None:
        self._definitions, self._frame, self.window = definitions, frame, frame.grown(_FAR).box

    def of(self, items: list[Item]) -> Iterator[Element]:
        """For neighbouring items of one shape. An interior and the line along it are one element."""
        if geometry.is_pair(items):
            yield self._painted(*items)
            return
        for item in items:
            if isinstance(item.paint, Image):
                yield picture_element(item.paint)
            elif not item.stroke:
                yield self._painted(item, None)
            elif item.stroke.soft:
                yield from self.of(soft_stroke(item, self._frame))
            elif item.stroke.has_ends:
                yield from self._with_ends(item)
            else:
                yield self._painted(None, item)

    def _painted(self, interior: Item | None, line: Item | None) -> Element:
        item = line or interior
        assert item
        item = geometry.within(item, self.window)
        made = _natural(item.outline, bool(item.stroke and item.stroke.dashes), item.form)
        if "transform" in made.attrib and any(one and isinstance(one.paint, Gradient) for one in (interior, line)):
            made = path_element(item.outline)  # the transform would turn the gradient too
        made.attrib |= painted(interior, line, self._definitions.paint)
        return made

    def _with_ends(self, item: Item) -> list[Element]:
        parts = geometry.shaft_and_heads(item, self.window)
        if len(parts) < 2:
            return list(self.of(parts))
        # They are made translucent as one, so that shaft and heads do not darken where they overlap.
        if not isinstance(item.paint, tuple):
            return list(self.of([geometry.as_area(item, self.window)]))
        group = element("g") if item.paint[3] == 255 else element("g", opacity=item.paint[3] / 255)
        group.extend(made for part in parts for made in self.of([part._replace(paint=opaque(item.paint))]))
        return [group]


def _natural(outline: Outline, dashed: bool, form: int) -> Element:
    """Dashes start where the outline does, and round SVG's own shapes they always run clockwise."""
    if oval := geometry.oval_of(outline, from_first=dashed):
        (cx, cy), (rx, ry), turn = oval.center + HALF, oval.radii, _turned(oval.angle, oval.center)
        if rx == ry:
            return element("circle", turn, cx=cx, cy=cy, r=rx)
        return element("ellipse", turn, cx=cx, cy=cy, rx=rx, ry=ry)
    verbs, points = outline
    if form == CORNERS and (box := geometry.box_of(outline, from_first=dashed)):
        (x, y), (width, height), rounding = box.corner + HALF, box.size, {"rx": box.radius} if box.radius else {}
        return element("rect", _turned(box.angle, box.corner), x=x, y=y, width=width, height=height, **rounding)
    if len(verbs) < 2 or form != CORNERS or (verbs[1:-1] != NODE).any():
        return path_element(outline)
    if verbs[-1] == CLOSE:
        return element("polygon", {"points": " ".join(pairs(points[:-1]))})
    if len(points) > 2:
        return element("polyline", {"points": " ".join(pairs(points))})
    (x1, y1), (x2, y2) = points + HALF
    return element("line", x1=x1, y1=y1, x2=x2, y2=y2)


def _turned(angle: float, pivot: np.ndarray) -> dict[str, str]:
    return {"transform": f"rotate({number(angle, 6)} {pairs(pivot[None])[0]})"} if angle else {}
