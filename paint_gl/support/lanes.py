"""Lanes: a few numbers that the processor works on at once, in a vector register.

In plain Python they are short numpy arrays, and each function here says what it means in those terms. `lanes_llvm.py`
says the same to the compiler. Lanes take + − * / & | << >> and `abs`, with lanes of their kind or one number for all.

Compiled, whole numbers are narrow (32 bits) or wide (64). Here all are wide, so no result may depend on the difference.
A `count` must be a constant. Arrays must be flat and contiguous.
"""

from typing import Any

import numpy as np

Lanes = Any


def load(array: np.ndarray, start: int, count: int) -> Lanes:
    """Whole numbers, which are wide only if the array's are."""
    return array[start : start + count].astype(np.int64)


def store(array: np.ndarray, start: int, lanes: Lanes) -> None:
    """The array's numbers may be narrower than the lanes, but not wider."""
    array[start : start + len(lanes)] = lanes


def append(array: np.ndarray, n: int, lanes: Lanes, chosen: int) -> int:
    """Store the lanes whose bits are set in `chosen` one after another from `n` on, and return the new end."""
    kept = [number for lane, number in enumerate(lanes.tolist()) if chosen >> lane & 1]
    array[n : n + len(kept)] = kept
    return n + len(kept)


def steps(start: float, step: float, count: int) -> Lanes:
    """start, start + step and so on: floats or wide numbers, as `start` is."""
    return start + np.arange(count) * step


def repeated(number: int, count: int) -> Lanes:
    """Narrow numbers."""
    return np.full(count, number, np.int64)


def item(lanes: Lanes, lane: int) -> Any:
    return lanes.item(lane)


def positive(lanes: Lanes) -> int:
    """Bit k is set if lane k is above zero."""
    return sum(1 << lane for lane in (lanes > 0).nonzero()[0].tolist())


def narrow(lanes: Lanes) -> Lanes:
    """Floats go to the nearest whole number, and halves to the even one."""
    return np.rint(lanes).astype(np.int64) if lanes.dtype == float else lanes


def wide(lanes: Lanes) -> Lanes:
    return lanes


def floor(lanes: Lanes) -> Lanes:
    return np.floor(lanes)


def sqrt(lanes: Lanes) -> Lanes:
    return np.sqrt(lanes)


def at_most(lanes: Lanes, limit: Lanes) -> Lanes:
    return np.minimum(lanes, limit)


def at_least(lanes: Lanes, limit: Lanes) -> Lanes:
    return np.maximum(lanes, limit)


def running_sum(lanes: Lanes) -> Lanes:
    return lanes.cumsum()


def moved_up(lanes: Lanes, first: int) -> Lanes:
    """Each number goes to the next lane, and `first` comes in."""
    return np.concatenate(((first,), lanes[:-1]))
