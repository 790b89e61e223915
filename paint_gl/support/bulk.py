"""Handles very many things at once."""

import gc
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

import numpy as np

_MANY = 200_000  # new objects
_FEW = 32  # ids that are quicker without numpy


@contextmanager
def in_bulk() -> Iterator[None]:
    """Pause the garbage collector. It would search all that is made so far, again and again, and find nothing."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            # Many go straight to the oldest generation, which is seldom searched, unless that would thaw others.
            if gc.get_count()[0] > _MANY and not gc.get_freeze_count():
                gc.freeze()
                gc.unfreeze()
            gc.enable()


def ranges(starts: np.ndarray, counts: np.ndarray) -> np.ndarray:
    """The numbers of several ranges, one after another: starts (5, 1) and counts (2, 3) give 5, 6, 1, 2, 3."""
    ends = counts.cumsum()
    return np.arange(ends[-1] if len(ends) else 0) + (starts - ends + counts).repeat(counts)


def with_room(array: np.ndarray, rows: int, blank: float | None = None) -> np.ndarray:
    """The array if it has that many rows, or else a copy with room to spare."""
    if rows <= len(array):
        return array
    spare = rows // 8 if rows > 2 * len(array) else rows // 2  # a leap is seldom followed by another
    larger = (np.zeros if blank == 0 else np.empty)((rows + spare, *array.shape[1:]), array.dtype)
    larger[: len(array)] = array
    if blank:
        larger[len(array) :] = blank
    return larger


def sorted_ids(*ids: np.ndarray) -> np.ndarray:
    """All these ids, sorted and each once. `np.unique` takes many times as long, for few and for many."""
    every = np.concatenate(ids)
    if len(every) < _FEW:
        return np.array(sorted(set(every.tolist())), np.int64)
    every.sort()
    return every[np.concatenate(([True], every[1:] != every[:-1]))]


def as_ids(keys: Iterable[int]) -> np.ndarray:
    return keys if isinstance(keys, np.ndarray) else np.fromiter(keys, np.int64)
