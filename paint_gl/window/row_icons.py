"""The small pictures in the rows of the list of layers. Each is drawn round a middle."""

from slimgui import imgui

from paint_gl.graphics.gradient import Gradient
from paint_gl.support.color import Color, pack
from paint_gl.window.gradient_panel import paint_strip


def chip(x: float, y: float, paint: Color | Gradient) -> None:
    if isinstance(paint, Gradient):
        paint_strip(paint, x - 6, y - 6, x + 6, y + 6)
    else:
        draw = imgui.get_window_draw_list()
        draw.add_rect_filled((x - 6, y - 6), (x + 6, y + 6), pack(paint), 3)
        draw.add_rect((x - 6, y - 6), (x + 6, y + 6), pack((128, 128, 128, 110)), 3)


def arrow(x: float, y: float, color: Color, is_open: bool) -> None:
    corners = ((-4, -2), (4, -2), (0, 3)) if is_open else ((-2, -4), (3, 0), (-2, 4))
    a, b, c = ((x + dx, y + dy) for dx, dy in corners)
    imgui.get_window_draw_list().add_triangle_filled(a, b, c, pack(color))


def eye(x: float, y: float, color: Color, is_open: bool) -> None:
    draw = imgui.get_window_draw_list()
    for lid in (-8, 8):
        draw.add_bezier_quadratic((x - 7, y), (x, y + lid), (x + 7, y), pack(color), 1.2)
    draw.add_circle_filled((x, y), 2, pack(color))
    if not is_open:
        draw.add_line((x - 6, y + 5), (x + 5, y - 6), pack(color), 1.4)


def padlock(x: float, y: float, color: Color, is_locked: bool) -> None:
    draw, shift = imgui.get_window_draw_list(), 0 if is_locked else 4
    draw.add_rect_filled((x - 4.5, y - 1), (x + 4.5, y + 6), pack(color), 1.5)
    shackle = [(x + shift + dx, y + dy) for dx, dy in ((-2.7, -1), (-3, -8), (3, -8), (2.7, -1))]
    draw.add_bezier_cubic(shackle[0], shackle[1], shackle[2], shackle[3], pack(color), 1.4)
