"""The few kinds of control that every panel is made of."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import TypeVar

from slimgui import imgui

from paint_gl.editor.events import shown
from paint_gl.editor.overlay import ACCENT
from paint_gl.support.color import WHITE, Color
from paint_gl.support.rect import Rect
from paint_gl.window import theme

T = TypeVar("T")

LABEL_WIDTH = 78
_FIXED = (
    imgui.WindowFlags.NO_TITLE_BAR
    | imgui.WindowFlags.NO_RESIZE
    | imgui.WindowFlags.NO_MOVE
    | imgui.WindowFlags.NO_SAVED_SETTINGS
    | imgui.WindowFlags.NO_BRING_TO_FRONT_ON_FOCUS
    | imgui.WindowFlags.NO_FOCUS_ON_APPEARING
)


@contextmanager
def pane(name: str, rect: Rect, padding: tuple[float, float] = (12, 10), scrolls: bool = False) -> Iterator[None]:
    imgui.set_next_window_pos(rect[:2])
    imgui.set_next_window_size((rect.width, rect.height))
    imgui.push_style_var(imgui.StyleVar.WINDOW_PADDING, padding)
    imgui.begin(name, flags=_FIXED if scrolls else _FIXED | imgui.WindowFlags.NO_SCROLLBAR)
    imgui.pop_style_var()
    yield
    imgui.end()


@contextmanager
def colored(colors: Mapping[imgui.Col, Color]) -> Iterator[None]:
    for part, color in colors.items():
        imgui.push_style_color(part, theme.rgba(color))
    yield
    imgui.pop_style_color(len(colors))


@contextmanager
def font_size(size: float) -> Iterator[None]:
    imgui.push_font(None, size)
    yield
    imgui.pop_font()


def literal(text: str) -> str:
    """A user's text as the label of a control. ImGui would cut it at ##, so a space of no width goes between."""
    return theme.glyphs.readable(text).replace("#", "#\u200b")


def heading(text: str) -> None:
    if imgui.get_cursor_pos_y() > imgui.get_cursor_start_pos()[1] + imgui.get_scroll_y():
        imgui.dummy((0, 3))
    with font_size(theme.SMALL_FONT_SIZE):
        imgui.text_disabled(text.upper())


def note(text: str, color: Color | None = None) -> None:
    with colored({imgui.Col.TEXT: color or theme.MUTED}):
        imgui.text_wrapped(theme.glyphs.readable(shown(text)))


def label(text: str) -> str:
    """Start a row with a label; the control that follows fills the rest. Returns an id for that control."""
    start = imgui.get_cursor_pos_x()
    imgui.align_text_to_frame_padding()
    imgui.text(text)
    imgui.same_line()
    imgui.set_cursor_pos_x(start + LABEL_WIDTH)
    imgui.set_next_item_width(-1)
    return f"##{text}"


def fact(name: str, value: str) -> None:
    label(name)
    imgui.text_disabled(value)


def drop_down(name: str, current: str) -> bool:
    """Whether the list is open; if so, fill it and call `imgui.end_combo`. A `name` with ## first has no label."""
    flags = imgui.ComboFlags.HEIGHT_LARGE | imgui.ComboFlags.NO_ARROW_BUTTON
    draw = imgui.get_window_draw_list()
    identity = name if name.startswith("##") else label(name)
    (x, y), width = imgui.get_cursor_screen_pos(), imgui.calc_item_width()
    is_open = imgui.begin_combo(identity, literal(current), flags)
    x, y = x + width - 13, y + imgui.get_frame_height() / 2
    draw.add_triangle_filled((x - 4, y - 2), (x + 4, y - 2), (x, y + 3), imgui.get_color_u32(imgui.Col.TEXT_DISABLED))
    return is_open


def choice(name: str, value: T, options: Mapping[T, str]) -> T:
    if drop_down(name, options.get(value, "Custom")):
        for option, text in options.items():
            if imgui.selectable(literal(text), option == value)[0]:
                value = option
        imgui.end_combo()
    return value


