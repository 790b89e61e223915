"""Pencil and brush strokes."""

from typing import ClassVar

import numpy as np

from paint_gl.geometry import affine, curve
from paint_gl.geometry.outline import Outline
from paint_gl.graphics.algorithms import CURVE, CURVES, SMOOTH_ONLY, Family
from paint_gl.model.shapes.base import Anchored
from paint_gl.support.errors import require

_JITTER = 0.6  # how far smoothing may move a sample: enough to hide a mouse's whole-pixel steps


class Pencil(Anchored, frozen=True, kw_only=True):
    """`samples` holds every position that the pointer reported, measured from the key point."""

    samples: tuple[tuple[float, float], ...] = ((0.0, 0.0),)

    label: ClassVar[str] = "Pencil stroke"
    algorithms: ClassVar[Family] = CURVES
    form: ClassVar[int] = CURVE

    def check_content(self) -> None:
        require(self.samples, "a stroke needs at least one sample")
        require(abs(np.array(self.samples)).max() <= 1e12, "a stroke's samples must lie within 10¹² of its start")

    def pieces(self, at: np.ndarray) -> np.ndarray:
        """The stroke as (n, 4, 2) cubic Bézier curves."""
        raw = np.array(self.samples * 2 if len(self.samples) == 1 else self.samples, float)
        smooth = raw.copy()
        for _ in range(3):
            smooth[1:-1] = (smooth[:-2] + 2 * smooth[1:-1] + smooth[2:]) / 4
        pull = smooth - raw
        smooth = raw + pull * (_JITTER / np.maximum(np.hypot(*pull.T), _JITTER))[:, None]
        return affine.apply(self.placement(at), curve.through(smooth))

    def outline(self, at: np.ndarray) -> Outline:
        return Outline.chain(self.pieces(at))


class Brush(Pencil, frozen=True, kw_only=True):
    """A stroke that fades towards its edges. Its width is measured where it has faded away."""

    label: ClassVar[str] = "Brush stroke"
    algorithms: ClassVar[Family] = SMOOTH_ONLY
