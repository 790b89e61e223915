"""Makes a shape large enough for the label that is being typed in it."""

import cmath
import math

import numpy as np

from paint_gl.canvas.engine import Engine
from paint_gl.geometry import affine
from paint_gl.geometry.tracks import Oval
from paint_gl.model.relations.hosts import Host, host_of
from paint_gl.model.shapes import Circle, Shape
from paint_gl.model.shapes.attached import Label
from paint_gl.model.shapes.flowchart import Diamond
from paint_gl.model.shapes.rectangle import Boxed
from paint_gl.text.layout import Layout

_MOST_STEPS = 40
_STEP = 1.1  # a wider shape takes longer lines, so a round one grows a little at a time
_BESIDE = 0.1  # ems at each end of a line
_PADDING = 6  # pixels that a box gains besides


def make_room(engine: Engine, key: int) -> None:
    """Only boxes and circles grow, about their middle, and only when the letters would reach their outline."""
    drawing, label = engine.drawing, engine.drawing.shapes[key]
    if not isinstance(label, Label) or label.host is None:
        return
    for _ in range(_MOST_STEPS):
        shape, setting = drawing.shapes.get(label.host), drawing.relations.setting(key)
        if not (isinstance(shape, Boxed | Circle) and setting and (host := host_of(drawing, label.host))):
            return
        if min(abs(host.right), abs(host.down)) < 1 or (growth := _growth(shape, host, setting.layout)) == (1, 1):
            return
        middle, degrees = (host.middle.real, host.middle.imag), math.degrees(cmath.phase(host.right))
        upright = affine.rotation(-degrees, middle)
        engine.transform(shape.points, np.linalg.inv(upright) @ affine.scaling(*growth, middle) @ upright)


def _growth(shape: Shape, host: Host, layout: Layout) -> tuple[float, float]:
    size, halves = layout.passage.size, np.array((abs(host.right), abs(host.down)))
    corners = np.array(
        [(line.width / 2 + _BESIDE * size, max(line.ascent - line.y, line.y + line.descent)) for line in layout.lines]
    )
    if isinstance(shape, Diamond) or isinstance(host.track, Oval):
        reach = np.linalg.norm(corners / halves, 1 if isinstance(shape, Diamond) else 2, axis=1).max()
        return (_STEP, _STEP) if reach > 1 else (1, 1)
    needs = corners.max(axis=0)
    across, down = np.where(needs > halves, (needs + _PADDING) / halves, 1).tolist()
    return across, down
