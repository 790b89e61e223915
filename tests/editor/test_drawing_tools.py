import math
from typing import ClassVar

import numpy as np
import pytest

from paint_gl.editor.overlay import Tint, Veil
from paint_gl.editor.tools.shapes import ShapeTool
from paint_gl.geometry.outline import Outline
from paint_gl.model.shapes import KINDS, Shape
from tests.pictures import BLUE, RED, WHITE, color_at, contents, ink, reloaded

TRIANGLE = [(20, 150), (120, 150), (70, 40)]


@pytest.mark.parametrize(("key", "kind"), [("l", "line"), ("r", "rectangle"), ("o", "circle"), ("shift+e", "ellipse")])
def test_a_two_point_shape_takes_a_drag_or_two_clicks(user, key, kind):
    user.key(key).drag((20, 30), (60, 80)).click((120, 30), (160, 80))
    assert user.kinds == [kind] * 2
    assert (user.places(0), user.places(1)) == ([(20, 30), (60, 80)], [(120, 30), (160, 80)])


@pytest.mark.parametrize(
    ("key", "kind", "ending"),
    [("e", "ellipse3", ()), ("p", "polygon", ("c",)), ("b", "bezier", ("enter",)), ("shift+b", "bspline", ("enter",))],
)
def test_a_shape_of_many_points_is_one_undo_step(user, key, kind, ending):
    user.key(key).click(*TRIANGLE).key(*ending)
    assert (user.kinds, user.places()) == ([kind], TRIANGLE)
    assert not user.key("ctrl+z").canvas.drawing.points
    assert user.key("ctrl+y").kinds == [kind]


def test_a_polygon_closes_on_its_first_vertex_and_a_double_click_ends_a_polyline(user):
    user.key("p").click(*TRIANGLE, (22, 148))
    user.key("shift+l").click((200, 20), (250, 20), (250, 90)).click((250, 90), double=True)
    assert [len(shape.points) for shape in user.shapes] == [3, 3]
    assert not user.tab.tool.busy


def test_a_preview_shows_and_escape_leaves_nothing(user):
    user.key("l").click((10, 50)).event("move", (200, 50))
    assert color_at(user.canvas, 100, 50) == (0, 0, 0)
    user.key("esc")
    assert not ink(user.canvas.render()).any()
    assert not user.tab.modified


def test_a_click_on_a_key_point_shares_it_unless_ctrl_is_held(user):
    user.key("o").drag((100, 100), (130, 100)).key("l").drag((103, 98), (200, 20)).drag((103, 98), (9, 9), ctrl=True)
    user.key("v").drag((100, 100), (80, 120))
    assert [user.places(i)[0] for i in range(3)] == [(80, 120), (80, 120), (103, 98)]


def test_shift_gives_squares_and_round_angles_and_the_grid_attracts(user):
    user.key("r").drag((10, 10), (60, 35), shift=True).key("l").drag((100, 100), (190, 150), shift=True)
    user.key("g").drag((207, 33), (251, 69))
    (x0, y0), (x1, y1) = user.places(1)
    assert math.degrees(math.atan2(y1 - y0, x1 - x0)) == pytest.approx(30)
    assert (user.places(0), user.places(2)) == ([(10, 10), (60, 60)], [(200, 40), (260, 60)])


def test_the_fill_tool_tints_what_a_click_then_fills(user):
    user.key("p").click(*TRIANGLE).key("c", "f").tab.styling.set("color", RED)
    (tint,) = (item for item in user.event("move", (70, 100)).overlay if isinstance(item, Tint))
    assert color_at(user.canvas, 70, 100) == WHITE
    rows, columns = np.nonzero(tint.pixels[..., 3])
    assert len(rows) == pytest.approx(100 * 110 / 2, rel=0.03)
    pixels = user.click((70, 100)).canvas.render().pixels
    assert not pixels[rows + tint.top, columns + tint.left, 1].any()

    user.tab.styling.set("color", BLUE)
    assert user.click((60, 120)).kinds == ["polygon", "fill"]
    assert color_at(user.canvas, 70, 100) == BLUE


