"""Places gradients on shapes, and keeps their form while a handle moves."""

from collections.abc import Iterator

import numpy as np
from msgspec.structs import replace

from paint_gl.geometry.affine import Position
from paint_gl.geometry.path import Area
from paint_gl.graphics.gradient import Gradient
from paint_gl.model.drawing import Drawing
from paint_gl.model.shapes import Shape


def gradients_of(shape: Shape) -> Iterator[Gradient]:
    return (paint for paint in (shape.style.interior, shape.style.color) if isinstance(paint, Gradient))


def fitted(gradient: Gradient, box: Area) -> Gradient:
    """From the top of a box to its bottom, along a flat one, or out from its middle."""
    left, top, right, bottom = box
    x, y, across, down = (left + right) / 2, (top + bottom) / 2, max(right - left, 1) / 2, max(bottom - top, 1) / 2
    if gradient.kind == "radial":
        return between(gradient, (x, y), (x + max(across, down), y))
    return (
        between(gradient, (left, y), (right, y))
        if down < across / 8
        else between(gradient, (x, y - down), (x, y + down))
    )


def between(gradient: Gradient, start: Position, end: Position) -> Gradient:
    return replace(gradient, points=(), places=Gradient.linear(start, end, gradient.stops).places)


def follow_handle(drawing: Drawing, point: int, old: Position) -> None:
    """A handle has moved alone. The others follow, so that bands stay square to their line and circles stay round.

    Only the third handle of a radial gradient squashes it. One that is also a shape's own key point stays put.
    """
    for key in drawing.users([point]) & drawing.with_handles:
        for gradient in gradients_of(drawing.shapes[key]):
            if point not in gradient.points[:2]:
                continue
            now = drawing.positions(gradient.points) @ (1, 1j)
            before = np.where(np.equal(gradient.points, point), complex(*old), now)
            if (
                gradient.kind == "radial"
                and point == gradient.points[0]
                and is_only_handle(drawing, gradient.points[1])
            ):
                now = before + now[0] - before[0]
            else:
                form = (before[2] - before[0]) / (before[1] - before[0]) if before[1] != before[0] else 1j
                now[2] = now[0] + (form if abs(form.imag) > 1e-9 else 1j) * (now[1] - now[0])
            for handle, place in zip(gradient.points, now.tolist(), strict=True):
                if handle != point and is_only_handle(drawing, handle):
                    drawing.move_points(np.array([handle]), np.array([(place.real, place.imag)]))


def is_only_handle(drawing: Drawing, point: int) -> bool:
    """Whether a key point places gradients, and is nothing else."""
    users = drawing.users([point])
    is_own = any(point in drawing.shapes[key].points for key in users)
    return bool(users) and not is_own and point not in drawing.bindings
