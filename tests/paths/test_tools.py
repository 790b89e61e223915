"""The path tools, worked as a user would."""

import numpy as np
import pytest
import shapely

from paint_gl import load, save
from paint_gl.editor.commands import COMMANDS
from paint_gl.editor.guides import GUIDE
from paint_gl.editor.path_options import PathOptions
from paint_gl.support import imaging
from tests.paths.measures import color_at, line, pixels

RED = (255, 0, 0)


def run(user, label):
    next(command for command in COMMANDS if command.label == label).run(user.workspace)
    return user.frame()


def hill(user):
    """A corner, a smooth node and a corner."""
    return user.key("u").click((20, 150)).drag((100, 50), (140, 50)).click((200, 150)).key("enter", "v")


def test_the_pen_makes_corners_and_smooth_nodes_in_one_step(user):
    hill(user)
    assert user.shapes[0].verbs == "MCC"
    assert user.places() == [(20, 150), (20, 150), (60, 50), (100, 50), (140, 50), (200, 150), (200, 150)]
    assert len(user.canvas.drawing.points) == 5
    assert user.key("ctrl+z").shapes == []
    assert not user.canvas.drawing.points


def test_the_pen_closes_on_its_first_node_and_takes_nodes_back(user):
    user.key("u").click((20, 20), (100, 20), (250, 190)).key("backspace").click((100, 100), (21, 21))
    user.drag((150, 100), (150, 60)).drag((250, 100), (250, 140)).click((150, 100))
    assert [shape.verbs for shape in user.shapes] == ["MLLZ", "MCCZ"]
    assert user.places()[-2:] == [(150, 140), (150, 100)]
    assert user.shapes[1].points[0] == user.shapes[1].points[-1]
    assert not user.tab.tool.busy


def test_the_pen_goes_on_from_either_end_and_closes(user):
    user.key("u").click((50, 50), (100, 50)).key("enter")
    user.click((100, 50), (100, 100)).key("enter").click((50, 50), (20, 80)).key("enter")
    assert user.places() == [(20, 80), (50, 50), (100, 50), (100, 100)]
    user.click((100, 100)).drag((60, 140), (40, 140)).click((20, 80))
    assert [shape.verbs for shape in user.shapes] == ["MLLLCCZ"]
    assert set(user.canvas.drawing.points) == set(user.shapes[0].points)
    assert user.key("ctrl+z").shapes[0].verbs == "MLLL"


def test_smooth_nodes_stay_smooth(user):
    hill(user).drag((100, 50), (100, 70))
    assert user.places()[2:5] == [(60, 70), (100, 70), (140, 70)]
    user.key("down").drag((140, 71), (100, 91))
    assert user.places()[2:5] == pytest.approx(np.array([(100, 31), (100, 71), (100, 91)]))
    user.drag((100, 91), (150, 91), alt=True)
    assert user.places()[2:5] == pytest.approx(np.array([(100, 31), (100, 71), (150, 91)]))


def test_a_box_takes_handles_with_their_nodes(user):
    hill(user).drag((90, 30), (110, 70))
    assert user.selected == {(60, 50), (100, 50), (140, 50)}
    user.key("esc").drag((130, 30), (250, 180))
    assert user.selected == {(200, 150)}


def test_a_handle_keeps_in_line_with_a_straight_segment(user):
    key = user.canvas.add("path", [(0, 50), (50, 50), (80, 50), (100, 80), (100, 100)], verbs="MLC")
    start, _, handle, *_ = user.canvas.points(key)
    user.canvas.move_point(handle, 90, 70)
    assert user.places()[2] == (90, 50)
    user.canvas.move_point(start, 50, 0)
    assert user.places()[2] == pytest.approx((50, 90))


def test_nodes_are_added_converted_and_deleted(user):
    (key,) = hill(user).canvas.shapes()
    before = line(user.canvas, key)
    spot = before.interpolate(60).coords[0]
    user.click(spot).click(spot, double=True)
    assert user.shapes[0].verbs == "MCCC"
    assert line(user.canvas, key).hausdorff_distance(before) < 0.01
    assert user.key("delete").shapes[0].verbs == "MCC"
    assert line(user.canvas, key).hausdorff_distance(before) < 1.5
    user.key("ctrl+z", "ctrl+z").click((100, 50)).click((100, 50), double=True)
    assert (user.shapes[0].verbs, user.places()) == ("MLL", [(20, 150), (100, 50), (200, 150)])
    user.click((100, 50), double=True)
    before, node, after = np.array(user.places()[2:5]) @ (1, 1j)
    assert np.angle((after - node) / (node - before)) == pytest.approx(0, abs=1e-5)


def test_a_dragged_segment_bends_through_the_pointer_and_its_fill_follows(user):
    key = user.canvas.add("rectangle", [(50, 80), (200, 160)])
    user.canvas.add("fill", [(100, 120)], color=RED)
    user.key("shift+u").drag((100, 80), (100, 60), (110, 30))
    assert line(user.canvas, key).distance(shapely.Point(110, 30)) < 0.01
    assert color_at(user.canvas, 110, 50) == RED
    assert user.key("ctrl+z").kinds == ["rectangle", "fill"]


