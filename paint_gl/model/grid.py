"""A spatial index: finds the things near a rectangle without looking at the others."""

from collections import defaultdict

from paint_gl.support.rect import Rect

_SMALLEST = 6  # cells of 2⁶ pixels


class Grid:
    """A loose grid with a level for each power of two.

    A thing is filed once, by its top left corner, on the first level whose cells are as large as it.
    Moving it therefore costs the same whatever its size, and a search looks one cell up and left.
    """

    def __init__(self) -> None:
        self.rects: dict[int, Rect] = {}
        self._levels: dict[int, dict[tuple[int, int], dict[int, Rect]]] = defaultdict(dict)

    def put(self, key: int, rect: Rect | None) -> None:
        """File, move or, with None or an empty rectangle, remove."""
        if old := self.rects.pop(key, None):
            cells, cell = self._place(old)
            del cells[cell][key]
            if not cells[cell]:
                del cells[cell]
        if rect:
            cells, cell = self._place(rect)
            cells.setdefault(cell, {})[key] = self.rects[key] = rect

    def near(self, rect: Rect) -> list[int]:
        """The keys whose rectangles overlap `rect`, in no particular order."""
        left, top, right, bottom = rect
        found: list[int] = []
        for level, cells in self._levels.items():
            columns, rows = (
                range((left >> level) - 1, (right >> level) + 1),
                range((top >> level) - 1, (bottom >> level) + 1),
            )
            if len(columns) * len(rows) < len(cells):
                groups = [cells[x, y] for x in columns for y in rows if (x, y) in cells]
            else:
                groups = [group for (x, y), group in cells.items() if x in columns and y in rows]
            for group in groups:
                found += [
                    key
                    for key, (x0, y0, x1, y1) in group.items()
                    if x0 < right and left < x1 and y0 < bottom and top < y1
                ]
        return found

    def _place(self, rect: Rect) -> tuple[dict[tuple[int, int], dict[int, Rect]], tuple[int, int]]:
        left, top, right, bottom = rect
        level = max((max(right - left, bottom - top) - 1).bit_length(), _SMALLEST)
        return self._levels[level], (left >> level, top >> level)
