"""Aligning, distributing and cropping."""

import numpy as np
import pytest

from paint_gl import Canvas, PaintError
from paint_gl.support import imaging
from tests.paths.measures import color_at, line, pixels

RED = (255, 0, 0)


def mixed():
    canvas = Canvas(400, 300)
    return canvas, [
        canvas.add("rectangle", [(10, 20), (60, 50)], width=8),
        canvas.add("circle", [(150, 150), (180, 190)]),
        canvas.add("bezier", [(220, 260), (260, 120), (330, 250)]),
        canvas.add("text", [(340, 90)], text="Ab"),
    ]


@pytest.mark.parametrize(
    ("side", "weights"),
    [
        ("left", (1, 0, 0, 0)),
        ("center", (0.5, 0, 0.5, 0)),
        ("right", (0, 0, 1, 0)),
        ("top", (0, 1, 0, 0)),
        ("middle", (0, 0.5, 0, 0.5)),
        ("bottom", (0, 0, 0, 1)),
    ],
)
def test_outlines_line_up_within_their_box(side, weights):
    canvas, keys = mixed()
    before, picture = np.array([line(canvas, key).bounds for key in keys]), pixels(canvas)
    canvas.align(keys, side)
    wanted = np.append(before[:, :2].min(axis=0), before[:, 2:].max(axis=0)) @ weights
    assert [np.dot(line(canvas, key).bounds, weights) for key in keys] == pytest.approx([wanted] * 4, abs=0.01)
    canvas.undo()
    assert (pixels(canvas) == picture).all()


@pytest.mark.parametrize("axis", [0, 1])
def test_gaps_become_equal(axis):
    canvas, keys = mixed()
    before = sorted(line(canvas, key).bounds[axis::2] for key in keys)
    canvas.distribute(keys, ("horizontal", "vertical")[axis])
    after = np.array(sorted(line(canvas, key).bounds[axis::2] for key in keys))
    assert np.ptp(after[1:, 0] - after[:-1, 1]) < 0.01
    assert (after[[0, -1]] == (before[0], before[-1])).all()


def test_what_belongs_together_moves_together():
    canvas = Canvas(400, 300)
    a, b, corner = canvas.add_point(50, 50), canvas.add_point(150, 120), canvas.add_point(300, 250)
    canvas.add("circle", [a, (70, 50)]), canvas.add("circle", [b, (170, 120)])
    canvas.add("line", [a, b], stop_at_rim=True)
    canvas.add("fill", [(150, 130)], color=RED)
    bent = [canvas.add("line", [corner, end]) for end in ((300, 200), (350, 250))]
    pair = [canvas.add("rectangle", [(x, x - 100), (x + 10, x - 90)]) for x in (200, 220)]
    canvas.align([*canvas.shapes()[:-2], canvas.group(pair)], "top")
    assert [canvas.position(point) for point in (a, b, corner)] == [(50, 50), (150, 50), (300, 80)]
    assert [line(canvas, key).bounds[1] for key in bent + pair] == [30, 80, 30, 50]
    assert color_at(canvas, 150, 40) == RED


def test_one_shape_lines_up_with_the_page():
    canvas, keys = mixed()
    canvas.align(keys[0], "center")
    assert line(canvas, keys[0]).centroid.x == 199.5
    with pytest.raises(PaintError, match="three"):
        canvas.distribute(keys[:2], "vertical")
    with pytest.raises(PaintError, match="side"):
        canvas.align(keys, "up")


def test_a_turned_picture_and_its_fill_stay_in_place_when_cropped():
    source = np.full((60, 100, 4), 255, np.uint8)
    source[..., :3], source[:, 50, :3] = 128, 0
    canvas = Canvas(200, 200)
    picture = canvas.add("picture", [(100, 20)], data=imaging.encode(source, ".png"), basis=(0, -1, 1, 0))
    canvas.add("fill", [(70, 60)], color=RED)
    before = pixels(canvas)
    canvas.crop(picture, 50, 50, 90, 100)
    assert canvas.drawing.shapes[picture].crop == (30, 10, 81, 51)
    assert (pixels(canvas)[51:100, 51:90] == before[51:100, 51:90]).all()
    assert (color_at(canvas, 70, 55), color_at(canvas, 70, 40)) == (RED, (255, 255, 255))
    canvas.crop(picture)
    assert (pixels(canvas) == before).all()
    with pytest.raises(PaintError, match="none of the picture"):
        canvas.crop(picture, 150, 150, 160, 160)
    with pytest.raises(PaintError, match="100×60"):
        canvas.restyle(picture, crop=(0, 0, 101, 60))
