"""What each pixel is made of, kept apart so that a fill can change the ground under the ink.

A pixel shows its `ink` over its ground. At the antialiased edge of an interior the ground has two
colours: `ground` on the side of the pixel's centre, and `far` on the `share` of it beyond the edge.
`cover` adds up the outlines on the pixel whatever their opacity, and `links` holds its cut links.
"""

import numpy as np

from paint_gl.algorithms.blend import OPAQUE, mix, over, times, word
from paint_gl.algorithms.marks import CUT, GROUND, INK
from paint_gl.algorithms.spans import unpacked
from paint_gl.support.jit import helper, int64, kernel

PICTURE = 16  # in `links`: the ground comes from a picture, so colours match within a tolerance

# colors[GROUND_PLANE], colors[FAR_PLANE], colors[INK_PLANE] are uint32; the notes are uint8.
GROUND_PLANE, FAR_PLANE, INK_PLANE = 0, 1, 2
SHARE, COVER, LINKS = 0, 1, 2


@kernel
def layer_spans(
    colors: np.ndarray, notes: np.ndarray, left: int, top: int, spans: np.ndarray, runs: np.ndarray
) -> None:
    """Record spans, by their role, in layers whose first pixel is (left, top)."""
    ink, start = colors[INK_PLANE], 0
    for run in range(len(runs)):
        end, color, role = runs[run, 0], runs[run, 1], runs[run, 2]
        for i in range(start, end):
            first, y, length, cover = unpacked(spans, i)
            first, y = first - left, y - top
            if role == GROUND and cover == 255 and color >= OPAQUE:
                _bury(colors, notes, y, first, first + length, color)
                continue
            for x in range(first, first + length):
                if role == CUT:
                    notes[LINKS, y, x] |= cover
                elif role == GROUND:
                    _lay_ground(colors, notes, y, x, color, cover)
                else:
                    ink[y, x] = over(word(ink, y, x), color, times(cover, color >> 24))
                    if role == INK:
                        notes[COVER, y, x] = min(notes[COVER, y, x] + cover, 255)
        start = end


@kernel
def layer_picture(colors: np.ndarray, notes: np.ndarray, left: int, top: int, patch: np.ndarray) -> None:
    """Lay a picture as ground, with its corner at (left, top) of the layers."""
    for row in range(patch.shape[0]):
        for column in range(patch.shape[1]):
            color, x, y = word(patch, row, column), left + column, top + row
            if color >> 24:
                _lay_ground(colors, notes, y, x, color, int64(255))
                notes[LINKS, y, x] |= PICTURE


@helper
def _bury(colors: np.ndarray, notes: np.ndarray, y: int, first: int, stop: int, color: int) -> None:
    """An opaque interior hides everything under it."""
    ground, ink = colors[GROUND_PLANE, y, first:stop], colors[INK_PLANE, y, first:stop]
    for x in range(len(ground)):
        ground[x], ink[x] = color, 0
    for plane in range(3):
        row = notes[plane, y, first:stop]
        for x in range(len(row)):
            row[x] = 0


@helper
def _lay_ground(colors: np.ndarray, notes: np.ndarray, y: int, x: int, color: int, cover: int) -> None:
    alpha, share = color >> 24, int64(notes[SHARE, y, x])
    ground, far, ink = word(colors[GROUND_PLANE], y, x), word(colors[FAR_PLANE], y, x), word(colors[INK_PLANE], y, x)
    under = mix(ground, far, share) if share else ground
    if cover == 255 and alpha < 255:
        ground, far = over(ground, color, alpha), over(far, color, alpha)
    elif cover >= 128:
        ground, far, share = over(ground, color, alpha), under, 255 - cover
    elif cover >= share:  # a pixel has room for one far colour, so the larger share stays
        far, share = over(under, color, alpha), cover
    colors[GROUND_PLANE, y, x], colors[FAR_PLANE, y, x], notes[SHARE, y, x] = ground, far, share

    if alpha < 255:  # the ink below still shows, tinted
        colors[INK_PLANE, y, x] = over(ink | OPAQUE, color, times(alpha, cover)) & 0xFFFFFF | ink & OPAQUE
    else:
        colors[INK_PLANE, y, x] = ink & 0xFFFFFF | times(ink >> 24, 255 - cover) << 24
        if cover >= 128:
            notes[COVER, y, x] = notes[LINKS, y, x] = 0
