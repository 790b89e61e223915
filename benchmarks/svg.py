"""Opening an SVG file and drawing it, against resvg making a PNG of it."""

import os
import random
from functools import partial
from pathlib import Path

import resvg_py

from benchmarks.timing import in_turns, median_ms, on_one_thread, print_table
from paint_gl.canvas import Canvas
from paint_gl.formats.svg import read_svg


def map_of(count: int, width: int = 1280) -> bytes:
    """Named districts in nine colours, each with a wandering border of 40 points, as a map of counties has."""
    rng, columns, paths = random.Random(1), round((count * 1.6) ** 0.5), []
    side = 1280 / columns
    for number in range(count):
        row, column = divmod(number, columns)
        ways = [way for way in ((1, 0), (0, 1), (-1, 0), (0, -1)) for _ in range(10)]
        steps = " ".join(",".join(f"{(own + rng.gauss(0, 0.3)) * side / 10:.3f}" for own in way) for way in ways)
        fill = f"#{rng.randrange(9) * 24:02x}90c0"
        paths.append(f'<path id="d{number}" fill="{fill}" d="m{column * side:.3f},{row * side:.3f} {steps}z"/>')
    head = f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" viewBox="0 0 1280 820">'
    return f'{head}<g stroke="#fff" stroke-width="0.5">{"".join(paths)}</g></svg>'.encode()


def open_and_draw(data: bytes) -> None:
    Canvas.holding(read_svg(data, "benchmark.svg")).render()


def main() -> None:
    files = {f"A map of 3,000 paths, {width} px wide": map_of(3000, width) for width in (1280, 320)}
    tiger = Path(os.environ.get("PAINT_GL_SAMPLES", ""), "svg", "tiger.svg")
    if tiger.exists():
        files["The tiger"] = tiger.read_bytes()
    rows: list[list[object]] = []
    for name, data in files.items():
        ours = partial(median_ms, partial(open_and_draw, data), 3)
        theirs = partial(median_ms, partial(resvg_py.svg_to_bytes, data.decode(), skip_system_fonts=True), 3)
        times = in_turns({"ours": partial(on_one_thread, ours), "theirs": theirs})
        rows.append([name, times["ours"], times["theirs"], times["ours"] / times["theirs"]])
    header = ["File", "Paint GL, ms", "resvg, ms", "Ratio (target: at most 2)"]
    print_table("Opening an SVG file and drawing it, on one thread", header, rows)
