"""A small logo, made in the real window."""

from paint_gl import load
from tests.window.driver import wait_for


def test_the_pen_a_boolean_and_the_eraser(start, tmp_path):
    with start() as program:
        page = program.page
        program.find_page()
        program.key("u")
        program.click(page(400, 90))
        for node, handle in (((520, 330), (520, 400)), ((400, 450), (330, 450)), ((280, 330), (280, 240))):
            program.drag(page(*node), page(*handle))
        program.click(page(400, 90))
        program.key("o")
        program.drag(page(430, 340), page(490, 340))
        program.key("ctrl+a", "alt+d", "Escape", "z")
        program.drag(page(400, 430), page(400, 470))
        program.key("ctrl+s")
        program.choose_file("logo.paint")
        wait_for((tmp_path / "logo.paint").exists, "the file")
    logo = load(tmp_path / "logo.paint")
    assert [logo.drawing.shapes[key].verbs for key in logo.shapes()] == ["MCCCCZ", "MCCCC"]
    assert [logo.render().pixels[y, x, 0] < 99 for x, y in ((400, 450), (520, 330), (490, 340))] == [False, True, True]
