"""Keeps a Paper equal to a drawing, redrawing only what each edit can have changed."""

import heapq
import math
from functools import partial

import numpy as np

from paint_gl.canvas.fills import Finder, Region
from paint_gl.canvas.scene import Damage, Scene
from paint_gl.model.drawing import Drawing
from paint_gl.model.grid import Grid
from paint_gl.model.lens import Lens
from paint_gl.model.shapes import Fill
from paint_gl.paper import Paper
from paint_gl.support.bulk import in_bulk
from paint_gl.support.color import pack
from paint_gl.support.rect import EMPTY, Rect, union
from paint_gl.surface import LAYERED_BAND_PIXELS, Surface, in_bands

_MOST_RECTS = 32
_WORTH_THREADS = 1 << 17  # pixels


class Renderer:
    """Renders at the drawing's own scale or, given that renderer as `guide`, through any lens."""

    def __init__(self, drawing: Drawing, lens: Lens, guide: "Renderer | None" = None) -> None:
        self.drawing, self.lens, self.page, self.guide = drawing, lens, drawing.page, guide
        self.scene = Scene(drawing, lens, guide.near(lens.shown().grown(2)) if guide else drawing.shapes)
        self.regions: dict[int, Region] = {}
        self._windows = Grid()
        self._guides: dict[int, Region] = {}
        self._paper: Paper | None = None
        self._dirty = [lens.bounds]

    def render(self) -> Paper:
        self.settle()
        if self._paper is None:
            self._paper = Paper(self.lens.frame.width, self.lens.frame.height, self.page.background)
        for rect in self._dirty:
            self.repaint(self._paper, rect)
        self._dirty = []
        return self._paper

    def repaint(self, paper: Paper, rect: Rect) -> None:
        """Draw `rect` again from the figures and regions as they stand."""

        def paint(band: Rect) -> None:
            paper.packed[band.within(paper.bounds)] = pack(self.page.background)
            self._compose(Surface(band, paper.packed), math.inf)

        if self._windows.near(rect):
            in_bands(paint, rect, rect.area > _WORTH_THREADS, LAYERED_BAND_PIXELS)
        else:
            in_bands(paint, rect, rect.area > _WORTH_THREADS)
        paper.touch(rect)

    def near(self, rect: Rect) -> list[int]:
        """The shapes that may show in `rect`, from the bottom up."""
        self.settle()
        return self.drawing.stack(self.scene.index.near(rect) + self._windows.near(rect))

    def region_of(self, fill: Fill, x: float, y: float) -> Region | None:
        """What a fill on top of everything would colour."""
        self.settle()
        return self._finder(fill, math.inf).flood(x, y)

    def layers_below(self, depth: float, band: Rect) -> Surface:
        """The layers of all that lies under a depth. They last until this thread next draws."""
        surface = Surface(band, None)
        self._compose(surface, depth)
        return surface

    def ground_at(self, x: int, y: int) -> int:
        """The packed colour under the ink of one pixel."""
        self.settle()
        return self.layers_below(math.inf, Rect(x, y, x + 1, y + 1)).first_ground

    @in_bulk()
    def settle(self) -> None:
        """Bring figures and regions up to date. Fills go bottom up, as each depends on those below."""
        damage, edited = self.scene.update()
        if self.guide:
            edited |= self._newly_guided(self.guide)
        damage = self._simplified(damage)
        for key in edited:
            old, depth = self.regions.get(key), self.drawing.depths.get(key)
            if old and (depth != old.depth or not isinstance(self.drawing.shapes[key], Fill)):
                damage.append(Damage(old.bounds, old.depth))
                self._set_region(key, None)

        queued = {key for key in edited if isinstance(self.drawing.shapes.get(key), Fill)}
        queued.update(key for harm in damage for key in self._fills_above(harm))
        waiting = sorted((self.drawing.depths[key], key) for key in queued)
        while waiting:
            depth, key = heapq.heappop(waiting)
            changed = self._refresh(key, [harm.rect for harm in damage if harm.depth < depth])
            if changed:
                damage = self._simplified([*damage, Damage(changed, depth)])
                for later in set(self._fills_above(Damage(changed, depth))) - queued:
                    queued.add(later)
                    heapq.heappush(waiting, (self.drawing.depths[later], later))
        if damage:
            self._dirty = [harm.rect for harm in self._simplified(damage + [Damage(rect, 0) for rect in self._dirty])]

    def _refresh(self, key: int, damage: list[Rect]) -> Rect:
        """Find a fill's region again, and return where that changes the picture."""
        fill, old = self.drawing.shapes[key], self.regions.get(key)
        assert isinstance(fill, Fill)
        finder = self._finder(fill, self.drawing.depths[key])
        if self.guide:
            new = finder.follow(self._guides[key], self.lens) if key in self._guides else None
        else:
            x, y = self.drawing.at(fill)[0]
            new = finder.flood(x, y, old, damage)
        self._set_region(key, new)
        return new.differences(old) if new and old else union(region.bounds for region in (new, old) if region)

    def _set_region(self, key: int, region: Region | None) -> None:
        self._windows.put(key, region.window if region else EMPTY)
        if region:
            self.regions[key] = region
        else:
            self.regions.pop(key, None)

    def _newly_guided(self, guide: "Renderer") -> set[int]:
        guide.settle()
        old = self._guides
        self._guides = {key: guide.regions[key] for key in guide._windows.near(self.lens.shown())}
        return {key for key in old.keys() | self._guides.keys() if old.get(key) is not self._guides.get(key)}

    def _fills_above(self, harm: Damage) -> list[int]:
        return [key for key in self._windows.near(harm.rect) if self.regions[key].depth > harm.depth]

    def _simplified(self, damage: list[Damage]) -> list[Damage]:
        """The damage that shows, with rectangles merged where that costs few extra pixels."""
        if len(damage) > _MOST_RECTS:
            damage = [Damage(union(harm.rect for harm in damage), min(harm.depth for harm in damage))]
        merged: list[Damage] = []
        for rect, depth in damage:
            if rect := rect & self.lens.bounds:
                for other in merged[::-1]:
                    if (rect | other.rect).area <= rect.area + other.rect.area:
                        merged.remove(other)
                        rect, depth = rect | other.rect, min(depth, other.depth)
                merged.append(Damage(rect, depth))
        return merged

    def _finder(self, fill: Fill, depth: float) -> Finder:
        return Finder(fill, depth, self.lens.bounds, partial(self.layers_below, depth))

    def _compose(self, surface: Surface, below: float) -> None:
        """Draw the shapes under a depth. Layers are kept for as long as a fill is still to come."""
        band, depths, figures = surface.band, self.drawing.depths, self.scene.figures
        fills = {key for key in self._windows.near(band) if depths[key] < below and self.regions[key].bounds & band}
        if fills or surface.pixels is None:
            surface.begin_layers(pack(self.page.background))
        batch: list[np.ndarray] = []

        def flush() -> None:
            if batch:
                surface.draw_marks(np.concatenate(batch))
                batch.clear()

        for key in self.drawing.stack([*fills, *self.scene.index.near(band)]):
            if depths[key] >= below:
                break
            if key in fills:
                flush()
                region = self.regions[key]
                surface.draw_fill(
                    region.bounds & band, region.cells, region.window, pack(region.fill.style.color), region.seed_color
                )
                fills.remove(key)
                surface.layered = bool(fills) or surface.pixels is None
                continue
            figure = figures[key]
            if figure.stamp and (within := figure.stamp.bounds & band):
                flush()
                figure.stamp.draw(surface, within)
            batch.append(figure.marks_and_cuts if surface.layered else figure.marks)
        flush()
