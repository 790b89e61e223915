"""Pencil and brush strokes."""

from typing import ClassVar, NamedTuple

import numpy as np

from paint_gl.geometry import affine, curve
from paint_gl.geometry.clip import within_reach
from paint_gl.model.figure import Figure, changed_part, touched_by
from paint_gl.model.lens import Lens
from paint_gl.model.shapes.base import NO_RIMS, Anchored, Rims
from paint_gl.model.style import require
from paint_gl.nib import CURVES
from paint_gl.support.rect import Rect
from paint_gl.surface import Surface

_JITTER = 0.6  # how far smoothing may move a sample: enough to hide a mouse's whole-pixel steps


class Pencil(Anchored, frozen=True, kw_only=True):
    """`samples` holds every position that the pointer reported, measured from the key point."""

    samples: tuple[tuple[float, float], ...] = ((0.0, 0.0),)

    label: ClassVar[str] = "Pencil stroke"
    algorithms: ClassVar[tuple[str, ...]] = CURVES
    curved: ClassVar[bool] = True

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

    def outline(self, at: np.ndarray, lens: Lens) -> np.ndarray:
        return curve.flatten_chain(self.pieces(at), lens.tolerance, lens.area)


class _SoftInk(NamedTuple):
    path: np.ndarray
    radius: float
    color: int

    @property
    def bounds(self) -> Rect:
        return touched_by(self.path, self.radius)

    def draw(self, surface: Surface, within: Rect) -> None:
        surface.draw_soft_stroke(within, self.path, self.radius, self.color)

    def differences(self, other: object) -> Rect | None:
        if isinstance(other, _SoftInk) and (other.radius, other.color) == (self.radius, self.color):
            return changed_part(self.path, other.path, self.radius)
        return None


class Brush(Pencil, frozen=True, kw_only=True):
    """A stroke that fades towards its edges. Its width is measured where it has faded away."""

    label: ClassVar[str] = "Brush stroke"
    algorithms: ClassVar[tuple[str, ...]] = ("wu",)

    def figure(self, at: np.ndarray, lens: Lens, rims: Rims = NO_RIMS) -> Figure:
        outline, nib = within_reach(self.outline(at, lens)), self.nib(lens)
        path = within_reach(lens.project(outline))
        # Fills run under the faint edge, and meet the solid middle as they would an outline.
        middle = nib._replace(color=0, width=nib.width / 2, algorithm="wu", cap="round").curve(path, lens.bounds)
        return Figure(outline, middle, path, _SoftInk(path, max(nib.width / 2, 1.0), nib.color))
