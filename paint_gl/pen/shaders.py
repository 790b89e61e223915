"""Shaders draw the marks that are more than one plain colour."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Protocol

import numpy as np

from paint_gl.algorithms.resample import paste, resample
from paint_gl.geometry import affine
from paint_gl.graphics.display_list import Item
from paint_gl.graphics.image import Image, decoded
from paint_gl.pen import surface
from paint_gl.pen.projection import Projection
from paint_gl.support import imaging
from paint_gl.support.color import pack
from paint_gl.support.errors import PaintError
from paint_gl.support.rect import Rect


class Shader(Protocol):
    """Two that are equal give the same pixels for the same mark."""

    @property
    def reach(self) -> float:
        """How far from a change to the mark's path the pixels can change."""

    def draw(self, pixels: np.ndarray, within: Rect, mark: np.ndarray, paths: np.ndarray) -> None:
        """Paint the part `within` of the one mark in a table."""


def shader_of(item: Item, projection: Projection) -> Shader:
    """The item's outline is on the Paper already; its paint is not."""
    if isinstance(item.paint, Image):
        return _picture(item.paint, projection.matrix @ item.paint.matrix)
    if item.stroke and isinstance(item.paint, tuple):
        radius = max(item.stroke.width * projection.scale / 2, 1.0)
        return _SoftInk(item.outline.flattened(area=projection.area), radius, pack(item.paint))
    raise PaintError("gradients cannot be drawn")


@dataclass(frozen=True)
class _SoftInk:
    path: np.ndarray
    radius: float
    color: int

    @property
    def reach(self) -> float:
        return 2 * self.radius

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _SoftInk) and (self.radius, self.color) == (other.radius, other.color)

    def draw(self, pixels: np.ndarray, within: Rect, mark: np.ndarray, paths: np.ndarray) -> None:
        surface.draw_soft_stroke(pixels, within, self.path, self.radius, self.color)


@dataclass(frozen=True, eq=False)
class _Picture:
    source: np.ndarray
    to_source: np.ndarray | None  # None when it is flattened to nothing
    reach: float = 0.0

    def draw(self, pixels: np.ndarray, within: Rect, mark: np.ndarray, paths: np.ndarray) -> None:
        if self.to_source is not None:
            patch = np.empty((within.height, within.width), np.uint32)
            resample(patch, within.box, self.source, self.to_source)
            paste(pixels, within.left, within.top, patch)


def _picture(image: Image, to_paper: np.ndarray) -> _Picture:
    """Averaging blocks first keeps a picture that is shown small from sparkling."""
    if not abs(np.linalg.det(to_paper)) >= 1e-12:
        return _Picture(image.pixels, None)
    across, down = np.clip(1 / np.hypot(*to_paper[:2, :2]), 1, image.size).astype(int).tolist()
    pixels, (width, height) = image.pixels, image.size
    if (across, down) != (1, 1):
        pixels = _reduced(image.file, across, down) if image.file else imaging.reduce(pixels, (across, down))
    shrink = affine.scaling(pixels.shape[1] / width, pixels.shape[0] / height, (-0.5, -0.5))
    return _Picture(np.ascontiguousarray(pixels).view(np.uint32)[..., 0], shrink @ np.linalg.inv(to_paper))


@lru_cache(maxsize=16)
def _reduced(file: bytes, across: int, down: int) -> np.ndarray:
    return imaging.reduce(decoded(file), (across, down))
