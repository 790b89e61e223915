"""Text, as the outlines of its letters: an item for each run, and more for formulas, emoji and underlines."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Literal, NamedTuple

import numpy as np

from paint_gl.display.styles import paint_of
from paint_gl.fills import Fills
from paint_gl.geometry import affine
from paint_gl.graphics.display_list import Item, Paint
from paint_gl.graphics.image import Image
from paint_gl.model.shapes import Text
from paint_gl.support import imaging
from paint_gl.support.color import Color
from paint_gl.support.errors import PaintError
from paint_gl.text.emoji import Bitmap
from paint_gl.text.layout import Layout
from paint_gl.text.runs import Formula, Part


class Lettering(NamedTuple):
    """The source of a text's item. `placement` takes the coordinates of the layout and its parts to the page.

    An item whose role is "glyphs" is one whole Run, so it can be written as text. A Formula, or a Run of emoji, may
    take several items. A "rule" is the line under a Run or through it.
    """

    layout: Layout
    placement: np.ndarray
    part: Part
    role: Literal["glyphs", "formula", "emoji", "rule"]


def lettered(layout: Layout, placement: np.ndarray, paint: Paint) -> Iterator[Item]:
    for part in layout.parts:
        own = part.look.color or paint
        alpha = own[3] if isinstance(own, tuple) else 255
        source = Lettering(layout, placement, part, "formula")
        if not isinstance(part, Formula):
            source = source._replace(role="emoji" if part.font.in_color else "glyphs")
        for outline, color in part.pieces():
            yield Item(outline.transformed(placement), _faded(color, alpha) if color else own, source=source)
        if not isinstance(part, Formula):
            for image in (_image(bitmap, placement, alpha) for bitmap in part.bitmaps()):
                yield Item(image.outline, image, source=source)
            for rule in part.rules():
                yield Item(rule.transformed(placement), own, source=source._replace(role="rule"))


def _text(fills: Fills, key: int, text: Text) -> Iterator[Item]:
    return lettered(*text.laid_out_in(fills.drawing, key), paint_of(fills.drawing, text.style.color))


def _faded(color: Color, alpha: int) -> Color:
    return *color[:3], round(color[3] * alpha / 255)


def _image(bitmap: Bitmap, placement: np.ndarray, alpha: int) -> Image:
    pixels = _pixels(bitmap.png, alpha)
    across, down = bitmap.width / pixels.shape[1], bitmap.height / pixels.shape[0]
    own = affine.translation(bitmap.left + across / 2, bitmap.top + down / 2) @ affine.scaling(across, down)
    return Image(pixels, placement @ own, bitmap.png if alpha == 255 else None)


@lru_cache(maxsize=256)
def _pixels(png: bytes, alpha: int) -> np.ndarray:
    try:
        return np.rint(imaging.decode(png) * (1, 1, 1, alpha / 255)).astype(np.uint8)
    except PaintError:  # a damaged font must not keep the drawing from showing
        return np.zeros((1, 1, 4), np.uint8)


DESCRIBERS = [(Text, _text)]
