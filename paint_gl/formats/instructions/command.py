"""What an instruction is: its name, its action on the Interpreter, and its arguments."""

from collections.abc import Callable
from typing import NamedTuple

from paint_gl.formats.instructions.fields import Field


class Command(NamedTuple):
    name: str
    action: Callable[..., None]
    fields: tuple[Field, ...]

    @property
    def usage(self) -> str:
        return " ".join((self.name, *(field.usage for field in self.fields)))
