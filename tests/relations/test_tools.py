"""Diagrams and constructions by mouse and keys."""

import numpy as np
import pytest
import shapely

from tests.pictures import assert_same_pixels, reloaded


def double_click(user, place):
    return user.click(place).click(place, double=True)


def two_boxes(user):
    return user.key("R").drag((20, 20), (100, 60)).drag((200, 20), (280, 60))


def test_a_labelled_box_takes_its_connector_along(user):
    two_boxes(user).key("W").drag((50, 30), (150, 40), (230, 30)).key("V")
    double_click(user, (40, 45)).type("Hi").key("Enter")
    assert (user.kinds, user.tab.tool.name) == (["rectangle", "label", "rectangle", "connector"], "select")
    assert user.places() == [(100, 40), (200, 40)]
    user.drag((52, 40), (52, 90), (52, 130))
    assert user.places(1) == [(60, 130)]
    assert user.places() == [pytest.approx((100, 110)), pytest.approx((200, 60))]
    assert_same_pixels(user.canvas.render().pixels, reloaded(user.canvas).render().pixels)
    assert user.key("Delete").kinds == ["rectangle"]


@pytest.mark.parametrize("kind", ["rectangle", "ellipse", "circle", "diamond"])
@pytest.mark.parametrize("degrees", [0, 30])
def test_a_shape_grows_round_a_long_label_in_the_same_undo_step(user, kind, degrees):
    key = user.canvas.add(kind, [(150, 100), (172, 100)] if kind == "circle" else [(110, 80), (190, 120)])
    user.canvas.rotate(key, 150, 100, degrees)
    before = user.canvas.render().pixels.copy()
    user.tab.write_label(key)
    user.type("A label that is much too long").key("Enter")
    assert user.kinds == [kind, "label"]
    user.canvas.restyle(key, width=0)
    letters = np.argwhere(user.canvas.render().pixels[..., 0] < 128)[:, ::-1]
    outline = shapely.Polygon(user.canvas.drawing.outline(key).flattened()[1:])
    assert len(letters) > 200
    assert shapely.contains_xy(outline, *letters.T).all()
    assert user.canvas.undo() and user.canvas.undo()
    assert_same_pixels(user.canvas.render().pixels, before)


def test_ports_bends_loops_and_moving_an_end(user):
    two_boxes(user).key("W").drag((60, 60), (150, 90), (240, 60)).key("V")
    assert user.shapes[-1].ports == ((0, 1), (0, 1))
    user.click((120, 60)).drag((150, 60), (150, 80), (150, 105))
    assert (user.shapes[-1].route, user.shapes[-1].bend) == ("curved", (0, 0.25))
    user.drag((240, 60), (240, 120), (240, 150))
    assert (user.shapes[-1].end, user.places()[1]) == (None, (240, 150))
    user.drag((240, 150), (240, 100), (230, 35))
    assert (user.shapes[-1].end, user.shapes[-1].end_port) == (user.canvas.shapes()[1], None)
    user.key("W").drag((40, 35), (40, 120), (45, 35))
    assert user.shapes[-1].hosts == (user.canvas.shapes()[0],) * 2


def test_ctrl_arrow_makes_the_next_nodes_side_by_side(user):
    user.key("R").drag((20, 20), (80, 50)).key("V").click((35, 20)).key("Enter").type("a").key("Enter")
    user.key("Ctrl+Down").type("b").key("Enter").click((35, 20)).key("Ctrl+Down").key("Esc")
    boxes = [user.places(index)[0] for index, kind in enumerate(user.kinds) if kind == "rectangle"]
    assert boxes == [(20, 20), (20, 114), (112, 114)]
    assert (user.kinds.count("connector"), user.kinds.count("label"), user.tab.tool.name) == (2, 2, "select")


def test_snapping_makes_points_that_last(user):
    user.key("L").drag((20, 150), (220, 150)).drag((60, 30), (121, 151)).drag((180, 30), (181, 148))
    user.key("R").drag((230, 20), (290, 80)).key("L").drag((289, 21), (261, 49)).drag((20, 90), (40, 151))
    drawing = user.canvas.drawing
    kinds = [type(drawing.bindings[point]).__name__ for point in sorted(drawing.bindings)]
    assert kinds == ["Midpoint", "Foot", "On", "Center", "On"]
    user.key("V").drag((40, 150), (60, 170), (70, 190))
    assert user.places()[1] == pytest.approx((70, 150))
    user.drag((220, 150), (240, 150), (260, 150))
    assert [user.places(index)[1] for index in (1, 2)] == [(140, 150), pytest.approx((180, 150))]


def test_the_construction_tools(user):
    from paint_gl.editor.tools import TOOLS

    def use(name):
        user.tab.use(next(tool for tool in TOOLS if tool.name == name))
        return user

    use("circle3").click((50, 100), (100, 50), (150, 100))
    assert user.places()[0] == pytest.approx((100, 100))
    use("tangent").click((100, 150), (100, 50))
    assert [y for _, y in user.places()] == pytest.approx([50, 50])
    use("perpendicular").click((180, 50), (250, 150))
    assert [x for x, _ in user.places()] == pytest.approx([250, 250])
    use("angle").click((50, 100), (150, 100), (100, 50))
    assert user.shapes[-1].reading(user.canvas.drawing.at(user.shapes[-1])).text == "45°"
    use("length").click((50, 100), (150, 100))
    assert user.shapes[-1].reading(user.canvas.drawing.at(user.shapes[-1])).text == "100"
