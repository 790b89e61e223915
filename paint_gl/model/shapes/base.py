"""What every kind of shape has in common. A kind needs little more than its `outline`."""

import math
from collections.abc import Callable
from typing import ClassVar, Self

import numpy as np
from msgspec.structs import replace

from paint_gl.algorithms import marks
from paint_gl.geometry.clip import within_reach
from paint_gl.geometry.decorate import dashed, end_at_circle, with_arrowhead
from paint_gl.geometry.path import NO_PATH, closed_up, contours, joined, path_of
from paint_gl.model.figure import Figure
from paint_gl.model.lens import Lens
from paint_gl.model.style import Record, Style, require
from paint_gl.nib import LINES, Nib
from paint_gl.support.color import pack
from paint_gl.support.errors import PaintError

NewPoint = Callable[[np.ndarray], int]  # makes a key point where a transform takes this position
Rims = tuple[float, float]  # the radii of the circles at which the start and the end stop
NO_RIMS = (0.0, 0.0)


def _kind(class_name: str) -> str:
    return class_name.lower()


class Shape(Record, frozen=True, kw_only=True, tag_field="kind", tag=_kind):
    """`points` are the ids of its key points. Methods take `at`, an (n, 2) array of where those are."""

    points: tuple[int, ...]
    style: Style = Style()
    name: str | None = None
    locked: bool = False  # the pointer passes through it

    label: ClassVar[str]
    fewest: ClassVar[int] = 2
    most: ClassVar[float] = 2  # key points
    algorithms: ClassVar[tuple[str, ...]] = LINES
    closed: ClassVar[bool] = False
    curved: ClassVar[bool] = False
    outlined: ClassVar[bool] = True  # whether width, dashes and interior apply

    def __post_init__(self) -> None:
        if len(self.points) < self.fewest:
            raise PaintError(f"a {self.kind()} needs at least {self.fewest} key points")
        if len(self.points) > self.most:
            raise PaintError(f"a {self.kind()} takes at most {self.most:,} key points")

    @classmethod
    def kind(cls) -> str:
        return _kind(cls.__name__)

    @classmethod
    def own_algorithm(cls, algorithm: str) -> str:
        """The algorithm of this kind that draws it when its style names `algorithm`."""
        return algorithm if algorithm in cls.algorithms else cls.algorithms[:2][-1]

    @property
    def solid(self) -> bool:
        """Whether its inside is part of it."""
        return self.style.interior is not None or not self.outlined

    def check_content(self) -> None:
        """Checks too slow for every edit. They run when the shape comes from a file or a program."""

    def outline(self, at: np.ndarray, lens: Lens) -> np.ndarray:
        """The centre line as a path on the page, flattened finely enough for the lens."""
        raise NotImplementedError

    def guide(self, at: np.ndarray) -> np.ndarray:
        """A path that shows how the key points govern the shape, such as a control polygon."""
        return NO_PATH

    def transformed(self, at: np.ndarray, matrix: np.ndarray, new_point: NewPoint) -> "Shape":
        """The record that goes with the key points once `matrix` has moved them all from `at`."""
        return self

    def rim_radius(self, at: np.ndarray) -> float:
        """How far from its first key point a line that ends there should stop."""
        return 0.0

    def figure(self, at: np.ndarray, lens: Lens, rims: Rims = NO_RIMS) -> Figure:
        style, outline = self.style, within_reach(self.outline(at, lens))
        nib = self.nib(lens)
        parts, wall = [], NO_PATH
        if style.interior is not None:
            inside = lens.project(outline if self.closed else closed_up(outline))
            parts.append(nib._replace(color=pack(style.interior)).area(inside, style.even_odd, marks.GROUND))
        if style.width:
            shaft, heads = outline, NO_PATH
            if not self.closed and (any(rims) or style.arrows != "none"):
                outline, shaft, heads = self.ends(outline, rims)
            wall = lens.project(outline)
            parts.append(self._ink(at, shaft, heads, lens, nib))
        return Figure(outline, parts[0] if len(parts) == 1 else joined(parts), wall)

    def nib(self, lens: Lens) -> Nib:
        style, stroke = self.style, self.style.stroke
        return Nib(
            pack(style.color), style.width * lens.scale, style.algorithm, stroke.cap, stroke.join, stroke.miter_limit
        )

    def ends(self, outline: np.ndarray, rims: Rims) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Three paths: the outline stopped at the rims, the part that is stroked, and the arrowheads."""
        lines = contours(outline)
        if not lines:
            return NO_PATH, NO_PATH, NO_PATH
        for index, step, radius in ((0, -1, rims[0]), (-1, 1, rims[1])):
            if radius:
                lines[index] = end_at_circle(lines[index][::step], radius)[::step]
        outline, heads = joined(map(path_of, lines)), []
        for index, step, end in ((0, -1, "start"), (-1, 1, "end")):
            if self.style.arrows in (end, "both"):
                shaft, head = with_arrowhead(lines[index][::step], self.style.width)
                lines[index] = shaft[::step]
                heads.append(path_of(head, closed=True))
        return outline, joined(map(path_of, lines)), joined(heads)

    def thin_marks(self, at: np.ndarray, nib: Nib) -> np.ndarray | None:
        """Marks for a one-pixel algorithm of the shape's own, if it has one. `at` is on the Paper."""
        return None

    def _ink(self, at: np.ndarray, shaft: np.ndarray, heads: np.ndarray, lens: Lens, nib: Nib) -> np.ndarray:
        stroke, unit = self.style.stroke, self.style.width
        if sum(stroke.dashes) * unit >= 0.1:
            pattern = tuple(length * unit for length in stroke.dashes)
            shaft = dashed(shaft, pattern, stroke.dash_offset * unit, lens.area)
        elif nib.thin and (own := self.thin_marks(lens.project(at), nib)) is not None:
            return own
        shaft = lens.project(shaft)
        ink = nib.curve(shaft, lens.bounds) if self.curved else nib.polyline(shaft)
        if not len(heads):
            return ink
        # A wide shaft and its heads are filled as one, so that they do not darken where they overlap.
        heads = lens.project(heads)
        return np.concatenate((ink, nib.area(heads) if nib.thin or not len(ink) else heads))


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
