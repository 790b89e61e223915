"""Keeps the soft edge of a line in a picture when the colour beside it is replaced.

A pixel on that edge is part paper and part ink. The ink's colour is read from the line's crest nearby, whatever it
is, so a pale line stays pale. The pixel's share of paper is then swapped for the new colour.
"""

import numpy as np

SOFT_EDGE = 3  # pixels
_NOISE = 0.06  # a smaller share of ink is the grain of the paper
_FOUR = ((0, 1), (0, -1), (1, 0), (-1, 0))


def difference(pixels: np.ndarray, color: np.ndarray) -> np.ndarray:
    """The largest difference in any channel. Colour counts for as much as the fainter pixel shows."""
    levels = np.arange(256)
    red, green, blue, alpha = (abs(levels - color[i]).astype(np.uint8)[pixels[..., i]] for i in range(4))
    most = np.maximum(np.maximum(red, green), blue) * np.minimum(pixels[..., 3], color[3]).astype(np.uint16)
    return np.maximum(most // 255, alpha)


def recolored(
    pixels: np.ndarray, mask: np.ndarray, allowed: np.ndarray, old: np.ndarray, new: np.ndarray
) -> np.ndarray:
    """What to lay over `pixels`, so that those of `mask`, which had the colour `old`, show those of `new`."""
    apart = difference(pixels, old)
    slope = _slope(apart, mask, allowed)
    patch = new * mask[..., None]
    rows, columns = np.nonzero(slope | (mask & beside(beside(slope))))
    here, color = pixels[rows, columns].astype(float), new[rows, columns].astype(float)
    if old[3] < 128:  # on a clear ground, the colour goes behind the ink
        shown = here[:, 3:] / 255
        behind = color[:, 3:] / 255 * (1 - shown)
        mixed = (here[:, :3] * shown + color[:, :3] * behind) / np.maximum(shown + behind, 1e-9)
        patch[rows, columns] = np.rint(np.hstack((mixed, 255 * (shown + behind))))
        return patch
    ink, paper = _crest(pixels, apart, rows, columns)[:, :3] - old[:3], old[:3].astype(float)
    share = ((here[:, :3] - paper) * ink).sum(axis=1, keepdims=True) / np.maximum(
        (ink * ink).sum(axis=1, keepdims=True), 1
    )
    share = ((share - _NOISE) / (1 - 2 * _NOISE)).clip(0, 1)
    ground = paper + (color[:, :3] - paper) * color[:, 3:] / 255
    own_ink = np.where(share < 1, paper + ink, here[:, :3])
    patch[rows, columns, :3], patch[rows, columns, 3] = np.rint(ground + (own_ink - ground) * share), here[:, 3]
    return patch


def _slope(apart: np.ndarray, mask: np.ndarray, allowed: np.ndarray) -> np.ndarray:
    """The pixels from the flood's edge up to the crest of the line, and none beyond it."""
    reached, heights = mask.copy(), np.pad(apart, 1)
    for _ in range(SOFT_EDGE):
        rows, columns = np.nonzero(beside(reached) & allowed & ~reached)
        padded, rises = np.pad(reached, 1), np.zeros(len(rows), bool)
        for dy, dx in _FOUR:
            before = rows + 1 + dy, columns + 1 + dx
            rises |= padded[before] & (heights[before] < apart[rows, columns])
        reached[rows[rises], columns[rises]] = True
    return reached & ~mask


def _crest(pixels: np.ndarray, apart: np.ndarray, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
    """For each pixel, the colour near it that is furthest from the paper's."""
    best_rows, best_columns = rows, columns
    for dy, dx in np.ndindex(2 * SOFT_EDGE - 1, 2 * SOFT_EDGE - 1):
        y = (rows + dy - SOFT_EDGE + 1).clip(0, apart.shape[0] - 1)
        x = (columns + dx - SOFT_EDGE + 1).clip(0, apart.shape[1] - 1)
        further = apart[y, x] > apart[best_rows, best_columns]
        best_rows, best_columns = np.where(further, y, best_rows), np.where(further, x, best_columns)
    return pixels[best_rows, best_columns].astype(float)


def beside(mask: np.ndarray) -> np.ndarray:
    """The mask and its four neighbours."""
    padded = np.pad(mask, 1)
    return mask | padded[:-2, 1:-1] | padded[2:, 1:-1] | padded[1:-1, :-2] | padded[1:-1, 2:]
