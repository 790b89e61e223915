"""Reads the SVG that mathra writes for a formula, which has only glyphs, rules, lines and rings.

Its unit is a thousandth of an em, and inside its one group y runs up.
"""

import re
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

import numpy as np

from paint_gl.geometry.outline import Outline
from paint_gl.geometry.path import box_corners
from paint_gl.support.color import Color, as_color
from paint_gl.text.pieces import Piece, put, welded

_ELEMENT = re.compile(r"<(use|rect|line|ellipse) ([^>]*)/>")
_ATTRIBUTE = re.compile(r'([\w-]+)="([^"]*)"')
_GLYPH = re.compile(r'<path id="[^"]*-(\w+)" d="([^"]*)"')
_NUMBER = re.compile(r"-?[\d.]+(?:e-?\d+)?")
_TO_EMS = np.array((0.001, -0.001))
_QUARTER = np.array((1, 1 + 0.5523j, 0.5523 + 1j))  # of a unit circle, as a cubic less its end
_CIRCLE = np.concatenate([*(_QUARTER * 1j**turns for turns in range(4)), [1]]).view(float).reshape(-1, 2)


class Typeset(NamedTuple):
    """A formula in ems, starting at the origin on its baseline, with y down."""

    pieces: tuple[Piece, ...]
    width: float
    ascent: float
    descent: float


def glyphs_in(picture: str) -> list[str]:
    return [name for name, _ in _GLYPH.findall(picture)]


def box_of(picture: str) -> list[float]:
    """Its left, top, width and height, in ems."""
    return [float(number) / 1000 for number in picture.partition('viewBox="')[2].partition('"')[0].split()]


def read_picture(picture: str, borrowed: dict[str, Outline]) -> Typeset:
    """`borrowed` has other outlines, in ems, for some of the glyphs."""
    glyphs = {name: _path(data) for name, data in _GLYPH.findall(picture)}
    glyphs |= {name: Outline(own.verbs, own.points / _TO_EMS) for name, own in borrowed.items()}
    pieces = []
    for tag, text in _ELEMENT.findall(picture, picture.find("<g fill=")):
        attributes = dict(_ATTRIBUTE.findall(text))
        paint = attributes.get("stroke" if "stroke" in attributes else "fill", "currentColor")
        pieces.append(Piece(_outline(tag, attributes, glyphs), _color(paint)))
    (left, top, width, height), merged = box_of(picture), []
    for color, alike in groupby(pieces, key=lambda piece: piece.color):
        verbs, points = welded(piece.outline for piece in alike)
        merged.append(Piece(put(Outline(verbs, points * _TO_EMS), max(-left, 0), 0), color))
    return Typeset(tuple(merged), width, -top, top + height)


def _outline(tag: str, attributes: dict[str, str], glyphs: dict[str, Outline]) -> Outline:
    def numbers(*names: str) -> list[float]:
        return [float(attributes.get(name, 0)) for name in names]

    if tag == "use":
        glyph = put(glyphs[attributes["href"].rpartition("-")[2]], *numbers("x", "y"))
        return _transformed(glyph, attributes.get("transform", ""))
    if tag == "rect":
        x, y, width, height = numbers("x", "y", "width", "height")
        return Outline.through(box_corners(x, y, x + width, y + height), closed=True)
    if tag == "line":
        x1, y1, x2, y2, width = numbers("x1", "y1", "x2", "y2", "stroke-width")
        return _round_line(complex(x1, y1), complex(x2, y2), width / 2)
    x, y, across, up, width = numbers("cx", "cy", "rx", "ry", "stroke-width")
    outer, inner = (_CIRCLE * (across + side, up + side) + (x, y) for side in (width / 2, -width / 2))
    return Outline.spelt("MCCCCZ" * 2, np.concatenate((outer, inner[::-1])))


def _round_line(start: complex, end: complex, radius: float) -> Outline:
    """Anticlockwise like the glyphs, so that overlaps leave no holes. Each end is a cubic, near to a half circle."""
    ahead = radius * ((end - start) / abs(end - start) if end != start else 1)
    left, bulge = ahead * 1j, ahead * 4 / 3
    points = [start - left, end - left, end - left + bulge, end + left + bulge, end + left]
    points += [start + left, start + left - bulge, start - left - bulge, start - left]
    return Outline.spelt("MLCLCZ", np.array([(point.real, point.imag) for point in points]))


def _transformed(glyph: Outline, transform: str) -> Outline:
    points = glyph.points
    for name, values in reversed(re.findall(r"(translate|scale)\(([^)]*)\)", transform)):
        points = points + _numbers(values) if name == "translate" else points * _numbers(values)
    return Outline(glyph.verbs, points)


@lru_cache(maxsize=1024)
def _path(data: str) -> Outline:
    return Outline.spelt("".join(re.findall("[MLQCZ]", data)), _numbers(data).reshape(-1, 2))


def _numbers(text: str) -> np.ndarray:
    return np.array(_NUMBER.findall(text), float)


def _color(paint: str) -> Color | None:
    if paint == "currentColor":
        return None
    from PIL import ImageColor

    if paint.startswith("rgb(") and (shares := _numbers(paint)).max(initial=0) <= 1:  # TeX's rgb runs from 0 to 1
        paint = "#" + bytes((shares.clip(0, 1) * 255).round().astype(np.uint8)).hex()
    try:
        return as_color(ImageColor.getrgb(paint))
    except ValueError:
        return None
