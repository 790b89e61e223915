"""Writes a drawing as an SVG file, by walking its display list."""

import math
import re
from itertools import groupby
from xml.etree.ElementTree import Element, tostring

import numpy as np

from paint_gl.canvas import Canvas
from paint_gl.display import display_list
from paint_gl.formats.svg.markup import BACKGROUND, SVG, XLINK, element, number, paint
from paint_gl.formats.svg.write.elements import elements_of
from paint_gl.support.errors import require

_ID = re.compile(r"[^\W\d][\w.-]*")


def write_svg(canvas: Canvas, scale: float = 1) -> bytes:
    """`scale` sets the size that viewers show it at; the coordinates stay those of the drawing."""
    require(0 < scale < math.inf, f"the scale must be above 0, not {scale:g}")
    page = canvas.drawing.page
    require(max(page[:2]) * scale < 1e9, f"the scale {scale:g} makes the picture over 10⁹ pixels a side")
    width, height = (max(round(side * scale), 1) for side in page[:2])
    view = f"0 0 {number(width / scale, 6)} {number(height / scale, 6)}"
    root = element("svg", {"viewBox": view, "xmlns": SVG, "xmlns:xlink": XLINK}, width=width, height=height)
    if page.background[3]:
        root.append(
            element("rect", {"width": "100%", "height": "100%", **paint("fill", page.background), BACKGROUND: ""})
        )
    ids: set[str] = set()
    with np.errstate(all="ignore"):  # far off the page, lengths may overflow harmlessly
        for key, items in groupby(display_list(canvas.drawing), lambda item: item.key):
            root.extend(
                _named(made, canvas.drawing.shapes[key].name, ids) for made in elements_of(list(items), page.bounds)
            )
    root.text = "\n"
    for made in root:
        made.tail = "\n"
    return b'<?xml version="1.0" encoding="UTF-8"?>\n' + tostring(root, "utf-8") + b"\n"


def _named(made: Element, name: str | None, taken: set[str]) -> Element:
    if name and name not in taken and _ID.fullmatch(name):
        taken.add(name)
        made.attrib = {"id": name, **made.attrib}
    return made
