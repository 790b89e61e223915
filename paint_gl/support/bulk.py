"""Handles very many things at once."""

import gc
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

import numpy as np


@contextmanager
def in_bulk() -> Iterator[None]:
    """Pause the garbage collector. It would search all that is made so far, again and again, and find nothing."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def ranges(starts: np.ndarray, counts: np.ndarray) -> np.ndarray:
    """The numbers of several ranges, one after another: starts (5, 1) and counts (2, 3) give 5, 6, 1, 2, 3."""
    ends = counts.cumsum()
    return np.arange(ends[-1] if len(ends) else 0) + (starts - ends + counts).repeat(counts)


def with_room(array: np.ndarray, rows: int, blank: float | None = None) -> np.ndarray:
    """The array if it has that many rows, or else a copy with room to spare."""
    if rows <= len(array):
        return array
    larger = np.empty((rows + rows // 2, *array.shape[1:]), array.dtype)
    larger[: len(array)] = array
    if blank is not None:
        larger[len(array) :] = blank
    return larger


def as_ids(keys: Iterable[int]) -> np.ndarray:
    return keys if isinstance(keys, np.ndarray) else np.fromiter(keys, np.int64)
