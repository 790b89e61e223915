"""Runs the kernels on one band of pixels, with working memory that each thread keeps."""

import threading
from collections.abc import Callable

import numpy as np

from paint_gl.algorithms import layers
from paint_gl.algorithms.blend import blend_spans
from paint_gl.algorithms.brush import soft_stroke
from paint_gl.algorithms.marks import BATCH, LABEL, scan_marks
from paint_gl.algorithms.pour import pour
from paint_gl.algorithms.resample import paste, resample
from paint_gl.support import threads
from paint_gl.support.limits import MAX_SIDE
from paint_gl.support.rect import Rect

BAND_PIXELS = 1 << 21
LAYERED_BAND_PIXELS = 1 << 18  # layers take 19 bytes a pixel, and a band should stay in the cache
_ROOM = BAND_PIXELS + 66 * MAX_SIDE  # a band, rounded up to whole rows, and each of those to whole words


class _Scratch(threading.local):
    """Sized for the worst band. The system only provides the pages that get used."""

    def __init__(self) -> None:
        self.spans = np.empty(BATCH + 4 * _ROOM, np.int64)  # a pixel can have four cut links
        self.runs = np.empty((1024, 3), np.int64)
        self.cells, self.touched = np.zeros(_ROOM, np.int32), np.zeros(_ROOM // 64, np.int64)
        self.slots, self.longer = np.zeros(_ROOM, np.int32), np.empty(_ROOM, np.int32)
        self.edges, self.crossings = np.empty((2, 0), np.int64), np.empty(0)
        self.colors, self.notes = np.empty(4 * _ROOM, np.uint32), np.empty(3 * _ROOM, np.uint8)


_scratch = _Scratch()


def in_bands(work: Callable[[Rect], object], rect: Rect, shared: bool, pixels: int = BAND_PIXELS) -> None:
    """Call `work` on bands of about `pixels`, and if `shared`, on at least one a thread."""
    if rect:
        count = max(-(-rect.area // pixels), threads.count() if shared else 1)
        threads.for_each(work, rect.bands(count))


class Surface:
    """A band of a paper's packed pixels, or of layers, or of both. A thread has one set of layers."""

    def __init__(self, band: Rect, pixels: np.ndarray | None) -> None:
        self.band, self.pixels, self.layered = band, pixels, False

    def begin_layers(self, background: int) -> None:
        """From now on, and while `layered` stays true, keep what a fill needs to know."""
        size = (self.band.height, self.band.width)
        self.colors = _scratch.colors[: 4 * self.band.area].reshape(4, *size)
        self.notes = _scratch.notes[: 3 * self.band.area].reshape(3, *size)
        self.colors[layers.GROUND_PLANE].fill(background)
        self.colors[layers.INK_PLANE].fill(0)
        self.notes.fill(0)
        self.layered = True

    @property
    def first_ground(self) -> int:
        return int(self.colors[layers.GROUND_PLANE, 0, 0])

    def draw_marks(self, marks: np.ndarray) -> None:
        s = _scratch
        if len(s.crossings) < len(marks):
            s.edges, s.crossings = np.empty((2, len(marks)), np.int64), np.empty(len(marks))
        start = 0
        while start < len(marks):
            start, count = scan_marks(
                marks, start, self.band.box, s.spans, s.runs, s.cells, s.touched, s.slots, s.edges, s.crossings
            )
            self._blend(s.runs[:count])

    def draw_soft_stroke(self, within: Rect, path: np.ndarray, radius: float, color: int) -> None:
        closeness = np.zeros((within.height, within.width))
        count = soft_stroke(_scratch.spans, within.box, path, radius, closeness)
        self._blend(np.array([(count, color, LABEL)], np.int64))

    def draw_picture(self, within: Rect, source: np.ndarray, to_source: np.ndarray) -> None:
        patch = np.empty((within.height, within.width), np.uint32)
        resample(patch, within.box, source, to_source)
        if self.pixels is not None:
            paste(self.pixels, within.left, within.top, patch)
        if self.layered:
            layers.layer_picture(
                self.colors, self.notes, within.left - self.band.left, within.top - self.band.top, patch
            )

    def draw_fill(self, within: Rect, cells: np.ndarray, window: Rect, color: int, seed_color: int) -> None:
        corner = self.band[:2]
        # Without a paper, the finished pixels go to the spare plane.
        pixels, pixels_at = (self.colors[-1], corner) if self.pixels is None else (self.pixels, (0, 0))
        pour(within.box, pixels, pixels_at, self.colors, self.notes, corner, cells, window[:2], color, seed_color)

    def _blend(self, runs: np.ndarray) -> None:
        if self.pixels is not None:
            blend_spans(self.pixels, _scratch.spans, runs, _scratch.longer)
        if self.layered:
            layers.layer_spans(self.colors, self.notes, self.band.left, self.band.top, _scratch.spans, runs)
