"""Filters. Those that come to a blur, shadows and a change of colour become a group's effects, and stay editable.

A chain of primitives is followed by describing each result as a stack of copies of the element, each perhaps blurred,
moved, recoloured or reduced to its silhouette. A chain that has no such description is painted into a picture.
"""

import math
import re
from collections.abc import Sequence
from typing import NamedTuple
from xml.etree.ElementTree import Element

import numpy as np
from msgspec.structs import replace

from paint_gl.formats.svg.read import color_matrices, values
from paint_gl.formats.svg.read.filter_picture import filter_picture
from paint_gl.formats.svg.read.gradients import plain_color
from paint_gl.formats.svg.read.notes import UNREADABLE
from paint_gl.formats.svg.read.parts import Bundle, Part, bounds, has_area, with_effects, within
from paint_gl.formats.svg.read.primitives import Primitive, number, primitives_of
from paint_gl.formats.svg.read.source import Place, Source
from paint_gl.graphics.effects import MAX_BLUR, NO_EFFECTS, Effects, Shadow
from paint_gl.model.tree import Group
from paint_gl.support.color import BLACK, as_color
from paint_gl.support.limits import MAX_SIDE

_CALL = re.compile(r"([\w-]+)\(((?:[^()]|\([^()]*\))*)\)")
_WORD = re.compile(r"[\w-]+\([^()]*\)|\S+")
_MOST_COPIES = 8
_UNEVEN = 1.2  # how much further a blur may reach one way than the other


class _Copy(NamedTuple):
    """On the page. With a `tint` it is the silhouette in that sRGB colour, and a flood is that colour everywhere."""

    blur: float = 0.0
    offset: complex = 0j
    tint: tuple[float, ...] | None = None
    matrix: tuple[float, ...] = ()
    is_flood: bool = False


class _NeedsPixels(Exception):
    pass


def filtered(source: Source, parts: list[Part], place: Place) -> list[Part]:
    calls = _CALL.findall(place.properties["filter"])
    try:
        if not calls:
            raise ValueError(place.properties["filter"])
        result = parts
        for name, arguments in calls:
            if name.lower() != "url":
                result = _then(result, _of_function(name.lower(), arguments.strip().lower(), place))
            elif (node := source.follow(arguments.strip("'\" "))) is not None and node.tag == "filter":
                result = _through(source, node, result, place)
        return result
    except ValueError:
        source.notes.add(UNREADABLE, f"filter: {place.properties['filter']}")
        return parts


def _through(source: Source, server: Element, parts: list[Part], place: Place) -> list[Part]:
    node, holder = source.completed(server, ("filter",))
    box, on_box = bounds(parts, place.matrix), node.get("filterUnits") != "userSpaceOnUse"
    region = source.region(node, place, box if on_box else None, margin=0.1)
    chain = primitives_of(source, holder, np.array(box[2:] if "Box" in node.get("primitiveUnits", "") else (1, 1)))
    if not chain or min(region[2:]) <= 0 or (on_box and not has_area(box)):
        return []
    try:
        results: list[list[_Copy]] = [[_Copy()], [_Copy(tint=(0, 0, 0, 1))], []]
        for primitive in chain:
            results.append(_described(primitive, [results[place] for place in primitive.inputs], place))
        for effects in _as_effects(results[-1]):
            parts = _then(parts, effects)
    except _NeedsPixels:
        return filter_picture(source, chain, parts, region, place)
    return within(parts, region, place.matrix)


def _described(primitive: Primitive, inputs: list[list[_Copy]], place: Place) -> list[_Copy]:
    node = primitive.node
    if not {"x", "y", "width", "height"}.isdisjoint(node.keys()) or sum(map(len, inputs)) > 2 * _MOST_COPIES:
        raise _NeedsPixels
    match node.tag, node.get("operator", node.get("mode", "over")), inputs:
        case "feFlood", _, _:
            return [_Copy(tint=tuple(primitive.flood), is_flood=True)] if primitive.flood[3] else []
        case "feOffset", _, [copies, _]:
            return [copy._replace(offset=copy.offset + _moved(primitive.offset, place)) for copy in copies]
        case "feGaussianBlur", _, [[copy], _]:
            return [copy._replace(blur=math.hypot(copy.blur, _blur(primitive.deviations, place)))]
        case "feDropShadow", _, [[copy], _] if not copy.tint:
            blur, offset = math.hypot(copy.blur, _blur(primitive.deviations, place)), _moved(primitive.offset, place)
            return [_Copy(blur, copy.offset + offset, tuple(primitive.flood)), copy]
        case "feColorMatrix", _, [[copy], _]:
            return [_recolored(copy, primitive.matrix, primitive.is_linear)]
        case "feComponentTransfer", _, [[copy], _] if all(own.get("type") in ("linear", "identity") for own in node):
            matrix = color_matrices.IDENTITY.copy()
            for row, channel in enumerate("RGBA"):
                if (own := node.find(f"feFunc{channel}[@type='linear']")) is not None:
                    matrix[row, row], matrix[row, 4] = number(own, "slope", 1), number(own, "intercept")
            return [_recolored(copy, matrix, primitive.is_linear)]
        case "feMerge", _, _:
            return [copy for copies in inputs for copy in copies]
        case "feBlend" | "feComposite", "over" | "normal", [upper, lower]:
            return lower + upper
        case "feComposite", "in", [[flood], [copy]] if flood.is_flood and flood.tint:
            return [
                copy._replace(tint=(*flood.tint[:3], flood.tint[3] * (copy.tint[3] if copy.tint else 1)), matrix=())
            ]
        case "feComposite", "out", [[shadow], [cover]] if shadow.tint and not (
            cover.blur or cover.offset or cover.is_flood
        ):
            return [shadow]  # the part that is cut away would lie under the element
    raise _NeedsPixels


