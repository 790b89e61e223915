"""Text, as the outlines of its letters."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from paint_gl.display.styles import paint_of
from paint_gl.fills import Fills
from paint_gl.graphics.display_list import Item
from paint_gl.model.shapes import Text


class Lettering(NamedTuple):
    """The source of a text's item."""

    text: Text
    placement: np.ndarray


def _text(fills: Fills, key: int, text: Text) -> Iterator[Item]:
    at = fills.drawing.at(text)
    yield Item(text.letters(at), paint_of(fills.drawing, text.style.color), source=Lettering(text, text.placement(at)))


DESCRIBERS = [(Text, _text)]
