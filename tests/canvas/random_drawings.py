"""Seeded shapes and edits of every kind."""

import numpy as np

from paint_gl.canvas.clip import can_clip
from paint_gl.model.shapes import KINDS
from paint_gl.support import imaging


def add_shape(canvas, random, kind=None):
    kind = kind or str(random.choice([*KINDS, "fill", "fill", "fill", "polygon", "circle"]))
    count = 5 if kind == "path" else int(min(KINDS[kind].most, KINDS[kind].fewest + random.integers(4)))
    middle, spread = random.uniform(0, canvas.size), random.choice((15, 50, 200))
    points = [(middle + random.uniform(-spread, spread, 2)).round(random.integers(2)) for _ in range(count)]
    if canvas.drawing.points and random.random() < 0.3:
        points[0] = int(random.choice(sorted(canvas.drawing.points)))
    return canvas.add(kind, points, **style(random), **_options(kind, random))


def style(random):
    def color():
        return (*random.choice((0, 90, 255), 3).tolist(), int(random.choice((255, 255, 130))))

    return {
        "color": color(),
        "width": float(random.choice((1, 1, 0.6, 2, 9))),
        "algorithm": str(random.choice(("wu", "wu", "bresenham", "midpoint", "naive"))),
        "interior": color() if random.random() < 0.2 else None,
        "dashes": (3, 2) if random.random() < 0.1 else (),
        "arrows": str(random.choice(("none", "none", "both"))),
        "stop_at_rim": random.random() < 0.4,
    }


def _options(kind, random):
    if kind == "fill":
        return {"gap": int(random.choice((0, 0, 3, 14)))}
    if kind in ("pencil", "brush"):
        return {"samples": random.uniform(-25, 25, (6, 2)).cumsum(axis=0)}
    if kind == "picture":
        blocks = random.choice((40, 220, 255), (3, 4, 4)).astype(np.uint8).repeat(14, 0).repeat(14, 1)
        return {"data": imaging.encode(blocks, ".png")}
    return {"path": {"verbs": "MLCZ"}, "text": {"text": "Ag\nö"}, "label": {"text": "P"}}.get(kind, {})


def edit(canvas, random):
    shapes = canvas.shapes()
    if len(shapes) < 6:
        add_shape(canvas, random)
        return
    shape, (x, y) = int(random.choice(shapes)), random.uniform(0, canvas.size).tolist()
    point, nudge = int(random.choice(canvas.points(shape))), random.uniform(-9, 9, 2).tolist()
    edits = [
        lambda: add_shape(canvas, random),
        lambda: add_shape(canvas, random),
        lambda: canvas.move_point(point, x, y),
        lambda: canvas.move_point(point, *np.add(canvas.position(point), nudge)),
        lambda: canvas.translate(shape, *nudge),
        lambda: canvas.rotate(shape, x, y, nudge[0] * 9),
        lambda: canvas.scale(shape, x, y, *random.uniform(0.7, 1.3, 2)),
        lambda: canvas.restyle(shape, **dict([list(style(random).items())[random.integers(7)]])),
        lambda: canvas.restack(shape, int(random.integers(-5, 6))),
        lambda: can_clip(canvas.drawing.shapes[shape]) and canvas.clip(shape, x, y, x + 90, y - 90),
        lambda: canvas.delete(shape),
        lambda: canvas.join(point, int(random.choice(sorted(canvas.drawing.points)))),
        canvas.undo,
        canvas.undo,
        canvas.redo,
    ]
    edits[random.integers(len(edits))]()
