"""Rounded rectangles, arcs, regular polygons and stars, and turning shapes into paths."""

import math

import numpy as np
import pytest
import shapely

from paint_gl import Canvas, Gradient, PaintError, load, save
from paint_gl.geometry.rounding import rounded_box_of
from tests.paths.measures import apart, area, color_at, kinds, line, pixels, places, record

SHAPES = [
    ("line", [(20, 20), (150, 90)], {"arrows": "end"}),
    ("rectangle", [(20, 20), (150, 90)], {"radius": 18, "interior": "#fa0"}),
    ("rectangle", [(20, 20), (150, 90)], {"radius": 500}),
    ("circle", [(80, 70), (120, 95)], {"interior": Gradient.linear((30, 0), (130, 0), [(0, "#00f"), (1, "#f00")])}),
    ("ellipse", [(20, 20), (150, 90)], {"angle": 10}),
    ("arc", [(20, 90), (70, 30), (150, 90)], {"closure": "pie"}),
    ("star", [(80, 70), (80, 20)], {"corners": 7}),
    ("regularpolygon", [(80, 70), (80, 20)], {}),
    ("bspline", [(10, 10), (40, 120), (90, 0), (120, 130), (190, 20)], {}),
    ("bezier", [(10, 10), (40, 120), (90, 0), (120, 130), (190, 20)], {}),
    ("text", [(20, 60)], {"text": "Bag 8", "size": 50}),
]


def test_areas_match_their_formulas():
    canvas = Canvas(200, 200)
    box = canvas.add("rectangle", [(0, 0), (100, 60)], radius=10)
    assert area(canvas, box) == pytest.approx(6000 - (4 - math.pi) * 100, abs=0.2)
    canvas.restyle(box, radius=1000)
    assert area(canvas, box) == pytest.approx(40 * 60 + math.pi * 900, abs=1)
    assert area(canvas, canvas.add("regularpolygon", [(0, 0), (30, 40)])) == pytest.approx(1.5 * 3**0.5 * 2500)
    star = canvas.add("star", [(0, 0), (0, 50)], corners=4, inner=0.5)
    assert area(canvas, star) == pytest.approx(4 * 50 * 25 * math.sin(math.pi / 4))
    for points in ([(50, 0), (-50, 0), (0, -50)], [(0, -50), (-50, 0), (50, 0)]):
        assert area(canvas, canvas.add("arc", points, closure="pie")) == pytest.approx(0.75 * math.pi * 2500, rel=3e-4)


def test_round_and_sharp_rectangles_mix_in_one_batch():
    together, singly = Canvas(200, 150), Canvas(200, 150)
    for canvas in (together, singly):
        for n in range(8):
            canvas.add("rectangle", [(5 + 9 * n, 5 + 7 * n), (90 + 12 * n, 60 + 9 * n)], radius=n % 3 * 8)
            if canvas is singly:
                canvas.render()
    assert (pixels(together) == pixels(singly)).all()


def test_a_rounded_box_is_known_by_its_outline():
    canvas = Canvas(200, 200)
    box = canvas.add("rectangle", [(10, 10), (110, 70)], radius=10)
    canvas.scale(box, 0, 0, 2)
    found = rounded_box_of(canvas.drawing.outline(box))
    assert found.radius == pytest.approx(20)
    assert found.box.points[:4] == pytest.approx(np.array([(20, 20), (220, 20), (220, 140), (20, 140)]))
    assert rounded_box_of(canvas.drawing.outline(box).transformed(np.diag((2.0, 1, 1)))) is None


@pytest.mark.parametrize(("kind", "points", "options"), [SHAPES[1], *SHAPES[5:8]])
def test_a_shear_maps_the_outline(kind, points, options):
    canvas = Canvas(200, 150)
    key = canvas.add(kind, points, name="it", **options)
    canvas.rotate(key, 0, 0, 20)
    before = line(canvas, key)
    canvas.scale(key, 0, 0, 2, 1)
    assert apart(line(canvas, key), shapely.transform(before, lambda xy: xy * (2, 1))) < 0.01
    assert record(canvas, key).name == "it"


@pytest.mark.parametrize(("kind", "points", "options"), SHAPES)
def test_a_shape_is_saved_and_looks_the_same_as_a_path(kind, points, options, tmp_path):
    canvas = Canvas(200, 150)
    key = canvas.add(kind, points, name="it", **options, **({} if kind == "text" else {"width": 3}))
    before = pixels(canvas)
    save(canvas, tmp_path / "it.paint")
    assert (pixels(load(tmp_path / "it.paint")) == before).all()
    assert canvas.to_path("it") == [key]
    assert kinds(canvas) == ["path"]
    assert abs(pixels(canvas).astype(int) - before).max() <= 32
    assert set(canvas.drawing.points) == set(canvas.points(key))
    canvas.undo()
    assert (pixels(canvas) == before).all()


def test_a_path_keeps_shared_key_points_and_its_fill():
    canvas = Canvas(200, 150)
    corner = canvas.add_point(20, 20)
    box = canvas.add("rectangle", [corner, (150, 90)])
    canvas.add("fill", [(50, 50)], color="#f00")
    canvas.to_path(box)
    assert corner in canvas.points(box)
    canvas.translate(box, 30, 40)
    assert color_at(canvas, 170, 120) == (255, 0, 0)
    assert color_at(canvas, 30, 30) == (255, 255, 255)


def test_a_fill_becomes_a_path_with_curves():
    canvas = Canvas(200, 150)
    canvas.add("circle", [(80, 70), (130, 70)])
    (path,) = canvas.to_path(canvas.add("fill", [(80, 70)], color="#f00"))
    assert area(canvas, path) == pytest.approx(math.pi * 2500, rel=2e-3)
    assert len(record(canvas, path).verbs) < 14
    assert color_at(canvas, 80, 70) == (255, 0, 0)


def stroke(canvas, points):
    points = np.rint(points)  # as a mouse reports them
    return canvas.add("pencil", [points[0]], samples=points - points[0])


def test_a_pencil_stroke_fits_to_a_few_smooth_nodes():
    canvas, x = Canvas(500, 200), np.linspace(20, 480, 300)
    key = stroke(canvas, np.column_stack((x, 100 + 60 * np.sin(x / 40))))
    before = line(canvas, key)
    canvas.to_path(key)
    at = places(canvas, key) @ (1, 1j)
    assert set(record(canvas, key).verbs[1:]) == {"C"}
    assert len(at) // 3 <= 7
    assert apart(line(canvas, key), before) <= 1.6
    assert abs(np.angle((at[4::3] - at[3:-1:3]) / (at[3:-1:3] - at[2:-2:3]))).max() < 1e-4


def test_fitting_keeps_corners():
    canvas, corners = Canvas(300, 200), np.array([(20, 180), (80, 20), (150, 170), (280, 160)])
    key = stroke(canvas, shapely.get_coordinates(shapely.LineString(corners).segmentize(2)))
    canvas.to_path(key)
    assert record(canvas, key).verbs == "MLLL"
    assert abs(places(canvas, key) - corners).max() < 2


@pytest.mark.parametrize(
    ("kind", "options", "cause"),
    [("star", {"corners": 2}, "corners"), ("star", {"inner": 2}, "inner"), ("rectangle", {"radius": -1}, "radius")],
)
def test_bad_options_are_refused(kind, options, cause):
    with pytest.raises(PaintError, match=cause):
        Canvas(10, 10).add(kind, [(0, 0), (5, 5)], **options)
