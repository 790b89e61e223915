import tracemalloc

import numpy as np
import pytest

from paint_gl import Canvas, PaintError, Paper, Pen
from paint_gl.formats.documents import drawing_on
from paint_gl.model.shapes import KINDS
from paint_gl.support import imaging
from tests.canvas.random_drawings import add_shape
from tests.pictures import RED, assert_same_pixels, color_at, contents, ink, inked, where


def kinds(canvas):
    return [canvas.drawing.shapes[shape].kind() for shape in canvas.shapes()]


@pytest.mark.parametrize("kind", KINDS)
def test_360_turns_and_a_scale_with_its_inverse_give_the_original_pixels(kind):
    random, canvas = np.random.default_rng(len(kind)), Canvas(160, 120)
    with canvas.step():
        shapes = [add_shape(canvas, random, kind) for _ in range(4)]
    canvas.restyle(shapes, color=(0, 90, 0, 200))
    canvas.move_point(canvas.points(shapes[0])[0], 80, 60)
    original = canvas.render().pixels.copy()
    assert original.min() < 255
    for _ in range(360):
        canvas.rotate(shapes, 71.3, 58.9, 1)
    assert_same_pixels(canvas.render().pixels, original, "after turning")
    for sx, sy in ((1.7, 1.7), (3, 0.7), (-1, 1)):
        canvas.scale(shapes, 20, 30, sx, sy)
        canvas.scale(shapes, 20, 30, 1 / sx, 1 / sy)
        assert_same_pixels(canvas.render().pixels, original, f"after scaling by {sx}, {sy}")


@pytest.mark.parametrize("kind", [kind for kind in KINDS if kind not in ("fill", "label", "angle", "length")])
def test_a_quarter_turn_turns_the_picture_clockwise(kind):
    canvas = Canvas(121, 121)
    shape = add_shape(canvas, np.random.default_rng(3), kind)
    canvas.restyle(shape, algorithm="wu", width=3, color=(0, 0, 0), dashes=())
    expected = np.rot90(ink(canvas.render()), -1)
    canvas.rotate(shape, 60, 60, 90)
    assert expected.any()
    assert abs(ink(canvas.render()) - expected).max() < 0.1


def test_a_shape_becomes_more_general_only_when_it_must():
    canvas = Canvas(100, 100)
    shapes = [canvas.add(kind, [(20, 20), (50, 40)]) for kind in ("circle", "rectangle", "ellipse")]
    canvas.rotate(shapes, 0, 0, 20)
    canvas.scale(shapes, 0, 0, -2)
    assert kinds(canvas) == ["circle", "rectangle", "ellipse"]
    canvas.scale(shapes, 0, 0, 1, 2)
    assert kinds(canvas) == ["ellipse3", "polygon", "ellipse3"]


def test_shapes_draw_as_the_pen_does():
    canvas, paper = Canvas(90, 90), Paper(90, 90)
    pen, controls = Pen(paper), [(3, 80), (20, 2), (70, 95), (88, 9)]
    canvas.add("line", [(3, 4), (80, 33)], algorithm="bresenham")
    pen.line(3, 4, 80, 33, "bresenham")
    canvas.add("circle", [(45, 45), (75, 45)])
    pen.circle(45, 45, 30)
    canvas.add("ellipse", [(10, 20), (77, 61)], algorithm="midpoint")
    pen.ellipse(10, 20, 77, 61, "midpoint")
    canvas.add("bezier", controls)
    pen.bezier(controls)
    assert_same_pixels(canvas.render().pixels, paper.pixels)


def shared_corner():
    canvas = Canvas(100, 100)
    canvas.add_point(50, 50, "hub")
    return canvas, canvas.add("line", ["hub", (90, 50)]), canvas.add("circle", ["hub", (50, 30)])


def test_a_shared_point_moves_and_deletes_all_its_shapes():
    canvas, line, circle = shared_corner()
    canvas.move_point("HUB", 40, 50)
    assert canvas.position(canvas.points(line)[0]) == canvas.position(canvas.points(circle)[0]) == (40, 50)
    canvas.delete(line)
    assert (kinds(canvas), len(canvas.drawing.points)) == (["circle"], 2)
    canvas.undo()
    canvas.delete_point("hub")
    assert not canvas.shapes() and not canvas.drawing.points


def test_detach_and_join():
    canvas, line, circle = shared_corner()
    own = canvas.detach("hub", line)
    canvas.move_point(own, 0, 0)
    assert canvas.position("hub") == (50, 50)
    canvas.join(own, "hub")
    assert canvas.points(line)[0] == canvas.points(circle)[0]


def test_vertices_go_into_the_nearest_edge_and_come_out_again():
    canvas = Canvas(100, 100)
    shape = canvas.add("rectangle", [(10, 10), (90, 60)])
    point = canvas.insert_vertex(shape, 50, 70)
    assert [canvas.position(p) for p in canvas.points(shape)] == [(10, 10), (90, 10), (90, 60), (50, 70), (10, 60)]
    canvas.remove_vertex(point)
    canvas.remove_vertex(canvas.points(shape)[0])
    with pytest.raises(PaintError, match="to spare"):
        canvas.remove_vertex(canvas.points(shape)[0])


def test_restacking():
    canvas = Canvas(9, 9)
    a, b, c, d = (canvas.add("line", [(0, 0), (1, 1)]) for _ in range(4))
    for shapes, steps, expected in (
        ([a], 1, [b, a, c, d]),
        ([b, c], 9, [a, d, b, c]),
        ([c], -2, [a, c, d, b]),
        ([a], -1, [a, c, d, b]),
    ):
        canvas.restack(shapes, steps)
        assert canvas.shapes() == expected


