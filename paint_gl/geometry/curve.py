"""Bézier curves by de Casteljau's algorithm and uniform B-splines by de Boor's."""

import numpy as np

from paint_gl.geometry.path import Area, add, segment_distance
from paint_gl.support.jit import helper

DEEPEST = 56  # halving further than float64 has bits changes nothing
_MOST_STEPS = 12  # a cubic that needs more is halved, so that each part gets the steps that suit it


@helper
def add_bezier(out: np.ndarray, n: int, controls: np.ndarray, tolerance: float, area: Area, stack: np.ndarray) -> int:
    """Add the points, after the first, of a polyline that strays at most `tolerance` from the curve within `area`."""
    count, top = len(controls), 0
    for i in range(count):
        stack[0, i, 0], stack[0, i, 1] = controls[i, 0], controls[i, 1]
    while top >= 0:  # the top of the stack is the earliest part of the curve still to do
        points = stack[top]
        if top == DEEPEST or _chord_will_do(points, count, tolerance, area):
            n = add(out, n, points[count - 1, 0], points[count - 1, 1])
            top -= 1
        elif count == 4 and _cubic_steps(points, tolerance) <= _MOST_STEPS:
            n = _walk_cubic(out, n, points, int(_cubic_steps(points, tolerance)))
            top -= 1
        else:
            _halve(stack, top, count)
            top += 1
    return n


@helper
def _halve(stack: np.ndarray, top: int, count: int) -> None:
    """De Casteljau at t = ½. The second half stays in place and the first goes on top of it."""
    for level in range(count):
        stack[top + 1, level, 0], stack[top + 1, level, 1] = stack[top, 0, 0], stack[top, 0, 1]
        for i in range(count - 1 - level):
            stack[top, i, 0] = (stack[top, i, 0] + stack[top, i + 1, 0]) / 2
            stack[top, i, 1] = (stack[top, i, 1] + stack[top, i + 1, 1]) / 2


@helper
def _cubic_steps(p: np.ndarray, tolerance: float) -> float:
    """Wang's formula: a step of 1/k in t strays at most |B″|/8k², and |B″| is at most six second differences."""
    bend = 0.0
    for i in range(2):
        x, y = p[i, 0] - 2 * p[i + 1, 0] + p[i + 2, 0], p[i, 1] - 2 * p[i + 1, 1] + p[i + 2, 1]
        bend = max(bend, x * x + y * y)
    return np.ceil(np.sqrt(6 * np.sqrt(bend) / (8 * tolerance)))


@helper
def _walk_cubic(out: np.ndarray, n: int, p: np.ndarray, steps: int) -> int:
    """Even steps of t are several times quicker than halving all the way down, and most curves are cubics."""
    for step in range(1, steps):
        t = step / steps
        n = add(
            out, n, _cubic_at(t, p[0, 0], p[1, 0], p[2, 0], p[3, 0]), _cubic_at(t, p[0, 1], p[1, 1], p[2, 1], p[3, 1])
        )
    return add(out, n, p[3, 0], p[3, 1])


@helper
def _cubic_at(t: float, a: float, b: float, c: float, d: float) -> float:
    """De Casteljau on one coordinate."""
    a, b, c = a + t * (b - a), b + t * (c - b), c + t * (d - c)
    a, b = a + t * (b - a), b + t * (c - b)
    return a + t * (b - a)


@helper
def _chord_will_do(points: np.ndarray, count: int, tolerance: float, area: Area) -> bool:
    """A curve stays in the hull of its control points, so they tell when it is flat or out of sight."""
    x0, y0, x1, y1 = points[0, 0], points[0, 1], points[count - 1, 0], points[count - 1, 1]
    left, up, right, down = min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)
    stray = 0.0
    for i in range(1, count - 1):
        x, y = points[i, 0], points[i, 1]
        stray = max(stray, segment_distance(x, y, x0, y0, x1, y1))
        left, up, right, down = min(left, x), min(up, y), max(right, x), max(down, y)
    # The inner control points together weigh at most 1 − 2^(1 − degree): ¾ for a cubic.
    weight = 1 - 1 / (1 << min(count - 2, 30))
    flat = stray * weight * weight <= tolerance * tolerance
    return flat or right < area[0] or down < area[1] or left > area[2] or up > area[3]


def de_boor(controls: np.ndarray, parameters: tuple[float, ...]) -> np.ndarray:
    """De Boor's construction on every span of a uniform B-spline, with one parameter for each level.

    With the same t in [0, 1] at every level it gives each span's point at t.
    """
    degree = len(parameters)
    spans = len(controls) - degree
    d = [controls[j : j + spans] for j in range(degree + 1)]
    for r, t in enumerate(parameters, 1):
        for j in range(degree, r - 1, -1):
            alpha = (t + degree - j) / (degree + 1 - r)
            d[j] = (1 - alpha) * d[j - 1] + alpha * d[j]
    return d[degree]


def bspline_pieces(controls: np.ndarray, degree: int) -> np.ndarray:
    """The spans of a uniform B-spline as (spans, degree + 1, 2) Bézier curves.

    De Boor's construction with k ones and otherwise zeros gives a span's k-th Bézier point.
    """
    return np.stack([de_boor(controls, (0,) * (degree - k) + (1,) * k) for k in range(degree + 1)], axis=1)


def through(points: np.ndarray) -> np.ndarray:
    """Cubic pieces through two or more distinct points, with a smooth turn at each."""
    chords = np.diff(points, axis=0)
    lengths = np.hypot(*chords.T)[:, None]
    directions = chords / np.maximum(lengths, 1e-12)
    # The mean of two unit directions shrinks at a sharp turn, so the curve does not overshoot there.
    tangents = np.concatenate((directions[:1], (directions[:-1] + directions[1:]) / 2, directions[-1:]))
    starts, ends = points[:-1], points[1:]
    return np.stack((starts, starts + tangents[:-1] * lengths / 3, ends - tangents[1:] * lengths / 3, ends), axis=1)
