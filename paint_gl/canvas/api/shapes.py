"""The Canvas's edits to shapes and key points."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from paint_gl.canvas import clip, copying, edits, grouping, stacking, vertices
from paint_gl.canvas.api.core import Place, Ref, Shapes, checked_options, finite
from paint_gl.canvas.api.groups import GroupProperties
from paint_gl.geometry import affine
from paint_gl.model.shapes import KINDS
from paint_gl.model.style import STYLE_FIELDS, Style
from paint_gl.support.errors import PaintError, require, require_one_of


class ShapeEdits(GroupProperties):
    def add_point(self, x: float, y: float, name: str | None = None) -> int:
        require(not (name and self.drawing.named("point", name)), f"a key point is already named {name!r}")
        with self.engine.edit() as drawing:
            return drawing.add_point(x, y, name)

    def add(self, kind: str, points: Iterable[Place], **properties: Any) -> int:
        """Put a shape on top. `properties` are fields of its style and options of its kind."""
        require_one_of("the kind of shape", kind, tuple(sorted(KINDS, key="line".__ne__)))
        options = checked_options(kind, {name: value for name, value in properties.items() if name not in STYLE_FIELDS})
        style = Style().changed(**{name: value for name, value in properties.items() if name in STYLE_FIELDS})
        with self.engine.edit():
            ids = tuple(self._place(place) for place in points)
            shape = KINDS[kind](points=ids, style=style, **options)
            shape.check_content()
            return self.engine.add(shape)

    def restyle(self, shapes: Shapes, **properties: Any) -> None:
        """A group takes the properties that groups have, and passes the others on to the shapes in it."""
        own = {name: value for name, value in properties.items() if name in grouping.PROPERTIES}
        with self.engine.edit() as drawing:
            for key in self._keys(shapes):
                if key not in drawing.groups:
                    self._restyle_shape(key, properties)
                    continue
                self._restyle_group(key, own)
                if rest := {name: properties[name] for name in properties if name not in own}:
                    for inner in sorted(drawing.shapes_in([key]) - grouping.stencils_in(drawing, [key])):
                        self._restyle_shape(inner, rest)

    def move_point(self, point: Ref, x: float, y: float) -> None:
        """The same edit as dragging it."""
        self.engine.move_point(self._point(point), x, y)

    def translate(self, shapes: Shapes, dx: float, dy: float) -> None:
        self._transform(shapes, affine.translation(*finite(dx, dy)))

    def rotate(self, shapes: Shapes, x: float, y: float, degrees: float) -> None:
        """Clockwise about (x, y)."""
        self._transform(shapes, affine.rotation(finite(degrees)[0], (x, y)))

    def scale(self, shapes: Shapes, x: float, y: float, sx: float, sy: float | None = None) -> None:
        """About (x, y). A negative factor flips."""
        across, down = finite(sx, sx if sy is None else sy)
        self._transform(shapes, affine.scaling(across, down, (x, y)))

    def clip(self, shapes: Shapes, x0: float, y0: float, x1: float, y1: float, algorithm: str | None = None) -> None:
        """To the window with these opposite corners. A shape wholly outside it is removed."""
        keys = self._shapes(shapes)
        finite(x0, y0, x1, y1)
        with self.engine.reshaping(keys) as drawing:
            for key in filter(drawing.shapes.__contains__, keys):  # one that goes takes what is built on it
                clip.clip_shape(drawing, key, (float(x0), float(y0), float(x1), float(y1)), algorithm)

    def delete(self, shapes: Shapes) -> None:
        with self.engine.edit() as drawing:
            edits.delete(drawing, shapes=self._keys(shapes))

    def delete_point(self, point: Ref) -> None:
        """With every shape that uses it."""
        with self.engine.edit() as drawing:
            edits.delete(drawing, points=[self._point(point)])

    def duplicate(self, shapes: Shapes, dx: float = 0, dy: float = 0) -> list[int]:
        """Their fills and labels are copied too, but only the copies that were asked for are returned."""
        keys = self._keys(shapes)
        ids = self.engine.paste(copying.copy(self.drawing, keys), dx, dy)
        return [ids[key] for key in keys if key in ids]

    def restack(self, shapes: Shapes, steps: int) -> None:
        """Raise past `steps` other shapes, or as many as there are. Negative steps lower."""
        with self.engine.edit() as drawing:
            if steps and (keys := self._keys(shapes)):
                stacking.restack(drawing, set(keys), steps, lambda other: True)

    def join(self, point: Ref, target: Ref) -> None:
        """Make one key point of two, where `target` is."""
        with self.engine.edit() as drawing:
            self.move_point(point, *self.drawing.points[self._point(target)][:2])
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
        with self.engine.reshaping([key]) as drawing:
            return vertices.insert_vertex(drawing, key, x, y)

    def remove_vertex(self, point: Ref) -> None:
        key = self._point(point)
        with self.engine.reshaping(self.drawing.users([key])) as drawing:
            vertices.remove_vertex(drawing, key)

    def _restyle_shape(self, key: int, properties: dict[str, Any]) -> None:
        shape, style = self.drawing.shapes[key], {name: properties[name] for name in STYLE_FIELDS if name in properties}
        for name in set(grouping.PROPERTIES).intersection(properties).difference(shape.__struct_fields__):
            raise PaintError(f"only a group has the property {name!r}; make one with group(shapes, {name}=…)")
        options = checked_options(shape.kind(), {name: properties[name] for name in properties if name not in style})
        self.engine.restyle([key], style | options)
        self.drawing.shapes[key].check_content()

    def _transform(self, shapes: Shapes, matrix: np.ndarray) -> None:
        self.engine.transform(self.drawing.points_of(self._shapes(shapes)), matrix)
