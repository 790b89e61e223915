"""How long the program takes to start, and what it uses when left alone."""

import compileall
import os
import subprocess
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

import paint_gl
from benchmarks.timing import in_turns, median_ms, print_table
from tests.window.driver import Program, xvfb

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


def main() -> None:
    with xvfb() as display, tempfile.TemporaryDirectory() as folder:
        start = partial(seconds_to_start, display)
        ours = partial(start, "paint-gl", NUMBA_CACHE_DIR=folder)
        compileall.compile_dir(Path(paint_gl.__file__).parent, quiet=1)  # as installing does
        first_ever = ours()
        times = in_turns(
            {
                "A bare glfw and ImGui window": lambda: start("bare")[0],
                "Paint GL takes input": lambda: ours()[0],
                "Its kernels have loaded in the background": lambda: ours()[1],
            }
        )
        times["The first start ever takes input"], times["It has compiled every kernel"] = first_ever
        bare = next(iter(times.values()))
        print_table(
            "Starting", ["Until", "Seconds", "÷ bare window"], [[what, s, s / bare] for what, s in times.items()]
        )

        with Program(display, folder, NUMBA_CACHE_DIR=folder) as program:
            program.settle()
            before = program.cpu_seconds()
            time.sleep(_IDLE_SECONDS)
            print(
                f"\nLeft alone for {_IDLE_SECONDS} s, it used {program.cpu_seconds() - before:.2f} s of processor time."
            )

        for script in Path(os.environ.get("PAINT_GL_SAMPLES", "."), "course").glob("official/*.txt"):
            command = [sys.executable, "-m", "paint_gl", "run", str(script), folder]
            ms = median_ms(partial(subprocess.run, command, check=True, capture_output=True), 5)
            numba = median_ms(partial(subprocess.run, [sys.executable, "-c", _BARE_NUMBA], check=True), 5)
            print(f"`paint-gl run` on the official sample: {ms / 1000:.2f} s, {ms / numba:.2f} times numba's start.")
