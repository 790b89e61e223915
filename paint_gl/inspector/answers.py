"""What a student's function returned, and the steps that our own algorithm takes on the same call."""

from collections.abc import Iterator

import numpy as np

from paint_gl.check.calls import Call
from paint_gl.check.exhibit import Exhibit
from paint_gl.geometry.path import path_of
from paint_gl.inspector import clippers, sketch
from paint_gl.inspector.conics import EllipseTrace
from paint_gl.inspector.constructions import DeBoorTrace, DeCasteljauTrace
from paint_gl.inspector.lines import LineTrace
from paint_gl.inspector.sketch import FAINT, IDEAL, INK, SECOND, Annotation, Spots, Stroke, area_of
from paint_gl.inspector.trace import Row, Trace
from paint_gl.support.color import pack
from paint_gl.support.rect import Rect

_FEW = 10  # points, each worth a dot
_MOST_ENDS = 200
_TURN = np.linspace(0, 2 * np.pi, 33)


class AnswerTrace(Trace):
    """It has one step, since only the result is known."""

    title = "The file's answer"
    columns = ()
    legend = "Dark: what the function returned. Red: the ideal. Grey: the arguments. Orange ring: the fault."
    pointer_hint = ""

    def __init__(self, exhibit: Exhibit) -> None:
        self.exhibit, self.bounds = exhibit, exhibit.bounds

    @property
    def count(self) -> int:
        return 1

    def rows(self, start: int = 0) -> Iterator[Row]:
        return iter([()][start:])

    def explain(self, k: int) -> list[str]:
        return [self.legend]

    def paint(self, k: int, rect: Rect) -> np.ndarray:
        pixels, theirs = super().paint(k, rect), self.exhibit.pixels
        x, y = theirs[sketch.within(theirs, area_of(rect))].astype(int).T
        pixels[y - rect.top, x - rect.left] = pack(INK)
        return pixels

    def sketch(self, k: int, rect: Rect, zoom: float) -> Iterator[Annotation]:
        guides, ideal, _, ends, rings = self.exhibit
        for guide in guides:
            yield from (Stroke(guide, FAINT, 1), Spots(guide, FAINT, 7, square=True))
        yield from (Stroke(ends[:_MOST_ENDS], INK, 4), Spots(ends[:_MOST_ENDS], INK, 13))
        yield Stroke(ideal, IDEAL, 1.5 if zoom >= 4 else 1)
        if len(ideal) < _FEW:
            yield Spots(ideal, IDEAL, 8)
        for center in rings:
            yield Stroke(center + max(0.75, 13 / zoom) * np.stack((np.cos(_TURN), np.sin(_TURN)), axis=1), SECOND, 3)


def our_steps(call: Call, exhibit: Exhibit) -> Trace | None:
    """A transform has none."""
    points, ideal = np.array(call.points, float), path_of(exhibit.ideal)
    match call.function, call.algorithm:
        case (("draw_line" | "draw_polygon"), algorithm):
            return LineTrace(algorithm.lower(), ideal)
        case "draw_ellipse", _:
            return EllipseTrace(*np.sort(points, axis=0).ravel().tolist())
        case "draw_curve", "Bezier":
            return DeCasteljauTrace(points, lambda area: ideal)
        case "draw_curve", _:
            return DeBoorTrace(points, 3, lambda area: ideal)
        case "clip", algorithm:
            left, top, right, bottom = map(float, call.numbers)
            kind = clippers.LiangBarskyTrace if algorithm == "Liang-Barsky" else clippers.CohenSutherlandTrace
            return kind(points, (left, top, right, bottom))
    return None
