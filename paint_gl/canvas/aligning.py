"""Lines shapes up, and spreads them out evenly."""

from collections.abc import Iterable, Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np

from paint_gl.canvas import grouping
from paint_gl.canvas.engine import Engine
from paint_gl.canvas.measuring import box_round, boxes_of
from paint_gl.geometry import affine
from paint_gl.model.drawing import Drawing
from paint_gl.support.errors import require

# The axis along which shapes move, and how far across its box each one's line lies.
SIDES = {"left": (0, 0), "center": (0, 0.5), "right": (0, 1), "top": (1, 0), "middle": (1, 0.5), "bottom": (1, 1)}
DIRECTIONS = ("horizontal", "vertical")


class _Body(NamedTuple):
    """What moves as one."""

    points: set[int]
    box: np.ndarray


def align(engine: Engine, keys: Sequence[int], side: str) -> None:
    """Within the box round them all. One by itself lines up with the page."""
    (axis, share), bodies, page = SIDES[side], _bodies(engine, keys), engine.drawing.page
    boxes = np.array([body.box for body in bodies]).reshape(-1, 4)
    frame = box_round(boxes) if len(bodies) > 1 else np.array((0, 0, page.width - 1, page.height - 1))
    _shift(engine, bodies, axis, (frame - boxes)[:, axis::2] @ (1 - share, share))


def distribute(engine: Engine, keys: Sequence[int], direction: str) -> None:
    """With equal gaps between their boxes. The first and the last stay."""
    axis = DIRECTIONS.index(direction)
    bodies = sorted(_bodies(engine, keys), key=lambda body: body.box[axis::2].sum())
    require(len(bodies) > 2, "it takes three separate shapes to distribute them")
    starts, stops = np.array([body.box[axis::2] for body in bodies]).T
    gaps = starts[1:] - stops[:-1]
    _shift(engine, bodies[1:-1], axis, (gaps.mean() - gaps).cumsum()[:-1])


def _shift(engine: Engine, bodies: list[_Body], axis: int, distances: np.ndarray) -> None:
    with engine.edit():
        for body, distance in zip(bodies, distances.round(9).tolist(), strict=True):
            if distance:
                engine.transform(body.points, affine.translation(distance * (axis == 0), distance * (axis == 1)))


def _bodies(engine: Engine, keys: Sequence[int]) -> list[_Body]:
    drawing = engine.drawing
    units = [drawing.shapes_in([key]) for key in grouping.outermost(drawing, keys)]
    following = _followers(drawing, set(chain.from_iterable(units)))
    clusters = _joined(drawing, (unit for unit in units if unit - following))
    shapes = list(chain.from_iterable(clusters))
    boxes = np.split(boxes_of(engine, shapes), np.cumsum([len(cluster) for cluster in clusters])[:-1])
    bodies = (_Body(drawing.points_of(one), box_round(own)) for one, own in zip(clusters, boxes, strict=False))
    return [body for body in bodies if np.isfinite(body.box).all()]


def _followers(drawing: Drawing, shapes: set[int]) -> set[int]:
    """Fills, labels, connectors and lines strung between closed shapes go where those take them."""
    held = drawing.points_of(key for key in shapes if drawing.shapes[key].closed)

    def follows(key: int) -> bool:
        shape = drawing.shapes[key]
        is_strung = not shape.closed and len(shape.points) > 1 and {shape.points[0], shape.points[-1]} <= held
        return is_strung or not shapes.isdisjoint(shape.links)

    return set(filter(follows, shapes))


def _joined(drawing: Drawing, units: Iterable[set[int]]) -> list[set[int]]:
    """Those that share a key point could not part without being pulled out of shape."""
    unit_of = {key: unit for unit in units for key in unit}
    clusters = []
    while unit_of:
        cluster, reached = set[int](), {next(iter(unit_of))}
        while reached:
            new = {key for shape in reached for key in unit_of[shape]}
            for key in new:
                del unit_of[key]
            cluster |= new
            reached = unit_of.keys() & drawing.users(drawing.points_of(new))
        clusters.append(cluster)
    return clusters
