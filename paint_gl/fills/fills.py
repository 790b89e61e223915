"""Keeps the regions and berths of a drawing's fills, and works each out again only when an edit reaches it."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from itertools import filterfalse
from typing import TYPE_CHECKING

import numpy as np

from paint_gl.fills import carried
from paint_gl.fills.choosing import PAGE_WALL, Pairs, Sides, region_of
from paint_gl.fills.lines import Line
from paint_gl.fills.lone_islands import LoneIslands
from paint_gl.fills.new_faces import new_faces
from paint_gl.fills.order import PaintingOrder
from paint_gl.fills.regions import NOWHERE, Region
from paint_gl.fills.stacking import berths
from paint_gl.geometry.flatten import TOLERANCE
from paint_gl.graphics.display_list import Item
from paint_gl.model.drawing import Drawing
from paint_gl.model.shapes import Brush, Fill, Picture
from paint_gl.support.bulk import as_ids, with_room

if TYPE_CHECKING:
    from paint_gl.fills.pictures import Flooded

_LOOPS_OF_A_FIGURE = range(3, 13)  # fewer have no new faces, and more would make a drag slow


class Fills(PaintingOrder):
    """`tolerance` is how closely regions follow curves. Call `settle` after an edit and before asking anything."""

    def __init__(self, drawing: Drawing, tolerance: float = TOLERANCE) -> None:
        super().__init__(drawing)
        self.tolerance = tolerance
        self.sleeping: set[int] = set()  # as of the last `take_unchecked`
        self._unchecked: set[int] = set()
        self._watcher, self._page = drawing.watch(), drawing.page
        self._page_line: Line | None = None
        self._lines: dict[int, Line] = {}
        self._walls: dict[int, Pairs] = {}
        self._regions: dict[int, Region] = {}
        self._floods: dict[int, Flooded | None] = {}
        self._sides: dict[int, Sides] = {}
        self._islands: dict[int, LoneIslands] = defaultdict(LoneIslands)
        self.items: dict[int, Item] = {}  # of the plain fills, as they were last drawn
        self.carried = carried.NOTHING
        self._figures: dict[int, set[int]] = {}  # of each fill whose figure can gain faces
        self._new_faces: dict[int, Region | None] = {}

    def settle(self, notify: bool = True) -> None:
        """Forget what the edits since the last call reach, and touch on the drawing's clock what may look different."""
        drawing = self.drawing
        drawing.relations.settle()
        if not (drawing.of_kind[Fill] or self._records or self._lines):
            self._watcher.skip()
        if not self._watcher and self._page is drawing.page:
            return
        ids = self._watcher.take()
        others = ids[np.isnan(drawing.points.table.values[ids, 0])]  # the ids that are not key points
        edited = {*drawing.reached(others).tolist(), *filterfalse(drawing.shapes.__contains__, others.tolist())}
        changed = edited.union(drawing.reached(ids).tolist())
        for key in self._lines.keys() & changed:
            del self._lines[key]
        stale = self._fills_on(changed)
        if self._page is not drawing.page:
            self._page, self._page_line, stale = drawing.page, None, stale | drawing.of_kind[Fill]
        rebuilt = stale & self._fills_on(edited)
        old_links = {link for key in rebuilt & self._records.keys() for link in self._records[key].links}
        stale |= self._refills_of(stale)
        self._unchecked |= stale
        figures = self._figures_of(stale)
        touched = stale | self._forget(stale & self._walls.keys() | rebuilt, rebuilt)
        touched |= self._restack(rebuilt | self._fills_on(old_links))
        for key in figures | self._figures_of(touched - stale | rebuilt):
            self._new_faces.pop(key, None)
            touched.add(key)
        if notify and touched:
            drawing.clock.touch(as_ids(touched))
            self._watcher.skip()

    @property
    def page(self) -> Line:
        self._page_line = self._page_line or Line.round_page(self.drawing.page.bounds)
        return self._page_line

    def line(self, key: int) -> Line:
        if key not in self._lines:
            self._lines[key] = Line.of(self.drawing, key, self.tolerance)
        return self._lines[key]

    def walls(self, key: int) -> Pairs:
        if key not in self._walls:
            fill, lost = self._records[key], self.drawing.relations.lost
            walls = [wall for wall in fill.walls if wall.shape not in lost]
            if fill.memory and fill.memory.whiteouts:
                self._walls[key] = [(wall, self.seen(wall.shape, fill.memory.whiteouts)) for wall in walls]
            else:
                self._walls[key] = [(wall, self._lines.get(wall.shape) or self.line(wall.shape)) for wall in walls]
        return self._walls[key]

    def seen(self, key: int, whiteouts: Iterable[int]) -> Line:
        """A wall, less what the whiteouts above it hide."""
        line, order = self.line(key), self.drawing.tree.order
        for whiteout in whiteouts:
            if order(whiteout) > order(key):
                line = line.outside(self.line(whiteout).area)
        return line

    def region(self, key: int) -> Region:
        """Empty while the fill sleeps. On a picture, it is what the walls leave to the flood."""
        if key not in self._regions:
            fill, walls = self._records[key], self.walls(key)
            memory, region = fill.memory, NOWHERE
            if memory and memory.state != "orphan" and (walls := walls + [(PAGE_WALL, self.page)] * memory.page):
                if key not in self._sides or len(self._sides[key].walls) != len(walls) or self.drawing.relations.lost:
                    self._sides[key] = Sides.of(walls)
                region = region_of(walls, self._sides[key], self._islands[key], max(fill.gap, memory.gap))
                if memory.touch_up:
                    region = region.touched_up(memory.touch_up)
                if self.tolerance != TOLERANCE and (memory.touch_up or not self._is_about(region, memory.area)):
                    shown = self._on_screen.region(key)
                    region = region if self._is_about(region, shown.area) and not memory.touch_up else shown
            self._regions[key] = region
            self._rows[key, 3] = -round(region.area, 2)
            if memory and memory.is_refill and memory.ground in self._records:  # it shows wherever its ground would
                self.region(memory.ground)
                self._rows[key, 3] = max(self._rows[key, 3], self._rows[memory.ground, 3] + 0.001)
        return self._regions[key]

    def new_faces(self, key: int) -> Region | None:
        """What a fill colours besides its region."""
        if self.tolerance != TOLERANCE and self._figures.get(key) and not self._on_screen.new_faces(key):
            return None
        if key not in self._new_faces and (figure := self._figures.get(key)):
            self._new_faces |= dict.fromkeys(figure) | new_faces(self, {one: self._records[one] for one in figure})
        return self._new_faces.get(key)

    def flood(self, key: int) -> "Flooded | None":
        """The pixels of a fill that lies on a picture."""
        fill = self._records[key]
        if key not in self._floods and fill.memory and fill.memory.spot and not self.region(key).is_empty:
            from paint_gl.fills.pictures import flooded

            picture = self.drawing.shapes.get(-1 if fill.memory.ground is None else fill.memory.ground)
            if isinstance(picture, Picture):
                image = picture.image(self.drawing.at(picture))
                loose = [line.path for wall, line in self.walls(key) if not (wall.left or wall.right)]
                self._floods[key] = flooded(
                    image, fill.memory.spot, self.region(key).path, loose, fill.gap, fill.tolerance
                )
        return self._floods.get(key)

    def is_asleep(self, key: int) -> bool:
        self.settle()
        memory = self._records[key].memory
        return not self.flood(key) if memory and memory.spot else self.region(key).is_empty

    def take_unchecked(self) -> list[int]:
        """The fills whose regions may have changed since the last call."""
        keys, self._unchecked = sorted(self._unchecked), set()
        self.sleeping = self.sleeping.difference(keys).union(key for key in keys if self.region(key).is_empty)
        return keys

    def covers(self, key: int, x: float, y: float) -> bool:
        """Whether a fill, an interior or a picture lies on a point."""
        shape = self.drawing.shapes[key]
        if isinstance(shape, Fill):
            if shape.memory and shape.memory.spot:
                return (flood := self.flood(key)) is not None and flood.holds(x, y)
            return self.region(key).holds(x, y)
        has_inside = isinstance(shape, Picture) or (shape.outlined and shape.style.interior is not None)
        return has_inside and not isinstance(shape, Brush) and self.line(key).holds(x, y)

    def can_bound(self, key: int) -> bool:
        """Colour passes beneath a picture that has clear parts."""
        shape = self.drawing.shapes[key]
        return shape.is_wall and (not isinstance(shape, Picture) or shape.is_opaque)

    def is_whiteout(self, key: int, fill: int) -> bool:
        memory = self._records[fill].memory
        return memory is not None and key in memory.whiteouts

    def on(self, key: int) -> list[int]:
        """The fills that name a shape."""
        return sorted(self.drawing.dependents(key) & self._records.keys())

    def in_painting_order(self, keys: Iterable[int]) -> list[int]:
        ids = as_ids(keys)
        for key in self._records.keys() & set(ids.tolist()):
            self.region(key)  # its area is part of its rank
        return ids[self.painting_order(ids, np.zeros(len(ids), bool))].tolist()

    @cached_property
    def _on_screen(self) -> "Fills":
        """Lines that all but touch may meet at one tolerance and not at another. Exports side with the screen."""
        fills = Fills(self.drawing)
        fills.settle(notify=False)
        return fills

    @staticmethod
    def _is_about(region: Region, area: float) -> bool:
        return abs(region.area - area) <= 1 + region.geometry.length * TOLERANCE

    def _fills_on(self, keys: set[int]) -> set[int]:
        """The fills among these shapes, and those that name one of them."""
        near = keys | self.drawing.dependents_of(keys)
        return (near & self.drawing.of_kind[Fill]) | (near & self._records.keys())

    def _figures_of(self, keys: set[int]) -> set[int]:
        return set[int]().union(*filter(None, map(self._figures.get, keys)))

    def _refills_of(self, keys: set[int]) -> set[int]:
        found: set[int] = set()
        while keys := {
            key
            for key in self.drawing.dependents_of(keys) - found
            if (fill := self._records.get(key)) and fill.memory and fill.memory.is_refill
        }:
            found |= keys
        return found

    def _forget(self, stale: set[int], rebuilt: set[int]) -> set[int]:
        """Returns the interiors and fills under these, which they may have hidden or may now hide."""
        drawing, beneath = self.drawing, set[int]()
        self._rows = with_room(self._rows, len(drawing.tree.table.values), np.nan)
        for key in stale:
            old, new = self._records.pop(key, None), drawing.shapes.get(key)
            for fill in (old, new):
                if isinstance(fill, Fill) and fill.memory:
                    beneath.update(
                        wall.shape
                        for wall in fill.walls
                        if wall.inside and drawing.shapes.get(wall.shape, fill).style.interior
                    )
                    beneath.update(drawing.of_kind[Fill].intersection([fill.memory.ground]), fill.memory.whiteouts)
            self._walls.pop(key, None)
            self._regions.pop(key, None)
            self._floods.pop(key, None)
            self.items.pop(key, None)
            if key in rebuilt:
                self._sides.pop(key, None)
            if isinstance(new, Fill):
                self._records[key] = new
            else:
                self._rows[key] = np.nan
                self._berths.pop(key, None)
                self._islands.pop(key, None)
                self._figures.pop(key, None)
                self._standings.pop(key, None)
                self._unchecked.discard(key)
                self.sleeping.discard(key)
        return beneath

    def _restack(self, fills: set[int]) -> set[int]:
        """Returns the fills whose berths moved."""
        drawing, done, regrouped = self.drawing, set[int](), set[int]()
        for key in fills & self._records.keys():
            if key not in done:
                self._berths |= (found := berths(drawing, key))
                done |= found.keys()
                loops = {wall.shape for one in found for wall in self._records[one].walls if wall.inside is not None}
                figure = set(found) if len(found) > 1 and len(loops) in _LOOPS_OF_A_FIGURE else set()
                regrouped.update(one for one in found if self._figures.get(one, set()) != figure)
                self._figures |= dict.fromkeys(found, figure)
        moved, waiting = set(), done
        while waiting:
            lifted = {key for key in waiting if self._lift(key)}
            moved |= lifted
            waiting = drawing.dependents_of(lifted) & self._records.keys()
        for key in regrouped:
            self._new_faces.pop(key, None)
        return moved | regrouped
