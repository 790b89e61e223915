"""Layers and groups."""

from paint_gl.formats.instructions.command import Command
from paint_gl.formats.instructions.fields import TEXT, Field, Words, word
from paint_gl.formats.instructions.interpreter import Interpreter
from paint_gl.formats.instructions.notes import quoted
from paint_gl.support.errors import require


def _layer(run: Interpreter, name: str) -> None:
    """A name that was used before goes back to that layer."""
    canvas, drawing = run.canvas, run.canvas.drawing
    if known := [key for key in drawing.named("group", name) if drawing.groups[key].is_layer]:
        canvas.use_layer(known[0])
    else:
        canvas.add_layer(name)
    run.ids.add(name.casefold())


def _group(run: Interpreter, name: str, members: list[str]) -> None:
    drawing = run.canvas.drawing
    require(not (drawing.named("shape", name) or drawing.named("group", name)), f"the id {quoted(name)} is in use")
    if keys := {key for member in members for key in run.named(member)}:  # clipping can leave an id with no shape
        run.canvas.group(keys, name=name)
    run.ids.add(name.casefold())


def _take_members(words: Words) -> list[str]:
    return [word("member").read(words), *(words.popleft() for _ in range(len(words)))]


COMMANDS = [
    Command("layer", _layer, (Field("name", lambda words: TEXT.read(words) if words else word("name").read(words)),)),
    Command("group", _group, (word("id"), Field("member ...", _take_members))),
]
