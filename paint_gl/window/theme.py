"""Colours, sizes and fonts. All sizes are interface pixels; a dense screen only draws them finer."""

from pathlib import Path

from slimgui import imgui

from paint_gl.editor.overlay import ACCENT
from paint_gl.support.color import Color, as_color
from paint_gl.text import fonts

TEXT, MUTED, WARNING = as_color("#22262e"), as_color("#6b7280"), as_color("#b42318")
PANEL, FIELD, LINE = as_color("#f7f8fa"), as_color("#e9ebef"), as_color("#d9dce2")
BACKDROP, PAGE_EDGE = as_color("#dfe2e7"), as_color("#c3c7cf")
FONT_SIZE, SMALL_FONT_SIZE, TITLE_FONT_SIZE = 15.0, 13.0, 18.0

_HOVER, _PALE_ACCENT, _WHITE = as_color("#dde1e8"), as_color("#dbe6fd"), as_color("#ffffff")
_NONE = (0, 0, 0, 0)
_COLORS = {
    "TEXT INPUT_TEXT_CURSOR": TEXT,
    "TEXT_DISABLED UNSAVED_MARKER": MUTED,
    "WINDOW_BG MENU_BAR_BG TAB TABLE_HEADER_BG": PANEL,
    "POPUP_BG": _WHITE,
    "CHILD_BG SCROLLBAR_BG NAV_CURSOR TABLE_ROW_BG": _NONE,
    "BORDER SEPARATOR TABLE_BORDER_LIGHT TABLE_BORDER_STRONG": LINE,
    "FRAME_BG BUTTON CHECKBOX_SELECTED_BG": FIELD,
    "FRAME_BG_HOVERED FRAME_BG_ACTIVE BUTTON_HOVERED": _HOVER,
    "HEADER_HOVERED TAB_HOVERED": as_color("#e8ecf4"),
    "HEADER HEADER_ACTIVE BUTTON_ACTIVE": _PALE_ACCENT,
    "TAB_SELECTED": BACKDROP,
    "CHECK_MARK SLIDER_GRAB_ACTIVE TAB_SELECTED_OVERLINE PLOT_HISTOGRAM": ACCENT,
    "SLIDER_GRAB": (*ACCENT[:3], 85),
    "TEXT_SELECTED_BG": (*ACCENT[:3], 70),
    "SCROLLBAR_GRAB": PAGE_EDGE,
    "SCROLLBAR_GRAB_HOVERED SCROLLBAR_GRAB_ACTIVE": as_color("#a5abb6"),
    "TABLE_ROW_BG_ALT": (0, 0, 0, 8),
    "MODAL_WINDOW_DIM_BG": _NONE,  # ImGui fades it in, which would need frames; the dialogs draw their own
}


def rgba(color: Color) -> tuple[float, float, float, float]:
    return color[0] / 255, color[1] / 255, color[2] / 255, color[3] / 255


def apply() -> None:
    imgui.style_colors_light()
    style = imgui.get_style()
    for names, color in _COLORS.items():
        for name in names.split():
            style.colors[getattr(imgui.Col, name)] = rgba(color)
    style.window_padding, style.frame_padding = (12, 10), (8, 5)
    style.item_spacing, style.item_inner_spacing, style.cell_padding = (8, 6), (6, 4), (6, 3)
    style.frame_rounding = style.grab_rounding = style.tab_rounding = style.child_rounding = 5
    style.popup_rounding = style.scrollbar_rounding = 7
    style.window_border_size = style.tab_bar_border_size = 0
    style.window_min_size = (1, 1)
    style.scrollbar_size, style.grab_min_size = 11, 10
    style.hover_flags_for_tooltip_mouse = imgui.HoveredFlags.ALLOW_WHEN_DISABLED
    imgui.get_io().fonts.add_font_from_memory_ttf(fonts.default_font().read_bytes(), FONT_SIZE)


class Glyphs:
    """Adds a system font to the interface the first time that a name needs it."""

    def __init__(self) -> None:
        self._wanted: set[str] = set()
        self._loaded: set[Path | None] = {None}

    def readable(self, text: str) -> str:
        if text.isascii():
            return text
        text = text.encode(errors="replace").decode()  # a file name need not be valid Unicode
        self._wanted.update(character for character in text if character > "\u017f" and character not in "…’°")
        return text

    def load(self) -> bool:
        """Call between frames. Returns whether a font was added."""
        needed = {fonts.fallback_font(character) for character in self._wanted} - self._loaded
        self._wanted.clear()
        self._loaded |= needed
        for path in filter(None, needed):
            config = imgui.FontConfig()
            config.merge_mode = True
            imgui.get_io().fonts.add_font_from_memory_ttf(path.read_bytes(), FONT_SIZE, config)
        return bool(needed)


glyphs = Glyphs()
