"""Paints spans with gradients and plain colours, on the Paper or on a group's premultiplied picture.

A gradient's colours are worked out beforehand, as a ramp. Each pixel then only needs its place in that ramp.
"""

from typing import NamedTuple

import numpy as np

from paint_gl.algorithms.blend import OPAQUE, over, times
from paint_gl.algorithms.composite import covered, is_opaque
from paint_gl.algorithms.spans import FULL, unpacked
from paint_gl.support.jit import helper, index, inline, int64, kernel

# The columns of a table of gradients. (u, v) is a pixel in the gradient's own space, measured from its focus.
UX, UY, U0, VX, VY, V0, FOCUS_U, FOCUS_V, FOCUS_RADIUS, IS_RADIAL, IS_OPAQUE = range(11)
STEPS, SPREAD, FIRST_STOP, LAST_STOP = range(11, 15)  # of its ramp, whose steps are a power of two
PAD, REPEAT, REFLECT = range(3)
MOST_STEPS = 1 << 14

# The columns of a table of looks, which has a row for each mark. A gradient takes only the alpha of its colour.
COLOR, GRADIENT, SEAM_START, SEAM_STOP = range(4)
PLAIN = -1  # for its gradient

_ENDLESS = 2.0**30
_SHORT = 4  # pixels of a span that are not worth vector code


class Target(NamedTuple):
    pixels: np.ndarray
    left: int
    top: int
    is_premultiplied: bool


class Paints(NamedTuple):
    looks: np.ndarray
    gradients: np.ndarray
    stops: np.ndarray  # offset, red, green, blue and alpha
    seams: np.ndarray  # spans that go under their mark's own


@kernel
def shade_spans(target: Target, spans: np.ndarray, runs: np.ndarray, paints: Paints, room: np.ndarray) -> None:
    """Each row of `runs` is (end, look): the spans up to `end` take that look. `room` holds a ramp and a row."""
    start, ready, ramp, colors = int64(0), int64(PLAIN), room[0], room[1]
    for run in range(len(runs)):
        end, look = runs[run, 0], paints.looks[runs[run, 1]]
        if look[GRADIENT] != PLAIN and look[GRADIENT] != ready and start < end:
            ready = look[GRADIENT]
            _fill_ramp(ramp, paints.gradients[ready], paints.stops)
        for own in (paints.seams[look[SEAM_START] : look[SEAM_STOP]], spans[start:end]):
            if look[GRADIENT] == PLAIN:
                _paint_plain(target, own, look[COLOR])
            else:
                _paint_gradient(target, own, paints.gradients[look[GRADIENT]], look[COLOR] >> 24, ramp, colors)
        start = end


@helper
def _fill_ramp(ramp: np.ndarray, gradient: np.ndarray, stops: np.ndarray) -> None:
    """One that pads has what lies beyond it at each end. After the last colour comes a clear one."""
    steps, is_padded = int(gradient[STEPS]), gradient[SPREAD] == PAD
    first, last, done = int(gradient[FIRST_STOP]), int(gradient[LAST_STOP]), 0
    scale, shift = (steps - 2.0, 0.5) if is_padded else (float(steps), -0.5)  # from an offset to a place in the ramp
    for stop in range(first, last + 2):
        a, b = stops[max(stop - 1, first)], stops[min(stop, last)]
        start, end = a[0] * scale + shift, b[0] * scale + shift
        upto = steps if stop > last else min(int(np.ceil(end)), steps)
        _fill_stretch(ramp[done:upto], a, b, done - start, 1 / (end - start) if end > start else 0.0)
        done = upto
    if gradient[SPREAD] == REFLECT:
        for k in range(steps):
            ramp[2 * steps - 1 - k] = ramp[k]
    ramp[_length(gradient)] = 0


@inline
def _fill_stretch(stretch: np.ndarray, a: np.ndarray, b: np.ndarray, first: float, step: float) -> None:
    """From the colour of one stop towards that of the next."""
    stretch[:] = 0
    for channel in range(4):
        slope = np.float32((b[1 + channel] - a[1 + channel]) * step)
        level = np.float32(a[1 + channel] + first * slope + 0.5)
        for k in range(len(stretch)):
            stretch[k] |= int64(np.int32(level + slope * np.float32(np.int32(k)))) << 8 * channel


@inline
def _length(gradient: np.ndarray) -> int:
    return int(gradient[STEPS]) * (2 if gradient[SPREAD] == REFLECT else 1)


