"""Union, difference, intersection and exclusion that keep curves as curves.

Skia's path operations cut the curves themselves, but now and then they get a hard case wrong. So Shapely works out
the same area from fine polylines, and where the two disagree, curves are fitted to Shapely's answer.
"""

from collections.abc import Sequence
from functools import reduce
from typing import TYPE_CHECKING, Literal, NamedTuple, get_args

import numpy as np

from paint_gl.geometry import affine, fitting
from paint_gl.geometry.outline import NO_OUTLINE, Outline
from paint_gl.support.errors import require

if TYPE_CHECKING:
    import pathops
    from shapely import Geometry

Operation = Literal["union", "difference", "intersection", "xor"]
OPERATIONS: tuple[Operation, ...] = get_args(Operation)

_FURTHEST = 1e7
_STRAY = 0.03  # pixels by which Skia's edge may miss Shapely's
_ROUNDING = 4e-7  # of Skia's 32-bit numbers, as a share of the largest


class Filled(NamedTuple):
    outline: Outline
    even_odd: bool = False

    def area(self) -> "Geometry":
        from paint_gl.geometry import areas

        reach = abs(self.outline.points).max(initial=0) * 3
        require(reach <= 3 * _FURTHEST, "areas can be cut and combined only within 10,000,000 pixels of the page")
        return areas.enclosed(self.outline.flattened(fitting.FINE, (-reach, -reach, reach, reach), True), self.even_odd)


def combined(operands: Sequence[Sequence[Filled]], operation: Operation) -> Outline:
    """Each operand is the union of its parts. Either fill rule gives the result's area."""
    import shapely

    from paint_gl.geometry import areas

    operate = shapely.symmetric_difference if operation == "xor" else getattr(shapely, operation)
    wanted = areas.solid(reduce(operate, (areas.merged(part.area() for part in parts) for parts in operands)))
    if wanted.is_empty:
        return NO_OUTLINE
    exact = _by_skia(operands, operation)
    if exact and all((Filled(exact, rule).area() ^ wanted).buffer(-_STRAY).is_empty for rule in (False, True)):
        return exact
    return fitting.fitted(areas.border(wanted))


def _by_skia(operands: Sequence[Sequence[Filled]], operation: Operation) -> Outline:
    """Nothing, if it gives up. It works about the origin, where its numbers are finest."""
    import pathops

    given = np.concatenate([part.outline.spelling().points for parts in operands for part in parts])
    middle = np.rint(given.mean(axis=0))

    def folded(paths: "list[pathops.Path]", name: str) -> "pathops.Path":
        return reduce(lambda a, b: pathops.op(a, b, pathops.PathOp[name.upper()]), paths)

    try:
        result = folded([folded([_path(part, middle) for part in parts], "union") for parts in operands], operation)
        result.simplify()
    except pathops.PathOpsError:
        return NO_OUTLINE
    verbs = pathops.PathVerb
    letters = {verbs.MOVE: "M", verbs.LINE: "L", verbs.QUAD: "Q", verbs.CUBIC: "C", verbs.CLOSE: "Z"}
    if not result.verbs or not letters.keys() >= set(result.verbs):
        return NO_OUTLINE
    points = _restored(np.array(result.points), given - middle) + middle
    return Outline.spelt("".join(letters[verb] for verb in result.verbs), points)


def _path(filled: Filled, origin: np.ndarray) -> "pathops.Path":
    import pathops

    path = pathops.Path(fillType=pathops.FillType.EVEN_ODD if filled.even_odd else pathops.FillType.WINDING)
    for segments, _ in filled.outline.transformed(affine.translation(*-origin)).contours():
        path.moveTo(*segments[0][0])
        for segment in segments:
            (path.lineTo, path.quadTo, path.cubicTo)[len(segment) - 2](*segment[1:].ravel())
        path.close()
    return path


def _restored(points: np.ndarray, given: np.ndarray) -> np.ndarray:
    """The points that only passed through Skia get their 64 bits back, so they can keep their key points."""
    import shapely

    reach = max(abs(given).max() * _ROUNDING, 1e-9)
    found, origins = shapely.STRtree(shapely.points(given)).query_nearest(shapely.points(points), reach)
    points[found] = given[origins]
    return points
