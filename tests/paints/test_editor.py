import numpy as np
import pytest

from paint_gl import Canvas, Gradient
from paint_gl.editor import commands, layering, stops
from paint_gl.editor.outliner import Drop, Outliner
from tests.editor.conftest import home, user  # noqa: F401
from tests.paints.against import box
from tests.pictures import BLUE, RED, WHITE, color_at, contents

RAMP = Gradient.linear((0, 0), (1, 0), [(0, "#000"), (1, "#fff")])


@pytest.fixture
def three(user):  # noqa: F811
    """The user, and three boxes in a row."""
    return user, *(box(user.canvas, x, 40, x + 60, 120, RED) for x in (20, 110, 200))


def run(user, label):  # noqa: F811
    next(command for command in commands.COMMANDS if command.label == label).run(user.workspace)
    user.frame()


def test_a_click_selects_a_group_and_a_double_click_enters_it(three):
    person, a, b, _c = three
    desk = person.click((50, 60)).click((140, 60), shift=True).key("Ctrl+G").tab.desk
    (group,) = person.canvas.drawing.groups
    assert person.click((150, 170), (50, 60)).tab.desk.selection.units == [group]
    person.drag((19.5, 39.5), (19.5, 59.5), ctrl=True)  # on a key point, which a closed group does not give up
    assert [color_at(person.canvas, x, 130) for x in (50, 140, 230)] == [RED, RED, WHITE]
    person.click((140, 90)).click((140, 90), double=True)
    assert (desk.entered, desk.selection.units) == (group, [b])
    person.key("L").drag((10, 10), (60, 20)).key("V")
    assert len(person.canvas.members(group)) == 3
    assert (person.key("Esc").tab.desk.entered, desk.selection.units) == (None, [group])
    assert person.key("Ctrl+Shift+G").canvas.members()[:2] == [a, b]


def test_a_box_takes_a_group_whole_or_not_at_all(three):
    person, a, b, c = three
    group = person.canvas.group([a, b])
    assert person.drag((100, 10), (290, 150)).tab.desk.selection.units == [c]
    assert person.key("Esc").drag((5, 10), (185, 150)).tab.desk.selection.units == [group]
    assert person.key("Ctrl+A").tab.desk.selection.units == [group, c]


def test_a_group_is_copied_restacked_and_deleted_as_one(three):
    person, a, b, c = three
    canvas, group = person.canvas, person.canvas.group([a, b], opacity=0.5, clip=box(person.canvas, 0, 0, 150, 99, RED))
    (copy,) = person.click((50, 60)).key("Ctrl+D").tab.desk.selection.units
    assert canvas.drawing.groups[copy].clip == canvas.members(copy)[-1] and canvas.members() == [group, c, copy]
    assert person.key("End").canvas.members() == [copy, group, c]
    assert person.key("Delete").canvas.members() == [group, c]


def test_what_is_clipped_away_cannot_be_clicked_and_can_be_released(three):
    person, a, _b, _c = three
    window = person.canvas.add("circle", [(50, 80), (70, 80)])
    person.tab.desk.select(picked=[a, window])
    run(person, "Clip by the top shape")
    assert (color_at(person.canvas, 25, 45), color_at(person.canvas, 50, 70)) == (WHITE, RED)
    assert not person.key("Esc").click((28, 110)).tab.desk.selection
    run(person.click((50, 70)), "Release the clip or mask")
    assert color_at(person.canvas, 25, 45) == RED


def test_the_first_new_layer_gathers_what_was_drawn_and_a_hidden_one_takes_nothing(three):
    person, a, b, c = three
    canvas = person.key("Ctrl+Shift+N").canvas
    assert (canvas.members("Layer 1"), canvas.members("Layer 2")) == ([a, b, c], [])
    person.click((50, 60)).key("Shift+PageUp")
    assert canvas.members("Layer 2") == [a]
    canvas.restyle("Layer 2", visible=False)
    person.key("L").drag((10, 10), (60, 20))
    assert len(canvas.shapes()) == 3 and "hidden" in str(person.workspace.dialogs.pop())
    run(person, "Delete the layer")
    assert (canvas.shapes(), layering.current_layer(person.tab.desk)) == ([b, c], canvas.members()[0])


def test_the_list_shows_the_tree_and_reorders_it(three):
    person, a, b, c = three
    canvas, tree = person.canvas, Outliner(person.tab.desk)
    layer = canvas.add_layer("ink")
    canvas.move_into([group := canvas.group([a, b]), c], layer)
    tree.refresh()
    assert (tree.keys.tolist(), tree.levels.tolist()) == ([layer, c, group], [0, 1, 1])
    assert (tree.reveal(a), tree.drop_at(3.2, {group}), tree.drop_at(3.8, {c})) == (4, None, Drop("below", b))
    tree.drop({c}, Drop("below", b))
    assert canvas.members(group) == [a, c, b]
    tree.drop({b}, Drop("below", group))
    assert canvas.members(layer) == [b, group]


def test_the_list_marks_a_sleeping_fill_and_the_fills_of_the_selection(user):  # noqa: F811
    canvas, tree = user.canvas, Outliner(user.tab.desk)
    ring = canvas.add("polyline", [(20, 20), (120, 20), (70, 120), (20, 20)])
    fill = canvas.add("fill", [(70, 50)], color=BLUE)
    tree.click(ring)
    tree.refresh()
    assert (tree.selected, tree.following, tree.caption(fill)) == ({ring}, {fill}, ("Fill", ""))
    canvas.move_point(canvas.points(ring)[-1], 20, 150)
    assert tree.caption(fill) == ("Fill", "asleep")


def test_each_shape_gets_a_gradient_that_fits_it_in_one_undo_step(three):
    person, a, b, _c = three
    before, styling = contents(person.canvas), person.tab.styling
    person.tab.desk.select(picked=[a, b])
    styling.set("interior", RAMP)
    styling.set("interior", stops.turned_round(styling.get("interior")))
    styling.finish()
    assert [color_at(person.canvas, x, y)[0] for x in (50, 140) for y in (40, 80, 119)] == pytest.approx(
        [253, 126, 2] * 2, abs=1
    )
    assert not isinstance(person.tab.settings.style.interior, Gradient)
    assert person.canvas.undo() and contents(person.canvas) == before


def test_the_tool_lays_a_gradient_and_a_handle_turns_it_without_slanting_it(three):
    person, a, _b, _c = three
    person.key("Shift+G").drag((30, 60), (70, 60))
    assert color_at(person.canvas, 25, 100) == RED and color_at(person.canvas, 75, 100)[1] > 150
    person.key("V").drag((70, 60), (30, 110))
    pixels = person.canvas.render().pixels[40:120, 20:80, 1]
    assert not np.ptp(pixels, axis=1).any() and pixels[-1, 0] > 150
    assert person.tab.desk.selection.units == [a]


def test_stops_can_be_added_moved_past_each_other_and_removed():
    gradient, place = stops.with_stop(RAMP, 0.25, stops.color_at(RAMP, 0.25))
    assert (place, gradient.stops[1]) == (1, (0.25, (64, 64, 64, 255)))
    gradient, place = stops.moved(gradient, 0, 0.6)
    assert (place, [offset for offset, _ in gradient.stops]) == (1, [0.25, 0.6, 1])
    assert len(stops.without(gradient, place).stops) == 2


def test_after_a_new_layer_is_undone_shapes_go_into_the_one_below():
    canvas = Canvas(20, 20)
    first, _ = canvas.add_layer(), canvas.add_layer()
    canvas.undo()
    assert [canvas.add("line", [(0, 0), (9, 9)])] == canvas.members(first)
