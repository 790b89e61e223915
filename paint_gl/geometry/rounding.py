"""Boxes with round corners: their outlines, and knowing one again for formats that have such a shape."""

import math
from typing import NamedTuple

import numpy as np

from paint_gl.geometry.flatten import CLOSE, CONTROL, MOVE, NODE
from paint_gl.geometry.outline import Outline

_VERBS = np.array((MOVE, *(NODE, CONTROL, CONTROL, NODE) * 4, CLOSE), np.uint8)
_INSET = 1 - 4 / 3 * math.tan(math.pi / 8)  # of a quarter circle's control points from the corner, in radii
_SAME = 1e-3  # pixels

ROWS = len(_VERBS)


class RoundedBox(NamedTuple):
    box: Outline  # the same box with sharp corners
    radius: float


def rounded(corners: np.ndarray, radii: np.ndarray) -> Outline:
    """From the (n, 4, 2) corners of n boxes. No radius is more than half its box's shorter side."""
    ahead = np.roll(corners, -1, axis=1)
    lengths = np.linalg.norm(ahead - corners, axis=2, keepdims=True)
    radius = np.minimum(radii[:, None, None], lengths.min(axis=1, keepdims=True) / 2)
    into = (ahead - corners) * radius / np.maximum(lengths, 1e-12)
    out = np.roll(into, -1, axis=1)
    bends = np.stack((ahead - into, ahead - _INSET * into, ahead + _INSET * out, ahead + out), axis=2)
    start = bends[:, -1, -1:]
    points = np.concatenate((start, bends.reshape(-1, 16, 2), start), axis=1)
    return Outline(np.tile(_VERBS, len(corners)), points.reshape(-1, 2))


def rounded_box_of(outline: Outline) -> RoundedBox | None:
    """What `rounded` made this outline from, if it did."""
    if not np.array_equal(outline.verbs, _VERBS):
        return None
    starts, controls = outline.points[1:-1:4], outline.points[2:-1:4]
    arms = (controls - starts) / (1 - _INSET)
    corners, radius = np.roll(starts + arms, 1, axis=0), math.hypot(*arms[0])
    if radius < _SAME or abs(rounded(corners[None], np.array([radius])).points - outline.points).max() > _SAME:
        return None
    return RoundedBox(Outline.through(corners, closed=True), radius)
