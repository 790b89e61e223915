"""Cuts faces into triangles: a fan where that is right, ear clipping elsewhere."""

import numpy as np

from paint_gl.scenes.solids.vectors import Vector, cross, dot, minus, row, unit
from paint_gl.support.jit import helper, kernel

_NO_HUB = -1
_STRAIGHT = 1e-9  # the sine of a turn so slight that rounding may have made it


def triangulate(points: np.ndarray, corners: np.ndarray, starts: np.ndarray, normals: np.ndarray) -> np.ndarray:
    """(n, 3) indices into `corners`. Each triangle is wound as its face is."""
    triangles = np.empty((np.maximum(np.diff(starts) - 2, 0).sum(), 3), np.int32)
    concave = np.zeros(len(normals), np.bool_)
    count = _fan_out(points, corners, starts, normals, triangles, concave)
    for face in np.flatnonzero(concave):
        ears = _clip_ears(points[corners[starts[face] : starts[face + 1]]], normals[face])
        triangles[count : count + len(ears)] = ears + starts[face]
        count += len(ears)
    return triangles[:count]


@kernel
def _fan_out(
    points: np.ndarray,
    corners: np.ndarray,
    starts: np.ndarray,
    normals: np.ndarray,
    triangles: np.ndarray,
    concave: np.ndarray,
) -> int:
    """Write the triangles of each face that has a hub, mark the others, and return how many were written."""
    count = 0
    for face in range(len(normals)):
        first, size = starts[face], starts[face + 1] - starts[face]
        hub = _hub(points, corners, first, size, row(normals, face)) if size > 3 else 0
        if hub == _NO_HUB:
            concave[face] = True
            continue
        for step in range(1, size - 1):
            triangles[count, 0] = first + hub
            triangles[count, 1] = first + (hub + step) % size
            triangles[count, 2] = first + (hub + step + 1) % size
            count += 1
    return count


@helper
def _hub(points: np.ndarray, corners: np.ndarray, first: int, size: int, normal: Vector) -> int:
    """A corner that sees the whole face: any corner of a convex one, or the only corner that turns inward."""
    hub, dents = 0, 0
    for k in range(size):
        here = row(points, corners[first + k])
        arriving = unit(minus(here, row(points, corners[first + (k + size - 1) % size])))
        leaving = unit(minus(row(points, corners[first + (k + 1) % size]), here))
        # A repeated vertex, or the tip of a slit, could hide a dent.
        unclear = dot(leaving, leaving) == 0 or dot(arriving, leaving) < _STRAIGHT - 1
        if unclear and size > 4:
            return _NO_HUB
        if dot(cross(arriving, leaving), normal) < -_STRAIGHT:
            hub, dents = k, dents + 1
    return hub if dents < 2 else _NO_HUB


def _clip_ears(outline: np.ndarray, normal: np.ndarray) -> np.ndarray:
    from mapbox_earcut import triangulate_float64

    # The face is flattened along the axis that it is most nearly square to.
    axis = int(np.abs(normal).argmax())
    flat = np.ascontiguousarray(outline[:, [(axis + 1) % 3, (axis + 2) % 3]])
    ears = triangulate_float64(flat, np.array([len(flat)], np.uint32)).reshape(-1, 3)
    u, v = flat[ears[:, 1]] - flat[ears[:, 0]], flat[ears[:, 2]] - flat[ears[:, 0]]
    signed_area = (u[:, 0] * v[:, 1] - u[:, 1] * v[:, 0]).sum()
    return ears if signed_area * normal[axis] > 0 else ears[:, ::-1]
