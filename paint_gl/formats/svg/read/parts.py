"""What the reading makes: shapes and groups that lie on the page, but are not yet in a drawing."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from msgspec.structs import replace

from paint_gl.formats.svg.read.values import Box
from paint_gl.geometry import affine
from paint_gl.geometry.outline import Outline, Spelt
from paint_gl.geometry.path import Area, box_corners, extent
from paint_gl.graphics.effects import MAX_BLUR, Effects, Shadow
from paint_gl.graphics.gradient import Gradient
from paint_gl.model.shapes import Path, Polygon, Polyline, Rectangle, Shape
from paint_gl.model.style import Style
from paint_gl.model.tree import Group
from paint_gl.support.color import BLACK, Color
from paint_gl.support.limits import MAX_WIDTH

UNPAINTED = Style(width=0)  # such a shape still counts in a bounding box, and is left out at the end
STENCIL = Style(width=0, interior=BLACK)
_EVERYWHERE: Area = (-1e15, -1e15, 1e15, 1e15)
_SLACK = 0.05  # pixels by which a shape may pass a clip that is then left out
_BLUR_REACH = 1.9  # deviations, past which a cut does not show


class Item(NamedTuple):
    """A shape whose `points` are rows of `positions`. Its gradients have their places on the page."""

    shape: Shape
    positions: np.ndarray

    @staticmethod
    def path(outline: Spelt, style: Style) -> "Item":
        return Item(Path(points=tuple(range(len(outline.points))), verbs=outline.verbs, style=style), outline.points)

    @staticmethod
    def box(box: Box, matrix: np.ndarray, style: Style = STENCIL) -> "Item":
        x, y, width, height = box
        return Item(Rectangle(points=(0, 1), style=style), np.array(((x, y), (x + width, y + height)))).transformed(
            matrix
        )

    @property
    def at(self) -> np.ndarray:
        return self.positions[list(self.shape.points)]

    @property
    def outline(self) -> Outline:
        return self.shape.outline(self.at)

    def changed(self, **changes: object) -> "Item":
        return Item(replace(self.shape, **changes), self.positions)

    def transformed(self, matrix: np.ndarray) -> "Item":
        if type(self.shape).transformed is Shape.transformed:
            return Item(self.shape, affine.apply(matrix, self.positions))
        gained: list[np.ndarray] = []

        def new_point(position: np.ndarray) -> int:
            gained.append(position)
            return len(self.positions) + len(gained) - 1

        shape = self.shape.transformed(self.at, matrix, new_point)
        return Item(shape, affine.apply(matrix, np.vstack((self.positions, *gained)) if gained else self.positions))


class Bundle(NamedTuple):
    """A group. An ornament, such as a marker, counts in no bounding box."""

    members: Sequence["Part"]
    group: Group = Group()
    clip: "Part | None" = None
    mask: "Part | None" = None
    is_ornament: bool = False


Part = Item | Bundle


def solid(color: Color) -> Style:
    return Style(color=color, width=0, interior=color)


def as_one(parts: Sequence[Part]) -> Part:
    return parts[0] if len(parts) == 1 else Bundle(parts)


def with_effects(parts: Sequence[Part], effects: Effects) -> list[Part]:
    return [Bundle(parts, Group(effects=effects))]


def items_in(parts: Sequence[Part], ornaments: bool = True) -> Iterator[Item]:
    for part in parts:
        if isinstance(part, Item):
            yield part
        elif ornaments or not part.is_ornament:
            yield from items_in(part.members, ornaments)


def moved(parts: Sequence[Part], matrix: np.ndarray) -> list[Part]:
    """With their widths, gradients and effects."""
    scale = math.sqrt(abs(np.linalg.det(matrix)))

    def placed(gradient: Gradient) -> Gradient:
        return replace(gradient, places=tuple(map(tuple, affine.apply(matrix, np.array(gradient.places)).tolist())))

    def one(part: Part) -> Part:
        if isinstance(part, Item):
            style = part.shape.style
            if style is not UNPAINTED:
                style = style.with_gradients(placed).changed(width=min(style.width * scale, MAX_WIDTH))
            return part.transformed(matrix).changed(style=style)
        effects = replace(part.group.effects, blur=min(part.group.effects.blur * scale, MAX_BLUR))
        if shadow := effects.shadow:
            dx, dy = (matrix[:2, :2] @ (shadow.dx, shadow.dy)).tolist()
            effects = replace(effects, shadow=Shadow(dx, dy, min(shadow.blur * scale, MAX_BLUR), shadow.color))
        clip, mask = (stencil and one(stencil) for stencil in (part.clip, part.mask))
        return Bundle(list(map(one, part.members)), replace(part.group, effects=effects), clip, mask)

    return list(map(one, parts))


def bounds(parts: Sequence[Part], matrix: np.ndarray) -> Box:
    """SVG's bounding box, which leaves out strokes, in the units that `matrix` puts on the page."""
    outline = Outline.together(item.outline for item in items_in(parts, ornaments=False))
    if not outline:
        return 0, 0, 0, 0
    left, top, right, bottom = extent(affine.apply(np.linalg.pinv(matrix), outline.flattened(0.01, _EVERYWHERE)))
    return left, top, right - left, bottom - top


