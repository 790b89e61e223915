"""The outlines of glyphs, in the form in which fonts give them."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from paint_gl.geometry.outline import Outline
from paint_gl.support.color import Color


class Contours(NamedTuple):
    """Verbs from "MLQCZ" and the (n, 2) points that they use. They are filled by the nonzero rule."""

    verbs: str
    points: np.ndarray

    @classmethod
    def box(cls, left: float, top: float, right: float, bottom: float) -> "Contours":
        return cls("MLLLZ", np.array([(left, top), (right, top), (right, bottom), (left, bottom)], float))

    @classmethod
    def together(cls, parts: Iterable["Contours"]) -> "Contours":
        verbs, points = zip(NO_CONTOURS, *parts, strict=True)
        return cls("".join(verbs), np.concatenate(points))

    def placed(self, x: float, y: float, scale: float = 1.0) -> "Contours":
        return Contours(self.verbs, self.points * scale + (x, y))

    def outline(self) -> Outline:
        return Outline.spelt(self.verbs, self.points)

    def mapped(self, matrix: np.ndarray) -> "Contours":
        return Contours(self.verbs, self.points @ matrix[:2, :2].T + matrix[:2, 2])


class Piece(NamedTuple):
    """With no colour of its own, it is painted as its text is."""

    contours: Contours
    color: Color | None


NO_CONTOURS = Contours("", np.empty((0, 2)))
