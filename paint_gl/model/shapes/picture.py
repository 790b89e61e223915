"""Photos and other pictures, kept as the bytes of their own file."""

from typing import ClassVar

import numpy as np

from paint_gl.geometry.outline import Outline
from paint_gl.graphics.algorithms import SMOOTH_ONLY, Family
from paint_gl.graphics.image import Crop, Image, cropped, decoded, is_opaque
from paint_gl.model.shapes.base import Anchored
from paint_gl.support.errors import require


class Picture(Anchored, frozen=True, kw_only=True):
    """Only the pixels within `crop` show, and its key point is the centre of the top left one."""

    data: bytes
    crop: Crop | None = None

    label: ClassVar[str] = "Picture"
    algorithms: ClassVar[Family] = SMOOTH_ONLY
    closed: ClassVar[bool] = True
    outlined: ClassVar[bool] = False

    @property
    def whole(self) -> Crop:
        height, width, _ = decoded(self.data).shape
        return 0, 0, width, height

    @property
    def kept(self) -> Crop:
        return self.crop or self.whole

    @property
    def size(self) -> tuple[int, int]:
        left, top, right, bottom = self.kept
        return right - left, bottom - top

    @property
    def is_opaque(self) -> bool:
        return is_opaque(self.data)

    def check_content(self) -> None:
        (_, _, width, height), (left, top, right, bottom) = self.whole, self.kept
        fits = 0 <= left < right <= width and 0 <= top < bottom <= height
        require(fits, f"a crop must hold some of its picture's {width}×{height} pixels, and lie within them")

    def image(self, at: np.ndarray) -> Image:
        if self.crop:
            return Image(cropped(self.data, self.crop), self.placement(at), cut_from=(self.data, self.crop))
        return Image(decoded(self.data), self.placement(at), self.data)

    def outline(self, at: np.ndarray) -> Outline:
        return self.image(at).outline
