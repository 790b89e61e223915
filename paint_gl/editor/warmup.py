"""Gets the kernels' machine code while the window is already in use.

The first time, another process compiles them into the cache, and meanwhile small work runs uncompiled.
Later starts only load the cache.
"""

import os
import subprocess
import sys
import threading
from contextlib import suppress
from pathlib import Path

from paint_gl.canvas import Canvas, picking
from paint_gl.graphics.gradient import Gradient
from paint_gl.paper import Paper
from paint_gl.support import imaging, jit, kernel_cache
from paint_gl.support.bulk import in_bulk


def _outlines() -> None:
    canvas = Canvas(200, 200)
    circle = canvas.add("circle", [(100, 100), (180, 100)], interior="#fff")
    canvas.add("line", [(0, 0), (90, 90)], width=3, arrows="end")
    canvas.render()
    canvas.translate(circle, 1, 1)
    canvas.render()
    picking.shape_at(canvas.engine, 100.0, 120.0, 1.0)


def _fills() -> None:
    canvas = Canvas(16, 16)
    canvas.add("polygon", [(0, 0), (15, 15), (15, 0), (0, 15)])
    canvas.add("fill", [(2, 8)])
    canvas.render()


def _rarer_ones() -> None:
    from paint_gl.formats.svg.read.path_data import read_path

    read_path("M0 0h1", 0.01)
    canvas, gradient = Canvas(16, 16), Gradient.linear((0, 0), (9, 9), [(0, "#000"), (1, "#fff")])
    canvas.add("brush", [(8, 8)])
    halves = [canvas.add("rectangle", [(x, 0), (x + 4, 4)], width=0, interior="#f00") for x in (0, 4)]
    clip = canvas.add("circle", [(4, 4), (9, 9)], interior=gradient)
    canvas.render()
    canvas.add("picture", [(0, 0)], data=imaging.encode(Paper(14, 14).pixels, ".png"))
    canvas.add("fill", [(8, 12)], gap=2)
    canvas.group(halves, opacity=0.5, blur=5, shadow=True, blend="multiply", clip=clip)
    canvas.render()


class WarmUp:
    """`is_compiling` is true while another process fills the cache."""

    def __init__(self) -> None:
        self._marker = kernel_cache.marker()
        self.is_compiling = not (self._marker.exists() and self._marker.stat().st_size) and _can_write(
            self._marker.parent
        )
        jit.Patience.others_compile = self.is_compiling
        self._child: subprocess.Popen[bytes] | None = None
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._run, name="paint-gl-warm-up")

    def start(self) -> None:
        """Only the first call counts."""
        if self._thread.ident is None:
            self._thread.start()

    def stop(self) -> None:
        self._stopping.set()
        while self._thread.is_alive():
            if self._child:
                self._child.kill()
            self._thread.join(0.05)

    def _run(self) -> None:
        try:
            if self.is_compiling:
                root = Path(jit.__file__).parents[2]  # so that a bare checkout finds the package too
                self._child = subprocess.Popen([sys.executable, "-m", __name__], cwd=root, stdin=subprocess.PIPE)
                with self._child:
                    self._child.wait()
            for part in (_outlines, _fills):
                if not self._stopping.is_set():
                    with jit.compiling():
                        part()
            if kernel_cache.KernelCache.was_damaged:  # so that the next start has the rest compiled again
                self._marker.unlink(missing_ok=True)
        finally:
            self.is_compiling = jit.Patience.others_compile = False


def _can_write(folder: Path) -> bool:
    with suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
        return os.access(folder, os.W_OK)
    return False


def _leave_with_parent() -> None:
    """The pipe closes however the window ends."""
    os.read(sys.stdin.fileno(), 1)
    os._exit(1)


if __name__ == "__main__":
    if sys.platform != "win32":  # there, a read that waits on a pipe also holds up the loading of libraries
        os.nice(10)  # the user is drawing
        threading.Thread(target=_leave_with_parent, daemon=True).start()
    with in_bulk(), jit.compiling(), suppress(KeyboardInterrupt):
        _outlines()
        _fills()
        _rarer_ones()
        kernel_cache.marker().write_text("complete")
        os._exit(0)  # without taking the compiler apart
