"""Derived points, against closed forms."""

import cmath
import json
import math

import numpy as np
import pytest

from paint_gl import Canvas, PaintError, load, save
from tests.pictures import RED, assert_same_pixels, color_at, reloaded


def at(canvas, point):
    return complex(*canvas.position(point))


def construction():
    canvas = Canvas(300, 300)
    for name, place in zip("ABCD", ((40, 240), (260, 230), (110, 50), (150, 170)), strict=True):
        canvas.add_point(*place, name)
    ab, cd = canvas.add("line", "AB"), canvas.add("line", "CD")
    canvas.midpoint("A", "C", name="M")
    canvas.foot("C", ab, name="F")
    canvas.intersection(ab, cd, 0, 0, name="X")
    canvas.point_on(ab, 95, 237.5, name="T")
    canvas.between("C", "D", "T", name="Q")
    canvas.center(canvas.circle_through("A", "B", "C"), name="O")
    return canvas


def assert_closed_forms(canvas):
    a, b, c, d = (np.array(canvas.position(name)) for name in "ABCD")
    expected = {
        "M": (a + c) / 2,
        "F": a + (b - a) * ((c - a) @ (b - a)) / ((b - a) @ (b - a)),
        "X": a + (b - a) * np.linalg.solve(np.column_stack((b - a, c - d)), c - a)[0],
        "T": a + (b - a) / 4,
        "Q": c + (d - c) / 4,
        "O": np.linalg.solve(2 * np.array((b - a, c - a)), (b @ b - a @ a, c @ c - a @ a)),
    }
    for name, place in expected.items():
        assert canvas.position(name) == pytest.approx(place, abs=1e-6), name


def test_positions_hold_through_drags_undo_and_reloading():
    canvas, random = construction(), np.random.default_rng(1)
    first = canvas.render().pixels.copy()
    for _ in range(40):
        canvas.move_point(str(random.choice(list("ABCD"))), *random.uniform(0, 300, 2))
        assert_closed_forms(canvas)
    assert_closed_forms(again := reloaded(canvas))
    assert_same_pixels(canvas.render().pixels, again.render().pixels)
    for _ in range(40):
        canvas.undo()
        assert_closed_forms(canvas)
    assert_same_pixels(canvas.render().pixels, first)
    assert canvas.redo()


def test_crossings_keep_their_branches_and_hide_what_hangs_on_them():
    canvas = Canvas(300, 300)
    a, b = canvas.add("circle", [(150, 150), (200, 150)]), canvas.add("circle", [(210, 150), (260, 150)])
    low, high = canvas.intersection(a, b, 180, 200), canvas.intersection(a, b, 180, 100)
    canvas.add("line", [low, high], color=RED, width=5)
    for step in range(1, 13):
        canvas.rotate(b, 150, 150, 30)
        turn = cmath.rect(1, math.radians(30 * step))
        assert at(canvas, low) == pytest.approx(150 + 150j + (30 + 40j) * turn, abs=1e-6)
        assert at(canvas, high) == pytest.approx(150 + 150j + (30 - 40j) * turn, abs=1e-6)
    assert color_at(canvas, 180, 150)[:3] == RED[:3]
    canvas.translate(b, 60, 0)
    assert color_at(canvas, 180, 150)[:3] == color_at(reloaded(canvas), 180, 150)[:3] == (255, 255, 255)
    canvas.translate(b, -60, 0)
    assert color_at(canvas, 180, 150)[:3] == RED[:3]


def test_four_crossings_of_ellipses_and_two_of_a_parabola():
    canvas = Canvas(300, 300)
    a, b = canvas.add("ellipse", [(50, 100), (250, 200)]), canvas.add("ellipse", [(100, 50), (200, 250)])
    signs = [(1, 1), (1, -1), (-1, 1), (-1, -1)]
    points = [canvas.intersection(a, b, 150 + 40 * x, 150 + 40 * y) for x, y in signs]
    canvas.scale([a, b], 150, 150, 1.2)
    side = 1.2 * 100 / math.sqrt(5)
    for point, (x, y) in zip(points, signs, strict=True):
        assert canvas.position(point) == pytest.approx((150 + side * x, 150 + side * y), abs=1e-6)
    parabola, line = canvas.add("bezier", [(-10, 100), (0, -100), (10, 100)]), canvas.add("line", [(0, 7), (1, 7)])
    assert canvas.position(canvas.intersection(parabola, line, 9, 0)) == pytest.approx((math.sqrt(7), 7), abs=1e-6)


def test_a_point_slides_on_its_circle_and_is_mirrored_with_it():
    canvas = Canvas(200, 200)
    circle = canvas.add("circle", [(100, 100), (150, 100)])
    point = canvas.point_on(circle, 0, 0)
    canvas.move_point(point, 160, 180)
    assert canvas.position(point) == pytest.approx((130, 140), abs=1e-6)
    canvas.scale(circle, 100, 100, -1, 1)
    assert canvas.position(point) == pytest.approx((70, 140), abs=1e-6)
    canvas.set_free(point)
    canvas.translate(circle, 5, 5)
    assert canvas.position(point) == pytest.approx((70, 140), abs=1e-6)


