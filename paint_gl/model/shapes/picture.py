"""Photos and other pictures, kept as the bytes of their own file."""

from functools import lru_cache
from typing import ClassVar, NamedTuple

import numpy as np

from paint_gl.geometry import affine
from paint_gl.geometry.path import NO_PATH, box_corners, path_of
from paint_gl.model.figure import Figure, touched_by
from paint_gl.model.lens import Lens
from paint_gl.model.shapes.base import NO_RIMS, Anchored, Rims
from paint_gl.support import imaging
from paint_gl.support.rect import Rect
from paint_gl.surface import Surface


@lru_cache(maxsize=16)
def _decoded(data: bytes, shrink: tuple[int, int] = (1, 1)) -> np.ndarray:
    """Packed pixels. Averaging blocks first keeps a picture that is shown small from sparkling."""
    if shrink == (1, 1):
        return imaging.decode(data).view(np.uint32)[..., 0]
    return imaging.reduce(_decoded(data)[..., None].view(np.uint8), shrink).view(np.uint32)[..., 0]


class _Pasted(NamedTuple):
    bounds: Rect
    source: np.ndarray
    to_source: np.ndarray

    def draw(self, surface: Surface, within: Rect) -> None:
        surface.draw_picture(within, self.source, self.to_source)

    def differences(self, other: object) -> None:
        return None


class Picture(Anchored, frozen=True, kw_only=True):
    """Its key point is the centre of its top left pixel."""

    data: bytes

    label: ClassVar[str] = "Picture"
    algorithms: ClassVar[tuple[str, ...]] = ("wu",)
    closed: ClassVar[bool] = True
    outlined: ClassVar[bool] = False

    @property
    def size(self) -> tuple[int, int]:
        height, width = _decoded(self.data).shape
        return width, height

    def check_content(self) -> None:
        _decoded(self.data)

    def outline(self, at: np.ndarray, lens: Lens) -> np.ndarray:
        corners = box_corners(0, 0, *self.size) - 0.5
        return path_of(affine.apply(self.placement(at), corners), closed=True)

    def figure(self, at: np.ndarray, lens: Lens, rims: Rims = NO_RIMS) -> Figure:
        outline = self.outline(at, lens)
        to_paper = affine.translation(*lens.offset) @ affine.scaling(lens.scale, lens.scale) @ self.placement(at)
        bounds = touched_by(lens.project(outline)) & lens.bounds
        if not bounds or abs(np.linalg.det(to_paper)) < 1e-12:
            return Figure(outline, NO_PATH, NO_PATH)
        across, down = np.clip(1 / np.hypot(*to_paper[:2, :2]), 1, self.size).astype(int).tolist()
        source = _decoded(self.data) if across == down == 1 else _decoded(self.data, (across, down))
        shrink = affine.scaling(source.shape[1] / self.size[0], source.shape[0] / self.size[1], (-0.5, -0.5))
        return Figure(outline, NO_PATH, NO_PATH, _Pasted(bounds, source, shrink @ np.linalg.inv(to_paper)))
