"""What every part of the Canvas shares: its engine, and finding things by id or by name."""

import math
from collections.abc import Iterable, Sequence
from functools import cache
from numbers import Integral
from typing import Any

import msgspec
import numpy as np

from paint_gl.canvas import edits
from paint_gl.canvas.engine import Engine
from paint_gl.model.drawing import Drawing
from paint_gl.model.shapes import KINDS
from paint_gl.model.style import STYLE_FIELDS
from paint_gl.support.errors import PaintError, require, require_one_of

Ref = int | str  # the id or the name of a key point, a shape or a group
Shapes = Ref | Iterable[Ref]
Place = Ref | Sequence[float] | np.ndarray  # a key point to share, or the (x, y) of a new one


class CanvasCore:
    engine: Engine

    @property
    def drawing(self) -> Drawing:
        return self.engine.drawing

    def _point(self, point: Ref) -> int:
        key = min(self.drawing.named("point", point), default=-1) if isinstance(point, str) else point
        require(key in self.drawing.points, f"there is no key point {point!r}")
        self.drawing.relations.settle()
        return int(key)

    def _place(self, place: Any) -> int:
        if isinstance(place, str | Integral):
            return self._point(place if isinstance(place, str) else int(place))
        if np.shape(place) != (2,):
            raise PaintError(f"expected a key point or an (x, y) pair, not {place!r}")
        return self.drawing.add_point(*place)

    def _keys(self, shapes: Shapes) -> list[int]:
        """The shapes and groups that were named, from the bottom up."""
        drawing, found = self.drawing, set()
        for shape in shapes if isinstance(shapes, Iterable) and not isinstance(shapes, str) else [shapes]:
            if isinstance(shape, str):
                keys = drawing.named("shape", shape) or drawing.named("group", shape)
            else:
                keys = {int(shape)} if shape in drawing.shapes or shape in drawing.groups else set()
            if not keys:
                raise PaintError(f"there is no shape {shape!r}")
            found |= keys
        return drawing.stack(found)

    def _shapes(self, shapes: Shapes) -> list[int]:
        """The same, with the shapes in each group in its place."""
        keys = self._keys(shapes)
        return self.drawing.stack(self.drawing.shapes_in(keys)) if self.drawing.groups else keys


def finite(*numbers: float) -> tuple[float, ...]:
    require(all(map(math.isfinite, numbers)), "the numbers of a transform or a window must be finite")
    return numbers


def checked_options(kind: str, options: dict[str, Any]) -> dict[str, Any]:
    """The options converted to their declared types, so that what is drawn can also be saved."""
    checked = {}
    for name, value in options.items():
        require_one_of(f"for a {kind}, the property", name, (*STYLE_FIELDS, *edits.option_names(KINDS[kind])))
        checked[name] = converted(KINDS[kind], name, value)
    return checked


def converted(record: type, name: str, value: Any) -> Any:
    """A value for one field of a kind of record."""
    try:
        return msgspec.convert(_plain(value), _field_types(record)[name])
    except msgspec.ValidationError as error:
        raise PaintError(f"{name}: {error}") from error


def _plain(value: Any) -> Any:
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    if isinstance(value, dict):
        return {name: _plain(item) for name, item in value.items()}
    return value.tolist() if isinstance(value, np.ndarray | np.generic) else value


@cache
def _field_types(record: type) -> dict[str, Any]:
    return {field.name: field.type for field in msgspec.structs.fields(record)}
