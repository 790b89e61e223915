"""Everyday edits, after which a fill is still where its walls are."""

from pathlib import Path

import numpy as np
import pytest

from paint_gl import Canvas, load
from paint_gl.model.shapes import Fill
from tests.pictures import BLUE, GREEN, RED, WHITE, assert_same_pixels, color_at, reloaded, where


def fill(canvas, place, color, **options):
    return canvas.add("fill", [place], color=color, **options)


def picture(canvas):
    return canvas.render().pixels.copy()


def square():
    canvas = Canvas(300, 160)
    return canvas, canvas.add("rectangle", [(20, 20), (100, 100)]), fill(canvas, (60, 60), RED)


def triangle():
    canvas = Canvas(200, 200)
    corners = [canvas.add_point(*place) for place in ((20, 150), (180, 150), (100, 20))]
    sides = [canvas.add("line", [corners[i - 1], corners[i]]) for i in range(3)]
    return canvas, corners, sides, fill(canvas, (100, 100), RED)


def test_two_circles_pulled_apart_and_pushed_back():
    canvas = Canvas(400, 160)
    canvas.add("circle", [(80, 80), (130, 80)])
    right = canvas.add("circle", [(140, 80), (190, 80)])
    for x, color in ((50, RED), (110, GREEN), (170, BLUE)):
        fill(canvas, (x, 80), color)
    first = picture(canvas)
    canvas.translate(right, 150, 0)
    assert [color_at(canvas, x, 80) for x in (50, 120, 200, 250, 320)] == [RED, RED, WHITE, BLUE, BLUE]
    assert not where(canvas.render(), GREEN).any()
    canvas.translate(right, -150, 0)
    assert_same_pixels(picture(canvas), first)


@pytest.mark.parametrize("start", [(150, 0), (40, 40)])
def test_a_loose_line_moved_across_a_rectangle_splits_nothing(start):
    canvas = Canvas(300, 160)
    canvas.add("rectangle", [(20, 20), (100, 100)])
    line = canvas.add("line", [start, (start[0], start[1] + 30)])
    fill(canvas, (80, 60), RED)
    for point, place in zip(canvas.points(line), ((60, 0), (60, 150)), strict=True):
        canvas.move_point(point, *place)
    assert [color_at(canvas, x, 60) for x in (30, 60, 90)] == [RED, (0, 0, 0), RED]


def test_a_square_moved_onto_a_circle_keeps_both_colours_and_the_upper_shows():
    canvas, outline, paint = square()
    canvas.add("circle", [(200, 80), (250, 80)])
    fill(canvas, (200, 80), BLUE)
    canvas.translate(outline, 100, 20)
    assert [color_at(canvas, x, 80) for x in (130, 180, 199, 230)] == [RED, BLUE, BLUE, BLUE]
    canvas.restack([outline, paint], 9)
    assert where(canvas.render(), RED)[42:119, 122:199].all() and color_at(canvas, 230, 80) == BLUE


def test_a_fill_goes_with_its_outline_and_a_script_may_still_name_it():
    canvas, outline, paint = square()
    canvas.delete(outline)
    assert picture(canvas).min() == 255
    canvas.restyle(paint, color=BLUE)
    assert picture(reloaded(canvas)).min() == 255
    canvas.delete(paint)


def test_raising_the_outline_changes_nothing():
    canvas, outline, _ = square()
    first = picture(canvas)
    canvas.restack(outline, 9)
    assert canvas.shapes()[-1] == outline
    assert_same_pixels(picture(canvas), first)


def test_a_fill_sleeps_while_a_corner_is_open():
    canvas, corners, sides, paint = triangle()
    first = picture(canvas)
    loose = canvas.detach(corners[0], sides[0])
    canvas.move_point(loose, 10, 100)
    assert not where(canvas.render(), RED).any() and canvas.engine.fills.is_asleep(paint)
    canvas.move_point(loose, 20, 150)
    assert_same_pixels(picture(canvas), first)


def test_a_fill_wakes_when_a_deleted_side_is_drawn_again():
    canvas, corners, sides, _ = triangle()
    first = picture(canvas)
    canvas.delete(sides[1])
    assert not where(canvas.render(), RED).any()
    canvas = reloaded(canvas)
    canvas.add("line", [corners[0], corners[1]])
    assert_same_pixels(picture(canvas), first)


def test_a_copy_is_filled_and_only_the_copy_asked_for_is_returned():
    canvas, outline, _ = square()
    (copy,) = canvas.duplicate(outline, 150, 0)
    assert_same_pixels(picture(canvas)[:, 150:], picture(canvas)[:, :150])
    canvas.translate(copy, 0, 50)
    assert [color_at(canvas, *place) for place in ((60, 60), (210, 40), (210, 130))] == [RED, WHITE, RED]


