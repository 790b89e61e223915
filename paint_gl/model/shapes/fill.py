"""The live fill, which remembers its walls. `paint_gl.fills` works out its region from them."""

from collections.abc import Container, Mapping
from typing import TYPE_CHECKING, ClassVar, Literal, Self

import numpy as np
from msgspec.structs import replace

from paint_gl.geometry.outline import NO_OUTLINE, Outline
from paint_gl.graphics.algorithms import SMOOTH_ONLY, Family
from paint_gl.model.shapes.base import Shape
from paint_gl.model.style import Record
from paint_gl.support.errors import require
from paint_gl.support.limits import MAX_COORDINATE, MAX_GAP

if TYPE_CHECKING:
    from paint_gl.model.drawing import Drawing

_PLACES = ("left", "right", "not_left", "not_right")
_SHAPE_LISTS = ("under", "whiteouts", "around")


class Wall(Record, frozen=True, kw_only=True):
    """A shape that bounded a fill when it was made.

    `inside` is the fill's side of a closed shape. `left` and `right` are places along the shape, as shares of its
    length, where the fill lay on that hand. `not_left` and `not_right` are places beside its twins: other
    faces that lay on the same sides of all the walls. An `island` made a hole in the fill.
    """

    shape: int
    inside: bool | None = None
    left: tuple[float, ...] = ()
    right: tuple[float, ...] = ()
    not_left: tuple[float, ...] = ()
    not_right: tuple[float, ...] = ()
    island: bool = False

    def mirrored(self, runs_back: bool) -> Self:
        """After a flip. A circle always runs clockwise, so its places run back; any other shape swaps hands."""
        if runs_back:
            return replace(self, **{name: tuple(round(1 - t, 6) for t in getattr(self, name)) for name in _PLACES})
        return replace(self, left=self.right, right=self.left, not_left=self.not_right, not_right=self.not_left)


class TouchUp(Record, frozen=True, kw_only=True):
    """The region that a fill had in a version 1 file, where that was not quite a face of its walls.

    It holds for as long as that face has this `signature`. `rings` are measured from the top left of the face.
    """

    signature: tuple[float, float, float, float, float]
    rings: tuple[tuple[tuple[float, float], ...], ...]


class Memory(Record, frozen=True, kw_only=True):
    """All that a fill knows of where it was made."""

    walls: tuple[Wall, ...] = ()
    page: bool = False  # the edge of the page is a wall too
    state: Literal["whole", "broken", "orphan"] = "whole"  # it lost one of its outer walls, or the shape it was in
    gap: int = 0  # that of the fill which it was put on, and which holds it too
    ground: int | None = None  # the interior, picture or fill that it was put on
    under: tuple[int, ...] = ()  # other shapes that showed in it, and stay on top of it
    whiteouts: tuple[int, ...] = ()  # interiors in the colour of its ground, which hide walls and take its colour
    around: tuple[int, ...] = ()  # the closed shapes that it lay in
    level: int = 0  # of two fills on one place, the higher level shows
    area: float = 0.0
    is_refill: bool = False  # it covered all of its ground, another fill
    spot: tuple[float, float] | None = None  # where it floods its ground, a picture, in the picture's own pixels
    is_confined: bool = False  # that flood does not run on over the page
    touch_up: TouchUp | None = None


class Fill(Shape, frozen=True, kw_only=True):
    """Colours the region that lay round its one key point, the marker, when that was placed.

    It closes gaps of up to `gap` pixels. On a picture, it spreads over colours that differ from the
    marker's by up to `tolerance` in each channel. Until it has a `memory`, it has no region.
    """

    gap: int = 0
    tolerance: int = 48
    memory: Memory | None = None

    label: ClassVar[str] = "Fill"
    fewest: ClassVar[int] = 1
    most: ClassVar[float] = 1
    algorithms: ClassVar[Family] = SMOOTH_ONLY
    outlined: ClassVar[bool] = False
    is_wall: ClassVar[bool] = False
    internal: ClassVar[tuple[str, ...]] = (*Shape.internal, "memory")

    def __post_init__(self) -> None:
        super().__post_init__()
        require(0 <= self.gap <= MAX_GAP, f"the gap must be from 0 to {MAX_GAP} pixels")
        require(0 <= self.tolerance <= 255, "the tolerance must be from 0 to 255")

    def outline(self, at: np.ndarray) -> Outline:
        return NO_OUTLINE

    @property
    def walls(self) -> tuple[Wall, ...]:
        return self.memory.walls if self.memory else ()

    @property
    def outer_walls(self) -> list[int]:
        return [wall.shape for wall in self.walls if not wall.island]

    @property
    def links(self) -> tuple[int, ...]:
        if not (memory := self.memory):
            return ()
        ground = () if memory.ground is None else (memory.ground,)
        return (*(wall.shape for wall in memory.walls), *ground, *memory.under, *memory.whiteouts, *memory.around)

    def check_links(self, drawing: "Drawing") -> None:
        require(all(key in drawing.shapes for key in self.links), "a fill's walls and ground are shapes, not groups")
        require(len({wall.shape for wall in self.walls}) == len(self.walls), "a fill lists each of its walls once")
        shares = (share for wall in self.walls for name in _PLACES for share in getattr(wall, name))
        require(all(0 <= share <= 1 for share in shares), "the places along a wall run from 0 to 1")
        rings = self.memory.touch_up.rings if self.memory and self.memory.touch_up else ()
        is_near = all(abs(value) <= MAX_COORDINATE for ring in rings for point in ring for value in point)
        require(
            is_near and all(len(ring) > 2 for ring in rings), "a touch-up's rings have three points or more, in range"
        )
        require(not self.memory or 0 <= self.memory.gap <= MAX_GAP, f"the gap must be from 0 to {MAX_GAP} pixels")

    def relinked(self, ids: Mapping[int, int]) -> Self:
        """Without a wall it stays, and sleeps unless the others enclose something."""
        if not (memory := self.memory):
            return self
        lost = [wall for wall in memory.walls if wall.shape not in ids and not wall.island]
        ground = None if memory.ground is None else ids.get(memory.ground)
        is_orphan = memory.state == "orphan" or any(wall.inside for wall in lost) or (memory.spot and ground is None)
        memory = replace(
            memory,
            walls=tuple(replace(wall, shape=ids[wall.shape]) for wall in memory.walls if wall.shape in ids),
            state="orphan" if is_orphan else "broken" if lost else memory.state,
            ground=ground,
            **{name: tuple(ids[key] for key in getattr(memory, name) if key in ids) for name in _SHAPE_LISTS},
        )
        return replace(self, memory=memory)

    def goes_with(self, keys: Container[int]) -> bool:
        return bool(held := holders(self)) and all(key in keys for key in held)


def holders(shape: Shape) -> list[int]:
    """A fill belongs to the walls that it lies within, and only where it has none to those that it lies outside."""
    memory = shape.memory if isinstance(shape, Fill) else None
    if not memory or memory.state == "orphan":
        return []
    if memory.spot and memory.ground is not None:
        return [memory.ground]
    outer = [] if memory.page else [wall for wall in memory.walls if not wall.island]
    return [wall.shape for wall in outer if wall.inside is not False] or [wall.shape for wall in outer]
