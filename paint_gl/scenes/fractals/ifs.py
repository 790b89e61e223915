"""Draws an iterated function system by the chaos game: one point, sent through maps picked at random."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from threading import Event

import numpy as np

from paint_gl.paper import Paper
from paint_gl.scenes.fractals.maps import Map, check, thresholds
from paint_gl.scenes.fractals.viewport import Viewport
from paint_gl.support.color import WHITE, Color
from paint_gl.support.jit import kernel

MIN_POINTS, MAX_POINTS = 100_000, 100_000_000
# Regions are measured in units of the attractor's own size, so that a view outlasts an edit to the maps.
WHOLE = Viewport(0.0, 0.0, 1.0)
_FILL = 0.9  # the share of the picture that the whole attractor spans
_POINTS_A_PIXEL = 4
_SETTLING_STEPS = 5_000  # taken before any point is drawn
_WOOD, _LEAF, _SHADE = (92.0, 62.0, 36.0), (96.0, 176.0, 56.0), (16.0, 92.0, 44.0)


def orbit(maps: Sequence[Map], count: int) -> Iterator[np.ndarray]:
    """Batches of rows (x, y, woodiness), at least `count` in all and the same on every run.

    A map that squashes the plant to a sliver makes its stem. Woodiness is 1 there, and shrinks with each
    smaller copy of the stem that the other maps then make.
    """
    table, cuts = np.array(maps, float), thresholds(maps)
    longest, shortest = np.linalg.svd(table[:, :4].reshape(-1, 2, 2), compute_uv=False).T
    stems, scales = shortest < 0.2 * longest, np.minimum(np.sqrt(longest * shortest), 1)
    random, point = np.random.default_rng(1), np.zeros(3)
    for batch, size in enumerate([_SETTLING_STEPS] + [MIN_POINTS] * -(-count // MIN_POINTS)):
        points = np.empty((size, 3))
        _play(table, cuts, stems, scales, random.random(size), point, points)
        point = points[-1]
        if batch:
            yield points


@kernel
def _play(
    table: np.ndarray,
    cuts: np.ndarray,
    stems: np.ndarray,
    scales: np.ndarray,
    dice: np.ndarray,
    start: np.ndarray,
    points: np.ndarray,
) -> None:
    x, y, wood = start[0], start[1], start[2]
    for step in range(len(dice)):
        m = 0
        for k in range(len(cuts) - 1):
            m += dice[step] >= cuts[k]
        x, y = (
            table[m, 0] * x + table[m, 1] * y + table[m, 4],
            table[m, 2] * x + table[m, 3] * y + table[m, 5],
        )
        wood = 1.0 if stems[m] else wood * scales[m]
        points[step, 0], points[step, 1], points[step, 2] = x, y, wood


@lru_cache(maxsize=4)
def bounds(maps: tuple[Map, ...]) -> tuple[float, float, float, float]:
    """The box (x0, y0, x1, y1) of the attractor, without the rare far leaps of a map that stretches."""
    points = np.nan_to_num(next(orbit(maps, MIN_POINTS))[:, :2]).clip(-1e100, 1e100)
    least, low, high, most = np.quantile(points, [0, 0.01, 0.99, 1], axis=0)
    reach = (high - low).max() / 2
    (x0, y0), (x1, y1) = np.maximum(least, low - reach).tolist(), np.minimum(most, high + reach).tolist()
    return x0, y0, x1, y1


def points_for(size: tuple[int, int], view: Viewport) -> int:
    """Zooming in leaves most points outside the picture, so more are needed."""
    return int(min(max(_POINTS_A_PIXEL * min(size) ** 2 / view.span**2, MIN_POINTS), MAX_POINTS))


def render(
    maps: Sequence[Map],
    size: tuple[int, int],
    view: Viewport = WHOLE,
    count: int | None = None,
    background: Color = WHITE,
    stop: Event | None = None,
) -> Paper:
    """Setting `stop` leaves the picture unfinished."""
    check(maps)
    paper = Paper(*size, background)
    whole = Viewport.around(*bounds(tuple(maps)), size)
    unit = max(whole.span / _FILL, 1e-6)  # a single map has a single point
    pixel = unit * view.span / min(size)
    left = whole.x + unit * view.x - pixel * (paper.width - 1) / 2
    top = whole.y + unit * view.y + pixel * (paper.height - 1) / 2
    tally = np.zeros((paper.height, paper.width, 2), np.float32)
    played = 0
    for points in orbit(maps, count or points_for(size, view)):
        if stop and stop.is_set():
            return paper
        _tally(points, left, top, pixel, tally)
        played += len(points)
    # As many hits as a pixel would get if the points were spread evenly over the attractor's square.
    even_share = played * (view.span / min(size)) ** 2
    _develop(tally, max(0.7 * even_share, 0.4), paper.pixels)
    return paper


@kernel
def _tally(points: np.ndarray, left: float, top: float, pixel: float, tally: np.ndarray) -> None:
    """Count the hits on each pixel, and add up their woodiness."""
    for k in range(len(points)):
        column, row = (points[k, 0] - left) / pixel + 0.5, (top - points[k, 1]) / pixel + 0.5
        if 0 <= column < tally.shape[1] and 0 <= row < tally.shape[0]:
            tally[int(row), int(column), 0] += 1
            tally[int(row), int(column), 1] += points[k, 2]


@kernel
def _develop(tally: np.ndarray, half_cover: float, pixels: np.ndarray) -> None:
    """Like film: `half_cover` hits hide half of the background, and many more deepen the green."""
    for y in range(tally.shape[0]):
        for x in range(tally.shape[1]):
            hits = tally[y, x, 0]
            if hits:
                cover, depth = 1 - 0.5 ** (hits / half_cover), hits / (hits + 16 * half_cover)
                wood = min(2.2 * tally[y, x, 1] / hits, 1.0) ** 2
                behind = (1 - cover) * pixels[y, x, 3] / 255
                for channel in range(3):
                    green = _LEAF[channel] + (_SHADE[channel] - _LEAF[channel]) * depth
                    ink = green + (_WOOD[channel] - green) * wood
                    pixels[y, x, channel] = (ink * cover + pixels[y, x, channel] * behind) / (cover + behind) + 0.5
                pixels[y, x, 3] = 255 * (cover + behind) + 0.5
