"""What keeps a text from showing as it was meant, and who is told."""

import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

from paint_gl.support.errors import PaintWarning


class Fault(NamedTuple):
    """What is wrong with the characters from `start` up to `end`, and what is shown instead."""

    start: int
    end: int
    cause: str
    remedy: str

    @property
    def message(self) -> str:
        return f"{self.cause}; {self.remedy}"


def _warn(fault: Fault) -> None:
    warnings.warn(fault.message, PaintWarning, stacklevel=5)  # the program that called the Canvas


_listener: ContextVar[Callable[[Fault], object]] = ContextVar("listener", default=_warn)


def report(fault: Fault) -> None:
    _listener.get()(fault)


@contextmanager
def reported_to(listener: Callable[[Fault], object]) -> Iterator[None]:
    """For a reader that has its own way to warn, such as by line."""
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)
