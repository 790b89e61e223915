"""Zoom and pan: the mapping between a picture and the area of the window that shows it."""

from dataclasses import dataclass

import numpy as np

from paint_gl.support.rect import Rect

MIN_ZOOM, MAX_ZOOM = 1 / 64, 64.0
_STOPS = sorted(base * 2.0**power for power in range(-6, 7) for base in (1, 1.5))
_FIT_MARGIN = 16


@dataclass
class View:
    """The top left corner of pixel (0, 0) shows at (left, top), and a pixel is `zoom` wide."""

    zoom: float = 1.0
    left: float = 0.0
    top: float = 0.0
    width: float = 1.0
    height: float = 1.0
    density: float = 1.0  # device pixels in one interface pixel

    def to_picture(self, x: float, y: float) -> tuple[float, float]:
        return (x - self.left) / self.zoom - 0.5, (y - self.top) / self.zoom - 0.5

    def to_screen(self, points: np.ndarray) -> np.ndarray:
        return (points + 0.5) * self.zoom + (self.left, self.top)

    def visible(self) -> Rect:
        return Rect.around(*self.to_picture(0, 0), *self.to_picture(self.width, self.height))

    def pan(self, dx: float, dy: float) -> None:
        self.left += dx
        self.top += dy

    def zoom_to(self, zoom: float, about: tuple[float, float] | None = None) -> None:
        """What lies under the screen point `about`, or else the middle, stays there."""
        x, y = about or (self.width / 2, self.height / 2)
        zoom = min(max(zoom, MIN_ZOOM), MAX_ZOOM)
        # Whole offsets keep the pixels crisp at whole zooms.
        self.left = round(x - (x - self.left) * zoom / self.zoom)
        self.top = round(y - (y - self.top) * zoom / self.zoom)
        self.zoom = zoom

    def zoom_by(self, steps: float, about: tuple[float, float] | None = None) -> None:
        """Whole steps, from a wheel or a key, stop at round zooms; a touchpad's fractions glide."""
        if steps != round(steps):
            self.zoom_to(self.zoom * 2 ** (steps / 2), about)
        elif steps:
            ahead = [stop for stop in _STOPS[:: 1 if steps > 0 else -1] if (stop / self.zoom - 1) * steps > 0.01]
            if ahead:
                self.zoom_to(ahead[: abs(round(steps))][-1], about)

    def fit(self, rect: Rect, most: float = MAX_ZOOM) -> None:
        """Centre `rect`, as large as fits but no larger than the zoom `most`."""
        room = min((self.width - _FIT_MARGIN) / rect.width, (self.height - _FIT_MARGIN) / rect.height)
        if rect.width * most <= self.width and rect.height * most <= self.height:
            room = most  # crisp pixels are worth more than the margin
        self.zoom = max(min(room, most), MIN_ZOOM)
        self.left = round((self.width - (rect.left + rect.right) * self.zoom) / 2)
        self.top = round((self.height - (rect.top + rect.bottom) * self.zoom) / 2)
