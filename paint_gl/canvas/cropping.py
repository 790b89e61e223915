"""Crops pictures. Their files stay whole, so a crop can always be opened out again."""

import numpy as np
from msgspec.structs import replace

from paint_gl.canvas import edits
from paint_gl.geometry import affine
from paint_gl.geometry.path import Area, box_corners
from paint_gl.graphics.image import Crop
from paint_gl.model.drawing import Drawing
from paint_gl.model.shapes import Fill, Picture
from paint_gl.support.errors import PaintError, require


def picture_of(drawing: Drawing, key: int) -> Picture:
    shape = drawing.shapes[key]
    if not isinstance(shape, Picture):
        raise PaintError(f"only a picture can be cropped, not this {shape.label.lower()}")
    return shape


def to_page(drawing: Drawing, picture: Picture) -> np.ndarray:
    """From the corners of the pixels of its whole file, which is how a crop counts them."""
    left, top, _, _ = picture.kept
    return picture.placement(drawing.at(picture)) @ affine.translation(-left - 0.5, -top - 0.5)


def pixels_in(drawing: Drawing, picture: Picture, window: Area) -> Crop:
    """Those whose centres lie in a window on the page, or for a turned picture in its own box round that."""
    corners = affine.apply(np.linalg.pinv(to_page(drawing, picture)), box_corners(*window)).round(6)
    bounds = np.ceil(corners.min(axis=0) - 0.5), np.floor(corners.max(axis=0) + 0.5)
    (left, top), (right, bottom) = np.clip(bounds, 0, picture.whole[2:]).astype(int).tolist()
    require(left < right and top < bottom, "the window holds none of the picture")
    return left, top, right, bottom


def crop(drawing: Drawing, key: int, kept: Crop) -> None:
    """The pixels that are kept stay where they are on the page, and so do the fills on them."""
    picture = picture_of(drawing, key)
    shift = np.subtract(kept[:2], picture.kept[:2])
    if shift.any():
        corner = affine.apply(picture.placement(drawing.positions(picture.points)), shift)
        picture = replace(picture, points=(drawing.add_point(*corner),))
        for other in drawing.dependents(key):
            fill = drawing.shapes.get(other)
            if isinstance(fill, Fill) and (memory := fill.memory) and memory.spot and memory.ground == key:
                spot = tuple((memory.spot - shift).round(2).tolist())
                drawing.set_shape(other, replace(fill, memory=replace(memory, spot=spot)))
    edits.reshape(drawing, key, replace(picture, crop=None if kept == picture.whole else kept))
