"""Each command against pixels or positions worked out by hand, or against the same edit made through the API."""

import numpy as np
import pytest

from paint_gl import Canvas, Paper, Pen, load
from paint_gl.support.errors import PaintWarning

pytestmark = pytest.mark.filterwarnings("error::paint_gl.support.errors.PaintWarning")
RED, BLUE, WHITE = (255, 0, 0, 255), (0, 0, 255, 255), (255, 255, 255, 255)


def ink(canvas):
    return {(x, y) for y, x in np.argwhere((canvas.render().pixels != 255).any(axis=2)).tolist()}


def corners(canvas, name):
    return [canvas.position(point) for point in canvas.points(name)]


def same(one, other):
    return np.array_equal(one.render().pixels, other.render().pixels)


def test_bresenham_gives_the_textbook_pixels(draw):
    ys = (10, 11, 12, 12, 13, 14, 15, 16, 16, 17, 18)
    assert ink(draw("drawLine a 20 10 30 18 Bresenham")) == set(zip(range(20, 31), ys, strict=True))


def test_naive_lines_have_gaps_when_steep(draw):
    assert ink(draw("drawLine a 0 0 3 30 Naive")) == {(0, 0), (1, 10), (2, 20), (3, 30)}


@pytest.mark.parametrize(
    ("line", "method", "arguments"),
    [
        ("drawLine a 3 4 50 31 DDA", "line", (3, 4, 50, 31, "dda")),
        ("drawLine a 3 4 50 31 Wu", "line", (3, 4, 50, 31, "wu")),
        ("drawLine a 3 4 50 31", "line", (3, 4, 50, 31, "bresenham")),
        ("drawPolygon a 3 4 50 9 20 33 DDA", "polygon", ([(3, 4), (50, 9), (20, 33)], "dda")),
        ("drawPolyline a 3 4 50 9 20 33", "polyline", ([(3, 4), (50, 9), (20, 33)], "bresenham")),
        ("drawRectangle a 50 30 3 4", "polygon", ([(3, 4), (50, 4), (50, 30), (3, 30)], "dda")),
        ("drawCircle a 30 20 39 32", "circle", (30, 20, 15, "midpoint")),
        ("drawCircle a 30 20 39 32 Wu", "circle", (30, 20, 15, "wu")),
        ("drawEllipse a 50 5 4 33", "ellipse", (4, 5, 50, 33, "midpoint")),
        ("drawEllipse3 a 30 20 50 25 25 30", "ellipse3", ((30, 20), (50, 25), (25, 30), "dda")),
        ("drawCurve a 3 4 50 9 20 33", "bezier", ([(3, 4), (50, 9), (20, 33)], "dda")),
        ("drawCurve a 3 4 50 9 20 33 9 9 B-spline", "bspline", ([(3, 4), (50, 9), (20, 33), (9, 9)], 3, "dda")),
        ("drawCurve a 3 4 50 9 20 33 B-spline2", "bspline", ([(3, 4), (50, 9), (20, 33)], 2, "dda")),
    ],
)
def test_shapes_are_those_of_the_pen(draw, line, method, arguments):
    paper = Paper(60, 40)
    getattr(Pen(paper, RED), method)(*arguments)
    assert np.array_equal(draw("setColor 255 0 0", line).render().pixels, paper.pixels)


def test_antialiasing_governs_only_shapes_that_name_no_algorithm(draw):
    def tones(line):
        return len(np.unique(draw("setAntialias on", line).render().pixels))

    assert tones("drawLine a 3 4 50 31 DDA") == 2
    assert min(map(tones, ("drawLine a 3 4 50 31", "drawEllipse a 3 4 50 31", "drawCurve a 3 4 9 30 50 9 Bezier"))) > 9


def test_the_pen_outlives_the_canvas(draw):
    canvas = draw("setColor 255 0 0", "drawLine a 0 0 9 0", "resetCanvas 8 6", "drawLine b 0 2 1 2")
    assert (canvas.size, ink(canvas), canvas.render().get_pixel(1, 2)) == ((8, 6), {(0, 2), (1, 2)}, RED)


