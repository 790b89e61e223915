import os
import time

import numpy as np
from PIL import Image

from paint_gl import load
from paint_gl.support import imaging
from tests.window.driver import Program, wait_for
from tests.window.test_clipboard import copied, pasted


class OnWindows(Program):
    # Python under Wine cannot start with files for its streams, so they go through pipes.
    python = ("bash", "-c", 'exec "$@" < <(:) > >(cat) 2> >(cat >&2)', "-", *os.environ["PAINT_GL_WINE"].split("\n"))

    def __init__(self, folder, *arguments):
        (folder / "home").mkdir()
        (folder / "home" / "settings.json").write_text('{"window_size": [1300, 780]}')
        super().__init__(os.environ["DISPLAY"], folder, *arguments)
        wait_for(lambda: (self.screenshot()[120, 300:800] == 255).all(), "the kernels to compile", 600)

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


def test_a_picture_and_a_copied_file_are_pasted_and_the_page_is_copied(tmp_path):
    """Wine carries the clipboard to and from X11, where xclip is the other program."""
    noise = np.random.default_rng(1).integers(0, 256, (680, 960, 4), np.uint8) | np.uint8([0, 0, 0, 255])
    (tmp_path / "图.jpg").write_bytes(photo := imaging.encode(noise[:40, :40], ".jpg"))
    with OnWindows(tmp_path, "a.paint") as program:

        def paste(kind, data):
            with copied(program.display, kind, data):
                time.sleep(3)  # Wine polls for a new owner
                program.key("ctrl+v")
                program.wait_for_title("*a.paint")
            program.key("Escape", "ctrl+s")
            program.wait_for_title("a.paint")

        paste("image/png", imaging.encode(noise, ".png"))
        program.key("ctrl+shift+c")
        picture = wait_for(lambda: pasted(program.display, "image/png"), "the picture")
        assert np.array_equal(imaging.decode(picture), noise)
        program.settle()
        paste("text/uri-list", f"{(tmp_path / '图.jpg').as_uri()}\r\n".encode())
    canvas = load(tmp_path / "a.paint")
    assert canvas.drawing.shapes[canvas.shapes()[1]].data == photo
