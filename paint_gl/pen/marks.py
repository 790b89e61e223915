"""Makes a display list ready for one Paper. The marks can be kept, and drawn again through any rectangle."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache, partial
from typing import cast

import numpy as np

from paint_gl.algorithms import scan
from paint_gl.algorithms.blend import OPAQUE
from paint_gl.algorithms.shade import IS_OPAQUE
from paint_gl.geometry.clip import FAR
from paint_gl.geometry.flatten import TOLERANCE
from paint_gl.geometry.outline import MARGIN, Outline
from paint_gl.geometry.stroke import CAPS, JOINS
from paint_gl.graphics.algorithms import CURVE, HINTS
from paint_gl.graphics.display_list import NONE, DisplayList, Item, Push
from paint_gl.graphics.effects import NO_EFFECTS
from paint_gl.graphics.gradient import Gradient
from paint_gl.pen.choice import WU, is_thin, takes_box, thin_method
from paint_gl.pen.finish import NO_REACH, Finish, Reach, added
from paint_gl.pen.marking import TIP, mark
from paint_gl.pen.projection import Projection
from paint_gl.pen.ramps import Ramp, ramp_of
from paint_gl.pen.shaders import Shader, shader_of
from paint_gl.support import threads
from paint_gl.support.color import pack
from paint_gl.support.jit import kernel_if_large
from paint_gl.support.rect import Rect

SIDES = ("left", "top", "right", "bottom")
_WORTH_THREADS = 4000  # rows of outline
_FEW = 32  # items, which would not share the work evenly


@dataclass(eq=False)
class Marks:
    """A table of `scan.MARK`, the array that holds their paths, and the shaders that some of them name.

    `bare` tells the opaque interiors without a line, between which a seam could show. Where there are groups with
    effects, `groups` gives each mark's place in `composites`.
    """

    table: np.ndarray
    paths: np.ndarray
    shaders: list[Shader]
    bare: np.ndarray | None = None
    groups: np.ndarray | None = None
    composites: Sequence["Composite | None"] = ()

    @property
    def boxes(self) -> np.ndarray:
        """(n, 4): the pixels that each can change, through the blurs and shadows of its groups too."""
        boxes = np.empty((len(self.table), 4), np.int32)
        for column, side in enumerate(SIDES):
            boxes[:, column] = self.table[side]
        if self.groups is None:
            return boxes
        reaches = [one.reach if one else NO_REACH for one in self.composites]
        return boxes if set(reaches) <= {NO_REACH} else boxes + np.array(reaches)[self.groups]

    @property
    def extent(self) -> Rect:
        return Rect.of_boxes(self.boxes)

    def only(self, rows: np.ndarray | slice) -> "Marks":
        bare = None if self.bare is None else self.bare[rows]
        groups = None if self.groups is None else self.groups[rows]
        return Marks(self.table[rows], self.paths, self.shaders, bare, groups, self.composites)


class Composite:
    """A group that is painted apart and then laid down as one, made ready for one Paper.

    `nesting` runs from the outermost in to this one, and `reach` is that of them all.
    """

    def __init__(self, finish: Finish, clip: Marks | None, mask: Marks | None, outer: "Composite | None") -> None:
        self.finish, self.clip, self.mask = finish, clip, mask
        self.nesting: tuple[Composite, ...] = (*outer.nesting, self) if outer else (self,)
        self.reach: Reach = added(Rect(*finish.reach), outer.reach) if outer else finish.reach


def marks_of(drawn: DisplayList, projection: Projection) -> tuple[Marks, np.ndarray]:
    """The marks in the order of the items, and for each the row of the item that it came from."""
    if not drawn.groups:
        return _ungrouped_marks(drawn, projection)
    projection = projection._replace(margin=max(projection.margin, MARGIN))  # a blur brings in what lies off the page
    marks, origins = _ungrouped_marks(drawn, projection)

    @cache
    def composite_of(push: Push | None) -> Composite | None:
        if push is None or (push.effects, push.clip, push.mask) == (NO_EFFECTS, None, None):
            return composite_of(push.outer) if push else None
        clip, mask = (None if one is None else marks_of(one, projection)[0] for one in (push.clip, push.mask))
        return Composite(Finish.of(push.effects, projection.scale), clip, mask, composite_of(push.outer))

    marks.groups, marks.composites = drawn.items["group"][origins], [*map(composite_of, drawn.groups), None]
    return marks, origins


def _ungrouped_marks(drawn: DisplayList, projection: Projection) -> tuple[Marks, np.ndarray]:
    with np.errstate(all="ignore"):  # far off the page, lengths may overflow harmlessly
        points = np.ascontiguousarray(projection.project(drawn.outline.points), float)
        if points is not drawn.outline.points:
            drawn = replace(drawn, outline=Outline(drawn.outline.verbs, points))
        drawn, origins = _with_plain_strokes(drawn, projection)
    items, scale = drawn.items, projection.scale
    tips = [(one.width * scale, one.miter_limit, CAPS.index(one.cap), JOINS.index(one.join)) for one in drawn.strokes]
    work = partial(mark, outline=drawn.outline, tips=np.array(tips, TIP), projection=projection)
    if len(points) > _WORTH_THREADS and len(items) > _FEW and threads.count() > 1:
        marks = _joined(threads.for_each(work, np.array_split(items, threads.count())))
    else:
        marks = Marks(*work(items), [])
    _add_paints(marks, drawn, projection)
    marks.bare = _bare(drawn, marks)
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
    packed = [pack(paint) if isinstance(paint, tuple) else NONE for paint in drawn.paints]
    paints, is_soft = drawn.items["paint"], [stroke.soft for stroke in drawn.strokes]
    colors = np.array(packed, np.int64)[paints]
    marks.table["color"], marks.table["shader"] = colors, scan.SOLID
    if NONE not in packed and not any(is_soft):
        return
    soft = np.array([*is_soft, False])[drawn.items["stroke"]]
    gradients = [place for place, paint in enumerate(drawn.paints) if isinstance(paint, Gradient)]
    shared = np.full(len(drawn.paints), scan.SOLID)
    shared[gradients] = np.arange(len(gradients))
    marks.shaders += [ramp_of(cast(Gradient, drawn.paints[place]), projection) for place in gradients]
    marks.table["shader"] = shared[paints]
    for row in np.flatnonzero((colors == NONE) & (shared[paints] == scan.SOLID) | soft).tolist():
        marks.table["shader"][row] = len(marks.shaders)
        marks.shaders.append(shader_of(drawn[row], projection))


def _bare(drawn: DisplayList, marks: Marks) -> np.ndarray | None:
    """The smooth, opaque interiors of a drawing's shapes that have no line. Whole ellipses and text abut nothing."""
    if not len(drawn) or drawn.items["key"][0] == NONE:
        return None
    bare = np.zeros(len(drawn), bool)
    opaque = np.array([isinstance(one, Ramp) and bool(one.row[IS_OPAQUE]) for one in marks.shaders], bool)
    return bare if _find_bare(bare, drawn.items, marks.table, opaque) else None


