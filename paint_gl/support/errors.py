"""The one kind of error that users see."""

from collections.abc import Iterator
from contextlib import contextmanager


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
