"""Traces of two floods over the pixels of a fill: by spans, and by four neighbours."""

from collections.abc import Iterator
from itertools import islice

import numpy as np

from paint_gl import textbook
from paint_gl.inspector import sketch
from paint_gl.inspector.listing import Listing
from paint_gl.inspector.sketch import CURRENT, IDEAL, SECOND, WASH, Annotation, Spots, area_of, cell
from paint_gl.inspector.trace import Row, Trace
from paint_gl.inspector.traced import flood
from paint_gl.inspector.traced.flood import Filled, Span
from paint_gl.inspector.wording import counted, listed, pair
from paint_gl.support.color import WHITE, pack
from paint_gl.support.errors import PaintError
from paint_gl.support.rect import Rect

_BATCH = 10_000  # steps worked out at a time
_MOST_OUTLINED = 400  # entries of the queue
_NEVER = np.iinfo(np.int32).max


class _Flood(Trace):
    def __init__(self, window: Rect, region: np.ndarray, below: np.ndarray, seed: tuple[int, int]) -> None:
        """`region` says which pixels of `window` the fill colours, and `below` holds them, packed, without it."""
        self.bounds, self.window = window, window.grown(1)
        self.region, self.below = np.pad(region, 1), np.pad(below, 1)
        rows, columns = np.nonzero(self.region)
        if not len(rows):
            raise PaintError("this fill is too thin to colour any pixel")
        first = np.hypot(columns + self.window.left - seed[0], rows + self.window.top - seed[1]).argmin()
        self._start = int(columns[first]), int(rows[first])  # in the window
        self.seed = self._start[0] + self.window.left, self._start[1] + self.window.top
        self._order = np.full(self.region.shape, _NEVER, np.int32)  # the step that fills each pixel
        self.complete = False

    def filled(self, k: int) -> np.ndarray:
        """Which pixels of the window are filled after step k."""
        return self._order <= k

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

    def step_at(self, x: int, y: int) -> int | None:
        if not (self.bounds.holds(x, y) and self.region[y - self.window.top, x - self.window.left]):
            return None
        while (step := int(self._order[y - self.window.top, x - self.window.left])) == _NEVER and not self.complete:
            self.reach(self.count)
        return None if step == _NEVER else step


class FloodTrace(_Flood):
    """One step a span, and a last one for what a flood cannot reach."""

    title = "Flood fill by spans"
    columns = ("y", "from x", "to x", "queue")
    legend = "Red: the seed. Blue: the span just filled. Pale blue: filled before. Orange: waiting in the queue."

    def __init__(self, window: Rect, region: np.ndarray, below: np.ndarray, seed: tuple[int, int]) -> None:
        super().__init__(window, region, below, seed)
        self._flood = flood.flood([bytearray(row) for row in self.region], *self._start)
        self._found: list[Filled] = []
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

    def listing(self, k: int) -> Listing:
        current = "row[left:right] = [new] * (right - left)" if k < len(self._found) else "while queue:"
        return Listing(textbook.flood.spans, current)

    def sketch(self, k: int, rect: Rect, zoom: float) -> Iterator[Annotation]:
        for entry in islice((entry for entry in self.queue(k) if entry & rect), _MOST_OUTLINED):
            yield sketch.frame(area_of(entry), SECOND, 2 if zoom >= 6 else 1)
        if k < len(self._found):
            yield sketch.frame(area_of(self._span(k)), CURRENT)
        yield sketch.spot(*self.seed, IDEAL, 10)

    def focus(self, k: int, near: tuple[float, float]) -> tuple[float, float] | None:
        if k == len(self._found):
            return None
        span = self._span(k)
        return min(max(near[0], span.left), span.right - 1), span.top

    def _span(self, k: int) -> Rect:
        return self._on_page(self._found[k].span)

    def _on_page(self, span: Span) -> Rect:
        return Rect(span.left, span.y, span.right, span.y + 1).moved(*self.window[:2])


class NeighbourFloodTrace(_Flood):
    """Step k takes the k-th pixel from the queue."""

    title = "Flood fill by four neighbours"
    columns = ("x", "y", "joining", "queue")
    legend = "Red: the seed. Blue frame: the pixel taken. Blue: its new neighbours. Orange: waiting in the queue."
    close_up = True

    def __init__(self, window: Rect, region: np.ndarray, below: np.ndarray, seed: tuple[int, int]) -> None:
        super().__init__(window, region, below, seed)
        self._flood = flood.four_neighbours([bytearray(row) for row in self.region], *self._start)
        self._pixels = np.empty((int(self.region.sum()), 2), np.int32)  # on the page, in the order of joining
        self._pixels[0], self._order[self._start[::-1]] = self.seed, 0
        self._joined = [1]  # how many have, before each step
        self.reach(0)

    @property
    def count(self) -> int:
        return len(self._joined) - 1

    def reach(self, k: int) -> None:
        while not self.complete and k + _BATCH // 2 >= self.count:
            batch, first = list(islice(self._flood, _BATCH)), self._joined[-1]
            pixels = np.array([pixel for joining in batch for pixel in joining], np.int32).reshape(-1, 2)
            counts = [len(joining) for joining in batch]
            self._order[pixels[:, 1], pixels[:, 0]] = np.repeat(np.arange(len(batch)) + self.count, counts)
            self._pixels[first : first + len(pixels)] = pixels + self.window[:2]
            self._joined += (first + np.cumsum(counts, dtype=int)).tolist()
            self.complete = len(batch) < _BATCH

    def queue(self, k: int) -> np.ndarray:
        """What waits after step k, front first."""
        return self._pixels[k + 1 : self._joined[k + 1]]

    def rows(self, start: int = 0) -> Iterator[Row]:
        return ((*self._taken(k), len(self._joining(k)), len(self.queue(k))) for k in range(start, self.count))

    def explain(self, k: int) -> list[str]:
        joining, queue = self._joining(k), self.queue(k)
        found = f"Recolour and queue {listed(list(map(pair, joining)))}." if joining else "None is left to recolour."
        return [
            f"Take {pair(self._taken(k))} from the queue",
            f"Look at its four neighbours. {found}",
            f"Queue of {len(queue):,}: {listed(list(map(pair, queue[:5].tolist())), most=4)}",
        ]

    def listing(self, k: int) -> Listing:
        current = "queue.append((i, j))" if self._joining(k) else "x, y = queue.popleft()"
        return Listing(textbook.flood.four_neighbours, current)

    def sketch(self, k: int, rect: Rect, zoom: float) -> Iterator[Annotation]:
        yield Spots(self.queue(k).astype(float), SECOND, min(max(zoom / 3, 3), 10))
        yield sketch.frame(area_of(cell(*self._taken(k))), CURRENT, 3)
        yield sketch.spot(*self.seed, IDEAL, min(max(zoom / 2, 6), 10))

    def focus(self, k: int, near: tuple[float, float]) -> tuple[float, float]:
        return self._taken(k)

    def _taken(self, k: int) -> tuple[int, int]:
        x, y = self._pixels[k].tolist()
        return x, y

    def _joining(self, k: int) -> list[list[int]]:
        return list(self._pixels[self._joined[k] : self._joined[k + 1]].tolist())


def _words(span: Rect) -> str:
    return f"row {span.top} from {span.left} to {span.right - 1}"


def _halfway(pixels: np.ndarray, color: int) -> np.ndarray:
    """The mean of packed colours, so that ink still shows where the fill runs under it."""
    return (pixels >> 1 & 0x7F7F7F) + (color >> 1 & 0x7F7F7F) | 0xFF000000
