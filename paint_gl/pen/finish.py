"""A group's effects in the pixels of one Paper, and the picture that they make of its members."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from paint_gl.algorithms.composite import lay, recolor, tint
from paint_gl.graphics.effects import BLENDS, Effects
from paint_gl.pen.blurring import Source, blurred, blurred_pixels, reach_of
from paint_gl.pen.grid import Grid
from paint_gl.support.color import pack
from paint_gl.support.rect import Rect

Reach = tuple[int, int, int, int]  # what is added to the left, top, right and bottom of a box
NO_REACH: Reach = (0, 0, 0, 0)

_NEAR = 256  # pixels; the members are painted a second time for a shadow that reaches further
_MOST_SPREADS = 8  # blurs and shadows within one another; each makes the pictures inside it larger
_FURTHEST = 1 << 22  # pixels; 64 groups of it still fit a box


def added(box: Rect, reach: Reach) -> Rect:
    if reach == NO_REACH:
        return box
    return Rect(box[0] + reach[0], box[1] + reach[1], box[2] + reach[2], box[3] + reach[3])


class _Shadow(NamedTuple):
    dx: float
    dy: float
    blur: float
    color: int

    def on(self, grid: Grid) -> tuple[int, int, float]:
        return round(self.dx / grid.shrink), round(self.dy / grid.shrink), self.blur / grid.shrink


class Finish(NamedTuple):
    opacity: int
    mode: int
    blur: float
    shadow: _Shadow | None
    color_matrix: tuple[float, ...]
    reach: Reach

    @staticmethod
    @lru_cache(maxsize=256)
    def of(effects: Effects, scale: float) -> "Finish":
        def scaled(length: float) -> float:
            return min(max(length * scale, -_FURTHEST / 8), _FURTHEST / 8)

        blur, shadow, spread = scaled(effects.blur), None, reach_of(scaled(effects.blur))
        box = Rect(0, 0, 1, 1).grown(spread)
        if (own := effects.shadow) and own.color[3]:
            shadow = _Shadow(scaled(own.dx), scaled(own.dy), scaled(own.blur), pack(own.color))
            spread = max(spread + reach_of(shadow.blur), reach_of(math.hypot(blur, shadow.blur)))
            box |= Rect(0, 0, 1, 1).grown(spread).moved(round(shadow.dx), round(shadow.dy))
        reach = box.left, box.top, box.right - 1, box.bottom - 1
        return Finish(
            round(effects.opacity * 255), BLENDS.index(effects.blend), blur, shadow, effects.color_matrix, reach
        )

    def picture(self, members: Source, grid: Grid, rect: Rect) -> np.ndarray:
        """With the blur, the shadow and the colour matrix."""
        if grid.spreads >= _MOST_SPREADS:
            picture = members(grid, rect)
        elif self.shadow:
            picture = self._with_shadow(self.shadow, members, grid.widened(), rect)
        elif self.reach != NO_REACH:
            picture = blurred(members, self.blur / grid.shrink, grid.widened(), rect)
        else:
            picture = members(grid, rect)
        if self.color_matrix:
            recolor(picture, np.array(self.color_matrix, float).reshape(4, 5))
        return picture

    def _with_shadow(self, shadow: _Shadow, members: Source, grid: Grid, rect: Rect) -> np.ndarray:
        (dx, dy, sigma), blur = shadow.on(grid), self.blur / grid.shrink
        casting = rect.moved(-dx, -dy)
        if max(abs(dx), abs(dy)) + reach_of(sigma) <= _NEAR:
            frame = rect | casting.grown(reach_of(sigma))
            whole = blurred(members, blur, grid, frame)
            picture = np.ascontiguousarray(whole[rect.within(frame)])
            under = blurred_pixels(lambda part: whole[part.within(frame)].copy(), sigma, casting)
        elif grid.is_casting:  # the shadow of such a shadow is left out, or nested groups would double the work each
            return blurred(members, blur, grid, rect)
        else:
            picture = blurred(members, blur, grid, rect)
            aside = grid._replace(paper=grid.paper.moved(-dx, -dy), is_casting=True)
            under = blurred(members, math.hypot(blur, sigma), aside, casting)
        tint(under, shadow.color)
        lay(under, (0, 0), True, picture, 255)
        return under
