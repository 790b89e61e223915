"""Our own file dialog, for desktops that have none."""

import os
from pathlib import Path

from slimgui import imgui

from paint_gl.editor.dialogs import FileChoice
from paint_gl.window import theme, widgets

_SIZE = (600, 300)
_FOLDER = (232, 178, 66, 255)


class FileBrowser:
    """A folder's entries and a name field, which also takes a whole path."""

    def __init__(self, choice: FileChoice) -> None:
        self._choice, self._name = choice, choice.name or ""
        self._all_files, self._focus = False, True
        self._enter(choice.folder)

    def show(self) -> tuple[bool, Path | None]:
        """Returns whether the user is done, and the file if they chose one."""
        if widgets.button("Up", enabled=self._folder != self._folder.parent):
            self._enter(self._folder.parent)
        imgui.same_line()
        if widgets.button("Home"):
            self._enter(Path.home())
        imgui.same_line()
        shown = str(self._folder)
        imgui.text_disabled(theme.glyphs.readable(shown if len(shown) < 64 else f"…{shown[-62:]}"))
        submitted = self._listing()

        if self._focus:
            imgui.set_keyboard_focus_here()
        imgui.set_next_item_width(_SIZE[0])
        flags = imgui.InputTextFlags.ENTER_RETURNS_TRUE | imgui.InputTextFlags.AUTO_SELECT_ALL
        readable = theme.glyphs.readable(self._name)
        entered, typed = imgui.input_text_with_hint("##name", "File name or path", readable, flags)
        self._name, self._focus = self._name if typed == readable else typed, False
        if self._problem:
            widgets.note(self._problem, theme.WARNING)
        if widgets.check("Show all files", self._all_files) != self._all_files:
            self._all_files = not self._all_files
            self._enter(self._folder)
        imgui.same_line()
        verb = "Open" if self._choice.name is None else "Save"
        answer = widgets.answer_buttons([verb, "Cancel"], keys=False)
        if answer == "Cancel" or widgets.pressed(imgui.Key.KEY_ESCAPE):
            return True, None
        path = self._submit() if submitted or entered or answer else None
        return path is not None, path

    def _listing(self) -> bool:
        opened = None
        with widgets.colored({imgui.Col.CHILD_BG: theme.PANEL}):
            imgui.begin_child("entries", _SIZE, imgui.ChildFlags.BORDERS)
        for row in widgets.visible_rows(len(self._entries), imgui.get_text_line_height_with_spacing()):
            name, is_folder = self._entries[row]
            x, y = imgui.get_cursor_screen_pos()
            if widgets.list_row(row, name, name == self._name, indent=24):
                opened = name if is_folder else opened
                self._name = self._name if is_folder else name
            if not is_folder and imgui.is_item_hovered() and imgui.is_mouse_double_clicked(imgui.MouseButton.LEFT):
                self._name = opened = name
            corners = ((x + 2, y + 3), (x + 16, y + 14)) if is_folder else ((x + 4, y + 1), (x + 14, y + 14))
            color = imgui.get_color_u32(theme.rgba(_FOLDER if is_folder else theme.PAGE_EDGE))
            imgui.get_window_draw_list().add_rect_filled(*corners, color, 2)
        if opened and _is_folder(self._folder / opened):
            self._enter(self._folder / opened)
            imgui.set_scroll_y(0)
            opened = None
        imgui.end_child()
        return opened is not None

    def _submit(self) -> Path | None:
        self._focus = True
        try:
            path = self._folder / Path(self._name.strip()).expanduser()
            if path.is_dir():
                self._name = self._choice.name or ""
                self._enter(path)
            elif not path.parent.is_dir():
                self._problem = f"There is no folder {path.parent}."
            elif self._choice.name is None and not path.exists():
                self._problem = f"There is no file {path.name}."
            else:
                return path
        except (OSError, RuntimeError, ValueError) as error:
            self._problem = f"That name cannot be used: {getattr(error, 'strerror', error)}."
        return None

    def _enter(self, folder: Path) -> None:
        self._folder, self._problem = folder.resolve(), ""
        try:
            names = [path.name for path in folder.iterdir() if not path.name.startswith(".")]
            entries = [(name, _is_folder(folder / name)) for name in names]
        except OSError as error:
            entries, self._problem = [], f"This folder cannot be read: {error.strerror}."
        wanted = (
            entry
            for entry in entries
            if entry[1] or self._all_files or entry[0].lower().endswith(self._choice.suffixes)
        )
        self._entries = sorted(wanted, key=lambda entry: (not entry[1], entry[0].casefold()))


def _is_folder(path: Path) -> bool:
    """`Path.is_dir` raises for an entry that is closed to us."""
    return os.path.isdir(path)  # noqa: PTH112
