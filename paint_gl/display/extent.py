"""How far the ink of a display list reaches."""

import math
from dataclasses import replace

import numpy as np

from paint_gl.geometry.outline import MARGIN
from paint_gl.geometry.path import Area, extent
from paint_gl.graphics.display_list import NONE, DisplayList, Push
from paint_gl.pen import Projection, marks_of
from paint_gl.support.color import BLACK
from paint_gl.support.rect import EMPTY, Rect, union

BLUR_REACH = 3  # standard deviations
_ENLARGED = 4  # so that lines one pixel wide are outlined like any other
_SLACK = 0.02  # of a pixel; less ink than this does not claim one
_FURTHEST = 2.0**22


def extent_of(drawn: DisplayList) -> Rect:
    """The pixels that it paints, on the page or off it, with line widths, blurs and shadows, and within its clips."""
    if not len(drawn.outline.points):
        return EMPTY
    points = drawn.outline.points.clip(-_FURTHEST, _FURTHEST)
    projection = Projection.of(Rect.around(*points.min(axis=0), *points.max(axis=0)).grown(int(MARGIN)), _ENLARGED)
    bare = replace(drawn, paints=[BLACK] * len(drawn.paints), groups=[], items=drawn.items.copy())
    bare.items["group"] = NONE
    marks, origins = marks_of(bare, projection)
    groups, rects = drawn.items["group"][origins], []
    order = groups.argsort(kind="stable")
    for rows in np.split(order, np.flatnonzero(np.diff(groups[order])) + 1) if len(order) else ():
        rect = _pixels(extent(_paths(marks.table[rows], marks.paths)))
        for group in reversed(drawn.groups[groups[rows[0]]].nesting) if groups[rows[0]] != NONE else ():
            rect = _after(group, rect)
        rects.append(rect)
    return union(rects)


def _paths(table: np.ndarray, paths: np.ndarray) -> np.ndarray:
    counts = table["stop"] - table["start"]
    return paths[np.arange(counts.sum()) + np.repeat(table["start"] - (counts.cumsum() - counts), counts)]


def _pixels(box: Area) -> Rect:
    if not box[0] <= box[2]:
        return EMPTY
    left, top, right, bottom = ((np.array(box) + 0.5) / _ENLARGED).clip(-_FURTHEST, _FURTHEST).tolist()
    left, top = math.floor(left + _SLACK), math.floor(top + _SLACK)
    return Rect(left, top, max(math.ceil(right - _SLACK), left + 1), max(math.ceil(bottom - _SLACK), top + 1))


def _after(group: Push, rect: Rect) -> Rect:
    if not rect:
        return EMPTY
    rect = rect.grown(math.ceil(BLUR_REACH * group.effects.blur))
    if shadow := group.effects.shadow:
        cast = rect.grown(math.ceil(BLUR_REACH * shadow.blur))
        for whole in (math.floor, math.ceil):
            rect |= cast.moved(whole(shadow.dx), whole(shadow.dy))
    for limit in (group.clip, group.mask):
        if limit is not None:
            rect &= extent_of(limit)
    return rect or EMPTY
