"""Paths of lines and Bézier curves with any number of contours, as SVG has them."""

import math
import re
from collections.abc import Sequence
from typing import ClassVar, Self

import numpy as np

from paint_gl.geometry.outline import VERB_POINTS, Outline, rows_of_spelling
from paint_gl.geometry.path import paths_of
from paint_gl.graphics.algorithms import CURVES, Family
from paint_gl.model.shapes.base import Batched, Outlines
from paint_gl.support.bulk import as_ids
from paint_gl.support.errors import require


class Path(Batched, frozen=True, kw_only=True):
    """`verbs` spells the segments: M and L take one key point each, Q two, C three and Z none."""

    verbs: str

    label: ClassVar[str] = "Path"
    fewest: ClassVar[int] = 1
    most: ClassVar[float] = math.inf
    algorithms: ClassVar[Family] = CURVES

    def __post_init__(self) -> None:
        require(re.fullmatch("M[MLQCZ]*", self.verbs), "a path's verbs are M, L, Q, C and Z, starting with M")
        needed = sum(self.verbs.count(verb) * count for verb, count in VERB_POINTS.items())
        require(len(self.points) == needed, f"these verbs take {needed} key points, not {len(self.points)}")

    @classmethod
    def outlines(cls, shapes: Sequence[Self], at: np.ndarray, counts: np.ndarray) -> Outlines:
        verbs, taken = zip(*(rows_of_spelling(shape.verbs) for shape in shapes), strict=True)
        rows = as_ids(map(len, verbs))
        points = at.take(np.concatenate(taken) + (counts.cumsum() - counts).repeat(rows), axis=0)
        return Outlines(Outline(np.concatenate(verbs), points), rows)

    def control_lines(self, at: np.ndarray) -> np.ndarray:
        """The arms from each node to its control points."""
        arms: list[tuple[int, int]] = []
        taken = 0
        for verb in self.verbs:
            count = VERB_POINTS[verb]
            if count > 1:
                arms += (taken - 1, taken), (taken + count - 2, taken + count - 1)
            taken += count
        return paths_of(at[np.array(arms, int).reshape(-1, 2)])
