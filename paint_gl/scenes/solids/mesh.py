"""A model as a file describes it: vertices, and polygons that share them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True, eq=False)
class Mesh:
    """Axes are right-handed, with y up and z toward the viewer.

    A corner is one use of a vertex by a face. Face f has the vertices `corners[starts[f] : starts[f + 1]]`.
    A face of two corners is a line and a face of one is a dot. With no faces, every vertex is a dot.
    """

    vertices: np.ndarray  # (n, 3) float64
    corners: np.ndarray  # int32
    starts: np.ndarray  # int32, one more than there are faces
    vertex_colors: np.ndarray | None = None  # (n, 3) uint8; these win over face colours
    face_colors: np.ndarray | None = None  # (faces, 3) uint8
    vertex_normals: np.ndarray | None = None  # (n, 3)

    @staticmethod
    def of_polygons(vertices: np.ndarray, faces: np.ndarray, vertex_colors: np.ndarray | None = None) -> Mesh:
        """A mesh whose faces all have as many corners: `faces` holds one a row."""
        starts = np.arange(0, faces.size + 1, faces.shape[1], dtype=np.int32)
        return Mesh(np.asarray(vertices, float), faces.astype(np.int32).ravel(), starts, vertex_colors)

    @property
    def vertex_count(self) -> int:
        return len(self.vertices)

    @property
    def face_count(self) -> int:
        return len(self.starts) - 1

    @property
    def face_sizes(self) -> np.ndarray:
        return np.diff(self.starts)


def starts_of(sizes: np.ndarray) -> np.ndarray:
    """Where each of these runs starts when they are laid end to end, and where the last one ends."""
    starts = np.zeros(len(sizes) + 1, np.int32)
    np.cumsum(sizes, out=starts[1:])
    return starts


def joined(parts: Sequence[Mesh]) -> Mesh:
    """One mesh from parts that all have vertex colours."""
    first_vertices = starts_of(np.array([part.vertex_count for part in parts]))[:-1]
    return Mesh(
        np.concatenate([part.vertices for part in parts]),
        np.concatenate([part.corners + first for part, first in zip(parts, first_vertices, strict=True)]),
        starts_of(np.concatenate([part.face_sizes for part in parts])),
        np.concatenate([np.asarray(part.vertex_colors) for part in parts]),
    )
