"""Colours for the Mandelbrot set, packed as a Paper keeps them."""

from enum import StrEnum
from functools import cache

import numpy as np

from paint_gl.scenes.fractals.escape import EXTRA_STEPS, STAYS
from paint_gl.support.color import BLACK, pack

_SHADES = 2048
_CYCLE = {
    0.00: (8, 14, 48),
    0.14: (18, 52, 134),
    0.30: (58, 150, 214),
    0.44: (236, 248, 250),
    0.58: (255, 190, 60),
    0.72: (214, 78, 36),
    0.86: (84, 20, 70),
    1.00: (8, 14, 48),
}


class Palette(StrEnum):
    SMOOTH = "smooth"
    CLASSIC = "classic"


def colors(palette: Palette, steps: np.ndarray, squares: np.ndarray) -> np.ndarray:
    """Takes what `escape_steps` returns. Points that stay are black."""
    if palette == Palette.CLASSIC:
        packed = _classic().take((steps - 1) % 100)
    else:
        # A step squares |z| and so adds one to log₂ log₂ |z|, whose fraction says how far along it was.
        count = steps.astype(np.float32) + (EXTRA_STEPS + 1) - np.log2(np.log2(np.maximum(squares, 4)))
        # The root slows the cycle as counts grow, or deep views would dissolve into noise.
        turns = (np.sqrt(np.maximum(count, 1)) - 1) / 11
        packed = _smooth().take((turns * _SHADES).astype(np.int32) % _SHADES)
    packed[steps == STAYS] = pack(BLACK)
    return packed


@cache
def _classic() -> np.ndarray:
    """Blue to white over steps 1 to 50, then magenta up to 100. Later steps go round again."""
    rising = [(4 * k + 50, 4 * k + 50, 3 * k + 100, 255) for k in range(1, 51)]
    magenta = [(k + 150, 0, k + 150, 255) for k in range(51, 101)]
    return np.array([pack(color) for color in rising + magenta], np.uint32)


@cache
def _smooth() -> np.ndarray:
    rgba = np.full((_SHADES, 4), 255, np.uint8)
    for channel, values in enumerate(zip(*_CYCLE.values(), strict=True)):
        rgba[:, channel] = np.interp(np.arange(_SHADES) / _SHADES, list(_CYCLE), values).round()
    return rgba.view(np.uint32)[:, 0]
