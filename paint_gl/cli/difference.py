"""Where two pictures differ, when ink may stray by a few pixels."""

import math
from typing import NamedTuple

import numpy as np

Mask = np.ndarray

_ONLY_FIRST, _ONLY_SECOND, _RECOLOURED = (220, 30, 40), (20, 90, 230), (240, 150, 0)
_SAMPLED_PIXELS = 1 << 20


class Difference(NamedTuple):
    """Ink is whatever is not the background. Ink strays if the other picture has its colour nowhere near."""

    inks: tuple[Mask, Mask]
    strays: tuple[Mask, Mask]
    recoloured: Mask  # stray ink near stray ink of the other picture

    @property
    def mask(self) -> Mask:
        return self.strays[0] | self.strays[1]

    def picture(self) -> np.ndarray:
        """RGBA: matching ink in grey, and each kind of difference in a colour of its own."""
        pixels = np.full((*self.mask.shape, 4), 255, np.uint8)
        pixels[self.inks[0] | self.inks[1], :3] = 205
        for mask, color in zip((*self.strays, self.recoloured), (_ONLY_FIRST, _ONLY_SECOND, _RECOLOURED), strict=True):
            pixels[mask, :3] = color
        return pixels


def on_white(pixels: np.ndarray) -> np.ndarray:
    """RGB as a viewer shows it, so that a PNG with transparency can equal a BMP."""
    if pixels[..., 3].min() == 255:
        return pixels[..., :3]
    darkness = (255 - pixels[..., :3]) * pixels[..., 3:].astype(np.uint16)
    return (255 - (darkness + 127) // 255).astype(np.uint8)


def difference(first: np.ndarray, second: np.ndarray, tolerance: float, color_tolerance: int) -> Difference:
    """For RGB arrays of one size. `tolerance` is in pixels along each axis, so 1 takes in all eight neighbours."""
    background, reach = _commonest_color(first), math.floor(min(tolerance, max(first.shape)))
    inks = ~_alike(first, background, color_tolerance), ~_alike(second, background, color_tolerance)
    changed = ~_alike(first, second, color_tolerance)
    strays = (
        _unmatched(first, second, changed & inks[0], reach, color_tolerance),
        _unmatched(second, first, changed & inks[1], reach, color_tolerance),
    )
    recoloured = (strays[0] & _grown(strays[1], reach)) | (strays[1] & _grown(strays[0], reach))
    return Difference(inks, strays, recoloured)


def _commonest_color(pixels: np.ndarray) -> np.ndarray:
    step = math.ceil(math.sqrt(pixels[..., 0].size / _SAMPLED_PIXELS))
    words, counts = np.unique(pixels[::step, ::step] @ np.array((1 << 16, 1 << 8, 1)), return_counts=True)
    return (words[counts.argmax()] >> np.array((16, 8, 0))).astype(np.uint8)


def _alike(one: np.ndarray, other: np.ndarray, color_tolerance: int) -> Mask:
    apart = np.maximum(one, other) - np.minimum(one, other)
    return np.maximum(np.maximum(apart[..., 0], apart[..., 1]), apart[..., 2]) <= color_tolerance


def _unmatched(own: np.ndarray, other: np.ndarray, suspects: Mask, reach: int, color_tolerance: int) -> Mask:
    """Those of the suspects whose colour `other` has nowhere within reach."""
    rows, columns = np.nonzero(suspects)
    colors, (height, width) = own[rows, columns], suspects.shape
    steps = range(-reach, reach + 1)
    # Near offsets first: they clear most suspects, and the rest look at fewer pixels.
    for dy, dx in sorted(((dy, dx) for dy in steps for dx in steps), key=lambda step: math.hypot(*step))[1:]:
        if not len(rows):
            break
        there = other[(rows + dy).clip(0, height - 1), (columns + dx).clip(0, width - 1)]
        left = ~_alike(colors, there, color_tolerance)
        rows, columns, colors = rows[left], columns[left], colors[left]
    mask = np.zeros_like(suspects)
    mask[rows, columns] = True
    return mask


def _grown(mask: Mask, reach: int) -> Mask:
    """True within `reach` of the mask, by a pass down the rows and one along them."""
    for _ in range(2):
        grown = mask.copy()
        for step in range(1, reach + 1):
            grown[step:] |= mask[:-step]
            grown[:-step] |= mask[step:]
        mask = grown.T
    return mask
