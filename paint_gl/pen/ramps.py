"""Makes a gradient ready for `algorithms/shade.py`, as a row of its table."""

import math
from typing import NamedTuple

import numpy as np

from paint_gl.algorithms import shade
from paint_gl.graphics.gradient import SPREADS, Gradient
from paint_gl.pen.projection import Projection
from paint_gl.support.color import Color

_STEPS_A_PIXEL = 4  # so that a sudden change of colour lies where it should
_FEWEST_STEPS = 512
_NEARLY = 1e-3  # a focus that touches the outer circle is moved this far, since that cone has no second root


class Ramp(NamedTuple):
    """A gradient on one Paper. `row` has the columns up to its spread."""

    row: tuple[float, ...]
    stops: tuple[tuple[float, Color], ...]


def ramp_of(gradient: Gradient, projection: Projection) -> Ramp:
    (x, y), (ax, ay), (bx, by) = gradient.places
    scale, (dx, dy), stops = projection.scale, projection.offset, gradient.stops
    x, y, ax, ay, bx, by = x * scale + dx, y * scale + dy, *(scale * side for side in (ax - x, ay - y, bx - x, by - y))
    area, is_radial = ax * by - ay * bx, gradient.kind == "radial"
    if not 1e-12 < abs(area) < math.inf:  # as in SVG, one that has no extent shows its last colour
        x, y, ax, ay, bx, by, area, stops, is_radial = 0, 0, 1, 0, 0, 1, 1, stops[-1:], False
    fu, fv, radius = _focus(gradient) if is_radial else (0, 0, 0)
    ux, uy, vx, vy = by / area, -bx / area, -ay / area, ax / area
    extent = min(max(math.hypot(ax, ay), math.hypot(bx, by) * is_radial) * _STEPS_A_PIXEL, shade.MOST_STEPS)
    steps = 1 << (int(max(extent, _FEWEST_STEPS)) - 1).bit_length()
    placing = ux, uy, -ux * x - uy * y - fu, vx, vy, -vx * x - vy * y - fv
    is_opaque = math.hypot(fu, fv) < abs(1 - radius) and all(color[3] == 255 for _, color in stops)
    return Ramp((*placing, fu, fv, radius, is_radial, is_opaque, steps, SPREADS.index(gradient.spread)), stops)


def tables_of(ramps: list[Ramp], shrink: int, origin: tuple[float, float]) -> tuple[np.ndarray, np.ndarray]:
    """The tables of gradients and of stops, for pixels where x stands for shrink·x + origin on the Paper."""
    numbers: list[float] = []
    stops: list[float] = []
    for ramp in ramps:
        numbers += *ramp.row, len(stops) // 5, len(stops) // 5 + len(ramp.stops) - 1
        for offset, color in ramp.stops:
            stops += offset, *color
    table = np.array(numbers, float).reshape(-1, shade.LAST_STOP + 1)
    if (shrink, origin) != (1, (0, 0)):
        for x, y, constant in ((shade.UX, shade.UY, shade.U0), (shade.VX, shade.VY, shade.V0)):
            table[:, constant] += table[:, x] * origin[0] + table[:, y] * origin[1]
            table[:, [x, y]] *= shrink
    return table, np.array(stops, float).reshape(-1, 5)


def _focus(gradient: Gradient) -> tuple[float, float, float]:
    (u, v), radius = gradient.focus, gradient.focus_radius
    if abs(math.hypot(u, v) - abs(1 - radius)) >= _NEARLY:
        return u, v, radius
    return (u * (1 + 2 * _NEARLY), v * (1 + 2 * _NEARLY), radius) if u or v else (u, v, 1 - _NEARLY)
