"""The live fill. Its region depends on the shapes below it, so `canvas/fills.py` works it out."""

from typing import ClassVar

import numpy as np

from paint_gl.geometry.path import NO_PATH
from paint_gl.model.figure import NO_FIGURE, Figure
from paint_gl.model.lens import Lens
from paint_gl.model.shapes.base import NO_RIMS, Rims, Shape
from paint_gl.model.style import require
from paint_gl.support.limits import MAX_GAP


class Fill(Shape, frozen=True, kw_only=True):
    """Colours the region round its one key point, the seed.

    It closes gaps of up to `gap` pixels. On a picture, it spreads over colours that differ from the
    seed's by up to `tolerance` in each channel.
    """

    gap: int = 0
    tolerance: int = 48

    label: ClassVar[str] = "Fill"
    fewest: ClassVar[int] = 1
    most: ClassVar[float] = 1
    algorithms: ClassVar[tuple[str, ...]] = ("wu",)
    outlined: ClassVar[bool] = False

    def __post_init__(self) -> None:
        super().__post_init__()
        require(0 <= self.gap <= MAX_GAP, f"the gap must be from 0 to {MAX_GAP} pixels")
        require(0 <= self.tolerance <= 255, "the tolerance must be from 0 to 255")

    def outline(self, at: np.ndarray, lens: Lens) -> np.ndarray:
        return NO_PATH

    def figure(self, at: np.ndarray, lens: Lens, rims: Rims = NO_RIMS) -> Figure:
        return NO_FIGURE
