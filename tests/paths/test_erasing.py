import math

import numpy as np
import pytest
import shapely

from paint_gl import Canvas, PaintError
from tests.paths.measures import apart, area, color_at, kinds, line, pixels, places, record

RED, WHITE = (255, 0, 0), (255, 255, 255)


def test_a_line_keeps_its_ends_and_each_its_own_arrowhead():
    canvas = Canvas(200, 100)
    start = canvas.add_point(10, 50)
    key = canvas.add("line", [start, (190, 50)], width=4, arrows="both")
    first, second = canvas.erase([(100, 0), (100, 90)], 10)
    assert (first, kinds(canvas), canvas.points(first)[0]) == (key, ["line", "line"], start)
    assert [places(canvas, one)[:, 0].tolist() for one in (first, second)] == [[10, 88], [112, 190]]
    assert [record(canvas, one).style.arrows for one in (first, second)] == ["start", "end"]
    assert (pixels(canvas)[:, 91:110] == 255).all()


def test_a_circle_leaves_one_arc_even_across_its_start():
    canvas = Canvas(200, 200)
    key = canvas.add("circle", [(100, 100), (100, 30)], cap="butt")
    canvas.erase([(30, 100)], 20)
    assert kinds(canvas) == ["arc"]
    assert line(canvas, key).length == pytest.approx(70 * (2 * math.pi - 4 * math.asin(10 / 70)), abs=0.3)


@pytest.mark.parametrize("seed", range(14))
def test_what_is_left_is_the_outline_less_the_stroke(seed):
    random, canvas = np.random.default_rng(seed), Canvas(200, 200)
    kind, count = [("polygon", 5), ("bspline", 8), ("ellipse", 2), ("star", 2), ("bezier", 6), ("arc", 3), ("path", 7)][
        seed % 7
    ]
    key = canvas.add(
        kind, random.uniform(0, 200, (count, 2)), cap="butt", **{"verbs": "MCQMZ"} if kind == "path" else {}
    )
    before, picture = line(canvas, key), pixels(canvas)
    stroke = [shapely.get_coordinates(before)[3], *random.uniform(-20, 220, (2, 2))]
    canvas.erase(stroke, 7)
    left = shapely.union_all([line(canvas, piece) for piece in canvas.shapes()])
    assert apart(left, before - shapely.LineString(stroke).buffer(7, quad_segs=64)) < 0.4
    assert set(canvas.drawing.points) == canvas.drawing.points_of(canvas.shapes())
    canvas.undo()
    assert (pixels(canvas) == picture).all()


def test_a_brush_stroke_stays_one():
    canvas = Canvas(200, 100)
    canvas.add("brush", [(10, 50)], samples=[(x, 0) for x in range(0, 180, 4)], width=20)
    before = pixels(canvas)
    canvas.erase([(100, 50)], 5)
    assert kinds(canvas) == ["brush", "brush"]
    assert (pixels(canvas)[:, 96:105] == 255).all()
    assert (pixels(canvas)[:, 120:] == before[:, 120:]).all()


def test_an_interior_stays_unless_asked():
    canvas = Canvas(200, 100)
    key = canvas.add("rectangle", [(20, 20), (180, 80)], interior=RED)
    canvas.erase([(100, 0), (100, 99)], 10)
    assert kinds(canvas) == ["rectangle", "polyline", "polyline"]
    assert color_at(canvas, 100, 50) == RED
    canvas.erase([(100, 0), (100, 99)], 10, interiors=True)
    assert area(canvas, key) == pytest.approx(140 * 60, abs=1)


def test_locked_hidden_and_unnamed_shapes_are_spared():
    canvas = Canvas(200, 100)
    lines = [canvas.add("line", [(-50, y), (190, y)]) for y in (10, 20, 30, 40)]
    canvas.restyle(lines[0], locked=True)
    canvas.group(lines[1], visible=False)
    group = canvas.group(lines[2])
    assert canvas.erase([(-20, 0), (-20, 99)], 5, [*lines[:2], group]) == canvas.members(group)
    assert len(canvas.shapes()) == 5
    assert canvas.erase([(100, 90)], 5) == []


def grid(canvas):
    ends = [[(20, y), (180, y)] for y in (50, 150)] + [[(x, 20), (x, 180)] for x in (50, 150)]
    return [canvas.add("line", pair, width=2) for pair in ends]


def test_a_trim_stops_at_crossings_and_ends():
    canvas = Canvas(200, 200)
    top, bottom, *_ = grid(canvas)
    assert [places(canvas, one)[:, 0].tolist() for one in canvas.trim(top, 100, 52)] == [[20, 50], [150, 180]]
    assert [places(canvas, one)[:, 0].tolist() for one in canvas.trim(bottom, 170, 150)] == [[20, 150]]
    assert canvas.trim(top, 30, 50) == []


def test_a_trim_takes_half_a_circle_or_a_loop():
    canvas = Canvas(200, 200)
    circle = canvas.add("circle", [(100, 100), (160, 100)])
    canvas.add("line", [(100, 40.3), (100, 160)])  # it stops just short
    for x in (40, 160):
        canvas.trim(circle, x, 95)
        assert line(canvas, circle).length == pytest.approx(60 * math.pi, abs=0.1)
        assert line(canvas, circle).distance(shapely.Point(x, 100)) > 80
        canvas.undo()
    loop = canvas.add("polyline", [(300, 50), (400, 50), (400, 0), (350, 0), (350, 100)])
    assert sum(line(canvas, one).length for one in canvas.trim(loop, 400, 20)) == pytest.approx(100)


@pytest.mark.parametrize("cut", ["trim", "erase"])
def test_a_fill_outlives_the_tidying_of_its_walls(cut):
    canvas = Canvas(200, 200)
    walls = grid(canvas)
    canvas.add("fill", [(100, 100)], color=RED)
    for wall in walls:
        for x, y in places(canvas, wall):
            canvas.trim(wall, x, y) if cut == "trim" else canvas.erase([(x, y)], 20)
            assert (color_at(canvas, 100, 100), color_at(canvas, 30, 100)) == (RED, WHITE)
    canvas.translate(walls, -40, 0)
    assert (color_at(canvas, 20, 100), color_at(canvas, 130, 100)) == (RED, WHITE)


def test_a_fill_spreads_when_a_wall_between_goes_and_sleeps_when_it_is_opened():
    canvas = Canvas(220, 140)
    left, _ = (canvas.add("circle", [(x, 70), (x + 50, 70)], width=2) for x in (70, 130))
    canvas.add("fill", [(100, 70)], color=RED)
    canvas.trim(left, 120, 70)
    assert [color_at(canvas, x, 70) for x in (50, 100, 150)] == [WHITE, RED, RED]
    canvas.erase([(180, 70)], 10)
    assert [color_at(canvas, x, 70) for x in (5, 100, 150)] == [WHITE] * 3
    canvas.undo()
    assert color_at(canvas, 150, 70) == RED


@pytest.mark.parametrize(("points", "radius"), [([], 5), ([(1, 2)], 0), ([(1, math.nan)], 5), ([1, 2], 5), ("ab", 5)])
def test_a_bad_stroke_is_refused(points, radius):
    with pytest.raises(PaintError):
        Canvas(10, 10).erase(points, radius)
