import numpy as np
import pytest
import shapely

from paint_gl import Canvas, PaintError
from paint_gl.geometry import clip
from tests.core.test_fillers import simple_polygons


def test_the_line_clippers_agree_with_each_other_and_with_shapely():
    random, kept = np.random.default_rng(1), 0
    for _ in range(1500):  # small whole numbers, so that corners, edges and empty windows come up often
        ends, window = (
            random.integers(-4, 9, (2, 2)).astype(float),
            np.sort(random.integers(0, 6, (2, 2)), axis=0).ravel().tolist(),
        )
        found = clip.cohen_sutherland(*clip.exact(ends), window)
        assert found == clip.liang_barsky(*clip.exact(ends), window)
        expected = (
            shapely.MultiPoint(ends).convex_hull & shapely.MultiPoint(shapely.box(*window).exterior.coords).convex_hull
        )
        assert (found is None) == expected.is_empty
        if found:
            kept += 1
            assert shapely.MultiPoint(np.array(found, float)).convex_hull.hausdorff_distance(expected) < 1e-9
    assert kept > 300


def test_polygon_clipping_agrees_with_shapely():
    random = np.random.default_rng(2)
    for vertices in simple_polygons(3, 150):
        window = np.sort(random.uniform(-10, 60, (2, 2)), axis=0).ravel().tolist()
        found, expected = (
            clip.sutherland_hodgman(vertices.tolist(), window),
            shapely.Polygon(vertices) & shapely.box(*window),
        )
        polygon = (
            shapely.make_valid(shapely.Polygon(found), method="structure", keep_collapsed=False)
            if len(found) > 2
            else shapely.Polygon()
        )
        assert polygon.symmetric_difference(expected).area < 1e-6


def vertices_of(canvas):
    return [[canvas.position(point) for point in canvas.points(shape)] for shape in canvas.shapes()]


def test_a_clipped_polyline_falls_into_pieces_that_keep_its_name_and_place():
    canvas = Canvas(50, 50)
    shared = canvas.add_point(0, 0)
    canvas.add("polyline", [shared, (20, 20), (40, 0), (40, 20)], name="zigzag")
    canvas.add("line", [shared, (0, 9)])
    canvas.clip("zigzag", 45, 30, 5, 10, "Cohen-Sutherland")
    canvas.translate("zigzag", 1, 0)
    assert vertices_of(canvas) == [[(11, 10), (21, 20), (31, 10)], [(41, 10), (41, 20)], [(0, 0), (0, 9)]]


def test_a_clipped_rectangle_is_an_editable_polygon_and_one_outside_vanishes():
    canvas = Canvas(50, 50)
    shapes = [canvas.add("rectangle", corners) for corners in ([(0, 0), (20, 20)], [(40, 40), (45, 45)])]
    canvas.clip(shapes, 10, 10, 30, 30)
    assert [sorted(shape) for shape in vertices_of(canvas)] == [[(10, 10), (10, 20), (20, 10), (20, 20)]]
    assert len(canvas.drawing.points) == 4


def test_other_shapes_get_a_message_and_nothing_changes():
    canvas = Canvas(50, 50)
    shapes = [canvas.add(kind, [(0, 0), (20, 20)]) for kind in ("line", "circle")]
    with pytest.raises(PaintError, match="not this circle"):
        canvas.clip(shapes, 5, 5, 9, 9)
    assert vertices_of(canvas) == [[(0, 0), (20, 20)]] * 2
