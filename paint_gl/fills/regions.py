"""A fill's region, as a pure function of its memory and of its walls as they stand now."""

from itertools import chain

import numpy as np
import shapely
from shapely import Geometry

from paint_gl.fills.arrangement import Arrangement
from paint_gl.fills.choosing import Pairs, chosen
from paint_gl.fills.lines import PAGE, Line
from paint_gl.geometry import areas
from paint_gl.geometry.path import box_corners, path_of

_FEW = 6  # with no more islands than this, one arrangement of everything is quickest
_ROOMY = 4.0  # pixels of area for each of perimeter, past which a face is no pocket of a thin line

Memo = dict[tuple[object, ...], Geometry]  # what each cluster of walls gave last time


def region_of(walls: Pairs, page: Line | None, gap: int, memo: Memo) -> Geometry:
    """Islands that stand apart are worked out alone, so that moving one among hundreds costs little."""
    outer, apart = _split(walls, page, gap) if sum(wall.island for wall, _ in walls) > _FEW else (walls, [])
    earlier = memo.copy()
    memo.clear()

    def kept(cluster: Pairs, is_outer: bool) -> Geometry:
        key = (page if is_outer else None, gap, *(line for _, line in cluster))
        if (area := earlier.get(key)) is None:
            area = _enclosed(cluster, page, gap) if is_outer else _hole(cluster, gap)
        memo[key] = area
        return area

    whole = kept(outer, True)
    return _without(whole, np.array([kept(cluster, False) for cluster in apart], object)) if apart else whole


def _enclosed(walls: Pairs, page: Line | None, gap: int) -> Geometry:
    arrangement = Arrangement([line for _, line in walls] + ([page] if page else []), gap)
    faces = chosen(arrangement, walls)
    if page:
        faces = [face for face in faces if page.holds(*arrangement.probes[face])]
    return arrangement.area_of(faces + arrangement.pockets(faces)) if faces else areas.NOTHING


def _hole(walls: Pairs, gap: int) -> Geometry:
    """What a cluster of islands keeps from the fill round it."""
    lines = [line for _, line in walls]
    if len(walls) == 1 and walls[0][0].inside is False and lines[0].is_closed and lines[0].geometry.is_ring:
        if lines[0].is_opaque:  # it hides the fill anyway
            return areas.NOTHING
        inside = shapely.polygons(lines[0].contours[0])
        if (
            inside.area > max(lines[0].half_width + 1.5, gap) * inside.length / 2
            or inside.area > _ROOMY * inside.length
        ):
            return inside
    room = gap + 2 * max(line.half_width for line in lines) + 8
    corners = shapely.total_bounds([line.geometry for line in lines]) + np.array((-room, -room, room, room))
    arrangement = Arrangement([*lines, Line(PAGE, path_of(box_corners(*corners), closed=True))], gap)
    faces = chosen(arrangement, walls, main=arrangement.face_at(*corners[:2] + 1))
    others = set(range(len(arrangement.faces))).difference(faces, arrangement.pockets(faces))
    return arrangement.area_of(sorted(others)) if others else areas.NOTHING


def _split(walls: Pairs, page: Line | None, gap: int) -> tuple[Pairs, list[Pairs]]:
    """The outer walls with all that touches them, and the clusters of islands that touch only each other."""
    lines = [line for _, line in walls] + ([page] if page else [])
    geometries = np.array([line.geometry for line in lines], object)
    reach = gap + 2 + 2 * max(line.half_width for line in lines)
    boxes = shapely.bounds(geometries) + np.array((-reach, -reach, reach, reach))
    pairs = shapely.STRtree(geometries).query(shapely.box(*boxes.T))
    pairs = pairs[:, pairs[0] < pairs[1]]
    shapely.prepare(geometries)
    clusters = [[place] for place in range(len(lines))]
    for a, b in pairs[:, shapely.dwithin(geometries[pairs[0]], geometries[pairs[1]], reach)].T.tolist():
        small, large = sorted((clusters[a], clusters[b]), key=len)
        if small is not large:
            large += small
            for place in small:
                clusters[place] = large
    outer, apart = [], []
    for cluster in {id(cluster): cluster for cluster in clusters}.values():
        if all(place < len(walls) and walls[place][0].island for place in cluster):
            apart.append([walls[place] for place in sorted(cluster)])
        else:
            outer.append(cluster)
    return [walls[place] for place in sorted(chain.from_iterable(outer)) if place < len(walls)], apart


def _without(whole: Geometry, holes: np.ndarray) -> Geometry:
    """The holes cross neither each other nor the edge, so most can simply be listed as rings."""
    holes = shapely.get_parts(holes)
    holes = holes[~shapely.is_empty(holes)]
    if whole.geom_type != "Polygon" or whole.is_empty or shapely.get_num_interior_rings(holes).any():
        return whole.difference(areas.merged(holes))
    rings = np.concatenate((shapely.get_exterior_ring(holes), shapely.get_rings(whole)[1:]))
    holes = shapely.polygons(rings)
    corners = shapely.get_point(np.append(rings, whole.exterior), 0)
    shapely.prepare(shell := shapely.polygons(whole.exterior))
    is_cut = np.append(shapely.contains(shell, corners[:-1]), True)
    is_cut[shapely.STRtree(corners).query(holes, "contains_properly")[1]] = False  # it lies in another hole
    return shapely.polygons(whole.exterior, rings[is_cut[:-1]]) if is_cut[-1] else areas.NOTHING
