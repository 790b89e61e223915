"""Round islands that stand clear of every other wall. They are plain holes, and can stay out of the arrangement.

A background may have hundreds, and this keeps a drag over it quick.
"""

import numpy as np

from paint_gl.fills.lines import PAGE, Line
from paint_gl.fills.regions import Region
from paint_gl.geometry.path import winding_number
from paint_gl.support.jit import kernel_if_large

_CLEARANCE = 3.0  # pixels; more than any bridge reaches beyond the ink


def lone_islands(lines: list[Line], may_be: np.ndarray, gap: int) -> np.ndarray:
    """Which of the lines are, among those that `may_be`."""
    boxes = np.array([line.ink_box for line in lines])
    is_lone = may_be & np.array([line.hole is not None for line in lines])
    has_page = lines[-1].key == PAGE
    _keep_lone(is_lone, boxes, has_page, gap + _CLEARANCE)
    return is_lone


def with_holes(region: Region, islands: list[Line]) -> Region:
    holes = [line.hole for line in islands if line.hole]
    starts, is_in = np.array([hole.start for hole in holes]), np.zeros(len(holes), bool)
    _test_inside(is_in, starts, region.path)
    holes = [hole for hole, inside in zip(holes, is_in.tolist(), strict=True) if inside]
    path = np.concatenate([region.path, *(hole.path for hole in holes)])
    return Region(path, region.area - sum(hole.area for hole in holes), region.underlap)


@kernel_if_large("boxes", 2e-4)
def _keep_lone(is_lone: np.ndarray, boxes: np.ndarray, has_page: bool, reach: float) -> None:
    count = len(boxes) - has_page
    for a in range(count):
        left, top, right, bottom = boxes[a, 0] - reach, boxes[a, 1] - reach, boxes[a, 2] + reach, boxes[a, 3] + reach
        if has_page and not (
            boxes[-1, 0] < left and boxes[-1, 1] < top and right < boxes[-1, 2] and bottom < boxes[-1, 3]
        ):
            is_lone[a] = False
        for b in range(count if is_lone[a] else 0):
            if boxes[b, 0] < right and left < boxes[b, 2] and boxes[b, 1] < bottom and top < boxes[b, 3] and a != b:
                is_lone[a] = False


@kernel_if_large("points", 1e-3)
def _test_inside(is_in: np.ndarray, points: np.ndarray, path: np.ndarray) -> None:
    for row in range(len(points)):
        is_in[row] = winding_number(path, points[row, 0], points[row, 1]) != 0
