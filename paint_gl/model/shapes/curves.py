"""Curves whose key points are their control points."""

import math
from collections.abc import Sequence
from typing import ClassVar, Self

import numpy as np

from paint_gl.geometry import curve
from paint_gl.geometry.flatten import CONTROL, MOVE, NODE
from paint_gl.geometry.outline import Outline
from paint_gl.geometry.path import path_of
from paint_gl.graphics.algorithms import CURVE, CURVES, Family
from paint_gl.model.shapes.base import Batched, Outlines
from paint_gl.support.bulk import as_ids, ranges
from paint_gl.support.errors import require
from paint_gl.support.limits import MAX_BEZIER_POINTS


class Curve(Batched, frozen=True, kw_only=True):
    algorithms: ClassVar[Family] = CURVES
    form: ClassVar[int] = CURVE
    takes_vertices: ClassVar[bool] = True

    def control_lines(self, at: np.ndarray) -> np.ndarray:
        return path_of(at)


class Bezier(Curve, frozen=True, kw_only=True):
    label: ClassVar[str] = "Bézier"
    most: ClassVar[float] = MAX_BEZIER_POINTS

    @classmethod
    def outlines(cls, shapes: Sequence[Self], at: np.ndarray, counts: np.ndarray) -> Outlines:
        verbs, ends = np.full(len(at), CONTROL, np.uint8), counts.cumsum()
        verbs[ends - counts], verbs[ends - 1] = MOVE, NODE
        return Outlines(Outline(verbs, at), counts)


class BSpline(Curve, frozen=True, kw_only=True):
    """Uniform. With too few points for its degree, it takes the highest degree that they allow."""

    degree: int = 3

    label: ClassVar[str] = "B-spline"
    most: ClassVar[float] = math.inf

    def __post_init__(self) -> None:
        super().__post_init__()
        require(self.degree in (2, 3), "a B-spline has degree 2 or 3")

    @classmethod
    def outlines(cls, shapes: Sequence[Self], at: np.ndarray, counts: np.ndarray) -> Outlines:
        """All control points are read as one long spline, whose spans between two shapes are left out."""
        degrees = np.minimum(as_ids(shape.degree for shape in shapes), counts - 1)
        spans = counts - degrees
        rows = 1 + spans * degrees
        firsts, starts = counts.cumsum() - counts, rows.cumsum() - rows
        verbs, points = np.full(rows.sum(), MOVE, np.uint8), np.empty((rows.sum(), 2))
        for degree in np.unique(degrees).tolist():
            alike, pieces = degrees == degree, curve.bspline_pieces(at, degree)
            later = ranges(starts[alike] + 1, rows[alike] - 1)
            points[starts[alike]] = pieces[firsts[alike], 0]
            points[later] = pieces[ranges(firsts[alike], spans[alike]), 1:].reshape(-1, 2)
            verbs[later], verbs[later[degree - 1 :: degree]] = CONTROL, NODE
        return Outlines(Outline(verbs, points), rows)
