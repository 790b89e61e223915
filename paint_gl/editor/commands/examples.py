"""The Examples menu."""

from collections.abc import Iterator
from functools import partial

from paint_gl.editor import filing
from paint_gl.editor.commands.command import Command, Section


def _scenes(*names: str) -> list[Command]:
    return [Command(name.capitalize(), "", partial(filing.open_scene, name=name)) for name in names]


def _examples(*names: str) -> Iterator[Command]:
    for name in names:
        title = name.replace("-", " ").capitalize().replace("casteljau", "Casteljau")
        yield Command(title, "", partial(filing.open_example, name=name, title=title))


SECTIONS = [
    Section("Examples", 10, list(_examples("binary-tree", "automaton", "pirate-flag"))),
    Section("Examples", 15, list(_examples("flowchart", "euler-line", "de-casteljau"))),
    Section("Examples", 20, _scenes("cube", "lily", "watermelon")),
    Section("Examples", 30, _scenes("mandelbrot", "tree", "fern", "leaf", "frond")),
]
