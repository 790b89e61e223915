"""The warnings that a file earns while it is read and run."""

from paint_gl.support.errors import PaintError

_MOST_SHOWN = 20
_LONGEST_QUOTE = 40


def quoted(word: str) -> str:
    """A word from the file, short enough for a message."""
    return repr(word if len(word) <= _LONGEST_QUOTE else f"{word[:_LONGEST_QUOTE]}…")


class Notes:
    """`line` is the line being worked on. When `strict`, a warning is an error."""

    def __init__(self, strict: bool) -> None:
        self.strict, self.line = strict, 0
        self._kept: list[tuple[int, str]] = []
        self._count = 0

    @property
    def full(self) -> bool:
        """Whether further warnings are only counted."""
        return self._count >= _MOST_SHOWN

    def warn(self, fault: str, remedy: str) -> None:
        if self.strict:
            raise PaintError(fault)
        if not self.full:
            self._kept.append((self.line, f"{fault}; {remedy}"))
        self._count += 1

    def messages(self) -> list[str]:
        shown = [f"line {line}: {text}" for line, text in sorted(self._kept)]
        hidden = self._count - len(shown)
        return [*shown, f"and {hidden:,} more warnings"] if hidden else shown
