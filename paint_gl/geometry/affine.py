"""Affine transforms as 3×3 matrices. With y pointing down, positive angles turn clockwise."""

import math

import numpy as np

Position = tuple[float, float]
ORIGIN = (0.0, 0.0)
SAME = 1e-4  # pixels; a few steps of the grid that positions are snapped to


def translation(dx: float, dy: float) -> np.ndarray:
    return np.array([[1, 0, dx], [0, 1, dy], [0, 0, 1]], float)


def rotation(degrees: float, pivot: Position = ORIGIN) -> np.ndarray:
    cosine, sine = direction(degrees)
    return _about(np.array([[cosine, -sine, 0], [sine, cosine, 0], [0, 0, 1]], float), pivot)


def scaling(sx: float, sy: float, pivot: Position = ORIGIN) -> np.ndarray:
    return _about(np.diag((sx, sy, 1.0)), pivot)


def direction(degrees: float) -> Position:
    """The unit vector at an angle; exact at right angles."""
    quarters, rest = divmod(degrees % 360, 90)
    x, y = math.cos(math.radians(rest)), math.sin(math.radians(rest))
    return ((x, y), (-y, x), (-x, -y), (y, -x))[int(quarters) % 4]


def apply(matrix: np.ndarray, points: np.ndarray) -> np.ndarray:
    return points @ matrix[:2, :2].T + matrix[:2, 2]


def is_shift(matrix: np.ndarray) -> bool:
    return matrix[:2, :2].tolist() == [[1, 0], [0, 1]]


def radius_if_round(u: np.ndarray, v: np.ndarray) -> float | None:
    """The radius of the ellipse with these half-axes, if it is a circle."""
    (ux, uy), (vx, vy) = u.tolist(), v.tolist()
    is_round = min(math.hypot(ux - vy, uy + vx), math.hypot(ux + vy, uy - vx)) < SAME
    return math.hypot(ux, uy) if is_round else None


def is_right_angle(u: np.ndarray, v: np.ndarray) -> bool:
    return abs(float(u @ v)) <= 1e-9 * math.hypot(*u) * math.hypot(*v)


def keeps_circles(matrix: np.ndarray) -> bool:
    u, v = matrix[:2, 0], matrix[:2, 1]
    return is_right_angle(u, v) and math.isclose(math.hypot(*u), math.hypot(*v))


def _about(matrix: np.ndarray, pivot: Position) -> np.ndarray:
    with np.errstate(all="ignore"):  # an overflow is reported when the matrix is applied
        matrix[:2, 2] = pivot - matrix[:2, :2] @ pivot
    return matrix
