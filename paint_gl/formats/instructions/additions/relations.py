"""Connectors, labels and derived points."""

from typing import Any

from paint_gl.formats.instructions.command import Command
from paint_gl.formats.instructions.fields import POINT_NAME, TEXT, Place, choice, number, optional, place, word
from paint_gl.formats.instructions.interpreter import Interpreter
from paint_gl.formats.instructions.notes import quoted
from paint_gl.geometry.ends import HEADS
from paint_gl.model.shapes.attached import ROUTES
from paint_gl.support.errors import require
from paint_gl.text import faults

_POINT = place()._replace(usage="@p")


def _thing(run: Interpreter, name: str) -> Any:
    """A shape or a group by its id, or a key point as @name."""
    if name.startswith("@"):
        points = run.canvas.drawing.named("point", name[1:])
        require(points, f"there is no key point {quoted(name[1:])}")
        return min(points)
    keys = run.named(name)
    require(keys, f"nothing is left of the shape {quoted(name)}")
    return run.canvas.drawing.stack(keys)[0]


def _point(run: Interpreter, given: Place) -> Any:
    return given if isinstance(given, str) else run.position(given)


def _take_id(run: Interpreter, name: str) -> None:
    """As with other shapes, an id that is used again replaces what had it."""
    run.canvas.delete(run.canvas.drawing.named("shape", name))
    run.ids.add(name.casefold())


def _connect(run: Interpreter, name: str, start: str, end: str, route: str | None) -> None:
    ends = _thing(run, start), _thing(run, end)
    require(name.casefold() not in (start.casefold(), end.casefold()), f"the id {quoted(name)} is in use")
    _take_id(run, name)
    style = {"algorithm": run.usual("connector"), **run.pen, **run.for_open, "stop_at_rim": False}
    run.canvas.connect(*ends, route or "straight", name=name, **style)


def _label(run: Interpreter, name: str, shape: str, size: float, text: str) -> None:
    owner, font = _thing(run, shape), {key: run.for_text[key] for key in ("math", "family") if key in run.for_text}
    require(name.casefold() != shape.casefold(), f"the id {quoted(name)} is in use")
    _take_id(run, name)
    with faults.reported_to(run.warn_of):
        run.canvas.label(owner, text, name=name, size=size, **run.color, **font)


def _set_heads(run: Interpreter, end: str, start: str | None) -> None:
    run.set_style(run.for_open, end_head=end, start_head=start or end)


def _midpoint(run: Interpreter, name: str, p: Place, q: Place) -> None:
    run.canvas.midpoint(_point(run, p), _point(run, q), name=name)


def _point_on(run: Interpreter, name: str, shape: str, near: Place) -> None:
    run.canvas.point_on(_thing(run, shape), *run.position(near), name=name)


def _intersection(run: Interpreter, name: str, a: str, b: str, near: Place) -> None:
    run.canvas.intersection(_thing(run, a), _thing(run, b), *run.position(near), name=name)


def _foot(run: Interpreter, name: str, p: Place, line: str) -> None:
    run.canvas.foot(_point(run, p), _thing(run, line), name=name)


COMMANDS = [
    Command("connect", _connect, (word("id"), word("from"), word("to"), optional(choice(*ROUTES)))),
    Command("label", _label, (word("id"), word("shape"), number("size"), TEXT)),
    Command("setHeads", _set_heads, (choice(*HEADS), optional(choice(*HEADS)))),
    Command("midpoint", _midpoint, (POINT_NAME, _POINT, _POINT._replace(usage="@q"))),
    Command("pointOn", _point_on, (POINT_NAME, word("shape"), place())),
    Command("intersection", _intersection, (POINT_NAME, word("shape"), word("shape"), place())),
    Command("foot", _foot, (POINT_NAME, _POINT, word("line"))),
]
