"""The trace of a live fill's flood: one step a span, and a last one for what a flood cannot reach."""

from collections.abc import Iterator
from itertools import islice

import numpy as np

from paint_gl.inspector import sketch
from paint_gl.inspector.sketch import CURRENT, IDEAL, RIVAL, WASH, Mark, area_of
from paint_gl.inspector.trace import Row, Trace
from paint_gl.inspector.traced import flood
from paint_gl.inspector.traced.flood import Filled, Span
from paint_gl.inspector.wording import counted, listed, pair
from paint_gl.support.color import WHITE, pack
from paint_gl.support.errors import PaintError
from paint_gl.support.rect import Rect

_BATCH = 10_000  # spans worked out at a time
_MOST_OUTLINED = 400  # entries of the queue
_NEVER = np.iinfo(np.int32).max


class FloodTrace(Trace):
    title = "Flood fill"
    columns = ("y", "from x", "to x", "queue")
    legend = "Red: the seed. Blue: the span just filled. Pale blue: filled before. Orange: waiting in the queue."

    def __init__(self, window: Rect, region: np.ndarray, below: np.ndarray, seed: tuple[int, int]) -> None:
        """`region` says which pixels of `window` the fill colours, and `below` holds them, packed, without it."""
        self.bounds, self.window = window, window.grown(1)
        self.region, self.below = np.pad(region, 1), np.pad(below, 1)
        rows, columns = np.nonzero(self.region)
        if not len(rows):
            raise PaintError("this fill is too thin to colour any pixel")
        first = np.hypot(columns + self.window.left - seed[0], rows + self.window.top - seed[1]).argmin()
        x, y = int(columns[first]), int(rows[first])
        self.seed = x + self.window.left, y + self.window.top
        self._flood = flood.flood([bytearray(row) for row in self.region], x, y)
        self._found: list[Filled] = []
        self._order = np.full(self.region.shape, _NEVER, np.int32)  # the step that fills each pixel
        self.complete = False
        self.reach(0)
        self.pace = min(max(self.count / 10, 4), 60)

    @property
    def count(self) -> int:
        return len(self._found) + self.complete

    def reach(self, k: int) -> None:
        while not self.complete and k + _BATCH // 2 >= len(self._found):
            batch = list(islice(self._flood, _BATCH))
            for step, (_, (y, left, right), _) in enumerate(batch, len(self._found)):
                self._order[y, left:right] = step
            self._found += batch
            if len(batch) < _BATCH:
                self.complete = True
                self._order[self.region & (self._order == _NEVER)] = len(self._found)

    def filled(self, k: int) -> np.ndarray:
        """Which pixels of the window are filled after step k."""
        return self._order <= k

    def queue(self, k: int) -> list[Rect]:
        """What waits after step k, front first: the newest of the entries that the spans so far have added."""
        waiting = self._found[k].waiting if k < len(self._found) else 0
        recent = self._found[k + 1 - (waiting + 1) // 2 : k + 1] if waiting else []
        return [self._on_page(entry) for step in recent for entry in flood.neighbours(step.span)][-waiting:]

    def rows(self, start: int = 0) -> Iterator[Row]:
        for k in range(start, len(self._found)):
            span = self._span(k)
            yield span.top, span.left, span.right - 1, self._found[k].waiting
        if self.complete:
            yield None, None, None, 0

    def explain(self, k: int) -> list[str]:
        if k == len(self._found):
            return [
                "The queue is empty",
                f"The flood took {counted(k, 'span')}.",
                f"It could not reach {counted(int((self._order == k).sum()), 'more pixel')} of the fill, in sharp"
                " corners and separate pieces.",
            ]
        span, queue = self._span(k), self.queue(k)
        taken = f"Searching {_words(self._on_page(self._found[k].taken))}, from the front of the queue, finds a pixel."
        return [
            f"Fill {_words(span)}",
            taken if k else f"The flood starts at {pair(self.seed)}.",
            f"Widen it up to an outline or another colour, then queue rows {span.top - 1} and {span.bottom}.",
            f"Queue of {len(queue):,}: {listed([_words(entry) for entry in queue[:4]], most=3)}",
        ]

    def paint(self, k: int, rect: Rect) -> np.ndarray:
        pixels = super().paint(k, rect)
        if shown := rect & self.window.grown(-1):
            part, source = pixels[shown.within(rect)], shown.within(self.window)
            part[:] = self.below[source]
            order, inked = self._order[source], self.below[source] != pack(WHITE)
            for chosen, color in ((order < k, WASH), (order == k, CURRENT)):
                part[chosen & ~inked] = pack(color)
                part[chosen & inked] = _halfway(part[chosen & inked], pack(color))
        return pixels

    def sketch(self, k: int, rect: Rect, zoom: float) -> Iterator[Mark]:
        for entry in islice((entry for entry in self.queue(k) if entry & rect), _MOST_OUTLINED):
            yield sketch.frame(area_of(entry), RIVAL, 2 if zoom >= 6 else 1)
        if k < len(self._found):
            yield sketch.frame(area_of(self._span(k)), CURRENT)
        yield sketch.spot(*self.seed, IDEAL, 10)

    def focus(self, k: int, near: tuple[float, float]) -> tuple[float, float] | None:
        if k == len(self._found):
            return None
        span = self._span(k)
        return min(max(near[0], span.left), span.right - 1), span.top

    def step_at(self, x: int, y: int) -> int | None:
        if not (self.bounds.holds(x, y) and self.region[y - self.window.top, x - self.window.left]):
            return None
        while (step := int(self._order[y - self.window.top, x - self.window.left])) == _NEVER:
            self.reach(self.count)
        return step

    def _span(self, k: int) -> Rect:
        return self._on_page(self._found[k].span)

    def _on_page(self, span: Span) -> Rect:
        return Rect(span.left, span.y, span.right, span.y + 1).moved(*self.window[:2])


def _words(span: Rect) -> str:
    return f"row {span.top} from {span.left} to {span.right - 1}"


def _halfway(pixels: np.ndarray, color: int) -> np.ndarray:
    """The mean of packed colours, so that ink still shows where the fill runs under it."""
    return (pixels >> 1 & 0x7F7F7F) + (color >> 1 & 0x7F7F7F) | 0xFF000000
