"""What a format has no word for is drawn by the Pen, and goes out as a picture."""

import math

from msgspec.structs import replace

from paint_gl.display.extent import extent_of
from paint_gl.formats.vector.painter import VectorPainter
from paint_gl.geometry import affine
from paint_gl.graphics.display_list import DisplayList, Item, Push
from paint_gl.graphics.effects import Effects
from paint_gl.graphics.image import Image
from paint_gl.paper import Paper
from paint_gl.pen import Pen, Projection
from paint_gl.support.color import CLEAR
from paint_gl.support.limits import MAX_SIDE
from paint_gl.support.rect import Rect

_MOST_PIXELS = 40_000_000
_SHARP = 4  # pixels for each of the drawing's: 384 dpi
_ACROSS_A_BLUR = 3  # pixels in a standard deviation; more would show nothing new


def rasterised(drawn: DisplayList, frame: Rect, blur: float = 0) -> list[Item]:
    """One picture of what it paints in the frame, or none."""
    if not (part := extent_of(drawn).grown(1) & frame):
        return []
    wanted = math.ceil(_ACROSS_A_BLUR / blur) if blur else _SHARP
    scale = min(wanted, _SHARP, math.sqrt(_MOST_PIXELS / part.area), MAX_SIDE / max(part.width, part.height))
    scale = int(scale) or scale / 1.01
    projection = Projection(frame, Rect(*(round(side * scale) for side in part)), scale)
    paper = Paper(max(projection.frame.width, 1), max(projection.frame.height, 1), CLEAR)
    Pen(paper).draw(drawn, projection)
    x, y = projection.offset
    image = Image(paper.pixels, affine.scaling(1 / scale, 1 / scale) @ affine.translation(-x, -y))
    return [Item(image.outline, image)]


def soft_stroke(item: Item, frame: Rect) -> list[Item]:
    assert item.stroke
    return rasterised(DisplayList.of([item]), frame, item.stroke.width / 8)


def filters_of(group: Push) -> Effects:
    """Those of its effects that change its picture, not the way in which that is laid down."""
    return replace(group.effects, opacity=1.0, blend="normal")


def filtered(painter: VectorPainter, group: Push, frame: Rect) -> list[Item]:
    """The picture that a group begins with, in a format without filters.

    A shadow goes underneath by itself, so that the shapes stay shapes, unless they would blend with it.
    Any other filter replaces them.
    """
    filters = filters_of(group)
    if filters.blur or filters.color_matrix or (filters.shadow and group in painter.holding_blends):
        painter.pass_over(group)
        blur = min(filters.blur, filters.shadow.blur) if filters.shadow else filters.blur
        return rasterised(painter.contents(group, filters), frame, blur)
    if not (shadow := filters.shadow):
        return []
    red, green, blue, alpha = (level / 255 for level in shadow.color)
    tint = (0, 0, 0, 0, red, 0, 0, 0, 0, green, 0, 0, 0, 0, blue, 0, 0, 0, alpha, 0)
    source = frame.moved(-round(shadow.dx), -round(shadow.dy)).grown(1)
    unmoved = rasterised(painter.contents(group, Effects(blur=shadow.blur, color_matrix=tint)), source, shadow.blur)
    shift = affine.translation(shadow.dx, shadow.dy)
    images = [Image(item.paint.pixels, shift @ item.paint.matrix) for item in unmoved if isinstance(item.paint, Image)]
    return [Item(image.outline, image) for image in images]
