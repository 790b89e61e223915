import io

import numpy as np
import pytest
from PIL import Image

from paint_gl import PaintError, Paper, Pen
from paint_gl.support.rect import Rect
from tests.pictures import RED, where


def test_a_new_paper_is_white_rgba():
    paper = Paper(5, 3)
    assert (paper.pixels.shape, paper.pixels.dtype, paper.pixels.min()) == ((3, 5, 4), np.uint8, 255)


@pytest.mark.parametrize("place", [(-1, 0), (0, -1), (5, 0), (0, 3), (10**12, 1)])
def test_pixels_off_the_paper_are_ignored(place):
    paper = Paper(5, 3)
    paper.set_pixel(*place, RED)
    assert paper.get_pixel(*place) is None
    assert paper.pixels.min() == 255


def test_shift_and_resize_show_the_background():
    paper = Paper(4, 4, "#00f")
    paper.set_pixel(1, 1, RED)
    paper.shift(2, -1)
    assert np.argwhere(where(paper, RED)).tolist() == [[0, 3]]
    paper.resize(6, 2)
    assert (paper.get_pixel(3, 0), paper.get_pixel(5, 1)) == ((*RED, 255), (0, 0, 255, 255))
    paper.shift(100, 0)
    assert where(paper, (0, 0, 255)).all()


@pytest.mark.parametrize(
    ("size", "cause"), [((0, 5), "empty"), ((16385, 1), "16,384"), ((16000, 9000), "128 megapixels")]
)
def test_sizes_past_the_limits_are_refused(size, cause):
    with pytest.raises(PaintError, match=cause):
        Paper(*size)


def test_the_dirty_rectangle_holds_all_that_was_drawn():
    paper = Paper(100, 100)
    paper.take_dirty()
    Pen(paper, width=5).line(30, 40, 50, 45)
    dirty = paper.take_dirty()
    assert Rect(20, 30, 60, 55).covers(dirty)
    paper.pixels[dirty.within(paper.bounds)] = 255
    assert paper.pixels.min() == 255
    assert not paper.take_dirty()


def test_a_notebook_gets_a_png():
    assert Image.open(io.BytesIO(Paper(7, 2, RED)._repr_png_())).getpixel((6, 1)) == RED


@pytest.mark.parametrize("below_alpha", [255, 140, 0])
def test_blending_matches_pillow(below_alpha):
    random = np.random.default_rng(below_alpha)
    for alpha in (1, 77, 128, 254, 255):
        paper, color = Paper(40, 8), (*random.integers(0, 256, 3).tolist(), alpha)
        paper.pixels[:] = random.integers(0, 256, paper.pixels.shape)
        paper.pixels[..., 3] = below_alpha
        expected = Image.alpha_composite(Image.fromarray(paper.pixels.copy()), Image.new("RGBA", (40, 8), color))
        pen = Pen(paper, color)
        pen.fill_polygon([(-5, -5), (50, -5), (50, 3.5), (-5, 3.5)])  # whole spans
        pen.lines([(0, y, 39, y) for y in range(4, 8)])  # single pixels
        assert abs(paper.pixels.astype(int) - np.asarray(expected)).max() <= 1


@pytest.mark.parametrize(
    ("draw", "cause"),
    [
        (lambda pen: pen.line(0, 0, float("nan"), 1), "finite"),
        (lambda pen: pen.lines([(1, 2, 3)]), r"shape \(n, 4\)"),
        (lambda pen: pen.line(0, 0, 1, 1, "fast"), "wu, bresenham, dda, naive"),
        (lambda pen: pen.circle(0, 0, -1), "negative"),
        (lambda pen: pen.bezier(np.zeros((1001, 2))), "1,000"),
        (lambda pen: pen.bspline([(0, 0), (1, 1), (2, 0)]), "more control points"),
        (lambda pen: Pen(pen.paper, color=(300, 0, 0)), "0 to 255"),
        (lambda pen: Pen(pen.paper, width=0), "width"),
    ],
)
def test_bad_arguments_name_the_cause(draw, cause):
    with pytest.raises(PaintError, match=cause):
        draw(Pen(Paper(4, 4)))


@pytest.mark.parametrize(
    "method", ["lines", "circles", "ellipses", "ellipses3", "beziers", "bsplines", "polygons", "fill_polygons"]
)
def test_an_empty_batch_draws_nothing(method):
    paper = Paper(4, 4)
    getattr(Pen(paper), method)([])
    assert paper.pixels.min() == 255
