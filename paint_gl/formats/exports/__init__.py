"""The formats that are written. Each module here lists its `FORMATS`, and imports its writer only when it runs."""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from msgspec.structs import replace

from paint_gl.canvas import Canvas
from paint_gl.formats.editable import Parcel, reduced_to
from paint_gl.formats.figure import PLAIN, Figure, Options
from paint_gl.support.discovery import gathered
from paint_gl.support.errors import PaintError, require


class Format(NamedTuple):
    """A format that can be editable has `write_with`, and `parcel_in`, which finds the drawing in a file again."""

    name: str
    suffixes: tuple[str, ...]
    write: Callable[[Figure], bytes]
    write_with: Callable[[Figure, Parcel], bytes] | None = None
    parcel_in: Callable[[bytes], Parcel | None] | None = None
    is_vector: bool = False
    has_alpha: bool = True
    has_quality: bool = False


@cache
def by_suffix() -> dict[str, Format]:
    return {suffix: one for one in gathered(__name__, "FORMATS") for suffix in one.suffixes}


def format_of(suffix: str) -> Format:
    if suffix.lower() not in by_suffix():
        raise PaintError(f"the name must end in one of {', '.join(by_suffix())}")
    return by_suffix()[suffix.lower()]


def export(canvas: Canvas, suffix: str, options: Options = PLAIN) -> bytes:
    """The bytes of a file with that suffix."""
    kind = format_of(suffix)
    require(kind.has_alpha or not options.transparent, f"{kind.name} cannot be transparent; PNG can")
    if not options.editable or suffix.lower() == ".paint":
        return kind.write(Figure(canvas, options))
    if not kind.write_with:
        able = ", ".join(suffix for suffix, one in by_suffix().items() if one.write_with)
        raise PaintError(f"{kind.name} cannot carry the drawing; an editable file ends in one of {able}")
    if (shapes := Figure(canvas, options).shapes) is not None:  # what was not chosen must not travel with it
        canvas, options = reduced_to(canvas, shapes), replace(options, only=None, crop=options.crop or 0)
    return kind.write_with(Figure(canvas, options), Parcel.of(canvas, options))