def _recolored(copy: _Copy, matrix: np.ndarray, is_linear: bool) -> _Copy:
    keeps_outline = not matrix[3, (0, 1, 2, 4)].any() and not matrix[:3, 3].any()
    if keeps_outline and (copy.tint or not matrix[:3, :3].any()) and not copy.matrix:
        color = np.array((*(copy.tint or (0, 0, 0, 1)), 1), float)
        color[:3] = color_matrices.to_linear(color[:3]) if is_linear else color[:3]
        color = matrix @ color
        if color[3] > 1 and copy.blur:  # which hardens the blur's edge
            raise _NeedsPixels
        color = color.clip(0, 1)
        return copy._replace(tint=(*(color_matrices.to_srgb(color[:3]) if is_linear else color[:3]), color[3]))
    if (
        copy.tint
        or copy.matrix
        or matrix[3, 4] > 0
        or (is_linear and (matrix[:3] != color_matrices.IDENTITY[:3]).any())
    ):
        raise _NeedsPixels
    return copy._replace(matrix=tuple(matrix.ravel().tolist()))


def _as_effects(copies: list[_Copy]) -> list[Effects]:
    """The top copy must be the element in its own place, and those under it its shadows."""
    if not copies or any(copy.is_flood for copy in copies):
        raise _NeedsPixels
    *shadows, top = copies
    if top.offset or not all(shadow.tint and shadow.blur >= top.blur for shadow in shadows):
        raise _NeedsPixels
    matrix = top.matrix
    if top.tint:
        red, green, blue, alpha = map(float, top.tint)
        matrix = (0, 0, 0, 0, red, 0, 0, 0, 0, green, 0, 0, 0, 0, blue, 0, 0, 0, alpha, 0)
    steps = [Effects(blur=min(top.blur, MAX_BLUR), color_matrix=matrix)]
    for shadow in reversed(shadows):
        blur = math.sqrt(shadow.blur**2 - top.blur**2)
        steps.append(_shadow(shadow.offset, blur, np.multiply(shadow.tint or 0, 255).round().astype(int).tolist()))
    return steps


def _of_function(name: str, arguments: str, place: Place) -> Effects:
    if name == "blur":
        return Effects(blur=min(values.length(arguments or "0", em=place.em) * place.scale, MAX_BLUR))
    if name == "drop-shadow":
        words = _WORD.findall(arguments)
        lengths = [values.length(word, em=place.em) for word in words if word[0] in "+-.0123456789"]
        color = next((word for word in words if word[0] not in "+-.0123456789"), "currentcolor")
        dx, dy, blur = lengths if len(lengths) == 3 else (*lengths, 0)
        return _shadow(
            _moved(np.array((dx, dy)), place), blur * place.scale, plain_color(color, place.properties) or BLACK
        )
    amount = values.degrees(arguments or "0") if name == "hue-rotate" else values.length(arguments or "1")
    return Effects(color_matrix=tuple(color_matrices.of_function(name, amount).ravel().tolist()))


def _then(parts: list[Part], effects: Effects) -> list[Part]:
    """One group holds a blur, then a shadow, then a matrix. Any other order takes another group."""
    if effects == NO_EFFECTS:
        return parts
    if len(parts) == 1 and isinstance(inner := parts[0], Bundle) and not (effects.blur or inner.clip or inner.mask):
        first = inner.group.effects
        if inner.group == Group(effects=first) and first.opacity == 1 and first.blend == "normal":
            if not (first.color_matrix or (first.shadow and effects.shadow)):
                both = replace(first, shadow=first.shadow or effects.shadow, color_matrix=effects.color_matrix)
                return [inner._replace(group=Group(effects=both))]
            if not effects.shadow and color_matrices.stays_in_range(matrix := np.reshape(first.color_matrix, (4, 5))):
                product = color_matrices.after(matrix, np.reshape(effects.color_matrix, (4, 5)))
                return [
                    inner._replace(group=Group(effects=replace(first, color_matrix=tuple(product.ravel().tolist()))))
                ]
    return with_effects(parts, effects)


def _shadow(offset: complex, blur: float, color: Sequence[int]) -> Effects:
    dx, dy = np.clip((offset.real, offset.imag), -MAX_SIDE, MAX_SIDE).tolist()
    return Effects(shadow=Shadow(dx, dy, min(blur, MAX_BLUR), as_color(color)))


def _moved(offset: np.ndarray, place: Place) -> complex:
    return complex(*place.matrix[:2, :2] @ offset)


def _blur(deviations: np.ndarray, place: Place) -> float:
    longest, shortest = np.linalg.svd(place.matrix[:2, :2] * deviations, compute_uv=False).tolist()
    if longest > _UNEVEN * shortest + 0.2:
        raise _NeedsPixels
    return math.sqrt(longest * shortest)
