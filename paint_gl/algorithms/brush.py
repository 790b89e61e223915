"""The soft brush: cover falls smoothly from full on the path to nothing at the radius."""

import numpy as np

from paint_gl.algorithms.spans import FULL, Box, nearest, plot
from paint_gl.geometry.path import is_edge, segment_distance
from paint_gl.support.jit import kernel

_SOLID_CORE = 0.25  # of the radius


@kernel
def soft_stroke(spans: np.ndarray, box: Box, path: np.ndarray, radius: float, closeness: np.ndarray) -> int:
    """Only the nearest part of the path counts, so a stroke is even where it crosses itself.

    `closeness` has a zero for each pixel of the box, and takes radius² − distance².
    """
    left, top, right, bottom = box
    for i in range(1, len(path)):
        if np.isnan(path[i, 0]):
            continue
        j = i - 1 if is_edge(path, i) else i
        x0, y0, x1, y1 = path[j, 0], path[j, 1], path[i, 0], path[i, 1]
        first, stop = max(int(min(x0, x1) - radius), left), min(int(max(x0, x1) + radius) + 1, right)
        for y in range(max(int(min(y0, y1) - radius), top), min(int(max(y0, y1) + radius) + 1, bottom)):
            row = closeness[y - top, first - left : max(stop, first) - left]
            for k in range(len(row)):
                near = radius * radius - segment_distance(float(first + k), float(y), x0, y0, x1, y1)
                row[k] = max(row[k], near)

    n = 0
    for y in range(top, bottom):
        for x in range(left, right):
            if closeness[y - top, x - left] > 0:
                distance = np.sqrt(max(radius * radius - closeness[y - top, x - left], 0.0))
                t = min((1 - distance / radius) / (1 - _SOLID_CORE), 1.0)
                n = plot(spans, n, box, x, y, nearest(FULL * t * t * (3 - 2 * t)))
    return n
