"""What the editor asks the user. The window decides how each looks."""

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Protocol

Action = Callable[[], object]


class Dialog(Protocol):
    """Any record with a title, for which a module of `window/dialogs/` has a look.

    While it has a true `is_busy`, the window draws frames without waiting for input.
    """

    title: str


@dataclass
class Question:
    """Enter takes the first choice and Esc the last. With one choice it is a plain message."""

    title: str
    text: str
    choices: dict[str, Action | None] = field(default_factory=lambda: {"OK": None})


@dataclass
class FileChoice:
    """With a `name` to suggest, it chooses a file to write; without, one to read."""

    title: str
    folder: Path
    suffixes: tuple[str, ...]
    then: Callable[[Path], object]
    name: str | None = None
    asked_to_replace: bool = False  # the system's dialogs ask that themselves


@dataclass
class CanvasSize:
    title: str
    width: int
    height: int
    transparent: bool
    then: Callable[["CanvasSize"], object]


@dataclass
class HelpSheet:
    title: str = "Keys and mouse"
