"""What glfw does not pass on from macOS, asked of AppKit itself. Call these inside glfw's callbacks."""

import ctypes
from functools import cache
from typing import Any

import glfw

_SCROLL_WHEEL = 22  # NSEventTypeScrollWheel


def is_composing(window: Any) -> bool:
    """Whether an input method is putting text together. glfw reports its keys as if they were ours."""
    return _send(_view(window), "hasMarkedText", ctypes.c_bool)


def end_composing(window: Any) -> None:
    """glfw keeps the marked text after it has been inserted."""
    _send(_view(window), "unmarkText", None)


def scrolls_precisely() -> bool:
    """Whether the event in hand is from a trackpad, and not from a wheel."""
    event = _send(_send(_runtime().objc_getClass(b"NSApplication"), "sharedApplication"), "currentEvent")
    is_scroll = _send(event, "type", ctypes.c_ulong) == _SCROLL_WHEEL
    return is_scroll and _send(event, "hasPreciseScrollingDeltas", ctypes.c_bool)


def _view(window: Any) -> int:
    return _send(glfw.get_cocoa_window(window), "contentView")


def _send(receiver: int, message: str, answer: Any = ctypes.c_void_p) -> Any:
    """objc_msgSend has no signature of its own, and must be called with that of the method."""
    runtime = _runtime()
    method = ctypes.cast(runtime.objc_msgSend, ctypes.CFUNCTYPE(answer, ctypes.c_void_p, ctypes.c_void_p))
    return method(receiver, runtime.sel_registerName(message.encode()))


@cache
def _runtime() -> ctypes.CDLL:
    runtime = ctypes.CDLL("/usr/lib/libobjc.A.dylib")
    runtime.objc_getClass.restype = runtime.sel_registerName.restype = ctypes.c_void_p
    return runtime
