"""What every trace offers."""

from abc import ABC, abstractmethod
from collections.abc import Iterator

import numpy as np

from paint_gl.inspector.listing import Listing
from paint_gl.inspector.sketch import Annotation
from paint_gl.inspector.traced.step import Number
from paint_gl.support.color import WHITE, pack
from paint_gl.support.rect import Rect

Row = tuple[Number | str | None, ...]


class Trace(ABC):
    """One run of one algorithm. Its steps, of which there is at least one, are worked out when asked for."""

    title: str
    columns: tuple[str, ...]  # of the table, after the step's number
    bounds: Rect
    legend: str  # what the colours mean
    pointer_hint = "Click a pixel to go to its step."
    pace = 4.0  # steps a second that can be followed
    close_up = False  # whether it is about single pixels rather than the whole shape
    complete = True  # false while `count` is only the steps found so far

    @property
    @abstractmethod
    def count(self) -> int: ...

    @abstractmethod
    def rows(self, start: int = 0) -> Iterator[Row]:
        """The table, from step `start` on."""

    @abstractmethod
    def explain(self, k: int) -> list[str]:
        """The rule that applied at step k with its numbers filled in. The first line sums it up."""

    @abstractmethod
    def sketch(self, k: int, rect: Rect, zoom: float) -> Iterator[Annotation]:
        """The lines and labels of step k. Those outside `rect` may be left out."""

    def listing(self, k: int) -> Listing | None:
        """The textbook's form of the algorithm, at the line that step k reaches."""
        return None

    def paint(self, k: int, rect: Rect) -> np.ndarray:
        """The packed pixels of `rect` as they stand after step k."""
        return np.full((rect.height, rect.width), pack(WHITE), np.uint32)

    def focus(self, k: int, near: tuple[float, float]) -> tuple[float, float] | None:
        """Where step k happens, for a view to follow. If that is a stretch, its point closest to `near`."""
        return None

    def step_at(self, x: int, y: int) -> int | None:
        """The step that a click on this pixel leads to."""
        return None

    def reach(self, k: int) -> None:
        """Work out enough of an incomplete trace to go a little past step k."""
