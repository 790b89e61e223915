"""What shapes cover, as Shapely geometry that can be cut and combined, and the way back to paths."""

from collections.abc import Iterable

import numpy as np
import shapely
from msgspec.structs import replace
from shapely import Geometry

from paint_gl.formats.svg.curves import FINE
from paint_gl.geometry.clip import SIDES, clip_to_side, within_reach
from paint_gl.geometry.path import Area, closed_up, contours, extent, joined, path_of, winding
from paint_gl.model.lens import Lens
from paint_gl.model.shapes import Shape
from paint_gl.nib import TOLERANCE, Nib
from paint_gl.support.color import BLACK, pack
from paint_gl.support.rect import Rect
from paint_gl.surface import Surface, in_bands

NOTHING = shapely.Polygon()
_SLIVER = 2e-3  # area for each pixel of perimeter; less is rounding noise along a shared edge


def fine_lens(page: Rect) -> Lens:
    """Outlines seen through it are flattened finely enough to be fitted with curves again."""
    return Lens.of(page, TOLERANCE / FINE)


def ink_path(shape: Shape, at: np.ndarray, page: Rect, rims: tuple[float, float] = (0.0, 0.0)) -> np.ndarray:
    """Contours round a shape's stroke or letters, on the page, for the non-zero rule."""
    lens, style = fine_lens(page), shape.style.changed(interior=None, algorithm="wu")
    if style.width * lens.scale == 1:  # it would be drawn by Wu's algorithm, which has no contours
        style = style.changed(width=style.width * 1.001)
    marks = replace(shape, style=style).figure(at, lens, rims).marks
    return np.where(np.isnan(marks[:, :1]), (np.nan, 0), (marks - lens.offset) / lens.scale)


def interior_path(shape: Shape, at: np.ndarray, page: Rect) -> np.ndarray:
    return closed_up(within_reach(shape.outline(at, fine_lens(page))))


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


def crossings(path: np.ndarray) -> float:
    """About how often a path crosses itself: Buffon's L²/πA for random lines of total length L in an area A."""
    left, top, right, bottom = extent(path)
    length = np.nansum(np.hypot(*np.diff(path, axis=0).T))
    return min(length**2 / (np.pi * max((right - left) * (bottom - top), 1)), len(path) ** 2 / 8)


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


def border(area: Geometry) -> np.ndarray:
    """The area's contours as a path. Holes run the other way, so either fill rule gives the area."""
    rings = shapely.get_rings(shapely.get_parts(shapely.orient_polygons(solid(area))))
    return joined(path_of(shapely.get_coordinates(one)) for one in rings)


def coverage(path: np.ndarray, width: int, height: int) -> np.ndarray:
    """How much of each pixel a path covers, from 0 to 1."""
    pixels = np.zeros((height, width), np.uint32)
    marks = Nib(pack(BLACK)).area(path)
    in_bands(lambda band: Surface(band, pixels).draw_marks(marks), Rect(0, 0, width, height), False)
    return (pixels >> 24).astype(np.float32) / 255
