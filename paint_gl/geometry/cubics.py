"""Cubic Bézier curves, the richest that most formats have, for arcs and for higher degrees."""

import math
from collections.abc import Iterator

import numpy as np

TOLERANCE = 0.04  # pixels that a cubic may stray from what it stands for


def arc(axes: np.ndarray, start: float, sweep: float, tolerance: float = TOLERANCE / 4) -> np.ndarray:
    """(n, 4, 2) cubics along C + u·cos t + v·sin t, where `axes` holds C, u and v."""
    center, u, v = axes
    # A cubic strays about r·θ⁶ / 55,000 from an arc of angle θ.
    radius = max(math.hypot(*u, *v), 1e-9)
    widest = min(max((55_000 * tolerance / radius) ** (1 / 6), 0.05), math.pi / 2)
    count = max(math.ceil(abs(sweep) / widest - 1e-6), 1)
    t = np.linspace(start, start + sweep, count + 1)[:, None]
    nodes = center + np.cos(t) * u + np.sin(t) * v
    arms = (np.cos(t) * v - np.sin(t) * u) * (4 / 3 * math.tan(sweep / count / 4))
    return np.stack((nodes[:-1], nodes[:-1] + arms[:-1], nodes[1:] - arms[1:], nodes[1:]), axis=1)


def cubics_along(controls: np.ndarray) -> Iterator[np.ndarray]:
    """Halve a Bézier curve until each part is close to the cubic with the same ends and end speeds."""
    n = len(controls) - 1
    a = np.arange(n + 1.0)
    b = n - a
    # Written with degree n, a cubic has these blends of its four points as control points. No point of
    # one curve is then further from the other than the furthest pair of control points.
    raising = np.stack((b * (b - 1) * (b - 2), 3 * a * b * (b - 1), 3 * a * (a - 1) * b, a * (a - 1) * (a - 2)), 1)
    raising /= n * (n - 1) * (n - 2)
    waiting = [controls]
    while waiting:
        p = waiting.pop()
        cubic = np.array((p[0], p[0] + (p[1] - p[0]) * n / 3, p[-1] + (p[-2] - p[-1]) * n / 3, p[-1]))
        if np.hypot(*(raising @ cubic - p).T).max() <= TOLERANCE:
            yield cubic
            continue
        first, second = np.empty_like(p), np.empty_like(p)
        for level in range(n + 1):  # de Casteljau at t = ½
            first[level], second[n - level] = p[0], p[-1]
            p = (p[:-1] + p[1:]) / 2
        waiting += second, first
