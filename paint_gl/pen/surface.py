"""Runs the scan converters and the blenders on one band of pixels, with working memory that each thread keeps."""

import threading
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from paint_gl.algorithms.blend_modes import NORMAL, lay_blended
from paint_gl.algorithms.brush import soft_stroke
from paint_gl.algorithms.composite import cover_spans, lay
from paint_gl.algorithms.coverage import cells_for
from paint_gl.algorithms.scan import BATCH, Scratch, Seams, paint_marks, scan_marks
from paint_gl.algorithms.shade import Paints, Target, shade_spans
from paint_gl.pen.grid import MARGIN, Grid
from paint_gl.support import threads
from paint_gl.support.limits import MAX_SIDE
from paint_gl.support.rect import Rect

BAND_PIXELS = 1 << 21
_ROOM = BAND_PIXELS + 66 * (MAX_SIDE + 2 * MARGIN)  # a band, rounded up to whole rows, with room beside each
_FEW_ROWS = 1 << 18  # of paths, for which it is quicker to make room than to find the longest


class _Memory(threading.local):
    """Sized for the worst band. The system only provides the pages that get used."""

    def __init__(self) -> None:
        self.longer = np.empty(_ROOM, np.int32)
        self.colors = np.empty((2, 1 << 16), np.uint32)  # a ramp and a row
        self.scratch = Scratch(
            spans=np.empty(BATCH + 2 * _ROOM, np.int64),
            runs=np.empty((1024, 2), np.int64),
            cells=cells_for(_ROOM, MAX_SIDE + 2 * MARGIN),
            covers=np.zeros(_ROOM, np.uint8),
            edges=np.empty((2, 0), np.int64),
            crossings=np.empty(0),
            gathered=np.empty((2, 256), np.uint32),
        )

    def for_paths_of(self, marks: np.ndarray, paths: np.ndarray) -> Scratch:
        rows = len(paths) if len(paths) <= _FEW_ROWS else int((marks["stop"] - marks["start"]).max(initial=0))
        if len(self.scratch.crossings) < rows:
            self.scratch = self.scratch._replace(edges=np.empty((2, 2 * rows), np.int64), crossings=np.empty(2 * rows))
        return self.scratch


_memory = _Memory()


def in_bands(work: Callable[[Rect], object], rect: Rect, shared: bool) -> None:
    """Call `work` on bands that the working memory can hold, and if `shared`, on at least one a thread."""
    if rect:
        count = max(-(-rect.area // BAND_PIXELS), threads.count() if shared else 1)
        threads.for_each(work, rect.bands(count))


def scanned(marks: np.ndarray, paths: np.ndarray, box: Rect) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Batches of spans with their runs. Each is overwritten by the next."""
    scratch, start = _memory.for_paths_of(marks, paths), 0
    while start < len(marks):
        start, count = scan_marks(marks, paths, start, box.box, scratch)
        yield scratch.spans, scratch.runs[:count]


class Surface(NamedTuple):
    """The pixels `frame` of a grid: a Paper's own, or the premultiplied picture of a group."""

    pixels: np.ndarray
    frame: Rect
    grid: Grid
    is_premultiplied: bool = True

    @staticmethod
    def clear(grid: Grid, frame: Rect) -> "Surface":
        return Surface(np.zeros((frame.height, frame.width), np.uint32), frame, grid)

    @property
    def _corner(self) -> tuple[int, int]:
        """Of its frame, in the coordinates of spans."""
        frame, (paper, _, margin, *_) = self.frame, self.grid
        return frame.left + margin - paper.left, frame.top + margin - paper.top

    def draw_solid(self, box: Rect, marks: np.ndarray, paths: np.ndarray, seams: Seams) -> None:
        """The box and the paths are in the coordinates of spans. In a group's picture, seams need `shade`."""
        if self.is_premultiplied:
            for spans, runs in scanned(marks, paths, box):
                cover_spans(self.pixels, self._corner, spans, runs, _memory.longer)
        elif len(marks):
            paint_marks(self.pixels, marks, paths, seams, box.box, _memory.for_paths_of(marks, paths))

    def shade(self, spans: np.ndarray, runs: np.ndarray, paints: Paints) -> None:
        shade_spans(Target(self.pixels, *self._corner, self.is_premultiplied), spans, runs, paints, _memory.colors)

    def shade_softly(self, rect: Rect, path: np.ndarray, radius: float, paints: Paints) -> None:
        """A soft stroke in the first of the looks. The path and the radius are on the Paper."""
        spans, grid = _memory.scratch.spans, self.grid
        closeness = np.zeros((rect.height, rect.width))
        count = soft_stroke(spans, grid.box(rect).box, grid.for_spans(path), radius / grid.shrink, closeness)
        self.shade(spans, np.array([(count, 0)], np.int64), paints)

    def lay(self, rect: Rect, picture: np.ndarray, opacity: int = 255, mode: int = NORMAL) -> None:
        """Lay a premultiplied picture on these pixels."""
        corner = rect.left - self.frame.left, rect.top - self.frame.top
        if mode == NORMAL:
            lay(self.pixels, corner, self.is_premultiplied, picture, opacity)
        else:
            lay_blended(self.pixels, corner, self.is_premultiplied, picture, opacity, mode)
