"""A fill's map: one uint16 cell a pixel, saying what is there and what the fill made of it."""

import numpy as np

from paint_gl.algorithms.blend import word
from paint_gl.algorithms.cuts import CUTS
from paint_gl.algorithms.layers import COVER, FAR_PLANE, GROUND_PLANE, LINKS, PICTURE, SHARE
from paint_gl.algorithms.spans import Box
from paint_gl.support.jit import helper, inline, kernel

# What the survey found, besides the four cut links:
FOREIGN = 1 << 4  # the ground is not the seed's colour
INKED = 1 << 5  # some outline touches the pixel
WALL = 1 << 6  # outlines cover all of it
FRINGE = 1 << 7  # only part of the pixel shows the seed's colour
LEVEL_SHIFT = 12  # in a picture, how far a foreign colour is from the seed's, from 1 to 15
# What the fill worked out:
TIGHT = 1 << 8  # too near a barrier for the flood, when it is closing gaps
FILLED = 1 << 9
EDGED = 1 << 10  # a fringe pixel whose share of the seed's colour is replaced
SEEN = 1 << 11  # looked at, so the result depends on it

BARRIER = FOREIGN | INKED | CUTS
OWNED = FILLED | EDGED
SURVEYED = 0xFFFF & ~(TIGHT | OWNED | SEEN)
_SOLID = 240  # a little under full, since two outlines that just touch lose some cover to rounding


@inline
def difference(a: int, b: int) -> int:
    """The largest difference in any channel. Colour counts for as much as the fainter pixel shows."""
    most = 0
    for shift in range(0, 24, 8):
        most = max(most, abs((a >> shift & 255) - (b >> shift & 255)))
    return max(most * min(a >> 24, b >> 24) // 255, abs((a >> 24) - (b >> 24)))


@kernel
def survey(cells: np.ndarray, colors: np.ndarray, notes: np.ndarray, seed_color: int, tolerance: int) -> None:
    """Fill in the cells from layers of the same size."""
    seed = np.uint32(seed_color)
    for y in range(cells.shape[0]):
        out, ground, far = cells[y], colors[GROUND_PLANE, y], colors[FAR_PLANE, y]
        share, cover, links = notes[SHARE, y], notes[COVER, y], notes[LINKS, y]
        pictures = np.uint8(0)
        for x in range(len(out)):  # no branches, so that it becomes vector code
            foreign = ground[x] != seed
            fringe = (share[x] > 0) & (foreign == (far[x] == seed))
            ink = INKED * (cover[x] > 0) | WALL * (cover[x] >= _SOLID)
            out[x] = links[x] & CUTS | ink | FOREIGN * foreign | FRINGE * fringe
            pictures = np.uint8(pictures | links[x])
        for x in range(len(out) if pictures & PICTURE else 0):
            if links[x] & PICTURE and out[x] & FOREIGN:
                apart = difference(word(colors[GROUND_PLANE], y, x), seed_color)
                if apart <= tolerance:
                    out[x] &= ~(FOREIGN | FRINGE)
                else:
                    out[x] |= FRINGE | max(apart >> 4, 1) << LEVEL_SHIFT


@helper
def _differs(a: np.ndarray, b: np.ndarray, bits: int) -> bool:
    found = np.uint16(0)
    for x in range(len(a)):
        found = np.uint16(found | a[x] ^ b[x])
    return bool(found & bits)


@kernel
def changed_box(a: np.ndarray, b: np.ndarray, bits: int) -> Box:
    """The box round the cells whose chosen bits differ between two maps of one size."""
    height, width = a.shape
    left, top, right, bottom = width, height, 0, 0
    for y in range(height):
        if _differs(a[y], b[y], bits):
            top, bottom = min(top, y), y + 1
            while _differs(a[y, :left], b[y, :left], bits):
                left = max(left - 8, 0)
            while _differs(a[y, right:], b[y, right:], bits):
                right = min(right + 8, width)
    return left, top, right, bottom
