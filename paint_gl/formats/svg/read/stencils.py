"""Clip paths and masks, which stay what they are: the clip or the mask of a group."""

import re
from xml.etree.ElementTree import Element

import numpy as np

from paint_gl.formats.svg.read import values
from paint_gl.formats.svg.read.notes import UNREADABLE
from paint_gl.formats.svg.read.parts import (
    STENCIL,
    Bundle,
    Item,
    Part,
    as_one,
    bounds,
    fits,
    has_area,
    reach,
    unit_square_onto,
    with_effects,
    within,
)  # fmt: skip
from paint_gl.formats.svg.read.path_data import read_path
from paint_gl.formats.svg.read.source import Place, Source, Walk
from paint_gl.geometry.outline import Spelt
from paint_gl.graphics.effects import Effects
from paint_gl.model.shapes import Ellipse, Rectangle

_WHITENED = Effects(color_matrix=(0, 0, 0, 0, 1) * 3 + (0, 0, 0, 1, 0))  # leaves a mask only its alpha to go by
_NESTED_WORK = 1_000  # in elements; stencils of stencils can multiply, and each takes much longer than a shape
_BASIC_SHAPE = re.compile(r"([\w-]+\s+)?(circle|ellipse|inset|polygon|path)\((.*)\)\s*([\w-]*)", re.DOTALL)
_POSITIONS = {"left": "0%", "top": "0%", "center": "50%", "right": "100%", "bottom": "100%"}


def clipped(source: Source, walk: Walk, parts: list[Part], place: Place) -> list[Part]:
    if basic := _BASIC_SHAPE.fullmatch(place.properties["clip-path"]):
        try:
            box = _reference_box(parts, place, (basic[1] or basic[4]).strip())
            return [Bundle(parts, clip=_basic_shape(basic[2], basic[3], box).transformed(place.matrix))]
        except (ValueError, LookupError):
            source.notes.add(UNREADABLE, f"clip-path: {basic[0]}")
            return parts
    if (node := source.referred(place, "clip-path", "clipPath")) is None:
        return parts
    own = _entered(source, node, place)._replace(clipping=True)
    inner = own.under(source.transform(node, own))
    if node.get("clipPathUnits") == "objectBoundingBox":
        inner = inner.under(unit_square_onto(bounds(parts, place.matrix)))
    stencil = as_one(walk(node, inner))
    parts = clipped(source, walk, parts, own)
    return parts if _hides_nothing(stencil, parts) else [Bundle(parts, clip=stencil)]


def masked(source: Source, walk: Walk, parts: list[Part], place: Place) -> list[Part]:
    if (node := source.referred(place, "mask", "mask")) is None:
        return parts
    own, box = _entered(source, node, place), bounds(parts, place.matrix)
    on_box = node.get("maskUnits") != "userSpaceOnUse"
    region = source.region(node, own, box if on_box else None, margin=0.1)
    content = walk(node, own.under(unit_square_onto(box)) if "Box" in node.get("maskContentUnits", "") else own)
    if min(region[2:]) <= 0 or (on_box and not has_area(box)):
        content = []
    elif not fits(parts, region, place.matrix):
        content = within(content, region, place.matrix)
    if own.properties["mask-type"] == "alpha":
        content = with_effects(content, _WHITENED)
    return [Bundle(masked(source, walk, parts, own), mask=as_one(content))]


def _entered(source: Source, node: Element, place: Place) -> Place:
    source.spend(_NESTED_WORK * any(outer.tag in ("clipPath", "mask") for outer in place.trail))
    return source.entered(node, place)


def _hides_nothing(stencil: Part, parts: list[Part]) -> bool:
    """Many programs clip everything to an upright frame that it lies within."""
    if not isinstance(stencil, Item) or not isinstance(shape := stencil.shape, Rectangle):
        return False
    if shape.radius or shape.angle % 90 or not shape.style.interior:
        return False
    return fits(parts, (*stencil.at.min(axis=0), *np.ptp(stencil.at, axis=0)), np.eye(3))


def _reference_box(parts: list[Part], place: Place, name: str) -> values.Box:
    if name == "view-box":
        return 0, 0, *place.viewport
    if name in ("fill-box", "content-box", "padding-box"):
        return bounds(parts, place.matrix)
    left, top, right, bottom = reach(parts, np.linalg.pinv(place.matrix))
    return left, top, right - left, bottom - top


def _basic_shape(name: str, arguments: str, box: values.Box) -> Item:
    """One of CSS's, in user units."""
    corner, size = np.array(box[:2]), np.array(box[2:])

    def pairs(words: list[str]) -> np.ndarray:
        lengths = [values.length(_POSITIONS.get(word, word), size[i % 2]) for i, word in enumerate(words)]
        return np.reshape(lengths, (-1, 2))

    style = STENCIL.changed(even_odd="evenodd" in arguments)
    arguments = re.sub("evenodd|nonzero", "", arguments).replace(",", " ")
    if name == "path":
        path = read_path(arguments.strip(" '\""), 0.01)
        return Item.path(Spelt(path.verbs.upper(), path.points + corner), style)
    if name == "polygon":
        points = pairs(arguments.split())
        return Item.path(Spelt("M" + "L" * (len(points) - 1) + "Z", points + corner), style)
    if name == "inset":
        sides, _, rounding = (part.split() for part in arguments.partition("round"))
        top, right, bottom, left = (*sides, sides[1]) if len(sides) == 3 else (sides * 4)[:4]
        near, far = pairs([left, top, right, bottom])
        radius = values.length(rounding[0], size.min()) if rounding else 0
        return Item(
            Rectangle(points=(0, 1), style=style, radius=radius), np.array((corner + near, corner + size - far))
        )
    lengths, _, position = (part.split() for part in arguments.partition("at"))
    (center,) = pairs([*position, "center", "center"][:2])
    radii = np.minimum(center, size - center)
    if name == "circle":
        radii[:] = values.length(lengths[0], np.hypot(*size) / np.sqrt(2)) if lengths else radii.min()
    elif lengths:
        (radii,) = pairs(lengths)
    return Item(Ellipse(points=(0, 1), style=style), corner + center + np.array((-radii, radii)))
