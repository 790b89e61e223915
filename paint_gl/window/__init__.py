"""The window: the only package that imports glfw, OpenGL and ImGui."""

from pathlib import Path


def run(paths: list[Path]) -> int:
    """Open the window with a tab for each file, and return when it is closed."""
    from paint_gl.editor.settings import Settings
    from paint_gl.window.system import open_window

    settings = Settings.load()
    with open_window(*settings.window_size) as window:
        from paint_gl.window.app import App  # imports OpenGL, which must come after the context

        App(window, settings).run(paths)
    return 0
