"""Names keys as the editor knows them."""

import sys

import glfw
from slimgui import imgui

from paint_gl.editor.events import ARROWS, Key
from paint_gl.editor.events import shown as shown

ON_MAC = sys.platform == "darwin"
CTRL = glfw.MOD_SUPER if ON_MAC else glfw.MOD_CONTROL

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
    **{glfw.KEY_F1 + number: f"f{number + 1}" for number in range(12)},
}
_MODIFIER_KEYS = {
    **dict.fromkeys((glfw.KEY_LEFT_SHIFT, glfw.KEY_RIGHT_SHIFT), glfw.MOD_SHIFT),
    **dict.fromkeys((glfw.KEY_LEFT_CONTROL, glfw.KEY_RIGHT_CONTROL), glfw.MOD_CONTROL),
    **dict.fromkeys((glfw.KEY_LEFT_SUPER, glfw.KEY_RIGHT_SUPER), glfw.MOD_SUPER),
    **dict.fromkeys((glfw.KEY_LEFT_ALT, glfw.KEY_RIGHT_ALT), glfw.MOD_ALT),
}
IMGUI_MODIFIERS = {
    imgui.Key.MOD_SHIFT: glfw.MOD_SHIFT,
    imgui.Key.MOD_CTRL: glfw.MOD_CONTROL,
    imgui.Key.MOD_SUPER: glfw.MOD_SUPER,
    **({imgui.Key.MOD_ALT: glfw.MOD_ALT} if ON_MAC else {}),
}
_IMGUI_NAMES = {"pageup": "PAGE_UP", "pagedown": "PAGE_DOWN", **{way: f"{way.upper()}_ARROW" for way in ARROWS}}


def key_of(code: int, printed: str | None, modifiers: int) -> Key | None:
    """`code` is the physical key, and `printed` its character in the current layout.

    A Latin letter goes by what is printed, as on AZERTY. In other scripts the physical key decides.
    """
    if ON_MAC and code == glfw.KEY_TAB and modifiers & glfw.MOD_CONTROL:
        modifiers ^= glfw.MOD_CONTROL | CTRL
    shift, ctrl, alt = held(modifiers)
    physical = chr(code).lower() if glfw.KEY_SPACE < code <= glfw.KEY_GRAVE_ACCENT else None
    if modifiers & (glfw.MOD_CONTROL | glfw.MOD_SUPER) & ~CTRL:  # such chords are the system's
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
        return Key("+", False, ctrl, alt)
    return Key(name, shift, ctrl, alt) if name else None


def held(modifiers: int) -> tuple[bool, bool, bool]:
    """Shift, Ctrl and Alt."""
    return bool(modifiers & glfw.MOD_SHIFT), bool(modifiers & CTRL), bool(modifiers & glfw.MOD_ALT)


def in_text(key: Key) -> Key | None:
    """What a key means while text is typed. Alt and AltGr make characters, and macOS has its own ways to move."""
    if ON_MAC and key.alt and key.name in ("left", "right", "backspace", "delete"):
        return Key(key.name, key.shift, ctrl=True)
    if ON_MAC and key.ctrl and key.name in ARROWS:
        return Key("home" if key.name in ("left", "up") else "end", key.shift, ctrl=key.name in ("up", "down"))
    return None if key.alt else key


def modifiers_after(code: int, action: int, modifiers: int) -> int:
    """On X11, the event of a modifier key reports the state from before it."""
    bit = _MODIFIER_KEYS.get(code, 0)
    return modifiers & ~bit if action == glfw.RELEASE else modifiers | bit


def for_imgui(key: Key) -> imgui.Key | None:
    """Plain letters reach ImGui as characters instead."""
    if len(key.name) == 1 and not key.ctrl:
        return None
    return getattr(imgui.Key, f"KEY_{_IMGUI_NAMES.get(key.name, key.name.upper())}", None)