def test_a_point_stays_when_its_outline_gains_a_vertex_or_goes():
    canvas = Canvas(200, 200)
    box = canvas.add("rectangle", [(20, 20), (120, 80)])
    point = canvas.point_on(box, 50, 85)
    canvas.insert_vertex(box, 60, 20)
    canvas.translate(box, 1, 2)
    assert canvas.position(point) == pytest.approx((51, 82))
    canvas.delete(box)
    canvas.move_point(point, 3, 4)
    assert canvas.position(point) == (3, 4)


def test_parallels_perpendiculars_and_tangents():
    canvas = Canvas(300, 300)
    p, line = canvas.add_point(20, 30), canvas.add("line", [(0, 0), (50, 10)])
    circle = canvas.add("circle", [(200, 200), (240, 200)])
    on = canvas.point_on(circle, 230, 170)
    made = (
        canvas.parallel(p, line),
        canvas.perpendicular(p, line),
        canvas.tangent(p, circle),
        canvas.tangent(on, circle),
    )
    canvas.move_point(canvas.points(line)[1], 30, 40)
    canvas.move_point(p, 50, 20)
    canvas.move_point(on, 170, 240)
    along, across, outer, touching = ([at(canvas, end) for end in canvas.points(key)] for key in made)
    for (start, end), way in ((along, 3 + 4j), (across, 4 - 3j)):
        assert [((z - (50 + 20j)) / way).imag for z in (start, end)] == pytest.approx([0, 0], abs=1e-6)
    for start, end in (outer, touching):
        assert abs(((200 + 200j - start) / (end - start)).imag * (end - start)) == pytest.approx(40, abs=1e-6)
    with pytest.raises(PaintError, match="inside"):
        canvas.tangent((205, 200), circle)


def test_a_copy_of_a_construction_hangs_on_itself():
    canvas = construction()
    before = canvas.position("O")
    *_, circle = canvas.duplicate(canvas.shapes(), 10, 0)
    center, corner = canvas.points(circle)
    assert canvas.position(center) == pytest.approx((before[0] + 10, before[1]))
    canvas.move_point(corner, 0, 0)
    assert abs(at(canvas, center)) == pytest.approx(abs(at(canvas, center) - at(canvas, "B") - 10))
    assert canvas.position("O") == before


def test_a_fill_follows_a_derived_wall():
    canvas = Canvas(200, 200)
    a, b, c = (canvas.add_point(*place) for place in ((10, 190), (190, 190), (100, 10)))
    canvas.add("polygon", [a, b, c], width=2)
    canvas.add("line", [c, canvas.midpoint(a, b)], width=2)
    canvas.add("fill", [(70, 150)], color=RED)
    canvas.move_point(a, 110, 190)
    assert [color_at(canvas, x, 180)[:3] == RED[:3] for x in (70, 130, 165)] == [False, True, False]


def test_a_cycle_is_refused_in_an_edit_and_in_a_file(tmp_path):
    canvas = construction()
    with pytest.raises(PaintError, match="cycle"):
        canvas.join("C", "F")
    assert_closed_forms(canvas)
    save(canvas, path := tmp_path / "cycle.paint")
    file = json.loads(path.read_text())
    number, midpoint = file["derived"][0]
    midpoint["points"][0] = number
    path.write_text(json.dumps(file))
    with pytest.raises(PaintError, match="cycle"):
        load(path)


def test_a_chain_of_ten_thousand_points():
    from paint_gl.canvas.constructing import add_derived
    from paint_gl.model.relations.bindings import Midpoint

    canvas = Canvas(100, 100)
    chain = [canvas.add_point(0, 0), canvas.add_point(30, 0)]
    with canvas.engine.edit() as drawing:
        for _ in range(10_000):
            chain.append(add_derived(drawing, Midpoint(points=tuple(chain[-2:]))))
    canvas.move_point(chain[1], 60, 90)
    assert canvas.position(chain[-1]) == pytest.approx((40, 60))


def test_instructions(tmp_path):
    (path := tmp_path / "figure.txt").write_text("""resetCanvas 200 200
point a 10 10
point b 110 10
drawLine l @a @b
drawCircle c 60 40 110 40
drawRectangle r 10 150 60 190
midpoint m @a @b
pointOn p c 60 200
intersection x l c 200 0
foot f @p l
setHeads hollow
connect k r c elbow
label t r 14 two words
""")
    canvas = load(path)
    assert [at(canvas, name) for name in "mpxf"] == pytest.approx([60 + 10j, 60 + 90j, 100 + 10j, 60 + 10j])
    assert canvas.position(canvas.points("t")[0]) == (35, 170)
    assert abs(at(canvas, canvas.points("k")[1]) - (60 + 40j)) == pytest.approx(50)
