"""The area that a fill colours."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from paint_gl.geometry.path import NO_PATH, Area, extent, joined, path_of, paths_of, signed_area, winding
from paint_gl.model.shapes.fill import TouchUp

if TYPE_CHECKING:
    from shapely import Geometry

_UNDERLAP = 1.0  # pixels; no pixel with its centre further inside an interior shows what is below


@dataclass(eq=False)
class Region:
    """`path` runs round it clockwise. `underlap` is more contours, which lie beneath interiors beside it."""

    path: np.ndarray
    area: float
    underlap: np.ndarray = field(default_factory=lambda: NO_PATH)

    @property
    def is_empty(self) -> bool:
        return not len(self.path)

    @cached_property
    def bounds(self) -> Area:
        return extent(self.path)

    @cached_property
    def geometry(self) -> "Geometry":
        """For cutting and combining. Plain fills do without it, and so without the wait for shapely."""
        from paint_gl.geometry import areas

        return areas.enclosed(self.path)

    def holds(self, x: float, y: float) -> bool:
        return winding(self.path, float(x), float(y)) != 0

    @property
    def signature(self) -> tuple[float, float, float, float, float]:
        """Its area, its size and the mean of its corners. Only a shift leaves them all as they are."""
        left, top, right, bottom = self.bounds
        x, y = self.path[~np.isnan(self.path[:, 0])].mean(axis=0).tolist()
        return self.area, right - left, bottom - top, x - left, y - top

    def touched_up(self, touch_up: TouchUp) -> "Region":
        if self.is_empty or not np.allclose(self.signature, touch_up.signature, rtol=1e-5, atol=0.02):
            return self
        rings = [np.add(ring, self.bounds[:2]) for ring in touch_up.rings]
        return Region(joined(path_of(ring, True) for ring in rings), sum(map(signed_area, rings)), self.underlap)

    def run_under(self, edges: np.ndarray) -> None:
        """Add a strip outside each of these (n, 2, 2) edges."""
        steps = edges[:, 1] - edges[:, 0]
        outward = steps[:, ::-1] * (1, -1) * (_UNDERLAP / np.hypot(*steps.T))[:, None]
        self.underlap = paths_of(np.concatenate((edges[:, ::-1], edges + outward[:, None]), axis=1), closed=True)


NOWHERE = Region(NO_PATH, 0.0)
