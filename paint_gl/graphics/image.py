"""Pictures as something to paint with."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from paint_gl.geometry import affine
from paint_gl.geometry.outline import Outline
from paint_gl.geometry.path import box_corners
from paint_gl.support import imaging


@lru_cache(maxsize=16)
def decoded(file: bytes) -> np.ndarray:
    return imaging.decode(file)


@lru_cache(maxsize=64)
def is_opaque(file: bytes) -> bool:
    return bool(decoded(file)[..., 3].min() == 255)


@dataclass(frozen=True, eq=False)
class Image:
    """(height, width, 4) RGBA pixels, whose centres `matrix` puts on the page. `file` is their own file, if any."""

    pixels: np.ndarray
    matrix: np.ndarray
    file: bytes | None = None

    @property
    def size(self) -> tuple[int, int]:
        height, width, _ = self.pixels.shape
        return width, height

    @property
    def outline(self) -> Outline:
        return Outline.through(affine.apply(self.matrix, box_corners(0, 0, *self.size) - 0.5), closed=True)
