"""Finds a command by its name."""

import re
import unicodedata
from dataclasses import dataclass, field
from difflib import get_close_matches
from typing import NamedTuple

from paint_gl.editor.commands import MENUS, Command, recent_files
from paint_gl.editor.workspace import Workspace

# What other programs call things, by a word of our own name for them.
_OTHER_WORDS = {
    "raise": "bring forward front",
    "lower": "send backward back",
    "turn": "rotate",
    "flip": "mirror horizontal vertical",
    "delete": "remove",
    "fill": "bucket paint",
    "picker": "eyedropper",
    "picture": "image",
    "place": "import insert",
    "export": "save png jpeg svg pdf",
    "colour": "color",
    "centre": "center",
    "rectangle": "square box",
    "keys": "shortcuts keyboard",
    "theme": "mode",
    "quit": "exit",
    "locked": "unlock",
}


class Found(NamedTuple):
    command: Command
    menu: str
    enabled: bool


@dataclass
class CommandSearch:
    """The dialog. `place` is that of the command which Enter runs."""

    workspace: Workspace
    title: str = "Find a command"
    query: str = ""
    place: int = 0
    found: list[Found] = field(init=False)

    def __post_init__(self) -> None:
        self.search(self.query)

    def search(self, query: str) -> None:
        self.query, self.place, self.found = query, 0, find(self.workspace, query)

    def step(self, rows: int) -> None:
        self.place = (self.place + rows) % max(len(self.found), 1)


def find(workspace: Workspace, query: str) -> list[Found]:
    """The best match first. Of equally good ones, those that can be used now come first."""
    named = [(command, name) for name, menu in MENUS.items() for group in menu for command in group]
    named += [(command, "Open recent") for command in recent_files(workspace)]
    every = [Found(command, menu, bool(command.enabled(workspace))) for command, menu in named]
    ranks = [(rank, not found.enabled, i) for i, found in enumerate(every) if (rank := _rank(found, query)) is not None]
    return [every[i] for *_, i in sorted(ranks)]


def _rank(found: Found, query: str) -> int | None:
    wanted, own = _words(query), _words(found.command.label)
    others = [*own, *_words(found.menu), *(other for word in own for other in _OTHER_WORDS.get(word, "").split())]
    tests = (
        lambda: wanted == own,
        lambda: " ".join(own).startswith(" ".join(wanted)),
        lambda: all(any(word.startswith(part) for word in own) for part in wanted),
        lambda: all(any(word.startswith(part) for word in [*others, "to", "the"]) for part in wanted),
        lambda: len(query) > 2 and "".join(wanted) in "".join(own),
        lambda: all(get_close_matches(part, others, 1, 0.8) for part in wanted),  # a slip of the finger
    )
    return next((rank for rank, test in enumerate(tests) if test()), None)


def _words(text: str) -> list[str]:
    """Without case or accents, so that "bezier" finds Bézier."""
    letters = (letter for letter in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(letter))
    return re.findall(r"\w+", "".join(letters))