@kernel_if_large("items", 5e-6)
def _find_bare(bare: np.ndarray, items: np.ndarray, marks: np.ndarray, opaque_shaders: np.ndarray) -> int:
    count = 0
    for row in range(len(items)):
        item, shader = items[row], marks[row]["shader"]
        has_line = row + 1 < len(items) and items[row + 1]["key"] == item["key"] and items[row + 1]["stroke"] != NONE
        if item["stroke"] == NONE and item["algorithm"] == WU and item["form"] <= CURVE and item["source"] == NONE:
            is_opaque = marks[row]["color"] >= OPAQUE if shader == scan.SOLID else opaque_shaders[shader]
            bare[row] = is_opaque and not has_line
            count += int(bare[row])
    return count


def _with_plain_strokes(drawn: DisplayList, projection: Projection) -> tuple[DisplayList, np.ndarray]:
    """The compiled loop knows nothing of dashes, ends or coordinates past FAR, so those become plain paths first."""
    items, points, rows = drawn.items, drawn.outline.points, np.arange(len(drawn))
    is_special = [bool(one.dashes or one.has_ends) for one in drawn.strokes]
    reaches_far = len(points) and max(points.max(), -points.min()) > FAR / 8
    if not (reaches_far or any(is_special)):
        return drawn, rows
    special = np.array([*is_special, False])[items["stroke"]]
    if reaches_far:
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
