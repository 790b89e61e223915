"""The items of many plain shapes of one kind, made in a few steps over arrays."""

from collections import defaultdict
from itertools import chain
from operator import attrgetter
from weakref import WeakKeyDictionary

import numpy as np

from paint_gl.display.styles import paint_of, stroke_of
from paint_gl.graphics.algorithms import HINTS
from paint_gl.graphics.display_list import ITEM, NONE, DisplayList, Paint
from paint_gl.graphics.stroke import Stroke
from paint_gl.model.drawing import Drawing
from paint_gl.model.shapes import Shape
from paint_gl.model.style import Style
from paint_gl.support.bulk import as_ids


class _Batch:
    """All about the items that does not change while the shapes only move."""

    def __init__(self, drawing: Drawing, kind: type[Shape], shapes: list[Shape]) -> None:
        points = list(map(attrgetter("points"), shapes))
        self.shapes, self.points, self.counts = shapes, as_ids(chain.from_iterable(points)), as_ids(map(len, points))
        numbers: dict[Style, int] = defaultdict(lambda: len(numbers))
        which = as_ids(map(numbers.__getitem__, map(attrgetter("style"), shapes)))
        self.paints, self.strokes, looks = list[Paint](), list[Stroke](), list[tuple[int, ...]]()
        for style in numbers:
            paint, rest = len(self.paints), (NONE, NONE, NONE, HINTS.index(style.algorithm), kind.form)
            looks.append((0, 0, NONE if style.interior is None else paint + 1, NONE, *rest, style.even_odd))
            looks.append((0, 0, paint if style.width else NONE, len(self.strokes), *rest, 0))
            self.paints += (paint_of(drawing, one) for one in (style.color, style.interior) if one is not None)
            self.strokes.append(stroke_of(style, kind))
        self.has_gradients = any(style.handles for style in numbers)  # those move too
        is_visible = np.fromiter(map(attrgetter("visible"), shapes), bool, len(shapes))
        table = np.array(looks, ITEM).reshape(-1, 2)
        self.owners, part = np.nonzero((table["paint"] != NONE)[which] & is_visible[:, None])
        self.items = table.ravel().take(2 * which[self.owners] + part)


# A drag asks for the same shapes on every frame.
_latest: WeakKeyDictionary[Drawing, dict[type[Shape], _Batch]] = WeakKeyDictionary()


def batch_of(drawing: Drawing, kind: type[Shape], keys: list[int]) -> DisplayList:
    """What `styled` gives each of these shapes."""
    shapes, latest = list(map(drawing.shapes.__getitem__, keys)), _latest.setdefault(drawing, {})
    batch = latest.get(kind)
    if not batch or batch.has_gradients or batch.shapes != shapes:
        batch = latest[kind] = _Batch(drawing, kind, shapes)
    outline, rows = kind.outlines(shapes, drawing.settled(batch.points), batch.counts)
    items, stops, owners = batch.items.copy(), rows.cumsum(), batch.owners
    items["start"], items["stop"], items["key"] = (stops - rows)[owners], stops[owners], as_ids(keys)[owners]
    return DisplayList(items, outline, batch.paints.copy(), batch.strokes.copy())
