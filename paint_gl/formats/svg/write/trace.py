"""Turns a fill's pixels into an area whose edge lies exactly on the outlines that bound it.

The pixels, found on an enlarged page, only choose. Their rough edge is pushed out past the outlines,
the outlines cut what it holds into faces, and the filled faces make the area. The rough edge survives
only where no outline is: across a closed gap, or under ink that touches other ink.
"""

import numpy as np
import shapely
from shapely import Geometry

from paint_gl.formats.svg import areas
from paint_gl.geometry.path import contours

# In pixels of the mask. A staircase strays up to 0.71 from its outline, and smoothing adds its own share.
_SMOOTHING = 1.0
_REACH = 2.0
_AROUND = np.mgrid[-2:3, -2:3].reshape(2, -1).T


def traced(mask: np.ndarray, outlines: np.ndarray) -> Geometry:
    """The area of a boolean mask. `outlines` is a path, in the mask's coordinates, of all that may bound it."""
    padded = np.pad(mask, 1).view(np.int8)
    across, down = _steps(padded), _steps(padded.T)[..., ::-1]
    rough = _filled_faces(shapely.linestrings(np.concatenate((across, down))), mask, 0)
    edge = areas.grown(shapely.simplify(rough, _SMOOTHING), _REACH).boundary

    lines = [points for points in contours(outlines) if len(points) > 1]
    if not lines:
        return _filled_faces([edge], mask, _REACH)
    segments = shapely.linestrings(np.concatenate([np.stack((line[:-1], line[1:]), axis=1) for line in lines]))
    ends = shapely.points(np.array([line[[0, -1]] for line in lines if (line[0] != line[-1]).any()]).reshape(-1, 2))
    inner_edge = rough.boundary
    shapely.prepare(inner_edge)
    near, loose = (things[shapely.dwithin(inner_edge, things, 3 * _REACH)] for things in (segments, ends))
    return _filled_faces([edge, *near, *_bridges(loose, edge)], mask, _REACH)


def _steps(padded: np.ndarray) -> np.ndarray:
    """The level stretches of the edge between filled and empty pixels, as (n, 2, 2) segments."""
    sides = np.diff(padded, axis=0)
    rows, columns = np.nonzero(np.diff(sides, axis=1))
    starts = np.flatnonzero(sides[rows, columns + 1])  # each stretch ends at the next change along its row
    corners = np.column_stack((columns, rows)) - 0.5
    return np.stack((corners[starts], corners[starts + 1]), axis=1)


def _bridges(ends: np.ndarray, edge: Geometry) -> np.ndarray:
    """Lines from loose ends across the pushed-out edge, so the strip beyond an outline is a face of its own."""
    spans = shapely.get_coordinates(shapely.shortest_line(ends, edge)).reshape(-1, 2, 2)
    spans[:, 1] += (spans[:, 1] - spans[:, 0]) / 100
    return shapely.linestrings(spans)


def _filled_faces(lines: list[Geometry] | np.ndarray, mask: np.ndarray, margin: float) -> Geometry:
    """The faces that are filled. Within `margin` of its edge, a face's pixels may disagree."""
    faces = areas.faces(lines)
    probed = faces
    if margin:
        cores = shapely.buffer(faces, -1.5 * margin, quad_segs=1)
        probed = np.where(shapely.is_empty(cores), faces, cores)
    probes = np.rint(shapely.get_coordinates(shapely.point_on_surface(probed))).astype(int)
    # The pixel centres near each probe vote, if they lie in its face. A face with none asks the nearest.
    x, y = (probes[:, None] + _AROUND).transpose(2, 0, 1)
    shapely.prepare(faces)
    weights = shapely.contains_xy(faces[:, None], x, y) + 0.5 * ~_AROUND.any(axis=1)
    on_mask = (x >= 0) & (y >= 0) & (x < mask.shape[1]) & (y < mask.shape[0])
    filled = on_mask & mask[y * on_mask, x * on_mask]
    return areas.merged(faces[(weights * np.where(filled, 1, -1)).sum(axis=1) > 0])
