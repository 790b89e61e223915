"""The Drawing: tables of immutable records. Every change to them is noted, so it can be undone and redrawn."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import count
from typing import Any, Literal, NamedTuple
from weakref import ref

import numpy as np

from paint_gl.geometry.path import snapped
from paint_gl.model.grid import Grid
from paint_gl.model.shapes import Fill, Shape
from paint_gl.model.shapes.base import NO_RIMS, Rims
from paint_gl.model.style import require_color
from paint_gl.support.color import WHITE, Color
from paint_gl.support.errors import PaintError
from paint_gl.support.limits import MAX_COORDINATE, MAX_SHAPES, check_size
from paint_gl.support.rect import Rect


class Point(NamedTuple):
    x: float
    y: float
    name: str | None = None


class Page(NamedTuple):
    width: int
    height: int
    background: Color = WHITE

    @property
    def bounds(self) -> Rect:
        return Rect(0, 0, self.width, self.height)


Slot = tuple[Literal["page", "point", "shape", "depth"], int]
Entries = dict[Slot, Any]  # None stands for an empty slot


@dataclass(eq=False)
class Touched:
    """The ids that changed since their watcher last emptied these sets."""

    points: set[int] = field(default_factory=set)
    shapes: set[int] = field(default_factory=set)


class Drawing:
    """Read the tables freely; change them only through the methods. Ids are never reused."""

    def __init__(self, page: Page) -> None:
        self.points: dict[int, Point] = {}
        self.shapes: dict[int, Shape] = {}
        self.depths: dict[int, float] = {}  # the stack: greater is nearer the top
        self.point_index = Grid()
        self.fill_count = 0
        self.journal: Entries = {}  # what each changed slot held before
        self._users: dict[int, set[int]] = {}
        self._named: dict[tuple[str, str], set[int]] = {}
        self._watchers: list[ref[Touched]] = []  # a WeakSet is several times slower to go through
        self._ids, self._top = count(), 0.0
        self.page = page
        self.set_page(page)

    def watch(self) -> Touched:
        touched = Touched()
        self._watchers = [watcher for watcher in self._watchers if watcher()] + [ref(touched)]
        return touched

    def stack(self, ids: Iterable[int] | None = None) -> list[int]:
        """Shape ids from the bottom up."""
        return sorted(self.shapes if ids is None else ids, key=self.depths.__getitem__)

    def users(self, points: Iterable[int]) -> set[int]:
        """The shapes bound to any of the points."""
        return {shape for point in points for shape in self._users.get(point, ())}

    def is_used(self, point: int) -> bool:
        return bool(self._users.get(point))

    def points_of(self, shapes: Iterable[int]) -> set[int]:
        return {point for shape in shapes for point in self.shapes[shape].points}

    def named(self, table: Literal["point", "shape"], name: str) -> set[int]:
        """Letter case makes no difference to a name."""
        return set(self._named.get((table, name.casefold()), ()))

    def positions(self, points: Iterable[int]) -> np.ndarray:
        return np.array([self.points[point][:2] for point in points], float).reshape(-1, 2)

    def at(self, shape: Shape) -> np.ndarray:
        """Where a shape's key points are, as its geometry should see them."""
        return snapped(np.minimum(np.maximum(self.positions(shape.points), -MAX_COORDINATE), MAX_COORDINATE))

    def rims(self, shape: Shape) -> Rims:
        """The outer radii of the circles centred on a shape's two ends, if it stops at them."""
        if not shape.style.stop_at_rim or shape.closed or len(shape.points) < 2:
            return NO_RIMS
        return self._rim(shape.points[0]), self._rim(shape.points[-1])

    def followers(self, points: set[int]) -> set[int]:
        """The rim points that go along with these. A circle at which lines stop is a node, and keeps its size."""
        edges = (shape for key in self.users(points) if (shape := self.shapes[key]).style.stop_at_rim)
        centers = points & {edge.points[end] for edge in edges if not edge.closed for end in (0, -1)}
        rims = {point for center in centers for _, node in self._nodes(center) for point in node.points[1:]}
        return {point for point in rims if len(self._users[point]) == 1} - points

    def add_point(self, x: float, y: float, name: str | None = None) -> int:
        key = next(self._ids)
        self.set_point(key, Point(float(x), float(y), name))
        return key

    def set_point(self, key: int, point: Point | None) -> None:
        if point and not (math.isfinite(point.x) and math.isfinite(point.y)):
            raise PaintError("coordinates must be finite numbers")
        self._store(("point", key), self.points, point)
        self.point_index.put(key, point and Rect.around(point.x, point.y, point.x, point.y))

    def add_shape(self, shape: Shape, depth: float | None = None) -> int:
        if len(self.shapes) >= MAX_SHAPES:
            raise PaintError(f"a drawing holds at most {MAX_SHAPES:,} shapes")
        key = next(self._ids)
        self.set_shape(key, shape)
        self.set_depth(key, self._top + 1 if depth is None else depth)
        return key

    def set_shape(self, key: int, shape: Shape | None) -> None:
        old = self._store(("shape", key), self.shapes, shape)
        self.fill_count += isinstance(shape, Fill) - isinstance(old, Fill)
        for point in old.points if old else ():
            self._users[point].discard(key)
        for point in shape.points if shape else ():
            self._users.setdefault(point, set()).add(key)

    def set_depth(self, key: int, depth: float | None) -> None:
        self._store(("depth", key), self.depths, depth)
        self._top = max(self._top, depth or 0)

    def set_page(self, page: Page) -> None:
        check_size(page.width, page.height)
        require_color(page.background)
        self.journal.setdefault(("page", 0), self.page)
        self.page = page

    def entry(self, slot: Slot) -> Any:
        table, key = slot
        tables: dict[str, dict[int, Any]] = {"point": self.points, "shape": self.shapes, "depth": self.depths}
        return self.page if table == "page" else tables[table].get(key)

    def restore(self, entries: Entries) -> None:
        """Put records back as they were, and start a fresh journal."""
        setters: dict[str, Any] = {"point": self.set_point, "shape": self.set_shape, "depth": self.set_depth}
        for (table, key), value in list(entries.items()):
            if table == "page":
                self.set_page(value)
            else:
                setters[table](key, value)
        self.journal = {}

    def _store(self, slot: Slot, table: dict[int, Any], value: Any) -> Any:
        old = table.get(slot[1])
        self.journal.setdefault(slot, old)
        if value is None:
            table.pop(slot[1], None)
        else:
            table[slot[1]] = value
        if name := getattr(old, "name", None):
            self._named[slot[0], name.casefold()].discard(slot[1])
        if name := getattr(value, "name", None):
            self._named.setdefault((slot[0], name.casefold()), set()).add(slot[1])
        for watcher in self._watchers:
            if touched := watcher():
                (touched.points if table is self.points else touched.shapes).add(slot[1])
        return old

    def _rim(self, point: int) -> float:
        return max((radius + node.style.width / 2 for radius, node in self._nodes(point)), default=0.0)

    def _nodes(self, center: int) -> list[tuple[float, Shape]]:
        """The circles round a key point, each with its radius."""
        users = (self.shapes[key] for key in self._users[center])
        around = (shape for shape in users if shape.closed and shape.points[0] == center)
        return [(radius, shape) for shape in around if (radius := shape.rim_radius(self.at(shape)))]
