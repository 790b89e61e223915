"""A fill stays with its region."""

import numpy as np
import pytest
import shapely

from paint_gl import Canvas
from tests.pictures import BLUE, RED, WHITE, color_at, contents, where


def assert_fills(canvas, region):
    """The red pixels are those of a shapely geometry, give or take its outline."""
    red = where(canvas.render(), RED)
    y, x = np.mgrid[: red.shape[0], : red.shape[1]]
    assert red[shapely.contains_xy(region.buffer(-1.5), x, y)].all()
    assert not red[~shapely.contains_xy(region.buffer(0.1), x, y)].any()


def triangle(separate):
    canvas = Canvas(200, 200)
    points = [
        canvas.add_point(*place, name) for name, place in zip("abc", [(30, 120), (170, 120), (100, 20)], strict=True)
    ]
    if separate:
        for i in range(3):
            canvas.add("line", [points[i - 1], points[i]], name="outline")
    else:
        canvas.add("polygon", points, name="outline")
    canvas.add("fill", [(100, 60)], color=RED, name="paint")
    return canvas


def polygon(canvas):
    return shapely.Polygon([canvas.position(name) for name in "abc"])


@pytest.mark.parametrize("separate", [False, True])
def test_a_vertex_dragged_across_the_seed_and_back(separate):
    canvas = triangle(separate)
    for y in (*range(20, 112, 7), 150, 190, 60, 20):  # at 150 the triangle has turned over
        canvas.move_point("c", 100 + y / 3, y)
        assert_fills(canvas, polygon(canvas))


def test_one_gesture_is_recomputed_from_its_start_and_is_one_undo_step():
    canvas = triangle(False)
    start, (corner,) = contents(canvas), canvas.drawing.named("point", "c")
    for place in ((100, 50), (100, 100), (20, 190), (100, 20), (150, 90)):
        with canvas.engine.attempt():
            canvas.engine.move_point(corner, *place)
        assert_fills(canvas, polygon(canvas))
        assert place != (100, 20) or contents(canvas) == start
    canvas.engine.commit()
    canvas.undo()
    assert contents(canvas) == start


@pytest.mark.parametrize("separate", [False, True])
def test_transforms_of_the_whole_boundary_carry_the_seed(separate):
    canvas = triangle(separate)
    canvas.scale("outline", 0, 0, 0.4, 0.5)
    canvas.translate("outline", 110, 100)
    assert canvas.position(canvas.points("paint")[0]) == pytest.approx((150, 130))
    canvas.rotate("outline", 100, 100, 170)
    assert_fills(canvas, polygon(canvas))


@pytest.mark.parametrize("kind", ["circle", "ellipse", "rectangle"])
def test_a_shape_that_changes_kind_keeps_its_fill(kind):
    canvas = Canvas(200, 200)
    shape = canvas.add(kind, [(40, 40), (60, 55)])
    canvas.add("fill", [(50, 47)], color=RED)
    canvas.rotate(shape, 50, 50, 30)
    canvas.scale(shape, 0, 0, 3, 1.5)
    assert_fills(
        canvas,
        shapely.Polygon(canvas.drawing.outline(shape).flattened()[1:]),
    )


def test_a_background_stays_outside_a_shape_dragged_over_its_seed():
    canvas = Canvas(200, 200)
    circle = canvas.add("circle", [(40, 40), (60, 40)])
    canvas.add("fill", [(40, 40)], color=RED)
    canvas.add("fill", [(100, 100)], color=BLUE)
    for _ in range(12):
        canvas.translate(circle, 10, 10)
        assert (color_at(canvas, *canvas.position(canvas.points(circle)[0])), color_at(canvas, 199, 0)) == (RED, BLUE)


def test_a_fill_keeps_its_side_of_a_moving_divider():
    canvas = Canvas(200, 100)
    canvas.add("rectangle", [(10, 10), (190, 90)])
    divider = canvas.add("line", [(100, 0), (100, 99)])
    canvas.add("fill", [(80, 50)], color=RED)
    canvas.translate(divider, -75, 0)
    assert_fills(canvas, shapely.box(10, 10, 25, 90))


def test_a_seed_is_not_carried_into_a_hole_that_stays():
    canvas = Canvas(200, 200)
    face = canvas.add("circle", [(100, 100), (180, 100)])
    canvas.add("circle", [(110, 100), (118, 100)])
    canvas.add("fill", [(95, 100)], color=RED)
    canvas.translate(face, 15, 0)
    assert (color_at(canvas, 110, 100), color_at(canvas, 150, 100), color_at(canvas, 5, 5)) == (WHITE, RED, WHITE)


def test_a_shape_moved_off_the_page_and_back_is_still_filled():
    canvas = triangle(False)
    for dx in (120, 400, -100, -380, -40):
        canvas.translate("outline", dx, 0)
        assert_fills(canvas, polygon(canvas))


def test_reseating_never_moves_a_point_that_another_shape_shares():
    canvas = triangle(False)
    (seed,) = canvas.points("paint")
    canvas.add("text", [seed], text="A")
    canvas.move_point("c", 100, 100)
    assert (canvas.position(seed), color_at(canvas, 100, 112)) == ((100, 60), RED)


def test_clipping_keeps_the_fill_inside():
    canvas = triangle(False)
    whole = polygon(canvas)
    canvas.clip("outline", 0, 80, 199, 199)
    assert_fills(canvas, whole & shapely.box(0, 80, 199, 199))
