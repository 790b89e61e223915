"""What is selected. A shape is selected when all its key points are."""

from collections.abc import Iterable, Set
from functools import cached_property

import numpy as np

from paint_gl.canvas import grouping, picking
from paint_gl.canvas.engine import Engine
from paint_gl.display import items_of
from paint_gl.geometry.outline import Outline
from paint_gl.geometry.path import Area, extent, path_of
from paint_gl.model.drawing import Drawing
from paint_gl.support.bulk import as_ids


class Selection:
    """`loose` points were clicked or boxed; `picked` shapes were clicked on their outline, or lie in `groups`.

    A Selection holds while points only move, and is replaced rather than changed.
    """

    def __init__(self, drawing: Drawing, loose: Iterable[int] = (), picked: Iterable[int] = ()) -> None:
        self.drawing = drawing
        self.structure = drawing.structure
        self.loose = frozenset(drawing.points.table.present(as_ids(loose)).tolist())
        picked = set(picked)
        self.groups = frozenset(drawing.groups.keys() & picked | picking.whole_groups(drawing, self.loose))
        self.picked = frozenset(drawing.shapes.keys() & picked | drawing.shapes_in(self.groups))
        self.points = set(self.loose).union(*(drawing.shapes[key].points for key in self.picked))
        self._box: tuple[int, Area] | None = None  # with the time at which it was measured

    def __bool__(self) -> bool:
        return bool(self.points)

    def refreshed(self) -> "Selection":
        return self if self.structure == self.drawing.structure else self.plus()

    @cached_property
    def ids(self) -> np.ndarray:
        return as_ids(self.points)

    @cached_property
    def boxed(self) -> set[int]:
        """The shapes that are selected through their loose points."""
        return self.shapes & self.drawing.users(self.loose)

    @cached_property
    def shapes(self) -> set[int]:
        shapes = self.drawing.shapes
        return {key for key in self.drawing.users(self.points) if self.points.issuperset(shapes[key].points)}

    @cached_property
    def chosen(self) -> list[int]:
        """The shapes that a command is for, earliest first.

        Picking a line by its outline also selects a label on its end, but was not meant for that label.
        """
        return sorted(self.picked | self.boxed)

    @cached_property
    def painted(self) -> list[int]:
        """The chosen shapes, but for the clips and masks of the selected groups."""
        stencils = grouping.stencils_in(self.drawing, self.groups)
        return [key for key in self.chosen if key not in stencils] if stencils else self.chosen

    @cached_property
    def units(self) -> list[int]:
        """The selected groups and the chosen shapes outside them, from the bottom up."""
        return grouping.outermost(self.drawing, self.groups.union(self.chosen))

    @cached_property
    def open_ids(self) -> np.ndarray:
        """The selected key points that can be dragged by themselves."""
        return as_ids(picking.open_among(self.drawing, self.ids)) if self.groups else self.ids

    @property
    def positions(self) -> np.ndarray:
        return self.drawing.positions(self.ids)

    def box(self, engine: Engine) -> Area:
        """The box round the selected points and the outlines of the selected shapes."""
        engine.fills.settle()
        if self._box is None or self._box[0] != self.drawing.clock.now:
            drawing = self.drawing
            outlined = as_ids(key for key in self.shapes if drawing.shapes[key].outlined)
            others = (drawing.outline(key) for key in self.shapes if not drawing.shapes[key].outlined)
            outline = Outline.together((items_of(engine.fills, outlined).outline, *others))
            self._box = drawing.clock.now, extent(np.concatenate((path_of(self.positions), outline.flattened())))
        return self._box[1]

    def plus(self, loose: Iterable[int] = (), picked: Iterable[int] = ()) -> "Selection":
        return Selection(self.drawing, self.loose.union(loose), self.picked.union(self.groups, picked))

    def without_point(self, point: int) -> "Selection":
        broken = self.picked & self.drawing.users([point])
        loose = self.loose.union(*(self.drawing.shapes[key].points for key in broken))
        return Selection(self.drawing, loose - {point}, self._picked_but(broken))

    def without_shape(self, shape: int) -> "Selection":
        """Or without a group."""
        gone = self.drawing.tree.below([shape])
        points = self.drawing.points_of(gone & self.drawing.shapes.keys())
        return Selection(self.drawing, self.loose - points, self._picked_but(gone))

    def _picked_but(self, gone: Set[int]) -> frozenset[int]:
        broken = {group for key in gone for group in self.drawing.tree.ancestors(key)} if self.groups else set()
        return (self.picked | self.groups) - gone - broken
