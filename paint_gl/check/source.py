"""The text of a student's file, and what can be told from it without running it."""

import ast
import re
import warnings
from collections.abc import Collection
from contextlib import suppress
from functools import cached_property
from importlib.util import decode_source
from pathlib import Path

from paint_gl.check.calls import printable
from paint_gl.formats.files import decode_text, read_bytes
from paint_gl.support.errors import PaintError

_LARGEST = 4 * 2**20  # bytes
_WORK = (ast.BinOp, ast.AugAssign, ast.For, ast.While, ast.ListComp, ast.GeneratorExp)
_ORDERINGS = (ast.Lt, ast.LtE, ast.Gt, ast.GtE)


class Source:
    def __init__(self, path: Path) -> None:
        data = read_bytes(path)
        if len(data) > _LARGEST:
            raise PaintError("it is past the limit of 4 MB for a Python file")
        self.path, self.text = path, _decoded(data)

    def place(self, line: int | None) -> str:
        """Words that name a line and quote it, or none."""
        lines = self.text.split("\n")
        if not line or not 0 < line <= len(lines):
            return ""
        return f" at line {line}, `{printable(lines[line - 1].strip()[:100])}`"

    def loop_round(self, stack: list[int]) -> int | None:
        """The innermost `while` round any of these lines, which are a call stack with its newest call first."""
        loops = [range(node.lineno, (node.end_lineno or 0) + 1) for node in self._nodes if isinstance(node, ast.While)]
        return next((loop.start for line in stack for loop in sorted(loops, key=len) if line in loop), None)

    def works_in(self, lines: Collection[int]) -> bool:
        """Whether any of these lines computes something, as `pass` or the unpacking of arguments does not."""
        return any(_is_work(node) and getattr(node, "lineno", 0) in lines for node in self._nodes)

    def raises_in(self, lines: Collection[int]) -> bool:
        return any(isinstance(node, ast.Raise) and node.lineno in lines for node in self._nodes)

    def misspelling(self, name: str) -> str | None:
        """A string of the file that is `name` but for case and hyphens, if the name itself is not there."""
        strings = [node.value for node in self._nodes if isinstance(node, ast.Constant) and isinstance(node.value, str)]
        alike = [string for string in strings if _letters(string) == _letters(name)]
        return alike[0] if name and alike and name not in alike else None

    @cached_property
    def _nodes(self) -> list[ast.AST]:
        with warnings.catch_warnings(action="ignore"), suppress(SyntaxError, ValueError, RecursionError):
            return list(ast.walk(ast.parse(self.text)))
        return []


def _decoded(data: bytes) -> str:
    """As Python would read it, or failing that as the editor that saved it would."""
    with suppress(SyntaxError, UnicodeError, LookupError):
        if "\0" not in (text := decode_source(data)):
            return text.removesuffix("\x1a")
    return decode_text(data)


def _is_work(node: ast.AST) -> bool:
    return isinstance(node, _WORK) or (isinstance(node, ast.Compare) and isinstance(node.ops[0], _ORDERINGS))


def _letters(text: str) -> str:
    return re.sub(r"[\W_]", "", text).lower()
