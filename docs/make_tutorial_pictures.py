"""Follows the tutorial in the real window, and takes its pictures: `python -m docs.make_tutorial_pictures`.

It needs Xvfb, xdotool and Poppler's pdftoppm.
"""

import subprocess
import tempfile
from pathlib import Path

import numpy as np
from PIL import Image

from paint_gl import load
from tests.window.driver import Program, wait_for, xvfb

FOLDER = Path(__file__).parent / "images"

# On the page:
A, B, C, FOOT, NEW_C = (160, 480), (640, 480), (320, 200), (320, 480), (500, 180)
BOX, IN_BOX, NEW_BOX = [(640, 190), (860, 270)], (750, 230), (750, 280)
FIGURE = [(100, 130), (900, 530)]
# On the screen:
AWAY = (700, 12)
PALE_YELLOW, PALE_BLUE = (1189, 121), (1266, 121)
PDF, DRAWING, EDITABLE = (880, 243), (960, 282), (725, 489)


def draw(program: Program) -> None:
    program.key("p")
    program.click(*(program.page(*corner) for corner in (A, B, C, A)))
    program.key("l")
    program.click(program.page(*C))
    program.move(program.page(*FOOT))
    keep(program, "draw")
    program.click(program.page(*FOOT))


def colour(program: Program) -> None:
    program.key("f")
    program.click(PALE_BLUE, program.page(270, 420), PALE_YELLOW, program.page(420, 420))
    program.move(AWAY)
    keep(program, "colour", whole=True)


def label(program: Program) -> None:
    program.key("v")
    for place, text in ((A, "$A$"), (B, "$B$"), (C, "$C$")):
        program.double_click(program.page(*place))
        write(program, text)
    program.click(program.page(320, 390))
    program.key("Return")
    write(program, "$h$")
    program.key("alt+r")
    program.drag(*(program.page(*corner) for corner in BOX))
    program.key("v")
    program.double_click(program.page(*IN_BOX))
    write(program, r"Area $= \frac{1}{2} AB \cdot h$")
    program.key("w")
    program.drag(program.page(*IN_BOX), program.page(450, 400))
    program.move(AWAY)
    keep(program, "label")


def rearrange(program: Program) -> None:
    program.key("v")
    program.drag(program.page(*IN_BOX), program.page(*NEW_BOX))
    program.drag(program.page(*C), program.page(*NEW_C))
    program.key("Escape")
    keep(program, "drag")


def export(program: Program) -> None:
    program.key("ctrl+s")
    program.choose_file("triangle.paint")
    program.wait_for_title("triangle")
    program.key("ctrl+e")
    for place in (PDF, DRAWING, EDITABLE):
        program.settle()
        program.click(place)
    program.move(AWAY)
    save(program.dialog_shot(), "export")
    program.key("Return")
    program.choose_file("triangle.pdf")
    wait_for((program.folder / "triangle.pdf").exists, "the PDF")


def check(folder: Path) -> None:
    """The PDF opens again as the saved drawing, and the last picture is how another program shows it."""
    saved, exported = load(folder / "triangle.paint"), load(folder / "triangle.pdf")
    assert len(saved.shapes()) == 11 and np.array_equal(saved.render().pixels, exported.render().pixels)
    command = ["pdftoppm", "-png", "-singlefile", "-r", "96", folder / "triangle.pdf", FOLDER / "tutorial-pdf"]
    subprocess.run(command, check=True)


def write(program: Program, text: str) -> None:
    program.type(text)
    program.key("Return")


def keep(program: Program, name: str, whole: bool = False) -> None:
    (left, top), (right, bottom) = (program.page(*corner) for corner in FIGURE)
    screen = program.screenshot()
    save(screen if whole else screen[top:bottom, left:right], name)


def save(pixels: np.ndarray, name: str) -> None:
    Image.fromarray(pixels).save(FOLDER / f"tutorial-{name}.png", optimize=True)


def main() -> None:
    with xvfb() as display, tempfile.TemporaryDirectory() as folder, Program(display, folder) as program:
        for step in (draw, colour, label, rearrange, export):
            step(program)
        check(Path(folder))


if __name__ == "__main__":
    main()
