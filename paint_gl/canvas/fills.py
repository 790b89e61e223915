"""Works out the region of one fill, looking at no more of the page than it has to."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np

from paint_gl.algorithms.cells import FILLED, FOREIGN, OWNED, SURVEYED, changed_box, survey
from paint_gl.algorithms.gaps import ball_radius
from paint_gl.algorithms.guide import follow_guide
from paint_gl.algorithms.region import find_region, finish_region
from paint_gl.algorithms.spans import nearest
from paint_gl.model.lens import Lens
from paint_gl.model.shapes import Fill
from paint_gl.support.rect import EMPTY, Rect
from paint_gl.surface import LAYERED_BAND_PIXELS, Surface, in_bands

_FIRST_LOOK = 48  # pixels round the seed
LayersBelow = Callable[[Rect], Surface]  # draws what lies under the fill into a band of layers


class Region(NamedTuple):
    """A fill's map over `window`. It is never changed, so an older one can be kept to compare with."""

    fill: Fill
    depth: float
    seed: tuple[int, int]
    seed_color: int
    window: Rect
    cells: np.ndarray
    bounds: Rect  # holds the region and all that was looked at to find it

    def holds(self, x: float, y: float) -> bool:
        column, row = nearest(x), nearest(y)
        return self.bounds.holds(column, row) and bool(
            self.cells[row - self.window.top, column - self.window.left] & FILLED
        )

    def mask(self) -> np.ndarray:
        """Which pixels of `bounds` are filled."""
        return self.cells[self.bounds.within(self.window)] & FILLED != 0

    def differences(self, old: "Region") -> Rect:
        """Where painting this in place of `old` can change a pixel."""
        if (self.fill.style, self.depth, self.seed_color, self.window) != (
            old.fill.style,
            old.depth,
            old.seed_color,
            old.window,
        ):
            return self.bounds | old.bounds
        if self.cells is old.cells:
            return EMPTY
        bits = OWNED if self.fill.tolerance == old.fill.tolerance else 0xFFFF
        return Rect(*changed_box(self.cells, old.cells, bits)).moved(*self.window[:2])


class Finder:
    """Finds the region of `fill`, which lies at `depth`, on a paper with these bounds."""

    def __init__(self, fill: Fill, depth: float, paper: Rect, below: LayersBelow) -> None:
        self.fill, self.depth, self.paper, self.below = fill, depth, paper, below

    def flood(self, x: float, y: float, old: Region | None = None, damage: Iterable[Rect] = ()) -> Region | None:
        """The region round (x, y). The map of `old` is reused wherever there is no `damage`."""
        seed, damage = (nearest(x), nearest(y)), list(damage)
        if not self.paper.holds(*seed):
            return None
        if old and (old.depth, old.fill.tolerance) != (self.depth, self.fill.tolerance):
            old = None
        if old and old.seed == seed and not any(rect.holds(*seed) for rect in damage):
            color = old.seed_color
        else:
            color = self.below(Rect(*seed, seed[0] + 1, seed[1] + 1)).first_ground

        if old and old.seed_color == color and old.window.grown(-1).holds(*seed):
            window, cells = old.window, self._patched(old, damage)
            if cells is None and (old.seed, old.fill.gap) == (seed, self.fill.gap):
                return old._replace(fill=self.fill)
            cells = old.cells & SURVEYED if cells is None else cells
        else:
            window = Rect(*seed, seed[0] + 1, seed[1] + 1).grown(_FIRST_LOOK + 2 * self.fill.gap) & self.paper.grown(1)
            cells = self._surveyed(window, color)

        # The map's rim acts as a wall, so a region that comes near it needs a larger map.
        margin = 4 + int(3 * ball_radius(self.fill.gap))
        while True:
            box = find_region(cells, seed[0] - window.left, seed[1] - window.top, self.fill.gap)
            bounds = Rect(*box).moved(*window[:2])
            needed = bounds.grown(margin) & self.paper.grown(1)
            if window.covers(needed):
                break
            window = _widened(window, needed) & self.paper.grown(1)
            cells = self._surveyed(window, color)

        snug = needed.grown(_FIRST_LOOK) & window
        if window.area > 4 * snug.area:  # after a leak, stop watching the whole page
            window, cells = snug, _walled(cells[snug.grown(-1).within(window)])
        return Region(self.fill, self.depth, seed, color, window, cells, bounds)

    def follow(self, guide: Region, lens: Lens) -> Region | None:
        """The region through `lens` that matches `guide`, found at the drawing's own scale."""
        corners = lens.project(np.array(guide.bounds.grown(1), float).reshape(2, 2))
        window = (Rect.around(*corners.ravel()) & self.paper).grown(1)
        if not window.grown(-1):
            return None
        cells, step = self._surveyed(window, guide.seed_color), 1 / lens.scale
        left, top = (np.subtract(window[:2], lens.offset) * step - guide.window[:2]).tolist()
        follow_guide(cells, guide.cells, left, top, step)
        scale = max(round(lens.scale), 1)
        bounds = Rect(*finish_region(cells, 128 * scale, scale)).moved(*window[:2])
        return guide._replace(window=window, cells=cells, bounds=bounds) if bounds else None

    def _surveyed(self, window: Rect, color: int) -> np.ndarray:
        return _walled(self._survey(window.grown(-1), color))

    def _patched(self, old: Region, damage: list[Rect]) -> np.ndarray | None:
        """The old map surveyed again where it was damaged, or None if nothing turns out to differ."""
        cells = None
        for rect in damage:
            if rect := rect & old.window.grown(-1):
                fresh, part = self._survey(rect, old.seed_color), rect.within(old.window)
                if cells is None and Rect(*changed_box(fresh, np.ascontiguousarray(old.cells[part]), SURVEYED)):
                    cells = old.cells & SURVEYED
                if cells is not None:
                    cells[part] = fresh
        return cells

    def _survey(self, rect: Rect, color: int) -> np.ndarray:
        cells = np.empty((rect.height, rect.width), np.uint16)

        def look(band: Rect) -> None:
            surface = self.below(band)
            survey(cells[band.within(rect)[0]], surface.colors, surface.notes, color, self.fill.tolerance)

        in_bands(look, rect, False, LAYERED_BAND_PIXELS)
        return cells


def _walled(inner: np.ndarray) -> np.ndarray:
    cells = np.full((inner.shape[0] + 2, inner.shape[1] + 2), FOREIGN, np.uint16)
    cells[1:-1, 1:-1] = inner
    return cells


def _widened(window: Rect, needed: Rect) -> Rect:
    """Push out the sides that `needed` passes, by enough that few rounds reach any size."""
    step = max(window.width, window.height)
    left, top, right, bottom = window
    return Rect(
        left - step * (needed.left < left),
        top - step * (needed.top < top),
        right + step * (needed.right > right),
        bottom + step * (needed.bottom > bottom),
    )
