"""The source of a textbook function, with the line that a step has reached."""

import ast
import inspect
from collections.abc import Callable
from functools import cache
from typing import NamedTuple


class Line(NamedTuple):
    number: int  # in its file
    text: str

    @property
    def code(self) -> str:
        return self.text.partition("#")[0].strip()


class Listing(NamedTuple):
    function: Callable[..., object]
    current: str  # the code of the line to mark

    @property
    def file(self) -> str:
        return self.function.__module__.replace(".", "/") + ".py"

    @property
    def lines(self) -> list[Line]:
        """Without the docstring, which is the `derivation`."""
        return _lines(self.function)

    @property
    def marked(self) -> Line:
        (line,) = (line for line in self.lines if line.code == self.current)
        return line

    @property
    def derivation(self) -> list[str]:
        """Its paragraphs. Those that are indented are formulas, and keep their line breaks."""
        paragraphs = (inspect.getdoc(self.function) or "").replace("`", "").split("\n\n")
        return [text if text.startswith(" ") else text.replace("\n", " ") for text in paragraphs]


@cache
def _lines(function: Callable[..., object]) -> list[Line]:
    texts, first = inspect.getsourcelines(function)
    (definition,) = ast.parse("".join(texts)).body
    assert isinstance(definition, ast.FunctionDef)
    docstring = range(definition.body[0].lineno - 1, definition.body[1].lineno - 1)
    return [Line(first + i, text.rstrip()) for i, text in enumerate(texts) if i not in docstring]
