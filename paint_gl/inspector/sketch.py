"""What a trace lays over its pixels. Positions count pixels of the drawing, and sizes those of the screen."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from paint_gl.geometry.clip import liang_barsky
from paint_gl.geometry.path import Area, contours
from paint_gl.support.color import Color
from paint_gl.support.rect import Rect

INK: Color = (44, 52, 68, 255)
PENDING: Color = (222, 227, 235, 255)
FAINT: Color = (140, 148, 162, 255)
CURRENT: Color = (47, 111, 237, 255)
WASH: Color = (186, 209, 252, 255)
SECOND: Color = (226, 130, 10, 255)
IDEAL: Color = (232, 62, 98, 255)
KEPT: Color = (18, 150, 80, 255)
_LETTER = 8, 16  # about the width and height of one


class Stroke(NamedTuple):
    points: np.ndarray
    color: Color
    thickness: float = 1.5


class Spots(NamedTuple):
    points: np.ndarray
    color: Color
    size: float = 8.0
    square: bool = False


class Note(NamedTuple):
    """Text centred on (x, y)."""

    x: float
    y: float
    text: str
    color: Color = INK


Annotation = Stroke | Spots | Note


def spot(x: float, y: float, color: Color, size: float = 8.0) -> Spots:
    return Spots(np.array([(x, y)], float), color, size)


def strokes(path: np.ndarray, color: Color, thickness: float = 1.5) -> Iterator[Stroke]:
    return (Stroke(points, color, thickness) for points in contours(path))


def frame(area: Area, color: Color, thickness: float = 2.0) -> Stroke:
    left, top, right, bottom = area
    corners = [(left, top), (right, top), (right, bottom), (left, bottom), (left, top)]
    return Stroke(np.array(corners, float), color, thickness)


def cell(x: int, y: int) -> Rect:
    return Rect(x, y, x + 1, y + 1)


def area_of(rect: Rect) -> Area:
    """The outer edges of these pixels."""
    return rect.left - 0.5, rect.top - 0.5, rect.right - 0.5, rect.bottom - 0.5


def within(points: np.ndarray, area: Area) -> np.ndarray:
    return np.asarray(((points >= area[:2]) & (points <= area[2:])).all(axis=1))


def cropped(annotations: Iterable[Annotation], area: Area) -> Iterator[Annotation]:
    """Only what lies in `area`, so that one picture does not spill into the one beside it."""
    for annotation in annotations:
        if isinstance(annotation, Stroke):
            yield from (annotation._replace(points=run) for run in _runs_within(annotation.points, area))
        elif isinstance(annotation, Spots):
            if len(points := annotation.points[within(annotation.points, area)]):
                yield annotation._replace(points=points)
        elif within(np.array([annotation[:2]], float), area)[0]:
            yield annotation


def legible(annotations: Sequence[Annotation], zoom: float) -> Iterator[Annotation]:
    """Without any note that a later one would overprint."""
    for i, annotation in enumerate(annotations):
        if not (
            isinstance(annotation, Note) and any(_collide(annotation, later, zoom) for later in annotations[i + 1 :])
        ):
            yield annotation


def _collide(note: Note, other: Annotation, zoom: float) -> bool:
    if not isinstance(other, Note):
        return False
    reach = (len(note.text) + len(other.text)) * _LETTER[0] / 2
    return abs(note.x - other.x) * zoom < reach and abs(note.y - other.y) * zoom < _LETTER[1]


def _runs_within(points: np.ndarray, area: Area) -> Iterator[np.ndarray]:
    inside = within(points, area)
    low, high = np.minimum(points[:-1], points[1:]), np.maximum(points[:-1], points[1:])
    near = ((high >= area[:2]) & (low <= area[2:])).all(axis=1)
    for i in np.flatnonzero(near & ~(inside[:-1] & inside[1:])):
        if kept := liang_barsky(points[i].tolist(), points[i + 1].tolist(), area):
            yield np.array(kept)
    for start, stop in np.flatnonzero(np.diff(inside, prepend=False, append=False)).reshape(-1, 2):
        if stop - start > 1:
            yield points[start:stop]
