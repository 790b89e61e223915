"""Paints a fill: replaces the ground of its region and shows the ink over it again."""

import numpy as np

from paint_gl.algorithms.blend import OPAQUE, mix, over, word
from paint_gl.algorithms.cells import FILLED, LEVEL_SHIFT, OWNED
from paint_gl.algorithms.layers import FAR_PLANE, GROUND_PLANE, INK_PLANE, SHARE
from paint_gl.algorithms.spans import Box, nearest
from paint_gl.support.jit import helper, int64, kernel

_CHUNK = 32
Corner = tuple[int, int]


@kernel
def pour(
    box: Box,
    pixels: np.ndarray,
    pixels_at: Corner,
    colors: np.ndarray,
    notes: np.ndarray,
    layers_at: Corner,
    cells: np.ndarray,
    cells_at: Corner,
    color: int,
    seed_color: int,
) -> None:
    """Paint within `box`. The pixels, the layers and the cells each begin at their own corner."""
    for y in range(box[1], box[3]):
        row = y - layers_at[1]
        for left in range(box[0], box[2], _CHUNK):
            count, first = min(_CHUNK, box[2] - left), left - layers_at[0]
            here = cells[y - cells_at[1], left - cells_at[0] :]
            ground, ink, share = (
                colors[GROUND_PLANE, row, first:],
                colors[INK_PLANE, row, first:],
                notes[SHARE, row, first:],
            )
            shown = pixels[y - pixels_at[1], left - pixels_at[0] :]
            every, some, mixed = np.uint32(FILLED), np.uint32(0), np.uint32(0)
            for i in range(count):
                every, some = np.uint32(every & here[i]), np.uint32(some | here[i])
                mixed = np.uint32(mixed | ink[i] | share[i])
            if every and not mixed and color >= OPAQUE:  # bare ground, as nearly all of a region is
                for i in range(count):
                    ground[i] = shown[i] = color
            elif some & OWNED:
                for i in range(count):
                    if here[i] & OWNED:
                        shown[i] = _recolor(colors, notes, row, first + i, int64(here[i]), color, seed_color)


@helper
def _recolor(colors: np.ndarray, notes: np.ndarray, y: int, x: int, cell: int, color: int, seed_color: int) -> int:
    ground, far, ink = word(colors[GROUND_PLANE], y, x), word(colors[FAR_PLANE], y, x), word(colors[INK_PLANE], y, x)
    if cell & FILLED:
        ground = over(ground, color, color >> 24)
    elif cell >> LEVEL_SHIFT:
        ground = _swap_share(ground, seed_color, over(seed_color, color, color >> 24))
    if far == seed_color:
        far = over(far, color, color >> 24)
    colors[GROUND_PLANE, y, x], colors[FAR_PLANE, y, x] = ground, far
    share = int64(notes[SHARE, y, x])
    return over(mix(ground, far, share) if share else ground, ink, ink >> 24)


@helper
def _swap_share(pixel: int, old: int, new: int) -> int:
    """Read a picture's pixel as `old` mixed with as little of another colour as can be, and swap in `new`."""
    if old < OPAQUE:
        return over(new, pixel, pixel >> 24)
    other = 0.0
    for shift in range(0, 24, 8):
        value, base = pixel >> shift & 255, old >> shift & 255
        # The floor of 64 keeps noise in a channel with little room from counting as a strong colour.
        other = max(other, abs(value - base) / max(base if value < base else 255 - base, 64))
    swapped = OPAQUE
    for shift in range(0, 24, 8):
        value = (pixel >> shift & 255) + nearest((1 - other) * ((new >> shift & 255) - (old >> shift & 255)))
        swapped |= min(max(value, 0), 255) << shift
    return swapped
