"""While a drag lasts, a fill that moves with all its walls is transformed rather than worked out again."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from paint_gl.graphics.display_list import DisplayList, Item
from paint_gl.graphics.gradient import Gradient
from paint_gl.model.drawing import Drawing
from paint_gl.model.shapes import Fill
from paint_gl.support.bulk import as_ids


class Carried(NamedTuple):
    """Some fills, with an item for each."""

    keys: frozenset[int]
    markers: np.ndarray
    drawn: DisplayList

    @staticmethod
    def by(whole: set[int], drawing: Drawing, items: dict[int, Item]) -> "Carried":
        """Those that go with the shapes that move `whole`, of the fills that were last drawn as these items."""

        def goes(key: int) -> bool:
            fill = drawing.shapes[key]
            if not (isinstance(fill, Fill) and fill.memory) or fill.memory.page:
                return False
            return whole.issuperset(wall.shape for wall in fill.walls)

        near = sorted(items.keys() & drawing.dependents_of(whole))
        keys = [key for key in near if goes(key) and not isinstance(items[key].paint, Gradient)]
        drawn = DisplayList.of(items[key]._replace(key=key) for key in keys)
        return Carried(frozenset(keys), as_ids(drawing.points_of(keys)), drawn)

    def transformed(self, matrix: np.ndarray) -> "Carried":
        return self._replace(drawn=replace(self.drawn, outline=self.drawn.outline.transformed(matrix)))

    def items_of(self, keys: set[int]) -> DisplayList:
        """`keys` are among its own."""
        items = self.drawn.items
        kept = items.copy() if len(keys) == len(items) else items[np.isin(items["key"], list(keys))]
        return replace(self.drawn, items=kept, paints=self.drawn.paints.copy())


NOTHING = Carried(frozenset(), as_ids(()), DisplayList())
