"""Shaders are the paints of the marks that are more than one plain colour."""

from dataclasses import dataclass, field

import numpy as np

from paint_gl.algorithms import shade
from paint_gl.algorithms.blend import OPAQUE
from paint_gl.algorithms.composite import premultiply
from paint_gl.algorithms.resample import paste, resample
from paint_gl.geometry import affine
from paint_gl.graphics.display_list import Item
from paint_gl.graphics.gradient import Gradient
from paint_gl.graphics.image import Image
from paint_gl.pen.projection import Projection
from paint_gl.pen.ramps import Ramp, ramp_of, tables_of
from paint_gl.pen.surface import Surface
from paint_gl.support.color import pack
from paint_gl.support.rect import Rect


@dataclass(frozen=True)
class _SoftInk:
    path: np.ndarray = field(compare=False)
    radius: float
    paint: int | Ramp

    def draw(self, surface: Surface, rect: Rect) -> None:
        grid, paint = surface.grid, self.paint
        look, ramps = ((OPAQUE, 0), [paint]) if isinstance(paint, Ramp) else ((paint, shade.PLAIN), [])
        looks, tables = np.array([(*look, 0, 0)], np.int64), tables_of(ramps, grid.shrink, grid.origin)
        surface.shade_softly(rect, self.path, self.radius, shade.Paints(looks, *tables, np.empty(0, np.int64)))


@dataclass(frozen=True, eq=False)
class _Picture:
    source: np.ndarray
    to_source: np.ndarray | None  # None when it is flattened to nothing

    def draw(self, surface: Surface, rect: Rect) -> None:
        if self.to_source is not None:
            patch, grid = np.empty((rect.height, rect.width), np.uint32), surface.grid
            resample(patch, grid.box(rect).box, self.source, self.to_source @ grid.to_paper)
            if surface.is_premultiplied:
                premultiply(patch)
                surface.lay(rect, patch)
            else:
                paste(surface.pixels, rect.left, rect.top, patch)


Shader = Ramp | _SoftInk | _Picture  # two that are equal give the same pixels for the same mark


def shader_of(item: Item, projection: Projection) -> Shader:
    """For a picture or a soft stroke. The item's outline is on the Paper already; its paint is not."""
    if isinstance(item.paint, Image):
        return _picture(item.paint, projection.matrix @ item.paint.matrix)
    assert item.stroke
    paint = ramp_of(item.paint, projection) if isinstance(item.paint, Gradient) else pack(item.paint)
    return _SoftInk(
        item.outline.flattened(area=projection.area), max(item.stroke.width * projection.scale / 2, 1.0), paint
    )


def reach_of(shader: Shader | None) -> int:
    """How far from a change to a mark's path its shader can change the pixels."""
    return int(2 * shader.radius) if isinstance(shader, _SoftInk) else 0


def _picture(image: Image, to_paper: np.ndarray) -> _Picture:
    """Averaging blocks first keeps a picture that is shown small from sparkling."""
    if not abs(np.linalg.det(to_paper)) >= 1e-12:
        return _Picture(image.pixels, None)
    across, down = np.clip(1 / np.hypot(*to_paper[:2, :2]), 1, image.size).astype(int).tolist()
    pixels, (width, height) = image.pixels, image.size
    if (across, down) != (1, 1):
        pixels = image.reduced(across, down)
    shrink = affine.scaling(pixels.shape[1] / width, pixels.shape[0] / height, (-0.5, -0.5))
    return _Picture(np.ascontiguousarray(pixels).view(np.uint32)[..., 0], shrink @ np.linalg.inv(to_paper))
