"""Gap closing on pixels: the flood keeps to where a ball as wide as the gap fits, so it cannot pass one."""

import numpy as np

from paint_gl.algorithms import flood
from paint_gl.support.jit import kernel


def flood_closing_gaps(is_open: np.ndarray, x: int, y: int, gap: float) -> np.ndarray:
    """A region too small for the ball gets a smaller ball."""
    leaked = flood.reached(is_open, x, y)
    while gap >= 1:
        radius = (gap + 1) / 2  # the middle of `gap` bare pixels lies this far from the ink on either side
        roomy = leaked & ~grown(~leaked, radius)
        corner = flood.reached(leaked & ~grown(roomy, radius), x, y)  # if the ball cannot touch the spot itself
        corner[y, x] = True
        rows, columns = np.nonzero(roomy & grown(corner, radius + 1.5))
        if len(rows):
            nearest = np.hypot(columns - x, rows - y).argmin()
            own = flood.reached(roomy, int(columns[nearest]), int(rows[nearest]))
            if corner.sum() <= own.sum() + 4 * radius**2 or corner.sum() == 1:
                others = grown(roomy & ~own, radius) & ~grown(own, radius)
                return flood.reached(leaked & ~others, int(columns[nearest]), int(rows[nearest]))
        gap /= 2
    return leaked


def grown(mask: np.ndarray, radius: float) -> np.ndarray:
    larger = np.zeros_like(mask)
    _stamp_discs(larger, mask, np.sqrt(radius**2 - np.arange(int(radius) + 1) ** 2).astype(np.int64))
    return larger


@kernel
def _stamp_discs(grown: np.ndarray, mask: np.ndarray, half_widths: np.ndarray) -> None:
    """Mark every pixel within a disc of the mask, a whole run at a time."""
    height, width = mask.shape
    for y in range(height):
        start = 0
        for end in range(width + 1):
            if end < width and mask[y, end]:
                continue
            for row in range(max(y - len(half_widths) + 1, 0), min(y + len(half_widths), height) if start < end else 0):
                half = half_widths[abs(row - y)]
                stamp = grown[row, max(start - half, 0) : end + half]
                for x in range(len(stamp)):
                    stamp[x] = True
            start = end + 1
