"""Questions about masks of pixels. A square of four is the least that counts: less is only the rounding of an edge."""

from collections.abc import Iterator
from itertools import count

import numpy as np

from paint_gl.algorithms import flood

Pixel = tuple[int, int]  # a row and a column

_DEEP = 8  # pixels


def squares(mask: np.ndarray) -> np.ndarray:
    """The pixels at the top left of a square of four."""
    found = np.zeros_like(mask)
    found[:-1, :-1] = mask[:-1, :-1] & mask[1:, :-1] & mask[:-1, 1:] & mask[1:, 1:]
    return found


def in_blobs(mask: np.ndarray) -> np.ndarray:
    """The pixels of its blobs, which are the connected parts that hold a square."""
    return _numbered(mask) > 1


def blobs(mask: np.ndarray, larger_than: int) -> Iterator[np.ndarray]:
    numbers = _numbered(mask)
    sizes = np.bincount(numbers[mask])
    return (numbers == number for number in range(2, len(sizes)) if sizes[number] > larger_than)


def middle(blob: np.ndarray) -> Pixel:
    """A pixel that lies well inside."""
    depth = 0
    while depth < _DEEP and (inner := squares(blob)).any():
        blob, depth = inner, depth + 1
    rows, columns = np.nonzero(blob)
    return int(rows[len(rows) // 2]) + depth // 2, int(columns[len(rows) // 2]) + depth // 2


def _numbered(mask: np.ndarray) -> np.ndarray:
    """Each blob has a number from 2 on."""
    numbers, corners, unused = mask.astype(np.uint32), squares(mask), count(2)
    for row, column in np.argwhere(np.diff(corners, prepend=False) & corners).tolist():
        if numbers[row, column] == 1:
            flood.flood_fill(numbers, column, row, next(unused))
    return numbers
