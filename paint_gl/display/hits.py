"""Hit tests on the items of a display list."""

import numpy as np

from paint_gl.geometry.ends import stopped_at_rims
from paint_gl.geometry.path import distance_to, winding
from paint_gl.graphics.display_list import Item


def center_line(item: Item) -> np.ndarray:
    path = item.outline.flattened()
    return stopped_at_rims(path, item.stroke.rims) if item.stroke else path


def is_near(item: Item, x: float, y: float, reach: float) -> bool:
    """Whether a point is on or beside the item's line."""
    return distance_to(center_line(item), x, y) <= reach + (item.stroke.width / 2 if item.stroke else 0)


def is_inside(item: Item, x: float, y: float) -> bool:
    turns = 0 if item.stroke else winding(item.outline.flattened(close=True), x, y)
    return bool(turns % 2 if item.even_odd else turns)
