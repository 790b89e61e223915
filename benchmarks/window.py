"""How long the real window takes from a move of the pointer to the frame that shows it, in a drag.

The X server is told of the move, and asked for the pixels round the pointer until they change. Under Xvfb, OpenGL
runs on the processor, so a bare window of the same size gives the least that any program could take.
"""

import statistics
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path

import numpy as np
import xcffib
import xcffib.xproto
import xcffib.xtest

from benchmarks.drawings import crowd
from benchmarks.timing import print_table, take_turns
from paint_gl import Canvas, load, save
from paint_gl.editor.settings import Settings
from paint_gl.editor.tabs.drawing import DrawingTab
from paint_gl.window.interface import layout
from tests.window.driver import ROOT, SCREEN, Program, xvfb

Drag = Callable[[], list[float]]

_RADIUS, _MOVES_A_LAP, _LAPS = 25, 8, 2  # each move is too long for a point to stay snapped where it was
_WATCHED = 2 * _RADIUS + 20  # pixels a side
_REST, _POLL, _PATIENCE = 0.15, 0.0003, 30  # seconds
_MOTION = 6  # the X protocol's code for the event


def latencies(display: str, x: int, y: int) -> list[float]:
    """Move the pointer round a circle that starts at (x, y). Returns the milliseconds until each move shows."""
    with closing(_Screen(display, x - _RADIUS, y)) as screen:
        turns = np.arange(1, _MOVES_A_LAP * _LAPS) * 2 * np.pi / _MOVES_A_LAP
        times = [screen.time_move(round(x + _RADIUS * (np.cos(t) - 1)), round(y + _RADIUS * np.sin(t))) for t in turns]
    return times[1:]  # the first also begins the drag


class _Screen:
    """Watches the pixels round (x, y)."""

    def __init__(self, display: str, x: int, y: int) -> None:
        self._server = xcffib.connect(display)
        self._root = self._server.get_setup().roots[0].root
        self._box = (x - _WATCHED // 2, y - _WATCHED // 2, _WATCHED, _WATCHED)

    def time_move(self, x: int, y: int) -> float:
        before = None
        while before != (before := self._pixels()):  # so that no earlier frame is taken for this one
            time.sleep(_REST)
        start = time.perf_counter()
        self._server(xcffib.xtest.key).FakeInput(_MOTION, 0, 0, self._root, x, y, 0)
        while self._pixels() == before:
            assert time.perf_counter() - start < _PATIENCE, "the window did not follow the pointer"
            time.sleep(_POLL)
        return (time.perf_counter() - start) * 1000

    def close(self) -> None:
        self._server.disconnect()

    def _pixels(self) -> bytes:
        request = self._server.core.GetImage(xcffib.xproto.ImageFormat.ZPixmap, self._root, *self._box, 2**32 - 1)
        return request.reply().data.buf()


@contextmanager
def dragging(canvas: Canvas, point: int | str) -> Iterator[Drag]:
    """Opens the drawing as it first shows, fitted into the window."""
    tab = DrawingTab("", canvas, Settings())
    area = layout(*SCREEN, tab).picture
    tab.resize(area.width, area.height, 1)
    x, y = (tab.view.to_screen(np.array(canvas.position(point))) + area[:2]).astype(int).tolist()

    def drag() -> list[float]:
        program.move((x, y))
        program.xdotool("mousedown", 1)
        times = latencies(display, x, y)
        program.xdotool("mouseup", 1)
        program.wait_for_title("*drawing")  # it was a real edit
        program.key("ctrl+z", "Escape")
        program.settle()
        return times

    with xvfb() as display, tempfile.TemporaryDirectory() as folder:
        save(canvas, Path(folder, "drawing.paint"))
        with Program(display, folder, "drawing.paint") as program:
            program.wait_for_title("drawing")
            program.settle()
            yield drag


class _Bare(Program):
    module = "benchmarks.bare_window"


@contextmanager
def pointing_in_a_bare_window() -> Iterator[Drag]:
    with xvfb() as display, tempfile.TemporaryDirectory() as folder, _Bare(display, folder) as program:
        program.settle()
        yield lambda: latencies(display, 500, 400)


def main() -> None:
    flag, many = load(ROOT / "assets" / "examples" / "pirate-flag.paint"), crowd(20_000)
    walls = many.shapes()[:20_000:10]
    wall = min(
        walls, key=lambda key: np.hypot(*np.subtract(many.position(many.points(key)[-1]), np.divide(many.size, 2)))
    )
    windows = {
        "A square, in a bare glfw window": pointing_in_a_bare_window(),
        "The jaw of the pirate flag's skull": dragging(flag, "jaw"),
        "A fill's wall among 20,000 shapes, all in view": dragging(many, many.points(wall)[-1]),
    }
    with ExitStack() as stack:
        results = take_turns({title: stack.enter_context(window) for title, window in windows.items()}, 4)
    times = {title: [ms for each in rounds[1:] for ms in each] for title, rounds in results.items()}  # one warms up
    bare = statistics.median(next(iter(times.values())))
    print_table(
        "From the pointer to the screen",
        ["Dragging", "Median ms", "95th percentile", "Median ÷ bare window"],
        [[title, np.median(ms), np.percentile(ms, 95), np.median(ms) / bare] for title, ms in times.items()],
    )
