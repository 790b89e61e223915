"""Finds where walls come so near each other that a fill must not pass, though their centre lines do not meet."""

import numpy as np

from paint_gl.fills.walls import NO_ROW, Walls
from paint_gl.geometry.path import is_edge
from paint_gl.support.jit import helper, inline, kernel_if_large

TOUCH = 1e-6  # pixels; nearer than this, two lines meet
_THINNEST = 1.0  # two hairlines hold as if they were this wide
_SLACK_AT_END, _SLACK_END_TO_END = 0.6, 1.0  # ink reaches a little past an end


def reach_of(walls: Walls, gap: float) -> float:
    return max(2 * walls.half_widths.max(), _THINNEST) + _SLACK_END_TO_END + gap + TOUCH


def bridges(walls: Walls, blocks: np.ndarray, gap: float, guess: int = 32) -> np.ndarray:
    """Rows of x0, y0, x1, y1 and two walls: the shortest ways across ink that touches, or across a gap."""
    found = np.empty((guess, 6))
    count = _bridges(found, walls, blocks, float(gap), reach_of(walls, gap))
    return found[:count] if count <= guess else bridges(walls, blocks, gap, count)


def cross_bare_ground(found: np.ndarray, walls: Walls) -> np.ndarray:
    """Which of some bridges close a gap, rather than join ink that touches."""
    ink = walls.half_widths[found[:, 4:].astype(int)].sum(axis=1)
    return np.hypot(*(found[:, 2:4] - found[:, :2]).T) > np.maximum(ink, _THINNEST)


@kernel_if_large("blocks", 2e-4)
def _bridges(found: np.ndarray, walls: Walls, blocks: np.ndarray, gap: float, furthest: float) -> int:
    path, rows, boxes, count = walls.path, walls.block_rows, walls.block_boxes, 0
    for pair in range(len(blocks)):
        for way in range(1 if blocks[pair, 0] == blocks[pair, 1] else 2):
            own, other = blocks[pair, way], blocks[pair, 1 - way]
            for row in range(rows[own, 0], rows[own, 1]):
                x, y = path[row, 0], path[row, 1]
                if (
                    not max(boxes[other, 0] - x, x - boxes[other, 2], boxes[other, 1] - y, y - boxes[other, 3])
                    <= furthest
                ):
                    continue
                for end in range(rows[other, 0], rows[other, 1]):
                    x0, y0, x1, y1 = path[end - 1, 0], path[end - 1, 1], path[end, 0], path[end, 1]
                    apart = max(min(x0, x1) - x, x - max(x0, x1), min(y0, y1) - y, y - max(y0, y1))
                    if apart <= furthest and row not in (end - 1, end) and not np.isnan(x) and is_edge(path, end):
                        count = _bridge(found, count, walls, gap, row, end)
    return count


@inline
def _bridge(found: np.ndarray, count: int, walls: Walls, gap: float, row: int, end: int) -> int:
    """From a vertex to a place that is nearer than its neighbours. Unless the vertex is an end, the same holds back."""
    path, is_end = walls.path, _is_end(walls.beside, row)
    x, y, x0, y0 = path[row, 0], path[row, 1], path[end - 1, 0], path[end - 1, 1]
    dx, dy = path[end, 0] - x0, path[end, 1] - y0
    t = min(max(((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy), 0.0), 1.0)
    vertex = end - 1 if t == 0 else end if t == 1 else NO_ROW
    to_x, to_y = (x0 + t * dx, y0 + t * dy) if vertex == NO_ROW else (path[vertex, 0], path[vertex, 1])
    if vertex != NO_ROW and not _leads_away(path, walls.beside, vertex, x, y):
        return count
    reach = max(walls.half_widths[walls.owners[row]] + walls.half_widths[walls.owners[end]], _THINNEST) + gap
    if is_end:
        reach += _SLACK_END_TO_END if vertex != NO_ROW and _is_end(walls.beside, vertex) else _SLACK_AT_END
    length = np.sqrt((to_x - x) * (to_x - x) + (to_y - y) * (to_y - y))
    if not TOUCH / 2 < length <= reach + TOUCH or not (is_end or _leads_away(path, walls.beside, row, to_x, to_y)):
        return count
    if count < len(found):
        found[count, 0], found[count, 1], found[count, 2], found[count, 3] = x, y, to_x, to_y
        found[count, 4], found[count, 5] = walls.owners[row], walls.owners[end]
    return count + 1


@helper
def _leads_away(path: np.ndarray, beside: np.ndarray, row: int, x: float, y: float) -> bool:
    """Whether no edge at a vertex comes nearer to (x, y)."""
    for side in range(2):
        other = beside[row, side]
        dx, dy = path[other, 0] - path[row, 0], path[other, 1] - path[row, 1]
        if other != NO_ROW and dx * (x - path[row, 0]) + dy * (y - path[row, 1]) > 1e-9:
            return False
    return True


@helper
def _is_end(beside: np.ndarray, row: int) -> bool:
    return min(beside[row, 0], beside[row, 1]) == NO_ROW
