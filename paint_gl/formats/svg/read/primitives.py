"""The primitives of a `filter` element, with their inputs found and their lengths in user units."""

from typing import NamedTuple
from xml.etree.ElementTree import Element

import numpy as np

from paint_gl.formats.svg.read import color_matrices, values
from paint_gl.formats.svg.read.gradients import plain_color
from paint_gl.formats.svg.read.properties import Properties
from paint_gl.formats.svg.read.source import Source
from paint_gl.support.color import CLEAR

GRAPHIC, ALPHA, NOTHING = range(3)  # the results that there are before the first primitive's
_GIVEN = {"SourceGraphic": GRAPHIC, "SourceAlpha": ALPHA, "BackgroundImage": NOTHING, "BackgroundAlpha": NOTHING}


class Primitive(NamedTuple):
    node: Element
    inputs: list[int]  # places in the list of results
    properties: Properties
    unit: np.ndarray  # what a length of 1 is in user units, across and down

    @property
    def is_linear(self) -> bool:
        return self.properties["color-interpolation-filters"].lower() == "linearrgb"

    @property
    def flood(self) -> np.ndarray:
        """Straight sRGB and alpha, from 0 to 1."""
        color = plain_color(self.properties["flood-color"], self.properties) or CLEAR
        return np.divide(color, 255) * (1, 1, 1, values.fraction(self.properties["flood-opacity"]))

    @property
    def matrix(self) -> np.ndarray:
        return color_matrices.of_primitive(self.node.get("type", "matrix"), numbers(self.node, "values"))

    @property
    def offset(self) -> np.ndarray:
        default = 2 * (self.node.tag == "feDropShadow")
        return self.unit * (number(self.node, "dx", default), number(self.node, "dy", default))

    @property
    def deviations(self) -> np.ndarray:
        return self.unit * np.maximum(pair(self.node, "stdDeviation", 2 * (self.node.tag == "feDropShadow")), 0)


def primitives_of(source: Source, holder: Element, unit: np.ndarray) -> list[Primitive]:
    found: list[Primitive] = []
    named, last, inherited = dict(_GIVEN), GRAPHIC, source.cascade.in_place(holder)
    source.spend(source.tree.size(holder))
    for node in (child for child in holder if child.tag.startswith("fe")):
        names = [inner.get("in") for inner in node] if node.tag == "feMerge" else [node.get("in"), node.get("in2")]
        inputs = [named.get(name or "", last) for name in names]
        found.append(Primitive(node, inputs, source.cascade.of(node, inherited), unit))
        last = NOTHING + len(found)
        if name := node.get("result"):
            named[name] = last
    return found


def numbers(node: Element, name: str) -> list[float]:
    try:
        return values.lengths(node.get(name, ""))
    except ValueError:
        return []


def number(node: Element, name: str, default: float = 0) -> float:
    return (numbers(node, name) or [default])[0]


def pair(node: Element, name: str, default: float = 0) -> np.ndarray:
    """One number stands for both."""
    return np.array(((numbers(node, name) or [default]) * 2)[:2], float)
