"""Turns the text of a file, in either dialect, into a list of instructions."""

import re
from collections import deque
from collections.abc import Iterator
from difflib import get_close_matches
from typing import Any, NamedTuple

from paint_gl.formats.instructions.commands import COMMANDS, COMMANDS_2019, Command
from paint_gl.formats.instructions.fields import PLACES, TEXT, MissingArgument, Words, is_value, take_whole
from paint_gl.formats.instructions.notes import Notes, quoted
from paint_gl.model.style import require, require_one_of
from paint_gl.support.errors import PaintError
from paint_gl.support.limits import MAX_SHAPES

_COMMENT_MARKS = ("#", "%", "//")
_INVISIBLE = re.compile("[\u200b\u2060\ufeff]")  # left by web pages, and by joining files
_COUNTED = ("drawpolygon", "drawcurve", "drawpolyline")
# A command and its first argument, for a quick look at a huge file. Most other lines fail at their first letter.
_INITIALS = "".join(sorted({name[0] for name in COMMANDS}))
_COMMAND = re.compile(rf"(?im)^[^\S\n]*+(?=[{_INITIALS}])({'|'.join(COMMANDS)})(?!\S)[^\S\n]*+(\S*)")


class Line(NamedTuple):
    number: int
    name: str  # the first word
    words: list[str]  # the others
    points: list[str]  # the words of the lines below that hold its counted points


class Instruction(NamedTuple):
    line: int
    command: Command
    values: list[Any]  # one for each of the command's fields


def parse(text: str, dialect: str | None, notes: Notes) -> list[Instruction]:
    """Without a `dialect`, one counted list of points anywhere makes the whole file 2019."""
    require_one_of("the dialect", dialect or "2020", ("2019", "2020"))
    text = _INVISIBLE.sub("", text)
    if not _COMMAND.search(text):
        raise PaintError("this is not an instruction file: no line starts with a command such as resetCanvas")
    _check_shape_count(text)
    try:
        lines = _command_lines(text, notes)
        counted = dialect == "2019" or (dialect is None and any(map(_is_counted, lines)))
        table, instructions = COMMANDS_2019 if counted else COMMANDS, []
        for line in lines:
            notes.line = line.number
            instructions.append(_instruction(line, table[line.name], counted, notes))
    except PaintError as error:
        raise PaintError(f"line {notes.line}: {error}") from error
    return instructions


def _lines(text: str) -> Iterator[Line]:
    """The lines that are neither empty nor comments, without a comment that follows the arguments."""
    for number, match in enumerate(re.finditer("^.*", text, re.MULTILINE), 1):
        words = match[0].split()
        if not words or words[0].startswith(_COMMENT_MARKS):
            continue
        command = COMMANDS.get(words[0].lower())
        if any(mark in match[0] for mark in _COMMENT_MARKS) and not (command and TEXT in command.fields):
            first = 2 if command else 1  # an id may start with a mark
            ends = (i for i in range(first, len(words)) if words[i].startswith(_COMMENT_MARKS))
            del words[next(ends, len(words)) :]
        yield Line(number, words[0].lower() if command else words[0], words[1:], [])


def _command_lines(text: str, notes: Notes) -> list[Line]:
    """The lines with a known command, each joined by the lines that hold its counted points."""
    lines: list[Line] = []
    owed = 0  # coordinates that the last command has counted but not yet given
    for line in _lines(text):
        if owed > 0 and is_value(line.name):
            lines[-1].points.extend((line.name, *line.words))
            owed -= _coordinates([line.name, *line.words])
        elif line.name in COMMANDS:
            lines.append(line)
            owed = 2 * int(line.words[1]) - _coordinates(line.words[2:]) if _is_counted(line) else 0
        else:
            notes.line, owed = line.number, 0
            notes.warn(f"{quoted(line.name)} is not a command{_suggestion(line.name, notes)}", "the line is skipped")
    return lines


def _suggestion(name: str, notes: Notes) -> str:
    close = [] if notes.full else get_close_matches(name[:40].lower(), COMMANDS, 1, 0.8)
    return f" (did you mean {COMMANDS[close[0]].name}?)" if close else ""


def _coordinates(words: list[str]) -> int:
    return sum(2 if word.startswith("@") else is_value(word) for word in words)


def _is_counted(line: Line) -> bool:
    """Whether it has the 2019 form `id n algorithm`. A lone number cannot be a 2020 point."""
    if line.name not in _COUNTED or len(line.words) < 2 or not re.fullmatch(r"\d{1,18}", line.words[1]):
        return False
    return len(line.words) == 2 or not is_value(line.words[2])


def _instruction(line: Line, command: Command, counts_allowed: bool, notes: Notes) -> Instruction:
    words = deque(line.words)
    try:
        if _is_counted(line):
            require(counts_allowed, "points are counted as in the 2019 dialect, but --dialect 2020 was given")
            values = _counted_values(words, line.points, command)
        else:
            values = [field.read(words) for field in command.fields]
    except MissingArgument as error:
        raise PaintError(f"{error} from `{command.usage}`") from error
    if words:
        notes.warn(f"{quoted(' '.join(words))} is more than `{command.usage}` takes", "it is ignored")
    return Instruction(line.number, command, values)


def _counted_values(words: Words, below: list[str], command: Command) -> list[Any]:
    name, count = words.popleft(), take_whole(words, "the count")
    algorithm = command.fields[-1].read(words)
    words.extend(below)
    places = PLACES.read(words)
    require(len(places) == count, f"{command.name} counts {count:,} points but is given {len(places):,}")
    return [name, places, algorithm]


def _check_shape_count(text: str) -> None:
    """The Canvas has this limit too, but would first draw a million shapes."""
    if text.count("\n") < MAX_SHAPES:
        return
    ids: set[str] = set()
    for match in _COMMAND.finditer(text):
        name = match[1].lower()
        if name == "resetcanvas":
            ids.clear()
        elif name in ("delete", "clip"):
            ids.discard(match[2].casefold())
        elif name.startswith("draw") or name == "fill":
            ids.add(match[2].casefold())
            if len(ids) > MAX_SHAPES:
                line = text.count("\n", 0, match.start()) + 1
                raise PaintError(f"line {line}: a drawing holds at most {MAX_SHAPES:,} shapes")
