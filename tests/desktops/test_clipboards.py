"""The clipboards of Windows, which is real under `make test-windows`, and of Wayland, against stand-ins."""

import subprocess
import sys

import numpy as np
import pytest

from paint_gl import PaintError
from paint_gl.editor.clipboard import FILES, PNG, SVG, TEXT
from paint_gl.support import imaging
from paint_gl.window.clipboards.wayland import TextClipboard, WaylandClipboard


@pytest.mark.skipif(sys.platform != "win32", reason="needs Windows")
def test_windows_holds_the_last_thing_copied_and_nothing_older():
    from paint_gl.window.clipboards.native import NativeClipboard

    clipboard, pixels = NativeClipboard(), np.random.default_rng(1).integers(0, 256, (20, 31, 4), np.uint8)
    clipboard.put(SVG, "<svg>\n图</svg>".encode())
    assert clipboard.get(SVG).decode() == clipboard.text() == "<svg>\n图</svg>"
    clipboard.put(PNG, imaging.encode(pixels, ".png"))
    assert np.array_equal(imaging.decode(clipboard.get(PNG)), pixels)
    assert not (clipboard.get(SVG) or clipboard.get(TEXT) or clipboard.get(FILES))


def test_wayland_tells_nothing_of_a_kind_from_no_answer(monkeypatch):
    def wl_paste(command, timeout, **options):
        if command[-1] == SVG:
            raise subprocess.TimeoutExpired(command, timeout)
        return subprocess.CompletedProcess(command, int(command[-1] != "text"), b"words")

    monkeypatch.setattr(subprocess, "run", wl_paste)
    assert (WaylandClipboard().text(), WaylandClipboard().get(PNG)) == ("words", None)
    with pytest.raises(PaintError, match="does not answer"):
        WaylandClipboard().get(SVG)
    with pytest.raises(PaintError, match="install the package wl-clipboard"):
        TextClipboard().put(PNG, b"")
