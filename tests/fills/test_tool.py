"""The fill tool, and what the window does with a fill when its outline is copied or deleted."""

import pytest

from tests.editor.user import User
from tests.pictures import BLUE, RED, WHITE, color_at

CELLS = [(45, 60), (95, 60), (145, 60), (195, 60)]


@pytest.fixture
def user(tmp_path, monkeypatch):
    """In front of a row of four cells, with the fill tool in hand."""
    monkeypatch.setenv("PAINT_GL_HOME", str(tmp_path))
    user = User()
    user.canvas.add("rectangle", [(20, 20), (220, 100)], name="frame")
    for x in (70, 120, 170):
        user.canvas.add("line", [(x, 20), (x, 100)], width=3)
    return with_color(user.key("F"), RED)


def with_color(user, color):
    user.tab.styling.set("color", color)
    return user


def colors(user, places=CELLS):
    return [color_at(user.canvas, *place) for place in places]


def test_a_drag_colours_every_region_that_it_crosses_in_one_undo_step(user):
    user.drag((30, 60), (150, 70))
    assert colors(user) == [RED, RED, RED, WHITE] and user.kinds.count("fill") == 3
    assert colors(user, [(70, 60), (5, 5)]) == [(0, 0, 0), WHITE]
    assert colors(user.key("Ctrl+Z")) == [WHITE] * 4 and len(user.shapes) == 4


def test_escape_takes_a_drag_back(user):
    assert colors(user.hold((30, 60), (150, 70)).key("Esc")) == [WHITE] * 4


def test_filling_again_recolours_instead_of_stacking(user):
    with_color(user.drag((30, 60), (100, 60)), BLUE).drag((110, 30), (160, 30))
    assert colors(user) == [RED, BLUE, BLUE, WHITE] and user.kinds.count("fill") == 3


def test_a_line_drawn_across_a_fill_lets_one_half_be_recoloured(user):
    user.click(CELLS[0]).canvas.add("line", [(20, 50), (70, 50)])
    with_color(user, BLUE).click((45, 30))
    assert colors(user, [(45, 30), (45, 80)]) == [BLUE, RED]


def test_a_fill_is_deleted_with_its_only_wall(user):
    user.canvas.add("circle", [(60, 150), (90, 150)])
    user.click((70, 160)).key("V").click((60, 180)).key("Delete")
    assert user.kinds == ["rectangle", "line", "line", "line"]
    assert color_at(user.key("Ctrl+Z").canvas, 70, 160) == RED
