import numpy as np
import pytest

from paint_gl import Canvas
from paint_gl.canvas import picking
from paint_gl.fills import fills
from paint_gl.geometry.box_index import BoxIndex
from paint_gl.pen import Projection
from paint_gl.render import Renderer
from paint_gl.support.rect import Rect
from tests.canvas.random_drawings import add_shape, edit
from tests.pictures import RED, assert_same_pixels, contents, reloaded


@pytest.mark.parametrize("seed", range(8))
def test_random_edits_undos_and_reloads_equal_a_full_redraw(seed):
    random = np.random.default_rng(seed)
    canvas = Canvas(330, 220, (255, 255, 255, 255 if seed % 4 else 0))
    for step in range(90):
        for _ in range(random.integers(1, 3)):
            edit(canvas, random)
        fresh = reloaded(canvas)
        assert_same_pixels(canvas.render().pixels, fresh.render().pixels, f"at step {step}")
        if step == 45:
            canvas = fresh


def test_undoing_everything_and_redoing_it_gives_both_ends_back():
    random, canvas = np.random.default_rng(20), Canvas(200, 150)
    start = contents(canvas)
    for _ in range(150):
        edit(canvas, random)
    add_shape(canvas, random)
    end, picture = contents(canvas), canvas.render().pixels.copy()
    while canvas.undo():
        pass
    assert contents(canvas) == start
    assert canvas.render().pixels.min() == 255
    while canvas.redo():
        pass
    assert contents(canvas) == end
    assert_same_pixels(canvas.render().pixels, picture)


def test_a_magnified_view_follows_edits_like_a_fresh_one():
    random, canvas = np.random.default_rng(21), Canvas(160, 120)
    projection = Projection(canvas.drawing.page.bounds, Rect(60, 40, 380, 300), 3.0)
    view = Renderer(canvas.engine.fills, projection)
    for step in range(70):
        edit(canvas, random)
        fresh = Renderer(canvas.engine.fills, projection)
        assert_same_pixels(view.render().pixels, fresh.render().pixels, f"at step {step}")


def test_an_edit_redraws_and_refills_only_what_it_touches(monkeypatch):
    canvas = Canvas(900, 900)
    for x in range(50, 900, 100):
        for y in range(50, 900, 100):
            canvas.add("circle", [(x, y), (x + 20, y)], name=f"{x},{y}")
            canvas.add("fill", [(x, y)], color=RED)
    canvas.render().take_dirty()
    redone, region_of = [], fills.region_of
    monkeypatch.setattr(fills, "region_of", lambda walls, *rest: redone.append(walls) or region_of(walls, *rest))
    canvas.move_point(canvas.points("450,450")[1], 473, 450)
    assert Rect(415, 415, 486, 486).covers(canvas.render().take_dirty())
    assert [{wall.shape for wall, _ in walls} for walls in redone] == [canvas.drawing.named("shape", "450,450")]


def test_moving_one_vertex_of_a_long_polyline_redraws_only_near_it():
    canvas = Canvas(1000, 400)
    line = canvas.add("polyline", [(x, 200 + 150 * np.sin(x / 90)) for x in range(0, 1000, 10)], width=3)
    canvas.render().take_dirty()
    canvas.move_point(canvas.points(line)[50], 500, 110)
    assert 0 < canvas.render().take_dirty().width < 60


def test_the_grid_finds_what_a_search_of_everything_finds():
    random, grid, rects = np.random.default_rng(22), BoxIndex(Rect(0, 0, 1500, 900)), {}

    def rect():
        x, y = random.integers(-2000, 2000, 2).tolist()
        return Rect(x, y, x + int(2 ** random.uniform(0, 12)), y + int(2 ** random.uniform(0, 12)))

    for _ in range(1500):
        key, query = int(random.integers(300)), rect()
        rects[key] = rect() if random.random() < 0.8 else None
        grid.put(np.array([key]), np.array([rects[key] or (0, 0, 0, 0)]))
        assert sorted(grid.near(query)) == sorted(key for key, other in rects.items() if other and other & query)


def test_hit_tests_take_the_topmost_shape_and_the_nearest_point():
    canvas = Canvas(100, 100)
    low = canvas.add("line", [(0, 50), (99, 50)])
    high = canvas.add("rectangle", [(40, 40), (60, 60)], interior=RED)
    engine = canvas.engine
    assert [picking.shape_at(engine, x, 52.0, 3) for x in (10.0, 50.0)] == [low, high]
    assert picking.shape_at(engine, 10.0, 56.0, 3) is None
    assert picking.point_at(canvas.drawing, 52, 52, 30) == canvas.points(high)[1]
