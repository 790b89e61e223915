"""The window on other screens, keyboards and desktops."""

import os
import subprocess
import sys
import time
from pathlib import Path

import glfw
import pytest

from paint_gl import load
from paint_gl.editor.events import Key
from paint_gl.window import keys, system
from tests.window.driver import BACKDROP, ROOT, Program, wait_for, xvfb
from tests.window.test_drawing import saved_shapes


@pytest.mark.parametrize(
    ("environment", "cause"),
    [({"DISPLAY": ""}, "no display"), ({"MESA_GL_VERSION_OVERRIDE": "2.1"}, "OpenGL 3.3")],
)
def test_without_a_usable_display_one_message_names_the_cause(display, tmp_path, environment, cause):
    environment = os.environ | {"DISPLAY": display, "WAYLAND_DISPLAY": "", "PAINT_GL_HOME": str(tmp_path)} | environment
    result = subprocess.run(
        [sys.executable, "-m", "paint_gl"], cwd=ROOT, env=environment, capture_output=True, text=True, timeout=60
    )
    (message,) = result.stderr.splitlines()
    assert result.returncode == 2 and cause in message and "export" in message


def test_left_alone_or_hidden_it_uses_no_processor_time_even_in_a_wayland_session(start):
    with start(XDG_SESSION_TYPE="wayland") as program:  # where PyOpenGL would guess EGL for our X11 window
        program.settle()
        wait_for(lambda: not program.children(), "the compilers", 300)
        for command in (("mousemove", 400, 400), ("windowunmap", program.window), ("windowmap", program.window)):
            program.xdotool(*command)
            program.settle()
            before = program.cpu_seconds()
            time.sleep(0.7)
            assert program.cpu_seconds() == before
        assert tuple(program.screenshot()[70, 60]) == BACKDROP


def test_the_first_start_shows_the_window_while_it_compiles_and_can_be_stopped(start, tmp_path):
    with start(NUMBA_CACHE_DIR=str(tmp_path / "cache")) as program:
        compilers = wait_for(program.compilers, "the compiler")
        program.process.terminate()
        assert program.process.wait(60) == 0
    assert not any(Path("/proc", child).exists() for child in compilers)
    assert not list(tmp_path.glob("cache/*/complete-*"))


def test_the_platform_of_pyopengl_follows_glfws():
    assert [system.opengl_platform(ours) for ours in (glfw.PLATFORM_WAYLAND, glfw.PLATFORM_COCOA)] == ["egl", None]


def test_pointer_coordinates_on_dense_screens():
    assert system.to_interface((800, 600), (1600, 1200), 2) == 1  # Retina and Wayland
    assert system.to_interface((1600, 1200), (1600, 1200), 2) == 0.5  # X11 and Windows
    assert system.to_interface((0, 0), (0, 0), 1) == 1  # minimised


def test_at_content_scale_two_ink_lands_under_the_pointer(tmp_path):
    with xvfb((2680, 1680)) as display:
        resource = ["xprop", "-root", "-f", "RESOURCE_MANAGER", "8s", "-set", "RESOURCE_MANAGER", "Xft.dpi: 192"]
        subprocess.run(resource, env=os.environ | {"DISPLAY": display}, check=True)
        with Program(display, tmp_path, "a.paint") as program:
            program.settle()
            program.key("l")
            program.drag((400, 600), (1400, 600))
            screen = program.screenshot()
            ((_, (left, right)),) = saved_shapes(program, "a.paint")
    assert screen[600, 450:1350].max() < 60 and screen[[594, 607], 450:1350].min() == 255
    assert right[0] - left[0] == 500
    assert tuple(screen[120, 100]) == BACKDROP != tuple(screen[120, 90])  # the toolbar is twice its 48 px


@pytest.mark.parametrize(("layout", "undo_key"), [("fr", 25), ("ru", 52)])
def test_shortcuts_follow_the_printed_latin_letter_or_else_the_physical_key(display, start, layout, undo_key):
    """X key codes: 25 is W on a US keyboard and Z on a French one; 52 is Z, 32 is O, 39 is S and 37 is Ctrl."""
    subprocess.run(["setxkbmap", "-display", display, layout], check=True)
    with start("a.paint") as program:
        program.settle()
        program.key(32)
        for x in (200, 600):
            program.drag((x, 400), (x + 50, 400))
        program.key(f"37+{undo_key}", "37+39")
        wait_for((program.folder / "a.paint").exists, "the file")
    canvas = load(program.folder / "a.paint")
    assert [shape.kind() for shape in canvas.drawing.shapes.values()] == ["circle"]


def test_digits_and_signs_on_other_layouts():
    assert keys.key_of(glfw.KEY_1, "&", keys.CTRL) == Key("1", ctrl=True)
    assert keys.key_of(glfw.KEY_EQUAL, "=", glfw.MOD_SHIFT) == keys.key_of(glfw.KEY_RIGHT_BRACKET, "+", 0) == Key("+")


def test_the_systems_file_dialog_is_used_where_there_is_one(start, tmp_path):
    zenity = tmp_path / "bin" / "zenity"
    zenity.parent.mkdir()
    zenity.write_text(f"#!/bin/sh\necho '{tmp_path}/chosen.paint'\n")
    zenity.chmod(0o755)
    (tmp_path / "home").mkdir()
    (tmp_path / "home" / "settings.json").write_text("{}")
    with start(PATH=f"{zenity.parent}:{os.environ['PATH']}", XDG_CURRENT_DESKTOP="GNOME") as program:
        program.settle()
        program.key("ctrl+s")
        program.wait_for_title("chosen.paint")
    assert load(tmp_path / "chosen.paint").size == (960, 680)


def test_text_is_pasted_from_other_programs(display, start):
    with start("a.paint") as program:
        clipboard = subprocess.Popen(
            ["xclip", "-display", display, "-quiet", "-selection", "clipboard"],
            stdin=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
        )
        try:
            clipboard.stdin.write("你好\r\nworld".encode())
            clipboard.stdin.close()
            program.key("t")
            program.click(program.page(100, 100))
            program.key("ctrl+v", "Return")
            assert saved_shapes(program, "a.paint")[0][0].text == "你好\nworld"
        finally:
            clipboard.kill()
            clipboard.wait()
