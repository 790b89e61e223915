"""Makes a display list ready for one Paper. The marks can be kept, and drawn again through any rectangle."""

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from paint_gl.algorithms import scan
from paint_gl.geometry.clip import FAR
from paint_gl.geometry.flatten import TOLERANCE
from paint_gl.geometry.outline import Outline
from paint_gl.geometry.stroke import CAPS, JOINS
from paint_gl.graphics.algorithms import HINTS
from paint_gl.graphics.display_list import NONE, DisplayList, Item
from paint_gl.pen.choice import is_thin, takes_box, thin_method
from paint_gl.pen.marking import TIP, mark
from paint_gl.pen.projection import Projection
from paint_gl.pen.shaders import Shader, shader_of
from paint_gl.support import threads
from paint_gl.support.color import pack

SIDES = ("left", "top", "right", "bottom")
_WORTH_THREADS = 4000  # rows of outline


@dataclass(eq=False)
class Marks:
    """A table of `scan.MARK`, the array that holds their paths, and the shaders that some of them name."""

    table: np.ndarray
    paths: np.ndarray
    shaders: list[Shader]

    @property
    def boxes(self) -> np.ndarray:
        """(n, 4): the pixels that each can touch."""
        return np.column_stack([self.table[side] for side in SIDES])

    def only(self, rows: np.ndarray | slice) -> "Marks":
        return Marks(self.table[rows], self.paths, self.shaders)


def marks_of(drawn: DisplayList, projection: Projection) -> tuple[Marks, np.ndarray]:
    """The marks in the order of the items, and for each the row of the item that it came from."""
    with np.errstate(all="ignore"):  # far off the page, lengths may overflow harmlessly
        outline = Outline(drawn.outline.verbs, np.ascontiguousarray(projection.project(drawn.outline.points), float))
        drawn, origins = _with_plain_strokes(replace(drawn, outline=outline), projection)
    items, scale = drawn.items, projection.scale
    tips = [(one.width * scale, one.miter_limit, CAPS.index(one.cap), JOINS.index(one.join)) for one in drawn.strokes]
    work = partial(mark, outline=drawn.outline, tips=np.array(tips, TIP), projection=projection)
    if len(outline.verbs) > _WORTH_THREADS and threads.count() > 1:
        marks = _joined(threads.for_each(work, np.array_split(items, threads.count())))
    else:
        marks = Marks(*work(items), [])
    _add_paints(marks, drawn, projection)
    return marks, origins


def _joined(parts: list[tuple[np.ndarray, np.ndarray]]) -> Marks:
    rows = 0
    for table, paths in parts:
        table["start"] += rows
        table["stop"] += rows
        rows += len(paths)
    tables, all_paths = zip(*parts, strict=True)
    return Marks(np.concatenate(tables, dtype=scan.MARK), np.concatenate(all_paths), [])


def _add_paints(marks: Marks, drawn: DisplayList, projection: Projection) -> None:
    colors = np.array([pack(paint) if isinstance(paint, tuple) else NONE for paint in drawn.paints], np.int64)
    colors, soft = colors[drawn.items["paint"]], np.array([*(stroke.soft for stroke in drawn.strokes), False])
    marks.table["color"], marks.table["shader"] = colors, scan.SOLID
    for row in np.flatnonzero((colors == NONE) | soft[drawn.items["stroke"]]).tolist():
        marks.table["shader"][row] = len(marks.shaders)
        marks.shaders.append(shader_of(drawn[row], projection))


def _with_plain_strokes(drawn: DisplayList, projection: Projection) -> tuple[DisplayList, np.ndarray]:
    """The compiled loop knows nothing of dashes, ends or coordinates past FAR, so those become plain paths first."""
    items, points, rows = drawn.items, drawn.outline.points, np.arange(len(drawn))
    special = np.array([*(bool(one.dashes or one.has_ends) for one in drawn.strokes), False])[items["stroke"]]
    if len(points) and max(points.max(), -points.min()) > FAR / 8:
        far_before = np.append(0, (abs(points) > FAR / 8).any(axis=1).cumsum())
        special |= far_before[items["stop"]] > far_before[items["start"]]
    if not special.any():
        return drawn, rows
    parts = [(row, part) for row in rows[special].tolist() for part in _plain_parts(drawn[row], projection)]
    whole = DisplayList.joined([replace(drawn, items=items[~special]), DisplayList.of(part for _, part in parts)])
    origins = np.concatenate((rows[~special], [row for row, _ in parts]))
    order = origins.argsort(kind="stable")
    return replace(whole, items=whole.items[order]), origins[order]


def _plain_parts(item: Item, projection: Projection) -> list[Item]:
    stroke, scale, area, algorithm = item.stroke, projection.scale, projection.area, HINTS.index(item.algorithm)
    path = item.outline.flattened(TOLERANCE, area, close=stroke is None)
    if stroke is None or stroke.soft:
        return [item._replace(outline=Outline.of_path(path))]
    if not is_thin(stroke.width * scale, algorithm):  # as one area, the shaft and its heads do not darken each other
        return [item._replace(outline=Outline.of_path(stroke.ink(path, TOLERANCE, scale, area)), stroke=None)]
    if not stroke.dashes and takes_box(thin_method(*item.outline, algorithm, item.form)):
        return [item]
    shaft, heads = stroke.with_ends(path, scale)
    line = item._replace(outline=Outline.of_path(stroke.in_dashes(shaft, scale, area)))
    return [line, item._replace(outline=Outline.of_path(heads), stroke=None)] if len(heads) else [line]
