"""Damage: the rectangles of a Paper that an edit may have changed."""

import numpy as np

from paint_gl.algorithms.scan import SOLID
from paint_gl.geometry.difference import unshared_box
from paint_gl.pen import Marks
from paint_gl.pen.shaders import Shader, reach_of
from paint_gl.support.rect import Rect, union

_MOST_RECTS = 32


def rects_of(boxes: np.ndarray) -> list[Rect]:
    if len(boxes) > _MOST_RECTS:
        return [Rect.of_boxes(boxes)]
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
    if len(old.table) != len(new.table) or np.count_nonzero(old.bare != new.bare):
        return None
    rects = []
    for was, now in zip(old.table.tolist(), new.table.tolist(), strict=True):
        (old_path, old_look), (new_path, new_look) = _parts(old, was), _parts(new, now)
        if old_look != new_look:
            return None
        unshared = unshared_box(old_path, new_path)
        if unshared[0] <= unshared[2]:
            rects.append(Rect.around(*unshared).grown(4 + reach_of(old_look[0])))
    return rects


def _parts(marks: Marks, mark: tuple[int, ...]) -> tuple[np.ndarray, tuple[Shader | None, int, int]]:
    """A mark's path, and all else that decides its pixels."""
    start, stop, *_, color, shader, method = mark
    return marks.paths[start:stop], (None if shader == SOLID else marks.shaders[shader], color, method)
