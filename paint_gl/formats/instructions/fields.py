"""The kinds of argument that commands take. Each knows how it is written and reads itself from a line's words."""

import math
import re
from collections import deque
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

from paint_gl.formats.instructions.notes import quoted
from paint_gl.support.color import Color, as_color
from paint_gl.support.errors import PaintError

Words = deque[str]
Place = tuple[float, float] | str  # an x y pair as the file has it, or the name of a key point

_DASHES = re.compile("[-_‐‑–—−]")


class Field(NamedTuple):
    usage: str
    read: Callable[[Words], Any]


class MissingArgument(PaintError):
    """The line ended too soon."""


def is_value(word: str) -> bool:
    """Whether a word is meant as a number or a point, however badly, rather than as a keyword."""
    return word[0].isdigit() or word[0] in "@+-−." or word.lower() in ("nan", "inf", "infinity")


def _take(words: Words, name: str) -> str:
    if not words:
        raise MissingArgument(f"{name} is missing")
    return words.popleft()


def take_number(words: Words, name: str) -> float:
    text = _take(words, name)
    try:
        value = float(text)
    except ValueError:
        value = _unusual_number(text, name)
    if not math.isfinite(value):
        raise PaintError(f"{name} must be a finite number, not {quoted(text)}")
    return value


def _unusual_number(text: str, name: str) -> float:
    """A fraction, or one with a typeset minus."""
    above, slash, below = text.replace("−", "-").partition("/")
    try:
        return float(above) / float(below) if slash else float(above)
    except (ValueError, ZeroDivisionError):
        hint = "; write decimals with a point, and put spaces between numbers" if "," in text else ""
        raise PaintError(f"{name} must be a number, not {quoted(text)}{hint}") from None


def take_whole(words: Words, name: str) -> int:
    value = take_number(words, name)
    if not value.is_integer():
        raise PaintError(f"{name} must be a whole number, not {value:g}")
    return int(value)


def _take_place(x: str, y: str, words: Words) -> Place:
    try:  # two plain numbers, as nearly all places are
        pair = float(words[0]), float(words[1])
        if math.isfinite(pair[0] + pair[1]):
            del words[0], words[0]
            return pair
    except (IndexError, ValueError):
        pass
    if words and words[0].startswith("@"):
        return words.popleft()[1:]
    return take_number(words, x), take_number(words, y)


def _take_places(words: Words) -> list[Place]:
    places: list[Place] = []
    while words and is_value(words[0]):
        places.append(_take_place(f"x{len(places)}", f"y{len(places)}", words))
    return places


def _take_color(words: Words) -> Color:
    channels = [take_number(words, name) for name in "rgb"]
    if words and is_value(words[0]):
        channels.append(take_number(words, "a"))
    if min(channels) < 0 or max(channels) > 255:
        raise PaintError(f"a colour's numbers run from 0 to 255, not {' '.join(f'{one:g}' for one in channels)}")
    return as_color([round(channel) for channel in channels])


def _take_lengths(words: Words) -> tuple[float, ...]:
    lengths = [take_number(words, "a length")]
    while words and is_value(words[0]):
        lengths.append(take_number(words, "a length"))
    return tuple(lengths)


def _take_text(words: Words) -> str:
    text = " ".join((_take(words, "the text"), *words))
    words.clear()
    return text


def word(name: str) -> Field:
    return Field(name, lambda words: _take(words, name))


def number(name: str) -> Field:
    return Field(name, lambda words: take_number(words, name))


def whole(name: str) -> Field:
    return Field(name, lambda words: take_whole(words, name))


def place(x: str = "x", y: str = "y") -> Field:
    return Field(f"{x} {y}", partial(_take_place, x, y))


def choice(*names: str) -> Field:
    """Reads as the name in lower case. Hyphens and accents may be written in any way, or left out."""
    usage, spellings = "|".join(names), {_plain(name): name.lower() for name in names}

    def read(words: Words) -> str:
        text = _take(words, usage)
        if not (name := spellings.get(text.lower()) or spellings.get(_plain(text))):
            raise PaintError(f"{quoted(text)} is not one of {', '.join(names)}")
        return name

    return Field(usage, read)


def optional(field: Field) -> Field:
    return Field(f"[{field.usage}]", lambda words: field.read(words) if words else None)


def or_none(field: Field) -> Field:
    def read(words: Words) -> Any:
        if not words or words[0].lower() != "none":
            return field.read(words)
        words.popleft()
        return None

    return Field(f"{field.usage} | none", read)


def _plain(name: str) -> str:
    return _DASHES.sub("", name.lower()).replace("é", "e")


PLACES = Field("x0 y0 ...", _take_places)
COLOR = Field("r g b [a]", _take_color)
LENGTHS = Field("ink gap ...", _take_lengths)
TEXT = Field("words...", _take_text)
POINT_NAME = Field("name", lambda words: _take(words, "name").removeprefix("@"))
