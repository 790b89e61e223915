from contextlib import suppress
from pathlib import Path

import numpy as np
import pytest

from paint_gl import Canvas, Gradient, PaintError, Paper, Pen, load
from paint_gl.display import display_list
from paint_gl.graphics.effects import BLENDS
from paint_gl.pen import Projection
from paint_gl.render import Renderer
from paint_gl.support.limits import MAX_GROUP_DEPTH
from paint_gl.support.rect import Rect
from tests.canvas import random_drawings
from tests.paints.against import box
from tests.pictures import BLUE, RED, WHITE, assert_same_pixels, color_at, contents, reloaded


def edit_tree(canvas, random):
    drawing = canvas.drawing
    if len(drawing.shapes) < 6 or random.random() < 0.4:
        random_drawings.edit(canvas, random)
        return
    keys, groups = sorted([*drawing.shapes, *drawing.groups]), sorted(drawing.groups)
    one, some = int(random.choice(keys)), random.choice(keys, 3).tolist()
    (x, y), group = random.integers(0, canvas.size).tolist(), int(random.choice(groups or keys))
    effects = {
        "opacity": float(random.choice((0.4, 1))),
        "blend": str(random.choice(BLENDS)),
        "blur": float(random.choice((0, 1, 5, 34))),
        "shadow": (*random.choice((-9, 4, 280), 2).tolist(), float(random.choice((0, 2, 9)))),
        "visible": random.random() < 0.7,
        "clip": one,
        "mask": one,
    }
    effect = dict([list(effects.items())[random.integers(len(effects))]])
    stops = [(0, "#f00"), (1, str(random.choice(("#00f", "#0000ff40"))))]
    edits = [
        lambda: canvas.group(some),
        lambda: canvas.group(some, **effect),
        lambda: canvas.restyle(group, **effect),
        lambda: canvas.restyle(group, **effect),
        lambda: canvas.restyle(group, clip=None, mask=None, shadow=None, visible=True),
        lambda: canvas.ungroup(group),
        lambda: canvas.add_layer(),
        lambda: canvas.move_into(one, group if random.random() < 0.8 else None),
        lambda: canvas.restack(group, int(random.integers(-3, 4))),
        lambda: canvas.translate(group, *random.uniform(-9, 9, 2)),
        lambda: canvas.duplicate(one, 5, 5) if len(keys) < 40 else canvas.delete(one),
        lambda: canvas.restyle(one, color=Gradient.radial((x, y), 60, stops, "reflect")),
        lambda: [box(canvas, x + dx + 0.5, y, x + dx + 30.5, y + 20, paint) for dx, paint in ((0, RED), (30, BLUE))],
    ]
    with suppress(PaintError):  # such as a group that would go inside itself
        edits[random.integers(len(edits))]()


@pytest.mark.parametrize("seed", range(5))
def test_random_edits_of_the_tree_equal_a_full_redraw(seed):
    random, canvas = np.random.default_rng(seed), Canvas(300, 200, (255, 255, 255, 255 if seed % 3 else 0))
    for step in range(70):
        edit_tree(canvas, random)
        assert_same_pixels(canvas.render().pixels, reloaded(canvas).render().pixels, f"at step {step}")
    while canvas.undo():
        pass
    assert not canvas.drawing.groups and not canvas.render().pixels[..., :3].min() < 255


def test_a_magnified_view_and_any_tiling_follow_them_too():
    random, canvas = np.random.default_rng(30), Canvas(160, 120)
    projection = Projection(canvas.drawing.page.bounds, Rect(60, 40, 380, 300), 3.0)
    view, tiled = Renderer(canvas.engine.fills, projection), Paper(320, 260)
    for step in range(70):
        edit_tree(canvas, random)
        fresh = Renderer(canvas.engine.fills, projection)
        fresh.settle()
        for tile in (Rect(0, 0, 131, 77), Rect(131, 0, 320, 77), Rect(0, 77, 320, 260)):
            fresh.repaint(tiled, tile)
        assert_same_pixels(view.render().pixels, tiled.pixels, f"at step {step}")


def test_shapes_go_into_the_newest_layer_and_a_hidden_one_is_left_out():
    canvas = Canvas(40, 40)
    below, low = canvas.add_layer("below"), box(canvas, 0, 0, 30, 30, RED)
    above, high = canvas.add_layer("above"), box(canvas, 10, 10, 40, 40, BLUE)
    canvas.use_layer("below")
    late = box(canvas, 15, 15, 20, 20, "#0f0")
    assert (canvas.shapes(), canvas.members(), color_at(canvas, 17, 17)) == ([low, late, high], [below, above], BLUE)
    canvas.restyle("above", visible=False)
    assert (color_at(canvas, 35, 35), [item.key for item in display_list(canvas.drawing)]) == (WHITE, [low, late])


