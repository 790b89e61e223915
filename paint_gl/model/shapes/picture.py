"""Photos and other pictures, kept as the bytes of their own file."""

from typing import ClassVar

import numpy as np

from paint_gl.geometry.outline import Outline
from paint_gl.graphics.algorithms import SMOOTH_ONLY, Family
from paint_gl.graphics.image import Image, decoded, is_opaque
from paint_gl.model.shapes.base import Anchored


class Picture(Anchored, frozen=True, kw_only=True):
    """Its key point is the centre of its top left pixel."""

    data: bytes

    label: ClassVar[str] = "Picture"
    algorithms: ClassVar[Family] = SMOOTH_ONLY
    closed: ClassVar[bool] = True
    outlined: ClassVar[bool] = False

    @property
    def size(self) -> tuple[int, int]:
        height, width, _ = decoded(self.data).shape
        return width, height

    @property
    def is_opaque(self) -> bool:
        return is_opaque(self.data)

    def check_content(self) -> None:
        decoded(self.data)

    def image(self, at: np.ndarray) -> Image:
        return Image(decoded(self.data), self.placement(at), self.data)

    def outline(self, at: np.ndarray) -> Outline:
        return self.image(at).outline
