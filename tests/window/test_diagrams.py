from paint_gl import load
from tests.window.driver import wait_for


def test_a_labelled_flowchart_holds_together_when_a_node_moves(start, tmp_path):
    with start() as program:
        program.find_page()

        def write(text):
            program.type(text)
            program.key("Return")

        program.key("r")
        program.drag(*(program.page(*place) for place in ((100, 60), (160, 90), (240, 120))))
        program.key("y")
        program.drag(*(program.page(*place) for place in ((100, 200), (160, 240), (240, 290))))
        program.key("w")
        program.drag(*(program.page(*place) for place in ((150, 80), (160, 160), (160, 240))))
        program.key("v")
        program.click(program.page(130, 60))
        program.key("Return")
        write("Start")
        program.move(program.page(160, 240))
        program.xdotool("click", "--repeat", "2", "--delay", "40", "1")
        write("Ok?")
        for way, text in (("Right", "One"), ("Right", "Two"), ("Down", "End")):
            program.key(f"ctrl+{way}")
            write(text)
        program.drag(*(program.page(*place) for place in ((578, 399), (500, 440), (374, 479))))
        program.key("Escape")
        program.move(program.page(700, 30))
        program.settle()
        shown = program.screenshot(tmp_path / "shown.png")
        program.key("ctrl+s")
        program.choose_file("chart.paint")
        wait_for((tmp_path / "chart.paint").exists, "the file")

        def is_inked(x, y):
            column, row = map(round, program.page(x, y))
            return shown[row - 3 : row + 4, column - 3 : column + 4].min() < 128

        assert is_inked(476, 362)  # halfway along the moved connector
        assert is_inked(374, 479)  # its label
        assert not is_inked(578, 322)
        assert not is_inked(578, 399)
    canvas = load(tmp_path / "chart.paint")
    shapes = canvas.drawing.shapes.values()
    names = {shape.host: shape.text for shape in shapes if shape.kind() == "label"}
    edges = [(names[shape.start], names[shape.end]) for shape in shapes if shape.kind() == "connector"]
    assert sorted(edges) == [("Ok?", "One"), ("One", "Two"), ("Start", "Ok?"), ("Two", "End")]
