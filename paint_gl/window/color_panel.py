"""The colour panel: swatches, a picker, a hex field and gradients, for the ink or the interior."""

from contextlib import suppress

from slimgui import imgui

from paint_gl.editor import stops
from paint_gl.editor.overlay import ACCENT
from paint_gl.editor.tabs.drawing import DrawingTab
from paint_gl.graphics.gradient import Gradient
from paint_gl.support.color import CLEAR, WHITE, Color, as_color, as_hex, pack
from paint_gl.support.errors import PaintError
from paint_gl.window import theme, widgets
from paint_gl.window.gradient_panel import GradientPanel

_SWATCHES = [
    [as_color(code) for code in row.split()]
    for row in (
        "#000000 #5b6270 #e02424 #f57c00 #f7c600 #1e9e4a #0e9aa7 #1f5fe0 #7c3aed #8a5a2b",
        "#ffffff #c9cdd4 #fbb4b4 #fdd0a0 #fdf0a6 #b5e8c0 #aee6ea #b7d0fc #dcc8fb #f9bedd",
    )
]
_GAP = 3
_PICKER = (
    imgui.ColorEditFlags.NO_SIDE_PREVIEW | imgui.ColorEditFlags.NO_SMALL_PREVIEW | imgui.ColorEditFlags.DISPLAY_RGB
)


class ColorPanel:
    def __init__(self) -> None:
        self._field, self._gradients = "color", GradientPanel()
        self._suited: tuple[list[int], object] = [], None
        self._is_suggested = False  # whether the field was chosen for the user, and so goes back by itself

    def show(self, tab: DrawingTab, has_interior: bool) -> None:
        widgets.heading("Colour")
        self._suit(tab)
        # With no interior, its button is dimmed rather than hidden, so that the swatches never move.
        names = {"color": "Fill" if tab.styling.is_for_fills else "Ink", "interior": "Interior"}
        field = widgets.segments("field", self._field if has_interior else "color", names, has_interior)
        self._field = field if has_interior else self._field
        paint: Color | Gradient | None = tab.styling.get(field)
        stop = self._gradients.current_stop(paint) if isinstance(paint, Gradient) else 0
        old = paint.stops[stop][1] if isinstance(paint, Gradient) else paint
        swatch = self._swatches(old)
        new = self._editor(old, field == "interior")
        if swatch:
            new = (*swatch[:3], (old or WHITE)[3] or 255)
        if new != old or swatch:  # a swatch also evens out a selection of several colours
            paint = stops.recolored(paint, stop, new) if new and isinstance(paint, Gradient) else new
            tab.styling.set(field, new if tab.is_writing else paint)
        if tab.styling.subject and not tab.is_writing and (graded := self._gradients.show(paint)) != paint:
            tab.styling.set(field, graded)

    def _suit(self, tab: DrawingTab) -> None:
        """Turn to the interior of a newly selected shape that has no line, or that has a gradient there."""
        style = tab.styling.subject.style if tab.styling.subject else None
        state = tab.desk.selection.chosen[:1], style and isinstance(style.interior, Gradient)
        if state != self._suited and style and style.interior is not None and (state[1] or not style.width):
            self._field, self._is_suggested = "interior", self._is_suggested or self._field == "color"
        elif state != self._suited and self._is_suggested and state[0] != self._suited[0]:
            self._field, self._is_suggested = "color", False
        self._suited = state

    def _swatches(self, current: Color | None) -> Color | None:
        picked = None
        side = (imgui.get_content_region_avail()[0] + _GAP) / len(_SWATCHES[0]) - _GAP
        imgui.push_style_var(imgui.StyleVar.ITEM_SPACING, (_GAP, _GAP))
        for row in _SWATCHES:
            for place, color in enumerate(row):
                if place:
                    imgui.same_line()
                if _swatch(as_hex(color), color, (side, side), current is not None and current[:3] == color[:3]):
                    picked = color
        imgui.pop_style_var()
        imgui.dummy((0, 0))
        return picked

    def _editor(self, color: Color | None, can_be_none: bool) -> Color | None:
        shown = color or WHITE
        if _swatch("picker", color or CLEAR, (widgets.LABEL_WIDTH - 8, imgui.get_frame_height())):
            imgui.open_popup("picker")
        imgui.set_item_tooltip("Open the colour picker")
        if imgui.begin_popup("picker"):
            changed, (red, green, blue) = imgui.color_picker3("##picker", theme.rgba(shown)[:3], _PICKER)
            if changed:
                color = (round(red * 255), round(green * 255), round(blue * 255), shown[3])
            if widgets.pressed(imgui.Key.KEY_ESCAPE):
                imgui.close_current_popup()
            imgui.end_popup()

        imgui.same_line()
        imgui.set_next_item_width(-64 if can_be_none else -1)
        text = as_hex((*shown[:3], 255)) if color else ""
        changed, text = imgui.input_text_with_hint("##hex", "none", text, imgui.InputTextFlags.AUTO_SELECT_ALL)
        if changed and len(text.strip().removeprefix("#")) != 4:  # on the way to six digits, that is no alpha
            with suppress(PaintError):  # it is still being typed
                typed = as_color(text)
                color = typed if typed[3] < 255 else (*typed[:3], shown[3])
        if can_be_none:
            imgui.same_line()
            if widgets.button("None", (-1, 0), enabled=color is not None):
                return None
        percent = round(shown[3] / 2.55)
        opacity = widgets.slider("Opacity", percent, 0, 100, "%.0f%%")
        return color if opacity == percent else (*shown[:3], round(opacity * 2.55))


def _swatch(identity: str, color: Color, size: tuple[float, float], current: bool = False) -> bool:
    flags = imgui.ColorEditFlags.NO_TOOLTIP | imgui.ColorEditFlags.NO_DRAG_DROP | imgui.ColorEditFlags.NO_BORDER
    clicked = imgui.color_button(identity, theme.rgba(color), flags, size)
    edge = ACCENT if current else (0, 0, 0, 40)
    imgui.get_window_draw_list().add_rect(
        imgui.get_item_rect_min(), imgui.get_item_rect_max(), pack(edge), 4, thickness=2 if current else 1
    )
    return clicked
