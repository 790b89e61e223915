"""A finding on a pixel grid, as SVG for the report. It holds numbers only, and no text of the student's."""

from collections.abc import Iterator
from math import floor

import numpy as np

from paint_gl.check.exhibit import Exhibit
from paint_gl.support.rect import Rect

_SIDE, _MARGIN = 340, 30  # on the page
_LARGEST_CELL, _LEAST_GRID_CELL = 34, 5
_CLOSE_UP = 7  # pixels each way
_MOST_PIXELS = 20_000


def pictures(exhibit: Exhibit, flip_y: bool) -> str:
    """The whole, and beside it a close-up of the fault if single pixels are too small to see."""
    bounds = exhibit.bounds
    whole = bounds.grown(1 + max(bounds.width, bounds.height) // 20)  # room for a ring at the edge
    shown = [whole]
    if _cell(whole) < _LEAST_GRID_CELL and len(exhibit.rings):
        x, y = exhibit.rings[0].tolist()
        shown.append(Rect.around(x, y, x, y).grown(_CLOSE_UP))
    return "".join(_Picture(rect, flip_y).svg(exhibit) for rect in shown)


def _cell(rect: Rect) -> float:
    room = _SIDE / max(rect.width, rect.height)
    return min(floor(room), _LARGEST_CELL) if room >= _LEAST_GRID_CELL else room


class _Picture:
    def __init__(self, rect: Rect, flip_y: bool) -> None:
        self.rect, self.flip_y, self.cell = rect, flip_y, _cell(rect)
        self.width, self.height = rect.width * self.cell, rect.height * self.cell

    def svg(self, exhibit: Exhibit) -> str:
        size = f'width="{self.width:.1f}" height="{self.height:.1f}"'
        return (
            f'<svg role="img" aria-label="The answer on a pixel grid" width="{self.width + _MARGIN + 12:.0f}"'
            f' height="{self.height + 26:.0f}"><g transform="translate({_MARGIN} 20)">{"".join(self._numbers())}'
            f'<svg {size}><rect class="paper" {size}/>{"".join(self._marks(exhibit))}</svg></g></svg>'
        )

    def _marks(self, exhibit: Exhibit) -> Iterator[str]:
        side = max(self.cell, 1.5)
        seen = exhibit.pixels[((exhibit.pixels >= self.rect[:2]) & (exhibit.pixels < self.rect[2:])).all(axis=1)]
        corners = self._placed(seen[:_MOST_PIXELS]) - side / 2
        squares = "".join(f"M{x:.1f} {y:.1f}h{side:g}v{side:g}h-{side:g}z" for x, y in corners.tolist())
        yield f'<path class="pixels" d="{squares}"/>'
        if self.cell >= _LEAST_GRID_CELL:
            columns = "".join(f"M{i * self.cell} 0V{self.height}" for i in range(self.rect.width + 1))
            rows = "".join(f"M0 {i * self.cell}H{self.width}" for i in range(self.rect.height + 1))
            yield f'<path class="grid" d="{columns}{rows}"/>'
        for guide in exhibit.guides:
            yield self._line("guide", guide) + self._dots("guide dot", guide, 2.5)
        yield self._line("ends", exhibit.ends[:_MOST_PIXELS]) + self._dots("ends dot", exhibit.ends[:200], 5)
        yield self._line("ideal", exhibit.ideal)
        yield self._dots("ideal dot", exhibit.ideal if len(exhibit.ideal) < 10 else exhibit.ideal[:0], 3)
        yield self._dots("ring", exhibit.rings, max(0.6 * self.cell, 10))

    def _numbers(self) -> Iterator[str]:
        """Of the columns and rows, as many as fit."""
        every = next(n * 10**power for power in range(9) for n in (1, 2, 5) if n * 10**power * self.cell >= 30)
        left, top, right, bottom = self.rect
        for x in range(left + -left % every, right, every):
            yield f'<text x="{self._placed(np.array([(x, 0)]))[0, 0]:.1f}" y="-6" text-anchor="middle">{x}</text>'
        for y in range(top + -top % every, bottom, every):
            yield f'<text x="-5" y="{self._placed(np.array([(0, y)]))[0, 1] + 4:.1f}" text-anchor="end">{y}</text>'

    def _line(self, style: str, points: np.ndarray) -> str:
        places = " ".join(f"{x:.1f},{y:.1f}" for x, y in self._placed(points).tolist())
        return f'<polyline class="{style}" points="{places}"/>'

    def _dots(self, style: str, points: np.ndarray, radius: float) -> str:
        places = self._placed(points).tolist()
        return "".join(f'<circle class="{style}" cx="{x:.1f}" cy="{y:.1f}" r="{radius:g}"/>' for x, y in places)

    def _placed(self, points: np.ndarray) -> np.ndarray:
        places = (points - self.rect[:2] + 0.5) * self.cell
        return np.asarray((0, self.height) + places * (1, -1) if self.flip_y else places)
