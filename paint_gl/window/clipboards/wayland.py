"""Wayland's clipboard. glfw reaches only its text, so the rest goes through the wl-clipboard programs."""

import subprocess

import glfw

from paint_gl.editor.clipboard import PNG, TEXT, Clipboard
from paint_gl.support.errors import PaintError

_PATIENCE = 5  # seconds


class WaylandClipboard(Clipboard):
    def put(self, kind: str, data: bytes) -> None:
        """wl-copy offers XML as text by itself. It stays behind to serve, so no pipe may wait for its end."""
        if _run(["wl-copy", "--type", kind], data, subprocess.DEVNULL).returncode:
            raise PaintError("wl-copy could not reach the clipboard")

    def get(self, kind: str) -> bytes | None:
        result = _run(["wl-paste", "--no-newline", "--type", "text" if kind == TEXT else kind], b"", subprocess.PIPE)
        return None if result.returncode else result.stdout

    def may_hold(self) -> set[str]:
        """On GNOME each run of wl-paste has to take the focus for a moment."""
        return {TEXT, *_run(["wl-paste", "--list-types"], b"", subprocess.PIPE).stdout.decode(errors="replace").split()}


class TextClipboard(Clipboard):
    """Without those programs. Shapes, SVG and TikZ are text, and still work."""

    def put(self, kind: str, data: bytes) -> None:
        if kind == PNG:
            raise PaintError("to copy and paste pictures on Wayland, install the package wl-clipboard")
        glfw.set_clipboard_string(None, data.decode())

    def get(self, kind: str) -> bytes | None:
        return glfw.get_clipboard_string(None) if kind == TEXT else None


def _run(command: list[str], data: bytes, output: int) -> subprocess.CompletedProcess[bytes]:
    try:
        return subprocess.run(
            command, input=data, stdout=output, stderr=subprocess.DEVNULL, timeout=_PATIENCE, check=False
        )
    except subprocess.TimeoutExpired:
        raise PaintError("the program that holds the clipboard does not answer") from None
