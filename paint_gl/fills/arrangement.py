"""The faces into which walls cut the plane."""

from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely
from shapely import Geometry

from paint_gl.fills import contacts
from paint_gl.fills.lines import Line
from paint_gl.geometry import areas
from paint_gl.geometry.path import distance_to, joined

_SOFT_EDGE = 0.5  # pixels that antialiased ink reaches beyond its width
_ANY_CENTRE = 0.71  # a disc of this radius always holds a pixel's centre
_TOUCH = 1e-3  # pixels


class Border(NamedTuple):
    """The edges of a face that lie on one wall. `hands` is 1 where the face is on the wall's right, or else −1."""

    middles: np.ndarray
    lengths: np.ndarray
    hands: np.ndarray
    is_hole: bool


class Arrangement:
    """Walls whose ink touches, or that leave a gap of at most `gap`, are joined by bridges."""

    def __init__(self, lines: list[Line], gap: int) -> None:
        self.lines, self.gap = [line for line in lines if line.contours], gap
        self._walls = contacts.Walls.of(self.lines)
        self._bridges = contacts.bridges(self._walls, gap)
        self._spans = shapely.linestrings(self._bridges[:, :4].reshape(-1, 2, 2))
        self.faces = areas.faces([*(line.geometry for line in self.lines), *self._spans])
        self._borders: dict[int, dict[int, Border]] = {}

    @cached_property
    def probes(self) -> list[list[float]]:
        """A point inside each face."""
        return shapely.get_coordinates(shapely.point_on_surface(self.faces)).tolist()

    def face_at(self, x: float, y: float) -> int | None:
        found = np.flatnonzero(shapely.intersects_xy(self.faces, x, y))
        return int(found[0]) if len(found) else None

    def borders(self, face: int) -> dict[int, Border]:
        """By the key of each wall that the face runs along."""
        if face not in self._borders:
            rings = areas.rings_of(shapely.orient_polygons(self.faces[face]))  # it lies on their right, with y down
            rows, owners, hands = contacts.runs_along(self._walls, rings).T
            steps, first_hole = (
                rings[rows] - rings[rows - 1],
                shapely.get_num_coordinates(self.faces[face].exterior) + 1,
            )
            middles, lengths, by_owner = rings[rows] - steps / 2, np.hypot(*steps.T), owners.argsort(kind="stable")
            self._borders[face] = {
                self.lines[owners[own[0]]].key: Border(
                    middles[own], lengths[own], hands[own], rows[own[0]] > first_hole
                )
                for own in np.split(by_owner, np.flatnonzero(np.diff(owners[by_owner])) + 1)
                if len(own)
            }
        return self._borders[face]

    def bridged(self, area: Geometry) -> set[int]:
        """The walls at the ends of the bridges along an area's edge."""
        if not len(self._bridges):
            return set()
        middles = shapely.points((self._bridges[:, :2] + self._bridges[:, 2:4]) / 2)
        edge = area.boundary
        shapely.prepare(edge)
        along = self._bridges[shapely.dwithin(edge, middles, _TOUCH), 4:]
        return {self.lines[owner].key for owner in along.astype(int).ravel().tolist()}

    def pockets(self, chosen: list[int]) -> list[int]:
        """The neighbouring faces that nobody could fill: those wholly under ink, and corners that a bridge cut off."""
        if len(self.faces) == len(chosen):
            return []
        reach = self._walls.half_widths.max() + _SOFT_EDGE + self.gap / 2 + _ANY_CENTRE
        is_narrow = shapely.area(self.faces) <= reach * shapely.length(self.faces)
        is_narrow[chosen] = False
        waiting, found, newest = np.flatnonzero(is_narrow), [], chosen
        while len(waiting) and newest:
            touching = shapely.intersects(self.faces[newest][:, None], self.faces[waiting]).any(axis=0)
            newest = [face for face in waiting[touching].tolist() if self._is_pocket(face, newest)]
            found += newest
            waiting = waiting[~touching]
        return found

    def area_of(self, faces: list[int]) -> Geometry:
        return self.faces[faces[0]] if len(faces) == 1 else areas.merged(self.faces[faces])

    def _is_pocket(self, face: int, beside: list[int]) -> bool:
        area = self.faces[face]
        if self.gap and len(self._spans) and area.buffer(-(self.gap + 1) / 2).is_empty:
            shared = area.intersection(self.area_of(beside))
            middles = shapely.line_interpolate_point(self._spans, 0.5, normalized=True)
            if shapely.dwithin(shared, middles, _TOUCH).any():
                return True
        return self._is_all_ink(area, [line for line in self.lines if line.key in self.borders(face)])

    def _is_all_ink(self, area: Geometry, lines: list[Line]) -> bool:
        """Whether no pixel of it is bare."""
        widths = {line.half_width for line in lines}
        if not area.buffer(-max(widths, default=0) - _SOFT_EDGE - _ANY_CENTRE, quad_segs=2).is_empty:
            return False
        core = shapely.get_parts(area.buffer(-min(widths, default=0) - _SOFT_EDGE, quad_segs=2))
        paths = [(joined(line.path for line in lines if line.half_width == width), width) for width in widths]
        for part in core[~shapely.is_empty(core)]:
            if part.length > 4000:
                return False
            left, top, right, bottom = np.ceil(part.bounds)
            y, x = np.mgrid[top:bottom, left:right].reshape(2, -1)
            for center in np.column_stack((x, y))[shapely.contains_xy(part, x, y)].tolist():
                if all(distance_to(path, *center) > width + _SOFT_EDGE for path, width in paths):
                    return False
        return True
