"""Runs compiled loops, which release the GIL, on several cores."""

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from functools import cache
from typing import TypeVar

T = TypeVar("T")

_MOST = 8


def count() -> int:
    """How many threads draw: one a core, unless PAINT_GL_THREADS says otherwise."""
    asked = os.environ.get("PAINT_GL_THREADS", "")
    return max(1, min(int(asked) if asked.isdecimal() else os.cpu_count() or 1, _MOST))


@cache
def _pool(process: int) -> ThreadPoolExecutor:
    """Keyed by process, because a forked child inherits no threads."""
    return ThreadPoolExecutor(_MOST - 1, thread_name_prefix="paint-gl")


def for_each(work: Callable[[T], object], items: Sequence[T]) -> None:
    """Call `work` on every item, spread over the threads, and wait for all of them."""
    waiting = iter(items)

    def take_turns() -> None:
        for item in waiting:
            work(item)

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
