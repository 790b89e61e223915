"""Styles for parts of a text."""

from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import Any, NamedTuple

from msgspec import Struct
from msgspec.structs import force_setattr

from paint_gl.support.color import Color, as_color
from paint_gl.support.errors import PaintError


class Span(Struct, frozen=True, omit_defaults=True, forbid_unknown_fields=True):
    """How the characters from `start` up to `end` differ from their text. Where spans overlap, the later wins.

    None leaves a property as it is. Lengths are in ems of the whole text, so they grow with it.
    """

    start: int
    end: int
    bold: bool | None = None
    italic: bool | None = None
    color: tuple[int, ...] | str | None = None  # whatever is given, it is kept as (r, g, b, a)
    family: str | None = None
    scale: float | None = None  # times the text's size
    underline: bool | None = None
    strike: bool | None = None
    rise: float | None = None  # above the baseline
    spacing: float | None = None  # after each letter
    turn: float | None = None  # of each letter about its own origin, in degrees clockwise
    opened: bool | None = None  # a formula that is being typed shows its source; this is never saved

    def __post_init__(self) -> None:
        if not 0 <= self.start <= self.end:
            raise PaintError(f"a span cannot run from character {self.start} to {self.end}")
        if self.color is not None:
            force_setattr(self, "color", as_color(self.color))
        if self.scale is not None and not 0 < self.scale <= 1000:
            raise PaintError("a span's scale must be above 0 and at most 1,000")
        if not all(abs(value or 0) <= 1e6 for value in (self.rise, self.spacing, self.turn)):
            raise PaintError("a span's rise, spacing and turn must be numbers within a million")


class Look(NamedTuple):
    """All the properties of one character. With no colour of its own, it is painted as its text is."""

    bold: bool
    italic: bool
    family: str
    spacing: float = 0.0
    color: Color | None = None
    scale: float = 1.0
    underline: bool = False
    strike: bool = False
    rise: float = 0.0
    turn: float = 0.0
    opened: bool = False


Changes = tuple[tuple[str, Any], ...]  # the properties that spans give to one character, sorted by name


def looks(spans: Sequence[Span], length: int, plain: Look) -> list[Look]:
    """The look of each character."""
    if not spans:
        return [plain] * length
    changes = spread(spans, length)
    known = {own: plain._replace(**dict(own)) for own in set(changes)}
    return [known[own] for own in changes]


def spread(spans: Sequence[Span], length: int) -> list[Changes]:
    """The changes at each character."""
    changes: list[Changes] = [()] * length
    for span in spans:
        own = {name: value for name in Look._fields if (value := getattr(span, name)) is not None}
        under = changes[span.start : span.end]
        merged = {old: changed(old, **own) for old in set(under)}
        changes[span.start : span.end] = [merged[old] for old in under]
    return changes


def gathered(changes: Iterable[Changes]) -> tuple[Span, ...]:
    """The fewest spans that make these changes, in order and with no overlap."""
    spans, start = [], 0
    for own, stretch in groupby(changes):
        end = start + len(list(stretch))
        if own:
            spans.append(Span(start, end, **dict(own)))
        start = end
    return tuple(spans)


def changed(old: Changes, **properties: Any) -> Changes:
    """None takes a property away."""
    return tuple(sorted(item for item in (dict(old) | properties).items() if item[1] is not None))
