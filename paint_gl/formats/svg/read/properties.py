"""The properties that the reader knows, with their first values, their checks and their shorthands."""

import re
from collections.abc import Callable, Iterable

from paint_gl.formats.svg.read import values

PAINT_WORDS = ("none", "currentcolor", "context-fill", "context-stroke")
MARKERS = ("marker-start", "marker-mid", "marker-end")
SIDES = ("top", "right", "bottom", "left")


class Properties(dict[str, str]):
    """An element's computed values. Elements that are styled alike share one, so it can key a cache."""

    __hash__ = object.__hash__  # type: ignore[assignment]
    __eq__ = object.__eq__


# Children inherit these. Underlines are not inherited, but they show on children all the same.
INHERITED = {
    "fill": "black", "fill-opacity": "1", "fill-rule": "nonzero", "clip-rule": "nonzero", "color": "black",
    "stroke": "none", "stroke-opacity": "1", "stroke-width": "1", "stroke-linecap": "butt",
    "stroke-linejoin": "miter", "stroke-miterlimit": "4", "stroke-dasharray": "none", "stroke-dashoffset": "0",
    "marker-start": "none", "marker-mid": "none", "marker-end": "none", "paint-order": "normal",
    "shape-rendering": "auto", "image-rendering": "auto", "visibility": "visible",
    "color-interpolation-filters": "linearRGB",
    "font-family": "", "font-size": "16", "font-style": "normal", "font-weight": "normal",
    "text-anchor": "start", "dominant-baseline": "auto", "white-space": "normal", "letter-spacing": "normal",
    "word-spacing": "normal", "writing-mode": "lr", "direction": "ltr", "text-decoration": "none",
    "text-transform": "none", "text-align": "start", "line-height": "normal", "overflow-wrap": "normal",
}  # fmt: skip
OWN = {
    "display": "inline", "opacity": "1", "overflow": "hidden", "transform": "none", "transform-origin": "0 0",
    "transform-box": "view-box", "clip-path": "none", "mask": "none", "filter": "none", "mix-blend-mode": "normal",
    "isolation": "auto", "mask-type": "luminance", "vector-effect": "none", "stop-color": "black", "stop-opacity": "1",
    "flood-color": "black", "flood-opacity": "1", "baseline-shift": "0", "alignment-baseline": "auto",
}  # fmt: skip
INITIAL = Properties(INHERITED | OWN)
# These are read from style sheets alone, and are absent unless they are set.
GEOMETRIC = {
    "background-color", "width", "height", "max-width", "align-items", "justify-content", "vertical-align", "border",
    "x", "y", "cx", "cy", "r", "rx", "ry", "d", *(f"{ring}-{side}" for ring in ("margin", "padding") for side in SIDES),
}  # fmt: skip
CASED = {
    "fill",
    "stroke",
    "clip-path",
    "mask",
    "filter",
    "font-family",
    "transform",
    "d",
    *MARKERS,
}  # more than keywords

FONT_SIZES = {
    "xx-small": "9", "x-small": "10", "small": "13", "medium": "16", "large": "18", "x-large": "24",
    "xx-large": "32", "xxx-large": "48", "smaller": "83%", "larger": "120%",
}  # fmt: skip
_FONT = re.compile(r"((?:[\w-]+\s+){0,4}?)([\d.]+(?:[a-z]+|%)|[\w-]*(?:small|medium|large))(?:\s*/\s*(\S+))?\s+(.+)")
_ALIASES = {"word-wrap": "overflow-wrap", "text-decoration-line": "text-decoration", "background": "background-color"}


def _paint(text: str) -> object:
    address = values.url(text)
    plain = (address[1] or "none") if address else text
    return plain.lower() in PAINT_WORDS or values.color(plain)


def _color(text: str) -> object:
    return text in ("currentcolor", "none") or values.color(text)


def _number(text: str) -> float:
    return values.length(text + "px")


# A value that fails its check is dropped, so the one declared before it holds.
CHECKS: dict[str, Callable[[str], object]] = {
    **dict.fromkeys(("fill", "stroke"), _paint),
    **dict.fromkeys(("stop-color", "flood-color", "background-color"), _color),
    **dict.fromkeys(("opacity", "fill-opacity", "stroke-opacity", "stop-opacity", "flood-opacity"), values.fraction),
    **dict.fromkeys(("stroke-width", "stroke-dashoffset"), values.length),
    **dict.fromkeys(
        ("letter-spacing", "word-spacing", "line-height"), lambda text: text == "normal" or values.length(text)
    ),
    "stroke-miterlimit": _number,
    "color": values.color,
    "transform": values.transform,
    "font-size": lambda text: values.length(FONT_SIZES.get(text, text)),
    "stroke-dasharray": lambda text: text == "none" or values.lengths(text),
}


def longhands(name: str, value: str) -> Iterable[tuple[str, str]]:
    if name == "marker":
        return [(marker, value) for marker in MARKERS]
    if name in ("margin", "padding") and (words := value.split()):
        top, right, bottom, left = (*words, words[1]) if len(words) == 3 else (words * 4)[:4]
        return [(f"{name}-{side}", word) for side, word in zip(SIDES, (top, right, bottom, left), strict=True)]
    if name == "font" and (font := _FONT.fullmatch(value)):
        words = font[1].split()
        weight = next((word for word in words if word.startswith("bold") or word.isdigit()), "normal")
        style = next((word for word in words if word in ("italic", "oblique")), "normal")
        parts = {"font-weight": weight, "font-style": style, "font-size": font[2], "font-family": font[4]}
        return [*parts.items(), ("line-height", font[3] or "normal")]
    name = _ALIASES.get(name, name)
    return [(name, value)] if name in INITIAL or name in GEOMETRIC or name.startswith("--") else []
