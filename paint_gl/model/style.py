"""How a shape looks."""

from collections.abc import Callable, Mapping
from typing import Any, Literal, get_args

from msgspec import Struct
from msgspec.structs import replace

from paint_gl.geometry.ends import HEADS, Head
from paint_gl.geometry.stroke import CAPS, JOINS, Cap, Join
from paint_gl.graphics.algorithms import ALGORITHMS
from paint_gl.graphics.gradient import Gradient
from paint_gl.support.color import BLACK, Color, as_color
from paint_gl.support.errors import PaintError, require, require_one_of
from paint_gl.support.limits import MAX_WIDTH

Arrows = Literal["none", "end", "start", "both"]
ARROWS: tuple[Arrows, ...] = get_args(Arrows)


class Record(Struct, frozen=True, kw_only=True, omit_defaults=True, forbid_unknown_fields=True, gc=False):
    """The base of all that a `.paint` file holds. Defaults are not written, so they can never change."""


def require_color(color: Color | Gradient | None) -> None:
    if isinstance(color, tuple) and (min(color) < 0 or max(color) > 255):
        raise PaintError("a colour's channels run from 0 to 255")


class StrokeStyle(Record, frozen=True, kw_only=True):
    """Dash lengths and their offset count widths, so a pattern grows with its line."""

    cap: Cap = "round"
    join: Join = "miter"
    miter_limit: float = 4.0
    dashes: tuple[float, ...] = ()
    dash_offset: float = 0.0

    def __post_init__(self) -> None:
        require_one_of("the cap", self.cap, CAPS)
        require_one_of("the join", self.join, JOINS)
        require(1 <= self.miter_limit <= 1000, "the miter limit must be from 1 to 1,000")
        require(all(0 <= length <= 1e9 for length in self.dashes), "dash lengths must be from 0 to 10⁹")
        require(abs(self.dash_offset) <= 1e9, "the dash offset must be within 10⁹")


class Style(Record, frozen=True, kw_only=True, cache_hash=True):
    """`color` is the outline's, or that of a whole fill or text. A width of 0 leaves the outline out."""

    color: Color | Gradient = BLACK
    width: float = 1.0
    algorithm: str = "wu"
    interior: Color | Gradient | None = None
    even_odd: bool = False
    stroke: StrokeStyle = StrokeStyle()
    arrows: Arrows = "none"
    stop_at_rim: bool = False
    start_head: Head = "filled"  # the look of each arrowhead that `arrows` asks for
    end_head: Head = "filled"

    def __post_init__(self) -> None:
        require_color(self.color)
        require_color(self.interior)
        if not 0 <= self.width <= MAX_WIDTH:
            raise PaintError(f"the width must be from 0 to {MAX_WIDTH:,}, not {self.width:g}")
        require_one_of("the algorithm", self.algorithm, ALGORITHMS)
        require_one_of("arrows", self.arrows, ARROWS)
        if self.start_head not in HEADS or self.end_head not in HEADS:
            require_one_of("an arrowhead", self.end_head if self.start_head in HEADS else self.start_head, HEADS)

    @property
    def handles(self) -> tuple[int, ...]:
        """The key points of its gradients."""
        color, interior = self.color, self.interior
        return (color.points if type(color) is Gradient else ()) + (
            interior.points if type(interior) is Gradient else ()
        )

    def rebound(self, points: Mapping[int, int]) -> "Style":
        return self.with_gradients(lambda one: replace(one, points=tuple(points.get(key, key) for key in one.points)))

    def with_gradients(self, change: Callable[[Gradient], Gradient]) -> "Style":
        paints = {"color": self.color, "interior": self.interior}
        changes = {name: change(paint) for name, paint in paints.items() if isinstance(paint, Gradient)}
        return replace(self, **changes) if changes else self

    def changed(self, **changes: Any) -> "Style":
        """A copy with new values for any of its own fields or its stroke's."""
        for name, value in changes.items():
            require_one_of("the style", name, STYLE_FIELDS)
            if name in _TIDY and value is not None:
                changes[name] = _TIDY[name](value)
        stroke = {name: changes.pop(name) for name in StrokeStyle.__struct_fields__ if name in changes}
        return replace(self, stroke=replace(self.stroke, **stroke) if stroke else self.stroke, **changes)


STYLE_FIELDS = (*(name for name in Style.__struct_fields__ if name != "stroke"), *StrokeStyle.__struct_fields__)
_TIDY: dict[str, Any] = {
    **dict.fromkeys(("color", "interior"), lambda paint: paint if isinstance(paint, Gradient) else as_color(paint)),
    "algorithm": str.lower,
    "dashes": lambda lengths: tuple(map(float, lengths)),
    **dict.fromkeys(("width", "miter_limit", "dash_offset"), float),
    **dict.fromkeys(("even_odd", "stop_at_rim"), bool),
}
