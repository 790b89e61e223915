"""Runs the scan converters and the blender on one band of pixels, with working memory that each thread keeps."""

import threading
from collections.abc import Callable

import numpy as np

from paint_gl.algorithms.blend import blend_spans
from paint_gl.algorithms.brush import soft_stroke
from paint_gl.algorithms.scan import BATCH, Scratch, scan_marks
from paint_gl.support import threads
from paint_gl.support.limits import MAX_SIDE
from paint_gl.support.rect import Rect

BAND_PIXELS = 1 << 21
_ROOM = BAND_PIXELS + 66 * MAX_SIDE  # a band, rounded up to whole rows, and each of those to whole words


class _Memory(threading.local):
    """Sized for the worst band. The system only provides the pages that get used."""

    def __init__(self) -> None:
        self.longer = np.empty(_ROOM, np.int32)
        self.scratch = Scratch(
            spans=np.empty(BATCH + 2 * _ROOM, np.int64),
            runs=np.empty((1024, 2), np.int64),
            cells=np.zeros(_ROOM, np.int32),
            touched=np.zeros(_ROOM // 64, np.int64),
            slots=np.zeros(_ROOM, np.int32),
            edges=np.empty((2, 0), np.int64),
            crossings=np.empty(0),
        )

    def for_paths_of(self, rows: int) -> Scratch:
        if len(self.scratch.crossings) < rows:
            self.scratch = self.scratch._replace(edges=np.empty((2, 2 * rows), np.int64), crossings=np.empty(2 * rows))
        return self.scratch


_memory = _Memory()


def in_bands(work: Callable[[Rect], object], rect: Rect, shared: bool) -> None:
    """Call `work` on bands that the working memory can hold, and if `shared`, on at least one a thread."""
    if rect:
        count = max(-(-rect.area // BAND_PIXELS), threads.count() if shared else 1)
        threads.for_each(work, rect.bands(count))


def draw_solid(pixels: np.ndarray, band: Rect, marks: np.ndarray, paths: np.ndarray) -> None:
    """Draw each mark of a table in its plain colour."""
    scratch, start = _memory.for_paths_of(int((marks["stop"] - marks["start"]).max(initial=0))), 0
    while start < len(marks):
        start, count = scan_marks(marks, paths, start, band.box, scratch)
        blend_spans(pixels, scratch.spans, scratch.runs[:count], _memory.longer)


def draw_soft_stroke(pixels: np.ndarray, within: Rect, path: np.ndarray, radius: float, color: int) -> None:
    spans = _memory.scratch.spans
    count = soft_stroke(spans, within.box, path, radius, np.zeros((within.height, within.width)))
    blend_spans(pixels, spans, np.array([(count, color)], np.int64), _memory.longer)
