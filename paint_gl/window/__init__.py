"""The window: the only package that imports glfw, OpenGL and ImGui."""

import gc
import os
import sys
import threading
from contextlib import suppress
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from paint_gl.editor.settings import Settings

_SHORT_TURN = 2e-4  # seconds; after each call to glfw, this thread waits that long for the importer to give way


def run(paths: list[Path]) -> int:
    """Open the window with a tab for each file, and return when it is closed."""
    # glfw's package picks its build by the session's type, which says nothing of what this process can reach.
    if not os.environ.get("WAYLAND_DISPLAY"):
        os.environ.setdefault("PYGLFW_LIBRARY_VARIANT", "x11")
    elif not os.environ.get("DISPLAY"):
        os.environ.setdefault("PYGLFW_LIBRARY_VARIANT", "wayland")
    # Finding glfw's library and opening a window take a while, and meanwhile leave the interpreter free.
    gc.disable()  # it would search all that is imported, again and again
    usual_turn = sys.getswitchinterval()
    sys.setswitchinterval(_SHORT_TURN)
    importer = threading.Thread(target=_import_editor)
    importer.start()
    _import_glfw()
    from paint_gl.window.system import open_window

    @cache
    def settings() -> "Settings":
        importer.join()
        from paint_gl.editor.settings import Settings

        return Settings.load()

    with open_window(lambda: settings().window_size) as window:
        from paint_gl.window.app import App  # imports OpenGL, which must come after the context

        app = App(window, settings())
        gc.freeze()  # later collections skip all that, so they are too short to show in a drag
        gc.enable()
        sys.setswitchinterval(usual_turn)
        app.run(paths)
    return 0


def _import_glfw() -> None:
    """Without cffi, which it would load for Vulkan's sake. That takes a tenth of the whole start."""
    is_hidden = sys.modules.setdefault("cffi", None) is None  # type: ignore[arg-type]
    try:
        import_module("glfw")
    finally:
        if is_hidden:
            del sys.modules["cffi"]


def _import_editor() -> None:
    with suppress(Exception):  # the main thread meets the same failure, and reports it
        import_module("paint_gl.editor.commands")
