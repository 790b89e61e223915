import numpy as np
import pytest

from tests.pictures import BLUE, RED, contents


@pytest.fixture
def corner(user):
    """A red line and a blue one that share the point (100, 100)."""
    shared = user.canvas.add_point(100, 100)
    user.canvas.add("line", [(20, 100), shared], color=RED)
    user.canvas.add("line", [shared, (100, 180)], color=BLUE)
    return user


@pytest.fixture
def box(user):
    """A selected rectangle. Its frame stands 14 px off, and the handle that turns it 24 px above that."""
    return user.key("r").drag((100, 80), (200, 120)).key("v").click((150, 80))


def test_a_shape_is_selected_when_all_its_points_are(corner):
    assert not corner.drag((60, 60), (140, 140)).tab.desk.selection.shapes
    assert corner.selected == {(100, 100)}
    corner.drag((5, 60), (140, 195))
    assert len(corner.tab.desk.selection.shapes) == 2
    assert corner.tab.styling.get("color")[:3] == RED


def test_multiple_selection_adds_and_takes_away(corner):
    assert corner.click((20, 100), (100, 180)).selected == {(100, 180)}
    assert corner.key("a").click((20, 100), (100, 100), (100, 180)).selected == {(20, 100), (100, 100)}
    assert len(corner.key("a").click((100, 180), shift=True).selected) == 3
    assert not corner.key("esc").selected


def test_deleting_a_point_takes_its_shapes_and_deleting_an_outline_spares_shared_points(corner):
    assert not corner.click((100, 100)).key("delete").shapes
    corner.key("ctrl+z").click((60, 100)).key("delete")
    assert corner.places() == [(100, 100), (100, 180)]
    assert len(corner.canvas.drawing.points) == 2


def test_a_run_of_recolourings_is_one_undo_step(corner):
    before = contents(corner.key("ctrl+a").canvas)
    for green in range(5):
        corner.tab.styling.set("color", (0, green, 0))
    assert {shape.style.color for shape in corner.shapes} == {(0, 4, 0, 255)}
    assert contents(corner.key("ctrl+z").canvas) == before


def test_escape_rolls_a_drag_back(corner):
    corner.hold((100, 100), (150, 30))
    assert corner.places()[0] == (150, 30)
    assert corner.key("esc").event("release", (150, 30)).places()[0] == (100, 100)


def test_hidden_points_cannot_be_grabbed_and_sizing_shows_them_again(corner):
    assert len(corner.key("h").click((20, 100)).selected) == 2
    settings = corner.key("+", "+", "-").workspace.settings
    assert (settings.show_points, settings.point_size) == (True, 10)


def test_points_join_when_dropped_on_each_other_and_detach(corner):
    corner.canvas.add("line", [(200, 20), (250, 50)])
    corner.drag((200, 20), (103, 102))
    assert corner.shapes[2].points[0] == corner.shapes[1].points[0]
    assert len(corner.key("shift+d").canvas.drawing.points) == 6


def test_a_vertex_is_inserted_and_removed(user):
    user.key("p").click((20, 150), (120, 150), (70, 40)).key("c", "v").click((60, 150), double=True)
    assert user.places() == [(20, 150), (60, 150), (120, 150), (70, 40)]
    assert user.click((120, 150)).key("shift+delete").places() == [(20, 150), (60, 150), (70, 40)]


def test_moving_by_drag_and_arrow_keys(box):
    assert box.drag((130, 80), (140, 100)).key("left", "shift+down").places() == [(109, 110), (209, 150)]


def test_turning_about_a_placed_pivot_snaps_with_shift(box):
    box.click((150, 20), ctrl=True).drag((150, 42), (100, 22), shift=True)
    assert np.allclose(box.places(), [(90, -30), (50, 70)])
    assert box.shapes[0].angle == pytest.approx(90)


def test_corners_scale_evenly_and_sides_one_way(box):
    assert np.allclose(box.drag((214, 134), (264, 154)).places(), [(100, 80), (250, 140)])
    assert np.allclose(box.drag((86, 110), (36, 150)).places(), [(50, 80), (250, 140)])
    assert np.allclose(box.key("shift+h").places(), [(250, 80), (50, 140)])


def test_raising_passes_the_next_shape_that_overlaps(box):
    box.canvas.add("circle", [(20, 20), (25, 20)])
    box.canvas.add("line", [(90, 70), (210, 130)])
    assert box.key("pageup").kinds == ["circle", "line", "rectangle"]
    assert box.key("end").kinds == ["rectangle", "circle", "line"]


def test_the_clipboard_crosses_tabs_and_each_tab_has_its_own_history(corner):
    first = corner.key("ctrl+a", "ctrl+x").tab
    corner.workspace.new_drawing(300, 200)
    corner.frame().key("ctrl+v", "ctrl+d")
    assert [corner.places(i)[0] for i in range(4)] == [(20, 100), (100, 100), (36, 116), (116, 116)]
    assert len(corner.canvas.drawing.points) == 6
    assert corner.key("ctrl+tab", "ctrl+z").tab is first
    assert (len(corner.shapes), len(corner.key("ctrl+tab").shapes)) == (2, 4)


def test_zooming_keeps_the_pixel_under_the_pointer(user):
    view = user.tab.view
    before = view.to_picture(123, 77)
    user.tab.zoom(6, (123, 77))
    assert view.zoom == 8
    assert view.to_picture(123, 77) == pytest.approx(before, abs=0.1)
    assert user.frame().key("l").drag((70, 25), (80, 30)).places() == [(70, 25), (80, 30)]
