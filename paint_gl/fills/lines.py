"""The centre line of a wall, as the arrangement needs it."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely
from shapely import Geometry

from paint_gl.geometry import areas
from paint_gl.geometry.ends import stopped_at_rims
from paint_gl.geometry.path import NO_PATH, box_corners, closed_up, contours, joined, path_of, winding
from paint_gl.graphics.algorithms import CORNERS
from paint_gl.graphics.gradient import hides
from paint_gl.model.drawing import Drawing
from paint_gl.model.relations.rims import rims_of
from paint_gl.model.shapes import Brush, Picture, Shape
from paint_gl.support.rect import Rect

PAGE = -1  # the key of the page's edge
_HIDES_EDGE = 2.0  # pixels of ink that cover every pixel which their centre line crosses
_AJAR = 0.08  # of its length, between the ends of a loop
_OVERSHOOT = 0.01  # pixels by which an open line runs on, so that one which ends on another surely crosses it


@dataclass(eq=False)
class Line:
    key: int
    path: np.ndarray
    half_width: float = 0.0  # of the ink that holds a fill back
    even_odd: bool = False
    is_opaque: bool = False  # its inside hides what is below
    is_soft: bool = False  # it has an inside whose antialiased edge can be seen, if only through a thin line
    is_bare: bool = False  # no ink hides its edge

    @staticmethod
    def round_page(page: Rect) -> "Line":
        return Line(PAGE, path_of(box_corners(*page) - 0.5, closed=True))

    @staticmethod
    def of(drawing: Drawing, key: int, tolerance: float) -> "Line":
        shape, outline = drawing.shapes[key], drawing.outline(key)
        style = shape.style
        if not shape.outlined:
            return Line(key, outline.flattened(tolerance), is_opaque=is_opaque(shape), is_soft=True, is_bare=True)
        if isinstance(shape, Brush):  # fills run under its faint edge, and meet its solid middle
            return Line(key, outline.flattened(tolerance), style.width / 4)
        has_inside = style.interior is not None
        path = stopped_at_rims(outline.flattened(tolerance, close=has_inside), rims_of(drawing, shape))
        if not style.width and len(outline.verbs) < 3:  # nothing of it shows
            path = NO_PATH
        if style.algorithm != "wu" and 0 < style.width < 1.5 and shape.form == CORNERS:
            path = np.floor(path + 0.5)  # where the aliased lines put their ends
        all_round = shape.closed or not has_inside or bool((outline.points[:1] == outline.points[-1:]).all())
        inked = style.width >= 0.5 and all_round and not style.stroke.dashes and hides(style.color)
        is_soft = has_inside and style.algorithm == "wu" and not (inked and style.width >= _HIDES_EDGE)
        return Line(key, path, style.width / 2, style.even_odd, is_opaque(shape), is_soft, is_bare=not inked)

    @property
    def hides_seams(self) -> bool:
        return not self.is_bare and 2 * self.half_width >= _HIDES_EDGE

    @cached_property
    def contours(self) -> list[np.ndarray]:
        """Without repeated points, which have no direction."""
        distinct = (points[np.append(True, np.diff(points, axis=0).any(axis=1))] for points in contours(self.path))
        return [points if len(points) > 1 else points + np.array([(0, 0), (_OVERSHOOT, 0)]) for points in distinct]

    @cached_property
    def is_closed(self) -> bool:
        return all(map(_is_ring, self.contours))

    @cached_property
    def is_loop(self) -> bool:
        """Whether it has an inside. A loop drawn by hand has one too, though its ends do not quite meet."""
        return all(
            math.dist(points[0], points[-1]) <= _AJAR * np.hypot(*np.diff(points, axis=0).T).sum()
            for points in self.contours
        )

    @cached_property
    def ring(self) -> np.ndarray:
        return self.path if self.is_closed else closed_up(self.path)

    @cached_property
    def tidy_path(self) -> np.ndarray:
        return joined(map(path_of, self.contours))

    @cached_property
    def geometry(self) -> Geometry:
        lines = [shapely.linestrings(points if _is_ring(points) else _lengthened(points)) for points in self.contours]
        return lines[0] if len(lines) == 1 else shapely.MultiLineString(lines)

    @cached_property
    def area(self) -> Geometry:
        return areas.enclosed(self.path, self.even_odd)

    def outside(self, cover: Geometry) -> "Line":
        """What is left to see of it."""
        if not (self.contours and cover.intersects(self.geometry)):
            return self
        parts = shapely.get_parts(shapely.line_merge(self.geometry - cover))
        return replace(self, path=joined(path_of(shapely.get_coordinates(part)) for part in parts))

    def holds(self, x: float, y: float) -> bool:
        turns = winding(self.ring, x, y)
        return bool(turns % 2 if self.even_odd else turns)

    def beside(self, left: tuple[float, ...], right: tuple[float, ...]) -> np.ndarray:
        """Points just off each hand, at these shares of its length."""
        if not self.contours or not left + right:
            return np.empty((0, 2))
        along = np.array(left + right)[:, None] * self.geometry.length + (-_OVERSHOOT, _OVERSHOOT)
        behind, ahead = shapely.get_coordinates(shapely.line_interpolate_point(self.geometry, along.T.clip(0))).reshape(
            2, -1, 2
        )
        hands = np.array([-1] * len(left) + [1] * len(right))[:, None]
        return behind / 2 + ahead / 2 + ((ahead - behind)[:, ::-1] * (-1, 1) * hands).clip(-_OVERSHOOT, _OVERSHOOT) / 2


def is_opaque(shape: Shape) -> bool:
    if isinstance(shape, Picture):
        return shape.is_opaque
    return shape.outlined and not isinstance(shape, Brush) and hides(shape.style.interior)


def _is_ring(points: np.ndarray) -> bool:
    return len(points) > 2 and points[0].tolist() == points[-1].tolist()


def _lengthened(points: np.ndarray) -> np.ndarray:
    ends = points[[0, -1]]
    outward = ends - points[[1, -2]]
    beyond = ends + outward * (_OVERSHOOT / np.hypot(*outward.T))[:, None]
    return np.concatenate((beyond[:1], points, beyond[1:]))
