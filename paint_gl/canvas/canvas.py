"""The Canvas: a drawing as programs and instruction files see it."""

import math
from collections.abc import Iterator
from contextlib import contextmanager

from paint_gl.canvas import edits
from paint_gl.canvas.api.core import Ref
from paint_gl.canvas.api.groups import GroupEdits
from paint_gl.canvas.api.paths import PathEdits
from paint_gl.canvas.api.relations import RelationEdits
from paint_gl.canvas.api.shapes import ShapeEdits
from paint_gl.canvas.engine import Engine
from paint_gl.display import display_list
from paint_gl.display.extent import extent_of
from paint_gl.geometry import affine
from paint_gl.model.drawing import Drawing, Page
from paint_gl.paper import Paper
from paint_gl.pen import Projection
from paint_gl.render import Renderer
from paint_gl.support.color import WHITE, ColorLike, as_color
from paint_gl.support.errors import require
from paint_gl.support.limits import MAX_SIDE, check_size


class Canvas(GroupEdits, PathEdits, RelationEdits, ShapeEdits):
    """An editable drawing. Each method that changes it is one undo step, and changes nothing if it fails."""

    def __init__(self, width: int = 1280, height: int = 800, background: ColorLike = WHITE) -> None:
        check_size(width, height)
        self.engine = Engine(Drawing(Page(int(width), int(height), as_color(background))))

    @classmethod
    def holding(cls, drawing: Drawing) -> "Canvas":
        """A canvas for a finished drawing, with nothing to undo."""
        canvas = cls.__new__(cls)
        canvas.engine = Engine(drawing)
        return canvas

    @property
    def size(self) -> tuple[int, int]:
        return self.drawing.page[:2]

    def render(self, scale: float = 1) -> Paper:
        """The picture. At scale 1 it is the canvas's own Paper, with only what changed redrawn."""
        if scale == 1:
            return self.engine.renderer.render()
        require(0 < scale < math.inf, f"the scale must be above 0, not {scale:g}")
        check_size(*(round(min(side * scale, 1e15)) for side in self.size))
        return Renderer(self.engine.fills, Projection.of(self.drawing.page.bounds, scale)).render()

    def undo(self) -> bool:
        """Returns whether there was a step to undo."""
        self.engine.cancel()
        return self.engine.history.undo()

    def redo(self) -> bool:
        self.engine.cancel()
        return self.engine.history.redo()

    @contextmanager
    def step(self) -> Iterator[None]:
        """Make one undo step of all the edits inside."""
        with self.engine.edit():
            yield

    def shapes(self) -> list[int]:
        """The ids of all shapes, from the bottom up."""
        return self.drawing.stack()

    def points(self, shape: Ref) -> list[int]:
        """The ids of a shape's key points."""
        return [point for key in self._shapes(shape) for point in self.drawing.shapes[key].key_points]

    def position(self, point: Ref) -> tuple[float, float]:
        return self.drawing.points[self._point(point)][:2]

    def resize(self, width: int, height: int, background: ColorLike | None = None) -> None:
        """Shapes keep their coordinates."""
        check_size(width, height)
        with self.engine.edit() as drawing:
            drawing.set_page(Page(int(width), int(height), as_color(background or drawing.page.background)))

    def fit_page(self, margin: int = 0) -> None:
        """Make the page the drawing's extent with a margin round it. Everything moves, to lie on the new page."""
        require(0 <= margin <= MAX_SIDE, f"the margin must be from 0 to {MAX_SIDE:,}, not {margin:g}")
        rect = extent_of(display_list(self.drawing))
        require(rect, "nothing is drawn, so there is nothing to fit the page to")
        rect = rect.grown(math.ceil(margin))
        with self.engine.edit() as drawing:
            self.resize(rect.width, rect.height)
            self.engine.transform(drawing.points, affine.translation(-rect.left, -rect.top))

    def clear(self) -> None:
        with self.engine.edit() as drawing:
            edits.delete(drawing, [*drawing.shapes, *drawing.groups], list(drawing.points))

    def _repr_png_(self) -> bytes:
        return self.render()._repr_png_()
