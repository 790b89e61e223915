"""Queues glfw's events and hands each to ImGui or to the editor, in the order in which they came.

Who should get an event depends on what the ones before it did, and ImGui only reacts in a frame. So
after an event for the interface the queue waits for frames, while a whole gesture on the picture can
pass within one.
"""

import math
import sys
from collections import deque
from collections.abc import Callable
from pathlib import Path
from typing import Any

import glfw
from slimgui import imgui

from paint_gl.editor import filing
from paint_gl.editor.events import Pointer
from paint_gl.editor.scrolling import Scroll, Scrolling
from paint_gl.editor.workspace import Workspace
from paint_gl.support.rect import EMPTY
from paint_gl.window import cocoa, keys, system
from paint_gl.window.keyboard import Keyboard

_DOUBLE_CLICK_SECONDS, _DOUBLE_CLICK_PIXELS = 0.35, 5
_SETTLING_FRAMES = 2
_PIXELS_A_SCROLL = 80 if sys.platform == "win32" else 10  # for a trackpad, as glfw scales its events
_IMGUI_NOTCH = 75  # pixels
_NOWHERE = -imgui.FLT_MAX
_NEVER = (-math.inf, 0.0, 0.0)  # the time and place of a press


class Events:
    def __init__(self, window: system.Window, workspace: Workspace) -> None:
        self._window, self._workspace = window, workspace
        self._queue: deque[tuple[Callable[..., None], tuple[Any, ...]]] = deque()
        self._x = self._y = _NOWHERE
        self._keyboard = Keyboard(workspace)
        self._last_press = _NEVER
        self._scrolling = Scrolling(_PIXELS_A_SCROLL)
        self._control_click = False
        self._held: dict[int, str] = {}  # who has each button that is down: "interface", "tab", "pan" or "menu"
        self.frames_owed = 1  # before the queue may go on
        self.wants_menu = False
        # The interface keeps these up to date:
        self.area = EMPTY
        self.covered = False  # a menu or a dialog is open

        self._listen(glfw.set_cursor_pos_callback, self._move)
        self._listen(glfw.set_cursor_enter_callback, self._enter)
        self._listen(glfw.set_drop_callback, self._drop)
        self._listen(glfw.set_window_focus_callback, self._focus)
        # These cannot wait in the queue to ask the time, or what the system is doing.
        glfw.set_key_callback(window, self._on_key)
        glfw.set_char_callback(window, self._on_character)
        glfw.set_scroll_callback(window, self._on_scroll)
        glfw.set_mouse_button_callback(window, self._on_button)

    @property
    def waiting(self) -> bool:
        return bool(self._queue or self.frames_owed)

    @property
    def dragging(self) -> bool:
        return bool(self._held)

    @property
    def cursor(self) -> str | None:
        """What the pointer would act on, unless it is over the interface."""
        if "pan" in self._held.values() or (self._keyboard.space and self._over_picture):
            return "pan"
        return "tab" if "tab" in self._held.values() or self._over_picture else None

    def deliver(self) -> bool:
        """Returns whether the interface may have been touched, and so needs one more frame to settle."""
        workspace, queue = self._workspace, self._queue
        had_events = bool(queue) and not self.frames_owed
        while queue and not self.frames_owed:
            handle, arguments = queue.popleft()
            if handle == self._move and queue and queue[0][0] == self._move and not workspace.tab.needs_every_move:
                continue
            before = (workspace.tab, workspace.dialogs[:1])
            with workspace.guard():
                handle(*arguments)
            if before != (workspace.tab, workspace.dialogs[:1]):
                self.frames_owed = _SETTLING_FRAMES
        return had_events and self.cursor is None

    def frame_drawn(self) -> None:
        self.frames_owed = max(self.frames_owed - 1, 0)

    def _listen(self, register: Callable[..., object], handle: Callable[..., None]) -> None:
        register(self._window, lambda _, *arguments: self._queue.append((handle, arguments)))

    def _on_key(self, window: system.Window, code: int, scancode: int, action: int, modifiers: int) -> None:
        if not (keys.ON_MAC and action != glfw.RELEASE and cocoa.is_composing(window)):
            self._queue.append((self._key, (code, scancode, action, modifiers)))

    def _on_character(self, window: system.Window, codepoint: int) -> None:
        if keys.ON_MAC:
            cocoa.end_composing(window)
        self._queue.append((self._character, (codepoint,)))

    def _on_scroll(self, _: system.Window, across: float, down: float) -> None:
        precise = cocoa.scrolls_precisely() if keys.ON_MAC else None
        self._queue.append((self._scroll, (self._scrolling.read(across, down, glfw.get_time(), precise),)))

    def _on_button(self, _: system.Window, button: int, action: int, modifiers: int) -> None:
        if keys.ON_MAC and button == glfw.MOUSE_BUTTON_LEFT:  # where Control+click is a right click
            if action == glfw.PRESS:
                self._control_click = bool(modifiers & glfw.MOD_CONTROL)
            button = glfw.MOUSE_BUTTON_RIGHT if self._control_click else button
        self._queue.append((self._button, (button, action, modifiers, glfw.get_time())))

    @property
    def _over_picture(self) -> bool:
        return self.area.holds(self._x, self._y) and not self.covered and "interface" not in self._held.values()

    @property
    def _keys_are_for_interface(self) -> bool:
        return self.covered or imgui.get_io().want_text_input

    def _pointer(self, double: bool = False) -> Pointer:
        shift, ctrl, alt = keys.held(self._keyboard.modifiers)
        return Pointer(self._x - self.area.left, self._y - self.area.top, shift, ctrl, double, alt)

    def _move(self, x: float, y: float) -> None:
        window, tab = self._window, self._workspace.tab
        factor = system.to_interface(
            glfw.get_window_size(window), glfw.get_framebuffer_size(window), system.density(window)
        )
        if glfw.get_platform() in (glfw.PLATFORM_X11, glfw.PLATFORM_WIN32):  # they name a pixel; take its centre
            x, y = x + 0.5, y + 0.5
        dx, dy, self._x, self._y = x * factor - self._x, y * factor - self._y, x * factor, y * factor
        if "pan" in self._held.values():
            tab.pan(dx, dy)
        elif self.cursor:
            tab.move(self._pointer())
        else:
            tab.leave()
        imgui.get_io().add_mouse_pos_event(
            *((_NOWHERE, _NOWHERE) if self.cursor and self._held else (self._x, self._y))
        )

    def _enter(self, entered: bool) -> None:
        if not entered and not self._held:
            imgui.get_io().add_mouse_pos_event(_NOWHERE, _NOWHERE)
            self._workspace.tab.leave()

    def _button(self, button: int, action: int, modifiers: int, when: float) -> None:
        self._keyboard.modifiers = modifiers
        if self._x == _NOWHERE:  # the window opened under the pointer
            self._move(*glfw.get_cursor_pos(self._window))
        if action == glfw.PRESS:
            self._press(button, when)
        elif (owner := self._held.pop(button, None)) == "interface":
            self._click_interface(button, False)
        elif owner == "tab":
            self._workspace.tab.release(self._pointer())
        elif owner == "menu":
            self.wants_menu, self.frames_owed = True, _SETTLING_FRAMES + 1

    def _press(self, button: int, when: float) -> None:
        if self._held and "interface" not in self._held.values():
            return  # one gesture at a time
        if not self._over_picture or button > glfw.MOUSE_BUTTON_MIDDLE:
            if button <= glfw.MOUSE_BUTTON_MIDDLE:
                self._held[button] = "interface"
                self._click_interface(button, True)
            return
        if imgui.get_io().want_text_input:  # a field has the keyboard and must let go
            self._click_interface(glfw.MOUSE_BUTTON_LEFT, True)
            self._queue.appendleft((self._click_interface, (glfw.MOUSE_BUTTON_LEFT, False)))
        if button == glfw.MOUSE_BUTTON_RIGHT:
            self._held[button] = "menu"
            self._workspace.tab.point_out(self._pointer())
        elif button == glfw.MOUSE_BUTTON_MIDDLE or self._keyboard.space:
            self._held[button] = "pan"
        else:
            self._held[button] = "tab"
            last, *place = self._last_press
            double = when - last < _DOUBLE_CLICK_SECONDS and math.dist(place, (self._x, self._y)) < _DOUBLE_CLICK_PIXELS
            self._last_press = _NEVER if double else (when, self._x, self._y)
            self._workspace.tab.press(self._pointer(double))

    def _click_interface(self, button: int, down: bool) -> None:
        io = imgui.get_io()
        self._keyboard.tell_modifiers()
        io.add_mouse_pos_event(self._x, self._y)
        io.add_mouse_button_event(button, down)
        self.frames_owed = _SETTLING_FRAMES

    def _scroll(self, scroll: Scroll) -> None:
        workspace = self._workspace
        if self.cursor is None:
            notch = _IMGUI_NOTCH if scroll.by_trackpad else 1
            imgui.get_io().add_mouse_wheel_event(scroll.across / notch, scroll.down / notch)
            if not (self._queue and self._queue[0][0] == self._scroll):  # a trackpad sends more than one a frame
                self.frames_owed = _SETTLING_FRAMES
        else:
            pointer = self._pointer()._replace(ctrl=bool(self._keyboard.modifiers & (keys.CTRL | glfw.MOD_CONTROL)))
            self._scrolling.apply(scroll, workspace.tab, pointer, workspace.settings.wheel_pans)

    def _key(self, code: int, scancode: int, action: int, modifiers: int) -> None:
        for_interface = self._keys_are_for_interface
        key = self._keyboard.read(code, scancode, action, modifiers, for_interface)
        if for_interface:
            if lift := key and self._keyboard.to_interface(key):
                self.frames_owed = 1
                self._queue.appendleft((self._settle_after, (lift,)))
        elif key:
            self._last_press = _NEVER  # clicks with a key between them are no double click
            self._keyboard.to_editor(key)
        elif self.cursor == "tab":  # Shift and Ctrl take effect without waiting for a move
            self._workspace.tab.move(self._pointer())

    def _settle_after(self, act: Callable[[], None]) -> None:
        self.frames_owed = _SETTLING_FRAMES
        act()

    def _character(self, codepoint: int) -> None:
        if self._keys_are_for_interface:
            imgui.get_io().add_input_character(codepoint)
            self.frames_owed = 1
        else:
            self._workspace.tab.write(chr(codepoint))

    def _drop(self, names: list[str]) -> None:
        for name in names:
            with self._workspace.guard():
                filing.open_file(self._workspace, Path(name))

    def _focus(self, focused: bool) -> None:
        if not focused:
            self._keyboard.let_go()