@pytest.mark.parametrize(("stops", "radii"), [(True, [20, 15]), (False, [10, 25])])
def test_a_node_keeps_its_size_when_its_centre_moves_and_a_plain_circle_does_not(stops, radii):
    canvas = Canvas(200, 100)
    center = canvas.add_point(50, 50)
    rims = [canvas.points(canvas.add("circle", [center, (50 + radius, 50)]))[1] for radius in (20, -15)]
    canvas.add("line", [(150, 50), center], stop_at_rim=stops)
    canvas.move_point(center, 60, 50)
    assert [abs(canvas.position(rim)[0] - 60) for rim in rims] == radii


def test_an_arrow_stops_at_the_rim_as_the_circle_changes():
    canvas = Canvas(200, 60)
    center = canvas.add_point(150, 30)
    circle = canvas.add("circle", [center, (170, 30)], color=RED)
    canvas.add("line", [(10, 30), center], arrows="end", stop_at_rim=True, width=3)
    for radius in (20, 28):
        canvas.move_point(canvas.points(circle)[1], 150 + radius, 30)
        dark = inked(canvas.render().pixels[..., 0] < 200)
        assert max(x for x, _ in dark) in (148 - radius, 149 - radius)
        assert max(y for _, y in dark) >= 35  # the head is wider than the line


def test_dashes_follow_their_pattern_also_on_a_huge_line():
    for start in (-0.5, -999_999_990.5):
        canvas = Canvas(40, 9)
        canvas.add("line", [(start, 4.5), (1e9, 4.5)], width=2, dashes=(3, 2), cap="butt")
        assert ink(canvas.render())[4] == pytest.approx(([1] * 6 + [0] * 4) * 4, abs=0.01)


def test_a_translucent_brush_stroke_is_even_where_it_crosses_itself():
    canvas = Canvas(100, 100)
    loop = [(0, 0), (30, 0), (60, 0), (60, 30), (30, 30), (30, 0), (30, -30)]
    canvas.add("brush", [(15, 50)], samples=loop, width=16, color=(0, 0, 0, 128))
    cover = ink(canvas.render())
    assert cover.max() == cover[50, 45] == cover[50, 25] == pytest.approx(128 / 255)
    assert 0 < cover[56, 25] < cover[54, 25] < cover[50, 25]


@pytest.mark.parametrize(
    ("attempt", "cause"),
    [
        (lambda canvas: canvas.move_point("nose", 1, 1), "no key point 'nose'"),
        (lambda canvas: canvas.move_point("hub", float("inf"), 1), "finite"),
        (lambda canvas: canvas.scale(canvas.shapes(), -1e300, 0, 1e300), "finite"),
        (lambda canvas: canvas.add("polygon", [(0, 0), (1, 1)]), "at least 3"),
        (lambda canvas: canvas.add("blob", []), "not one of line"),
        (lambda canvas: canvas.add("line", [(0, 0), (1, 1)], colour="#000"), "'colour' is not one of"),
        (lambda canvas: canvas.add("fill", [(0, 0)], gap=33), "0 to 32"),
        (lambda canvas: canvas.add("picture", [(0, 0)], data=b"?"), "not a JPEG"),
        (lambda canvas: canvas.restyle(canvas.shapes(), width=-1), "width"),
        (lambda canvas: canvas.render(1000), "16,384"),
    ],
)
def test_a_failed_edit_says_why_and_changes_nothing(attempt, cause):
    canvas, _, _ = shared_corner()
    before = contents(canvas)
    with pytest.raises(PaintError, match=cause):
        attempt(canvas)
    assert contents(canvas) == before


@pytest.mark.parametrize("kind", KINDS)
def test_any_finite_coordinate_draws(kind):
    for far in (1e9, -1e18, 1.7e308):
        canvas = Canvas(40, 30)
        shape = add_shape(canvas, np.random.default_rng(5), kind)
        canvas.add("fill", [(3, 3)], color=RED)
        canvas.move_point(canvas.points(shape)[-1], far, far / 3)
        assert canvas.render(2).pixels.shape == (60, 80, 4)


def test_undo_memory_follows_the_edits_not_the_photo():
    photo = np.full((1500, 2000, 4), 255, np.uint8)
    canvas = Canvas.holding(drawing_on(imaging.encode(photo, ".jpg")))
    canvas.add("line", [(0, 0), (9, 9)], color=RED)
    canvas.render()
    tracemalloc.start()
    for i in range(1000):
        canvas.add("line", [(i, 20), (i, 60)], color=RED)
        canvas.render()
    used = tracemalloc.get_traced_memory()[0]
    tracemalloc.stop()
    assert used < photo.nbytes / 2
    assert color_at(canvas, 999, 40) == RED
    assert sum(canvas.undo() for _ in range(1010)) == 1001
    assert not where(canvas.render(), RED).any()


@pytest.mark.parametrize("kind", ["circle", "rectangle", "ellipse"])
def test_a_shape_that_changes_kind_keeps_its_name_and_lock(kind):
    canvas = Canvas(100, 100)
    key = canvas.add(kind, [(30, 30), (50, 40)], name="a", locked=True, width=3)
    canvas.rotate("a", 0, 0, 20)
    canvas.scale("a", 0, 0, 2, 1)
    shape = canvas.drawing.shapes[key]
    assert shape.kind() != kind and (shape.name, shape.locked, shape.style.width) == ("a", True, 3)
