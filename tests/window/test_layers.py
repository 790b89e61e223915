"""The list of layers and the gradient controls in the real window."""

from paint_gl import Canvas, Gradient, load, save

NAME, EYE, LINEAR, BAR = 1150, 1316, (1195, 213), (1195, 245)


def row(place, x=NAME):
    return x, 622 + 22 * place


def test_rename_reorder_hide_and_add_a_gradient(start, tmp_path):
    canvas = Canvas(400, 300)
    for name, x in (("low", 50), ("high", 200)):
        canvas.add_layer(name)
        canvas.add("rectangle", [(x, 50), (x + 100, 200)], interior="#e02424", width=0)
    save(canvas, tmp_path / "tree.paint")
    with start("tree.paint") as program:
        program.settle()
        program.click(row(1), LINEAR, BAR, row(3), row(3))
        program.settle()
        program.type("sun")
        program.key("Return")
        program.move(row(3))
        for step in (("mousedown", 1), ("mousemove", *row(2)), ("mousemove", *row(0)), ("mouseup", 1)):
            program.xdotool(*step)
            program.settle()
        program.click(row(3, EYE))
        program.key("ctrl+s")
        program.settle()

    canvas = load(tmp_path / "tree.paint")
    graded, moved = (canvas.drawing.shapes[key] for key in canvas.members("high"))
    assert moved.name == "sun" and isinstance(graded.style.interior, Gradient) and len(graded.style.interior.stops) == 3
    assert [canvas.drawing.groups[key].visible for key in canvas.members()] == [False, True]
