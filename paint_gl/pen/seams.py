"""The extra spans that keep the background from showing between opaque interiors that share an edge."""

import numpy as np

from paint_gl.algorithms import abutting, scan
from paint_gl.algorithms.scan import NO_SEAMS, Seams
from paint_gl.pen.marks import Marks
from paint_gl.pen.surface import scanned
from paint_gl.support.rect import Rect


def seams_among(marks: Marks, box: Rect) -> Seams:
    if marks.bare is None or len(rows := np.flatnonzero(marks.bare)) < 2:
        return NO_SEAMS
    table = marks.table.take(rows)
    shared = _shared_edges(table, marks.paths, box)
    if not len(shared):
        return NO_SEAMS
    ends = np.zeros((len(table) + 1, 4), np.int64)
    ends[:-1, 1] = np.bincount(shared["mark"], minlength=len(table)).cumsum()
    ends[1:-1, 0] = ends[:-2, 1]
    table["color"] = np.arange(len(table))
    lengths = np.minimum(shared["high"] - shared["low"], max(box.width, box.height))
    out, cells = np.empty(3 * int((lengths + 3).sum()), np.int64), np.zeros((box.height, box.width, 2), np.int32)
    for spans, runs in scanned(table.take(np.flatnonzero(ends[:, 0] < ends[:, 1])[::-1]), marks.paths, box):
        abutting.mend(out, ends, spans, runs, shared, box.box, cells)
    stretches = np.zeros((len(marks.table), 2), np.int64)
    stretches[rows] = ends[:-1, 2:]
    return Seams(out, stretches)


def _shared_edges(table: np.ndarray, paths: np.ndarray, box: Rect) -> np.ndarray:
    """In the order of their marks."""
    edges = np.empty(int((table["stop"] - table["start"]).sum()), abutting.EDGE)
    edges = edges[: abutting.list_edges(edges, table, paths, table["method"] == scan.AREA_EVEN_ODD, box.box)]
    edges = edges[: abutting.keep_faced(edges, np.zeros(16 << len(edges).bit_length(), np.uint8))]
    if not len(edges):
        return edges
    edges, merged = edges.take(np.lexsort((edges["low"], edges["line"]))), np.empty((len(edges), 2))
    shared = np.empty(len(edges), abutting.EDGE)
    while (count := abutting.find_shared(shared, edges, merged)) > len(shared):
        shared = np.empty(count, abutting.EDGE)
    return shared.take(shared["mark"][:count].argsort())