def has_area(box: Box) -> bool:
    return min(box[2:]) > 1e-9 * max(box[2:])


def unit_square_onto(box: Box) -> np.ndarray:
    return affine.translation(*box[:2]) @ affine.scaling(*box[2:])


def reach(parts: Sequence[Part], back: np.ndarray) -> Area:
    """A box round all that they can paint, in the units that `back` takes the page to."""
    left = top = math.inf
    right = bottom = -math.inf
    across, down = np.hypot(*back[:2, :2].T).tolist()
    for part in parts:
        if isinstance(part, Item):
            own, margin = extent(affine.apply(back, _hull(part))), _ink_margin(part.shape)
        elif part.clip:
            own, margin = reach([part.clip], back), 0.0
        else:
            own, margin = reach(part.members, back), _effect_margin(part.group.effects)
        left, top = min(left, own[0] - margin * across), min(top, own[1] - margin * down)
        right, bottom = max(right, own[2] + margin * across), max(bottom, own[3] + margin * down)
    return left, top, right, bottom


def within(parts: list[Part], box: Box, matrix: np.ndarray) -> list[Part]:
    """The parts clipped to a box, unless they lie inside it anyway."""
    return parts if fits(parts, box, matrix) else [Bundle(parts, clip=Item.box(box, matrix))]


def fits(parts: Sequence[Part], box: Box, matrix: np.ndarray) -> bool:
    back = np.linalg.pinv(matrix)
    (left, top, right, bottom), (x, y, width, height) = reach(parts, back), box
    across, down = _SLACK * np.hypot(*back[:2, :2].T)
    return max(x - left, right - x - width) <= across and max(y - top, bottom - y - height) <= down


def area_under(area: Area, matrix: np.ndarray) -> Area:
    return extent(affine.apply(matrix, box_corners(*area)))


def _hull(item: Item) -> np.ndarray:
    is_plain = isinstance(item.shape, Path | Polygon | Polyline)
    return item.positions if is_plain else item.outline.flattened(area=_EVERYWHERE)


def _ink_margin(shape: Shape) -> float:
    stroke = shape.style.stroke
    spike = stroke.miter_limit if stroke.join == "miter" and isinstance(shape, Path | Polygon | Polyline) else 1
    return shape.outlined * shape.style.width / 2 * max(spike, math.sqrt(2) if stroke.cap == "square" else 1)


def _effect_margin(effects: Effects) -> float:
    shadow = effects.shadow
    cast = max(abs(shadow.dx), abs(shadow.dy)) + _BLUR_REACH * shadow.blur if shadow else 0
    return _BLUR_REACH * effects.blur + cast
