"""The figures of a drawing through one lens, kept up to date and indexed by where they lie."""

import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from paint_gl.model.drawing import Drawing
from paint_gl.model.figure import NO_FIGURE, Figure
from paint_gl.model.grid import Grid
from paint_gl.model.lens import Lens
from paint_gl.model.shapes import Fill, Shape
from paint_gl.model.shapes.base import Rims
from paint_gl.support.rect import Rect


class Damage(NamedTuple):
    """Something changed in `rect`, at this depth of the stack."""

    rect: Rect
    depth: float


class _Made(NamedTuple):
    """What a figure was made from."""

    shape: Shape
    at: bytes
    rims: Rims
    depth: float


class Scene:
    def __init__(self, drawing: Drawing, lens: Lens, shapes: Iterable[int]) -> None:
        """`shapes` must include all that can show through the lens; edited ones join by themselves."""
        self.drawing, self.lens = drawing, lens
        self.figures: dict[int, Figure] = {}
        self.index = Grid()
        self._made: dict[int, _Made] = {}
        self._touched = drawing.watch()
        self._touched.shapes.update(shapes)

    def update(self) -> tuple[list[Damage], set[int]]:
        """Catch up with the drawing. Returns where figures changed, and which fills did."""
        damage: list[Damage] = []
        fills = set()
        with np.errstate(all="ignore"):  # far off the page, lengths may overflow harmlessly
            for key in self._stale():
                old, shape = self._made.get(key), self.drawing.shapes.get(key)
                if self._remake(key, shape, damage) and Fill in (type(shape), old and type(old.shape)):
                    fills.add(key)
        self._touched.points.clear()
        self._touched.shapes.clear()
        return damage, fills

    def _stale(self) -> set[int]:
        drawing = self.drawing
        stale = self._touched.shapes | drawing.users(self._touched.points)
        # A line that stops at a circle's rim follows that circle, even when only its radius changed.
        versions = [self._made[key].shape for key in stale if key in self._made]
        versions += [drawing.shapes[key] for key in stale if key in drawing.shapes]
        neighbors = drawing.users(shape.points[0] for shape in versions if shape.closed)
        return stale | {key for key in neighbors if drawing.shapes[key].style.stop_at_rim}

    def _remake(self, key: int, shape: Shape | None, damage: list[Damage]) -> bool:
        was, old = self._made.get(key), self.figures.get(key, NO_FIGURE)
        if shape is None:
            made, figure = None, NO_FIGURE
            self._made.pop(key, None)
            self.figures.pop(key, None)
        else:
            at = self.drawing.at(shape)
            made = _Made(shape, at.tobytes(), self.drawing.rims(shape), self.drawing.depths[key])
            if made == was:
                return False
            figure = self.figures[key] = shape.figure(at, self.lens, made.rims)
            self._made[key] = made
        depth = min(was.depth if was else math.inf, made.depth if made else math.inf)
        in_place = was and made and was.depth == made.depth
        damage += (
            Damage(rect, depth)
            for rect in (figure.differences(old) if in_place else (figure.bounds, old.bounds))
            if rect
        )
        self.index.put(key, figure.bounds)
        return True
