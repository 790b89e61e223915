"""The window: the only package that imports glfw, OpenGL and ImGui."""

import gc
import os
import threading
from contextlib import suppress
from importlib import import_module
from pathlib import Path

from paint_gl.support.bulk import in_bulk


def run(paths: list[Path]) -> int:
    """Open the window with a tab for each file, and return when it is closed."""
    # glfw's package picks its build by the session's type, which says nothing of what this process can reach.
    if not os.environ.get("WAYLAND_DISPLAY"):
        os.environ.setdefault("PYGLFW_LIBRARY_VARIANT", "x11")
    elif not os.environ.get("DISPLAY"):
        os.environ.setdefault("PYGLFW_LIBRARY_VARIANT", "wayland")
    from paint_gl.editor.settings import Settings
    from paint_gl.window.system import open_window

    settings = Settings.load()
    # The driver takes a while to open a window, and meanwhile leaves the interpreter free.
    importer = threading.Thread(target=_import_editor)
    importer.start()
    with open_window(*settings.window_size) as window:
        importer.join()
        with in_bulk():
            from paint_gl.window.app import App  # imports OpenGL, which must come after the context

            app = App(window, settings)
            gc.freeze()  # later collections skip all that, so they are too short to show in a drag
        app.run(paths)
    return 0


def _import_editor() -> None:
    with in_bulk(), suppress(Exception):  # the main thread meets the same failure, and reports it
        import_module("paint_gl.editor.commands")
