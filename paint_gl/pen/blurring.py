"""Blurs of any width at the cost of a narrow one: a wide blur is half as wide on a picture of half the size."""

import math
from collections.abc import Callable
from functools import lru_cache

import numpy as np

from paint_gl.algorithms import blur
from paint_gl.pen.grid import Grid, coarser
from paint_gl.support.rect import Rect

Source = Callable[[Grid, Rect], np.ndarray]  # gives a fresh premultiplied picture of just these pixels

_FAINTEST = 0.2  # a standard deviation that changes no pixel
_WORTH_HALVING = 4.0
_HIDES_DETAIL = 32.0  # from here on, the source can be painted at half the size to begin with
_RESAMPLING = 1.0  # the variance that a halving (¼) and a doubling (¾) add


def reach_of(sigma: float) -> int:
    """How many pixels away a blur with this standard deviation can carry a colour."""
    if sigma < _WORTH_HALVING:
        return 0 if sigma < _FAINTEST else math.ceil(3 * sigma)
    return 2 * reach_of(_halved(sigma)) + (3 if sigma < _HIDES_DETAIL else 8)


def blurred(source: Source, sigma: float, grid: Grid, rect: Rect) -> np.ndarray:
    """`sigma` counts the grid's pixels."""
    if sigma < _FAINTEST:
        return source(grid, rect)
    if sigma < _HIDES_DETAIL:
        return blurred_pixels(lambda part: source(grid, part), sigma, rect)
    return _doubled(lambda part: blurred(source, _halved(sigma), grid.halved(), part), rect)


def blurred_pixels(source: Callable[[Rect], np.ndarray], sigma: float, rect: Rect) -> np.ndarray:
    if sigma < _FAINTEST:
        return source(rect)
    if sigma >= _WORTH_HALVING:
        return _doubled(lambda part: blurred_pixels(lambda small: _half(source, small), _halved(sigma), part), rect)
    weights, out = _weights(sigma), np.empty((rect.height, rect.width), np.uint32)
    sharp = source(rect.grown(len(weights) - 1))
    sums = np.empty(4 * sharp.shape[1], np.uint32), np.empty(4 * rect.width, np.uint32)
    blur.gaussian(out.view(np.uint8), sharp.view(np.uint8), weights, *sums)
    return out


def _halved(sigma: float) -> float:
    return math.sqrt(sigma * sigma - _RESAMPLING) / 2


def _half(source: Callable[[Rect], np.ndarray], rect: Rect) -> np.ndarray:
    out = np.empty((rect.height, rect.width), np.uint32)
    blur.halve(out, source(Rect(*(2 * side for side in rect))))
    return out


def _doubled(source: Callable[[Rect], np.ndarray], rect: Rect) -> np.ndarray:
    left, top, right, bottom = coarser(rect.grown(1), 2)
    made = Rect(2 * left + 1, 2 * top + 1, 2 * right - 1, 2 * bottom - 1)
    out = np.empty((made.height, made.width), np.uint32)
    blur.double(out, source(Rect(left, top, right, bottom)))
    return np.ascontiguousarray(out[rect.within(made)])


@lru_cache(maxsize=64)
def _weights(sigma: float) -> np.ndarray:
    bell = np.exp(-0.5 * (np.arange(reach_of(sigma) + 1) / sigma) ** 2)
    weights = np.rint(bell * blur.WHOLE / (2 * bell.sum() - 1)).astype(np.uint32)
    weights[0] = blur.WHOLE - 2 * int(weights[1:].sum())
    return weights