def test_a_reused_id_replaces_its_shape_and_keeps_its_place(draw):
    canvas = draw(
        "drawLine a 0 9 9 9", "setColor 0 0 255", "drawLine b 2 0 2 2", "setColor 255 0 0", "drawLine A 1 1 3 1"
    )
    assert ink(canvas) == {(2, 0), (2, 1), (2, 2), (1, 1), (3, 1)}
    assert canvas.render().get_pixel(2, 1) == BLUE


@pytest.mark.parametrize(
    ("edit", "expected"),
    [
        ("translate a 1.5 -1/4", [(11.5, 9.75), (31.5, 9.75)]),
        ("rotate a 10 10 90", [(10, 10), (10, 30)]),
        ("scale a 0 0 0.5", [(5, 5), (15, 5)]),
        ("scale a 20 0 -1 2", [(30, 20), (10, 20)]),
        ("clip a 25 30 15 0 Cohen-Sutherland", [(15, 10), (25, 10)]),
        ("clip a 15 0 25 30", [(15, 10), (25, 10)]),
    ],
)
def test_edits(draw, edit, expected):
    assert np.allclose(corners(draw("drawLine a 10 10 30 10", edit), "a"), expected)


def test_ellipses_really_turn(draw):
    assert ink(draw("drawEllipse a 15 15 45 25", "rotate a 30 20 90")) == ink(draw("drawEllipse a 25 5 35 35"))


def test_a_polygon_is_clipped_to_a_polygon(draw):
    canvas = draw("drawPolygon a 0 0 30 0 0 30", "clip a 10 10 50 50 Sutherland-Hodgman")
    assert set(corners(canvas, "a")) == {(10, 10), (20, 10), (10, 20)}


def test_commands_on_a_shape_that_was_clipped_away_do_nothing(draw):
    edits = ("translate a 1 1", "rotate a 0 0 5", "scale a 0 0 2", "clip a 0 0 9 9", "delete a")
    assert draw("drawLine a 0 0 5 5", "clip a 20 20 30 30", *edits).shapes() == []


def test_the_pieces_of_a_clipped_polyline_keep_its_id(draw):
    canvas = draw("drawPolyline a 0 0 0 30 4 30 4 0", "clip a 0 0 9 1", "translate a 1 0")
    assert ink(canvas) == {(1, 0), (1, 1), (5, 0), (5, 1)}


def test_named_points_are_shared(draw):
    canvas = draw("point hub 9 9", "drawLine a @hub 30 9", "drawCircle b @HUB 12 9", "movePoint hub 20 20")
    assert canvas.points("a")[0] == canvas.points("b")[0]
    assert corners(canvas, "a") == [(20, 20), (30, 9)]
    assert np.allclose(corners(draw("point c 5 5", "drawLine a 5 5 9 5", "rotate a @c 90"), "a"), [(5, 5), (5, 9)])


def test_interiors_and_widths(draw):
    paper = draw(
        *("setFill 0 0 255", "setWidth 3", "setColor 255 0 0", "drawRectangle a 5 5 20 20"),
        *("drawPolyline open 25 5 40 5 40 20", "setFill none", "drawRectangle b 45 5 57 20"),
    ).render()
    assert [paper.get_pixel(x, 12) for x in (3, 4, 6, 7, 36, 51)] == [WHITE, RED, RED, BLUE, WHITE, WHITE]


def test_a_fill_stays_with_its_region(draw):
    paper = draw("drawRectangle a 2 2 14 14", "setColor 0 0 255", "fill f 8 8", "translate a 30 20").render()
    assert (paper.get_pixel(38, 28), paper.get_pixel(8, 8)) == (BLUE, WHITE)


@pytest.mark.parametrize(("gap", "outside"), [("", BLUE), ("4", WHITE)])
def test_a_fill_closes_gaps(draw, gap, outside):
    paper = draw("drawPolyline a 22 5 40 5 40 35 5 35 5 5 18 5", "setColor 0 0 255", f"fill f 20 20 {gap}").render()
    assert (paper.get_pixel(20, 20), paper.get_pixel(55, 20)) == (BLUE, outside)


