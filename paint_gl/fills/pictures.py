"""A fill on a picture is a flood over the picture's own pixels, and comes out as a patch to lay on it."""

import math
from typing import NamedTuple

import numpy as np
from msgspec.structs import replace
from numpy.typing import ArrayLike

from paint_gl.algorithms import flood
from paint_gl.fills import unmixing
from paint_gl.fills.gaps import flood_closing_gaps
from paint_gl.geometry import affine
from paint_gl.geometry.outline import Outline
from paint_gl.geometry.path import box_corners, joined
from paint_gl.graphics.algorithms import CURVE
from paint_gl.graphics.display_list import DisplayList, Item
from paint_gl.graphics.gradient import Gradient
from paint_gl.graphics.image import Image
from paint_gl.graphics.stroke import Stroke
from paint_gl.paper import Paper
from paint_gl.pen import Pen
from paint_gl.support.color import BLACK, CLEAR, Color
from paint_gl.support.rect import Rect

_MOST_PIXELS = 8_000_000  # of a picture that is enlarged to the page's resolution first


class Flooded(NamedTuple):
    picture: Image
    mask: np.ndarray  # the pixels that were reached
    allowed: np.ndarray  # those inside the fill's walls
    old: np.ndarray  # the colour at the spot

    def runs_onto(self, page: Color, tolerance: int) -> bool:
        """Whether it reaches the picture's edge, and finds its own colour on the page beyond."""
        alike = self.old[3] < 128 or unmixing.difference(self.old[None], np.array(page))[0] <= tolerance
        return bool(alike and page[3] and (self.mask[[0, -1]].any() or self.mask[:, [0, -1]].any()))

    def holds(self, x: float, y: float) -> bool:
        column, row = np.rint(affine.apply(np.linalg.inv(self.picture.matrix), np.array((x, y)))).tolist()
        return Rect(0, 0, *self.picture.size).holds(column, row) and bool(self.mask[int(row), int(column)])


def flooded(
    picture: Image, spot: ArrayLike, within: np.ndarray, loose: list[np.ndarray], gap: int, tolerance: int
) -> Flooded | None:
    """`within` runs round the region that the fill's walls leave it, and the `loose` paths stop it too."""
    scale = math.sqrt(abs(np.linalg.det(picture.matrix)))
    is_cropped_away = np.any(np.abs(2 * np.add(spot, 0.5) - picture.size) > np.add(picture.size, 0.1))
    if scale < 1e-6 or is_cropped_away:
        return None
    factor = max(min(round(scale), int(math.sqrt(_MOST_PIXELS / math.prod(picture.size)))), 1)
    if factor > 1:  # so that the patch can follow a line that is drawn across it
        larger = affine.scaling(factor, factor, (-0.5, -0.5))
        item = Item(picture.outline.transformed(larger @ np.linalg.inv(picture.matrix)), Image(picture.pixels, larger))
        size = factor * picture.size[0], factor * picture.size[1]
        picture, spot = (
            Image(_painted(item, *size), picture.matrix @ np.linalg.inv(larger)),
            affine.apply(larger, np.array(spot)),
        )
    x, y = np.clip(np.rint(spot), 0, np.subtract(picture.size, 1)).astype(int).tolist()
    walls = Outline.of_path(within).transformed(np.linalg.inv(picture.matrix))
    allowed = _painted(Item(walls, BLACK, algorithm="tucked"), *picture.size)[..., 3] > 0
    old = picture.pixels[y, x]
    is_open = allowed & (unmixing.difference(picture.pixels, old) <= tolerance)
    lines = Outline.of_path(joined(loose)).transformed(np.linalg.inv(picture.matrix))
    on_lines = _painted(Item(lines, BLACK, Stroke(), algorithm="dda", form=CURVE), *picture.size)[..., 3] > 0
    on_lines[y, x] = False
    if not is_open[y, x]:
        return None
    under_lines, is_open = is_open & on_lines, is_open & ~on_lines
    mask = flood_closing_gaps(is_open, x, y, gap * factor / scale) if gap else flood.reached(is_open, x, y)
    return Flooded(
        picture, mask | (under_lines & unmixing.beside(mask)), allowed & (mask | ~on_lines | under_lines), old
    )


def patch(found: Flooded, paint: Color | Gradient) -> Image:
    whole = Rect(0, 0, *found.picture.size)
    rect = Rect.of_mask(found.mask).grown(2 * unmixing.SOFT_EDGE) & whole
    matrix, part = found.picture.matrix @ affine.translation(rect.left, rect.top), rect.within(whole)
    if isinstance(paint, Gradient):
        paint = replace(
            paint, places=tuple(map(tuple, affine.apply(np.linalg.inv(matrix), np.array(paint.places)).tolist()))
        )
    new = _painted(
        Item(Outline.through(box_corners(-1, -1, rect.width, rect.height), True), paint), rect.width, rect.height
    )
    return Image(
        unmixing.recolored(found.picture.pixels[part], found.mask[part], found.allowed[part], found.old, new), matrix
    )


def _painted(item: Item, width: int, height: int) -> np.ndarray:
    paper = Paper(width, height, CLEAR)
    Pen(paper).draw(DisplayList.of([item]))
    return paper.pixels
