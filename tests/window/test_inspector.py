"""Steps through a line in the real window, and reads the plotted pixels off the screen."""

import numpy as np
from PIL import Image
from scipy import ndimage

from paint_gl import Canvas, save
from paint_gl.editor.overlay import ACCENT
from paint_gl.inspector.sketch import INK
from tests.window.driver import SCREEN, wait_for

# Bresenham's line from (20, 10) to (30, 18), counted from its start.
PIXELS = list(enumerate((0, 1, 2, 2, 3, 4, 5, 6, 6, 7, 8)))
PANEL = SCREEN[0] - 440


def solid(screen, color, size):
    """The rows and columns where a square of this size has only this colour."""
    return np.nonzero(ndimage.minimum_filter((screen == color[:3]).all(axis=2), size))


def test_stepping_through_a_line(start, tmp_path):
    canvas = Canvas(200, 100)
    canvas.add("line", [(20, 10), (30, 18)], algorithm="bresenham")
    save(canvas, tmp_path / "line.paint")
    with start("line.paint") as program:
        program.wait_for_title("line.paint")
        program.key("v", "ctrl+a", "ctrl+i")
        program.wait_for_title("Inspect: Line")
        screen = program.screenshot()
        rows, columns = solid(screen[:, :PANEL], INK, 7)
        left, top, zoom = int(columns.min() + columns.max()) // 2, int(rows.min() + rows.max()) // 2, 40

        def plotted():
            rows, columns = solid(program.screenshot()[:, :PANEL], INK, 7)
            return sorted(
                {(round((x - left) / zoom), round((y - top) / zoom)) for x, y in zip(columns, rows, strict=True)}
            )

        assert plotted() == PIXELS[:1]
        program.key("Right", "Right", "Right", "Right", "Left")
        assert plotted() == PIXELS[:4]
        program.click((left + 8 * zoom, top + 6 * zoom))
        assert plotted() == PIXELS[:9]

        # The panel's first accent-coloured button is Play, and its last is Source, beside Table.
        rows, columns = solid(screen[:, PANEL:], ACCENT, 5)
        play = PANEL + columns[0] + 10, rows[0] + 5
        table = rows[-1] + 4
        marked = solid(program.screenshot()[table:, PANEL:], (219, 230, 253), 5)[0].min()
        program.key("Left")  # whose p is not negative, so the mark moves down to the other branch
        assert solid(program.screenshot()[table:, PANEL:], (219, 230, 253), 5)[0].min() > marked
        program.click((PANEL + 220, table - 10))
        program.click((PANEL + 200, table + 80))
        assert plotted() == PIXELS[:3]
        program.click((PANEL + 200, table + 80), button=5)
        assert plotted() == PIXELS[:4]
        program.click(play)
        wait_for(lambda: plotted() == PIXELS, "the run to end")

        program.click((PANEL + 200, 48))  # Save animation
        program.settle()
        program.choose_file("line.gif")
        wait_for((tmp_path / "line.gif").exists, "the animation")
        assert Image.open(tmp_path / "line.gif").n_frames == len(PIXELS)
