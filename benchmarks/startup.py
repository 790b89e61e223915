"""How long the program takes to start, and what it uses when left alone."""

import compileall
import os
import subprocess
import sys
import tempfile
import time
from functools import partial
from pathlib import Path
from unittest.mock import patch

import numpy as np
from PIL import ImageGrab

import paint_gl
from benchmarks.timing import in_turns, print_table, take_turns
from tests.window.driver import Program, wait_for, xvfb

_IDLE_SECONDS = 10
_BARE_NUMBA = "import numba; numba.njit(lambda: 0)()"


def seconds_to_start(display: str, what: str, **environment: str) -> list[float]:
    """Until it takes input, and until its background work is done."""
    with tempfile.TemporaryDirectory() as home:
        start = time.time()
        printed = subprocess.check_output(
            [sys.executable, "-m", "benchmarks.first_frame", what],
            env=os.environ | {"DISPLAY": display, "PAINT_GL_HOME": home, **environment},
        )
    return [float(moment) - start for moment in printed.split()]


def first_marks(display: str) -> list[float]:
    """Seconds from the very first start until a pencil's loop shows on the screen, and until a fill in it does."""

    def seconds_until_inked(place: tuple[int, int]) -> float:
        wait_for(lambda: min(ImageGrab.grab(xdisplay=display).getpixel(place)) < 190, "the ink", 30)  # type: ignore[arg-type]
        return time.time() - start

    with tempfile.TemporaryDirectory() as folder:
        start = time.time()
        with Program(display, folder, NUMBA_CACHE_DIR=folder) as program:
            wait_for(lambda: min(ImageGrab.grab(xdisplay=display).getpixel((400, 300))) == 255, "the page")  # type: ignore[arg-type]
            program.key("n")
            program.drag((300, 300), (400, 300), (500, 300), (500, 500), (300, 500), (300, 290))
            stroke = seconds_until_inked((350, 300))
            program.key("f")
            program.click((400, 400))
            return [stroke, seconds_until_inked((430, 440))]


def starting(display: str, cache: str) -> None:
    start = partial(seconds_to_start, display)
    ours = partial(start, "paint-gl", NUMBA_CACHE_DIR=cache)
    compiled = ours()[1]
    turns = take_turns({"bare": partial(start, "bare"), "ours": ours, "first": partial(first_marks, display)}, 7)
    (window, _), (takes_input, loaded), (stroke, fill) = (np.median(each, axis=0) for each in turns.values())
    times = {
        "A bare glfw and ImGui window takes input": window,
        "Paint GL takes input": takes_input,
        "Its kernels have loaded in the background": loaded,
        "With an empty cache, the first stroke shows": stroke,
        "With an empty cache, the first fill shows": fill,
        "With an empty cache, every kernel is compiled": compiled,
    }
    bare = next(iter(times.values()))
    print_table("Starting", ["Until", "Seconds", "÷ bare window"], [[what, s, s / bare] for what, s in times.items()])


def idling(display: str, cache: str) -> None:
    with Program(display, cache, NUMBA_CACHE_DIR=cache) as program:
        program.settle()
        before = program.cpu_seconds()
        time.sleep(_IDLE_SECONDS)
        print(f"\nLeft alone for {_IDLE_SECONDS} s, it used {program.cpu_seconds() - before:.2f} s of processor time.")


def running(script: Path, cache: str) -> None:
    def seconds(*arguments: str, cache: str | None = None) -> float:
        with tempfile.TemporaryDirectory() as empty:
            start, environment = time.time(), os.environ | {"NUMBA_CACHE_DIR": cache or empty}
            subprocess.run([sys.executable, *arguments], env=environment, check=True, capture_output=True)
            return time.time() - start

    run = partial(seconds, "-m", "paint_gl", "run", str(script), cache)
    times = in_turns(
        {
            "numba compiles an empty function": partial(seconds, "-c", _BARE_NUMBA),
            "`paint-gl run`, with an empty cache": run,
            "`paint-gl run`, with a full one": partial(run, cache=cache),
        }
    )
    bare = next(iter(times.values()))
    print_table(
        "The official sample", ["Work", "Seconds", "÷ numba"], [[what, s, s / bare] for what, s in times.items()]
    )


def main() -> None:
    compileall.compile_dir(Path(paint_gl.__file__).parent, quiet=1)  # as installing does
    with xvfb() as display, tempfile.TemporaryDirectory() as cache, patch.dict(os.environ, PAINT_GL_COMPILE=""):
        starting(display, cache)
        idling(display, cache)
        for script in Path(os.environ.get("PAINT_GL_SAMPLES", "."), "course").glob("official/*.txt"):
            running(script, cache)
