"""Opening large `.paint` files: beside Skia reading the same drawing as SVG, and at the limit of a million shapes."""

import json
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

import numpy as np
import skia

from benchmarks.drawings import crowd
from benchmarks.timing import in_turns, median_ms, on_one_thread, print_table
from paint_gl import load, save
from paint_gl.support.limits import MAX_SHAPES

# A child starts with its parent's peak memory, so it reports its own, which begins afresh.
_CHILD = """
import sys, time, paint_gl
start = time.perf_counter()
canvas = paint_gl.load(sys.argv[1])
opened = time.perf_counter()
canvas.render()
print(opened - start, time.perf_counter() - start, open("/proc/self/status").read().partition("VmHWM:")[2].split()[0])
"""


def beside_skia(folder: Path) -> None:
    canvas, ours, theirs = crowd(20_000, fills=False), folder / "crowd.paint", folder / "crowd.svg"
    save(canvas, ours)
    save(canvas, theirs)

    def with_skia() -> None:
        surface = skia.Surface(*canvas.size)
        skia.SVGDOM.MakeFromStream(skia.Stream.MakeFromFile(str(theirs))).render(surface.getCanvas())

    ms = in_turns(
        {
            "ours": partial(on_one_thread, partial(median_ms, lambda: load(ours).render(), 1)),
            "skia": partial(median_ms, with_skia, 1),
        }
    )
    row = ["20,000 curves, circles and polygons", ms["ours"], ms["skia"], ms["ours"] / ms["skia"]]
    print_table("Opening and drawing, on one thread", ["ms", "Paint GL", "Skia, from SVG", "Ratio"], [row])


def a_million(folder: Path) -> None:
    starts = np.random.default_rng(1).integers(0, 1000, (MAX_SHAPES, 1, 2))
    drawing = {
        **{"format": "paint-gl", "version": 2, "width": 1000, "height": 1000},
        "points": (starts + np.array([(0, 0), (9, 4)])).reshape(-1, 2).tolist(),
        "shapes": [{"kind": "line", "points": [2 * line, 2 * line + 1]} for line in range(MAX_SHAPES)],
    }
    (file := folder / "million.paint").write_text(json.dumps(drawing))
    opened, drawn, kilobytes = map(float, subprocess.check_output([sys.executable, "-c", _CHILD, file]).split())
    row = ["1,000,000 lines", opened, drawn, f"{kilobytes / 1024:,.0f}"]
    print_table("At the limit", ["Drawing", "Seconds to open", "Seconds to open and draw", "Peak MB"], [row])


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        beside_skia(Path(folder))
        a_million(Path(folder))
