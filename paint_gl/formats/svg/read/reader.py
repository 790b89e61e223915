"""Reads an SVG file as a drawing of editable shapes."""

import math

import numpy as np
from msgspec.structs import replace
from shapely.errors import GEOSException

from paint_gl.formats.svg.markup import BACKGROUND, HALF
from paint_gl.formats.svg.read import values
from paint_gl.formats.svg.read.cascade import INITIAL
from paint_gl.formats.svg.read.source import Item, Place, Source
from paint_gl.formats.svg.read.walk import Walker
from paint_gl.geometry import affine
from paint_gl.model.drawing import Drawing, Page
from paint_gl.support.bulk import in_bulk
from paint_gl.support.color import CLEAR
from paint_gl.support.errors import PaintError
from paint_gl.support.limits import MAX_PIXELS, MAX_SIDE, check_size

_UNSIZED = (100.0, 100.0)  # what percentages mean in a file that gives no size at all
_SHRUNK_SIDE = 4096


@in_bulk()
def read_svg(data: bytes, name: str) -> Drawing:
    """Gives one PaintWarning, which starts with `name`, for all that is approximated or left out."""
    try:
        with np.errstate(all="ignore"):  # shapes whose numbers overflow are left out
            source = Source(data)
            page, items = _contents(source)
    except RecursionError:
        raise PaintError("its styles or references are nested too deeply") from None
    except GEOSException as error:
        raise PaintError(f"a clip path cannot be worked out: {error}") from error

    drawing = Drawing(page)
    for shape, positions in items:
        rows = positions.tolist()
        ids = {row: drawing.add_point(*rows[row]) for row in dict.fromkeys(shape.points)}
        drawing.add_shape(replace(shape, points=tuple(ids[row] for row in shape.points)))
    source.notes.warn(name)
    return drawing


def _contents(source: Source) -> tuple[Page, list[Item]]:
    root, walker = source.tree.root, Walker(source)
    place = Place(source.cascade.of(root, INITIAL), affine.translation(-HALF, -HALF), _UNSIZED, (root,))
    size = _stated_size(source, place)
    if size:
        source.page = _page(*size).bounds
        place = walker.inside(root, place, size)

    background = CLEAR
    if len(root) and BACKGROUND in root[0].attrib:
        sheet = place._replace(properties=source.cascade.of(root[0], place.properties))
        background = walker.paints.color(sheet, "fill") or CLEAR
        root.remove(root[0])
    items = walker.with_effects(walker.children(root, place), place)
    if size is None:  # the page ends where the shapes do
        ends = [item.reach(source.page)[2:] for item in items]
        size = tuple(np.max(ends, axis=0).clip(1) + HALF) if items else _UNSIZED
    return _page(*size)._replace(background=background), items


def _page(width: float, height: float) -> Page:
    columns, rows = (max(math.floor(side + 0.5), 1) if side > 0 else 0 for side in (width, height))
    check_size(columns, rows)
    return Page(columns, rows)


def _stated_size(source: Source, place: Place) -> values.Size | None:
    """In pixels. A side that is missing or a percentage follows from the viewBox."""
    root = source.tree.root
    box = source.read(root, "viewBox", values.view_box, None)
    width, height = (
        math.nan if "%" in root.get(name, "") else source.length(root, place, name, math.nan)
        for name in ("width", "height")
    )
    if not math.isnan(width + height):
        return width, height
    if box is None:
        return None
    scale = width / box[2] if not math.isnan(width) else height / box[3]
    if math.isnan(scale):
        scale = 1
        if max(box[2:]) > MAX_SIDE or box[2] * box[3] > MAX_PIXELS:  # such as a map in metres
            scale = _SHRUNK_SIDE / max(box[2:])
            source.notes.add(f"the drawing states no size and is shrunk to {_SHRUNK_SIDE:,} pixels")
    return box[2] * scale, box[3] * scale
