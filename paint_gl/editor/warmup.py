"""Gets the kernels ready while the window is already up.

The first time, two other processes compile them into the cache. That uses both cores and leaves this
process free to draw frames. Later starts only load the cache.
"""

import os
import subprocess
import sys
import threading
from contextlib import suppress
from pathlib import Path

import numpy as np

from paint_gl import imaging, jit
from paint_gl.algorithms import curve, marks, path
from paint_gl.algorithms.gaps import deepest
from paint_gl.bulk import in_bulk
from paint_gl.canvas import Canvas
from paint_gl.nib import Nib
from paint_gl.paper import Paper
from paint_gl.rect import Rect
from paint_gl.surface import Surface

_BOX = Rect(0, 0, 16, 16)
_AREA = (0.0, 0.0, 16.0, 16.0)
_CONTROLS = path.path_of(np.array([(2.0, 2.0), (5.0, 14.0), (14.0, 3.0)]))


def _scan_converters() -> None:
    """They are one kernel, which takes as long to compile as all the other essentials together."""
    Surface(_BOX, None).draw_marks(marks.tagged(_CONTROLS, marks.WU, 0))


def _other_essentials() -> None:
    Nib(0, width=3).polyline(curve.flatten(_CONTROLS, 0.1, _AREA))
    path.distance_to(_CONTROLS, 0.0, 0.0)
    path.winding(_CONTROLS, 0.0, 0.0)
    surface = Surface(_BOX, Paper(16, 16).packed)
    surface.begin_layers(0)
    surface.draw_soft_stroke(_BOX, _CONTROLS, 2.0, 0)
    canvas = Canvas(16, 16)
    canvas.add("fill", [(8, 8)])
    canvas.render()


def _rarer_ones() -> None:
    canvas = Canvas(16, 16)
    fill = canvas.add("fill", [(8, 8)], gap=2)
    canvas.render()
    canvas.restyle(fill, gap=0)
    canvas.render()
    canvas.add("picture", [(0, 0)], data=imaging.encode(Paper(4, 4).pixels, ".png"))
    canvas.add("fill", [(8, 8)])
    canvas.render(2)
    Nib(0, algorithm="dda").curve(_CONTROLS, _BOX)
    deepest(np.ones((2, 2), bool), np.zeros((3, 3), np.int16))


_PARTS = {"scan": _scan_converters, "essentials": _other_essentials, "rarer": _rarer_ones}


class WarmUp:
    """`compiling` is true until the program is fit to draw with; rarer kernels follow unnoticed."""

    def __init__(self) -> None:
        self._marker = jit.cache_folder() / "complete"
        self.compiling = not self._marker.exists()
        self._children: list[subprocess.Popen[bytes]] = []
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._run, name="paint-gl-warm-up")

    def start(self) -> None:
        """Only the first call counts."""
        if self._thread.ident is None:
            self._thread.start()

    def stop(self) -> None:
        self._stopping.set()
        while self._thread.is_alive():
            for child in self._children:
                child.kill()
            self._thread.join(0.05)

    def _run(self) -> None:
        try:
            first_time = self.compiling and self._has_cache()
            if first_time:
                self._compile("scan", "essentials")
            self._load("scan", "essentials")
            self.compiling = False
            if first_time:
                self._compile("rarer")
                if not self._stopping.is_set():
                    self._marker.touch()
        finally:
            self.compiling = False

    def _has_cache(self) -> bool:
        with suppress(OSError):
            self._marker.parent.mkdir(parents=True, exist_ok=True)
            return True
        return False

    def _compile(self, *parts: str) -> None:
        root = Path(jit.__file__).parents[1]  # so that a bare checkout finds the package too
        self._children = [subprocess.Popen([sys.executable, "-m", __name__, part], cwd=root) for part in parts]
        for child in self._children:
            child.wait()

    def _load(self, *parts: str) -> None:
        for part in parts:
            if not self._stopping.is_set():
                _PARTS[part]()


if __name__ == "__main__":
    with in_bulk(), suppress(KeyboardInterrupt):
        _PARTS[sys.argv[1]]()
        os._exit(0)  # without taking the compiler apart
