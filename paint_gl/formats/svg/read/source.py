"""A file being read, the place that the reading has reached in it, and what the reading makes."""

import math
from collections.abc import Callable
from typing import NamedTuple, TypeVar
from xml.etree.ElementTree import Element

import numpy as np
from msgspec.structs import replace

from paint_gl.formats.svg.read import values
from paint_gl.formats.svg.read.cascade import UNREADABLE, Cascade, Properties
from paint_gl.formats.svg.read.notes import Notes
from paint_gl.formats.svg.read.tree import TOO_MANY, Tree
from paint_gl.geometry import affine
from paint_gl.geometry.outline import Spelt
from paint_gl.geometry.path import Area, extent
from paint_gl.model.shapes import Path, Shape
from paint_gl.model.style import Style, require
from paint_gl.support.color import Color
from paint_gl.support.limits import MAX_SHAPES, MAX_SIDE
from paint_gl.support.rect import Rect

T = TypeVar("T")
OUTSIDE = "what lies outside the file is not fetched"
MISSING = "references that lead nowhere are ignored"
_ACROSS = ("x", "x1", "x2", "cx", "rx", "dx", "width", "refX", "markerWidth")
_DOWN = ("y", "y1", "y2", "cy", "ry", "dy", "height", "refY", "markerHeight")


class Place(NamedTuple):
    """What holds where an element is drawn."""

    properties: Properties
    matrix: np.ndarray  # from user units to the page
    viewport: values.Size  # what percentages are shares of
    trail: tuple[Element, ...] = ()  # the elements being drawn, outermost first
    context: tuple[Color | None, Color | None] = (None, None)  # the fill and stroke that a marker may borrow
    clipping: bool = False  # in a clip path, only geometry counts

    @property
    def scale(self) -> float:
        """Pixels to a user unit, on average over all directions."""
        (a, b), (c, d) = self.matrix[:2, :2].tolist()
        return math.sqrt(abs(a * d - b * c))

    @property
    def em(self) -> float:
        return float(self.properties["font-size"])

    def under(self, matrix: np.ndarray) -> "Place":
        return self._replace(matrix=self.matrix @ matrix)

    def lengths(self, name: str, text: str) -> list[float]:
        """The value of the attribute or property `name`, in user units."""
        width, height = self.viewport
        whole = width if name in _ACROSS else height if name in _DOWN else math.hypot(width, height) / math.sqrt(2)
        return values.lengths(text, whole, self.em)


class Item(NamedTuple):
    """A shape that is not yet in a drawing. Its `points` are rows of `positions`."""

    shape: Shape
    positions: np.ndarray

    @staticmethod
    def path(outline: Spelt, style: Style, name: str | None = None) -> "Item":
        points = tuple(range(len(outline.points)))
        return Item(Path(points=points, verbs=outline.verbs, style=style, name=name), outline.points)

    @property
    def at(self) -> np.ndarray:
        return self.positions[list(self.shape.points)]

    def restyled(self, **changes: object) -> "Item":
        return self._replace(shape=replace(self.shape, style=self.shape.style.changed(**changes)))

    def transformed(self, matrix: np.ndarray) -> "Item":
        gained: list[np.ndarray] = []

        def new_point(position: np.ndarray) -> int:
            gained.append(position)
            return len(self.positions) + len(gained) - 1

        shape = self.shape.transformed(self.at, matrix, new_point)
        return Item(shape, affine.apply(matrix, np.vstack((self.positions, *gained))))

    def reach(self, page: Rect) -> Area:
        """A box round all that it can paint."""
        left, top, right, bottom = extent(self.shape.outline(self.at).flattened())
        style = self.shape.style
        spike = style.stroke.miter_limit if style.stroke.join == "miter" else 1
        margin = self.shape.outlined * style.width / 2 * max(spike, math.sqrt(2))
        return left - margin, top - margin, right + margin, bottom + margin


class Source:
    def __init__(self, data: bytes) -> None:
        self.tree, self.notes = Tree(data), Notes()
        self.cascade = Cascade(self.tree, self.notes)
        self.page = Rect(0, 0, MAX_SIDE, MAX_SIDE)  # until the size is known
        self._work = 0
        self.spend(self.tree.copies())

    def spend(self, elements: int) -> None:
        """Count copies before making them, since a few lines can ask for billions."""
        self._work += elements
        require(self._work <= MAX_SHAPES, TOO_MANY)

    def note_unreadable(self, node: Element, name: str) -> None:
        self.notes.add(UNREADABLE, f"line {self.tree.lines[node]}: {name}")

    def read(self, node: Element, name: str, parse: Callable[[str], T], default: T) -> T:
        text = node.get(name, "").strip()
        try:
            return default if text in ("", "auto") else parse(text)
        except ValueError:
            self.note_unreadable(node, name)
            return default

    def length(self, node: Element, place: Place, name: str, default: float = 0.0) -> float:
        return (self.lengths(node, place, name) or [default])[0]

    def lengths(self, node: Element, place: Place, name: str) -> list[float]:
        none: list[float] = []
        return self.read(node, name, lambda text: place.lengths(name, text), none)

    def position(self, node: Element, place: Place, *names: str) -> np.ndarray:
        return np.array([self.length(node, place, name) for name in names or ("x", "y")])

    def follow(self, address: str) -> Element | None:
        """The element at an address. Only those inside the file can be had."""
        node = self.tree.ids.get(address[1:]) if address.startswith("#") else None
        if node is None:
            self.notes.add(MISSING if address[:1] in "#" else OUTSIDE, address)
        return node

    def referred(self, place: Place, name: str, tag: str) -> Element | None:
        """The element that a property names with `url(…)`, unless that is being drawn already."""
        value = place.properties[name]
        if value == "none":
            return None
        address = values.url(value)
        node = self.follow(address[0]) if address else None
        if node is not None and node.tag == tag and node not in place.trail:
            return node
        if node is not None or not address:
            self.notes.add(UNREADABLE, f"{name}: {value}")
        return None
