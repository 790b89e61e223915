"""The controls for a gradient: its kind, a bar of its stops, and what lies beyond its ends."""

from itertools import pairwise

from msgspec.structs import replace
from slimgui import imgui

from paint_gl.editor import stops
from paint_gl.editor.overlay import ACCENT
from paint_gl.graphics.gradient import Gradient, Spread
from paint_gl.support.color import WHITE, Color, pack
from paint_gl.window import theme, widgets

_KINDS = {"plain": "Plain", "linear": "Linear", "radial": "Radial"}
_SPREADS: dict[Spread, str] = {"pad": "Pad", "repeat": "Repeat", "reflect": "Reflect"}
_BAR, _KNOB = 24, 8  # a height and a radius


class GradientPanel:
    def __init__(self) -> None:
        self._place = 0

    def current_stop(self, gradient: Gradient) -> int:
        """The one that the colour controls change."""
        return min(self._place, len(gradient.stops) - 1)

    def show(self, paint: Color | Gradient | None) -> Color | Gradient | None:
        old = paint.kind if isinstance(paint, Gradient) else "plain"
        kind = widgets.segments("kind", old, _KINDS)
        if kind == "plain":
            return paint.stops[self.current_stop(paint)][1] if isinstance(paint, Gradient) else paint
        if kind != old:
            self._place = 0
        gradient = self._bar(replace(stops.as_gradient(paint or WHITE), kind=kind))
        width = (imgui.get_content_region_avail()[0] - 6) / 3
        imgui.set_next_item_width(width)
        gradient = replace(gradient, spread=widgets.choice("##spread", gradient.spread, _SPREADS))
        imgui.set_item_tooltip("What lies beyond the ends")
        imgui.same_line(spacing=3)
        if widgets.button("Reverse", (width, 0)):
            gradient, self._place = stops.turned_round(gradient), len(gradient.stops) - 1 - self.current_stop(gradient)
        imgui.same_line(spacing=3)
        if widgets.button("Remove", (width, 0), enabled=len(gradient.stops) > 2):
            gradient = stops.without(gradient, self.current_stop(gradient))
        imgui.set_item_tooltip("Remove the chosen stop")
        return gradient

    def _bar(self, gradient: Gradient) -> Gradient:
        (x, top), room = imgui.get_cursor_screen_pos(), imgui.get_content_region_avail()[0]
        left, width = x + _KNOB, room - 2 * _KNOB
        imgui.invisible_button("stops", (room, _BAR))
        offset = round(min(max((imgui.get_mouse_pos()[0] - left) / width, 0), 1), 3)
        if imgui.is_item_activated():
            away, self._place = min((abs(one - offset), place) for place, (one, _) in enumerate(gradient.stops))
            if away * width > _KNOB:
                gradient, self._place = stops.with_stop(gradient, offset, stops.color_at(gradient, offset))
        elif imgui.is_item_active() and imgui.is_mouse_dragging(imgui.MouseButton.LEFT, 2):
            gradient, self._place = stops.moved(gradient, self.current_stop(gradient), offset)
        elif not imgui.is_item_active():
            imgui.set_item_tooltip("Click to add a stop, or to choose one for the colour above. Drag to move it.")

        draw = imgui.get_window_draw_list()
        paint_strip(gradient, left, top + 3, left + width, top + _BAR - 3)
        for place, (at, color) in enumerate(gradient.stops):
            middle, is_current = (left + at * width, top + _BAR / 2), place == self.current_stop(gradient)
            draw.add_circle_filled(middle, _KNOB + is_current, pack(ACCENT if is_current else theme.MUTED))
            draw.add_circle_filled(middle, _KNOB - 1.2, pack(WHITE))
            draw.add_circle_filled(middle, _KNOB - 3, pack((*color[:3], 255)))
        return gradient


def paint_strip(gradient: Gradient, left: float, top: float, right: float, bottom: float) -> None:
    """Its colours from left to right, over a check that shows where they are clear."""
    draw, side = imgui.get_window_draw_list(), (bottom - top) / 2
    draw.add_rect_filled((left, top), (right, bottom), pack(WHITE))
    for square in range(int((right - left) / side) + 1):
        x, y = left + square * side, top + square % 2 * side
        draw.add_rect_filled((x, y), (min(x + side, right), y + side), pack((210, 210, 210, 255)))
    padded = (0.0, gradient.stops[0][1]), *gradient.stops, (1.0, gradient.stops[-1][1])
    for (start, first), (stop, last) in pairwise(padded):
        corners = (left + start * (right - left), top), (left + stop * (right - left), bottom)
        draw.add_rect_filled_multi_color(*corners, pack(first), pack(last), pack(last), pack(first))
    draw.add_rect((left, top), (right, bottom), pack((0, 0, 0, 50)))
