import os

import numpy as np
from PIL import Image

from paint_gl import load
from tests.window.driver import Program, wait_for


class OnWindows(Program):
    # Python under Wine cannot start with files for its streams, so they go through pipes.
    python = ("bash", "-c", 'exec "$@" < <(:) > >(cat) 2> >(cat >&2)', "-", *os.environ["PAINT_GL_WINE"].split("\n"))

    def __init__(self, folder, *arguments):
        (folder / "home").mkdir()
        (folder / "home" / "settings.json").write_text('{"window_size": [1300, 780]}')
        super().__init__(os.environ["DISPLAY"], folder, *arguments)

    def choose_in_dialog(self, title, name=None):
        """With no window manager, the focus has to be handed over and back."""
        dialog = wait_for(lambda: self.xdotool("search", "--onlyvisible", "--name", f"^{title}$"), "the dialog")
        self.xdotool("windowfocus", dialog)
        self.settle()
        if name:
            self.key("Home", "shift+End")
            self.xdotool("type", "--delay", 200, name)
        self.key("Return")
        wait_for(lambda: not self.xdotool("search", "--onlyvisible", "--name", f"^{title}$"), "the dialog to close")
        self.xdotool("windowfocus", self.window)
        self.settle()


def test_draw_save_to_a_chinese_name_and_export(tmp_path):
    with OnWindows(tmp_path) as program:
        program.settle()
        wait_for(lambda: (program.screenshot()[120, 300:800] == 255).all(), "the kernels to compile", 900)
        program.key("l")
        program.drag(program.page(100, 200), program.page(300, 200), program.page(500, 200))
        program.key("ctrl+s")
        program.choose_in_dialog("Save as", "图画")
        program.wait_for_title("图画.paint")
        program.key("ctrl+e")
        program.settle()
        program.key("Return")
        program.choose_in_dialog("Export to")  # which suggests the name
        wait_for((tmp_path / "图画.jpg").exists, "the picture")
        assert program.quit() == 0
    canvas = load(tmp_path / "图画.paint")
    (line,) = (canvas.drawing.shapes[key] for key in canvas.shapes())
    assert [canvas.position(point) for point in line.points] == [(100, 200), (500, 200)]
    exported = np.asarray(Image.open(tmp_path / "图画.jpg")).astype(int)
    assert np.abs(exported - canvas.render().pixels[..., :3]).max() < 16
