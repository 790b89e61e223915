"""A binding makes a key point derived: its position follows from other points and shapes."""

import cmath
import math
from collections.abc import Mapping
from typing import TYPE_CHECKING, ClassVar, Literal, Self

from msgspec.structs import replace

from paint_gl.geometry.meeting import meetings
from paint_gl.geometry.tracks import Track, cross, dot, unit
from paint_gl.model.relations.hosts import host_of, oval_of, track_of
from paint_gl.model.shapes import Shape
from paint_gl.model.shapes.attached import Connector, Label
from paint_gl.model.style import Record
from paint_gl.support.errors import PaintError, require

if TYPE_CHECKING:
    from paint_gl.model.drawing import Drawing


class Binding(Record, frozen=True, kw_only=True, tag_field="kind", tag=str.lower):
    """Methods take `at`, the positions of its `points` as complex numbers."""

    points: tuple[int, ...] = ()
    shapes: tuple[int, ...] = ()

    meaning: ClassVar[str]  # completes "This point is …"
    takes: ClassVar[tuple[int, int]]  # how many points and shapes

    def __post_init__(self) -> None:
        if (len(self.points), len(self.shapes)) != self.takes:
            raise PaintError("a point that is {} hangs on {} points and {} shapes".format(self.meaning, *self.takes))

    def position(self, drawing: "Drawing", at: list[complex]) -> complex | None:
        """None while there is no such place."""
        raise NotImplementedError

    @property
    def slides(self) -> bool:
        """Whether dragging moves the point."""
        return False

    def nearest_to(self, drawing: "Drawing", at: list[complex], z: complex) -> Self:
        """The binding on the same parents that puts the point nearest to z."""
        return self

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


class Midpoint(Binding, frozen=True, kw_only=True):
    meaning: ClassVar[str] = "a midpoint"
    takes: ClassVar[tuple[int, int]] = 2, 0

    def position(self, drawing: "Drawing", at: list[complex]) -> complex:
        return (at[0] + at[1]) / 2


class Proportion(Binding, frozen=True, kw_only=True):
    """Divides the way between its first two points as the third divides that between the last two."""

    meaning: ClassVar[str] = "in proportion to another"
    takes: ClassVar[tuple[int, int]] = 5, 0

    def position(self, drawing: "Drawing", at: list[complex]) -> complex | None:
        start, end, slider, low, high = at
        return start + (end - start) * ((slider - low) / (high - low)).real if high != low else None


class Circumcenter(Binding, frozen=True, kw_only=True):
    meaning: ClassVar[str] = "the centre of the circle through three points"
    takes: ClassVar[tuple[int, int]] = 3, 0

    def position(self, drawing: "Drawing", at: list[complex]) -> complex | None:
        b, c = at[1] - at[0], at[2] - at[0]
        if abs(area := cross(b, c)) <= 1e-9 * abs(b) * abs(c):
            return None
        return at[0] + 1j * (dot(c, c) * b - dot(b, b) * c) / (2 * area)


class Center(Binding, frozen=True, kw_only=True):
    meaning: ClassVar[str] = "the centre of a shape"
    takes: ClassVar[tuple[int, int]] = 0, 1

    def position(self, drawing: "Drawing", at: list[complex]) -> complex | None:
        return host.center if (host := host_of(drawing, self.shapes[0])) else None


class On(Binding, frozen=True, kw_only=True):
    """At a place on a shape's track. A corner and the middle of a side are `fixed`."""

    place: float = 0.0
    fixed: bool = False

    meaning: ClassVar[str] = "on an outline"
    takes: ClassVar[tuple[int, int]] = 0, 1

    def __post_init__(self) -> None:
        super().__post_init__()
        require(abs(self.place) <= 1e9, "a place on an outline must be within 10⁹")

    @property
    def slides(self) -> bool:
        return not self.fixed

    def position(self, drawing: "Drawing", at: list[complex]) -> complex | None:
        return track.at(self.place) if (track := track_of(drawing, self.shapes[0])) else None

    def nearest_to(self, drawing: "Drawing", at: list[complex], z: complex) -> Self:
        return replace(self, place=track.nearest(z)) if (track := track_of(drawing, self.shapes[0])) else self


