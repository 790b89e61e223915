import subprocess

from paint_gl import load
from tests.window.driver import wait_for


def test_typing_uses_the_systems_clipboard_and_leaves_the_drawing_alone(start, tmp_path):
    with start() as program:
        program.key("l")
        program.drag((200, 150), (300, 150), (400, 150))
        program.key("t")
        program.click((200, 300))
        program.type("gone")
        program.key("ctrl+a", "BackSpace")
        program.type("$x^2$ one two")
        program.key("ctrl+shift+Left", "ctrl+x")
        program.settle()
        paste = ["xclip", "-o", "-selection", "clipboard"]
        assert subprocess.run(paste, env=program.environment, capture_output=True, timeout=60).stdout == b"two"
        program.key("Home", "ctrl+v")
        program.settle()
        program.key("ctrl+s")
        program.choose_file("a.paint")
        wait_for((tmp_path / "a.paint").exists, "the file")
    line, text = load(tmp_path / "a.paint").drawing.shapes.values()
    assert (line.kind(), text.text, text.math) == ("line", "two$x^2$ one ", True)
