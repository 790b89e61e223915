"""Images that a file carries inside itself become pictures."""

import base64
from urllib.parse import unquote_to_bytes
from xml.etree.ElementTree import Element

import numpy as np
from msgspec.structs import replace

from paint_gl.formats.svg.markup import HALF
from paint_gl.formats.svg.read import values
from paint_gl.formats.svg.read.source import OUTSIDE, Item, Place, Source
from paint_gl.geometry import affine
from paint_gl.model.shapes import Picture
from paint_gl.support import imaging


def picture_of(source: Source, node: Element, place: Place) -> tuple[Item, values.Box] | None:
    """The picture on the page, and the box in user units that it is shown in."""
    address = node.get("href", "").strip()
    if not address.startswith("data:"):
        source.notes.add(OUTSIDE, address)
        return None
    kind, _, payload = address.partition(",")
    try:
        data = unquote_to_bytes(payload)
        picture = Picture(points=(0,), data=base64.b64decode(data + b"==") if kind.endswith("base64") else data)
        own = picture.size
    except ValueError:
        source.notes.add(
            "images that are damaged or not made of pixels are left out", f"line {source.tree.lines[node]}"
        )
        return None
    width, height = (source.length(node, place, name, -1) for name in ("width", "height"))
    scale = width / own[0] if width >= 0 else height / own[1] if height >= 0 else 1
    size = (width if width >= 0 else own[0] * scale, height if height >= 0 else own[1] * scale)
    if min(size) <= 0:
        return None
    x, y = source.position(node, place)
    fit = values.fitting((0, 0, *own), size, node.get("preserveAspectRatio", ""))
    item = Item(picture, np.array([(HALF, HALF)])).transformed(place.matrix @ affine.translation(x, y) @ fit)
    return item, (x, y, *size)


def veiled(picture: Picture, opacity: float | np.ndarray) -> Picture:
    """The picture with one opacity, or one for each pixel, worked into its alpha."""
    pixels = imaging.decode(picture.data)
    pixels[..., 3] = np.rint(pixels[..., 3] * opacity)
    return replace(picture, data=imaging.encode(pixels, ".png"))
