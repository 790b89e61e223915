"""Layers and groups, and the order in which shapes are stacked."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import NamedTuple, Self

import numpy as np
from msgspec.structs import replace

from paint_gl.graphics.effects import NO_EFFECTS, Effects
from paint_gl.model.style import Record
from paint_gl.model.table import PairTable

ROOT = -1  # the parent of whatever is in no group


class Group(Record, frozen=True, kw_only=True, tag_field="kind", tag="group"):
    """A layer is a group that a click does not select. `clip` and `mask` name members, which are then not drawn."""

    name: str | None = None
    is_layer: bool = False
    visible: bool = True
    locked: bool = False
    effects: Effects = NO_EFFECTS
    clip: int | None = None
    mask: int | None = None

    @property
    def links(self) -> tuple[int, ...]:
        return tuple(key for key in (self.clip, self.mask) if key is not None)

    @property
    def is_plain(self) -> bool:
        """Whether its members are painted just as they would be without it."""
        return self.effects == NO_EFFECTS and not self.links

    def relinked(self, ids: Mapping[int, int]) -> Self:
        clip, mask = (None if key is None else ids.get(key) for key in (self.clip, self.mask))
        return replace(self, clip=clip, mask=mask)


class Place(NamedTuple):
    """Among the members of one parent, a greater depth is nearer the top."""

    parent: int
    depth: float


def distinct(parents: np.ndarray) -> tuple[list[int], np.ndarray]:
    """The different ones, and the place of each among those. Neighbours mostly share theirs, which spares sorting."""
    starts = np.flatnonzero(np.diff(parents, prepend=ROOT - 1))
    found, which = np.unique(parents[starts], return_inverse=True)
    return found.tolist(), which.repeat(np.diff(starts, append=len(parents)))


class Tree:
    """The place of every shape and group. Read it freely; the Drawing changes it."""

    def __init__(self) -> None:
        self.table = PairTable()
        self._members: dict[int, set[int]] = defaultdict(set)  # of each group; the root's are not listed
        self._tops: dict[int, float] = defaultdict(float)

    def place(self, key: int) -> Place:
        parent, depth = self.table.values[key].tolist()
        return Place(int(parent), depth)

    def parent(self, key: int) -> int:
        return int(self.table.values[key, 0])

    def parents(self, ids: np.ndarray) -> np.ndarray:
        return self.table.values[ids, 0].astype(np.int64)

    def top(self, parent: int) -> Place:
        """The place above all its members."""
        return Place(parent, self._tops[parent] + 1)

    def members(self, parent: int) -> list[int]:
        """From the bottom up."""
        values = self.table.values
        ids = np.flatnonzero(values[:, 0] == ROOT) if parent == ROOT else np.fromiter(self._members[parent], np.int64)
        return ids[values[ids, 1].argsort(kind="stable")].tolist()

    def count(self, group: int) -> int:
        return len(self._members[group])

    def ancestors(self, key: int) -> list[int]:
        """The groups round a shape or a group, from the innermost out."""
        found = []
        while (key := self.parent(key)) != ROOT:
            found.append(key)
        return found

    def below(self, keys: Iterable[int]) -> set[int]:
        """These, and all that lies in the groups among them."""
        found = set(keys)
        waiting = list(self._members.keys() & found)
        while waiting:
            members = self._members[waiting.pop()]
            found |= members
            waiting += self._members.keys() & members
        return found

    def order(self, key: int) -> tuple[float, ...]:
        """Compares as the stack does, from the bottom up."""
        return tuple(self.place(one).depth for one in (*reversed(self.ancestors(key)), key))

    def orders(self, ids: np.ndarray) -> np.ndarray:
        """Rows that `np.lexsort` sorts as the `order` of each would."""
        parents, depths = self.table.values.take(ids, axis=0).T
        if not len(ids) or parents.min() == parents.max():
            return depths[None]
        groups, which = distinct(parents.astype(np.int64))
        above = [() if group == ROOT else self.order(group) for group in groups]
        levels = np.array([len(order) for order in above])
        rows = np.array([(*order, *(-np.inf,) * (levels.max() + 1 - len(order))) for order in above])[which]
        rows[np.arange(len(ids)), levels[which]] = depths
        return rows.T[::-1]

    def put(self, ids: np.ndarray, places: np.ndarray) -> None:
        for key, (old, _), (parent, depth) in zip(
            ids.tolist(), self.table.values[ids].tolist(), places.tolist(), strict=True
        ):
            if old > ROOT:
                self._members[int(old)].discard(key)
            if parent > ROOT:
                self._members[int(parent)].add(key)
            if parent >= ROOT and depth > self._tops[int(parent)]:
                self._tops[int(parent)] = depth
        self.table.put(ids, places)

    def put_on_top(self, ids: np.ndarray, parent: int) -> None:
        """For many that have no place yet."""
        depths = self._tops[parent] + 1 + np.arange(len(ids))
        self._tops[parent] += len(ids)
        if parent != ROOT:
            self._members[parent].update(ids.tolist())
        self.table.put(ids, np.column_stack((np.full(len(ids), parent), depths)))
