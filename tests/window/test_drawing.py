"""Whole jobs in the real window, judged by the files that they leave."""

import numpy as np
from PIL import Image

from paint_gl import Canvas, load, save
from tests.window.driver import wait_for

# Places in the side panel.
RED_SWATCH, PALE_BLUE_SWATCH, INTERIOR, HEX_FIELD = (1138, 96), (1265, 121), (1265, 66), (1240, 153)
ARROWS, AT_THE_END, STOP_AT_RIM = (1240, 367), (1240, 418), (1085, 395)
RED = (0xE0, 0x24, 0x24)


def saved_shapes(program, name):
    program.key("ctrl+s")
    program.wait_for_title(name)
    program.settle()
    canvas = load(program.folder / name)
    shapes = [canvas.drawing.shapes[key] for key in canvas.shapes()]
    return [(shape, [canvas.position(point) for point in shape.points]) for shape in shapes]


def test_draw_fill_drag_save_and_export(start, tmp_path):
    with start() as program:
        page = program.page
        program.key("p")
        program.click(page(100, 300), page(400, 300), page(250, 80))
        program.key("c")
        program.key("f")
        program.click(RED_SWATCH, page(250, 250))
        program.key("v")
        program.drag(page(250, 80), page(250, 200), page(250, 600))  # across the seed: the triangle turns over
        program.key("ctrl+s")
        program.choose_file("my drawing")
        program.wait_for_title("my drawing.paint")
        exported = np.asarray(Image.open(program.export("picture.JPG"))).astype(int)
        assert program.quit() == 0

    assert exported.shape == (680, 960, 3)
    assert abs(exported[400, 250] - RED).max() < 6
    assert exported[200, 250].min() > 250
    assert exported[300, 110:390].max() < 140  # the outline, and no handle on its ends
    assert (exported[..., 2] - exported[..., 0]).max() < 30
    assert abs(exported - load(tmp_path / "my drawing.paint").render().pixels[..., :3]).mean() < 0.3


def test_an_automaton_from_nothing(start):
    with start("automaton.paint") as program:
        page = program.page
        program.key("g", "o")
        program.click(INTERIOR, PALE_BLUE_SWATCH)
        for x in (160, 380):
            program.drag(page(x, 380), page(x + 41, 383))
        program.key("l")
        program.click(STOP_AT_RIM, ARROWS, AT_THE_END)
        program.drag(page(163, 378), page(379, 384))
        program.key("b")
        program.click(page(380, 380), page(280, 220), page(480, 220), page(380, 380))
        program.key("Return", "t")
        for x, name in ((160, "q0"), (380, "q1")):
            program.click(page(x, 380))
            program.type(name)
        program.key("Return", "v")
        program.drag(page(380, 380), page(450, 400), page(500, 380))
        shapes = saved_shapes(program, "automaton.paint")

    assert [(shape.kind(), places) for shape, places in shapes] == [
        ("circle", [(160, 380), (200, 380)]),
        ("circle", [(500, 380), (540, 380)]),
        ("line", [(160, 380), (500, 380)]),
        ("bezier", [(500, 380), (280, 220), (480, 220), (500, 380)]),
        ("text", [(160, 380)]),
        ("text", [(500, 380)]),
    ]
    assert shapes[2][0].style.arrows == "end" and shapes[2][0].style.stop_at_rim
    assert shapes[1][0].style.interior == (0xB7, 0xD0, 0xFC, 255) and shapes[5][0].text == "q1"


def test_gestures_are_whole_and_typing_in_a_field_fires_no_shortcut(start):
    with start("a.paint") as program:
        page = program.page
        program.key("l")
        page(0, 0)
        program.click(HEX_FIELD)
        program.type("#bef0be\n")  # B, E and F are tools
        with program.paused():  # so that all of this arrives within one frame
            program.drag(page(10, 20), page(300, 200))
            program.key("n")
            program.drag(*(page(100 + 3 * i, 400 + i % 5) for i in range(80)))
        program.settle()
        program.xdotool("windowsize", program.window, 1000, 840)
        program.key("l", "ctrl+1")
        program.settle()
        program.drag((200, 700), (600, 700), (1200, 700))  # released outside the window
        (line, ends), (pencil, _), (_, (left, right)) = saved_shapes(program, "a.paint")

    assert (line.kind(), line.style.color, ends) == ("line", (0xBE, 0xF0, 0xBE, 255), [(10, 20), (300, 200)])
    assert pencil.samples == tuple((3 * i, i % 5) for i in range(80))
    assert np.subtract(right, left).tolist() == [1000, 0]


def test_killed_with_unsaved_work_the_next_start_offers_it_back(start, tmp_path):
    save(Canvas(960, 680), tmp_path / "图 画.paint")
    with start("图 画.paint") as program:
        program.key("r")
        program.drag(program.page(10, 20), program.page(300, 200))
        wait_for(lambda: list(program.home.glob("recovery/*/*.paint")), "the copy", 20)

    with start() as program:
        program.settle()
        program.key("Return")
        program.wait_for_title("*图 画.paint")
        program.key("ctrl+q", "Escape")  # it asks, and that cancels
        program.settle()
        assert not load(tmp_path / "图 画.paint").shapes()
        program.key("ctrl+q", "Return")
        assert program.process.wait(60) == 0
    assert len(load(tmp_path / "图 画.paint").shapes()) == 1
    assert not list(program.home.glob("recovery/*"))


def test_a_scene_turns_and_exports(start):
    with start() as program:
        program.settle()
        program.key("ctrl+k")
        program.type("cube")
        program.key("Return")
        program.wait_for_title("Cube")
        before = program.screenshot()[60:810, 50:1060]
        program.drag((500, 400), (560, 420), (620, 440))
        after = program.screenshot()[60:810, 50:1060]
        exported = np.asarray(Image.open(program.export("cube.jpg")))[4:754, 2:1012]
    assert (before != after).any(axis=2).mean() > 0.05
    assert abs(exported.astype(int) - after).mean() < 2
