"""Pictures as something to paint with."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from paint_gl.geometry import affine
from paint_gl.geometry.outline import Outline
from paint_gl.geometry.path import box_corners
from paint_gl.support import imaging

Crop = tuple[int, int, int, int]  # left, top, right and bottom, in pixels from the top left corner


@lru_cache(maxsize=16)
def decoded(file: bytes) -> np.ndarray:
    return imaging.decode(file)


@lru_cache(maxsize=8)
def cropped(file: bytes, crop: Crop) -> np.ndarray:
    left, top, right, bottom = crop
    return np.ascontiguousarray(decoded(file)[top:bottom, left:right])


@lru_cache(maxsize=16)
def _reduced(file: bytes, crop: Crop | None, factors: tuple[int, int]) -> np.ndarray:
    return imaging.reduce(cropped(file, crop) if crop else decoded(file), factors)


@lru_cache(maxsize=64)
def is_opaque(file: bytes) -> bool:
    return bool(decoded(file)[..., 3].min() == 255)


@dataclass(frozen=True, eq=False)
class Image:
    """(height, width, 4) RGBA pixels, whose centres `matrix` puts on the page. `file` is their own file, if any."""

    pixels: np.ndarray
    matrix: np.ndarray
    file: bytes | None = None
    cut_from: tuple[bytes, Crop] | None = None

    @property
    def size(self) -> tuple[int, int]:
        height, width, _ = self.pixels.shape
        return width, height

    @property
    def outline(self) -> Outline:
        return Outline.through(affine.apply(self.matrix, box_corners(0, 0, *self.size) - 0.5), closed=True)

    def reduced(self, across: int, down: int) -> np.ndarray:
        """The mean of each block of pixels. It is kept for the pictures that come from files."""
        if origin := (self.file, None) if self.file else self.cut_from:
            return _reduced(*origin, (across, down))
        return imaging.reduce(self.pixels, (across, down))