def test_a_diagram_equals_the_one_made_through_the_api(draw):
    scripted = draw(
        *("setAntialias on", "point p 12 20", "point q 48 20", "drawCircle a @p 20 20", "drawCircle b @q 56 20"),
        *("setDash 3 2", "setArrows end", "setStopAtRim on", "drawLine edge @p @q"),
        *("setColor 255 0 0 128", "setTextAlign center middle", "drawText label @p 9   #1 // 5%"),
    )
    canvas = Canvas(60, 40)
    p, q = canvas.add_point(12, 20), canvas.add_point(48, 20)
    canvas.add("circle", [p, (20, 20)])
    canvas.add("circle", [q, (56, 20)])
    canvas.add("line", [p, q], dashes=(3, 2), arrows="end", stop_at_rim=True)
    canvas.add("text", [p], text="#1 // 5%", size=9, color=(255, 0, 0, 128), align="center", middle=True)
    assert same(scripted, canvas)


def test_flip_y_mirrors_positions_but_still_turns_clockwise(draw):
    canvas = draw("drawLine a 10 0 30 0", "translate a 0 25", "rotate a 10 25 90", flip_y=True)
    assert np.allclose(corners(canvas, "a"), [(10, 14), (10, 34)])


@pytest.mark.parametrize(
    "polygon",
    [
        "drawPolygon p 3 DDA\n3 4 50 9 20 33",
        "drawPolygon p 3 DDA 3 4 50 9 20 33",
        "drawPolygon p 3 DDA\n\n# the points\n3 4\n50 9 # second\n20 33",
    ],
)
def test_counted_points_make_the_whole_file_2019(draw, polygon):
    expected = draw("drawEllipse e 20 15 40 25", "drawPolygon p 3 4 50 9 20 33 DDA")
    assert same(draw("drawEllipse e 30 20 10 5", polygon), expected)


@pytest.mark.parametrize("flip_y", [False, True])
def test_the_dialect_can_be_told(draw, flip_y):
    expected = draw("drawEllipse e 20 10 40 20", flip_y=flip_y)
    assert same(draw("drawEllipse e 30 15 10 5", dialect=2019, flip_y=flip_y), expected)
    assert same(draw("point c 30 15", "drawEllipse e @c 10 5", dialect="2019", flip_y=flip_y), expected)


@pytest.mark.parametrize(
    ("line", "pixels"),
    [
        ("drawPolygon a 1 1 3 1 DDA", {(1, 1), (2, 1), (3, 1)}),
        ("drawPolygon a 1 1 DDA", {(1, 1)}),
        ("drawCurve a 1 1 Bezier", {(1, 1)}),
        ("drawCurve a 1 1 3 1 B-spline", {(1, 1), (2, 1), (3, 1)}),
        ("drawCurve a Bezier", set()),
    ],
)
def test_too_few_points_draw_what_can_be_drawn(draw, line, pixels):
    with pytest.warns(PaintWarning, match=r"input\.txt: line 2: .* needs"):
        assert ink(draw(line, "translate a 0 0")) == pixels


def test_huge_coordinates_draw_their_visible_part(draw):
    assert ink(draw("drawLine a -1e9 -1e9 1e9 1e9 Bresenham")) == {(i, i) for i in range(40)}
    assert ink(draw("drawCircle a 30 1000000007 30 7")) == {(x, 7) for x in range(60)}


SPELLINGS = "# 画一条线\nresetCanvas 60 40\ndrawLine 线 3 4 50 31 DDA\ndrawCurve c 3 4 50 9 20 33 9 9 B-spline\n"


@pytest.mark.parametrize(
    "data",
    [
        *(SPELLINGS.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "gbk")),
        *(SPELLINGS.replace("\n", end) for end in ("\r\n", "\r", " \n\n\t", " // note\n", "\n% note\n", "\n\ufeff")),
        *(SPELLINGS.replace(" ", space) for space in ("\t", "   ", "\u3000", "\xa0")),
        *(SPELLINGS.replace("B-spline", name) for name in ("BSpline", "b_spline", "B–spline")),
        SPELLINGS.upper(),
        SPELLINGS.lower().rstrip(),
        SPELLINGS.replace("60 40", "60.0 +4e1"),
    ],
)
def test_spelling_changes_nothing(script, data):
    expected = load(script(SPELLINGS))
    assert len(expected.shapes()) == 2
    assert same(load(script(data)), expected)


def test_load_ignores_save_lines_and_has_nothing_to_undo(script):
    path = script("resetCanvas 9 9\ndrawLine a 0 0 1 0\nsaveCanvas ../picture")
    canvas = load(path)
    assert (ink(canvas), canvas.undo(), list(path.parent.iterdir())) == ({(0, 0), (1, 0)}, False, [path])
