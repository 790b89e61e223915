"""Two pixel algorithms on one shape."""

from collections.abc import Iterator

import numpy as np

from paint_gl.geometry.clip import within_reach
from paint_gl.geometry.path import distance_to
from paint_gl.inspector.pixels import PixelTrace
from paint_gl.inspector.sketch import KEPT, Annotation, Spots, area_of
from paint_gl.inspector.wording import counted
from paint_gl.support.rect import Rect

_HALF_INKED = 128


class Comparison:
    """Only the pixels on the page count, so a huge shape costs no more than its visible part."""

    def __init__(self, first: PixelTrace, second: PixelTrace, page: Rect) -> None:
        self.traces = first, second
        covers = first.covers(page), second.covers(page)
        ours, theirs = ({tuple(row) for row in rows.tolist()} for rows in covers)
        self.differing = np.array(sorted({row[:2] for row in ours ^ theirs}), np.int64).reshape(-1, 2)
        only_ours = {row[:2] for row in ours - theirs}
        self._differing_steps = sorted({k for k, x, y, _ in first.plots(page).tolist() if (x, y) in only_ours})
        self.inked = len(covers[0]), len(covers[1])
        ideal = within_reach(first.ideal(area_of(page.grown(2))))
        self.distances = _greatest_distance(covers[0], ideal), _greatest_distance(covers[1], ideal)

    def summary(self) -> list[str]:
        count = len(self.differing)
        lines = [f"{counted(count, 'pixel differs', 'pixels differ')}" if count else "Both give the same pixels"]
        if not any(self.inked):
            return ["No pixel of this shape is on the page"]
        for trace, inked, distance in zip(self.traces, self.inked, self.distances, strict=True):
            which = "those at least half inked lie" if trace.smooth else "all lie"
            stray = "" if distance is None else f"; {which} within {distance:.3f} px of the ideal curve"
            lines.append(f"{trace.title}: {counted(inked, 'pixel')}{stray}.")
        return lines

    def matching_step(self, k: int) -> int:
        """The second trace's step that goes with step k of the first."""
        first, second = self.traces
        if first.count == second.count:
            return k
        step = first.step(k)
        for pixel in (step.pixel, step.other):
            if pixel and (found := second.step_at(*pixel)) is not None:
                return found
        return k * (second.count - 1) // max(first.count - 1, 1)

    def next_difference(self, k: int) -> int | None:
        """The first step after k, going round if need be, that plots a pixel which the second trace does not."""
        return next((step for step in self._differing_steps if step > k), min(self._differing_steps, default=None))

    def annotations(self, zoom: float) -> Iterator[Annotation]:
        yield Spots(self.differing.astype(float), KEPT, min(max(zoom / 3, 4), 11))


def _greatest_distance(covers: np.ndarray, ideal: np.ndarray) -> float | None:
    """Of a pixel's centre. Wu's faint pixels are left out: they lie further off on purpose."""
    centers = covers[covers[:, 2] >= _HALF_INKED, :2].astype(float).tolist()
    return max((distance_to(ideal, x, y) for x, y in centers), default=None)
