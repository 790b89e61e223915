"""Makes the glfw window and its OpenGL 3.3 context, or says why it cannot."""

import os
import signal
import socket
import sys
import threading
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import glfw

from paint_gl.support.errors import PaintError
from paint_gl.support.rect import Rect

Window = Any  # glfw's opaque handle
SMALLEST = (820, 560)
_HEADLESS = "Commands such as export and check work without one; see `paint-gl --help`."
_woken = threading.Event()


@contextmanager
def open_window(size: Callable[[], tuple[int, int]]) -> Iterator[Window]:
    """Its size is asked for as late as can be."""
    if sys.platform == "linux" and not (os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
        raise PaintError(f"there is no display to open a window on (DISPLAY is not set). {_HEADLESS}")
    warnings.simplefilter("ignore", glfw.GLFWError)  # failures that matter show in return values
    if not glfw.init():
        raise PaintError(f"the display cannot be opened ({_last_error()}). {_HEADLESS}")
    try:
        window = _create(size)
        glfw.make_context_current(window)
        glfw.swap_interval(1)
        _configure_opengl()
        yield window
    finally:
        glfw.terminate()


def opengl_platform(glfw_platform: int) -> str | None:
    """PyOpenGL guesses from the session's type, which is wrong for an X11 window in a Wayland session."""
    return {glfw.PLATFORM_WAYLAND: "egl", glfw.PLATFORM_X11: "glx", glfw.PLATFORM_WIN32: "nt"}.get(glfw_platform)


def on_signal(stop: Callable[[], None]) -> None:
    """Call `stop` on Ctrl+C or a request to end. No handler can run while glfw waits, so a thread wakes it."""
    reader, writer = socket.socketpair()
    writer.setblocking(False)
    signal.set_wakeup_fd(writer.fileno())
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: stop())

    def listen() -> None:
        with reader, writer:
            while reader.recv(1):
                glfw.post_empty_event()

    threading.Thread(target=listen, name="paint-gl-signals", daemon=True).start()


def wake() -> None:
    """Ask for a frame, from any thread."""
    _woken.set()
    glfw.post_empty_event()


def was_woken() -> bool:
    if woken := _woken.is_set():
        _woken.clear()
    return woken


def density(window: Window) -> float:
    """Device pixels in one interface pixel."""
    return max(glfw.get_window_content_scale(window)[0], 0.5)


def to_interface(window_size: tuple[int, int], framebuffer_size: tuple[int, int], density: float) -> float:
    """The factor from glfw's pointer coordinates to interface pixels.

    On Retina and Wayland those coordinates are already scaled; on X11 and Windows they are device pixels.
    """
    return framebuffer_size[0] / window_size[0] / density if window_size[0] and framebuffer_size[0] else 1.0


def placed(size: tuple[int, int], frame: tuple[int, int, int, int], room: Rect) -> Rect:
    """Where a window's content goes so that, with its `frame` on each side, it lies in the middle of `room`."""
    inside = Rect(room.left + frame[0], room.top + frame[1], room.right - frame[2], room.bottom - frame[3])
    width, height = min(size[0], inside.width), min(size[1], inside.height)
    left, top = inside.left + (inside.width - width) // 2, inside.top + (inside.height - height) // 2
    return Rect(left, top, left + width, top + height)


def _configure_opengl() -> None:
    """PyOpenGL reads both settings once, as it is imported."""
    if platform := opengl_platform(glfw.get_platform()):
        os.environ["PYOPENGL_PLATFORM"] = platform
    import OpenGL

    OpenGL.ERROR_CHECKING = False  # it would ask the driver after every call


def _create(size: Callable[[], tuple[int, int]]) -> Window:
    glfw.window_hint(glfw.CONTEXT_VERSION_MAJOR, 3)
    glfw.window_hint(glfw.CONTEXT_VERSION_MINOR, 3)
    glfw.window_hint(glfw.OPENGL_PROFILE, glfw.OPENGL_CORE_PROFILE)
    glfw.window_hint(glfw.OPENGL_FORWARD_COMPAT, True)
    glfw.window_hint(glfw.SCALE_TO_MONITOR, True)
    glfw.window_hint(glfw.VISIBLE, False)  # until it has its place
    glfw.window_hint(glfw.DEPTH_BITS, 0)
    glfw.window_hint(glfw.STENCIL_BITS, 0)
    for hint in (glfw.X11_CLASS_NAME, glfw.X11_INSTANCE_NAME, glfw.WAYLAND_APP_ID):
        glfw.window_hint_string(hint, "paint-gl")
    window = glfw.create_window(*SMALLEST, "Paint GL", None, None)
    if not window:
        raise PaintError(f"the window needs OpenGL 3.3, which this display lacks ({_last_error()}). {_HEADLESS}")
    _place(window, *size())
    glfw.show_window(window)
    return window


def _place(window: Window, width: int, height: int) -> None:
    """X11 and Windows count device pixels, and Wayland lets no window choose its position."""
    scale = density(window) if glfw.get_platform() in (glfw.PLATFORM_X11, glfw.PLATFORM_WIN32) else 1.0
    size = (round(width * scale), round(height * scale))
    monitor = glfw.get_primary_monitor()
    left, top, across, down = glfw.get_monitor_workarea(monitor) if monitor else (0, 0, 0, 0)
    if across > 0 and down > 0:
        place = placed(size, glfw.get_window_frame_size(window), Rect(left, top, left + across, top + down))
        size = (place.width, place.height)
        if glfw.get_platform() != glfw.PLATFORM_WAYLAND:
            glfw.set_window_pos(window, place.left, place.top)
    glfw.set_window_size(window, *size)
    least = (min(round(side * scale), start) for side, start in zip(SMALLEST, size, strict=True))
    glfw.set_window_size_limits(window, *least, glfw.DONT_CARE, glfw.DONT_CARE)


def _last_error() -> str:
    return (glfw.get_error()[1] or b"no reason given").decode(errors="replace")
