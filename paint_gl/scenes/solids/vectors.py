"""Vectors in space as plain tuples, which compiled loops keep in registers."""

import math

import numpy as np

from paint_gl.support.jit import inline

Vector = tuple[float, float, float]


@inline
def row(array: np.ndarray, index: int) -> Vector:
    return array[index, 0], array[index, 1], array[index, 2]


@inline
def set_row(array: np.ndarray, index: int, v: Vector) -> None:
    array[index, 0], array[index, 1], array[index, 2] = v


@inline
def plus(a: Vector, b: Vector) -> Vector:
    return a[0] + b[0], a[1] + b[1], a[2] + b[2]


@inline
def minus(a: Vector, b: Vector) -> Vector:
    return a[0] - b[0], a[1] - b[1], a[2] - b[2]


@inline
def times(v: Vector, factor: float) -> Vector:
    return v[0] * factor, v[1] * factor, v[2] * factor


@inline
def dot(a: Vector, b: Vector) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


@inline
def cross(a: Vector, b: Vector) -> Vector:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


@inline
def unit(v: Vector) -> Vector:
    """The zero vector stays zero."""
    return times(v, 1 / max(math.sqrt(dot(v, v)), 1e-150))
