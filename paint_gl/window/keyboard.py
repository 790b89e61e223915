"""Hands each key and character to ImGui or to the editor."""

from collections.abc import Callable
from functools import partial

import glfw
from slimgui import imgui

from paint_gl.editor import commands, pasting
from paint_gl.editor.events import Key
from paint_gl.editor.workspace import Workspace
from paint_gl.window import keys

_PASTE, _COPY, _CUT = (Key(letter, ctrl=True) for letter in "vcx")


class Keyboard:
    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self.modifiers = 0
        self.space = False  # it is down, and turns a drag into a pan

    def read(self, code: int, scancode: int, action: int, modifiers: int, for_interface: bool) -> Key | None:
        """Note what is held now, and return the key if one went down."""
        self.modifiers = keys.modifiers_after(code, action, modifiers)
        self.tell_modifiers()
        is_typing = for_interface or self._workspace.tab.is_writing
        if code == glfw.KEY_SPACE:
            self.space = action != glfw.RELEASE and not is_typing
        key = keys.key_of(code, glfw.get_key_name(code, scancode), modifiers) if action != glfw.RELEASE else None
        if not key or not is_typing:
            return key
        meant = keys.in_text(key)
        return key if meant and for_interface else meant  # ImGui knows the ways of macOS itself

    def to_editor(self, key: Key) -> None:
        workspace, tab = self._workspace, self._workspace.tab
        if not tab.is_writing or key not in (_PASTE, _COPY, _CUT):
            commands.press_key(workspace, key)
        elif key == _PASTE:
            pasting.with_clipboard(workspace, "Pasting", workspace.system_clipboard.text, tab.write)
        elif tab.selected_text:
            pasting.copy_text(workspace, tab.selected_text)
            if key == _CUT:
                tab.key(Key("delete"))

    def to_interface(self, key: Key) -> Callable[[], None] | None:
        """Each press, repeats too, is a tap of its own, so that no key can be left down. Returns what lifts it."""
        if (code := keys.for_imgui(key)) is None:
            return None
        if key in (_PASTE, _COPY, _CUT):
            imgui.set_clipboard_text(pasting.text_at_hand(self._workspace) if key == _PASTE else "")
        imgui.get_io().add_key_event(code, True)
        return partial(self._lift, key, code)

    def tell_modifiers(self, modifiers: int | None = None) -> None:
        held = self.modifiers if modifiers is None else modifiers
        for code, bit in keys.IMGUI_MODIFIERS.items():
            imgui.get_io().add_key_event(code, bool(held & bit))

    def let_go(self) -> None:
        """On losing the focus, after which no release arrives."""
        self.space, self.modifiers = False, 0
        self.tell_modifiers()

    def _lift(self, key: Key, code: imgui.Key) -> None:
        imgui.get_io().add_key_event(code, False)
        self.tell_modifiers(0)
        if key in (_COPY, _CUT) and (text := imgui.get_clipboard_text()):
            pasting.copy_text(self._workspace, text)