@inline
def _blend(target: Target, row: np.ndarray, x: int, color: int, cover: int) -> None:
    below, alpha = int64(row[index(x)]), times(color >> 24, cover)
    if target.is_premultiplied or below >= OPAQUE:
        row[index(x)] = covered(below, color, alpha)
    elif alpha:
        row[index(x)] = over(below, color, alpha)


@helper
def _paint_plain(target: Target, spans: np.ndarray, color: int) -> None:
    for i in range(len(spans)):
        x, y, length, cover = unpacked(spans, i)
        row = target.pixels[index(y - target.top)][index(x - target.left) : index(x - target.left + length)]
        alpha = times(color >> 24, cover)
        if length == 1:
            _blend(target, row, 0, color, cover)
        elif alpha == FULL:
            for k in range(len(row)):
                row[k] = color
        elif target.is_premultiplied or is_opaque(row):
            for k in range(len(row)):
                row[k] = covered(int64(row[k]), color, alpha)
        else:
            for k in range(len(row)):
                _blend(target, row, k, color, cover)


@helper
def _paint_gradient(
    target: Target, spans: np.ndarray, gradient: np.ndarray, opacity: int, ramp: np.ndarray, colors: np.ndarray
) -> None:
    for i in range(len(spans)):
        x, y, length, cover = unpacked(spans, i)
        row = target.pixels[index(y - target.top)][index(x - target.left) : index(x - target.left + length)]
        cover = times(cover, opacity)
        _find_places(colors[: len(row)], gradient, x, y)
        if cover == FULL and gradient[IS_OPAQUE]:
            for k in range(len(row)):
                row[k] = ramp[colors[k]]
        elif length > _SHORT and (target.is_premultiplied or is_opaque(row)):
            for k in range(len(row)):
                colors[k] = ramp[colors[k]]
            for k in range(len(row)):
                row[k] = covered(int64(row[k]), int64(colors[k]), times(int64(colors[k]) >> 24, cover))
        else:
            for k in range(len(row)):
                _blend(target, row, k, int64(ramp[colors[k]]), cover)


@inline
def _find_places(places: np.ndarray, gradient: np.ndarray, left: int, y: int) -> None:
    """Where in its ramp each pixel of a row lies. Single precision doubles the pixels in a vector register.

    A radial gradient is a cone of circles, from the focus at t = 0 to the unit circle at t = 1. A pixel takes the
    last one that passes through it, which is the greater root of a·t² − 2b·t − c = 0.
    """
    single, length = np.float32, _length(gradient)
    ux, u0 = single(gradient[UX]), single(gradient[UY] * y + gradient[U0])
    if gradient[SPREAD] == PAD:
        ramp = single(length - 2), single(1), single(0), single(length - 1)
    else:
        ramp = single(gradient[STEPS]), single(0), single(-_ENDLESS), single(_ENDLESS)
    if not gradient[IS_RADIAL]:
        for k in range(len(places)):
            places[k] = _place(ux * single(np.int32(left + k)) + u0, ramp, length)
        return
    vx, v0 = single(gradient[VX]), single(gradient[VY] * y + gradient[V0])
    fu, fv, first_radius = single(gradient[FOCUS_U]), single(gradient[FOCUS_V]), single(gradient[FOCUS_RADIUS])
    growth, zero = single(1) - first_radius, single(0)
    a = growth * growth - fu * fu - fv * fv
    inverse, side = single(1) / a, single(1 if a > 0 else -1)
    for k in range(len(places)):
        u, v = ux * single(np.int32(left + k)) + u0, vx * single(np.int32(left + k)) + v0
        b, c = u * fu + v * fv - first_radius * growth, u * u + v * v - first_radius * first_radius
        square = b * b + a * c
        t = (b + side * np.sqrt(abs(square))) * inverse
        is_on_cone = (a > zero) | (square >= zero) & (first_radius + t * growth >= zero)
        places[k] = _place(t, ramp, length) if is_on_cone else length


@inline
def _place(t: np.float32, ramp: tuple[np.float32, np.float32, np.float32, np.float32], length: int) -> int:
    """A ramp that repeats wraps round, and one that pads stops at its ends. So does a `t` that is not a number."""
    steps, first, lowest, highest = ramp
    place = t * steps + first
    place = place if place > lowest else lowest
    return int64(np.int32(np.floor(place if place < highest else highest))) & length - 1
