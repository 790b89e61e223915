"""A table with two numbers for each id, kept in one array so that thousands of rows change in one step."""

from typing import NamedTuple

import numpy as np

from paint_gl.support.bulk import with_room

ABSENT = (np.nan, np.nan)


class Rows(NamedTuple):
    ids: np.ndarray
    values: np.ndarray


_NO_ROWS = Rows(np.empty(0, np.int64), np.empty((0, 2)))


class PairTable:
    """`values[id]` is NaN for an id that has no row. Every change is noted until `forget_changes`."""

    def __init__(self) -> None:
        self.values = np.empty((0, 2))
        self._earlier: list[Rows] = []

    def make_room(self, ids: int) -> None:
        self.values = with_room(self.values, ids, np.nan)

    def has(self, key: int) -> bool:
        return 0 <= key < len(self.values) and bool(self.values[key, 0] == self.values[key, 0])

    def present(self, ids: np.ndarray | None = None) -> np.ndarray:
        """Those of the ids, or of all ids, that have a row."""
        return np.flatnonzero(~np.isnan(self.values[:, 0])) if ids is None else ids[~np.isnan(self.values[ids, 0])]

    @property
    def is_changed(self) -> bool:
        return bool(self._earlier)

    def put(self, ids: np.ndarray, values: np.ndarray | tuple[float, float]) -> None:
        """No id may be listed twice."""
        self._earlier.append(Rows(ids, self.values.take(ids, axis=0)))
        self.values[ids] = values

    def changes(self) -> Rows:
        """The rows that differ from what they were, as they were."""
        if not self._earlier:
            return _NO_ROWS
        ids, values = self._earlier[0]
        if len(self._earlier) > 1:
            ids, first = np.unique(np.concatenate([rows.ids for rows in self._earlier]), return_index=True)
            values = np.concatenate([rows.values for rows in self._earlier])[first]
        differs = self.values.take(ids, axis=0).view(np.int64) != values.view(np.int64)  # as bits, NaN equals NaN
        changed = differs[:, 0] | differs[:, 1]
        return Rows(ids, values) if changed.all() else Rows(ids[changed], values[changed])

    def forget_changes(self) -> None:
        self._earlier = []