def test_a_group_takes_the_place_of_its_topmost_member_and_gives_it_back():
    canvas = Canvas(40, 40)
    a, b, c, d = (box(canvas, 0, 0, 9, 9, RED) for _ in range(4))
    before, group = contents(canvas), canvas.group([a, c], opacity=0.5, name="pair")
    assert (canvas.members(), canvas.members("pair")) == ([b, group, d], [a, c])
    assert (canvas.ungroup(group), canvas.members()) == ([a, c], [b, a, c, d])
    assert canvas.undo() and canvas.undo() and contents(canvas) == before


def test_a_fill_joins_the_group_of_its_walls_and_fades_with_them_as_one():
    canvas = Canvas(60, 60)
    circle, fill = canvas.add("circle", [(30, 30), (50, 30)], width=6), canvas.add("fill", [(30, 30)], color=RED)
    group = canvas.group(circle, opacity=0.5)
    assert canvas.members(group) == [circle, fill]
    assert (color_at(canvas, 30, 30), color_at(canvas, 48, 30)) == ((255, 127, 127), (127, 127, 127))
    layer = canvas.add_layer()
    canvas.move_into(circle, layer)
    assert (canvas.members(), canvas.members(layer)) == ([layer], [circle, fill])


def test_style_passes_through_a_group_and_bad_properties_change_nothing():
    canvas = Canvas(40, 40)
    shape = box(canvas, 0, 0, 9, 9, RED)
    group = canvas.group(shape, mask=box(canvas, 0, 0, 9, 9, WHITE))
    canvas.restyle(group, interior=BLUE, name="box")
    assert color_at(canvas, 4, 4) == BLUE and canvas.drawing.shapes[shape].name is None
    before = contents(canvas)
    for bad in ({"opacity": 2}, {"opacity": "1"}, {"blend": "x"}, {"blur": np.nan}, {"shadow": 3}, {"clip": group}):
        for change in (canvas.restyle, canvas.group):
            if change == canvas.restyle or "clip" not in bad:
                with pytest.raises(PaintError):
                    change(group, **bad)
    with pytest.raises(PaintError, match="only a group has"):
        canvas.restyle(shape, opacity=0.5)
    assert contents(canvas) == before


def test_groups_nest_to_a_limit_and_all_of_them_draw():
    canvas = Canvas(40, 40)
    group = box(canvas, 10, 10, 30, 30, RED)
    for level in range(MAX_GROUP_DEPTH):
        group = canvas.group(group, blur=level % 2 * 0.3, shadow=(300, 0) if level % 8 == 0 else (1, 1))
    paper = Paper(40, 40)
    Pen(paper).draw(display_list(reloaded(canvas).drawing))
    assert color_at(canvas, 20, 20) == paper.get_pixel(20, 20)[:3] == RED
    for deeper in (lambda: canvas.group(group), lambda: canvas.move_into(group, canvas.add_layer())):
        with pytest.raises(PaintError, match="at most 64 deep"):
            deeper()


def test_instruction_files_make_layers_and_groups(tmp_path):
    lines = "resetCanvas 50 50", "layer line art", "drawLine a 0 0 9 9", "drawLine b 0 9 9 0", "layer top"
    more = "drawLine c 0 5 9 5", "LAYER Line Art", "drawLine d 1 1 2 2", "group cross a b", "translate cross 20 0"
    (file := tmp_path / "tree.txt").write_text("\n".join((*lines, *more)))
    canvas = load(file)
    assert [canvas.drawing.shapes[key].name for key in canvas.shapes()] == list("abdc")
    assert (len(canvas.members("line art")), canvas.position(canvas.points("a")[0])) == (2, (20, 0))


def test_the_manuals_example_draws_a_clipped_cloud():
    page = (Path(__file__).parents[2] / "docs" / "layers.md").read_text(encoding="utf-8")
    exec(page.split("```python")[1].split("```")[0], names := {})
    assert min(color_at(names["canvas"], 200, 120)) > 200 > max(color_at(names["canvas"], 200, 150))


def test_a_fill_is_redrawn_with_the_group_of_a_host_that_is_not_its_wall():
    canvas = Canvas(400, 100)
    host, *_ = (canvas.add("rectangle", [(x, 20 + x / 20), (x + 160, 70 + x / 20)]) for x in (10, 120, 230))
    canvas.add("fill", [(145, 50)], color=RED)
    canvas.add("fill", [(255, 50)], color=BLUE)
    group = canvas.group(host)
    canvas.render()
    canvas.restyle(group, opacity=0.5)
    assert_same_pixels(canvas.render().pixels, reloaded(canvas).render().pixels)
