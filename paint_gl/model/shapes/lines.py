"""Shapes whose key points are their vertices."""

import math
from collections.abc import Sequence
from typing import ClassVar, Self

import numpy as np

from paint_gl.geometry.flatten import CLOSE, MOVE, NODE
from paint_gl.geometry.outline import Outline
from paint_gl.model.shapes.base import Batched, NewPoint, Outlines, Shape
from paint_gl.support.bulk import ranges


class Polyline(Batched, frozen=True, kw_only=True):
    label: ClassVar[str] = "Polyline"
    most: ClassVar[float] = math.inf
    straight: ClassVar[bool] = True
    takes_vertices: ClassVar[bool] = True

    @classmethod
    def outlines(cls, shapes: Sequence[Self], at: np.ndarray, counts: np.ndarray) -> Outlines:
        rows = counts + cls.closed
        verbs, ends = np.full(len(at) + cls.closed * len(counts), NODE, np.uint8), rows.cumsum()
        verbs[ends - rows] = MOVE
        if cls.closed:
            starts = counts.cumsum() - counts
            taken = ranges(starts, rows)
            verbs[ends - 1], taken[ends - 1] = CLOSE, starts
            at = at.take(taken, axis=0)
        return Outlines(Outline(verbs, at), rows)


class Line(Polyline, frozen=True, kw_only=True):
    label: ClassVar[str] = "Line"
    most: ClassVar[float] = 2

    def with_vertices(self, at: np.ndarray, new_point: NewPoint) -> Shape:
        return self.becomes(Polyline, self.points)


class Polygon(Polyline, frozen=True, kw_only=True):
    label: ClassVar[str] = "Polygon"
    fewest: ClassVar[int] = 3
    closed: ClassVar[bool] = True
