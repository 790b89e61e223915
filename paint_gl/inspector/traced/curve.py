"""The point of a curve at t, by repeated interpolation. Each generator yields the (n, 2) points of every level."""

from collections.abc import Iterator

import numpy as np


def de_casteljau(points: np.ndarray, t: float) -> Iterator[np.ndarray]:
    """A Bézier curve, for t from 0 to 1: divide every leg at t, until one point is left."""
    yield points
    while len(points) > 1:
        points = (1 - t) * points[:-1] + t * points[1:]
        yield points


def de_boor(points: np.ndarray, t: float) -> Iterator[np.ndarray]:
    """One span of a uniform B-spline from its degree + 1 control points, for t from 0 to 1."""
    degree = len(points) - 1
    yield points
    for r in range(1, degree + 1):
        alpha = de_boor_ratios(degree, r, t)[:, None]
        points = (1 - alpha) * points[:-1] + alpha * points[1:]
        yield points


def de_boor_ratios(degree: int, r: int, t: float) -> np.ndarray:
    """Where each leg is divided at level r: α = (t − uⱼ) / (uⱼ₊ₚ₊₁₋ᵣ − uⱼ), with the knots uⱼ = j − p for degree p."""
    j = np.arange(r, degree + 1)
    return (t - (j - degree)) / (degree + 1 - r)
