"""Colours, sizes and fonts. All sizes are interface pixels; a dense screen only draws them finer.

The colours are those of the palette in use, so read `theme.TEXT` and the rest afresh for each frame.
"""

from typing import NamedTuple

from slimgui import imgui

from paint_gl.editor.overlay import ACCENT
from paint_gl.support.color import CLEAR, Color, as_color
from paint_gl.text import fonts
from paint_gl.window.glyphs import glyphs as glyphs

FONT_SIZE, SMALL_FONT_SIZE, TITLE_FONT_SIZE = 15.0, 13.0, 18.0


class _Shades(NamedTuple):
    light: str
    dark: str


_PALETTES = {
    "TEXT": _Shades("#22262e", "#e4e7ec"),
    "MUTED": _Shades("#666d7a", "#9ba3b0"),
    "LINK": _Shades("#2560d8", "#84aeff"),  # the accent as a colour of text
    "WARNING": _Shades("#b42318", "#ff9288"),
    "GOOD": _Shades("#11793f", "#5fd391"),
    "PANEL": _Shades("#f7f8fa", "#25282e"),
    "SURFACE": _Shades("#ffffff", "#2d3138"),  # of menus, dialogs and cards
    "FIELD": _Shades("#e9ebef", "#3a3f48"),
    "HOVER": _Shades("#dde1e8", "#474d58"),
    "ROW_HOVER": _Shades("#e8ecf4", "#3a404b"),
    "PALE_ACCENT": _Shades("#dbe6fd", "#2b4373"),
    "LINE": _Shades("#d9dce2", "#3d424b"),
    "BACKDROP": _Shades("#dfe2e7", "#17191d"),
    "PAGE_EDGE": _Shades("#c3c7cf", "#565c68"),
}
_PARTS = {
    "TEXT": "TEXT INPUT_TEXT_CURSOR",
    "MUTED": "TEXT_DISABLED UNSAVED_MARKER SCROLLBAR_GRAB_HOVERED SCROLLBAR_GRAB_ACTIVE",
    "LINK": "CHECK_MARK",
    "PANEL": "WINDOW_BG MENU_BAR_BG TAB TABLE_HEADER_BG",
    "SURFACE": "POPUP_BG",
    "FIELD": "FRAME_BG BUTTON CHECKBOX_SELECTED_BG",
    "HOVER": "FRAME_BG_HOVERED FRAME_BG_ACTIVE BUTTON_HOVERED",
    "ROW_HOVER": "HEADER_HOVERED TAB_HOVERED",
    "PALE_ACCENT": "HEADER HEADER_ACTIVE BUTTON_ACTIVE",
    "LINE": "BORDER SEPARATOR TABLE_BORDER_LIGHT TABLE_BORDER_STRONG",
    "BACKDROP": "TAB_SELECTED",
    "PAGE_EDGE": "SCROLLBAR_GRAB",
}
_SAME_IN_BOTH = {
    # ImGui fades the dimming in, which would need frames; the dialogs draw their own.
    CLEAR: "CHILD_BG SCROLLBAR_BG NAV_CURSOR TABLE_ROW_BG MODAL_WINDOW_DIM_BG",
    ACCENT: "SLIDER_GRAB_ACTIVE TAB_SELECTED_OVERLINE PLOT_HISTOGRAM",
    (*ACCENT[:3], 95): "SLIDER_GRAB TEXT_SELECTED_BG",
    (128, 128, 128, 18): "TABLE_ROW_BG_ALT",
}
_in_use = {name: as_color(shades.light) for name, shades in _PALETTES.items()}


def __getattr__(name: str) -> Color:
    if name not in _in_use:
        raise AttributeError(name)
    return _in_use[name]


def rgba(color: Color) -> tuple[float, float, float, float]:
    return color[0] / 255, color[1] / 255, color[2] / 255, color[3] / 255


def is_dark() -> bool:
    return _in_use["TEXT"] == as_color(_PALETTES["TEXT"].dark)


def use_palette(dark: bool) -> None:
    _in_use.update({name: as_color(shades.dark if dark else shades.light) for name, shades in _PALETTES.items()})
    (imgui.style_colors_dark if dark else imgui.style_colors_light)()
    style = imgui.get_style()
    for color, parts in [*((_in_use[name], parts) for name, parts in _PARTS.items()), *_SAME_IN_BOTH.items()]:
        for part in parts.split():
            style.colors[getattr(imgui.Col, part)] = rgba(color)


def apply() -> None:
    use_palette(dark=False)
    style = imgui.get_style()
    style.window_padding, style.frame_padding = (12, 10), (8, 5)
    style.item_spacing, style.item_inner_spacing, style.cell_padding = (8, 6), (6, 4), (6, 3)
    style.frame_rounding = style.grab_rounding = style.tab_rounding = style.child_rounding = 5
    style.popup_rounding = style.scrollbar_rounding = 7
    style.window_border_size = style.tab_bar_border_size = 0
    style.window_min_size = (1, 1)
    style.scrollbar_size, style.grab_min_size = 11, 10
    style.hover_flags_for_tooltip_mouse = imgui.HoveredFlags.ALLOW_WHEN_DISABLED
    imgui.get_io().fonts.add_font_from_memory_ttf(fonts.default_font().read_bytes(), FONT_SIZE)
