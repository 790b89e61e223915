"""The hints, Ctrl+K and the themes, in the real window."""

import os

from paint_gl import load
from tests.window.driver import wait_for

DARK_BACKDROP = (23, 25, 29)


def is_dark(program):
    return (program.screenshot() == DARK_BACKDROP).all(axis=2).sum() > 10_000


def test_the_hints_go_at_the_first_stroke_of_a_tool_found_by_name(start, tmp_path):
    with start("new.paint") as program:
        program.wait_for_title("new.paint")
        (left, top), (right, bottom) = program.page(250, 270), program.page(710, 410)
        assert (program.screenshot()[top:bottom, left:right] < 200).any()
        program.key("ctrl+k")
        program.type("circ")
        program.key("Return")
        program.drag(program.page(60, 60), program.page(90, 60))
        assert (program.screenshot()[top:bottom, left:right] == 255).all()
        program.key("ctrl+s")
        wait_for((tmp_path / "new.paint").exists, "the file")
    assert [shape.label for shape in load(tmp_path / "new.paint").drawing.shapes.values()] == ["Circle"]


def test_the_theme_follows_the_system_until_one_is_chosen(start, tmp_path):
    (desktop := tmp_path / "gsettings").write_text("#!/bin/sh\necho \"'prefer-dark'\"\n")
    desktop.chmod(0o755)
    with start(PATH=f"{tmp_path}{os.pathsep}{os.environ['PATH']}") as program:
        assert is_dark(program)
        program.key("ctrl+k")
        program.type("light theme")
        program.key("Return")
        assert not is_dark(program)


def test_the_flyout_and_the_right_click_menu(start, tmp_path):
    with start("new.paint") as program:
        program.wait_for_title("new.paint")
        corners = [program.page(100, 100), program.page(200, 100), program.page(200, 200)]
        program.click((24, 98), button=3)  # the family of lines
        program.click((110, 128))  # its second tool
        program.click(*corners)
        program.key("Return", "ctrl+s")
        wait_for((tmp_path / "new.paint").exists, "the file")
        assert [shape.label for shape in load(tmp_path / "new.paint").drawing.shapes.values()] == ["Polyline"]

        x, y = program.page(600, 100)
        program.click((x, y), button=3)
        program.click((x + 40, y + 18))  # on the bare page it starts with Undo
        program.key("ctrl+s")
        wait_for(lambda: not load(tmp_path / "new.paint").drawing.shapes, "the polyline to go")
