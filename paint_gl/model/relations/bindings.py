"""A binding makes a key point derived: its position follows from other points and shapes."""

from collections.abc import Mapping
from typing import Self

from msgspec.structs import replace

from paint_gl.model.style import Record


class Binding(Record, frozen=True, kw_only=True, tag_field="kind", tag=str.lower):
    points: tuple[int, ...] = ()
    shapes: tuple[int, ...] = ()

    @property
    def links(self) -> tuple[int, ...]:
        return self.points + self.shapes

    def relinked(self, points: Mapping[int, int], shapes: Mapping[int, int]) -> Self | None:
        """With new ids for its parents. If one has none, as it was deleted or not copied, the point is set free."""
        if not (all(key in points for key in self.points) and all(key in shapes for key in self.shapes)):
            return None
        return replace(
            self, points=tuple(points[key] for key in self.points), shapes=tuple(shapes[key] for key in self.shapes)
        )


BINDINGS: list[type[Binding]] = []
