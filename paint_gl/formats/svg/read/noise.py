"""Perlin noise as `feTurbulence` defines it, so that a seed gives the picture that it gives in a browser."""

from collections.abc import Iterator

import numpy as np

_CELLS = 256
_MODULUS, _MULTIPLIER = 2**31 - 1, 16807  # of Park and Miller's generator
_MOST_OCTAVES = 8  # a ninth would change no colour by a whole level


def turbulence(xs: np.ndarray, ys: np.ndarray, seed: int, octaves: int, is_fractal: bool) -> np.ndarray:
    """Straight RGBA for a row of xs and a column of ys."""
    lattice, slopes = _tables(seed)
    total = np.zeros((ys.size, xs.size, 4), np.float32)
    for octave in range(min(octaves, _MOST_OCTAVES)):
        (left, x), (top, y) = (np.divmod(axis * 2**octave % _CELLS, 1) for axis in (xs, ys))
        noise = np.zeros_like(total)
        for right, down in np.ndindex(2, 2):
            cell = lattice[(lattice[(left.astype(int) + right) % _CELLS] + top.astype(int) + down) % _CELLS]
            dx, dy = ((x - right)[..., None].astype(np.float32), (y - down)[..., None].astype(np.float32))
            noise += (slopes[0][cell] * dx + slopes[1][cell] * dy) * (_eased(1 - abs(dx)) * _eased(1 - abs(dy)))
        total += (noise if is_fractal else abs(noise)) / 2**octave
    return (total + 1) / 2 if is_fractal else total


def _eased(share: np.ndarray) -> np.ndarray:
    return share * share * (3 - 2 * share)


def _tables(seed: int) -> tuple[np.ndarray, np.ndarray]:
    """The shuffled cells, and the x and y of a unit slope for each cell and channel."""
    randoms = _randoms(-seed % (_MODULUS - 1) + 1 if seed <= 0 else min(seed, _MODULUS - 1))
    slopes = (np.fromiter(randoms, np.int64, 4 * _CELLS * 2) % (2 * _CELLS) - _CELLS).reshape(4, _CELLS, 2).T
    lattice = np.arange(_CELLS)
    for cell in range(_CELLS - 1, 0, -1):
        other = next(randoms) % _CELLS
        lattice[[cell, other]] = lattice[[other, cell]]
    return lattice, (slopes / np.maximum(np.hypot(*slopes), 1)).astype(np.float32)


def _randoms(state: int) -> Iterator[int]:
    while True:
        state = state * _MULTIPLIER % _MODULUS
        yield state
