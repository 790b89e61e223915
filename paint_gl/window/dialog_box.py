"""Shows the dialog that the workspace is waiting on."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache, partial
from typing import Any

from slimgui import imgui

from paint_gl.editor.dialogs import Dialog, FileChoice
from paint_gl.editor.workspace import Workspace
from paint_gl.support.color import pack
from paint_gl.support.discovery import gathered
from paint_gl.window import dialogs, theme, widgets
from paint_gl.window.dialogs import WIDTH, Answer, paragraph
from paint_gl.window.file_browser import FileBrowser
from paint_gl.window.system_dialog import SystemDialog

_FLAGS = imgui.WindowFlags.NO_TITLE_BAR | imgui.WindowFlags.ALWAYS_AUTO_RESIZE | imgui.WindowFlags.NO_MOVE


@cache
def _looks() -> dict[type, Callable[[Any], Answer]]:
    return dict(gathered(dialogs.__name__, "LOOKS"))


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
            imgui.text(theme.glyphs.readable(title))
        imgui.dummy((WIDTH, 0))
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
        return self._file(dialog) if isinstance(dialog, FileChoice) else _looks()[type(dialog)](dialog)

    def _file(self, choice: FileChoice) -> Answer:
        if self._system and not self._system.failed:
            paragraph("Choose the file in the system's dialog.")
            done, path = self._system.done, self._system.path
            choice.asked_to_replace = done
        else:
            self._browser = self._browser or FileBrowser(choice)
            done, path = self._browser.show()
        return done, partial(choice.then, path) if path else None
