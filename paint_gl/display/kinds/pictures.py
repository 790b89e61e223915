"""Pictures and brush strokes."""

from collections.abc import Iterator

from paint_gl.display.styles import paint_of
from paint_gl.fills import Fills
from paint_gl.graphics.algorithms import CURVE
from paint_gl.graphics.display_list import Item
from paint_gl.graphics.stroke import Stroke
from paint_gl.model.shapes import Brush, Picture


def _picture(fills: Fills, key: int, picture: Picture) -> Iterator[Item]:
    image = picture.image(fills.drawing.at(picture))
    yield Item(image.outline, image)


def _brush(fills: Fills, key: int, brush: Brush) -> Iterator[Item]:
    stroke = Stroke(max(brush.style.width, 0.01), join="round", soft=True)
    yield Item(fills.drawing.outline(key), paint_of(fills.drawing, brush.style.color), stroke, form=CURVE)


DESCRIBERS = [(Picture, _picture), (Brush, _brush)]
