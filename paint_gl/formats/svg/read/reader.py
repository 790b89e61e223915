"""Reads an SVG file as a drawing of editable shapes."""

import math

import numpy as np
from msgspec.structs import replace

from paint_gl.formats.svg.markup import BACKGROUND, HALF
from paint_gl.formats.svg.read import values
from paint_gl.formats.svg.read.assembly import TO_PAGE, drawing_of, pruned
from paint_gl.formats.svg.read.gradients import faded, plain_color
from paint_gl.formats.svg.read.parts import Bundle, Part, reach
from paint_gl.formats.svg.read.pictures import root_place, stated_size
from paint_gl.formats.svg.read.source import Place, Source, TooMuch
from paint_gl.formats.svg.read.walk import Walker
from paint_gl.model.drawing import Drawing, Page
from paint_gl.support.bulk import in_bulk
from paint_gl.support.color import CLEAR, Color
from paint_gl.support.errors import PaintError
from paint_gl.support.limits import MAX_PIXELS, MAX_SIDE, check_size

_EMPTY_SIZE = (100.0, 100.0)
_SHRUNK_SIDE = 4096


@in_bulk()
def read_svg(data: bytes, name: str) -> Drawing:
    """Takes `.svgz` too. Gives one PaintWarning, which starts with `name`, for all that is approximated or left out."""
    try:
        with np.errstate(all="ignore"):  # shapes whose numbers overflow are left out
            source = Source(data)
            drawing = drawing_of(*_contents(source))
    except RecursionError:
        raise PaintError("its styles or references are nested too deeply") from None
    except TooMuch as error:
        raise PaintError(str(error)) from None
    source.notes.warn(name)
    return drawing


def _contents(source: Source) -> tuple[Page, list[Part]]:
    place, size = root_place(source, TO_PAGE), _size(source)
    if size:
        source.page = (-HALF, -HALF, *_page(*size)[:2])
    background = _background(source, place)
    parts = pruned(Walker(source).root(place, size))
    if size is None:  # the page ends where the shapes do
        right, bottom = np.clip(reach(parts, np.eye(3))[2:], 1, None) + HALF if parts else _EMPTY_SIZE
        size = right, bottom
    return _page(*size)._replace(background=background), _opened_up(parts)


def _page(width: float, height: float) -> Page:
    columns, rows = (max(math.floor(side + 0.5), 1) if side > 0 else 0 for side in (width, height))
    check_size(columns, rows)
    return Page(columns, rows)


def _size(source: Source) -> values.Size | None:
    size, root = stated_size(source), source.tree.root
    is_free = all("%" in root.get(name, "%") for name in ("width", "height"))
    if size and is_free and (max(size) > MAX_SIDE or size[0] * size[1] > MAX_PIXELS):  # such as a map in metres
        source.notes.add(f"the drawing states no size and is shrunk to {_SHRUNK_SIDE:,} pixels")
        return size[0] * _SHRUNK_SIDE / max(size), size[1] * _SHRUNK_SIDE / max(size)
    return size


def _background(source: Source, place: Place) -> Color:
    """That of the root element, or the rectangle that stands for one in our own files."""
    root, properties = source.tree.root, place.properties
    if (
        len(root)
        and BACKGROUND in root[0].attrib
        and "(#" not in (sheet := source.cascade.of(root[0], properties))["fill"]
    ):
        root.remove(root[0])
        return faded(plain_color(sheet["fill"], sheet) or CLEAR, values.fraction(sheet["fill-opacity"]))
    return plain_color(properties.get("background-color", "none"), properties) or CLEAR


def _opened_up(parts: list[Part]) -> list[Part]:
    """A group round the whole drawing becomes a layer, or every click would select all of it."""
    if len(parts) == 1 and isinstance(whole := parts[0], Bundle):
        members = _opened_up(list(whole.members))
        if len(members) > 1 or any(isinstance(member, Bundle) and member.group.is_layer for member in members):
            return [whole._replace(members=members, group=replace(whole.group, is_layer=True))]
    return parts
