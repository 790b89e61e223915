"""Names keys as the editor knows them."""

import sys

import glfw
from slimgui import imgui

from paint_gl.editor.events import ARROWS, Key

CTRL = glfw.MOD_SUPER if sys.platform == "darwin" else glfw.MOD_CONTROL

_NAMES = {
    glfw.KEY_ESCAPE: "escape",
    glfw.KEY_ENTER: "enter",
    glfw.KEY_KP_ENTER: "enter",
    glfw.KEY_TAB: "tab",
    glfw.KEY_SPACE: "space",
    glfw.KEY_BACKSPACE: "backspace",
    glfw.KEY_DELETE: "delete",
    glfw.KEY_INSERT: "insert",
    glfw.KEY_LEFT: "left",
    glfw.KEY_RIGHT: "right",
    glfw.KEY_UP: "up",
    glfw.KEY_DOWN: "down",
    glfw.KEY_HOME: "home",
    glfw.KEY_END: "end",
    glfw.KEY_PAGE_UP: "pageup",
    glfw.KEY_PAGE_DOWN: "pagedown",
    glfw.KEY_KP_ADD: "+",
    glfw.KEY_KP_SUBTRACT: "-",
    glfw.KEY_F1: "f1",
}
_MODIFIER_KEYS = {
    **dict.fromkeys((glfw.KEY_LEFT_SHIFT, glfw.KEY_RIGHT_SHIFT), glfw.MOD_SHIFT),
    **dict.fromkeys((glfw.KEY_LEFT_CONTROL, glfw.KEY_RIGHT_CONTROL), glfw.MOD_CONTROL),
    **dict.fromkeys((glfw.KEY_LEFT_SUPER, glfw.KEY_RIGHT_SUPER), glfw.MOD_SUPER),
}
IMGUI_MODIFIERS = {
    imgui.Key.MOD_SHIFT: glfw.MOD_SHIFT,
    imgui.Key.MOD_CTRL: glfw.MOD_CONTROL,
    imgui.Key.MOD_SUPER: glfw.MOD_SUPER,
}
_IMGUI_NAMES = {"pageup": "PAGE_UP", "pagedown": "PAGE_DOWN", **{way: f"{way.upper()}_ARROW" for way in ARROWS}}


def key_of(code: int, printed: str | None, modifiers: int) -> Key | None:
    """`code` is the physical key, and `printed` its character in the current layout.

    A Latin letter goes by what is printed, as on AZERTY. In other scripts the physical key decides.
    """
    shift, ctrl = bool(modifiers & glfw.MOD_SHIFT), bool(modifiers & CTRL)
    physical = chr(code).lower() if glfw.KEY_SPACE < code <= glfw.KEY_GRAVE_ACCENT else None
    if modifiers & glfw.MOD_ALT:
        return None
    if code in _NAMES:
        name: str | None = _NAMES[code]
    elif printed in ("+", "=", "-"):
        name = printed
    elif physical and physical.isdigit():  # AZERTY prints its digits in the shifted place
        name = physical
    else:
        name = printed.lower() if printed and printed.isascii() else physical
    if name in ("+", "="):  # most layouts need Shift for a plus
        return Key("+", False, ctrl)
    return Key(name, shift, ctrl) if name else None


def modifiers_after(code: int, action: int, modifiers: int) -> int:
    """On X11, the event of a modifier key reports the state from before it."""
    bit = _MODIFIER_KEYS.get(code, 0)
    return modifiers & ~bit if action == glfw.RELEASE else modifiers | bit


def for_imgui(key: Key) -> imgui.Key | None:
    """Plain letters reach ImGui as characters instead."""
    if len(key.name) == 1 and not key.ctrl:
        return None
    return getattr(imgui.Key, f"KEY_{_IMGUI_NAMES.get(key.name, key.name.upper())}", None)


def shown(shortcut: str) -> str:
    return shortcut.replace("Ctrl", "Cmd") if sys.platform == "darwin" else shortcut
