"""Keeps all that is derived in step with the records."""

from typing import TYPE_CHECKING

import numpy as np

from paint_gl.model.relations import rims

if TYPE_CHECKING:
    from paint_gl.model.drawing import Drawing


class Relations:
    def __init__(self, drawing: "Drawing") -> None:
        self._drawing, self._watcher = drawing, drawing.watch()
        self.lost: set[int] = set()  # the points and shapes that hide because what they are built on is gone
        self.stopping: dict[int, tuple[int, int]] = {}  # the two ends of each shape that stops at rims

    def settle(self) -> None:
        """Work out what the edits since the last call reach, and touch it on the drawing's clock."""
        if self._watcher:
            rims.settle(self._drawing, self._watcher.take(), self.stopping)
            self._watcher.skip()

    def move(self, points: np.ndarray, positions: np.ndarray) -> None:
        """Every edit moves key points through here."""
        self._drawing.move_points(points, positions)

    def followers(self, points: np.ndarray) -> set[int]:
        """The other key points that go along when these are shifted."""
        return rims.followers(self._drawing, points)
