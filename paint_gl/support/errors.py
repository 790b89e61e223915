"""The one kind of error that users see."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

_collected: ContextVar[list[str] | None] = ContextVar("collected", default=None)


class PaintError(ValueError):
    """Bad input, or a file that cannot be read or written. The message names the cause."""


class PaintWarning(UserWarning):
    """Part of a file was skipped or approximated."""


@contextmanager
def blame(place: object) -> Iterator[None]:
    """Put `place`, such as a file or a line, in front of any PaintError raised inside."""
    try:
        yield
    except PaintError as error:
        raise PaintError(f"{place}: {error}") from error


@contextmanager
def collected_warnings() -> Iterator[list[str]]:
    """The PaintWarnings of this thread alone, which `warnings.catch_warnings` cannot tell from another's."""
    if (usual := warnings.showwarning).__module__ != __name__:

        def show(message: Warning | str, category: type[Warning], *details: Any, **more: Any) -> None:
            if category is PaintWarning and (lines := _collected.get()) is not None:
                lines.append(str(message))
            else:
                usual(message, category, *details, **more)

        warnings.showwarning = show
    warnings.simplefilter("always", PaintWarning)
    lines: list[str] = []
    token = _collected.set(lines)
    try:
        yield lines
    finally:
        _collected.reset(token)


def require(condition: object, message: str) -> None:
    if not condition:
        raise PaintError(message)


def require_one_of(what: str, value: str, choices: tuple[str, ...]) -> None:
    if value not in choices:
        raise PaintError(f"{what} {value!r} is not one of {', '.join(choices)}")
