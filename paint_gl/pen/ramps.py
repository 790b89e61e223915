"""Makes a gradient ready for `algorithms/shade.py`: its ramp of colours, and its row of the table of gradients."""

import math
from dataclasses import dataclass, field
from functools import lru_cache

import numpy as np

from paint_gl.algorithms import shade
from paint_gl.graphics.gradient import Gradient, Spread
from paint_gl.pen.projection import Projection
from paint_gl.support.color import Color

_STEPS_A_PIXEL = 4  # so that a sudden change of colour lies where it should
_FEWEST_STEPS, _MOST_STEPS = 256, 1 << 14
_ENDLESS = 2.0**30
_NEARLY = 1e-3  # a focus that touches the outer circle is moved this far, since that cone has no second root

Stops = tuple[tuple[float, Color], ...]


@dataclass(frozen=True)
class Ramp:
    """A gradient on one Paper. `row` has every column but the last."""

    row: tuple[float, ...]
    stops: Stops
    spread: Spread
    colors: np.ndarray = field(compare=False)


def ramp_of(gradient: Gradient, projection: Projection) -> Ramp:
    (x, y), (ax, ay), (bx, by) = gradient.places
    scale, (dx, dy), stops, spread = projection.scale, projection.offset, gradient.stops, gradient.spread
    x, y, ax, ay, bx, by = x * scale + dx, y * scale + dy, *(scale * side for side in (ax - x, ay - y, bx - x, by - y))
    area, is_radial = ax * by - ay * bx, gradient.kind == "radial"
    if not 1e-12 < abs(area) < math.inf:  # as in SVG, one that has no extent shows its last colour
        x, y, ax, ay, bx, by, area, stops, is_radial = 0, 0, 1, 0, 0, 1, 1, stops[-1:], False
    fu, fv, radius = _focus(gradient) if is_radial else (0, 0, 0)
    ux, uy, vx, vy = by / area, -bx / area, -ay / area, ax / area
    extent = min(max(math.hypot(ax, ay), math.hypot(bx, by) * is_radial) * _STEPS_A_PIXEL, _MOST_STEPS)
    steps = 1 << math.ceil(math.log2(max(extent, _FEWEST_STEPS)))
    colors, is_opaque = _colors(stops, spread, steps)
    reading = (steps - 2, 1, 0, steps - 1) if spread == "pad" else (steps, 0, -_ENDLESS, _ENDLESS)
    placing = ux, uy, -ux * x - uy * y - fu, vx, vy, -vx * x - vy * y - fv
    is_opaque = is_opaque and math.hypot(fu, fv) < abs(1 - radius)
    return Ramp((*placing, fu, fv, radius, is_radial, is_opaque, *reading, len(colors) - 1), stops, spread, colors)


def tables_of(ramps: list[Ramp], shrink: int, origin: tuple[float, float]) -> tuple[np.ndarray, np.ndarray]:
    """The table of gradients and all their colours, for pixels where x stands for shrink·x + origin on the Paper."""
    starts: dict[int, int] = {}
    colors, count = [np.empty(0, np.uint32)], 0
    for ramp in ramps:
        if starts.setdefault(id(ramp.colors), count) == count:
            colors.append(ramp.colors)
            count += len(ramp.colors)
    table = np.array([(*ramp.row, starts[id(ramp.colors)]) for ramp in ramps], float).reshape(-1, shade.START + 1)
    if (shrink, origin) != (1, (0, 0)):
        for x, y, constant in ((shade.UX, shade.UY, shade.U0), (shade.VX, shade.VY, shade.V0)):
            table[:, constant] += table[:, x] * origin[0] + table[:, y] * origin[1]
            table[:, [x, y]] *= shrink
    return table, np.concatenate(colors)


def _focus(gradient: Gradient) -> tuple[float, float, float]:
    (u, v), radius = gradient.focus, gradient.focus_radius
    if abs(math.hypot(u, v) - abs(1 - radius)) >= _NEARLY:
        return u, v, radius
    return (u * (1 + 2 * _NEARLY), v * (1 + 2 * _NEARLY), radius) if u or v else (u, v, 1 - _NEARLY)


@lru_cache(maxsize=256)
def _colors(stops: Stops, spread: Spread, steps: int) -> tuple[np.ndarray, bool]:
    """The packed colours, and whether all are opaque. A ramp that pads has what lies beyond it at each end."""
    places = (np.arange(steps) - 0.5) / (steps - 2) if spread == "pad" else (np.arange(steps) + 0.5) / steps
    offsets, colors = zip(*stops, strict=True)
    ramp = np.zeros((steps * (2 if spread == "reflect" else 1) + 1, 4), np.uint8)
    for channel, levels in enumerate(zip(*colors, strict=True)):
        ramp[:steps, channel] = np.interp(places, offsets, levels) + 0.5
    packed = ramp.view(np.uint32)[:, 0]
    if spread == "reflect":
        packed[steps:-1] = packed[steps - 1 :: -1]
    return packed, all(color[3] == 255 for color in colors)
