"""Images that a file carries inside itself: pictures, or the shapes of another SVG file."""

from collections.abc import Callable
from xml.etree.ElementTree import Element

import numpy as np

from paint_gl.formats.svg.read import values
from paint_gl.formats.svg.read.assembly import picture_item
from paint_gl.formats.svg.read.notes import OUTSIDE
from paint_gl.formats.svg.read.parts import UNPAINTED, Bundle, Item, Part, within
from paint_gl.formats.svg.read.properties import INITIAL
from paint_gl.formats.svg.read.source import Place, Source
from paint_gl.geometry import affine
from paint_gl.graphics.image import decoded
from paint_gl.support.errors import PaintError

Root = Callable[[Source, Place, values.Size], list[Part]]  # draws a whole file at a size

_UNSIZED = (100.0, 100.0)  # what percentages mean in a file that gives no size at all
_BLOCKY = ("pixelated", "crisp-edges", "optimizespeed")
_BLOCKY_SIDE = 1024  # pixels to which a small picture with hard edges is enlarged
_FILE_WORK = 100  # in elements


def root_place(source: Source, matrix: np.ndarray, trail: tuple[Element, ...] = ()) -> Place:
    return Place(source.cascade.of(source.tree.root, INITIAL), matrix, _UNSIZED, (*trail, source.tree.root))


def stated_size(source: Source) -> values.Size | None:
    """Of a whole file, in pixels. A side that is missing or a percentage follows from the viewBox."""
    root, place = source.tree.root, root_place(source, np.eye(3))
    box = source.read(root, "viewBox", values.view_box, None)
    width, height = (
        np.nan if "%" in root.get(name, "") else source.length(root, place, name, np.nan)
        for name in ("width", "height")
    )
    if not np.isnan(width + height):
        return width, height
    if box is None:
        return None
    scale = next((scale for scale in (width / box[2], height / box[3]) if not np.isnan(scale)), 1)
    return box[2] * scale, box[3] * scale


def image_of(source: Source, node: Element, place: Place, draw_root: Root) -> list[Part]:
    address = node.get("href", "").strip()
    if address[:5].lower() != "data:":
        source.notes.add(OUTSIDE, address)
        return []
    source.spend(len(address) // 10_000)
    try:
        data = values.data_of(address)
        inner = (
            Source(data, source)
            if data[:2] == b"\x1f\x8b" or "svg" in address[:20] or data.lstrip()[:1] == b"<"
            else None
        )
        own = (stated_size(inner) or _UNSIZED) if inner else decoded(data).shape[1::-1]
        if min(own) <= 0:
            raise PaintError("it is empty")
    except ValueError:
        source.note("images that cannot be read are left out", node)
        return []
    width, height = (source.length(node, place, name, -1) for name in ("width", "height"))
    scale = width / own[0] if width >= 0 else height / own[1] if height >= 0 else 1
    size = (width if width >= 0 else own[0] * scale, height if height >= 0 else own[1] * scale)
    if min(size) <= 0:
        return []
    place = place.under(affine.translation(*source.position(node, place)))
    frame = Item.box((0, 0, *size), place.matrix, UNPAINTED)
    if place.properties["visibility"] != "visible":
        return [frame]
    matrix = place.matrix @ values.fitting((0, 0, own[0], own[1]), size, node.get("preserveAspectRatio", ""))
    if inner:
        source.spend(_FILE_WORK + inner.tree.size(inner.tree.root))
        inner.page = source.page
        parts = within(
            draw_root(inner, root_place(inner, matrix, place.trail), (own[0], own[1])), (0, 0, own[0], own[1]), matrix
        )
    elif place.properties["image-rendering"] in _BLOCKY and (times := min(_BLOCKY_SIDE // int(max(own)), 64)) > 1:
        source.spend(_FILE_WORK)
        parts = [
            picture_item(decoded(data).repeat(times, 0).repeat(times, 1), matrix @ affine.scaling(1 / times, 1 / times))
        ]
    else:
        parts = [picture_item(data, matrix)]
    return [frame, Bundle(within(parts, (0, 0, *size), place.matrix), is_ornament=True)]
