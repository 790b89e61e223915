"""Opens a window, prints the clock when it first rests, waiting for the user, and leaves.

`python -m benchmarks.first_frame bare` shows one ImGui button and nothing of Paint GL.
"""

import builtins
import os
import sys
import threading
import time
from typing import Any


def bare_window() -> None:
    import glfw

    glfw.init()
    for hint, value in (
        (glfw.CONTEXT_VERSION_MAJOR, 3),
        (glfw.CONTEXT_VERSION_MINOR, 3),
        (glfw.OPENGL_PROFILE, glfw.OPENGL_CORE_PROFILE),
    ):
        glfw.window_hint(hint, value)
    window = glfw.create_window(1340, 840, "Bare", None, None)
    glfw.make_context_current(window)
    from slimgui import imgui
    from slimgui.integrations.glfw import GlfwRenderer

    imgui.create_context()
    imgui.get_io().ini_filename = None
    renderer = GlfwRenderer(window)
    for _ in range(2):  # ImGui shows a new window in its second frame
        renderer.new_frame()
        imgui.new_frame()
        imgui.button("Bare")
        imgui.render()
        renderer.render(imgui.get_draw_data())
        glfw.swap_buffers(window)
    glfw.wait_events()


def report() -> None:
    """Prints twice: now, and once the kernels that load in the background are ready too."""
    print(time.time())
    for thread in threading.enumerate():
        if thread.name == "paint-gl-warm-up":
            thread.join()
    print(time.time(), flush=True)
    os._exit(0)


def report_at_first_wait() -> None:
    """glfw is patched as it arrives. To import it here would change the order of the program's own start."""
    plain_import = builtins.__import__

    def importing(name: str, *rest: Any, **named: Any) -> Any:
        module = plain_import(name, *rest, **named)
        if name == "glfw":
            module.wait_events, builtins.__import__ = report, plain_import  # type: ignore[attr-defined]
        return module

    builtins.__import__ = importing


if __name__ == "__main__":
    report_at_first_wait()
    if sys.argv[1] == "bare":
        bare_window()
    else:
        from paint_gl.cli import main

        main([])
