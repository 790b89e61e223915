"""Keeps the marks of every shape in one table, and finds those near a rectangle."""

import numpy as np

from paint_gl.algorithms.scan import MARK, SOLID
from paint_gl.geometry.box_index import BoxIndex
from paint_gl.pen import Marks
from paint_gl.support.bulk import ranges, with_room
from paint_gl.support.jit import kernel_if_large
from paint_gl.support.rect import Rect

_FIRST, _COUNT, _PATH_ROWS = range(3)  # the columns of `_shapes`
_FEWEST_ROWS = 3  # of a mark's path
_WORTH_PACKING = 50_000  # rows of paths


class MarkStore:
    """New marks go at the end. Those that they replace stay as waste, until there is more waste than use."""

    def __init__(self, bounds: Rect) -> None:
        self.index = BoxIndex(bounds)
        self.marks = Marks(np.empty(0, MARK), np.empty((0, 2)), [])
        self.keys, self.is_ink = np.empty(0, np.int64), np.empty(0, bool)  # of each mark
        self._bare = np.empty(0, bool)
        self._shapes = np.empty((0, 3), np.int64)
        self._marks = self._rows = self._wasted = 0

    def having(self, keys: np.ndarray) -> np.ndarray:
        """Those of the ids that have marks."""
        keys = keys[keys < len(self._shapes)]
        return keys[self._shapes[keys, _COUNT] > 0]

    def rows_of(self, keys: np.ndarray) -> np.ndarray:
        shapes = self._shapes.take(keys, axis=0)
        return ranges(shapes[:, _FIRST], shapes[:, _COUNT])

    def marks_at(self, rows: np.ndarray) -> Marks:
        own, bare = self.marks, self._bare[rows]
        return Marks(own.table.take(rows), own.paths, own.shaders, bare if np.count_nonzero(bare) else None)

    def marks_of(self, key: int) -> Marks:
        """Those of one shape, which stay as they are when the store changes."""
        first, count, rows = self._shapes[key].tolist()
        table, bare = self.marks.table[first : first + count].copy(), self._bare[first : first + count]
        start = table["start"][0]
        table["start"] -= start
        table["stop"] -= start
        return Marks(table, self.marks.paths[start : start + rows].copy(), self.marks.shaders, bare.copy())

    def remove(self, keys: np.ndarray) -> None:
        self._wasted += int(self._shapes[keys, _PATH_ROWS].sum())
        self._shapes[keys] = 0
        self.index.put(keys, np.zeros((len(keys), 4), np.int32))

    def make_room(self, keys: np.ndarray) -> None:
        """Before many shapes come in several parts, so that the tables are not copied again and again."""
        self.index.make_room(keys)
        self._shapes = with_room(self._shapes, int(keys.max()) + 1, 0)
        self._make_room_for_marks(self._marks + len(keys), self._rows + _FEWEST_ROWS * len(keys))

    def add(self, marks: Marks, keys: np.ndarray, is_ink: np.ndarray) -> np.ndarray:
        """The marks of one shape lie together. Returns the box of each shape."""
        has_idle_shaders = len(self.marks.shaders) > 64 + 2 * len(self.index.boxes)
        if has_idle_shaders or self._wasted > max(self._rows / 2, _WORTH_PACKING):
            self._pack()
        own, first, stop, rows = self.marks, self._marks, self._marks + len(keys), self._rows
        self._make_room_for_marks(stop, rows + len(marks.paths))
        self._bare[first:stop] = False if marks.bare is None else marks.bare
        own.paths[rows : rows + len(marks.paths)] = marks.paths
        own.table[first:stop], self.keys[first:stop], self.is_ink[first:stop] = marks.table, keys, is_ink
        table = own.table[first:stop]
        table["start"] += rows
        table["stop"] += rows
        if marks.shaders:
            table["shader"] += (table["shader"] != SOLID) * len(own.shaders)
            own.shaders += marks.shaders
        self._marks, self._rows = stop, rows + len(marks.paths)

        self._shapes = with_room(self._shapes, int(keys.max()) + 1, 0)
        shapes, boxes = np.empty(len(keys), np.int64), np.ascontiguousarray(marks.boxes, np.int32)
        count = _gather(self._shapes, shapes, boxes, table, keys, first)
        self.index.put(shapes[:count], boxes[:count])
        return boxes[:count]

    def _make_room_for_marks(self, marks: int, rows: int) -> None:
        own = self.marks
        own.paths = with_room(own.paths, rows)
        if marks > len(own.table):
            columns = own.table, self.keys, self.is_ink, self._bare
            own.table, self.keys, self.is_ink, self._bare = (with_room(column, marks) for column in columns)

    def _pack(self) -> None:
        keys = np.flatnonzero(self._shapes[:, _COUNT])
        rows, counts = self.rows_of(keys), self._shapes[keys, _COUNT]
        table = self.marks.table[rows]
        lengths, shaded = table["stop"] - table["start"], table["shader"] != SOLID
        paths = self.marks.paths.take(ranges(table["start"], lengths), axis=0)
        shaders = [self.marks.shaders[place] for place in table["shader"][shaded].tolist()]
        table["stop"], table["shader"][shaded] = lengths.cumsum(), np.arange(len(shaders))
        table["start"] = table["stop"] - lengths
        self.marks.paths[: len(paths)] = paths  # the memory is kept, since fresh pages cost more than filling them
        self.marks = Marks(table, self.marks.paths, shaders)
        self.keys, self.is_ink, self._bare = self.keys[rows], self.is_ink[rows], self._bare[rows]
        self._shapes[keys, _FIRST] = counts.cumsum() - counts
        self._marks, self._rows, self._wasted = len(rows), len(paths), 0


@kernel_if_large("keys", 5e-6)
def _gather(
    filed: np.ndarray, shapes: np.ndarray, boxes: np.ndarray, marks: np.ndarray, keys: np.ndarray, first: int
) -> int:
    """File each shape's run of marks and list its key. The boxes of marks give way to those of shapes."""
    last = -1
    for row in range(len(keys)):
        key = keys[row]
        if row == 0 or key != keys[row - 1]:
            last += 1
            shapes[last], filed[key, _FIRST], filed[key, _COUNT], filed[key, _PATH_ROWS] = key, first + row, 0, 0
            for side in range(4):
                boxes[last, side] = boxes[row, side]
        filed[key, _COUNT] += 1
        filed[key, _PATH_ROWS] += marks[row]["stop"] - marks[row]["start"]
        for side in range(2):
            boxes[last, side] = min(boxes[last, side], boxes[row, side])
            boxes[last, side + 2] = max(boxes[last, side + 2], boxes[row, side + 2])
    return last + 1
