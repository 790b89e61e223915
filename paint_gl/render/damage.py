"""Damage: the rectangles of a Paper that an edit may have changed."""

import numpy as np

from paint_gl.algorithms.scan import SOLID
from paint_gl.geometry.difference import unshared_box
from paint_gl.pen import Marks
from paint_gl.pen.shaders import reach_of
from paint_gl.support.rect import Rect, union

_MOST_RECTS = 32


def rects_of(boxes: np.ndarray) -> list[Rect]:
    if len(boxes) > _MOST_RECTS:
        return [Rect(*boxes[:, :2].min(axis=0).tolist(), *boxes[:, 2:].max(axis=0).tolist())]
    return [Rect(*box) for box in boxes.tolist()]


def simplified(rects: list[Rect], bounds: Rect) -> list[Rect]:
    """The damage that shows, with rectangles merged where that costs few extra pixels."""
    merged: list[Rect] = []
    for rect in [union(rect & bounds for rect in rects)] if len(rects) > _MOST_RECTS else rects:
        if rect := rect & bounds:
            for other in merged[::-1]:
                if (rect | other).area <= rect.area + other.area:
                    merged.remove(other)
                    rect |= other
            merged.append(rect)
    return merged


def differences(old: Marks, new: Marks) -> list[Rect] | None:
    """Where one shape's new marks can change a pixel, if that is only near the edges that they do not share."""
    if len(old.table) != len(new.table) or not np.array_equal(old.bare, new.bare):  # type: ignore[arg-type]
        return None
    rects = []
    for was, now in zip(old.table, new.table, strict=True):
        shaders = [
            None if mark["shader"] == SOLID else marks.shaders[mark["shader"]]
            for mark, marks in ((was, old), (now, new))
        ]
        if (was["color"], was["method"], shaders[0]) != (now["color"], now["method"], shaders[1]):
            return None
        unshared = unshared_box(old.paths[was["start"] : was["stop"]], new.paths[now["start"] : now["stop"]])
        if unshared[0] <= unshared[2]:
            rects.append(Rect.around(*unshared).grown(4 + reach_of(shaders[0])))
    return rects
