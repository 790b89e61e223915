"""The part of the plane that a fractal's picture shows."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True)
class Viewport:
    """Centred on (x, y), with y up. `span` is the length along the picture's shorter side."""

    x: float
    y: float
    span: float

    @staticmethod
    def around(x0: float, y0: float, x1: float, y1: float, size: tuple[float, float]) -> Viewport:
        """The smallest viewport that shows the whole box in a picture of this shape."""
        span = max(abs(x1 - x0) / size[0], abs(y1 - y0) / size[1]) * min(size)
        return Viewport((x0 + x1) / 2, (y0 + y1) / 2, span)

    def pixel_centres(self, width: int, height: int) -> tuple[np.ndarray, np.ndarray]:
        """The x of each column and the y of each row."""
        pixel = self.span / min(width, height)
        columns, rows = np.arange(width) - (width - 1) / 2, np.arange(height) - (height - 1) / 2
        return self.x + columns * pixel, self.y - rows * pixel

    def moved(self, right: float, up: float) -> Viewport:
        """By these numbers of half spans."""
        return Viewport(self.x + right * self.span / 2, self.y + up * self.span / 2, self.span)

    def with_span(self, span: float, right: float = 0.0, up: float = 0.0) -> Viewport:
        """Zoom so that the point this many half spans from the centre stays where it shows."""
        shrinkage = (self.span - span) / 2
        return Viewport(self.x + right * shrinkage, self.y + up * shrinkage, span)