def test_a_fill_copied_alone_finds_the_region_where_it_lands():
    canvas, _, paint = square()
    canvas.add("circle", [(210, 60), (240, 60)])
    canvas.duplicate(paint, 150, 0)
    assert [color_at(canvas, x, 60) for x in (60, 150, 210)] == [RED, WHITE, RED]


def test_colour_can_lie_under_the_line_art():
    canvas, _, paint = square()
    first = picture(canvas)
    canvas.restack(paint, -9)
    canvas.move_point(canvas.points(paint)[0], 50, 50)
    assert_same_pixels(picture(canvas), first)


def test_dragging_the_marker_chooses_afresh():
    canvas, _, paint = square()
    canvas.add("circle", [(210, 60), (240, 60)])
    canvas.move_point(canvas.points(paint)[0], 210, 60)
    assert [color_at(canvas, x, 60) for x in (60, 150, 210)] == [WHITE, WHITE, RED]


def test_a_background_stays_the_background_also_between_shapes_that_come_together():
    canvas = Canvas(400, 200)
    rings = [canvas.add("circle", [(x, 100), (x + 20, 100)]) for x in range(25, 400, 45)]
    fill(canvas, (2, 2), BLUE)
    for ring, place in zip(rings, ((100, 40), (138, 40), (119, 73)), strict=False):
        canvas.translate(ring, *np.subtract(place, canvas.position(canvas.points(ring)[0])))
    assert [color_at(canvas, *place) for place in ((25, 100), (100, 40), (119, 51), (340, 100))] == [
        BLUE,
        WHITE,
        BLUE,
        WHITE,
    ]


@pytest.mark.parametrize("kind", ["circle", "rectangle"])
def test_a_flip_takes_each_half_along(kind):
    canvas = Canvas(200, 200)
    canvas.add(kind, [(100, 100), (170, 100)] if kind == "circle" else [(30, 30), (170, 170)])
    canvas.add("line", [(80, 10), (80, 190)])
    fill(canvas, (50, 100), RED)
    canvas.scale(canvas.shapes(), 100, 100, -1, 1)
    assert [color_at(canvas, x, 100) for x in (50, 110, 150)] == [WHITE, WHITE, RED]


def test_walls_survive_a_new_vertex_and_a_clip_into_pieces():
    canvas = Canvas(200, 200)
    box = canvas.add("rectangle", [(20, 20), (180, 180)])
    zigzag = canvas.add("polyline", [(10, 60), (190, 60), (250, 100), (190, 140), (10, 140)])
    fill(canvas, (100, 100), RED)
    canvas.insert_vertex(box, 100, 10)
    canvas.clip(zigzag, 0, 0, 199, 199)
    assert len(canvas.shapes()) == 4
    assert [color_at(canvas, 100, y) for y in (40, 100, 160)] == [WHITE, RED, WHITE]


def test_one_point_of_a_pentagram_is_told_from_its_twins():
    canvas = Canvas(200, 200)
    star = canvas.add("polygon", [(100, 20), (150, 180), (20, 80), (180, 80), (50, 180)])
    fill(canvas, (100, 60), RED)
    canvas.rotate(star, 100, 100, 180)
    assert color_at(canvas, 100, 140) == RED and not where(canvas.render(), RED)[:120].any()


def test_a_white_patch_that_hides_part_of_a_line_is_no_wall():
    canvas = Canvas(200, 100)
    canvas.add("line", [(0, 50), (199, 50)], width=3)
    canvas.add("rectangle", [(80, 30), (120, 70)], interior=WHITE, width=0)
    fill(canvas, (5, 5), RED)
    assert [color_at(canvas, *place) for place in ((100, 50), (5, 95), (5, 50))] == [RED, RED, (0, 0, 0)]
    assert picture(canvas)[..., 1].max() == 0


def test_a_reused_id_keeps_its_fill(tmp_path):
    script = "resetCanvas 99 99\ndrawRectangle a 9 9 50 50\nsetColor 255 0 0\nfill f 20 20\ndrawRectangle a 5 5 80 80"
    (tmp_path / "a.txt").write_text(script)
    canvas = load(tmp_path / "a.txt")
    assert (color_at(canvas, 70, 70), color_at(canvas, 90, 90)) == (RED, WHITE)


def test_a_bridge_that_lands_on_a_crossing_leaves_a_twin_blank():
    """Two cuts fall on one vertex there, and the places along the wall beyond it must stay right."""
    canvas = load(Path(__file__).parents[1] / "files" / "old_fills" / "bridge-on-a-crossing.paint")
    key = max(key for key in canvas.drawing.of_kind[Fill] if canvas.drawing.shapes[key].gap)
    canvas.delete(key)
    canvas.add("fill", [(44, 181)], color="#f00", gap=10)
    assert canvas.render().get_pixel(44, 181) == (255, 0, 0, 255)
    assert canvas.render().get_pixel(80, 58) == (255, 255, 255, 255)
