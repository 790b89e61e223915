"""Finds where the edges of walls cross or touch."""

import numpy as np

from paint_gl.fills.bridges import TOUCH
from paint_gl.fills.walls import Walls
from paint_gl.geometry.path import is_edge
from paint_gl.support.jit import helper, int64, kernel_if_large


def crossings(walls: Walls, blocks: np.ndarray, guess: int = 256) -> np.ndarray:
    """Rows of an edge, how far along it, x and y, in that order. Both edges of a crossing get the very same x and y."""
    found = np.empty((guess, 4))
    count = _crossings(found, walls.path, walls.block_rows, blocks)
    if count > guess:
        return crossings(walls, blocks, count)
    return found.take(np.lexsort((found[:count, 1], found[:count, 0])), axis=0)


@kernel_if_large("blocks", 1e-4)
def _crossings(found: np.ndarray, path: np.ndarray, rows: np.ndarray, blocks: np.ndarray) -> int:
    count = int64(0)
    for pair in range(len(blocks)):
        own, other = blocks[pair, 0], blocks[pair, 1]
        for a in range(rows[own, 0], rows[own, 1]):
            left, right = min(path[a - 1, 0], path[a, 0]) - TOUCH, max(path[a - 1, 0], path[a, 0]) + TOUCH
            top, bottom = min(path[a - 1, 1], path[a, 1]) - TOUCH, max(path[a - 1, 1], path[a, 1]) + TOUCH
            for b in range(max(rows[other, 0], a + 1), rows[other, 1] if is_edge(path, a) else 0):
                x0, y0, x1, y1 = path[b - 1, 0], path[b - 1, 1], path[b, 0], path[b, 1]
                if max(min(x0, x1) - right, left - max(x0, x1), min(y0, y1) - bottom, top - max(y0, y1)) <= 0:
                    count = _meet(found, count, path, a, b) if is_edge(path, b) else count
    return count


@helper
def _meet(found: np.ndarray, count: int, path: np.ndarray, a: int, b: int) -> int:
    """An end that lies on the other edge cuts it there, which also deals with edges that run along each other."""
    a0, a1, b0, b1 = _off(path, b, a - 1), _off(path, b, a), _off(path, a, b - 1), _off(path, a, b)
    for edge, vertex, distance in ((b, a - 1, a0), (b, a, a1), (a, b - 1, b0), (a, b, b1)):
        if abs(distance) <= TOUCH:
            count = _cut(found, count, path, edge, path[vertex, 0], path[vertex, 1])
    if min(abs(a0), abs(a1), abs(b0), abs(b1)) > TOUCH and a0 * a1 < 0 and b0 * b1 < 0:
        short, t = (a, a0 / (a0 - a1)) if abs(a0 - a1) < abs(b0 - b1) else (b, b0 / (b0 - b1))  # it rounds less
        x = path[short - 1, 0] + t * (path[short, 0] - path[short - 1, 0])
        y = path[short - 1, 1] + t * (path[short, 1] - path[short - 1, 1])
        count = _cut(found, _cut(found, count, path, a, x, y), path, b, x, y)
    return count


@helper
def _off(path: np.ndarray, edge: int, vertex: int) -> float:
    """How far a vertex lies to the right of the line along an edge."""
    dx, dy = path[edge, 0] - path[edge - 1, 0], path[edge, 1] - path[edge - 1, 1]
    return (dx * (path[vertex, 1] - path[edge, 1]) - dy * (path[vertex, 0] - path[edge, 0])) / np.sqrt(
        dx * dx + dy * dy
    )


@helper
def _cut(found: np.ndarray, count: int, path: np.ndarray, edge: int, x: float, y: float) -> int:
    dx, dy = path[edge, 0] - path[edge - 1, 0], path[edge, 1] - path[edge - 1, 1]
    t = ((x - path[edge - 1, 0]) * dx + (y - path[edge - 1, 1]) * dy) / (dx * dx + dy * dy)
    if not 0 < t < 1:
        return count
    if count < len(found):
        found[count, 0], found[count, 1], found[count, 2], found[count, 3] = edge, t, x, y
    return count + 1
