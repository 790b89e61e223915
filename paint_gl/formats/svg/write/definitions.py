"""The parts of an SVG file that others refer to: gradients, filters, clips and masks. Each is written once."""

import re
from collections.abc import Iterable
from itertools import count
from xml.etree.ElementTree import Element, SubElement, tostring

import numpy as np

from paint_gl.formats.svg.markup import HALF, Attributes, element, opaque, paint
from paint_gl.formats.vector.numbers import number, numbers
from paint_gl.geometry import affine
from paint_gl.graphics.display_list import Paint
from paint_gl.graphics.effects import Effects
from paint_gl.graphics.gradient import Gradient
from paint_gl.support.color import Color, as_hex
from paint_gl.support.rect import Rect

_ID = re.compile(r"[A-Za-z_\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u02ff\u0370-\u1fff\u3001-\ud7ff][\w.-]*")
_ON_PAGE = "userSpaceOnUse"


class Definitions:
    def __init__(self) -> None:
        self.element = Element("defs")
        self._ids: set[str] = set()
        self._known: dict[bytes, str] = {}
        self._numbers = count(1)

    def named(self, made: Element, name: str | None) -> Element:
        """The name becomes its id, if it can be one and is free."""
        if name and name not in self._ids and _ID.fullmatch(name):
            self._ids.add(name)
            made.attrib = {"id": name, **made.attrib}
        return made

    def paint(self, role: str, own: Paint | None) -> Attributes:
        """`role` is "fill" or "stroke"."""
        return {role: self._link("gradient", _gradient(own))} if isinstance(own, Gradient) else paint(role, own)

    def filter(self, effects: Effects, region: Rect) -> str:
        made = element("filter", {"filterUnits": _ON_PAGE, "color-interpolation-filters": "sRGB"}, **_box(region))
        if effects.blur:
            made.append(element("feGaussianBlur", stdDeviation=effects.blur))
        if shadow := effects.shadow:
            color = _color("flood", shadow.color)
            made.append(element("feDropShadow", color, dx=shadow.dx, dy=shadow.dy, stdDeviation=shadow.blur))
        if effects.color_matrix:
            SubElement(made, "feColorMatrix", values=numbers(effects.color_matrix, 5))
        return self._link("filter", made)

    def clip(self, areas: Iterable[Element]) -> str:
        made = element("clipPath")
        for area in areas:
            area.attrib.pop("fill", None)
            area.attrib.pop("fill-opacity", None)
            if rule := area.attrib.pop("fill-rule", None):
                area.set("clip-rule", rule)
            made.append(area)
        return self._link("clip", made)

    def mask(self, contents: Iterable[Element], region: Rect) -> str:
        made = element("mask", {"maskUnits": _ON_PAGE}, **_box(region))
        made.extend(contents)
        return self._link("mask", made)

    def _link(self, stem: str, made: Element) -> str:
        if (spelt := tostring(made)) not in self._known:
            self._known[spelt] = next(name for n in self._numbers if (name := f"{stem}{n}") not in self._ids)
            self.element.append(self.named(made, self._known[spelt]))
        return f"url(#{self._known[spelt]})"


def _box(rect: Rect) -> dict[str, int]:
    return {"x": rect.left, "y": rect.top, "width": rect.width, "height": rect.height}


def _color(role: str, color: Color) -> Attributes:
    opacity = {f"{role}-opacity": number(color[3] / 255)} if color[3] < 255 else {}
    return {f"{role}-color": as_hex(opaque(color)), **opacity}


def _gradient(gradient: Gradient) -> Element:
    """It has a transform only if it is sheared or stretched."""
    matrix, attributes = affine.translation(HALF, HALF) @ gradient.matrix, {"gradientUnits": _ON_PAGE}
    if gradient.spread != "pad":
        attributes["spreadMethod"] = gradient.spread
    if not affine.keeps_circles(matrix):
        attributes["gradientTransform"] = f"matrix({numbers(matrix[:2].T.ravel(), 6)})"
        matrix = np.eye(3)
    (x, y), end, (fx, fy) = affine.apply(matrix, np.array([(0, 0), (1, 0), gradient.focus]))
    if gradient.kind == "linear":
        made = element("linearGradient", attributes, x1=x, y1=y, x2=end[0], y2=end[1])
    else:
        focus = {"fx": fx, "fy": fy} if any(gradient.focus) else {}
        radius = np.hypot(*matrix[:2, 0])
        focus |= {"fr": gradient.focus_radius * radius} if gradient.focus_radius else {}
        made = element("radialGradient", attributes, cx=x, cy=y, r=radius, **focus)
    made.extend(element("stop", {"offset": number(at, 5), **_color("stop", color)}) for at, color in gradient.stops)
    return made