def test_bending_keeps_the_next_segment_smooth(user):
    (key,) = hill(user).canvas.shapes()
    user.canvas.bend(key, 60, 75, -20, -30)
    before, node, after = np.array(user.places()[2:5]) @ (1, 1j)
    assert (node, abs(after - node)) == pytest.approx((100 + 50j, 40))
    assert np.angle((after - node) / (node - before)) == pytest.approx(0, abs=1e-5)
    assert before != 60 + 50j


def test_the_new_shapes_take_their_remembered_options(user):
    user.workspace.settings.part(PathOptions).tips = 7
    user.key("alt+r").drag((10, 10), (80, 60)).key("shift+s").drag((150, 50), (150, 20))
    user.key("shift+p").drag((240, 50), (240, 20)).key("shift+o").drag((20, 180), (120, 180)).click((70, 140))
    box, star, polygon, _ = user.shapes
    assert (box.radius, star.corners, polygon.corners) == (12, 7, 6)
    assert user.places() == [(20, 180), (70, 140), (120, 180)]


def test_knobs_round_a_box_and_deepen_a_star(user):
    user.canvas.add("rectangle", [(20, 20), (140, 120)])
    user.canvas.add("star", [(220, 120), (280, 120)], corners=3, inner=0.5)
    user.click((60, 20)).drag((128, 32), (118, 42)).key("esc").click((250, 131)).drag((235, 146), (227.5, 133))
    assert (user.shapes[0].radius, user.shapes[1].inner) == (20, 0.25)
    assert user.key("ctrl+z", "ctrl+z").shapes[0].radius == 0


def test_the_pencil_can_fit_as_it_goes(user):
    user.workspace.settings.part(PathOptions).fits_pencil = True
    user.key("n").drag(*[(x, round(100 + 40 * np.sin(x / 40))) for x in range(20, 260, 6)])
    assert user.kinds == ["path"]
    assert len(user.shapes[0].verbs) <= 5
    assert user.key("ctrl+z").shapes == []


def test_rubbing_and_trimming_are_one_step_each(user):
    for y in (50, 100):
        user.canvas.add("line", [(10, y), (290, y)])
    user.canvas.add("line", [(200, 10), (200, 190)])
    user.key("z").hold((100, 20), (100, 70), (100, 120))
    assert len(user.shapes) == 5
    assert len(user.key("esc").shapes) == 3
    user.drag((100, 20), (100, 70), (100, 120)).key("shift+z").click((200, 75))
    assert len(user.shapes) == 6
    assert len(user.key("ctrl+z").shapes) == 5
    assert len(user.key("ctrl+z").shapes) == 3
    user.key("v").click((150, 50)).key("z").drag((100, 20), (100, 120), (250, 120), (250, 20))
    assert len(user.shapes) == 5
    assert len(user.tab.desk.selection.chosen) == 3


def test_a_boolean_from_the_keyboard(user):
    user.canvas.add("rectangle", [(20, 20), (120, 120)], interior=RED)
    user.canvas.add("circle", [(120, 70), (150, 70)])
    user.key("ctrl+a", "alt+d")
    assert user.kinds == ["path"]
    assert user.tab.desk.selection.chosen == user.canvas.shapes()
    assert (color_at(user.canvas, 50, 70), color_at(user.canvas, 110, 70)) == (RED, (255, 255, 255))


def guides(user):
    return [wire.points.tolist() for wire in user.overlay if getattr(wire, "color", None) == GUIDE]


def test_guides_snap_edges_and_equal_gaps(user):
    for x in (10, 70):
        user.canvas.add("rectangle", [(x, 20), (x + 40, 50)])
    user.canvas.add("rectangle", [(200, 120), (256, 170)])
    user.hold((220, 120), (200, 80), (153, 23))
    assert user.places() == [(130, 20), (186, 70)]
    assert [[10, 20], [186, 20]] in guides(user)
    assert [[50, 35], [70, 35]] in guides(user)
    user.event("move", (153, 23), ctrl=True)
    assert (user.places()[0], guides(user)) == ((133, 23), [])


def test_cropping_keeps_the_pixels_in_place_and_in_the_file(user, tmp_path):
    source = np.random.default_rng(1).integers(0, 255, (100, 200, 4), np.uint8) | np.uint8((0, 0, 0, 255))
    user.canvas.add("picture", [(50, 50)], data=imaging.encode(source, ".png"))
    whole = pixels(user.canvas)
    user.key("shift+x").drag((69.5, 59.5), (199.5, 119.5)).drag((199.5, 89.5), (219.5, 70))
    assert user.shapes[0].crop == (20, 10, 170, 70)
    wanted = np.full_like(whole, 255)
    wanted[60:120, 70:220] = whole[60:120, 70:220]
    assert (pixels(user.canvas) == wanted).all()
    save(user.canvas, tmp_path / "cropped.paint")
    again = load(tmp_path / "cropped.paint")
    assert (pixels(again) == wanted).all()
    again.crop(again.shapes())
    assert (pixels(again) == whole).all()
    assert (pixels(run(user, "Show the whole picture").canvas) == whole).all()


def test_no_two_commands_share_a_key():
    keys = [key for command in COMMANDS for key in command.keys]
    assert len(keys) == len(set(keys))
