"""Turns a model that fits the unit ball, and projects it onto the screen."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from paint_gl.scenes.solids.vectors import Vector

Rotation = tuple[Vector, ...]  # the rows of a 3×3 matrix, which unlike an array can be compared

# Zooming magnifies and never moves the eye, so nothing gets behind it and no near plane is needed.
EYE_DISTANCE = 4.0
MIN_ZOOM, MAX_ZOOM = 0.05, 1000.0
_FILL = 0.84  # the share of the picture that a fitted model spans
_FLAT = 1e-3  # a model is flat if its thickness is less than this share of its breadth


def turn(axis: Vector, degrees: float) -> np.ndarray:
    """Rodrigues' formula: the matrix that turns anticlockwise as seen from the tip of `axis`."""
    k = np.cross(np.eye(3), np.divide(axis, math.hypot(*axis)))
    angle = math.radians(degrees)
    return np.eye(3) + math.sin(angle) * k + (1 - math.cos(angle)) * k @ k


def as_rotation(matrix: np.ndarray) -> Rotation:
    return tuple((x, y, z) for x, y, z in matrix.tolist())


UNTURNED = as_rotation(np.eye(3))
THREE_QUARTERS = as_rotation(turn((1, 0, 0), 24) @ turn((0, 1, 0), -33))


def first_rotation(points: np.ndarray) -> Rotation:
    """A three-quarter view, except that a flat model faces the viewer."""
    centred = points - points.mean(0)
    variances, axes = np.linalg.eigh(centred.T @ centred)
    if variances[0] > _FLAT**2 * variances[2]:
        return THREE_QUARTERS
    normal = axes[:, 0] * np.sign(axes[np.abs(axes[:, 0]).argmax(), 0])
    right = np.cross((0, 1, 0) if abs(normal[1]) < 0.9 else (0, 0, -1), normal)
    right /= np.linalg.norm(right)
    return as_rotation(np.array([right, np.cross(normal, right), normal]))


@dataclass(frozen=True)
class Camera:
    """At zoom 1 the unit ball spans the picture's shorter side. The pan counts halves of that side, y up."""

    rotation: Rotation = UNTURNED
    perspective: bool = True
    zoom: float = 1.0
    pan: tuple[float, float] = (0.0, 0.0)

    @property
    def convergence(self) -> float:
        """One over the eye's distance; an orthographic view has its eye at infinity."""
        return 1 / EYE_DISTANCE if self.perspective else 0.0

    def project(self, points: np.ndarray, width: int, height: int) -> np.ndarray:
        """(3, n): pixel x, pixel y and nearness, which is divided as they are and so is linear on screen."""
        screen = self._seen(points)
        half = min(width, height) / 2
        screen[:2] *= [[half * self.zoom], [-half * self.zoom]]
        screen[:2] += [[(width - 1) / 2 + half * self.pan[0]], [(height - 1) / 2 - half * self.pan[1]]]
        return screen

    def turned(self, right: float, up: float) -> Camera:
        """Roll the model like a trackball: its near side moves right and up by these degrees."""
        if not (right or up):
            return self
        step = turn((-up, right, 0), math.hypot(right, up))
        return replace(self, rotation=as_rotation(step @ np.array(self.rotation)))

    def panned(self, right: float, up: float) -> Camera:
        return replace(self, pan=(self.pan[0] + right, self.pan[1] + up))

    def zoomed(self, factor: float, x: float = 0.0, y: float = 0.0) -> Camera:
        """What shows at (x, y), measured like the pan, stays there."""
        zoom = min(max(self.zoom * factor, MIN_ZOOM), MAX_ZOOM)
        factor = zoom / self.zoom
        return replace(self, zoom=zoom, pan=(x + (self.pan[0] - x) * factor, y + (self.pan[1] - y) * factor))

    def fitted(self, points: np.ndarray, width: float, height: float) -> Camera:
        """Centre the points in a picture of this shape, with a margin."""
        seen = self._seen(points)[:2]
        low, high = seen.min(1), seen.max(1)
        span = ((high - low) / (width, height)).max() * min(width, height)
        zoom = 2 * _FILL / max(float(span), 0.5)  # a rod seen end on must not be blown up
        x, y = (-zoom * (low + high) / 2).tolist()
        return replace(self, zoom=zoom, pan=(x, y))

    def _seen(self, points: np.ndarray) -> np.ndarray:
        # A matrix product would wake BLAS threads, which then spin on the cores that draw.
        seen = np.einsum("ij,nj->in", np.array(self.rotation), points, order="C")
        seen /= 1 - self.convergence * seen[2]
        return seen
