"""Keeps the groups that have effects ready for one Paper, with the marks of their clips and masks."""

from typing import NamedTuple

import numpy as np

from paint_gl.display.builder import parents_of, stencils_of
from paint_gl.fills import Fills
from paint_gl.model.tree import ROOT, distinct
from paint_gl.pen import Marks, Projection, marks_of
from paint_gl.pen.finish import NO_REACH, Finish, Reach, added
from paint_gl.pen.marks import Composite
from paint_gl.support.rect import Rect


class _Stencils(NamedTuple):
    clip: Marks | None
    mask: Marks | None
    made_of: set[int]  # shapes and groups


_NO_STENCILS = _Stencils(None, None, set())


class Composites:
    """It is false while no group has effects, and painting can then pass over the tree."""

    def __init__(self, fills: Fills, projection: Projection) -> None:
        self._fills, self._drawing, self._projection = fills, fills.drawing, projection
        self._finishes: dict[int, Finish] = {}
        self._stencils: dict[int, _Stencils] = {}
        self._made: dict[int, Composite | None] = {}

    def __bool__(self) -> bool:
        return bool(self._finishes)

    def update(self, groups: set[int], shapes: np.ndarray) -> list[Rect]:
        """After changes to these groups and shapes. Returns the damage done by clips and masks."""
        for key in groups:
            self._finishes.pop(key, None)
            self._stencils.pop(key, None)
            if (group := self._drawing.groups.get(key)) and not group.is_plain:
                self._finishes[key] = Finish.of(group.effects, self._projection.scale)
                if group.links:
                    self._stencils[key] = _NO_STENCILS
        stale = self._stale_stencils(groups, shapes) if self._stencils else []
        if groups or stale:
            self._made = {}
        changes = []
        for key in stale:
            old, self._stencils[key] = self._stencils[key], self._stencils_of(key)
            changes += [(key, marks.extent) for marks in (*old[:2], *self._stencils[key][:2]) if marks]
        return [added(extent, self._reach_in(self._drawing.tree.parent(key))) for key, extent in changes if extent]

    def group(self, marks: Marks, keys: np.ndarray) -> Marks:
        """Tell marks which groups they are painted in, given the shape of each."""
        if self and len(keys):
            parents, which = distinct(parents_of(self._fills, keys))
            if any(composites := list(map(self._round, parents))):
                marks.groups, marks.composites = which, composites
        return marks

    def spread(self, rects: list[Rect], key: int) -> list[Rect]:
        """Changes to a shape, as far as the effects round it carry them."""
        reach = self._reach_in(int(parents_of(self._fills, np.array([key]))[0])) if self else NO_REACH
        return [added(rect, reach) for rect in rects]

    def _reach_in(self, parent: int) -> Reach:
        """How far the blurs and shadows carry what is painted in this group."""
        return composite.reach if (composite := self._round(parent)) else NO_REACH

    def _round(self, key: int) -> Composite | None:
        """The innermost, from this group outwards."""
        if key == ROOT:
            return None
        if key in self._made:
            return self._made[key]
        made = self._round(self._drawing.tree.parent(key))
        if key in self._finishes:
            made = Composite(self._finishes[key], *self._stencils.get(key, _NO_STENCILS)[:2], made)
        return self._made.setdefault(key, made)  # the thread of another band may have been quicker

    def _stale_stencils(self, groups: set[int], shapes: np.ndarray) -> list[int]:
        tree, changed = self._drawing.tree, groups.union(shapes.tolist())
        changed.update(distinct(tree.parents(tree.table.present(shapes)))[0])  # a new member changes its group
        changed.update(tree.parent(key) for key in groups if key in self._drawing.groups)
        return [
            key for key, own in self._stencils.items() if own is _NO_STENCILS or not changed.isdisjoint(own.made_of)
        ]

    def _stencils_of(self, key: int) -> _Stencils:
        clip, mask = (
            None if drawn is None else marks_of(drawn, self._projection)[0] for drawn in stencils_of(self._fills, key)
        )
        return _Stencils(clip, mask, self._drawing.tree.below(self._drawing.groups[key].links))
