"""Two ways to follow a drawing: differences for the history, and a clock for whatever is derived from it."""

from collections import deque
from itertools import chain, islice
from typing import Any, Literal, NamedTuple

import numpy as np

from paint_gl.model.table import Rows
from paint_gl.support.bulk import with_room

Slot = tuple[Literal["page", "point", "binding", "shape", "group"], int]  # a point's slot holds its name

_RECENT = 32  # touches that are kept, and ids in each


class Changes(NamedTuple):
    """Some records and rows of a drawing. None stands for an empty slot."""

    records: dict[Slot, Any]
    positions: Rows
    places: Rows

    def __bool__(self) -> bool:
        return bool(self.records) or len(self.positions.ids) + len(self.places.ids) > 0


class Clock:
    """Notes when each id was last touched. Touching costs the same however many are watching."""

    def __init__(self) -> None:
        self.now = 0
        self.times = np.empty(0, np.uint32)
        self._recent = deque[list[int]](maxlen=_RECENT)  # the latest first

    def make_room(self, ids: int) -> None:
        self.times = with_room(self.times, ids, 0)

    def touch(self, ids: np.ndarray | int) -> None:
        self.now += 1
        self.times[ids] = self.now
        if not isinstance(ids, np.ndarray):
            self._recent.appendleft([ids])
        elif len(ids) <= _RECENT:
            self._recent.appendleft(ids.tolist())
        else:
            self._recent.clear()

    def touched_since(self, then: int) -> np.ndarray:
        """A small edit needs no search of all ids, which would make a long script take quadratic time."""
        if self.now - then > len(self._recent):
            return np.flatnonzero(self.times > then)
        return np.array(sorted(set(chain.from_iterable(islice(self._recent, self.now - then)))), np.int64)


class Watcher:
    """A new one has seen nothing, so its first `take` gives every id."""

    def __init__(self, clock: Clock) -> None:
        self._clock, self._seen = clock, 0

    def __bool__(self) -> bool:
        """Whether there is anything to take."""
        return self._seen != self._clock.now

    def take(self) -> np.ndarray:
        """The ids of the points, shapes and groups that were touched since the last call, removed ones too."""
        seen, self._seen = self._seen, self._clock.now
        return self._clock.touched_since(seen)

    def skip(self) -> None:
        self._seen = self._clock.now
