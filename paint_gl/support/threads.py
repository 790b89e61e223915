"""Runs compiled loops, which release the GIL, on several cores."""

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from functools import cache
from typing import TypeVar

T = TypeVar("T")
R = TypeVar("R")

_MOST = 8
_CORES = os.cpu_count() or 1  # asking reads a file


def count() -> int:
    """How many threads draw: one a core, unless PAINT_GL_THREADS says otherwise."""
    asked = os.environ.get("PAINT_GL_THREADS", "")
    return max(1, min(int(asked) if asked.isdecimal() else _CORES, _MOST))


@cache
def _pool(process: int) -> ThreadPoolExecutor:
    """Keyed by process, because a forked child inherits no threads."""
    return ThreadPoolExecutor(_MOST - 1, thread_name_prefix="paint-gl")


def for_each(work: Callable[[T], R], items: Sequence[T]) -> list[R]:
    """Call `work` on every item, spread over the threads, and return the results in order."""
    waiting, results = enumerate(items), {}

    def take_turns() -> None:
        for place, item in waiting:
            results[place] = work(item)

    spare = min(count(), len(items)) - 1 if len(items) > 1 else 0
    others = [_pool(os.getpid()).submit(take_turns) for _ in range(spare)]
    try:
        take_turns()
    finally:
        started = [other for other in others if not other.cancel()]
        if started:
            wait(started)
    for other in started:
        other.result()
    return [results[place] for place in range(len(items))]
