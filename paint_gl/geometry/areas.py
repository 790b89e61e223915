"""What paths enclose, as Shapely geometry that can be cut and combined, and the way back to paths."""

from collections.abc import Iterable

import numpy as np
import shapely
from shapely import Geometry

from paint_gl.geometry.clip import SIDES, clip_to_side
from paint_gl.geometry.path import Area, contours, joined, path_of, winding

NOTHING = shapely.Polygon()
_SLIVER = 2e-3  # area for each pixel of perimeter; less is rounding noise along a shared edge


def folded(path: np.ndarray, window: Area) -> np.ndarray:
    """The path with all that lies outside the window moved onto its sides."""
    kept = []
    for points in contours(path):
        closed = bool((points[0] == points[-1]).all())
        if ((points < window[:2]) | (points > window[2:])).any():
            corners = points.tolist()
            for side in SIDES:
                corners = clip_to_side(corners, side, window, closed)
            points = np.array(corners + corners[:1] * closed)
        if len(points):
            kept.append(path_of(points))
    return joined(kept)


def merged(polygons: Iterable[Geometry]) -> Geometry:
    """Their union. Shapely's own makes a collection out of nothing, which it then cannot combine."""
    return shapely.union_all(list(polygons)) or NOTHING


def faces(lines: Iterable[Geometry]) -> np.ndarray:
    """The polygons into which lines cut the plane."""
    return shapely.get_parts(shapely.polygonize([shapely.union_all(list(lines))]))


def enclosed(path: np.ndarray, even_odd: bool = False) -> Geometry:
    """What a path of closed contours covers under a fill rule."""
    rings = [shapely.linestrings(points) for points in contours(path) if len(points) > 3]
    found = faces(rings)
    inner_points = shapely.get_coordinates(shapely.point_on_surface(found)).tolist()
    return merged(found[inside(path, inner_points, even_odd)])


def inside(path: np.ndarray, points: list[list[float]], even_odd: bool) -> np.ndarray:
    turns = np.array([winding(path, x, y) for x, y in points], int)
    return (turns % 2 if even_odd else turns) != 0


def solid(area: Geometry) -> Geometry:
    """The area without stray lines, slivers and hair-thin holes."""

    def wide(polygon: Geometry) -> bool:
        return polygon.area > _SLIVER * polygon.length

    return shapely.MultiPolygon(
        [
            shapely.Polygon(part.exterior, [hole for hole in part.interiors if wide(shapely.Polygon(hole))])
            for part in shapely.get_parts(shapely.get_parts(area))
            if wide(part)
        ]
    )


def grown(area: Geometry, distance: float) -> Geometry:
    """Corners stay corners, so that the result needs no more nodes."""
    return area.buffer(distance, join_style="mitre", mitre_limit=2)


def rings_of(area: Geometry) -> np.ndarray:
    """The area's contours as a path, for the even-odd rule. Each polygon's shell comes before its holes."""
    rings = shapely.get_rings(area if area.geom_type == "Polygon" else shapely.get_parts(shapely.get_parts(area)))
    points, ring = shapely.get_coordinates(rings, return_index=True)
    path = np.full((len(points) + len(rings), 2), (np.nan, 0))
    path[np.arange(len(points)) + ring + 1] = points
    return path


def border(area: Geometry) -> np.ndarray:
    """The area's contours as a path. Holes run the other way, so either fill rule gives the area."""
    return rings_of(shapely.orient_polygons(solid(area)))
