"""Ctrl+K and the start of the right-click menu."""

import pytest

from paint_gl.editor import suggesting
from paint_gl.editor.commands import COMMANDS
from paint_gl.editor.finding import find
from paint_gl.editor.suggesting import suggestions


def suggested(user, place):
    user.event("point_out", place)
    return [command.label for group in suggestions(user.workspace) for command in group]


def test_every_command_is_found_first_by_its_name(user):
    for command in COMMANDS:
        first, *others = find(user.workspace, command.label.upper())
        assert first.command.label.rstrip("…") == command.label.rstrip("…")
        assert command in [found.command for found in (first, *others)]


@pytest.mark.parametrize(
    ("query", "label"),
    [
        ("bezier", "Bézier"),
        ("bspline", "B-spline"),
        ("dark", "Dark theme"),
        ("grid snap", "Snap to grid"),
        ("eyedropper", "Colour picker"),
        ("color picker", "Colour picker"),
        ("dupilcate", "Duplicate"),
    ],
)
def test_other_ways_to_ask(user, query, label):
    assert find(user.workspace, query)[0].command.label == label


def test_what_can_be_used_comes_first(user):
    usable = [found.enabled for found in find(user.workspace, "")]
    assert usable == sorted(usable, reverse=True)
    assert len(usable) == len(COMMANDS)
    assert find(user.workspace, "qqqq") == []


def test_the_menu_starts_with_what_is_under_the_pointer(user):
    user.key("P").click((20, 20), (120, 20), (120, 90), (20, 90))
    assert suggested(user, (60, 60))[0] == "Close the polygon"
    user.key("C")
    assert suggested(user, (70, 20))[0] == "Select this polygon"
    user.key("V")
    on_page = suggested(user, (250, 150))
    on_vertex = suggested(user, (120, 90))
    on_outline = suggested(user, (70, 20))
    assert on_page[:3] == ["Undo", "Paste", "Select all"]
    assert "Remove the vertex" in on_vertex[:4]
    assert "Cut" not in on_vertex
    assert {"Cut", "Inspect"} <= set(on_outline)
    assert "Remove the vertex" not in on_outline
    assert len(user.tab.desk.selection.chosen) == 1


def test_the_suggested_labels_are_those_of_commands():
    groups = (*suggesting._IN_GESTURE, *suggesting._ON_SELECTION, *suggesting._ON_PAGE, *suggesting._ELSEWHERE)
    assert {label for group in groups for label in group} <= {command.label for command in COMMANDS}


def test_a_group_is_offered_no_vertex(user):
    triangle = user.canvas.add("polygon", [(20, 20), (200, 20), (20, 150)])
    assert "Insert a vertex" in suggested(user, (100, 20))
    user.key("Escape")
    user.canvas.group([triangle])
    offered = suggested(user, (100, 20))
    assert "Ungroup" in offered and "Insert a vertex" not in offered
