"""The boxes round many shapes at once."""

from collections.abc import Sequence

import numpy as np

from paint_gl.canvas.engine import Engine
from paint_gl.display import items_of
from paint_gl.display.builder import shown
from paint_gl.geometry.flatten import CENTER, MOVE, NODE, flatten
from paint_gl.geometry.outline import ANY_PAGE, Outline
from paint_gl.model.shapes import Fill
from paint_gl.support.bulk import as_ids, ranges
from paint_gl.support.rect import Rect

_FINE = 0.005  # pixels
_INSIDE_OUT = (np.inf, np.inf, -np.inf, -np.inf)


def boxes_of(engine: Engine, keys: Sequence[int]) -> np.ndarray:
    """Left, top, right and bottom of each shape's outline, whatever its width. One that draws nothing is inside out."""
    drawing, boxes = engine.drawing, np.tile(_INSIDE_OUT, (len(keys), 1))
    engine.fills.settle()
    boxed = {key for key in keys if not drawing.shapes[key].outlined} - drawing.of_kind[Fill]  # texts and pictures
    drawn = items_of(engine.fills, as_ids(key for key in keys if key not in boxed))
    counts = drawn.items["stop"] - drawn.items["start"]
    rows, frames = ranges(drawn.items["start"], counts), [drawing.outline(key) for key in boxed]
    verbs, points = Outline.together((Outline(drawn.outline.verbs[rows], drawn.outline.points[rows]), *frames))
    owners = np.append(
        drawn.items["key"].repeat(counts), as_ids(boxed).repeat(as_ids(len(one.verbs) for one in frames))
    )
    if not len(verbs):
        return boxes
    # An ellipse gives way to a line across its box, which is exact and needs no flattening.
    centers = np.flatnonzero(verbs == CENTER)
    half = np.hypot(points[centers + 1] - points[centers], points[centers + 2] - points[centers])
    points[centers + 1], points[centers + 2] = points[centers] - half, points[centers] + half
    verbs[centers], verbs[centers + 1], verbs[centers + 2] = MOVE, NODE, NODE
    path = flatten(verbs, points, _FINE, ANY_PAGE, False)
    breaks, order = np.flatnonzero(np.isnan(path[:, 0])), np.argsort(keys)
    path[breaks] = np.nan
    which = order[np.searchsorted(keys, owners[verbs == MOVE], sorter=order)]
    np.minimum.at(boxes[:, :2], which, np.fmin.reduceat(path, breaks))
    np.maximum.at(boxes[:, 2:], which, np.fmax.reduceat(path, breaks))
    return boxes


def box_round(boxes: np.ndarray) -> np.ndarray:
    return np.append(boxes[:, :2].min(axis=0, initial=np.inf), boxes[:, 2:].max(axis=0, initial=-np.inf))


def shapes_near(engine: Engine, box: Sequence[float]) -> list[int]:
    """The shapes on show that may reach into a box. The renderer knows only those on the page."""
    drawing = engine.drawing
    left, top, right, bottom = box
    if left >= 0 and top >= 0 and right < drawing.page.width and bottom < drawing.page.height:
        return engine.renderer.near(Rect.around(*box).grown(1))
    keys = [key for key in shown(drawing, as_ids(drawing.shapes)).tolist() if drawing.shapes[key].visible]
    boxes, spare = boxes_of(engine, keys), np.array([drawing.shapes[key].style.width for key in keys])[:, None]
    is_near = (boxes[:, :2] - spare <= (right, bottom)) & (boxes[:, 2:] + spare >= (left, top))
    return as_ids(keys)[is_near.all(axis=1)].tolist()
