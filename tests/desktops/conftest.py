"""The window's handling of input, with ImGui but no screen: a stand-in for glfw sends what each system would."""

from functools import partial

import glfw
import pytest
from slimgui import imgui

from paint_gl.support.rect import Rect
from paint_gl.window import cocoa, keys
from paint_gl.window.events import Events
from tests.editor.conftest import home, user  # noqa: F401


class Desktop:
    """The picture area is 400×300 at the top left. `interface` is called in each frame, right of it."""

    def __init__(self, user, monkeypatch):  # noqa: F811
        self.user, self.time, self.callbacks, self.interface = user, 0.0, {}, lambda: None
        for name in ("cursor_pos", "cursor_enter", "scroll", "char", "drop", "window_focus", "key", "mouse_button"):
            monkeypatch.setattr(glfw, f"set_{name}_callback", partial(self._register, name))
        answers = {"window_size": (800, 600), "framebuffer_size": (800, 600), "window_content_scale": (1, 1)}
        for name, answer in (answers | {"key_name": None, "platform": glfw.PLATFORM_COCOA}).items():
            monkeypatch.setattr(glfw, f"get_{name}", lambda *_, answer=answer: answer)
        monkeypatch.setattr(glfw, "get_time", lambda: self.time)
        self.events = Events(None, user.workspace)
        self.events.area = Rect(0, 0, 400, 300)
        self.send("cursor_pos", 200, 150)

    def send(self, name, *details):
        self.callbacks[name](None, *details)
        while self.events.waiting:
            self.events.deliver()
            self._frame()
        return self

    def tap(self, code, modifiers=0):
        return self.send("key", code, 0, glfw.PRESS, modifiers).send("key", code, 0, glfw.RELEASE, modifiers)

    def click(self, x, y, modifiers=0):
        self.send("cursor_pos", x, y).send("mouse_button", 0, glfw.PRESS, modifiers)
        return self.send("mouse_button", 0, glfw.RELEASE, modifiers)

    def type(self, text):
        for character in text:
            self.send("char", ord(character))
        return self

    def _register(self, name, window, callback):
        self.callbacks[name] = callback

    def _frame(self):
        self.time += 0.01
        imgui.new_frame()
        imgui.set_next_window_pos((400, 0))
        imgui.set_next_window_size((400, 300))
        imgui.begin("panel", flags=imgui.WindowFlags.NO_TITLE_BAR)
        self.interface()
        imgui.end()
        imgui.render()
        self.events.frame_drawn()


@pytest.fixture
def desktop(user, monkeypatch):  # noqa: F811
    context = imgui.create_context()
    io = imgui.get_io()
    io.ini_filename, io.display_size, io.config_input_trickle_event_queue = None, (800, 600), False
    io.backend_flags |= imgui.BackendFlags.RENDERER_HAS_TEXTURES
    yield Desktop(user, monkeypatch)
    imgui.destroy_context(context)


class AppKit:
    """Answers as glfw's content view and the application do. That view keeps its marked text until told to drop it."""

    def __init__(self):
        self.marked, self.precise = "", False

    def send(self, receiver, message, answer=None):
        if message == "unmarkText":
            self.marked = ""
        return {"hasMarkedText": bool(self.marked), "type": 22, "hasPreciseScrollingDeltas": self.precise}.get(message)

    def objc_getClass(self, name):
        return 1


@pytest.fixture
def mac(desktop, monkeypatch):
    appkit = AppKit()
    monkeypatch.setattr(keys, "ON_MAC", True)
    monkeypatch.setattr(keys, "CTRL", glfw.MOD_SUPER)
    monkeypatch.setattr(glfw, "get_cocoa_window", lambda window: 1, raising=False)
    monkeypatch.setattr(cocoa, "_send", appkit.send)
    monkeypatch.setattr(cocoa, "_runtime", lambda: appkit)
    return appkit
