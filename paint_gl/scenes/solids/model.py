"""A mesh made ready to draw."""

from functools import cached_property

import numpy as np

from paint_gl.scenes.solids.mesh import Mesh
from paint_gl.scenes.solids.normals import blended_normals, face_normals
from paint_gl.scenes.solids.triangulate import triangulate

PLAIN_COLOR = (168, 190, 220)


class Model:
    """The mesh, centred and scaled to fit the unit ball. The rest is worked out when first drawn."""

    def __init__(self, mesh: Mesh) -> None:
        self.mesh = mesh
        # A stray vertex that no face uses must not push the model aside.
        used = np.full(mesh.vertex_count, mesh.face_count == 0)
        used[mesh.corners] = True
        self.points = _in_unit_ball(np.where(used[:, None], mesh.vertices, mesh.vertices[used.argmax()]))

    @cached_property
    def triangle_corners(self) -> np.ndarray:
        return triangulate(self.points, self.mesh.corners, self.mesh.starts, self._normals_and_areas[0])

    @cached_property
    def triangles(self) -> np.ndarray:
        """(n, 3) vertices."""
        return self.mesh.corners[self.triangle_corners]

    @cached_property
    def edges(self) -> np.ndarray:
        """(n, 2) vertices: each side of a face once, and none of the cuts that made triangles."""
        corners, starts = self.mesh.corners, self.mesh.starts
        following = np.roll(corners, -1)
        following[starts[1:] - 1] = corners[starts[:-1]]
        keys = np.sort(np.minimum(corners, following).astype(np.int64) << 32 | np.maximum(corners, following))
        keys = keys[np.diff(keys, prepend=-1) != 0]
        return np.column_stack([keys >> 32, keys & 0xFFFFFFFF]).astype(np.int32)

    @cached_property
    def lines(self) -> tuple[np.ndarray, np.ndarray]:
        """The (n, 2) ends and the colours of the faces with two corners."""
        return self._strokes(2)

    @cached_property
    def dots(self) -> tuple[np.ndarray, np.ndarray]:
        """Like `lines`, with both ends the same: a point cloud, or the faces with one corner."""
        if self.mesh.face_count:
            return self._strokes(1)
        vertices, colors = np.arange(len(self.points), dtype=np.int32), self.mesh.vertex_colors
        return np.column_stack([vertices, vertices]), _plain(len(vertices)) if colors is None else colors

    @cached_property
    def corner_colors(self) -> np.ndarray:
        if self.mesh.vertex_colors is not None:
            return self.mesh.vertex_colors[self.mesh.corners]
        if self.mesh.face_colors is not None:
            return self.mesh.face_colors[self._face_of_corner]
        return _plain(len(self.mesh.corners))

    @cached_property
    def flat_normals(self) -> np.ndarray:
        """For each corner, the normal of its face."""
        return self._normals_and_areas[0].astype(np.float32)[self._face_of_corner]

    @cached_property
    def smooth_normals(self) -> np.ndarray:
        """For each corner, the file's normal if it gives one, or else a blend of the faces around."""
        normals = blended_normals(self.mesh.corners, self._face_of_corner, *self._normals_and_areas)
        if self.mesh.vertex_normals is not None:
            given = self.mesh.vertex_normals[self.mesh.corners]
            with np.errstate(all="ignore"):  # a zero normal becomes NaN here, and is passed over
                given *= np.sign((given * normals).sum(1, keepdims=True))
                given /= np.linalg.norm(given, axis=1, keepdims=True)
            np.copyto(normals, given, where=np.isfinite(given).all(1, keepdims=True))
        return normals

    @cached_property
    def _normals_and_areas(self) -> tuple[np.ndarray, np.ndarray]:
        return face_normals(self.points, self.mesh.corners, self.mesh.starts)

    @cached_property
    def _face_of_corner(self) -> np.ndarray:
        return np.repeat(np.arange(self.mesh.face_count, dtype=np.int32), self.mesh.face_sizes)

    def _strokes(self, size: int) -> tuple[np.ndarray, np.ndarray]:
        first = self.mesh.starts[:-1][self.mesh.face_sizes == size]
        return self.mesh.corners[np.column_stack([first, first + size - 1])], self.corner_colors[first]


def _plain(count: int) -> np.ndarray:
    return np.full((count, 3), PLAIN_COLOR, np.uint8)


def _in_unit_ball(vertices: np.ndarray) -> np.ndarray:
    # Halving first, and dividing before squaring, keeps any finite coordinate from overflowing.
    points = vertices - (vertices.min(0) / 2 + vertices.max(0) / 2)
    points /= np.abs(points).max() or 1
    points /= np.linalg.norm(points, axis=1).max() or 1
    return np.ascontiguousarray(points)
