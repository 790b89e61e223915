"""Pictures of the Mandelbrot set, and how deep they can go."""

import math
from threading import Event

import numpy as np

from paint_gl.paper import Paper
from paint_gl.scenes.fractals.escape import escape_steps
from paint_gl.scenes.fractals.palettes import Palette, colors
from paint_gl.scenes.fractals.viewport import Viewport
from paint_gl.support import threads
from paint_gl.support.rect import Rect

WHOLE_SPAN = 2.6
MIN_ITERATIONS, MAX_ITERATIONS = 100, 100_000
_BAND_SAMPLES = 32_000
_BAND_STEPS = 100_000_000  # the most that a band may cost, since work stops only between bands


def whole_set(size: tuple[float, float]) -> Viewport:
    return Viewport.around(-2.2, -WHOLE_SPAN / 2, 0.7, WHOLE_SPAN / 2, size)


def iterations_for(viewport: Viewport) -> int:
    """Closer to the set's edge, points take longer to show that they leave."""
    decades = max(math.log10(WHOLE_SPAN / viewport.span), 0)
    return round(200 + 300 * decades + 60 * decades**2)


def finest_span(viewport: Viewport, size: tuple[int, int]) -> float:
    """The span at which a pixel is only two float64 numbers wide.

    z is about 1 in size somewhere on its way, so a c near an axis is no better off than that.
    """
    return 2 * math.ulp(max(abs(viewport.x), abs(viewport.y), 1.0)) * min(size)


def render(
    viewport: Viewport,
    size: tuple[int, int],
    iterations: int | None = None,
    palette: Palette = Palette.SMOOTH,
    samples: int = 2,
    stop: Event | None = None,
) -> Paper:
    """Each pixel averages samples × samples points. Setting `stop` leaves the picture unfinished."""
    paper = Paper(*size)
    limit = iterations or iterations_for(viewport)
    xs, ys = viewport.pixel_centres(paper.width * samples, paper.height * samples)

    def draw(band: Rect) -> None:
        if stop and stop.is_set():
            return
        packed = colors(palette, *escape_steps(xs, ys[band.top * samples : band.bottom * samples], limit))
        total = np.full((band.height, band.width, 4), samples**2 // 2, np.uint16)
        for j, i in np.ndindex(samples, samples):
            total += np.ascontiguousarray(packed[j::samples, i::samples]).view(np.uint8).reshape(total.shape)
        paper.pixels[band.top : band.bottom] = total // samples**2

    count = len(xs) * len(ys) * max(1 / _BAND_SAMPLES, limit / _BAND_STEPS)
    threads.for_each(draw, paper.bounds.bands(math.ceil(count)))
    return paper
