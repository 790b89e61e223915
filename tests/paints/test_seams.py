from itertools import pairwise

import numpy as np
import pytest

from paint_gl import Canvas, Gradient, Paper, Pen
from tests.paints.against import difference
from tests.pictures import assert_same_pixels, reloaded

LEFT, RIGHT = [(10, 10), (70, 10), (50, 90), (10, 90)], [(70, 10), (110, 10), (110, 90), (50, 90)]


def drawn(*polygons, background="#fff", paint="#000"):
    canvas = Canvas(120, 100, background)
    for polygon in polygons:
        canvas.add("polygon", polygon, interior=paint, width=0)
    return canvas


def one_by_one(*polygons, paint="#000"):
    pen = Pen(Paper(120, 100), paint)
    for polygon in polygons:
        pen.fill_polygon(polygon)
    return pen.paper.pixels


@pytest.mark.parametrize("background", ["#fff", "#00000000"])
@pytest.mark.parametrize("paint", ["#000", Gradient.linear((0, 0), (99, 99), [(0, "#f00"), (1, "#004")])])
@pytest.mark.parametrize("scale", [1, 2.7])
def test_two_halves_look_like_the_whole(background, paint, scale):
    halves = drawn(LEFT, RIGHT[::-1], background=background, paint=paint)
    whole = drawn([(10, 10), (110, 10), (110, 90), (10, 90)], background=background, paint=paint)
    assert difference(halves.render(scale).pixels, whole.render(scale).pixels) <= 2


def test_a_turned_mesh_and_staggered_bricks_show_no_paper():
    random = np.random.default_rng(1)
    nodes = np.dstack(np.meshgrid(np.arange(-20, 150, 13), np.arange(-20, 150, 13))) + random.uniform(
        -4, 4, (14, 14, 2)
    )
    triangles = [
        [nodes[i, j], nodes[i + 1, j + 1], nodes[i + side, j + 1 - side]]
        for i in range(13)
        for j in range(13)
        for side in (0, 1)
    ]
    assert drawn(*random.permutation(triangles)).render().pixels[..., :3].max() <= 4
    bricks = [
        [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]
        for y0, y1 in pairwise(range(-60, 170, 11))
        for x0, x1 in pairwise(range(-70 - y0 % 7, 200, 23))
    ]
    canvas = drawn(*bricks)
    assert canvas.render().pixels[..., :3].max() <= 2
    canvas.rotate(canvas.shapes(), 60, 50, 45)
    assert canvas.render().pixels[..., :3].max() <= 4


def test_each_side_keeps_its_share_of_a_pixel():
    canvas = drawn(LEFT, RIGHT)
    canvas.restyle(canvas.shapes()[0], interior="#f00")
    assert abs(canvas.render().pixels[11:90, 11:110, 0] - (255.0 - one_by_one(LEFT)[11:90, 11:110, 0])).max() <= 1


def test_edges_that_are_not_shared_keep_their_pixels():
    apart = [(x + 0.4, y) for x, y in RIGHT]
    for polygons in ([LEFT, LEFT], [LEFT, apart], [LEFT, [(10, 10), (70, 10), (60, 50)]]):
        assert_same_pixels(drawn(*polygons).render().pixels, one_by_one(*polygons))
    assert_same_pixels(
        drawn(LEFT, RIGHT, paint="#00000080").render().pixels, one_by_one(LEFT, RIGHT, paint="#00000080")
    )


def test_the_seam_follows_edits_and_stays_away_inside_a_group():
    canvas = drawn(LEFT, RIGHT)
    left, right = canvas.shapes()
    for change in (
        lambda: canvas.translate(right, 5, 0),
        canvas.undo,
        lambda: canvas.restyle(right, width=0.1),
        canvas.undo,
        lambda: canvas.group([left, right], opacity=0.5, shadow=(0, 0, 0, "#00000001")),
    ):
        canvas.render()
        change()
        assert_same_pixels(canvas.render().pixels, reloaded(canvas).render().pixels)
    assert np.ptp(canvas.render().pixels[11:90, 11:110, 0]) == 0


@pytest.mark.parametrize("even_odd", [False, True])
def test_a_shape_that_plugs_a_hole_leaves_no_ring(even_odd):
    hole, page = [(30.3, 20), (90, 33.7), (55, 80)], [(-5, -5), (130, -5), (130, 110), (-5, 110)]
    canvas = drawn(hole)
    points = page + (hole if even_odd else hole[::-1])
    canvas.add("path", points, verbs="MLLLZMLLZ", interior="#000", width=0, even_odd=even_odd)
    assert canvas.render().pixels[..., :3].max() <= 2
