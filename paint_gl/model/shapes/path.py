"""Paths of lines and Bézier curves with any number of contours, as SVG has them."""

import math
import re
from typing import ClassVar

import numpy as np

from paint_gl.geometry.curve import VERB_POINTS, flatten_verbs
from paint_gl.geometry.path import paths_of
from paint_gl.model.lens import Lens
from paint_gl.model.shapes.base import Shape
from paint_gl.model.style import require
from paint_gl.nib import CURVES


class Path(Shape, frozen=True, kw_only=True):
    """`verbs` spells the segments: M and L take one key point each, Q two, C three and Z none."""

    verbs: str

    label: ClassVar[str] = "Path"
    fewest: ClassVar[int] = 1
    most: ClassVar[float] = math.inf
    algorithms: ClassVar[tuple[str, ...]] = CURVES

    def __post_init__(self) -> None:
        require(re.fullmatch("M[MLQCZ]*", self.verbs), "a path's verbs are M, L, Q, C and Z, starting with M")
        needed = sum(self.verbs.count(verb) * count for verb, count in VERB_POINTS.items())
        require(len(self.points) == needed, f"these verbs take {needed} key points, not {len(self.points)}")

    def outline(self, at: np.ndarray, lens: Lens) -> np.ndarray:
        return flatten_verbs(self.verbs, at, lens.tolerance, lens.area)

    def guide(self, at: np.ndarray) -> np.ndarray:
        """The arms from each node to its control points."""
        arms: list[tuple[int, int]] = []
        taken = 0
        for verb in self.verbs:
            count = VERB_POINTS[verb]
            if count > 1:
                arms += (taken - 1, taken), (taken + count - 2, taken + count - 1)
            taken += count
        return paths_of(at[np.array(arms, int).reshape(-1, 2)])
