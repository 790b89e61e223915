"""Meshes over (u, v): the sheets, tubes and ellipsoids that the solids are made of."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from paint_gl.scenes.solids.mesh import Mesh
from paint_gl.support.color import as_color


def xyz(x: ArrayLike, y: ArrayLike, z: ArrayLike) -> np.ndarray:
    return np.stack(np.broadcast_arrays(x, y, z), axis=-1).astype(float)


def rgb(color: str) -> np.ndarray:
    return np.array(as_color(color)[:3], float)


def ramp(position: np.ndarray, stops: dict[float, str]) -> np.ndarray:
    """The colours at `position` along a gradient."""
    channels = np.array([rgb(color) for color in stops.values()]).T
    return xyz(*(np.interp(position, list(stops), channel) for channel in channels))


def mix(below: np.ndarray, above: np.ndarray, share: np.ndarray) -> np.ndarray:
    return below + (above - below) * share.clip(0, 1)[..., None]


def sheet(points: np.ndarray, colors: np.ndarray, closed: bool = False) -> Mesh:
    """Quadrilaterals over a (rows, columns, 3) grid. `closed` joins the last column to the first."""
    index = np.arange(points.size // 3).reshape(points.shape[:2])
    if closed:
        index = np.column_stack([index, index[:, 0]])
    faces = np.stack([index[:-1, :-1], index[:-1, 1:], index[1:, 1:], index[1:, :-1]], axis=-1)
    vertex_colors = np.broadcast_to(colors, points.shape).reshape(-1, 3).clip(0, 255).round().astype(np.uint8)
    return Mesh.of_polygons(points.reshape(-1, 3), faces.reshape(-1, 4), vertex_colors)


def on_ellipsoid(half_axes: Sequence[float], latitude: np.ndarray, longitude: np.ndarray) -> np.ndarray:
    """The poles lie on the z axis."""
    ring = np.cos(latitude)
    return xyz(ring * np.cos(longitude), ring * np.sin(longitude), np.sin(latitude)) * half_axes


def ellipsoid(half_axes: Sequence[float], color: str, rings: int = 10) -> Mesh:
    latitude = np.linspace(-np.pi / 2, np.pi / 2, rings + 1)[:, None]
    longitude = np.linspace(0, 2 * np.pi, 2 * rings, endpoint=False)
    return sheet(on_ellipsoid(half_axes, latitude, longitude), rgb(color), closed=True)


def tube(path: np.ndarray, radii: np.ndarray, colors: np.ndarray, sides: int = 12) -> Mesh:
    """A circle swept along an (n, 3) path, with a radius and a colour for each of its points."""
    tangents = np.gradient(path, axis=0)
    tangents /= np.linalg.norm(tangents, axis=1, keepdims=True)
    # The axis that the path follows least is a safe one to measure the circles from.
    across = np.cross(tangents, np.eye(3)[np.abs(tangents).max(0).argmin()])
    across /= np.linalg.norm(across, axis=1, keepdims=True)
    angle = np.linspace(0, 2 * np.pi, sides, endpoint=False)[:, None]
    circles = across[:, None] * np.cos(angle) + np.cross(tangents, across)[:, None] * np.sin(angle)
    return sheet(path[:, None] + radii[:, None, None] * circles, colors[:, None], closed=True)


def placed(mesh: Mesh, rotation: np.ndarray | None = None, at: ArrayLike = (0, 0, 0)) -> Mesh:
    """The mesh turned about the origin, then moved."""
    return replace(mesh, vertices=(mesh.vertices if rotation is None else mesh.vertices @ rotation.T) + at)
