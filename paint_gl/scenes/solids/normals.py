"""Normals of faces, and the blended normals that make a surface look smooth."""

import math

import numpy as np

from paint_gl.scenes.solids.mesh import starts_of
from paint_gl.scenes.solids.vectors import cross, dot, minus, plus, row, set_row, times, unit
from paint_gl.support.jit import kernel

# Faces that meet at a sharper angle keep their edge, so a smooth cube is still a cube.
CREASE_DEGREES = 50
_CREASE_COSINE = math.cos(math.radians(CREASE_DEGREES))
# A vertex with more faces, such as the tip of a fine cone, is sampled: all pairs would take quadratic time.
_MOST_NEIGHBOURS = 32


def face_normals(points: np.ndarray, corners: np.ndarray, starts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The unit normal and the area of each face."""
    normals, areas = np.empty((len(starts) - 1, 3)), np.empty(len(starts) - 1)
    _newell(points, corners, starts, normals, areas)
    return normals, areas


@kernel
def _newell(
    points: np.ndarray, corners: np.ndarray, starts: np.ndarray, normals: np.ndarray, areas: np.ndarray
) -> None:
    """Newell's method: the signed areas of a fan add up rightly even for a concave or warped face."""
    for face in range(len(normals)):
        hub = row(points, corners[starts[face]])
        total = (0.0, 0.0, 0.0)
        for corner in range(starts[face] + 2, starts[face + 1]):
            a, b = row(points, corners[corner - 1]), row(points, corners[corner])
            total = plus(total, cross(minus(a, hub), minus(b, hub)))
        set_row(normals, face, unit(total))
        areas[face] = math.sqrt(dot(total, total)) / 2


def blended_normals(
    corners: np.ndarray, face_of_corner: np.ndarray, normals: np.ndarray, areas: np.ndarray
) -> np.ndarray:
    """For each corner, the mean normal of the faces at its vertex that continue its own face."""
    faces_by_vertex = face_of_corner[np.argsort(corners, kind="stable")]
    blended = np.empty((len(corners), 3), np.float32)
    _blend(corners, face_of_corner, faces_by_vertex, starts_of(np.bincount(corners)), normals, areas, blended)
    return blended


@kernel
def _blend(
    corners: np.ndarray,
    face_of_corner: np.ndarray,
    faces_by_vertex: np.ndarray,
    vertex_starts: np.ndarray,
    normals: np.ndarray,
    areas: np.ndarray,
    blended: np.ndarray,
) -> None:
    for corner in range(len(corners)):
        own = row(normals, face_of_corner[corner])
        total = times(own, 1e-30)  # decides only if the sample misses every like face
        at, end = vertex_starts[corners[corner]], vertex_starts[corners[corner] + 1]
        stride = 1 + (end - at) // _MOST_NEIGHBOURS
        while at < end:
            face = faces_by_vertex[at]
            cosine = dot(own, row(normals, face))
            if abs(cosine) > _CREASE_COSINE:
                # A neighbour that is wound the other way counts with its normal reversed.
                total = plus(total, times(row(normals, face), math.copysign(areas[face], cosine)))
            at += stride
        set_row(blended, corner, unit(total))
