"""What reaches the screen of a canvas that is larger than a texture, and of a very long outline."""

import numpy as np
from PIL import Image

from paint_gl import Canvas, save
from tests.window.driver import BACKDROP


def test_all_the_thin_lines_of_a_very_wide_canvas_show_when_it_is_fitted(start, tmp_path):
    canvas = Canvas(16_000, 2000)
    for x in range(130, 16_000, 265):
        canvas.add("line", [(x, 0), (x, 1999)])
    save(canvas, tmp_path / "wide.paint")
    with start("wide.paint") as program:
        program.wait_for_title("wide.paint")
        program.key("h")
        screen = program.screenshot()
    row = screen[430, :, 0].astype(int)
    page = np.flatnonzero((screen[430] == 255).all(axis=1)[:1050])
    is_dark = row[page[0] : page[-1] + 1] < 250
    assert tuple(screen[200, 500]) == BACKDROP and (np.diff(is_dark.astype(int)) == 1).sum() == len(canvas.shapes())


def test_tiles_meet_with_no_seam_and_follow_an_edit(start, tmp_path):
    noise = np.random.default_rng(1).integers(100, 200, (2000, 2000, 3), np.uint8)
    Image.fromarray(noise).save(tmp_path / "noise.bmp")
    with start("noise.bmp") as program:
        program.wait_for_title("noise.bmp")
        program.key("ctrl+1", "h")
        before = program.screenshot()[300:560, 400:700]
        program.key("l")
        program.drag((300, 400), (800, 400))
        after = program.screenshot()
    ((y, x),) = np.argwhere((noise == before[0, 0]).all(axis=2) & (np.roll(noise, -1, 1) == before[0, 1]).all(axis=2))
    assert x < 1000 < x + 300 and y < 1000 < y + 260
    assert np.array_equal(before, noise[y : y + 260, x : x + 300])
    assert after[400, 320:780].max() < 60


def test_a_very_long_outline_is_highlighted_cleanly(start, tmp_path):
    canvas, turns = Canvas(600, 600), np.linspace(0, 2 * np.pi, 40_000, endpoint=False)
    ring = (250 + np.arange(len(turns)) % 2)[:, None] * np.column_stack((np.cos(turns), np.sin(turns)))
    canvas.add("pencil", [(300, 300)], samples=tuple(map(tuple, ring.tolist())))
    save(canvas, tmp_path / "ring.paint")
    with start("ring.paint") as program:
        program.wait_for_title("ring.paint")
        program.key("h")
        (left, top), before = program.page(0, 0), program.screenshot()
        program.move(program.page(550, 300))
        changed = (program.screenshot() != before).any(axis=2)[top : top + 600, left : left + 600]
    y, x = np.nonzero(changed) - np.array([[300], [300]])
    assert np.abs(np.hypot(x, y) - 250).max() < 8
    assert np.histogram(np.arctan2(y, x), 90)[0].all()