@pytest.mark.parametrize("key", ["n", "shift+n"])
def test_a_freehand_loop_keeps_every_sample_bounds_a_fill_and_moves(user, key):
    loop = [(round(100 + 60 * math.cos(t / 8)), round(100 + 60 * math.sin(t / 8))) for t in range(54)]
    user.key(key).drag(*loop)
    assert (np.add(user.shapes[0].samples, loop[0]) == loop).all()
    user.key("f").tab.styling.set("color", RED)
    user.click((100, 100)).key("v").drag((40, 100), (140, 100))
    assert [color_at(user.canvas, x, 100) for x in (100, 200, 290)] == [WHITE, RED, WHITE]


def test_the_eraser_takes_what_one_fast_move_crosses(user):
    for x in (50, 100, 250):
        user.canvas.add("line", [(x, 10), (x, 190)])
    assert user.key("d").drag((10, 100), (200, 100)).places() == [(250, 10), (250, 190)]
    assert len(user.shapes) == 1
    assert len(user.key("ctrl+z").shapes) == 3


def test_the_picker_takes_a_pixels_colour(user):
    user.canvas.add("fill", [(5, 5)], color=(12, 34, 56))
    assert user.key("i").click((90, 90)).workspace.settings.style.color == (12, 34, 56, 255)


def test_text_is_typed_and_changed_in_place_and_fires_no_shortcut(user):
    user.key("t").click((20, 100)).type("Helo").key("left", "l").type("l").key("end", "shift+enter").type("世界")
    assert user.key("enter").shapes[0].text == "Hello\n世界"
    user.key("v").click((40, 92), double=True).key("home", "delete").type("J").key("enter")
    assert [shape.text for shape in user.shapes] == ["Jello\n世界"]
    assert user.click((200, 20)).type("kept").key("esc").kinds == ["text", "text"]
    assert user.key("ctrl+z").kinds == ["text"]


def test_a_fill_keeps_its_colour_apart_from_the_ink(user):
    user.key("p").click(*TRIANGLE).key("c", "f").tab.styling.set("color", RED)
    user.click((70, 100)).key("l").drag((200, 20), (280, 20))
    assert color_at(user.canvas, 70, 100) == RED
    assert color_at(user.canvas, 240, 20) == (0, 0, 0)
    assert user.key("f").tab.styling.get("color")[:3] == RED


def test_clipping_dims_until_release_and_leaves_an_editable_line(user):
    user.key("l").drag((10, 100), (290, 100)).key("x").hold((100, 50), (200, 150))
    assert any(isinstance(item, Veil) for item in user.overlay)
    assert user.places() == [(10, 100), (290, 100)]
    user.event("release", (200, 150)).key("v").drag((200, 100), (220, 120))
    assert user.places() == [(100, 100), (220, 120)]


def test_clipping_a_circle_says_why_not(user):
    before = contents(user.key("o").drag((100, 100), (150, 100)).canvas)
    user.key("x").click((50, 100)).drag((10, 10), (100, 190))
    assert "circle" in user.workspace.dialogs[0].text.lower()
    assert contents(user.answer("OK").canvas) == before


def test_a_new_kind_and_its_tool_take_one_class_each(user, monkeypatch):
    class Kite(Shape, frozen=True, kw_only=True):
        label: ClassVar[str] = "Kite"
        closed: ClassVar[bool] = True

        def outline(self, at):
            x, y = at[1] - at[0]
            return Outline.through(at[0] + np.array([(x, y), (-y, x), (-x, -y), (y, -x)]), closed=True)

    class KiteTool(ShapeTool):
        name, label, shortcut, kind = "kite", "Kite", "", Kite
        steps = ("Drag out from the centre.",)

    monkeypatch.setitem(KINDS, "kite", Kite)
    user.tab.use(KiteTool)
    user.drag((100, 100), (150, 100)).key("f").tab.styling.set("color", RED)
    user.click((100, 80)).key("v").drag((75, 75), (175, 75))
    assert (ink(reloaded(user.canvas).render())[:, 145:] == 1).sum() == pytest.approx(2 * 50**2, rel=0.06)
