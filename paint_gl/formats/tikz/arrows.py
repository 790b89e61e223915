"""Arrowheads as TikZ's own tips, so that they follow when a line is edited."""

import math

import numpy as np

from paint_gl.formats.tikz.names import Names
from paint_gl.formats.vector import geometry
from paint_gl.geometry import fitting
from paint_gl.geometry.ends import NO_HEADS, NO_RIMS, stopped_at_rims, with_heads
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
    path = stopped_at_rims(item.outline.flattened(fitting.FINE), stroke.rims)
    lines, wanted = (
        contours(with_heads(path, stroke.heads, stroke.width).shaft),
        [head != "none" for head in stroke.heads],
    )
    if len(lines) != 1 or len(lines[0]) < 2 + sum(wanted):
        return None
    line, tips, ends = lines[0], ["", ""], list(contours(path)[0][[0, -1]])
    for end in np.flatnonzero(wanted).tolist():
        length = round(math.dist(ends[end], line[-2 if end else 1]), 3)  # the shaft has a corner at the head's back
        if length < geometry.TINY or not (tip := _tip(names, stroke.heads[end], length, min(stroke.width, length / 4))):
            return None
        tips[end] = names.tip(stroke.heads[end], tip, at_start=not end)
    options = ["-".join(tips)] if any(wanted) else []
    if _is_straight_to(item.outline, line, ends):  # then it keeps its own ends, which may have names
        outline = item.outline
        gaps = zip("<>", map(math.dist, outline.points[[0, -1]], ends), strict=True)
        options += [f"shorten {side}={names.length(gap)}" for side, gap in gaps if gap > geometry.TINY]
    else:
        outline = _led_into_tips(line, ends, wanted)
    return item._replace(outline=outline, stroke=stroke._replace(heads=NO_HEADS, rims=NO_RIMS)), options


def _tip(names: Names, head: str, length: float, ink: float) -> str | None:
    """The one that has the shape which `geometry.ends` gives that head. `ink` is the width of its lines."""
    # TikZ measures a hollow tip round its outside, as if its corners were sharp.
    inner, half_width = length - ink, 0.42 * length
    outside = 1 + ink / 2 * (half_width + math.hypot(inner, half_width)) / (inner * half_width)
    tips = {
        "filled": ("Stealth[", {"length": length, "width": 0.76 * length, "inset": 0.2 * length, "line width": 0}),
        "open": ("Straight Barb[round, ", {"length": inner, "width": 2 * half_width, "line width": ink}),
        "hollow": (
            "Triangle[open, round, ",
            {"length": inner * outside, "width": 2 * half_width * outside, "line width": ink},
        ),
        "diamond": ("Diamond[", {"length": 1.2 * length, "width": 0.72 * length, "line width": 0}),
        "dot": ("Circle[", {"length": 0.7 * length, "line width": ink}),
        "bar": ("Bar[", {"width": length, "line width": ink}),
    }
    if head not in tips:
        return None
    opening, sizes = tips[head]
    return opening + ", ".join(f"{name}={names.length(size)}" for name, size in sizes.items()) + "]"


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
