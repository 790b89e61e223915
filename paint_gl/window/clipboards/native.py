"""The clipboards of Windows and macOS, through copykitten."""

import ctypes
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

import copykitten
import numpy as np

from paint_gl.editor.clipboard import FILES, PNG, SVG, TEXT, Clipboard
from paint_gl.support import imaging
from paint_gl.support.errors import PaintError

_GMEM_MOVEABLE = 2
_ATTEMPTS, _PAUSE = 20, 0.02  # Windows lets one program at a time open the clipboard


class NativeClipboard(Clipboard):
    def put(self, kind: str, data: bytes) -> None:
        try:
            if kind == PNG:
                pixels = imaging.decode(data)
                copykitten.copy_image(pixels.tobytes(), *pixels.shape[1::-1])
            else:
                text = data.decode()
                copykitten.copy(text.replace("\n", "\r\n") if sys.platform == "win32" else text)
        except copykitten.CopykittenError as error:
            raise PaintError(f"the clipboard cannot be written: {error}") from error
        if sys.platform == "win32" and kind == SVG:
            _add_svg(data)

    def get(self, kind: str) -> bytes | None:
        with suppress(copykitten.CopykittenError):  # its way to say that there is none of a kind
            if kind == TEXT:
                return copykitten.paste().encode()
            if kind == FILES:
                return "\n".join(path.absolute().as_uri() for path in copykitten.paste_paths()).encode()
            if kind == PNG:
                data, width, height = copykitten.paste_image()
                return imaging.encode(np.frombuffer(data, np.uint8).reshape(height, width, 4), ".png")
        if sys.platform == "win32" and kind == SVG:
            return _read_svg()
        return None


if sys.platform == "win32":  # Office and Inkscape exchange SVG in a format that copykitten lacks
    _user, _kernel = ctypes.WinDLL("user32"), ctypes.WinDLL("kernel32")
    _user.GetClipboardData.restype = _kernel.GlobalAlloc.restype = _kernel.GlobalLock.restype = ctypes.c_void_p
    _SVG_FORMAT = _user.RegisterClipboardFormatW(SVG)

    def _add_svg(data: bytes) -> None:
        with _opened():
            memory = ctypes.c_void_p(_kernel.GlobalAlloc(_GMEM_MOVEABLE, ctypes.c_size_t(len(data))))
            ctypes.memmove(_kernel.GlobalLock(memory), data, len(data))
            _kernel.GlobalUnlock(memory)
            _user.SetClipboardData(_SVG_FORMAT, memory)  # which now owns the memory

    def _read_svg() -> bytes | None:
        if not _user.IsClipboardFormatAvailable(_SVG_FORMAT):
            return None
        with _opened():
            if not (memory := ctypes.c_void_p(_user.GetClipboardData(_SVG_FORMAT))):
                return None
            data = ctypes.string_at(_kernel.GlobalLock(memory), _kernel.GlobalSize(memory))
            _kernel.GlobalUnlock(memory)
        return data.rstrip(b"\0")

    @contextmanager
    def _opened() -> Iterator[None]:
        for _ in range(_ATTEMPTS):
            if _user.OpenClipboard(None):
                break
            time.sleep(_PAUSE)
        else:
            raise PaintError("another program is using the clipboard")
        try:
            yield
        finally:
            _user.CloseClipboard()
