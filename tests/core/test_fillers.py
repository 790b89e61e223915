"""Polygon fills, strokes and floods, against shapely and scipy."""

import numpy as np
import pytest
import shapely
from scipy import ndimage

from paint_gl import Paper, Pen
from paint_gl.geometry.outline import Outline
from paint_gl.geometry.path import box_corners, paths_of, winding
from paint_gl.graphics.algorithms import BOXED, CONIC
from paint_gl.graphics.display_list import DisplayList, Item
from paint_gl.graphics.stroke import Stroke
from paint_gl.pen import Projection, marks_of
from paint_gl.support.rect import Rect
from paint_gl.textbook.coverage import coverage
from tests.pictures import RED, assert_same_pixels, drawn, where

Y, X = np.mgrid[:48, :48]
PIXELS = shapely.box(X - 0.5, Y - 0.5, X + 0.5, Y + 0.5)
PENTAGRAM = [(24 + 22 * np.sin(k * 4 * np.pi / 5), 24 - 22 * np.cos(k * 4 * np.pi / 5)) for k in range(5)]


def areas(geometry):
    return shapely.area(shapely.intersection(PIXELS, geometry))


def simple_polygons(seed, count):
    random = np.random.default_rng(seed)
    for _ in range(count):
        angles = (np.arange(9) + random.uniform(0, 0.9, 9)) * 2 * np.pi / 9
        yield 24 + random.uniform(3, 40, (9, 1)) * np.column_stack((np.cos(angles), np.sin(angles)))


def test_a_polygon_with_no_area_draws_nothing():
    for algorithm in ("area", "scanline"):
        assert not drawn(lambda pen, a=algorithm: pen.fill_polygon([(3, 3), (30, 20), (3, 3)], algorithm=a)).any()


def test_coverage_is_the_exact_area():
    for vertices in simple_polygons(1, 12):
        cover = drawn(lambda pen, v=vertices: pen.fill_polygon(v), (48, 48))
        assert abs(cover - areas(shapely.Polygon(vertices))).max() <= 0.6 / 255


@pytest.mark.parametrize("rule", ["nonzero", "evenodd"])
def test_the_tuned_filler_equals_its_plain_form(rule):
    random = np.random.default_rng(3)
    for _ in range(30):  # wide enough for three words of touched cells
        vertices = random.uniform(0, (149, 29), (7, 2)).round(random.integers(3))
        cover = drawn(lambda pen, v=vertices: pen.fill_polygon(v, rule), (150, 30))
        plain = coverage([*vertices.tolist(), vertices[0].tolist()], 150, 30, rule == "evenodd")
        assert (np.rint(255 * cover) == plain).all()


def test_the_tuned_blender_equals_porter_and_duffs_formula():
    random = np.random.default_rng(4)
    for length in [*range(1, 20), 100]:
        for opacity, lowest in ((255, 255), (77, 255), (200, 1)):
            paper, color = Paper(104, 1), random.integers(256, size=3)
            paper.pixels[:] = random.integers((0, 0, 0, lowest), 256, (104, 4))
            expected = paper.pixels[0].astype(float)
            below = expected[2 : 2 + length]
            weight = below[:, 3:] * (1 - opacity / 255)
            below[:] = np.hstack(((color * opacity + below[:, :3] * weight) / (opacity + weight), opacity + weight))
            Pen(paper, (*color, opacity)).fill_polygon(box_corners(1.5, -1, 1.5 + length, 1))
            assert abs(paper.pixels[0] - expected).max() <= 0.5 + 1e-9


def test_the_scanline_fill_takes_the_pixels_whose_centres_are_inside():
    for vertices in simple_polygons(2, 40):
        cover = drawn(lambda pen, v=vertices: pen.fill_polygon(v, algorithm="scanline"), (48, 48))
        assert (cover == shapely.contains_xy(shapely.Polygon(vertices), X, Y)).all()


@pytest.mark.parametrize("algorithm", ["area", "scanline"])
def test_the_winding_rules_differ_in_a_pentagram(algorithm):
    nonzero, even_odd = (
        drawn(lambda pen, r=rule: pen.fill_polygon(PENTAGRAM, r, algorithm)) for rule in ("nonzero", "evenodd")
    )
    assert (nonzero[24, 24], even_odd[24, 24], nonzero[10, 24], even_odd[10, 24]) == (1, 0, 1, 1)
    assert abs(winding(paths_of(np.array([PENTAGRAM]), closed=True), 24.0, 24.0)) == 2


