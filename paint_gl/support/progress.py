"""Lets long work say how far it is, and be cancelled. With nobody watching, it costs nothing."""

from collections.abc import Collection, Iterable, Iterator
from contextvars import ContextVar
from dataclasses import dataclass
from typing import TypeVar

T = TypeVar("T")


class Cancelled(BaseException):
    """Not an Exception, so that no reader mistakes it for damage in its file."""


@dataclass
class Progress:
    fraction: float | None = None  # None while the work cannot tell
    cancelled: bool = False


watched: ContextVar[Progress | None] = ContextVar("watched", default=None)


def report(fraction: float | None = None) -> None:
    """A place where the work may stop."""
    if progress := watched.get():
        if progress.cancelled:
            raise Cancelled
        progress.fraction = fraction


def counted(items: Collection[T]) -> Iterable[T]:
    """For the main loop of some long work: `for item in counted(items)` reports at each."""

    def reporting() -> Iterator[T]:
        for done, item in enumerate(items):
            report(done / len(items))
            yield item

    return reporting() if watched.get() else items
