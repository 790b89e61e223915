"""A drag keeps its load from frame to frame, and carries the fills that move whole instead of finding them again."""

import numpy as np
import pytest

from paint_gl import Canvas
from paint_gl.geometry import affine
from tests.pictures import assert_same_pixels, reloaded


def coloured_pairs(random):
    canvas = Canvas(260, 200)
    for x, y in random.uniform((40, 40), (220, 160), (4, 2)):
        canvas.add("circle", [(x, y), (x + 22, y)])
        canvas.add("rectangle", [(x, y - 12), (x + 36, y + 12)], width=2)
        for across in (-12, 10, 30):
            canvas.add("fill", [(x + across, y)], color=random.integers(40, 220, 3))
    canvas.add("fill", [(0, 0)], color="#eef")
    return canvas


@pytest.mark.parametrize("seed", range(4))
def test_every_frame_of_a_drag_shows_what_the_same_edit_would_leave(seed):
    random = np.random.default_rng(seed)
    canvas = coloured_pairs(random)
    first, outlines = canvas.render().pixels.copy(), [key for key in canvas.shapes() if len(canvas.points(key)) > 1]
    some, every = (canvas.drawing.points_of(keys) for keys in (outlines[:4], outlines))
    frames = [
        (some, affine.translation(5, 3)),
        (some, affine.translation(9, -7)),
        (some, affine.rotation(20, (130, 100))),
        (every, affine.translation(-4, 6)),
        (every, affine.scaling(0.9, 0.9, (130, 100))),
    ]
    edited, carried = reloaded(canvas), set()
    for points, matrix in frames:
        with canvas.engine.attempt():
            canvas.engine.transform(points, matrix)
        carried |= canvas.engine.fills.carried.keys
        with edited.engine.attempt():
            edited.engine.transform(sorted(edited.drawing.points_of(twins(canvas, edited, points))), matrix)
        edited.engine.commit()
        wrong = np.abs(canvas.render().pixels.astype(int) - edited.render().pixels).max(axis=2) > 40
        assert not (wrong[1:, 1:] & wrong[:-1, 1:] & wrong[1:, :-1] & wrong[:-1, :-1]).any()
        edited.undo()
    assert carried
    canvas.engine.cancel()
    assert_same_pixels(canvas.render().pixels, first)


def twins(canvas, other, points):
    """The shapes of a reloaded canvas that stand for the outlines on these points."""
    return [
        twin for key, twin in zip(canvas.shapes(), other.shapes(), strict=True) if points >= set(canvas.points(key))
    ]
