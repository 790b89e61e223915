"""Arrowheads as TikZ's own tips, so that they follow when a line is edited."""

import math

import numpy as np

from paint_gl.formats.tikz.names import Names
from paint_gl.formats.vector import geometry
from paint_gl.formats.vector.numbers import number
from paint_gl.geometry import fitting
from paint_gl.geometry.ends import NO_HEADS, NO_RIMS
from paint_gl.geometry.flatten import NODE
from paint_gl.geometry.outline import Contour, Outline
from paint_gl.geometry.path import contours, path_of
from paint_gl.graphics.display_list import Item


def with_tips(names: Names, item: Item) -> tuple[Item, list[str]] | None:
    """A plain line and the options for its ends. None if TikZ has no such tip."""
    stroke = item.stroke
    assert stroke
    if not geometry.lies_in(item.outline, names.window):
        return None
    shaft, heads = stroke.with_ends(item.outline.flattened(fitting.FINE))
    lines, rings = contours(shaft), contours(heads)
    wanted = [head != "none" for head in stroke.heads]
    if len(lines) != 1 or len(lines[0]) < 2 + sum(wanted) or len(rings) != sum(wanted):
        return None
    line, tips, ends = lines[0], ["", ""], list(lines[0][[0, -1]])
    for end in np.flatnonzero(wanted).tolist():
        if not (dart := _dart(names, ring := rings[-end])):
            return None
        tips[end], ends[end] = names.tip(dart, at_start=not end), ring[0]
    options = ["-".join(tips)] if any(wanted) else []
    if _is_straight_to(item.outline, line, ends):  # then it keeps its own ends, which may have names
        outline = item.outline
        gaps = zip("<>", map(math.dist, outline.points[[0, -1]], ends), strict=True)
        options += [f"shorten {side}={names.length(gap)}" for side, gap in gaps if gap > geometry.TINY]
    else:
        outline = _led_into_tips(line, ends, wanted)
    return item._replace(outline=outline, stroke=stroke._replace(heads=NO_HEADS, rims=NO_RIMS)), options


def _dart(names: Names, ring: np.ndarray) -> str | None:
    """The tip for a head with a point, two barbs and a notch between them."""
    if len(ring) != 5:
        return None
    point, left, notch, right, _ = ring
    length, width, inset = (
        math.dist(point, (left + right) / 2),
        math.dist(left, right),
        math.dist(notch, (left + right) / 2),
    )
    if length < geometry.TINY or math.dist(point, notch) > length:
        return None
    shape = f"width'=0pt {number(width / length)}, inset'=0pt {number(inset / length)}"
    return f"Stealth[length={names.length(length)}, {shape}, line width=0pt]"


def _is_straight_to(outline: Outline, shaft: np.ndarray, ends: list[np.ndarray]) -> bool:
    """Whether it is a polyline whose heads and gaps lie within its first and last edges."""
    verbs, points = outline
    if (verbs[1:] != NODE).any():
        return False
    sides = ((points[:2], shaft[0], ends[0]), (points[-2:], shaft[-1], ends[1]))
    return all(_lies_between(place, *edge) for edge, *places in sides for place in places)


def _lies_between(place: np.ndarray, start: np.ndarray, end: np.ndarray) -> bool:
    return math.dist(start, place) + math.dist(place, end) - math.dist(start, end) < 1e-6


def _led_into_tips(shaft: np.ndarray, ends: list[np.ndarray], wanted: list[bool]) -> Outline:
    """TikZ would bend a curve to make room for a tip, so the curve stops at the head's back and goes on straight."""
    middle = shaft[int(wanted[0]) : len(shaft) - wanted[1]]
    segments = next(fitting.fitted(path_of(middle)).contours()).segments
    first, last = [np.array((ends[0], middle[0]))] * wanted[0], [np.array((middle[-1], ends[1]))] * wanted[1]
    return Outline.of_contours([Contour([*first, *segments, *last], False)])
