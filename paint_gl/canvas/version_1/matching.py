"""Gives one fill of a version 1 file the face that is most like its flood."""

from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from msgspec.structs import replace

from paint_gl.algorithms.spans import nearest
from paint_gl.canvas import edits
from paint_gl.canvas.version_1 import masks
from paint_gl.canvas.version_1.ground import Below, Patch, area_of, painted
from paint_gl.canvas.version_1.masks import Pixel
from paint_gl.canvas.version_1.reach import Flood, flooded
from paint_gl.fills.survey import survey
from paint_gl.model.shapes import Fill
from paint_gl.model.shapes.fill import Memory
from paint_gl.support.color import BLACK, CLEAR
from paint_gl.support.limits import MAX_GAP
from paint_gl.support.rect import Rect

if TYPE_CHECKING:
    from paint_gl.canvas.engine import Engine

_MOST_PIXELS = 40_000_000  # of one flood; a larger region is taken on trust
_WIDER = (1, 2, 3, 5, 8, 12)  # pixels to add to a gap
_CORNER = 16  # pixels a side; less than that is touched up


class _Face(NamedTuple):
    memory: Memory
    covered: np.ndarray
    trespass: int  # pixels that the flood did not reach


class OldFill:
    """`patches` has what the fills below it covered, and gains what this one did."""

    def __init__(self, engine: "Engine", key: int, patches: dict[int, Patch]) -> None:
        self._renderer, self._drawing, self._fills = engine.renderer, engine.drawing, engine.fills
        fill = self._drawing.shapes[key]
        assert isinstance(fill, Fill)
        self._key, self._fill, self._order, self._patches = key, fill, self._drawing.tree.order(key), patches
        self._small = (_CORNER + 2 * fill.gap) ** 2

    def settle(self) -> None:
        x, y = map(nearest, self._drawing.at(self._fill)[0].tolist())
        is_on_page = self._drawing.page.bounds.holds(x, y)
        memory = survey(self._fills, self._below, x, y, self._key) if is_on_page else Memory(state="orphan")
        self._remember(self._key, memory)
        if is_on_page and (old := self._flood(x, y)):
            is_surveyed = old.start == (y - old.window.top, x - old.window.left) and not memory.spot
            covered = self._take_face(self._key, old, old.start, old.inside, memory if is_surveyed else None)
            self._patches[self._key] = Patch(old.window, old.reached | (covered & old.ground.is_solid))
            missing = self._add_fills(old, old.inside & ~covered)
            self._touch_up(self._key, old, covered, missing & ~old.ground.on_picture)

    def _flood(self, x: int, y: int) -> Flood | None:
        """Looks further until the flood keeps clear of the window's edge."""
        page, margin = self._drawing.page.bounds.grown(1), 4 + 2 * self._fill.gap
        window = (Rect(x, y, x + 1, y + 1) | self._bounds(self._key)).grown(2 * margin) & page
        while window.area <= _MOST_PIXELS:
            below, marker = Below(self._fills, window), (y - window.top, x - window.left)
            near = {under for key in (self._key, *self._below(window)) for under in self._fills.grounds(key)}
            for key in self._drawing.stack(near - {self._key}):  # with the fills that others now hide
                below.add(key, self._patches.get(key))
            old = flooded(below.ground(marker, self._fill.tolerance), window, marker, self._fill.gap)
            if window.covers(Rect.of_mask(old.reached).moved(*window[:2]).grown(margin) & page):
                return old
            window = window.grown(max(window.width, window.height)) & page
        return None

    def _take_face(self, key: int, old: Flood, spot: Pixel, wanted: np.ndarray, first: Memory | None) -> np.ndarray:
        """Returns the pixels of the one round a spot. Where the flood stopped at an opening, a wider gap is closed."""
        faces = [self._face(key, old, first or self._surveyed(key, old, spot, 0))]
        for wider in _WIDER:
            if faces[-1].trespass > self._small:
                faces.append(self._face(key, old, self._surveyed(key, old, spot, min(self._fill.gap + wider, MAX_GAP))))
        best = max(faces, key=lambda face: np.count_nonzero(face.covered & wanted) - 2 * face.trespass)
        self._remember(key, best.memory)
        return best.covered

    def _add_fills(self, old: Flood, missing: np.ndarray) -> np.ndarray:
        """Where the flood slipped through a chink or over a picture's edge, each further part gets a fill of its own.

        Returns the pixels that are missing still.
        """
        parts = missing & old.ground.on_picture, missing & ~old.ground.on_picture
        waiting = [blob for part in parts for blob in masks.blobs(part, self._small)]
        while waiting:
            if np.count_nonzero(blob := waiting.pop() & missing) <= self._small:
                continue
            row, column = spot = masks.middle(blob)
            marker = self._drawing.add_point(column + old.window.left, row + old.window.top)
            place = edits.places_above(self._drawing, self._key, 1)[0]
            key = self._drawing.add_shape(replace(self._fill, points=(marker,)), place)
            covered = self._take_face(key, old, spot, blob, None)
            if 2 * np.count_nonzero(covered & blob) <= np.count_nonzero(covered & ~old.ground.is_inked):
                edits.delete(self._drawing, [key])
                continue
            self._patches[key], missing = self._patches[self._key], missing & ~covered
            self._patches[key].mask |= covered & old.ground.is_solid
            self._touch_up(key, old, covered, np.zeros_like(missing))
            waiting += masks.blobs(blob & missing, self._small)
        return missing

    def _touch_up(self, key: int, old: Flood, covered: np.ndarray, missing: np.ndarray) -> None:
        face, fill = self._fills.region(key), self._drawing.shapes[key]
        gained, lost = masks.in_blobs(missing), masks.in_blobs(covered & old.outside)
        assert isinstance(fill, Fill)
        if not (memory := fill.memory) or memory.spot or face.is_empty or not (gained.any() or lost.any()):
            return
        from paint_gl.canvas.version_1.touching_up import touch_up

        near = self._below(Rect.of_mask(gained | lost).moved(*old.window[:2]).grown(2))
        walls = list(filter(self._fills.can_bound, near))
        done = touch_up(face, old, covered, gained, lost, list(map(self._fills.line, walls)))
        memory = replace(memory, touch_up=done, area=round(face.touched_up(done).area, 2))
        if gained.any():  # there it must show over earlier fills, and not over lines
            earlier = (self._drawing.shapes[one] for one in near)
            levels = (one.memory.level + 1 for one in earlier if isinstance(one, Fill) and one.memory)
            under = (one for one in walls if one not in fill.links and self._is_seen(one, memory))
            memory = replace(memory, level=max((memory.level, *levels)), under=(*memory.under, *under))
        self._remember(key, memory)

    def _is_seen(self, key: int, memory: Memory) -> bool:
        """Whether a shape lies above what the fill was put on."""
        return memory.ground is None or self._fills.position(key) > self._fills.position(memory.ground)

    def _face(self, key: int, old: Flood, memory: Memory) -> _Face:
        self._remember(key, memory)
        covered = painted(self._fills, area_of(self._fills, key, BLACK), old.window, CLEAR).pixels[..., 3] > 0
        beyond = 0 if memory.spot else (bounds := self._bounds(key)).area - (bounds & old.window).area
        return _Face(memory, covered, int(np.count_nonzero(covered & old.outside)) + beyond)

    def _surveyed(self, key: int, old: Flood, spot: Pixel, gap: int) -> Memory:
        self._remember(key, None)  # so that a fill which it hides can be found
        memory = survey(self._fills, self._below, spot[1] + old.window.left, spot[0] + old.window.top, key, gap)
        return replace(memory, is_confined=True) if memory.spot else memory

    def _remember(self, key: int, memory: Memory | None) -> None:
        self._drawing.set_shape(key, replace(self._drawing.shapes[key], memory=memory))
        self._fills.settle()

    def _below(self, rect: Rect) -> list[int]:
        return [key for key in self._renderer.near(rect) if self._drawing.tree.order(key) < self._order]

    def _bounds(self, key: int) -> Rect:
        return Rect.around(*self._fills.region(key).bounds) & self._drawing.page.bounds