def test_neighbouring_scanline_polygons_neither_overlap_nor_part():
    fan = [
        [(20, 20), a, b] for a, b in [((4, 4), (40, 4)), ((40, 4), (40, 40)), ((40, 40), (4, 40)), ((4, 40), (4, 4))]
    ]
    cover = drawn(lambda pen: pen.fill_polygons(fan, algorithm="scanline"), color=(0, 0, 0, 102))
    assert cover[4:40, 4:40] == pytest.approx(0.4)
    assert cover.sum() == pytest.approx(0.4 * 36 * 36)


@pytest.mark.parametrize("cap", ["butt", "round", "square"])
@pytest.mark.parametrize("join", ["bevel", "round", "miter"])
def test_strokes_match_shapely_buffers(cap, join):
    points = [(7.3, 38.2), (14.1, 11.7), (27.9, 33.4), (40.2, 21.1)]
    cover = drawn(lambda pen: pen.polyline(points), (48, 48), width=6.5, cap=cap, join=join)
    styles = {"cap_style": cap.replace("butt", "flat"), "join_style": join.replace("miter", "mitre")}
    assert abs(cover - areas(shapely.LineString(points).buffer(3.25, 32, **styles))).max() < 0.07


def test_a_sharp_miter_is_bevelled():
    cover = drawn(lambda pen: pen.polyline([(2, 20), (40, 22), (2, 24)]), width=4)
    assert cover[22, 39] == 1
    assert not cover[:, 43:].any()


def test_a_wide_circle_is_a_ring_and_a_small_one_a_disc():
    for radius in (15, 2):
        cover = drawn(lambda pen, r=radius: pen.circle(23.4, 24.1, r), (48, 48), width=8)
        assert abs(cover - areas(shapely.Point(23.4, 24.1).buffer(radius, 64).exterior.buffer(4, 32))).max() < 0.12


def test_pixels_do_not_depend_on_the_band_that_they_are_drawn_through():
    random = np.random.default_rng(5)
    points = random.uniform(-20, 90, (12, 5, 2))
    items = []
    for algorithm in ("wu", "bresenham", "dda", "naive", "midpoint"):
        thin = Item(Outline.through(points), (64, 48, 32, 144), Stroke(), algorithm=algorithm)
        items += thin, thin._replace(outline=Outline.through(points[:2], closed=True), stroke=None)
        items.append(thin._replace(outline=Outline.through(points[:2]), stroke=Stroke(3.3)))
        for center, (a, b) in zip(points[:, 0], points[:, 1], strict=True):
            items.append(thin._replace(outline=Outline.ellipses([center, (a, 0), (0, a)]), form=CONIC))
            items.append(thin._replace(outline=Outline.ellipses([center, (a, 0), (0, b)]), form=BOXED))
    for item in items:
        whole, tiled = Paper(70, 70), Paper(70, 70)
        marks, _ = marks_of(DisplayList.of([item]), Projection.of(whole.bounds))
        Pen(whole).draw_marks(marks, whole.bounds)
        for left in range(0, 70, 7):
            for top in range(0, 70, 10):
                Pen(tiled).draw_marks(marks, Rect(left, top, left + 7, top + 10))
        assert_same_pixels(tiled.pixels, whole.pixels)


def test_one_thread_and_two_draw_the_same(monkeypatch):
    controls, papers = np.random.default_rng(6).uniform(0, 300, (400, 4, 2)), []
    for threads in "12":
        monkeypatch.setenv("PAINT_GL_THREADS", threads)
        papers.append(Paper(300, 300))
        Pen(papers[-1], (9, 80, 200, 99), 3).beziers(controls)
    assert_same_pixels(papers[0].pixels, papers[1].pixels)


@pytest.mark.parametrize("density", [0, 0.1, 0.3, 0.42])
def test_floods_match_scipy_labels(density):
    random = np.random.default_rng(7)
    for shape in ((90, 150), (1, 70), (700, 3)):
        walls = random.random(shape) < density
        x, y = shape[1] // 2, shape[0] // 2
        walls[y, x] = False
        labels = ndimage.label(~walls)[0]
        flooded, bounded = Paper(*shape[::-1]), Paper(*shape[::-1])
        bounded.pixels[..., :3] = random.integers(1, 200, (*shape, 3))
        flooded.pixels[walls, :3] = bounded.pixels[walls, :3] = 0
        Pen(flooded, RED).flood(x, y)
        Pen(bounded, RED).boundary_fill(x, y, (0, 0, 0))
        assert (where(flooded, RED) == (labels == labels[y, x])).all()
        assert (where(bounded, RED) == (labels == labels[y, x])).all()


def test_a_flood_with_its_own_colour_or_off_the_paper_does_nothing():
    paper = Paper(9, 9)
    Pen(paper, "#fff").flood(3, 3)
    Pen(paper, RED).flood(-1, 3)
    assert paper.pixels.min() == 255
