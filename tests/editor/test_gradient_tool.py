"""What a drag of the gradient tool is for."""

from paint_gl import Gradient


def test_a_drag_inside_an_empty_shape_gives_it_an_interior(user):
    user.canvas.add("rectangle", [(10, 10), (120, 100)])
    user.canvas.add("circle", [(220, 60), (270, 60)])
    user.key("Shift+G").drag((30, 50), (100, 50)).drag((190, 40), (250, 40))
    assert [type(shape.style.interior) for shape in user.shapes] == [Gradient, Gradient]
    assert [shape.style.color for shape in user.shapes] == [(0, 0, 0, 255)] * 2
    user.key("Ctrl+Z")
    assert [shape.style.interior is None for shape in user.shapes] == [False, True]


def test_a_frame_round_the_selection_is_left_alone(user):
    user.canvas.add("rectangle", [(10, 10), (290, 190)])
    user.canvas.add("line", [(100, 100), (200, 100)])
    user.click((150, 100)).key("Shift+G").drag((60, 60), (240, 60))
    frame, line = user.shapes
    assert frame.style.interior is None and isinstance(line.style.color, Gradient)