class Crossing(Binding, frozen=True, kw_only=True):
    """Which way the second shape crosses the first tells apart the crossings of lines and circles, however they move.

    Other shapes can cross several times that way. `places` has where those lay on the first, and this is one `branch`.
    """

    turn: Literal[-1, 1] = 1
    places: tuple[float, ...] = ()
    branch: int = 0

    meaning: ClassVar[str] = "a crossing"
    takes: ClassVar[tuple[int, int]] = 0, 2

    def __post_init__(self) -> None:
        super().__post_init__()
        require(0 <= self.branch < max(len(self.places), 1), "a crossing's branch is one of its places")

    def position(self, drawing: "Drawing", at: list[complex]) -> complex | None:
        a, b = (track_of(drawing, key, endless=True) for key in self.shapes)
        if not (a and b):
            return None
        places = [one.first for one in meetings(a, b) if one.turn == self.turn or (a.endless and b.endless)]
        return None if not places or (place := self._own(a, places)) is None else a.at(place)

    def nearest_to(self, drawing: "Drawing", at: list[complex], z: complex) -> Self:
        a, b = (track_of(drawing, key, endless=True) for key in self.shapes)
        if not (a and b and (found := meetings(a, b))):
            return self
        own = min(found, key=lambda one: abs(a.at(one.first) - z))
        places = tuple(float(one.first) for one in found if one.turn == own.turn)
        return replace(self, turn=own.turn, places=places, branch=places.index(own.first))

    def _own(self, track: Track, now: list[float]) -> float | None:
        """As many as before are matched in their order. Of fewer, none is taken from the branch that it is nearest."""
        then, size = self.places or (0.0,), len(track.pieces)

        def apart(a: float, b: float) -> float:
            return abs(math.remainder(a - b, size) if track.closed and math.isfinite(a - b) else a - b)

        if len(now) == len(then):
            orders = [now[shift:] + now[:shift] for shift in range(len(now) if track.closed else 1)]
            return min(orders, key=lambda order: sum(map(apart, order, then)))[self.branch]
        own = then[self.branch]
        nearest = min(now, key=lambda place: apart(place, own))
        return nearest if len(now) > len(then) or min(then, key=lambda place: apart(place, nearest)) == own else None


class Foot(Binding, frozen=True, kw_only=True):
    """Of the perpendicular from a point to one straight `edge` of a shape, which counts as endless."""

    edge: int = 0

    meaning: ClassVar[str] = "the foot of a perpendicular"
    takes: ClassVar[tuple[int, int]] = 1, 1

    def position(self, drawing: "Drawing", at: list[complex]) -> complex | None:
        if not ((track := track_of(drawing, self.shapes[0])) and (edge := track.edge(self.edge))):
            return None
        start, end = edge
        return start + (end - start) * ((at[0] - start) / (end - start)).real


class Heading(Binding, frozen=True, kw_only=True):
    """`distance` from a point, along a shape's `edge` or `across` it. With no edge, it is along the tangent."""

    edge: int | None = None
    across: bool = False
    distance: float = 100.0

    meaning: ClassVar[str] = "the end of a parallel, a perpendicular or a tangent"
    takes: ClassVar[tuple[int, int]] = 1, 1

    @property
    def slides(self) -> bool:
        return True

    def position(self, drawing: "Drawing", at: list[complex]) -> complex | None:
        return at[0] + way * self.distance if (way := self._way(drawing, at[0])) else None

    def nearest_to(self, drawing: "Drawing", at: list[complex], z: complex) -> Self:
        return replace(self, distance=dot(z - at[0], way)) if (way := self._way(drawing, at[0])) else self

    def _way(self, drawing: "Drawing", through: complex) -> complex:
        if not (track := track_of(drawing, self.shapes[0])):
            return 0j
        start, end = (
            (0, track.velocity(track.nearest(through))) if self.edge is None else track.edge(self.edge) or (0, 0)
        )
        return unit(end - start) * (1j if self.across else 1)


class Touch(Binding, frozen=True, kw_only=True):
    """Where one of the two tangents from a point touches a circle or an ellipse."""

    side: Literal[-1, 1] = 1

    meaning: ClassVar[str] = "where a tangent touches"
    takes: ClassVar[tuple[int, int]] = 1, 1

    def position(self, drawing: "Drawing", at: list[complex]) -> complex | None:
        if not (oval := oval_of(drawing, self.shapes[0])) or abs(outside := oval.normalised(at[0])) < 1:
            return None
        return oval.at((cmath.phase(outside) + self.side * math.acos(1 / abs(outside))) / math.tau)

    def nearest_to(self, drawing: "Drawing", at: list[complex], z: complex) -> Self:
        both = self, replace(self, side=-self.side)
        return min(both, key=lambda one: abs((one.position(drawing, at) or 0) - z))


class Placed(Binding, frozen=True, kw_only=True):
    """A key point of the connector or the label that places it. `end` says which."""

    end: Literal[0, 1] = 0

    meaning: ClassVar[str] = "held by a connector or a label"
    takes: ClassVar[tuple[int, int]] = 0, 1

    def is_held_by(self, shape: Shape) -> bool:
        if isinstance(shape, Connector):
            return shape.hosts[self.end] is not None
        return isinstance(shape, Label) and shape.host is not None

    def position(self, drawing: "Drawing", at: list[complex]) -> complex | None:
        if course := drawing.relations.course(self.shapes[0]):
            return course.track.pieces[-self.end][-self.end]
        return setting.anchor if (setting := drawing.relations.setting(self.shapes[0])) else None


BINDINGS: list[type[Binding]] = [Midpoint, Proportion, Circumcenter, Center, On, Crossing, Foot, Heading, Touch, Placed]
