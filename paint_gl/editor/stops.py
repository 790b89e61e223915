"""Edits to the colours of a gradient. Each returns a new one."""

import numpy as np
from msgspec.structs import replace

from paint_gl.graphics.gradient import Gradient
from paint_gl.support.color import Color, as_color

_PALER = 0.7  # of the way to white, or to black from a pale colour


def as_gradient(paint: Color | Gradient) -> Gradient:
    """A plain colour fades to a tint of itself."""
    if isinstance(paint, Gradient):
        return paint
    far = 255 if sum(paint[:3]) < 620 else 110
    tint = as_color([*(round(level + (far - level) * _PALER) for level in paint[:3]), paint[3]])
    return Gradient.linear((0, 0), (1, 0), [(0, paint), (1, tint)])


def color_at(gradient: Gradient, offset: float) -> Color:
    offsets, colors = zip(*gradient.stops, strict=True)
    return as_color([np.interp(offset, offsets, levels) for levels in zip(*colors, strict=True)])


def with_stop(gradient: Gradient, offset: float, color: Color) -> tuple[Gradient, int]:
    """Also the new stop's place."""
    place = sum(other <= offset for other, _ in gradient.stops)
    return replace(gradient, stops=(*gradient.stops[:place], (offset, color), *gradient.stops[place:])), place


def moved(gradient: Gradient, place: int, offset: float) -> tuple[Gradient, int]:
    """Also the stop's new place. It passes another only once it is beyond it."""
    stops = list(gradient.stops)
    stops[place] = min(max(offset, 0.0), 1.0), stops[place][1]
    order = sorted(range(len(stops)), key=lambda one: stops[one][0])
    return replace(gradient, stops=tuple(stops[one] for one in order)), order.index(place)


def recolored(gradient: Gradient, place: int, color: Color) -> Gradient:
    stops = list(gradient.stops)
    stops[place] = stops[place][0], color
    return replace(gradient, stops=tuple(stops))


def without(gradient: Gradient, place: int) -> Gradient:
    return replace(gradient, stops=gradient.stops[:place] + gradient.stops[place + 1 :])


def turned_round(gradient: Gradient) -> Gradient:
    return replace(gradient, stops=tuple((1 - offset, color) for offset, color in reversed(gradient.stops)))
