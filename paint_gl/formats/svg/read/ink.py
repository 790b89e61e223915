"""What a shape of the file covers, for cutting it to a clip."""

import numpy as np

from paint_gl.display.styles import stroke_of
from paint_gl.geometry.fitting import FINE
from paint_gl.geometry.outline import Outline
from paint_gl.graphics.display_list import DisplayList, Item
from paint_gl.model.shapes import Shape, Text
from paint_gl.paper import Paper
from paint_gl.pen import Pen
from paint_gl.support.color import BLACK, CLEAR


def ink_path(shape: Shape, at: np.ndarray) -> np.ndarray:
    """Contours round a shape's stroke or letters, for the non-zero rule."""
    if isinstance(shape, Text):
        return shape.letters(at).flattened(FINE)
    return stroke_of(shape.style, type(shape)).ink(shape.outline(at).flattened(FINE), FINE)


def interior_path(shape: Shape, at: np.ndarray) -> np.ndarray:
    return shape.outline(at).flattened(FINE, close=True)


def coverage(path: np.ndarray, width: int, height: int) -> np.ndarray:
    """How much of each pixel a path covers, from 0 to 1."""
    paper = Paper(width, height, CLEAR)
    Pen(paper).draw(DisplayList.of([Item(Outline.of_path(path), BLACK)]))
    return paper.pixels[..., 3].astype(np.float32) / 255
