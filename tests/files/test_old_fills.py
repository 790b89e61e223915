"""Version 1 drawings whose floods no face matches. The release that wrote each also drew the picture beside it."""

from pathlib import Path

import numpy as np
import pytest

from paint_gl import PaintError, load, save
from paint_gl.model.shapes import Fill

FOLDER = Path(__file__).with_name("old_fills")
every_file = pytest.mark.parametrize("file", sorted(FOLDER.glob("*.paint")), ids=lambda file: file.stem)


def patches_between(one, other):
    """How many squares of four pixels differ. Less than that is the shading of an edge."""
    wrong = np.abs(one.astype(int) - other).max(axis=2) > 32
    return np.count_nonzero(wrong[1:, 1:] & wrong[:-1, 1:] & wrong[1:, :-1] & wrong[:-1, :-1])


def released(file):
    return load(file.with_suffix(".png")).render().pixels


@every_file
def test_it_opens_to_the_released_picture(file):
    canvas = load(file)
    assert patches_between(canvas.render().pixels, released(file)) <= 10
    assert not canvas.undo()


@every_file
def test_moving_a_wall_and_back_through_a_file_gives_that_picture_again(file, tmp_path):
    canvas = load(file)
    first = canvas.render().pixels.copy()
    canvas.translate(canvas.shapes()[0], 17, -9)
    save(canvas, tmp_path / "moved.paint")
    canvas = load(tmp_path / "moved.paint")
    canvas.translate(canvas.shapes()[0], -17, 9)
    assert np.array_equal(canvas.render().pixels, first)


@every_file
def test_an_enlarged_export_has_the_same_regions(file):
    canvas = load(file)
    large = canvas.render(3).pixels
    shrunk = large.reshape(len(large) // 3, 3, -1, 3, 4).mean(axis=(1, 3))
    wrong = np.abs(shrunk - canvas.render().pixels).max(axis=2) > 32
    assert not np.lib.stride_tricks.sliding_window_view(wrong, (4, 4)).all(axis=(2, 3)).any()


def touched_up(canvas):
    shapes = canvas.drawing.shapes
    return next(key for key, shape in shapes.items() if isinstance(shape, Fill) and shape.memory.touch_up)


def test_a_touch_up_gives_way_to_the_face_when_its_walls_change():
    canvas = load(FOLDER / "gap-in-a-neck.paint")
    fills, key = canvas.engine.fills, touched_up(canvas)
    fills.settle()
    corners = sum(map(len, canvas.drawing.shapes[key].memory.touch_up.rings))
    rings = len(canvas.drawing.shapes[key].memory.touch_up.rings)
    assert len(fills.region(key).path) == corners + 2 * rings
    canvas.scale(canvas.shapes(), 160, 120, 1.05)
    fills.settle()
    assert 0 < len(fills.region(key).path) != corners + 2 * rings


def test_a_damaged_touch_up_is_refused(tmp_path):
    save(load(FOLDER / "gap-in-a-neck.paint"), file := tmp_path / "new.paint")
    text = file.read_text(encoding="utf-8")
    start = text.index("[", text.index('"rings"')) + 1
    file.write_text(f"{text[:start]}[[0, 0]], {text[start:]}", encoding="utf-8")
    with pytest.raises(PaintError, match="three points or more"):
        load(file)