def segments(name: str, value: T, options: Mapping[T, str], can_change: bool = True) -> T:
    """A row of buttons of which one is on."""
    imgui.push_id(name)
    width = (imgui.get_content_region_avail()[0] - 3 * (len(options) - 1)) / len(options)
    for place, (option, text) in enumerate(options.items()):
        if place:
            imgui.same_line(spacing=3)
        if button(text, (width, 0), primary=option == value, enabled=can_change or option == value):
            value = option
    imgui.pop_id()
    return value


def button(text: str, size: tuple[float, float] = (0, 0), primary: bool = False, enabled: bool = True) -> bool:
    parts = (imgui.Col.BUTTON, imgui.Col.BUTTON_HOVERED, imgui.Col.BUTTON_ACTIVE)
    imgui.begin_disabled(not enabled)
    with colored({**dict.fromkeys(parts, ACCENT), imgui.Col.TEXT: WHITE} if primary else {}):
        clicked = imgui.button(text, size)
    imgui.end_disabled()
    return clicked


def answer_buttons(answers: list[str], keys: bool = True, enabled: bool = True) -> str | None:
    """A dialog's buttons, at the right. Enter takes the first answer and Esc the last."""
    widths = [max(imgui.calc_text_size(text)[0] + 24, 84) for text in answers]
    spare = imgui.get_content_region_avail()[0] - sum(widths) - imgui.get_style().item_spacing[0] * (len(answers) - 1)
    imgui.set_cursor_pos_x(imgui.get_cursor_pos_x() + max(spare, 0))
    given = None
    for place, (text, width) in enumerate(zip(answers, widths, strict=True)):
        if place:
            imgui.same_line()
        if button(text, (width, 0), primary=not place, enabled=enabled or place > 0):
            given = text
    if keys and enabled and pressed(imgui.Key.KEY_ENTER):
        return answers[0]
    return answers[-1] if keys and pressed(imgui.Key.KEY_ESCAPE) else given


def slider(name: str, value: float, least: float, most: float, form: str, logarithmic: bool = False) -> float:
    flags = imgui.SliderFlags.ALWAYS_CLAMP | (imgui.SliderFlags.LOGARITHMIC if logarithmic else 0)
    changed, new = imgui.slider_float(label(name), value, least, most, form, flags)
    if not imgui.is_item_active():
        imgui.set_item_tooltip(shown("Ctrl+click to type a value"))
    return round(new, 3) if changed else value


def number(identity: str, value: float, width: float = -1, form: str = "%.6g") -> float:
    imgui.set_next_item_width(width)
    return imgui.input_double(identity, value, format=form, flags=imgui.InputTextFlags.AUTO_SELECT_ALL)[1]


def check(text: str, value: bool) -> bool:
    imgui.push_style_var(imgui.StyleVar.FRAME_PADDING, (2, 2))
    value = imgui.checkbox(text, value)[1]
    imgui.pop_style_var()
    return value


def visible_rows(count: int, height: float) -> Iterator[int]:
    """The rows of a long list that show in the current window, each with the cursor placed for it."""
    top, first = imgui.get_cursor_pos_y(), int(imgui.get_scroll_y() / height)
    for row in range(first, min(first + int(imgui.get_window_height() / height) + 2, count)):
        imgui.set_cursor_pos_y(top + row * height)
        yield row
    imgui.set_cursor_pos_y(top + count * height)
    imgui.dummy((0, 0))


def list_row(key: int, text: str, selected: bool, indent: float = 4) -> bool:
    """A selectable row. Its text is drawn apart, since ImGui would read any ## in it as an id."""
    x, y = imgui.get_cursor_screen_pos()
    clicked = imgui.selectable(f"##{key}", selected, imgui.SelectableFlags.NO_AUTO_CLOSE_POPUPS)[0]
    imgui.get_window_draw_list().add_text(
        (x + indent, y), imgui.get_color_u32(imgui.Col.TEXT), theme.glyphs.readable(text)
    )
    return clicked


def pressed(key: imgui.Key) -> bool:
    return imgui.is_key_pressed(key, repeat=False)
