"""The Drawing: tables of immutable records. Every change to them is noted, so it can be undone and redrawn."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import chain, compress, repeat
from operator import attrgetter, is_
from typing import Any, Literal, NamedTuple

import numpy as np

from paint_gl.geometry.outline import Outline
from paint_gl.geometry.path import snapped
from paint_gl.model.changes import Changes, Clock, Slot, Watcher
from paint_gl.model.names import Names
from paint_gl.model.points import KeyPoints, Users
from paint_gl.model.relations import Binding, Relations
from paint_gl.model.shapes import Shape
from paint_gl.model.style import require_color
from paint_gl.model.table import ABSENT, Rows
from paint_gl.model.tree import ROOT, Group, Place, Tree
from paint_gl.support.bulk import as_ids, sorted_ids
from paint_gl.support.color import WHITE, Color
from paint_gl.support.errors import require
from paint_gl.support.limits import MAX_COORDINATE, MAX_SHAPES, check_size
from paint_gl.support.rect import Rect

_STRUCTURAL = attrgetter("points", "style", "locked", "visible")
_TOO_MANY = f"a drawing holds at most {MAX_SHAPES:,} shapes"


class Page(NamedTuple):
    width: int
    height: int
    background: Color = WHITE

    @property
    def bounds(self) -> Rect:
        return Rect(0, 0, self.width, self.height)


class Drawing:
    """Read the tables freely; change them only through the methods. Points, shapes and groups share one run of ids."""

    def __init__(self, page: Page) -> None:
        self.points, self.tree, self.clock = KeyPoints(), Tree(), Clock()
        self.shapes: dict[int, Shape] = {}
        self.groups: dict[int, Group] = {}
        self.bindings: dict[int, Binding] = {}  # of the derived key points
        self.of_kind: dict[type[Shape], set[int]] = defaultdict(set)
        self.with_handles: set[int] = set()  # the shapes whose gradients have key points
        self.has_rim_stops = False  # whether any shape has ever had that style
        self.current_parent = ROOT  # the layer or group that takes new shapes; no part of the file or the history
        self.structure = 0  # counts the changes to what exists, what uses what and what can be picked
        self._users, self._next_id, self._first_new_id = Users(), 0, 0
        self._earlier: dict[Slot, Any] = {}
        self._dependents: dict[int, set[int]] = defaultdict(set)
        self._names: dict[str, Names] = defaultdict(Names)  # of each table
        self.page = page
        self.set_page(page)
        self.relations = Relations(self)

    # Reading

    def watch(self) -> Watcher:
        return Watcher(self.clock)

    def stack(self, ids: Iterable[int] | None = None) -> list[int]:
        """All shapes, or these shapes and groups, from the bottom up."""
        keys = as_ids(self.shapes if ids is None else ids)
        return keys[np.lexsort(self.tree.orders(keys))].tolist()

    def shapes_in(self, keys: Iterable[int]) -> set[int]:
        """The shapes among these, and those in the groups among them."""
        return self.tree.below(keys) - self.groups.keys()

    def users(self, points: Iterable[int]) -> set[int]:
        """The shapes that hang on any of the points."""
        ids = as_ids(points)
        return self._users.of(int(ids[0])) if len(ids) == 1 else set(self._users.of_all(ids).tolist())

    def dependents(self, key: int) -> set[int]:
        """The shapes, groups and derived points whose `links` name this id."""
        return set(self._dependents.get(key, ()))

    @property
    def has_links(self) -> bool:
        return bool(self._dependents)

    def dependents_of(self, keys: Iterable[int]) -> set[int]:
        return set[int]().union(*filter(None, map(self._dependents.get, keys))) if self._dependents else set()

    def reached(self, ids: np.ndarray) -> np.ndarray:
        """The shapes that a change to these ids reaches, in the order of their ids."""
        placed = self.tree.table.present(ids)
        if self.groups and not self.groups.keys().isdisjoint(keys := placed.tolist()):
            placed = as_ids(self.shapes_in(keys))
        users = self._users.of_all(ids)
        return sorted_ids(placed, users) if len(placed) else users

    def is_used(self, point: int) -> bool:
        return bool(self._users.of(point) or self._dependents.get(point))

    def points_of(self, shapes: Iterable[int]) -> set[int]:
        return set(chain.from_iterable(self.shapes[shape].key_points for shape in shapes))

    def named(self, table: Literal["point", "shape", "group"], name: str) -> set[int]:
        """Letter case makes no difference to a name."""
        return self._names[table].bearers(name)

    def positions(self, points: Iterable[int]) -> np.ndarray:
        return self.points.table.values.take(as_ids(points), axis=0)

    def settled(self, points: Iterable[int]) -> np.ndarray:
        """Positions as geometry should see them, without the rounding noise of a transform and its inverse."""
        return snapped(np.minimum(np.maximum(self.positions(points), -MAX_COORDINATE), MAX_COORDINATE))

    def at(self, shape: Shape) -> np.ndarray:
        return self.settled(shape.points)

    def outline(self, key: int) -> Outline:
        return self.shapes[key].outline_in(self, key)

    def is_shown(self, key: int) -> bool:
        """Whether it and every group round it are visible, and all that it is built on exists."""
        records = (self.shapes.get(key) or self.groups[key], *map(self.groups.__getitem__, self.tree.ancestors(key)))
        return all(record.visible for record in records) and key not in self.relations.lost

    def is_locked(self, key: int) -> bool:
        record = self.shapes.get(key) or self.groups[key]
        return record.locked or any(self.groups[group].locked for group in self.tree.ancestors(key))

    # Changing

    def add_point(self, x: float, y: float, name: str | None = None) -> int:
        key = self.add_points(np.array([(x, y)], float))[0]
        if name:
            self._store(("point", key), self.points.names, name)
        return key

    def add_points(self, positions: np.ndarray) -> range:
        ids, self.structure = self.new_ids(len(positions)), self.structure + 1
        self.move_points(np.arange(ids.start, ids.stop), positions)
        return ids

    def move_points(self, ids: np.ndarray, positions: np.ndarray) -> None:
        require(np.isfinite(positions).all(), "coordinates must be finite numbers")
        self.points.table.put(ids, positions)
        self.clock.touch(ids)

    def name_point(self, key: int, name: str | None) -> None:
        self._store(("point", key), self.points.names, name or None)

    def remove_point(self, key: int) -> None:
        self.name_point(key, None)
        self.set_binding(key, None)
        self.points.table.put(np.array([key]), ABSENT)
        self.structure += 1

    def set_binding(self, point: int, binding: Binding | None) -> None:
        self._store(("binding", point), self.bindings, binding)

    def require_room(self, shapes: int) -> None:
        require(len(self.shapes) + shapes <= MAX_SHAPES, _TOO_MANY)

    def add_shape(self, shape: Shape, place: Place | None = None) -> int:
        self.require_room(1)
        key = self.new_ids(1)[0]
        self.set_shape(key, shape)
        self.set_place(key, place or self.tree.top(self.open_parent))
        return key

    def add_shapes(self, shapes: Sequence[Shape], parent: int = ROOT) -> range:
        """Many shapes at once, on top of the parent's members."""
        self.require_room(len(shapes))
        keys = self.new_ids(len(shapes))
        ids, points = np.arange(keys.start, keys.stop), list(map(attrgetter("points"), shapes))
        self._users.add_all(ids.repeat(as_ids(map(len, points))), as_ids(chain.from_iterable(points)))
        self.tree.put_on_top(ids, parent)
        self.structure += 1
        self.clock.touch(ids)
        self.shapes.update(zip(keys, shapes, strict=True))
        kinds: list[type[Shape]] = list(map(type, shapes))
        styles = list(map(attrgetter("style"), shapes))
        for kind in set(kinds):
            self.of_kind[kind].update(compress(keys, map(is_, kinds, repeat(kind))))
        if any(names := list(map(attrgetter("name"), shapes))):
            self._names["shape"].add_all(zip(names, keys, strict=True))
        # Only links, handles and rim stops need filing one by one.
        special = set[int]().union(*(self.of_kind[kind].intersection(keys) for kind in set(kinds) if kind.can_link()))
        if unusual := {style for style in set(styles) if style.handles or style.stop_at_rim}:
            special.update(compress(keys, map(unusual.__contains__, styles)))
        for key in special:
            self.set_shape(key, self.shapes.pop(key))
        return keys

    def set_shape(self, key: int, shape: Shape | None) -> None:
        old = self._store(("shape", key), self.shapes, shape)
        if old and shape and type(old) is type(shape) and _STRUCTURAL(old) == _STRUCTURAL(shape):
            return
        self.structure += 1
        if old:
            if old.closed and self.relations.stopping:  # lines may have stopped at its rim
                self.clock.touch(old.points[0])
            self._users.remove(key, old.key_points)
            self.of_kind[type(old)].discard(key)
            self.with_handles.discard(key)
        if shape:
            self._users.add(key, shape.key_points)
            self.of_kind[type(shape)].add(key)
            self.has_rim_stops |= shape.style.stop_at_rim
            if shape.style.handles:
                self.with_handles.add(key)

    def add_group(self, group: Group, place: Place | None = None) -> int:
        key = self.new_ids(1)[0]
        self.set_group(key, group)
        self.set_place(key, place or self.tree.top(self.open_parent))
        return key

    def set_group(self, key: int, group: Group | None) -> None:
        self._store(("group", key), self.groups, group)
        self.structure += 1

    def set_place(self, key: int, place: Place | None) -> None:
        self.set_places(np.array([key]), np.array([place or ABSENT], float))

    def set_places(self, ids: np.ndarray, places: np.ndarray) -> None:
        self.structure += 1
        self.tree.put(ids, places)
        self.clock.touch(ids)

    def set_page(self, page: Page) -> None:
        check_size(page.width, page.height)
        require_color(page.background)
        self._earlier.setdefault(("page", 0), self.page)
        self.page = page

    @property
    def open_parent(self) -> int:
        """Where new shapes go: the current parent or, once that has gone, the layer on top."""
        return (
            self.current_parent if self.current_parent == ROOT or self.current_parent in self.groups else self.top_layer
        )

    @property
    def top_layer(self) -> int:
        """The root, unless a layer lies on top of everything."""
        top = self.tree.members(ROOT)[-1] if self.groups else ROOT
        return top if top in self.groups and self.groups[top].is_layer else ROOT

    # Changes since the last undo step

    @property
    def is_changed(self) -> bool:
        return bool(self._earlier) or self.points.table.is_changed or self.tree.table.is_changed

    def is_new(self, key: int) -> bool:
        return key >= self._first_new_id

    def changes(self) -> Changes:
        """All that differs from the last undo step, as it was then."""
        added = (key for key in self.tree.table.changes().ids.tolist() if self.is_new(key) and key in self.shapes)
        earlier: dict[Slot, Any] = {("shape", key): None for key in added}
        earlier |= self._earlier
        records = {slot: old for slot, old in earlier.items() if old != self._record(slot)}
        return Changes(records, self.points.table.changes(), self.tree.table.changes())

    def present(self, changes: Changes) -> Changes:
        """What the same slots and rows hold now."""
        positions, places = changes.positions.ids, changes.places.ids
        return Changes(
            {slot: self._record(slot) for slot in changes.records},
            Rows(positions, self.points.table.values[positions]),
            Rows(places, self.tree.table.values[places]),
        )

    def restore(self, changes: Changes) -> None:
        setters: dict[str, Any] = {
            "page": lambda _, page: self.set_page(page),
            "point": self.name_point,
            "binding": self.set_binding,
            "shape": self.set_shape,
            "group": self.set_group,
        }
        for (table, key), record in changes.records.items():
            setters[table](key, record)
        ids, positions = changes.positions
        self.structure += bool(np.isnan(positions + self.positions(ids)).any())
        self.points.table.put(ids, positions)
        self.clock.touch(ids)
        if len(changes.places.ids):
            self.set_places(*changes.places)
        self.forget_changes()

    def forget_changes(self) -> None:
        self._earlier, self._first_new_id = {}, self._next_id
        self.points.table.forget_changes()
        self.tree.table.forget_changes()

    def new_ids(self, count: int) -> range:
        ids = range(self._next_id, self._next_id + count)
        self._next_id = ids.stop
        if ids.stop > len(self.points.table.values):
            for table in (self.points.table, self.tree.table, self._users, self.clock):
                table.make_room(ids.stop)
        return ids

    def _record(self, slot: Slot) -> Any:
        table, key = slot
        if table == "page":
            return self.page
        return (self.points.names if table == "point" else getattr(self, f"{table}s")).get(key)

    def _store(self, slot: Slot, table: dict[int, Any], new: Any) -> Any:
        key, old = slot[1], table.get(slot[1])
        self._earlier.setdefault(slot, None if self.is_new(key) else old)
        self.clock.touch(key)
        if new is None:
            table.pop(key, None)
        else:
            table[key] = new
        if (old_name := _name_of(old)) != (new_name := _name_of(new)):
            if old_name:
                self._names[slot[0]].remove(old_name, key)
            if new_name:
                self._names[slot[0]].add(new_name, key)
        for record, update in ((old, set.discard), (new, set.add)):
            for link in getattr(record, "links", ()):
                update(self._dependents[link], key)
        return old


def _name_of(record: Any) -> str | None:
    return record if isinstance(record, str) else getattr(record, "name", None)
