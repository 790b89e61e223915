"""Timing that every benchmark shares."""

import os
import statistics
import time
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import TypeVar
from unittest.mock import patch

OUT = Path("out/bench")
T = TypeVar("T")


def median_ms(work: Callable[[], object], repeats: int = 7, before: Callable[[], object] = lambda: 0) -> float:
    """The median time of `work` after one warm-up; `before` runs untimed ahead of each call."""
    times = []
    for _ in range(repeats + 1):
        before()
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times[1:]) * 1000


def take_turns(measures: Mapping[str, Callable[[], T]], rounds: int) -> dict[str, tuple[T, ...]]:
    """Every result of each measure. They take turns, so that a busy spell of the machine falls on all alike."""
    results = [[measure() for measure in measures.values()] for _ in range(rounds)]
    return dict(zip(measures, zip(*results, strict=True), strict=True))


def in_turns(measures: dict[str, Callable[[], float]], rounds: int = 5) -> dict[str, float]:
    """The median of each measure."""
    return {name: statistics.median(results) for name, results in take_turns(measures, rounds).items()}


def on_threads(count: int, measure: Callable[[], float]) -> float:
    with patch.dict(os.environ, PAINT_GL_THREADS=str(count)):
        return measure()


on_one_thread = partial(on_threads, 1)


def print_table(title: str, header: list[str], rows: list[list[object]]) -> None:
    """Print as Markdown, ready for `docs/performance.md`."""
    print(f"\n## {title}\n")
    for row in (header, ["---"] * len(header), *rows):
        print("| " + " | ".join(f"{cell:.2f}" if isinstance(cell, float) else str(cell) for cell in row) + " |")
