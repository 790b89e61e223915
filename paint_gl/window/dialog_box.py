"""Shows the dialog that the workspace is waiting on."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial

from slimgui import imgui

from paint_gl.editor.dialogs import Action, CanvasSize, Dialog, ExportOptions, FileChoice, HelpSheet, Question
from paint_gl.editor.workspace import Workspace
from paint_gl.support.color import pack
from paint_gl.support.errors import PaintError
from paint_gl.support.limits import check_size
from paint_gl.window import theme, widgets
from paint_gl.window.file_browser import FileBrowser, SystemDialog
from paint_gl.window.help_sheet import help_sheet

_WIDTH = 380
_FORMATS = {".jpg": "JPEG", ".png": "PNG", ".bmp": "BMP", ".webp": "WebP", ".svg": "SVG"}
_FLAGS = imgui.WindowFlags.NO_TITLE_BAR | imgui.WindowFlags.ALWAYS_AUTO_RESIZE | imgui.WindowFlags.NO_MOVE
Answer = tuple[bool, Action | None]  # whether the dialog is done, and what to do then


@contextmanager
def modal(identity: str, title: str) -> Iterator[bool]:
    width, height = imgui.get_io().display_size
    if not imgui.is_popup_open(identity):
        imgui.open_popup(identity)
    imgui.set_next_window_pos((width / 2, height / 2), imgui.Cond.ALWAYS, (0.5, 0.5))
    imgui.push_style_var(imgui.StyleVar.WINDOW_PADDING, (20, 16))
    imgui.push_style_var(imgui.StyleVar.WINDOW_ROUNDING, 10)
    is_open = imgui.begin_popup_modal(identity, flags=_FLAGS)[0]
    imgui.pop_style_var(2)
    if is_open:
        _dim_around()
        with widgets.font_size(theme.TITLE_FONT_SIZE):
            imgui.text(title)
        imgui.dummy((_WIDTH, 0))
    yield is_open
    if is_open:
        imgui.end_popup()


def _dim_around() -> None:
    (left, top), (width, height) = imgui.get_window_pos(), imgui.get_window_size()
    draw = imgui.get_window_draw_list()
    draw.push_clip_rect_full_screen()
    draw.add_rect_filled((0, 0), imgui.get_io().display_size, pack((20, 24, 32, 90)))
    draw.add_rect_filled((left, top), (left + width, top + height), imgui.get_color_u32(imgui.Col.POPUP_BG), 10)
    draw.pop_clip_rect()


class DialogBox:
    def __init__(self) -> None:
        self._dialog: Dialog | None = None
        self._serial = 0
        self._system: SystemDialog | None = None
        self._browser: FileBrowser | None = None

    def show(self, workspace: Workspace) -> Answer:
        dialog = workspace.dialogs[0]
        if dialog is not self._dialog:
            self._dialog, self._serial, self._browser = dialog, self._serial + 1, None
            native = workspace.settings.system_dialogs
            self._system = SystemDialog(dialog) if native and isinstance(dialog, FileChoice) else None
        with modal(f"dialog {self._serial}", dialog.title) as is_open:
            done, action = self._content(dialog) if is_open else (False, None)
            if done:
                imgui.close_current_popup()
        return done, action

    def _content(self, dialog: Dialog) -> Answer:
        match dialog:
            case Question():
                _paragraph(dialog.text)
                answer = widgets.answer_buttons(list(dialog.choices))
                return answer is not None, dialog.choices[answer] if answer else None
            case FileChoice():
                return self._file(dialog)
            case CanvasSize():
                return _canvas_size(dialog)
            case ExportOptions():
                return _export(dialog)
            case HelpSheet():
                help_sheet()
                return widgets.answer_buttons(["Close"]) is not None or widgets.pressed(imgui.Key.KEY_F1), None

    def _file(self, choice: FileChoice) -> Answer:
        if self._system and not self._system.failed:
            _paragraph("Choose the file in the system's dialog.")
            done, path = self._system.done, self._system.path
        else:
            self._browser = self._browser or FileBrowser(choice)
            done, path = self._browser.show()
        return done, partial(choice.then, path) if path else None


def _paragraph(text: str) -> None:
    imgui.push_text_wrap_pos(_WIDTH + 80 if len(text) > 160 else _WIDTH + 20)
    imgui.text(theme.glyphs.readable(text))
    imgui.pop_text_wrap_pos()
    imgui.dummy((0, 6))


def _canvas_size(size: CanvasSize) -> Answer:
    if imgui.is_window_appearing():
        imgui.set_keyboard_focus_here()
    flags = imgui.InputTextFlags.AUTO_SELECT_ALL
    size.width = imgui.input_int(widgets.label("Width"), size.width, 0, 0, flags)[1]
    size.height = imgui.input_int(widgets.label("Height"), size.height, 0, 0, flags)[1]
    size.transparent = widgets.check("Transparent background", size.transparent)
    return _confirm("OK", _fits(size.width, size.height), partial(size.then, size))


def _export(options: ExportOptions) -> Answer:
    options.suffix = widgets.segments(
        "format", options.suffix, {suffix: _FORMATS[suffix] for suffix in options.suffixes}
    )
    widgets.label("Scale")
    options.scale = widgets.number("##scale", options.scale, 64)
    imgui.same_line()
    options.scale = widgets.segments("scales", options.scale, {float(scale): f"{scale}×" for scale in (1, 2, 3, 4)})
    if options.suffix in (".jpg", ".webp"):
        form = "lossless" if (options.suffix, options.quality) == (".webp", 100) else "%.0f"
        options.quality = round(widgets.slider("Quality", options.quality, 1, 100, form))
    width, height = (round(side * options.scale, 0) if math.isfinite(options.scale) else 0 for side in options.size)
    widgets.fact("Size", f"{width:,.0f} × {height:,.0f} pixels")
    return _confirm("Export…", _fits(width, height), partial(options.then, options))


def _fits(width: float, height: float) -> bool:
    try:
        check_size(width, height)
    except PaintError as error:
        widgets.note(f"T{str(error)[1:]}.", theme.WARNING)
        return False
    return True


def _confirm(verb: str, enabled: bool, action: Action) -> Answer:
    imgui.dummy((0, 4))
    answer = widgets.answer_buttons([verb, "Cancel"], enabled=enabled)
    return answer is not None, action if answer == verb else None
