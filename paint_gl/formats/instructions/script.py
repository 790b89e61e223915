"""Turns the text of a file, in either dialect, into instructions."""

import math
import re
from collections import deque
from collections.abc import Iterator
from difflib import get_close_matches
from operator import itemgetter
from typing import Any

from paint_gl.formats.instructions.commands import COMMANDS, COMMANDS_2019, Command
from paint_gl.formats.instructions.fields import PLACES, TEXT, MissingArgument, Words, is_value, take_whole
from paint_gl.formats.instructions.notes import Notes, quoted
from paint_gl.model.style import require, require_one_of
from paint_gl.support import progress
from paint_gl.support.errors import PaintError
from paint_gl.support.limits import MAX_SHAPES

_COMMENT_MARKS = ("#", "%", "//")
_INVISIBLE = re.compile("[\u200b\u2060\ufeff]")  # left by web pages, and by joining files
_COUNTED = ("drawpolygon", "drawcurve", "drawpolyline")
_TWO_PLACES = {"drawline", "drawrectangle", "drawcircle"}
_MAY_BE_COUNTED = re.compile(rf"(?m)^[^\S\n]*+(?:{'|'.join(_COUNTED)})[^\S\n].*")
# A command and its first argument, for a quick look at a huge file. Most other lines fail at their first letter.
_INITIALS = "".join(sorted({name[0] for name in COMMANDS}))
_COMMAND = re.compile(rf"(?im)^[^\S\n]*+(?=[{_INITIALS}])({'|'.join(COMMANDS)})(?!\S)[^\S\n]*+(\S*)")


Line = list[str]  # its words


def parse(text: str, dialect: str | None, notes: Notes) -> Iterator[tuple[Command, list[Any]]]:
    """Each command with a value for each of its fields, while `notes.line` says where it stands.

    Without a `dialect`, one counted list of points anywhere makes the whole file 2019.
    """
    require_one_of("the dialect", dialect or "2020", ("2019", "2020"))
    text = text if text.isascii() else _INVISIBLE.sub("", text)
    if not _COMMAND.search(text):
        raise PaintError("this is not an instruction file: no line starts with a command such as resetCanvas")
    lower = text.lower()
    _check_shape_count(lower)
    is_2019 = dialect == "2019" or (dialect is None and _has_counted_points(lower))
    return _instructions(_lines(text), is_2019, notes)


def _lines(text: str) -> Iterator[tuple[int, Line]]:
    """The number of each line that is neither empty nor a comment, and its words up to any comment."""
    lines: Iterator[Line] = map(str.split, progress.counted(text.split("\n")))
    if any(mark in text for mark in _COMMENT_MARKS):
        lines = map(_without_comment, lines)
    return filter(itemgetter(1), enumerate(lines, 1))


def _without_comment(line: Line) -> Line:
    command = COMMANDS.get(line[0].lower()) if line else None
    for place in range(2 if command else 0, len(line)):  # an id may start with a mark
        if line[place].startswith(_COMMENT_MARKS):
            return line if command and TEXT in command.fields else line[:place]
    return line


def _instructions(
    lines: Iterator[tuple[int, Line]], is_2019: bool, notes: Notes
) -> Iterator[tuple[Command, list[Any]]]:
    table, next_line = COMMANDS_2019 if is_2019 else COMMANDS, next(lines, None)
    while next_line:
        (notes.line, line), next_line = next_line, next(lines, None)
        name = line[0].lower()
        if not (command := table.get(name)):
            notes.warn(f"{quoted(line[0])} is not a command{_suggestion(name, notes)}", "the line is skipped")
        elif name in _COUNTED and _is_counted(line):
            require(is_2019, "points are counted as in the 2019 dialect, but --dialect 2020 was given")
            below, owed = Line(), 2 * int(line[2]) - _coordinates(line[3:])
            while owed > 0 and next_line and is_value(next_line[1][0]):
                below += next_line[1]
                owed, next_line = owed - _coordinates(next_line[1]), next(lines, None)
            yield command, _values(command, line, notes, below)
        else:
            yield command, (name in _TWO_PLACES and _plain_values(command, line)) or _values(command, line, notes)


def _suggestion(name: str, notes: Notes) -> str:
    close = [] if notes.full else get_close_matches(name[:40], COMMANDS, 1, 0.8)
    return f" (did you mean {COMMANDS[close[0]].name}?)" if close else ""


def _coordinates(words: list[str]) -> int:
    return sum(2 if word.startswith("@") else is_value(word) for word in words)


def _has_counted_points(lower: str) -> bool:
    lines = _MAY_BE_COUNTED.findall(lower) if any(name in lower for name in _COUNTED) else []
    return any(_is_counted(_without_comment(line.split())) for line in lines)


def _is_counted(line: Line) -> bool:
    """Whether it has the 2019 form `command id n algorithm`. A lone number cannot be a 2020 point."""
    return (len(line) == 3 or (len(line) > 3 and not is_value(line[3]))) and line[2].isdecimal() and len(line[2]) <= 18


def _plain_values(command: Command, line: Line) -> list[Any] | None:
    """A quick way for `command id x0 y0 x1 y1 [algorithm]` in plain numbers, which is most of a long file."""
    try:
        x0, y0, x1, y1 = map(float, line[2:6])
    except ValueError:
        return None
    if len(line) > 7 or not math.isfinite(x0 + y0 + x1 + y1):
        return None
    return [line[1], (x0, y0), (x1, y1), command.fields[-1].read(deque(line[6:])) if len(line) == 7 else None]


def _values(command: Command, line: Line, notes: Notes, below: Line | None = None) -> list[Any]:
    """`below` has the words of the lines that hold its points, if it counts them."""
    words = deque(line[1:])
    try:
        if below is None:
            values = []
            for field in command.fields:
                values.append(field.read(words))
        else:
            values = _counted_values(words, below, command)
    except MissingArgument as error:
        raise PaintError(f"{error} from `{command.usage}`") from error
    if words:
        notes.warn(f"{quoted(' '.join(words))} is more than `{command.usage}` takes", "it is ignored")
    return values


def _counted_values(words: Words, below: list[str], command: Command) -> list[Any]:
    name, count = words.popleft(), take_whole(words, "the count")
    algorithm = command.fields[-1].read(words)
    words.extend(below)
    places = PLACES.read(words)
    require(len(places) == count, f"{command.name} counts {count:,} points but is given {len(places):,}")
    return [name, places, algorithm]


def _check_shape_count(lower: str) -> None:
    """The Canvas has this limit too, but would first draw a million shapes."""
    if lower.count("\n") < MAX_SHAPES or lower.count("draw") + lower.count("fill") <= MAX_SHAPES:
        return
    ids: set[str] = set()
    for match in _COMMAND.finditer(lower):
        name = match[1]
        if name == "resetcanvas":
            ids.clear()
        elif name in ("delete", "clip"):
            ids.discard(match[2].casefold())
        elif name.startswith("draw") or name == "fill":
            ids.add(match[2].casefold())
            if len(ids) > MAX_SHAPES:
                line = lower.count("\n", 0, match.start()) + 1
                raise PaintError(f"line {line}: a drawing holds at most {MAX_SHAPES:,} shapes")
