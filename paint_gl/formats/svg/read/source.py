"""A file being read, and the place that the reading has reached in it."""

import math
from collections.abc import Callable
from typing import NamedTuple, TypeVar
from xml.etree.ElementTree import Element

import numpy as np

from paint_gl.formats.svg.read import values
from paint_gl.formats.svg.read.cascade import Cascade
from paint_gl.formats.svg.read.notes import MISSING, OUTSIDE, UNREADABLE, Notes
from paint_gl.formats.svg.read.parts import Part
from paint_gl.formats.svg.read.properties import Properties
from paint_gl.formats.svg.read.tree import TOO_MANY, Tree
from paint_gl.geometry import affine
from paint_gl.geometry.path import Area
from paint_gl.support.limits import MAX_SHAPES, MAX_SIDE

T = TypeVar("T")
Bounds = Callable[[], values.Box]  # an element's bounding box, which is worked out only if it is needed
Walk = Callable[[Element, "Place"], list[Part]]  # draws an element's children

_ACROSS = ("x", "x1", "x2", "cx", "fx", "rx", "dx", "width", "refX", "markerWidth")
_DOWN = ("y", "y1", "y2", "cy", "fy", "ry", "dy", "height", "refY", "markerHeight")
_ORIGINS = {"left": "0%", "top": "0%", "center": "50%", "right": "100%", "bottom": "100%"}


class TooMuch(Exception):
    """The file asks for more work than is allowed. It is no PaintError yet, as those only cost a shape."""


class Place(NamedTuple):
    """What holds where an element is drawn."""

    properties: Properties
    matrix: np.ndarray  # from user units to the page
    viewport: values.Size  # what percentages are shares of
    trail: tuple[Element, ...] = ()  # the elements being drawn, outermost first
    context: "tuple[Place, Bounds] | None" = None  # the element whose paints a marker or a copy may borrow
    clipping: bool = False  # in a clip path, only geometry counts

    @property
    def scale(self) -> float:
        """Pixels to a user unit, on average over all directions."""
        (a, b, _), (c, d, _), _ = self.matrix.tolist()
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
        return values.lengths(text, whole, self.em, self.viewport)


def _reversible(text: str) -> np.ndarray:
    """A paint is looked up through its transform backwards."""
    if not np.linalg.det(matrix := values.transform(text)):
        raise ValueError(text)
    return matrix


class Source:
    """`outer` is the file that has this one as an image."""

    def __init__(self, data: bytes, outer: "Source | None" = None) -> None:
        self.tree = Tree(data)
        self.notes: Notes = outer.notes if outer else Notes()
        self.cascade = Cascade(self.tree, self.notes)
        self.page: Area = (0, 0, MAX_SIDE, MAX_SIDE)  # until the size is known
        self._outer, self._work = outer, 0
        self.spend(self.tree.copies())

    def spend(self, elements: int) -> None:
        """Count copies before making them, since a few lines can ask for billions."""
        self._work += elements
        if self._outer:
            self._outer.spend(elements)
        elif self._work > MAX_SHAPES:
            raise TooMuch(TOO_MANY)

    def note(self, fact: str, node: Element) -> None:
        self.notes.add(fact, f"line {self.tree.lines.get(node, 1)}")

    def note_unreadable(self, node: Element, name: str) -> None:
        self.notes.add(UNREADABLE, f"line {self.tree.lines.get(node, 1)}: {name}")

    def read(self, node: Element, name: str, parse: Callable[[str], T], default: T) -> T:
        text = node.get(name, "").strip()
        try:
            return default if text in ("", "auto") else parse(text)
        except ValueError:
            self.note_unreadable(node, name)
            return default

    def length(self, node: Element, place: Place, name: str, default: float = 0.0) -> float:
        return (self.lengths(node, place, name) or [default])[0] if name in node.attrib else default

    def lengths(self, node: Element, place: Place, name: str) -> list[float]:
        none: list[float] = []
        return self.read(node, name, lambda text: place.lengths(name, text), none)

    def position(self, node: Element, place: Place, *names: str) -> np.ndarray:
        return np.array([self.length(node, place, name) for name in names or ("x", "y")])

    def region(self, node: Element, place: Place, box: values.Box | None, margin: float) -> values.Box:
        """The x, y, width and height of a mask, a filter or a pattern: shares of `box`, if there is one."""
        place = place._replace(viewport=(1, 1)) if box else place
        across, down = place.viewport
        defaults = {"x": -margin * across, "y": -margin * down}
        defaults |= {"width": (1 + 2 * margin) * across, "height": (1 + 2 * margin) * down}
        x, y, width, height = (self.length(node, place, name, margin and own) for name, own in defaults.items())
        left, top, across, down = box or (0, 0, 1, 1)
        return left + x * across, top + y * down, width * across, height * down

    def transform(self, node: Element, place: Place, bounds: Bounds | None = None, name: str = "") -> np.ndarray:
        """About its transform-origin. Gradients and patterns give their attribute a `name` of its own."""
        properties = place.properties
        matrix = values.transform(properties["transform"] if not name else "none")
        matrix = self.read(node, name, _reversible, matrix)
        on_box = bounds and properties["transform-box"] != "view-box"
        if properties["transform-origin"] == "0 0" and not on_box:
            return matrix
        words = [*properties["transform-origin"].split(), "center"][:2]
        if words[0] in ("top", "bottom") or words[1] in ("left", "right"):
            words.reverse()
        left, top, *size = bounds() if bounds and on_box else (0, 0, *place.viewport)
        try:
            x, y = (
                values.length(_ORIGINS.get(word, word), side, place.em) for word, side in zip(words, size, strict=True)
            )
        except ValueError:
            self.note_unreadable(node, "transform-origin")
            return matrix
        return affine.translation(left + x, top + y) @ matrix @ affine.translation(-left - x, -top - y)

    def inside(self, node: Element, place: Place, size: values.Size) -> Place:
        """With an element's viewBox fitted into `size`."""
        box = self.read(node, "viewBox", values.view_box, (0.0, 0.0, *size))
        return place.under(values.fitting(box, size, node.get("preserveAspectRatio", "")))._replace(viewport=box[2:])

    def entered(self, node: Element, place: Place) -> Place:
        """Inside a clip path, mask, marker or pattern that is used at `place`."""
        self.spend(self.tree.size(node))
        return Place(self.cascade.in_place(node), place.matrix, place.viewport, (*place.trail, node))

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

    def completed(self, node: Element, tags: tuple[str, ...]) -> tuple[Element, Element]:
        """A gradient, pattern or filter with the attributes of those that it links to, and the first with content."""
        chain = [node]
        while (linked := self.tree.linked(chain[-1])) is not None and linked.tag in tags and linked not in chain:
            chain.append(linked)
            self.spend(len(chain) // 100)
        whole = self.with_attributes(node, {name: value for link in reversed(chain) for name, value in link.items()})
        return whole, next((link for link in chain if any(child.tag not in ("title", "desc") for child in link)), node)

    def with_attributes(self, node: Element, attributes: dict[str, str]) -> Element:
        """A copy that has no children."""
        copy = Element(node.tag, node.attrib | attributes)
        self.tree.lines[copy] = self.tree.lines[node]
        return copy
