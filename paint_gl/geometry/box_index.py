"""A spatial index: finds the boxes near a rectangle without looking at the others.

It is a loose grid with a level for each power of two. A box is filed once, by its top left corner, on the first
level whose squares are as large as it. Moving it therefore costs the same whatever its size, and a search
looks one square up and left. Whatever lies beyond the grid is filed at its edge.
"""

import numpy as np

from paint_gl.support.bulk import with_room
from paint_gl.support.jit import helper, int64, kernel_if_large
from paint_gl.support.rect import Rect

_SMALLEST = 6  # squares of 2⁶ pixels
_NONE = -1
_SQUARE, _PREVIOUS, _NEXT = range(3)  # the columns of `links`: each square has a doubly linked list
_FAR = 2**30


class BoxIndex:
    """Boxes are (left, top, right, bottom) in whole pixels, as a Rect has them, and keys are small whole numbers."""

    def __init__(self, bounds: Rect) -> None:
        levels = max((max(bounds.width, bounds.height) - 1).bit_length() - _SMALLEST, 0) + 1
        self._heads = np.full(
            (levels, (bounds.height >> _SMALLEST) + 1, (bounds.width >> _SMALLEST) + 1), _NONE, np.int32
        )
        self._links, self.boxes = np.empty((0, 3), np.int32), np.empty((0, 4), np.int32)

    def put(self, keys: np.ndarray, boxes: np.ndarray) -> None:
        """File or move boxes. An empty one is taken out."""
        self.make_room(keys)
        _put(self._heads, self._links, self.boxes, keys, np.ascontiguousarray(boxes, np.int32))

    def make_room(self, keys: np.ndarray) -> None:
        rows = int(keys.max(initial=-1)) + 1
        self._links, self.boxes = with_room(self._links, rows, _NONE), with_room(self.boxes, rows, 0)

    def box_of(self, key: int) -> Rect:
        return Rect(*self.boxes[key].tolist()) if key < len(self.boxes) else Rect(0, 0, 0, 0)

    def near(self, rect: Rect, guess: int = 4096) -> np.ndarray:
        """The keys whose boxes overlap `rect`, in no particular order."""
        found = np.empty(guess, np.int64)
        box = tuple(min(max(side, -_FAR), _FAR) for side in rect)
        count = _near(found, self._heads, self._links, self.boxes, box)
        return found[:count] if count <= guess else self.near(rect, count)


@helper
def _on_grid(heads: np.ndarray, x: int, y: int) -> tuple[int, int]:
    """The smallest square at a pixel."""
    _, rows, columns = heads.shape
    return min(max(x >> _SMALLEST, 0), columns - 1), min(max(y >> _SMALLEST, 0), rows - 1)


@kernel_if_large("keys", 2e-5)
def _put(heads: np.ndarray, links: np.ndarray, filed: np.ndarray, keys: np.ndarray, boxes: np.ndarray) -> None:
    levels, rows, columns = heads.shape
    for i in range(len(keys)):
        key = keys[i]
        square, previous, following = links[key, _SQUARE], links[key, _PREVIOUS], links[key, _NEXT]
        if square != _NONE:
            if previous == _NONE:
                heads[square // columns // rows, square // columns % rows, square % columns] = following
            else:
                links[previous, _NEXT] = following
            if following != _NONE:
                links[following, _PREVIOUS] = previous
        left, top, right, bottom = int64(boxes[i, 0]), int64(boxes[i, 1]), int64(boxes[i, 2]), int64(boxes[i, 3])
        filed[key, 0], filed[key, 1], filed[key, 2], filed[key, 3] = left, top, right, bottom
        links[key, _SQUARE] = _NONE
        if left < right and top < bottom:
            (x0, y0), (x1, y1), level = _on_grid(heads, left, top), _on_grid(heads, right, bottom), 0
            while level < levels - 1 and max(x1 - x0, y1 - y0) > 1 << level:
                level += 1
            x, y = x0 >> level, y0 >> level
            following, heads[level, y, x] = heads[level, y, x], key
            links[key, _SQUARE], links[key, _PREVIOUS] = (level * rows + y) * columns + x, _NONE
            links[key, _NEXT] = following
            if following != _NONE:
                links[following, _PREVIOUS] = key


@kernel_if_large("boxes", 2e-6)
def _near(found: np.ndarray, heads: np.ndarray, links: np.ndarray, boxes: np.ndarray, box: tuple[int, ...]) -> int:
    left, top, right, bottom = box
    (x0, y0), (x1, y1), count = _on_grid(heads, left, top), _on_grid(heads, right, bottom), 0
    for level in range(len(heads)):
        for y in range(max((y0 >> level) - 1, 0), (y1 >> level) + 1):
            for x in range(max((x0 >> level) - 1, 0), (x1 >> level) + 1):
                key = heads[level, y, x]
                while key != _NONE:
                    if (
                        boxes[key, 0] < right
                        and left < boxes[key, 2]
                        and boxes[key, 1] < bottom
                        and top < boxes[key, 3]
                    ):
                        found[min(count, len(found) - 1)] = key
                        count += 1
                    key = links[key, _NEXT]
    return count
