"""The filled outlines that glyphs and formulas are made of."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from paint_gl.geometry.outline import Outline
from paint_gl.support.color import Color

_LEAST_OVERLAP = 20  # units of the boxes, which slanted letters often share
_MOST_GLYPHS, _MOST_POINTS = 300, 1500  # in a formula, and in a chain: welding is slow
_COARSER = 0.25  # the fitted curves then stray by 1/5,000 of an em at most


class Piece(NamedTuple):
    """With no colour of its own, it is painted as its text is."""

    outline: Outline
    color: Color | None


def put(outline: Outline, x: float, y: float, scale: float = 1.0) -> Outline:
    return Outline(outline.verbs, outline.points * scale + (x, y))


def welded(outlines: Iterable[Outline]) -> Outline:
    """One outline, in which neighbours that overlap are made one. They must be about 1,000 units to the em.

    A tall bracket or a long arrow is a row of overlapping glyphs, whose soft edges would add up to dark spots.
    """
    chains: list[list[Outline]] = []
    for count, outline in enumerate(filter(None, outlines)):
        if 0 < count < _MOST_GLYPHS and _boxes_overlap(chains[-1][-1], outline):
            chains[-1].append(outline)
        else:
            chains.append([outline])
    return Outline.together(map(_union, chains))


def _boxes_overlap(first: Outline, second: Outline) -> bool:
    low = np.maximum(first.points.min(axis=0), second.points.min(axis=0))
    return bool((np.minimum(first.points.max(axis=0), second.points.max(axis=0)) - low).min() > _LEAST_OVERLAP)


def _union(chain: list[Outline]) -> Outline:
    whole = Outline.together(chain)
    if len(chain) == 1 or len(whole.verbs) > _MOST_POINTS:
        return whole
    from paint_gl.geometry import areas, fitting

    x, y = whole.points.min(axis=0)
    paths = (put(outline, -x * _COARSER, -y * _COARSER, _COARSER).flattened(fitting.FINE) for outline in chain)
    parts = [areas.enclosed(path) for path in paths]
    union = areas.merged(parts)
    if sum(part.area for part in parts) - union.area < 1:
        return whole
    return put(fitting.fitted(areas.border(union)), x, y, 1 / _COARSER)
