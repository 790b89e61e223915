"""Time and memory as files grow: at ten times a usual drawing, and at each limit and just past it."""

import json
import resource
import subprocess
import sys
import tempfile
import time
import tracemalloc
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np

from benchmarks.drawings import crowd
from benchmarks.timing import in_turns, median_ms, print_table
from paint_gl import load, save
from paint_gl.support.limits import MAX_BEZIER_POINTS, MAX_FACES, MAX_FILE_BYTES, MAX_GROUP_DEPTH, MAX_SHAPES, MAX_SIDE

_MOST_BYTES, _MOST_SECONDS = 8 * 2**30, 600


class Cost(NamedTuple):
    status: int
    seconds: float
    megabytes: float


def export(file: Path) -> Cost:
    """Of `paint-gl export`, in a process whose memory and processor time are capped."""

    def cap() -> None:
        resource.setrlimit(resource.RLIMIT_AS, (_MOST_BYTES, _MOST_BYTES))
        resource.setrlimit(resource.RLIMIT_CPU, (_MOST_SECONDS, _MOST_SECONDS))

    # A child starts with its parent's peak, so it reports its own, which begins afresh.
    program = "from paint_gl.cli import main; status = main(); print(open('/proc/self/status').read()); exit(status)"
    start = time.perf_counter()
    command = [sys.executable, "-c", program, "export", str(file), str(file.with_suffix(".bmp"))]
    result = subprocess.run(command, preexec_fn=cap, capture_output=True, text=True)
    peak = result.stdout.partition("VmHWM:")[2].split()
    return Cost(result.returncode, time.perf_counter() - start, int(peak[0]) / 1024 if peak else 0.0)


def tenfold(folder: Path) -> None:
    def open_and_draw(file: Path) -> None:
        load(file).render()

    def megabytes(file: Path) -> float:
        tracemalloc.start()
        open_and_draw(file)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return peak / 2**20

    files = {
        f"{count:,} shapes and {count // 10:,} fills": (folder / f"{count}.paint", count) for count in (2_000, 20_000)
    }
    for file, count in files.values():
        save(crowd(count), file)
    ms = in_turns({title: partial(median_ms, partial(open_and_draw, file), 1) for title, (file, _) in files.items()}, 3)
    costs = np.array([(ms[title] / 1000, megabytes(file)) for title, (file, _) in files.items()])
    rows = [[title, *cost] for title, cost in zip([*files, "Ratio"], [*costs, costs[1] / costs[0]], strict=True)]
    print_table("Opening and drawing", ["Drawing", "Seconds", "Peak MB"], rows)


def _page(width: int, height: int) -> str:
    return f"resetCanvas {width} {height}\ndrawCircle a 0 0 {min(width, height) // 2} 0\nfill b {width - 9} 9\n"


def _lines(count: int) -> str:
    starts = np.random.default_rng(1).integers(0, 1000, (count, 2)).tolist()
    return "resetCanvas 1000 1000\n" + "".join(
        f"drawLine {i} {x} {y} {x + 9} {y + 4}\n" for i, (x, y) in enumerate(starts)
    )


def _bezier(count: int) -> str:
    numbers = np.random.default_rng(1).integers(0, 1000, 2 * count)
    return f"resetCanvas 1000 1000\ndrawCurve a {' '.join(map(str, numbers))} Bezier\n"


def _mesh(faces: int) -> str:
    side = int((faces / 2) ** 0.5) + 2
    vertices = "".join(f"{i % side} {i // side} {i % 7}\n" for i in range(side * side))
    triangles = "".join(f"3 {i // 2 + i % 2 * (side + 1)} {i // 2 + 1} {i // 2 + side}\n" for i in range(faces))
    return f"OFF\n{side * side} {faces} 0\n{vertices}{triangles}"


def _padded(size: int) -> str:
    return '{"format": "paint-gl", "version": 1, "width": 9, "height": 9}'.ljust(size)


def _nested(depth: int) -> str:
    """Each level is translucent, and so has a surface of its own."""
    groups = [{"kind": "group", "members": [level], "effects": {"opacity": 0.99}} for level in range(depth)]
    shapes = [{"kind": "circle", "points": [0, 1]}, *groups]
    page = {"format": "paint-gl", "version": 2, "width": 1920, "height": 1080}
    return json.dumps(page | {"points": [[960, 540], [960, 9]], "shapes": shapes})


_LIMITS: dict[str, tuple[str, Callable[[int], str], int]] = {
    "16,384 pixels a side": (".txt", lambda width: _page(width, 1000), MAX_SIDE),
    "128 megapixels, with a fill": (".txt", lambda height: _page(16_000, height), 8_000),
    "1,000,000 shapes": (".txt", _lines, MAX_SHAPES),
    "1,000 points in a Bézier": (".txt", _bezier, MAX_BEZIER_POINTS),
    "Groups 64 deep": (".paint", _nested, MAX_GROUP_DEPTH),
    "10,000,000 faces": (".off", _mesh, MAX_FACES),
    "512 MB a file": (".paint", _padded, MAX_FILE_BYTES),
}


def limits(folder: Path) -> None:
    rows: list[list[object]] = []
    for title, (suffix, content, limit) in _LIMITS.items():
        file, row = folder / f"input{suffix}", []
        for size, status in ((limit, 0), (limit + 1, 2)):
            file.write_text(content(size))
            cost = export(file)
            row += [cost.seconds, f"{cost.megabytes:,.0f}"] if cost.status == status else [f"exit {cost.status}", ""]
        rows.append([title, *row])
    header = ["Limit", "Seconds to export", "MB", "Seconds to refuse one more", "MB"]
    print_table(f"Limits, capped at {_MOST_BYTES >> 30} GB and {_MOST_SECONDS} s", header, rows)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        tenfold(Path(folder))
        limits(Path(folder))
