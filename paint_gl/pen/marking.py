"""The compiled loop that flattens, strokes and bounds the items of a display list, a mark for each."""

from typing import NamedTuple

import numpy as np

from paint_gl.algorithms import scan
from paint_gl.algorithms.chain import add_chain
from paint_gl.algorithms.spans import Box
from paint_gl.geometry.clip import FAR
from paint_gl.geometry.flatten import TOLERANCE, add_flattened, effort, halves
from paint_gl.geometry.outline import Outline
from paint_gl.geometry.path import Area, add, add_break, box_round
from paint_gl.geometry.stroke import add_stroke, room_for, tip_of
from paint_gl.graphics.display_list import NONE
from paint_gl.pen.choice import area_method, conic_box, is_thin, takes_box, thin_method
from paint_gl.pen.projection import Projection
from paint_gl.support.bulk import with_room
from paint_gl.support.jit import helper, int64, kernel_if_large

TIP = np.dtype([("width", float), ("miter_limit", float), ("cap", np.int64), ("join", np.int64)])
_ROOMY = 1 << 15  # rows
_REACH = 3  # pixels that a scan converter may touch beyond its path


class _Batch(NamedTuple):
    items: np.ndarray
    outline: Outline  # on the Paper
    tips: np.ndarray
    area: Area
    bounds: Box


class _Work(NamedTuple):
    flat: np.ndarray
    distinct: np.ndarray
    stack: np.ndarray


def mark(
    items: np.ndarray, outline: Outline, tips: np.ndarray, projection: Projection
) -> tuple[np.ndarray, np.ndarray]:
    """A mark for each item, still without its colour, and the array of their paths."""
    batch = _Batch(items, outline, tips, projection.area, projection.bounds.box)
    marks, rows = np.empty(len(items), scan.MARK), int((items["stop"] - items["start"]).sum())
    flat = min(1024 + 16 * rows, _ROOMY)  # a curve of high degree is too slow to be flattened twice
    paths, done, n = np.empty((4 * rows + flat, 2)), 0, 0
    while done < len(items):
        work = _Work(np.empty((flat, 2)), room_for(flat), halves.stack)
        done, n, wanted = _mark(marks, paths, done, n, batch, work)
        if done < len(items):  # that item needs more room, so it is done again
            expected = min(n * len(items) // max(done, 1), 8 * n)  # if the others are like those that are done
            paths, flat = with_room(paths[:n], expected + 2 * wanted), max(flat, wanted)
    return marks, paths[:n]


@kernel_if_large("batch.outline.verbs", 5e-4, effort)
def _mark(marks: np.ndarray, paths: np.ndarray, done: int, n: int, batch: _Batch, work: _Work) -> tuple[int, int, int]:
    """Returns how many items are done, the rows that they use, and the rows that the next one wants."""
    for row in range(done, len(marks)):
        method, stop, flat = _add_item(paths, n, row, batch, work)
        if stop > len(paths) or flat > len(work.flat):
            return row, n, max(stop - n, flat)
        left, top, right, bottom = box_round(paths[n:stop])
        mark = marks[row]
        mark["start"], mark["stop"], mark["method"] = n, stop, method
        mark["left"], mark["top"] = _whole(left) - _REACH, _whole(top) - _REACH
        mark["right"], mark["bottom"] = _whole(right) + _REACH + 1, _whole(bottom) + _REACH + 1
        n = stop
    return len(marks), n, 0


@helper
def _add_item(paths: np.ndarray, n: int, row: int, batch: _Batch, work: _Work) -> tuple[int, int, int]:
    """Returns the method, the new end of `paths`, and how many rows of `work.flat` it took."""
    item = batch.items[row]
    verbs, points = (
        batch.outline.verbs[item["start"] : item["stop"]],
        batch.outline.points[item["start"] : item["stop"]],
    )
    algorithm, filled = int64(item["algorithm"]), item["stroke"] == NONE
    wide = not filled and not is_thin(batch.tips[item["stroke"]]["width"], algorithm)
    if filled or wide:
        method = area_method(algorithm, filled and item["even_odd"] != 0)
    else:
        method = thin_method(verbs, points, algorithm, int64(item["form"]))
    if takes_box(method):
        left, top, right, bottom = conic_box(points, method)
        return method, add(paths, add(paths, add_break(paths, n), left, top), right, bottom), 0
    if not wide and method != scan.PIXELS:
        return method, add_flattened(paths, n, verbs, points, filled, TOLERANCE, batch.area, work.stack), 0
    flat = add_flattened(work.flat, int64(0), verbs, points, filled, TOLERANCE, batch.area, work.stack)
    if flat > len(work.flat):
        return method, n, flat
    if wide:
        own = batch.tips[item["stroke"]]
        tip = tip_of(own["width"], own["miter_limit"], own["cap"], own["join"], TOLERANCE)
        return method, add_stroke(paths, n, work.flat[:flat], tip, work.distinct), flat
    return method, add_chain(paths, n, work.flat[:flat], batch.bounds), flat


@helper
def _whole(value: float) -> int:
    return int(min(max(value, -FAR), FAR))
