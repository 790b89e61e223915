"""Puts what was read into a drawing, all shapes in one step, or paints it where it has to become a picture."""

from collections.abc import Sequence
from itertools import chain

import numpy as np
from msgspec.structs import replace

from paint_gl.canvas import Canvas
from paint_gl.formats.svg.markup import HALF
from paint_gl.formats.svg.read.parts import UNPAINTED, Bundle, Item, Part
from paint_gl.geometry import affine
from paint_gl.graphics.gradient import Gradient
from paint_gl.model.drawing import Drawing, Page
from paint_gl.model.shapes import Picture
from paint_gl.model.style import Style, require
from paint_gl.model.tree import ROOT, Group, Place
from paint_gl.support import imaging
from paint_gl.support.bulk import as_ids
from paint_gl.support.color import CLEAR
from paint_gl.support.limits import MAX_GROUP_DEPTH

TO_PAGE = affine.translation(-HALF, -HALF)  # from SVG's pixels


def drawing_of(page: Page, parts: Sequence[Part]) -> Drawing:
    return _Assembly(Drawing(page)).finished(pruned(parts))


def painted(parts: Sequence[Part], width: int, height: int, scale: float = 1) -> np.ndarray:
    return Canvas.holding(drawing_of(Page(width, height, CLEAR), parts)).render(scale).pixels


def picture_item(picture: np.ndarray | bytes, matrix: np.ndarray) -> Item:
    """`matrix` takes the corners of its pixels to the page."""
    data = picture if isinstance(picture, bytes) else imaging.encode(picture, ".png")
    return Item(Picture(points=(0,), data=data), np.array([(HALF, HALF)])).transformed(matrix)


def pruned(parts: Sequence[Part]) -> list[Part]:
    """Without what paints nothing, and with no more groups than are needed."""
    kept: list[Part] = []
    for part in parts:
        if isinstance(part, Item):
            if part.shape.style is not UNPAINTED:
                kept.append(part)
            continue
        members = pruned(part.members)
        clip, mask = (_stencil(stencil) for stencil in (part.clip, part.mask))
        if (part.clip and not clip) or (part.mask and not mask):
            continue
        bundle = Bundle(members, part.group, clip, mask)
        if part.group == Group() and not (clip or mask):
            kept += members
        elif members or part.group.is_layer:
            kept.append(_merged(bundle))
    return kept


def _stencil(part: Part | None) -> Part | None:
    kept = pruned([part] if part else [])
    return None if not kept else kept[0] if len(kept) == 1 else Bundle(kept)


def _merged(outer: Bundle) -> Bundle:
    """An element's several effects make one group, where the order of a group's effects allows."""
    has_effects = outer.clip or outer.mask or not outer.group.is_plain
    if not has_effects or len(outer.members) != 1 or not isinstance(inner := outer.members[0], Bundle):
        return outer
    own, under = outer.group.effects, inner.group.effects
    is_bare = (
        inner.group == Group(effects=under) and under.blend == "normal" and (under.opacity == 1 or own.opacity == 1)
    )
    if (
        not is_bare
        or own.blur
        or own.shadow
        or own.color_matrix
        or (outer.clip and inner.clip)
        or (outer.mask and inner.mask)
    ):
        return outer
    effects = replace(under, opacity=own.opacity * under.opacity, blend=own.blend)
    return Bundle(
        inner.members, replace(outer.group, effects=effects), outer.clip or inner.clip, outer.mask or inner.mask
    )


class _Assembly:
    def __init__(self, drawing: Drawing) -> None:
        self._drawing, self._items = drawing, list[Item]()
        self._places: list[tuple[int, float]] = []  # of the items
        self._stencils: list[tuple[int, str, int]] = []  # a group, "clip" or "mask", and the number of an item

    def finished(self, parts: list[Part]) -> Drawing:
        drawing = self._drawing
        for depth, part in enumerate(parts, 1):
            self._add(part, ROOT, depth, 0)
        if self._items:
            keys = self._add_shapes()
            drawing.set_places(np.arange(keys.start, keys.stop), np.array(self._places, float))
            for group, role, number in self._stencils:
                self._link(group, role, keys[number])
        return drawing

    def _add(self, part: Part, parent: int, depth: int, level: int) -> int:
        """Gives a group's id, or an item's number."""
        if isinstance(part, Item):
            self._items.append(part)
            self._places.append((parent, depth))
            return len(self._items) - 1
        require(level < MAX_GROUP_DEPTH, f"groups with effects are nested more than {MAX_GROUP_DEPTH} deep")
        key = self._drawing.add_group(part.group, Place(parent, depth))
        for own, member in enumerate(part.members, 1):
            self._add(member, key, own, level + 1)
        for own, (role, stencil) in enumerate((("clip", part.clip), ("mask", part.mask)), len(part.members) + 1):
            if isinstance(stencil, Item):
                self._stencils.append((key, role, self._add(stencil, key, own, level + 1)))
            elif stencil:
                self._link(key, role, self._add(stencil, key, own, level + 1))
        return key

    def _link(self, group: int, role: str, member: int) -> None:
        self._drawing.set_group(group, replace(self._drawing.groups[group], **{role: member}))

    def _add_shapes(self) -> range:
        shapes, positions = zip(*self._items, strict=True)
        counts, sizes = as_ids(len(shape.points) for shape in shapes), as_ids(map(len, positions))
        rows = as_ids(chain.from_iterable(shape.points for shape in shapes)) + (sizes.cumsum() - sizes).repeat(counts)
        is_used = np.zeros(sizes.sum(), bool)
        is_used[rows] = True
        first = self._drawing.add_points(np.concatenate(positions)[is_used]).start
        ids, ends = tuple((is_used.cumsum() + (first - 1))[rows].tolist()), counts.cumsum().tolist()
        return self._drawing.add_shapes(
            [
                replace(shape, points=ids[end - len(shape.points) : end], style=self._with_handles(shape.style))
                for shape, end in zip(shapes, ends, strict=True)
            ]
        )

    def _with_handles(self, style: Style) -> Style:
        def bound(gradient: Gradient) -> Gradient:
            return replace(gradient, places=(), points=tuple(self._drawing.add_points(np.array(gradient.places))))

        has_gradient = type(style.color) is Gradient or type(style.interior) is Gradient
        return style.with_gradients(bound) if has_gradient else style
