"""The system's clipboard, one module for each kind of desktop. Each is imported when it is first used."""

import shutil
from functools import cached_property

import glfw

from paint_gl.editor.clipboard import Clipboard


class SystemClipboard(Clipboard):
    def __init__(self) -> None:
        self._platform = glfw.get_platform()
        has_tools = shutil.which("wl-copy") and shutil.which("wl-paste")
        self.needs_main_thread = self._platform == glfw.PLATFORM_WAYLAND and not has_tools

    def put(self, kind: str, data: bytes) -> None:
        self._actual.put(kind, data)

    def get(self, kind: str) -> bytes | None:
        return self._actual.get(kind)

    def may_hold(self) -> set[str]:
        return self._actual.may_hold()

    def close(self) -> None:
        if "_actual" in vars(self):
            self._actual.close()

    @cached_property
    def _actual(self) -> Clipboard:
        if self._platform == glfw.PLATFORM_X11:
            from paint_gl.window.clipboards.x11 import X11Clipboard

            return X11Clipboard()
        if self._platform == glfw.PLATFORM_WAYLAND:
            from paint_gl.window.clipboards.wayland import TextClipboard, WaylandClipboard

            return TextClipboard() if self.needs_main_thread else WaylandClipboard()
        from paint_gl.window.clipboards.native import NativeClipboard

        return NativeClipboard()
