"""The key points of a drawing, and which shapes use each."""

from collections.abc import Iterable, Iterator, Mapping
from numbers import Integral
from typing import NamedTuple

import numpy as np

from paint_gl.model.table import PairTable
from paint_gl.support.bulk import sorted_ids, with_room

_NOBODY = -1


class Point(NamedTuple):
    x: float
    y: float
    name: str | None = None


class KeyPoints(Mapping[int, Point]):
    """Reads like a dictionary of Points. `table.values` has all their positions, by id."""

    def __init__(self) -> None:
        self.table = PairTable()
        self.names: dict[int, str] = {}

    def __getitem__(self, key: int) -> Point:
        if not self.table.has(key):
            raise KeyError(key)
        x, y = self.table.values[key].tolist()
        return Point(x, y, self.names.get(key))

    def __contains__(self, key: object) -> bool:
        return isinstance(key, int | Integral) and self.table.has(int(key))

    def __iter__(self) -> Iterator[int]:
        return iter(self.table.present().tolist())

    def __len__(self) -> int:
        return len(self.table.present())

    def within(self, left: float, top: float, right: float, bottom: float) -> np.ndarray:
        x, y = self.table.values.T
        ids = np.flatnonzero((x >= left) & (x <= right))
        return ids[(y[ids] >= top) & (y[ids] <= bottom)]


class Users:
    """Most key points have one user, which an array holds. Only the further users of shared points take a set."""

    def __init__(self) -> None:
        self._first = np.empty(0, np.int64)
        self._further: dict[int, set[int]] = {}

    def make_room(self, ids: int) -> None:
        self._first = with_room(self._first, ids, _NOBODY)

    def of(self, point: int) -> set[int]:
        first = int(self._first[point])
        return set() if first == _NOBODY else {first, *self._further.get(point, ())}

    def of_all(self, points: np.ndarray) -> np.ndarray:
        """In the order of their ids, and each once."""
        users = self._first[points]
        if self._further and (shared := self._further.keys() & set(points.tolist())):
            users = np.concatenate((users, [user for point in shared for user in self._further[point]]))
        if len(users) < len(self._first) // 16:
            return sorted_ids(users[users != _NOBODY])
        is_user = np.zeros(len(self._first) + 1, bool)
        is_user[users] = True
        return np.flatnonzero(is_user[:-1])

    def add(self, shape: int, points: Iterable[int]) -> None:
        for point in points:
            if (first := self._first[point]) == _NOBODY:
                self._first[point] = shape
            elif first != shape:
                self._further.setdefault(point, set()).add(shape)

    def add_all(self, shapes: np.ndarray, points: np.ndarray) -> None:
        """Each of `shapes` uses the point beside it."""
        unused = self._first[points] == _NOBODY
        self._first[points[unused]] = shapes[unused]
        further = self._first[points] != shapes
        for shape, point in zip(shapes[further].tolist(), points[further].tolist(), strict=True):
            self._further.setdefault(point, set()).add(shape)

    def remove(self, shape: int, points: Iterable[int]) -> None:
        for point in points:
            further = self._further.get(point, set())
            if self._first[point] == shape:
                self._first[point] = further.pop() if further else _NOBODY
            further.discard(shape)
            if not further:
                self._further.pop(point, None)
