"""What every kind of shape has in common. A kind needs little more than its `outline`."""

import math
from collections.abc import Callable, Container, Mapping, Sequence
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, Self, TypeVar

import numpy as np
from msgspec.structs import replace

from paint_gl.geometry import affine
from paint_gl.geometry.outline import Outline
from paint_gl.geometry.path import NO_PATH
from paint_gl.graphics.algorithms import CORNERS, LINES, Family
from paint_gl.model.style import Record, Style
from paint_gl.support.bulk import as_ids
from paint_gl.support.errors import PaintError, require

if TYPE_CHECKING:
    from paint_gl.model.drawing import Drawing

NewPoint = Callable[[np.ndarray], int]  # makes a key point where a transform takes this position
Kind = TypeVar("Kind", bound="Shape")


class Outlines(NamedTuple):
    """The outlines of several shapes, one after another, and how many rows each has."""

    outline: Outline
    rows: np.ndarray


def _kind(class_name: str) -> str:
    return class_name.lower()


class Shape(Record, frozen=True, kw_only=True, tag_field="kind", tag=_kind):
    """`points` are the ids of its key points. Methods take `at`, an (n, 2) array of where those are."""

    points: tuple[int, ...]
    style: Style = Style()
    name: str | None = None
    locked: bool = False  # the pointer passes through it
    visible: bool = True

    label: ClassVar[str]
    fewest: ClassVar[int] = 2
    most: ClassVar[float] = 2  # key points
    algorithms: ClassVar[Family] = LINES
    form: ClassVar[int] = CORNERS
    closed: ClassVar[bool] = False
    outlined: ClassVar[bool] = True  # whether width, dashes and interior apply
    is_wall: ClassVar[bool] = True  # whether it can bound a fill
    straight: ClassVar[bool] = False  # whether its outline is one run of lines, which the clippers can cut
    takes_vertices: ClassVar[bool] = False
    internal: ClassVar[tuple[str, ...]] = ("points", "style")  # the fields that are not properties

    def __post_init__(self) -> None:
        if not self.fewest <= len(self.points) <= self.most:
            limit = (
                f"needs at least {self.fewest}" if len(self.points) < self.fewest else f"takes at most {self.most:,}"
            )
            raise PaintError(f"a {self.kind()} {limit} key points")

    @classmethod
    def kind(cls) -> str:
        return _kind(cls.__name__)

    @property
    def solid(self) -> bool:
        """Whether its inside is part of it."""
        return self.style.interior is not None or not self.outlined

    @property
    def key_points(self) -> tuple[int, ...]:
        """Its own, and the handles of its gradients."""
        return self.points + self.style.handles

    def check_content(self) -> None:
        """Checks too slow for every edit. They run when the shape comes from a file or a program."""

    def becomes(self, kind: type[Kind], points: Sequence[int], **options: Any) -> Kind:
        """The one way in which a shape changes kind. It keeps every field that all shapes have."""
        kept: dict[str, Any] = {name: getattr(self, name) for name in Shape.__struct_fields__}
        return kind(**{**kept, "points": tuple(points), **options})

    # Geometry

    def outline(self, at: np.ndarray) -> Outline:
        """The centre line, on the page."""
        raise NotImplementedError

    def outline_in(self, drawing: "Drawing", key: int) -> Outline:
        """For kinds whose outline depends on more than their own key points."""
        return self.outline(drawing.at(self))

    @classmethod
    def outlines(cls, shapes: Sequence[Self], at: np.ndarray, counts: np.ndarray) -> Outlines:
        """The outlines of many, given all their key points and how many each has. Common kinds do this in one step."""
        ends = counts.cumsum().tolist()
        each = [shape.outline(at[end - len(shape.points) : end]) for shape, end in zip(shapes, ends, strict=True)]
        return Outlines(Outline.together(each), as_ids(len(outline.verbs) for outline in each))

    def control_lines(self, at: np.ndarray) -> np.ndarray:
        """A path that shows how the key points govern the shape, such as a control polygon."""
        return NO_PATH

    def rim_radius(self, at: np.ndarray) -> float:
        """How far from its first key point a line that ends there should stop."""
        return 0.0

    # Edits

    @classmethod
    def reacts_to(cls, matrix: np.ndarray) -> bool:
        """Whether `transformed` has anything to do. By default it has, unless the matrix only shifts."""
        return cls.transformed is not Shape.transformed and not affine.is_shift(matrix)

    def transformed(self, at: np.ndarray, matrix: np.ndarray, new_point: NewPoint) -> "Shape":
        """The record that goes with the key points once `matrix` has moved them all from `at`."""
        return self

    def with_vertices(self, at: np.ndarray, new_point: NewPoint) -> "Shape":
        """The same shape as a kind that can have one more key point."""
        return self

    def rebound(self, points: Mapping[int, int]) -> Self:
        """With other key points in place of those that `points` has."""
        return replace(
            self, points=tuple(points.get(key, key) for key in self.points), style=self.style.rebound(points)
        )

    # Relations. A kind that depends on other shapes says here, in one place, what happens when they change.

    @property
    def links(self) -> tuple[int, ...]:
        """The shapes and groups that it depends on."""
        return ()

    @classmethod
    def can_link(cls) -> bool:
        return cls.links is not Shape.links

    def check_links(self, drawing: "Drawing") -> None:
        """Refuse a file in which they lead to the wrong kind of thing."""

    def relinked(self, ids: Mapping[int, int]) -> Self | None:
        """With new ids for its links. One that has none was deleted or not copied; None means that this goes too."""
        return self

    def goes_with(self, keys: Container[int]) -> bool:
        """Whether it comes along when these are moved, copied or grouped."""
        return False


class Anchored(Shape, frozen=True, kw_only=True):
    """Content that hangs on one key point. `basis` is (a, b, c, d): x′ = a·x + b·y, y′ = c·x + d·y."""

    basis: tuple[float, float, float, float] = (1.0, 0.0, 0.0, 1.0)

    fewest: ClassVar[int] = 1
    most: ClassVar[float] = 1

    def __post_init__(self) -> None:
        super().__post_init__()
        require(
            all(math.fabs(value) <= 1e6 for value in self.basis), f"a {self.kind()} cannot grow over a million times"
        )

    def placement(self, at: np.ndarray) -> np.ndarray:
        """The 3×3 matrix from the content's own coordinates to the page."""
        a, b, c, d = (round(value, 10) for value in self.basis)  # drops the noise of a transform undone
        return np.array([(a, b, at[0, 0]), (c, d, at[0, 1]), (0, 0, 1)])

    def transformed(self, at: np.ndarray, matrix: np.ndarray, new_point: NewPoint) -> Self:
        return replace(self, basis=tuple((matrix[:2, :2] @ np.reshape(self.basis, (2, 2))).ravel().tolist()))


class Batched(Shape, frozen=True, kw_only=True):
    """A kind that writes `outlines` for many, and gets `outline` from that."""

    def outline(self, at: np.ndarray) -> Outline:
        return self.outlines([self], at, np.array([len(at)])).outline
