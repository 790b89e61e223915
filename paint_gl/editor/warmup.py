"""Gets the kernels ready while the window is already up.

The first time, other processes compile them into the cache, which leaves this one free to draw frames.
Two take what outlines need, and a third does the rest with the time they leave. Later starts only load the cache.
"""

import os
import subprocess
import sys
import threading
from contextlib import suppress
from pathlib import Path

import numpy as np

from paint_gl.algorithms.scan import MARK
from paint_gl.canvas import Canvas, picking
from paint_gl.paper import Paper
from paint_gl.pen import surface
from paint_gl.support import imaging, jit, kernel_cache
from paint_gl.support.bulk import in_bulk


def _scan_converters() -> None:
    """They are one kernel, and the slowest to compile."""
    paper = Paper(16, 16)
    surface.draw_solid(paper.packed, paper.bounds, np.zeros(1, MARK), np.empty((0, 2)))


def _outlines() -> None:
    canvas = Canvas(16, 16)
    canvas.add("circle", [(8, 8), (14, 8)], interior="#fff")
    picking.shape_at(canvas.engine, 8.0, 8.0, 1.0)


def _fills() -> None:
    canvas = Canvas(16, 16)
    canvas.add("circle", [(8, 8), (14, 8)])
    canvas.add("fill", [(8, 8)])
    canvas.render()


def _rarer_ones() -> None:
    canvas = Canvas(16, 16)
    canvas.add("picture", [(0, 0)], data=imaging.encode(Paper(14, 14).pixels, ".png"))
    canvas.add("fill", [(8, 8)], gap=2)
    canvas.add("brush", [(8, 8)])
    canvas.render()


_PARTS = {"scan": _scan_converters, "outlines": _outlines, "fills": _fills, "rarer": _rarer_ones}


class WarmUp:
    """`compiling` is true until the program is fit to draw with; the other kernels follow in the background."""

    def __init__(self) -> None:
        self._marker = kernel_cache.folder() / "complete"
        self.compiling = not self._marker.exists()
        self._children: dict[str, subprocess.Popen[bytes]] = {}
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._run, name="paint-gl-warm-up")

    def start(self) -> None:
        """Only the first call counts."""
        if self._thread.ident is None:
            self._thread.start()

    def stop(self) -> None:
        self._stopping.set()
        while self._thread.is_alive():
            for child in list(self._children.values()):
                child.kill()
            self._thread.join(0.05)

    def _run(self) -> None:
        try:
            if self.compiling and self._has_cache():
                self._children["scan"] = _compiler("scan")
                self._children["outlines"] = _compiler("outlines")
                self._children["fills"] = _compiler("fills", "rarer")
            self._load("outlines")
            self._load("scan")
            self.compiling = False
            self._load("fills")
            if self._children and not self._stopping.is_set():
                self._marker.touch()
        finally:
            self.compiling = False

    def _has_cache(self) -> bool:
        with suppress(OSError):
            self._marker.parent.mkdir(parents=True, exist_ok=True)
            return True
        return False

    def _load(self, part: str) -> None:
        if part in self._children:
            self._children[part].wait()
        if not self._stopping.is_set():
            _PARTS[part]()


def _compiler(*parts: str) -> subprocess.Popen[bytes]:
    root = Path(jit.__file__).parents[2]  # so that a bare checkout finds the package too
    return subprocess.Popen([sys.executable, "-m", __name__, *parts], cwd=root)


if __name__ == "__main__":
    if "fills" in sys.argv and sys.platform != "win32":
        os.nice(19)  # the user waits for the other two
    with in_bulk(), suppress(KeyboardInterrupt):
        for name in sys.argv[1:]:
            _PARTS[name]()
        os._exit(0)  # without taking the compiler apart
