"""Random edits of awkward drawings are done or refused, and leave nothing out of step."""

import numpy as np
import pytest

from paint_gl import Canvas, Gradient, PaintError, load, save
from paint_gl.canvas.aligning import DIRECTIONS, SIDES
from paint_gl.geometry.booleans import OPERATIONS
from tests.paths.measures import pixels

KINDS = [
    *((kind, 2, {}) for kind in ("line", "rectangle", "circle", "ellipse", "star", "regularpolygon")),
    ("rectangle", 2, {"radius": 15}),
    ("polygon", 5, {}),
    ("bspline", 6, {}),
    ("arc", 3, {}),
    ("arc", 3, {"closure": "pie"}),
    ("path", 1, {"verbs": "M"}),
    ("path", 4, {"verbs": "MCZ"}),
    ("path", 10, {"verbs": "MCQZMLLM"}),
    ("pencil", 1, {}),
    ("pencil", 1, {"samples": [(x, x * x / 40) for x in range(0, 60, 3)]}),
    ("fill", 1, {}),
    ("fill", 1, {}),
    ("text", 1, {"text": "o8", "size": 40}),
]
PAINTS = [None, None, "#fc6", Gradient.linear((0, 0), (120, 0), [(0, "#f00"), (1, "#00f")])]


def edit(canvas, random):
    def pick(options):
        return options[random.integers(len(options))]

    def place():
        return tuple(random.integers(0, 7, 2) * 20.0)  # so that much coincides

    some = random.permutation(canvas.shapes()).tolist()[: random.integers(1, 5)]
    if len(canvas.shapes()) < 5:
        kind, count, options = pick(KINDS)
        interior = {} if kind in ("fill", "text") else {"interior": pick(PAINTS), "width": pick((0, 1, 3))}
        canvas.add(kind, [place() for _ in range(count)], **options, **interior)
        return
    point = pick(list(canvas.drawing.points))
    pick(
        [
            lambda: canvas.to_path(some),
            lambda: canvas.simplify(some[0]),
            lambda: canvas.combine(some, pick(OPERATIONS)),
            lambda: canvas.erase([place(), place()], 6, interiors=pick((True, False))),
            lambda: canvas.trim(some[0], *place()),
            lambda: canvas.bend(some[0], *place(), 10, -5),
            lambda: canvas.insert_vertex(some[0], *place()),
            lambda: canvas.remove_vertex(point),
            lambda: canvas.smooth_node(point, pick((True, False))),
            lambda: canvas.move_point(point, *place()),
            lambda: canvas.align(some, pick(list(SIDES))),
            lambda: canvas.distribute(some, pick(DIRECTIONS)),
            lambda: canvas.group(some),
            lambda: canvas.connect(some[0], some[-1]),
            lambda: canvas.label(some[0], "a"),
            lambda: canvas.delete(some),
        ]
    )()


@pytest.mark.parametrize("seed", range(6))
def test_random_edits(seed, tmp_path):
    random, canvas, pictures = np.random.default_rng(seed), Canvas(130, 130), []
    for _ in range(40):
        before, state = pixels(canvas), canvas.engine.history.state
        try:
            edit(canvas, random)
        except PaintError:
            assert (pixels(canvas) == before).all()
        pictures += [before] * (canvas.engine.history.state is not state)
        assert set(canvas.drawing.points) == canvas.drawing.points_of(canvas.shapes())
    save(canvas, tmp_path / "it.paint")
    assert (pixels(load(tmp_path / "it.paint")) == pixels(canvas)).all()
    while canvas.undo():
        assert (pixels(canvas) == pictures.pop()).all()
