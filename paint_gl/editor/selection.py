"""What is selected. A shape is selected when all its key points are."""

from collections.abc import Iterable
from functools import cached_property

import numpy as np

from paint_gl.canvas.engine import Engine
from paint_gl.geometry.path import Area, extent, joined, path_of
from paint_gl.model.drawing import Drawing


class Selection:
    """`loose` points were clicked or boxed; `picked` shapes were clicked on their outline.

    A Selection describes the drawing as it was when made, and is replaced rather than changed.
    """

    def __init__(self, drawing: Drawing, loose: Iterable[int] = (), picked: Iterable[int] = ()) -> None:
        self.drawing = drawing
        self.loose = frozenset(point for point in loose if point in drawing.points)
        self.picked = frozenset(shape for shape in picked if shape in drawing.shapes)
        self.points = set(self.loose) | drawing.points_of(self.picked)
        self._box: Area | None = None

    def __bool__(self) -> bool:
        return bool(self.points)

    @cached_property
    def shapes(self) -> set[int]:
        shapes = self.drawing.shapes
        return {key for key in self.drawing.users(self.points) if self.points.issuperset(shapes[key].points)}

    @cached_property
    def chosen(self) -> list[int]:
        """The shapes that a restyle or a clip is for, earliest first.

        Picking a line by its outline also selects a label on its end, but was not meant for that label.
        """
        return sorted(self.picked | (self.shapes & self.drawing.users(self.loose)))

    @cached_property
    def positions(self) -> np.ndarray:
        return self.drawing.positions(self.points)

    def box(self, engine: Engine) -> Area:
        """The box round the selected points and the outlines of the selected shapes."""
        if self._box is None:
            engine.renderer.settle()
            figures = engine.renderer.scene.figures
            self._box = extent(joined((path_of(self.positions), *(figures[key].outline for key in self.shapes))))
        return self._box

    def plus(self, loose: Iterable[int] = (), picked: Iterable[int] = ()) -> "Selection":
        return Selection(self.drawing, self.loose.union(loose), self.picked.union(picked))

    def without_point(self, point: int) -> "Selection":
        broken = self.picked & self.drawing.users([point])
        return Selection(self.drawing, (self.loose | self.drawing.points_of(broken)) - {point}, self.picked - broken)

    def without_shape(self, shape: int) -> "Selection":
        return Selection(self.drawing, self.loose - set(self.drawing.shapes[shape].points), self.picked - {shape})
