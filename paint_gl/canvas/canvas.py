"""The Canvas: a drawing as programs and instruction files see it."""

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from numbers import Integral
from typing import Any

import msgspec
import numpy as np

from paint_gl.canvas import clip, edits, vertices
from paint_gl.canvas.engine import Engine
from paint_gl.canvas.renderer import Renderer
from paint_gl.geometry import affine
from paint_gl.model.drawing import Drawing, Page
from paint_gl.model.lens import Lens
from paint_gl.model.shapes import KINDS
from paint_gl.model.style import STYLE_FIELDS, Style, require, require_one_of
from paint_gl.paper import Paper
from paint_gl.support.color import WHITE, ColorLike, as_color
from paint_gl.support.errors import PaintError
from paint_gl.support.limits import check_size

Ref = int | str  # the id or the name of a key point or a shape
Shapes = Ref | Iterable[Ref]
Place = Ref | Sequence[float] | np.ndarray  # a key point to share, or the (x, y) of a new one


class Canvas:
    """An editable drawing. Each method that changes it is one undo step, and changes nothing if it fails."""

    def __init__(self, width: int = 1280, height: int = 800, background: ColorLike = WHITE) -> None:
        check_size(width, height)
        self.engine = Engine(Drawing(Page(int(width), int(height), as_color(background))))

    @classmethod
    def holding(cls, drawing: Drawing) -> "Canvas":
        """A canvas for a finished drawing, with nothing to undo."""
        canvas = cls()
        canvas.engine = Engine(drawing)
        return canvas

    @property
    def drawing(self) -> Drawing:
        return self.engine.drawing

    @property
    def size(self) -> tuple[int, int]:
        return self.drawing.page[:2]

    def render(self, scale: float = 1) -> Paper:
        """The picture. At scale 1 it is the canvas's own Paper, with only what changed redrawn."""
        renderer = self.engine.renderer
        if scale == 1:
            return renderer.render()
        require(0 < scale < math.inf, f"the scale must be above 0, not {scale:g}")
        check_size(*(round(min(side * scale, 1e15)) for side in self.size))
        return Renderer(self.drawing, Lens.of(self.drawing.page.bounds, scale), renderer).render()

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
        return [point for key in self._shapes(shape) for point in self.drawing.shapes[key].points]

    def position(self, point: Ref) -> tuple[float, float]:
        return self.drawing.points[self._point(point)][:2]

    def add_point(self, x: float, y: float, name: str | None = None) -> int:
        require(not (name and self.drawing.named("point", name)), f"a key point is already named {name!r}")
        with self.engine.edit() as drawing:
            return drawing.add_point(x, y, name)

    def add(self, kind: str, points: Iterable[Place], **properties: Any) -> int:
        """Put a shape on top. `properties` are fields of its style and options of its kind."""
        require_one_of("the kind of shape", kind, tuple(KINDS))
        options = _checked_options(
            kind, {name: value for name, value in properties.items() if name not in STYLE_FIELDS}
        )
        style = Style().changed(**{name: value for name, value in properties.items() if name in STYLE_FIELDS})
        with self.engine.edit() as drawing:
            ids = tuple(self._place(place) for place in points)
            shape = KINDS[kind](points=ids, style=style, **options)
            shape.check_content()
            return drawing.add_shape(shape)

    def restyle(self, shapes: Shapes, **properties: Any) -> None:
        with self.engine.edit() as drawing:
            style = {name: properties.pop(name) for name in STYLE_FIELDS if name in properties}
            for key in self._shapes(shapes):
                edits.restyle(drawing, [key], style | _checked_options(drawing.shapes[key].kind(), properties))
                drawing.shapes[key].check_content()

    def move_point(self, point: Ref, x: float, y: float) -> None:
        """The same edit as dragging it."""
        self.engine.move_point(self._point(point), x, y)

    def translate(self, shapes: Shapes, dx: float, dy: float) -> None:
        self._transform(shapes, affine.translation(*_finite(dx, dy)))

    def rotate(self, shapes: Shapes, x: float, y: float, degrees: float) -> None:
        """Clockwise about (x, y)."""
        self._transform(shapes, affine.rotation(_finite(degrees)[0], (x, y)))

    def scale(self, shapes: Shapes, x: float, y: float, sx: float, sy: float | None = None) -> None:
        """About (x, y). A negative factor flips."""
        across, down = _finite(sx, sx if sy is None else sy)
        self._transform(shapes, affine.scaling(across, down, (x, y)))

    def clip(self, shapes: Shapes, x0: float, y0: float, x1: float, y1: float, algorithm: str | None = None) -> None:
        """To the window with these opposite corners. A shape wholly outside it is removed."""
        keys = self._shapes(shapes)
        _finite(x0, y0, x1, y1)
        with self.engine.reshaping(keys, set()) as drawing:
            for key in keys:
                clip.clip_shape(drawing, key, (float(x0), float(y0), float(x1), float(y1)), algorithm)

    def delete(self, shapes: Shapes) -> None:
        with self.engine.edit() as drawing:
            edits.delete(drawing, shapes=self._shapes(shapes))

    def delete_point(self, point: Ref) -> None:
        """With every shape that uses it."""
        with self.engine.edit() as drawing:
            edits.delete(drawing, points=[self._point(point)])

    def duplicate(self, shapes: Shapes, dx: float = 0, dy: float = 0) -> list[int]:
        with self.engine.edit() as drawing:
            return edits.paste(drawing, edits.copy(drawing, self._shapes(shapes)), dx, dy)

    def restack(self, shapes: Shapes, steps: int) -> None:
        """Raise past `steps` other shapes, or as many as there are. Negative steps lower."""
        with self.engine.edit() as drawing:
            if steps and (keys := self._shapes(shapes)):
                edits.restack(drawing, set(keys), steps, lambda other: True)

    def join(self, point: Ref, target: Ref) -> None:
        """Make one key point of two, where `target` is."""
        with self.engine.edit() as drawing:
            self.move_point(point, *self.position(target))
            edits.join(drawing, self._point(point), self._point(target))

    def detach(self, point: Ref, shape: Ref) -> int:
        """Give a shape its own copy of a shared key point, and return it."""
        key = self._point(point)
        users = self.drawing.users([key]).intersection(self._shapes(shape))
        require(users, f"the shape {shape!r} does not use the key point {point!r}")
        with self.engine.edit() as drawing:
            return edits.detach(drawing, key, min(users))

    def insert_vertex(self, shape: Ref, x: float, y: float) -> int:
        key = self._shapes(shape)[0]
        with self.engine.reshaping([key], set()) as drawing:
            return vertices.insert_vertex(drawing, key, x, y)

    def remove_vertex(self, point: Ref) -> None:
        key = self._point(point)
        with self.engine.reshaping(self.drawing.users([key]), set()) as drawing:
            vertices.remove_vertex(drawing, key)

    def resize(self, width: int, height: int, background: ColorLike | None = None) -> None:
        """Shapes keep their coordinates."""
        check_size(width, height)
        with self.engine.edit() as drawing:
            drawing.set_page(Page(int(width), int(height), as_color(background or drawing.page.background)))

    def clear(self) -> None:
        with self.engine.edit() as drawing:
            edits.delete(drawing, points=list(drawing.points))

    def _repr_png_(self) -> bytes:
        return self.render()._repr_png_()

    def _transform(self, shapes: Shapes, matrix: np.ndarray) -> None:
        self.engine.transform(self.drawing.points_of(self._shapes(shapes)), matrix)

    def _point(self, point: Ref) -> int:
        key = min(self.drawing.named("point", point), default=-1) if isinstance(point, str) else point
        require(key in self.drawing.points, f"there is no key point {point!r}")
        return int(key)

    def _place(self, place: Any) -> int:
        if isinstance(place, str | Integral):
            return self._point(place if isinstance(place, str) else int(place))
        if np.shape(place) != (2,):
            raise PaintError(f"expected a key point or an (x, y) pair, not {place!r}")
        return self.drawing.add_point(*place)

    def _shapes(self, shapes: Shapes) -> list[int]:
        found: set[int] = set()
        for shape in shapes if isinstance(shapes, Iterable) and not isinstance(shapes, str) else [shapes]:
            keys = (
                self.drawing.named("shape", shape) if isinstance(shape, str) else {shape} & self.drawing.shapes.keys()
            )
            require(keys, f"there is no shape {shape!r}")
            found |= keys
        return self.drawing.stack(found)


def _finite(*numbers: float) -> tuple[float, ...]:
    require(all(map(math.isfinite, numbers)), "the numbers of a transform or a window must be finite")
    return numbers


def _checked_options(kind: str, options: dict[str, Any]) -> dict[str, Any]:
    """The options converted to their declared types, so that what is drawn can also be saved."""
    checked = {}
    for name, value in options.items():
        require_one_of(f"for a {kind}, the property", name, (*STYLE_FIELDS, *edits.option_names(KINDS[kind])))
        declared = _field_types(kind)[name]
        try:
            checked[name] = msgspec.convert(_plain(value), declared)
        except msgspec.ValidationError as error:
            raise PaintError(f"{name}: {error}") from error
    return checked


def _plain(value: Any) -> Any:
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    return value.tolist() if isinstance(value, np.ndarray | np.generic) else value


@cache
def _field_types(kind: str) -> dict[str, Any]:
    return {field.name: field.type for field in msgspec.structs.fields(KINDS[kind])}
